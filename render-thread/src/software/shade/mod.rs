//! Where an op's colours come from.
//!
//! Plain colours, linear and radial gradients and smoothly stretched images are worked out here, a
//! run of pixels at a time and only where the op covers. Anything rarer is left to Skia.

mod bilinear;
mod gradient;
mod skia;

use fearless_simd::{Level, Simd, dispatch, f32x16, prelude::*};

use viewroot_display_list::{
    BlendMode, Color, ColorFilter, IPoint, IRect, Image, Paint, Shader, Transform,
};

pub(super) use self::skia::{SKIA_TILE, SkiaShading};
use self::{bilinear::Bilinear, gradient::Ramp};
use super::{
    blend::ChannelOrder,
    pixel::{Pixel, multiply, premultiply},
    view::PixelView,
};
use crate::{canvas::Place, rects::Offset, skia::blends_plainly};

/// How many pixels are shaded at once.
const STEP: usize = 16;

pub(super) enum Source<'a> {
    Color(Pixel),
    /// Pixels that lie on the device's, with an opacity.
    Pixels(PixelView<'a>, ChannelOrder, u8),
    /// Colours that are worked out for each pixel, with an opacity.
    Shaded(Shading<'a>, u8),
    /// Colours that Skia works out, and blends too.
    Skia(SkiaShading<'a>),
}

impl<'a> Source<'a> {
    /// The paint's colours, unless its shader makes no sense.
    #[inline]
    pub(super) fn of_paint(place: &Place, paint: &'a Paint) -> Option<Self> {
        match paint.shader.as_deref() {
            None => {
                if let Some(color) = plain_color(paint) {
                    return Some(Self::Color(premultiply(color)));
                }
            }
            Some(Shader::Gradient(gradient)) if blends_plainly(paint) => {
                if let Some((ramp, to_ramp)) = Ramp::new(gradient)
                    && let Some(shading) = Shading::new(Sampler::Ramp(ramp), place, &to_ramp)
                {
                    return Some(Self::Shaded(shading, paint.color.alpha()));
                }
            }
            _ => {}
        }
        SkiaShading::of_paint(paint).map(Self::Skia)
    }

    /// The pixels `part` of an image, interpolated. `to_part` maps local coordinates onto them.
    pub(super) fn stretched(
        place: &Place,
        image: &'a Image,
        part: IRect,
        to_part: &Transform,
        alpha: u8,
    ) -> Option<Self> {
        let sampler = Sampler::Image(Bilinear::new(image, part)?);
        Some(Self::Shaded(Shading::new(sampler, place, to_part)?, alpha))
    }
}

/// The one colour that a paint with no shader puts over the pixels, if that is all that it does.
#[inline]
fn plain_color(paint: &Paint) -> Option<Color> {
    if paint.blend_mode != BlendMode::SrcOver {
        return None;
    }
    match paint.color_filter.as_deref() {
        None => Some(paint.color),
        // This is how icons are tinted.
        Some(ColorFilter::Blend(tint, BlendMode::SrcIn)) => {
            Some(tint.with_alpha(multiply(tint.alpha(), paint.color.alpha())))
        }
        Some(_) => None,
    }
}

enum Sampler<'a> {
    Ramp(Ramp),
    Image(Bilinear<'a>),
}

/// A gradient or an image, laid over the device.
pub(super) struct Shading<'a> {
    sampler: Sampler<'a>,
    /// From the grid to the coordinates of `sampler`, as the first two rows of a matrix.
    matrix: [f32; 6],
    /// From grid to device coordinates.
    offset: Offset,
}

impl<'a> Shading<'a> {
    /// `None` in perspective. `from_local` maps local coordinates to those of `sampler`.
    fn new(sampler: Sampler<'a>, place: &Place, from_local: &Transform) -> Option<Self> {
        let from_grid = match place.transform {
            Some(transform) => transform.inverse()?.then(from_local),
            None => *from_local,
        };
        let [a, b, c, d, e, f, ..] = from_grid.to_rows();
        let is_usable = !place.has_perspective() && from_grid.is_finite();
        is_usable.then_some(Self { sampler, matrix: [a, b, c, d, e, f], offset: place.offset })
    }

    pub(super) fn is_opaque(&self) -> bool {
        match &self.sampler {
            Sampler::Ramp(ramp) => ramp.is_opaque(),
            Sampler::Image(image) => image.is_opaque(),
        }
    }

    /// The one colour of a whole row of the device, if it has only one, as in a gradient that runs
    /// straight down.
    #[inline]
    pub(super) fn row_color(&self, y: i32) -> Option<Pixel> {
        let Sampler::Ramp(ramp) = &self.sampler else { return None };
        let [along_x, along_y, start, ..] = self.matrix;
        let y = y.wrapping_sub(self.offset.y) as f32 + 0.5;
        (along_x == 0.0 && ramp.is_linear()).then(|| ramp.color_at(along_y * y + start))
    }

    /// Writes the colours of the device's pixels from `start` rightwards.
    pub(super) fn shade(&self, start: IPoint, row: &mut [Pixel]) {
        dispatch!(Level::new(), simd => self.shade_with(simd, start, row));
    }

    /// Each pixel's position is found from its own coordinates, and not by stepping from the start of
    /// the run, so that its rounding does not depend on where the run starts.
    #[inline(always)]
    fn shade_with<S: Simd>(&self, simd: S, start: IPoint, row: &mut [Pixel]) {
        let [a, b, c, d, e, f] = self.matrix;
        let left = start.x.wrapping_sub(self.offset.x);
        let y = start.y.wrapping_sub(self.offset.y) as f32 + 0.5;
        let columns = fearless_simd::i32x16::from_fn(simd, |lane| lane as i32);
        for (index, pixels) in row.chunks_mut(STEP).enumerate() {
            let first_column = left.wrapping_add((index * STEP) as i32);
            let x = (columns + first_column).to_float::<f32x16<S>>() + 0.5;
            let (u, v) = (x * a + (b * y + c), x * d + (e * y + f));
            let colors = match &self.sampler {
                Sampler::Ramp(ramp) => ramp.sample(simd, u, v),
                Sampler::Image(image) => image.sample(simd, u, v),
            };
            let bytes = colors.to_bytes();
            match pixels.len() {
                STEP => bytes.store_slice(pixels.as_flattened_mut()),
                count => pixels.as_flattened_mut().copy_from_slice(&bytes.as_slice()[..4 * count]),
            }
        }
    }
}
