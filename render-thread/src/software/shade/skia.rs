//! The paints that are left to Skia.
//!
//! Skia reads an image's pixels where they lie. No Skia object that points at them leaves this file,
//! so the lifetime of a [`SkiaShading`] is all that a caller has to keep to.

use std::marker::PhantomData;

use skia_safe as sk;
use viewroot_display_list::{IPoint, IRect, Image, Paint, Size, Transform};

use crate::{
    skia::{image_info, rgba_info, sampling, sk_blending, sk_fill, sk_irect, sk_matrix},
    software::pixel::Pixel,
};

/// The side of the squares in which Skia is asked for colours.
pub(in crate::software) const SKIA_TILE: i32 = 256;

/// A Skia paint in local coordinates, which may borrow an image.
pub(in crate::software) struct SkiaShading<'a> {
    paint: sk::Paint,
    image: PhantomData<&'a Image>,
}

impl<'a> SkiaShading<'a> {
    /// All of `paint` but its stroke, unless its shader makes no sense.
    pub(super) fn of_paint(paint: &'a Paint) -> Option<Self> {
        // SAFETY: the image is the paint's, which outlives the result.
        let lend = |image: &Image| unsafe { borrow_image(image, IRect::from_size(image.size())) };
        Some(Self { paint: sk_fill(paint, lend)?, image: PhantomData })
    }

    /// The pixels `part` of an image, blended as `paint` says. `to_part` maps local coordinates
    /// onto them.
    pub(in crate::software) fn of_image(
        image: &'a Image,
        part: IRect,
        to_part: &Transform,
        paint: &Paint,
    ) -> Option<Self> {
        // SAFETY: the image outlives the result.
        let pixels = unsafe { borrow_image(image, part) }?;
        let shader = pixels.to_shader(None, sampling(paint), &sk_matrix(&to_part.inverse()?))?;
        let mut paint = sk_blending(paint);
        paint.set_shader(shader);
        Some(Self { paint, image: PhantomData })
    }

    /// Paints `area` of a `tile`'s pixels, whose corner is at `corner` on the grid. The canvas that
    /// does it keeps nothing of the paint.
    pub(in crate::software) fn paint_tile(
        &self,
        tile: &mut [Pixel],
        area: IRect,
        corner: IPoint,
        to_grid: &Transform,
    ) {
        let info = image_info(Size::splat(SKIA_TILE), sk::ColorType::BGRA8888);
        let bytes = tile.as_flattened_mut();
        let Some(canvas) = sk::Canvas::from_raster_direct(&info, bytes, None, None) else { return };
        canvas.clip_irect(sk_irect(area), None);
        canvas.translate((-corner.x as f32, -corner.y as f32));
        canvas.concat(&sk_matrix(to_grid));
        canvas.draw_paint(&self.paint);
    }
}

/// Wraps the pixels `part` of an image, which must be inside it, without copying them.
///
/// # Safety
/// `image` must outlive the result and everything that Skia makes from it.
unsafe fn borrow_image(image: &Image, part: IRect) -> Option<sk::Image> {
    let row_bytes = image.size().width as usize * 4;
    let bytes =
        image.premultiplied().get(part.min.y as usize * row_bytes + part.min.x as usize * 4..)?;
    // SAFETY: an image's bytes never change or move, and the caller keeps it alive.
    let data = unsafe { sk::Data::new_bytes(bytes) };
    sk::images::raster_from_data(&rgba_info(part.size()), data, row_bytes)
}
