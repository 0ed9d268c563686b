//! A blurred mask, made smaller than life if it would be too large.

use skia_safe as sk;
use viewroot_display_list::{IPoint, Rect, round_out};

use crate::software::raster::Mask;

/// A mask that would have more pixels than this, or a wider blur, is made at a smaller scale.
const MAX_PIXELS: f32 = (1 << 20) as f32;
const MAX_SIGMA: f32 = 32.0;

/// Something blurred, in local coordinates.
pub(in crate::software) struct BlurMask {
    /// Its outermost pixels are blank.
    pub(super) mask: Mask,
    /// Where its corner is.
    pub(super) origin: IPoint,
    /// How many local pixels one of its own spans.
    pub(super) pixel_size: f32,
}

impl BlurMask {
    /// `draw` blurs within `bounds`, by no more than `sigma`.
    pub(in crate::software) fn draw(
        bounds: Rect,
        sigma: f32,
        draw: impl FnOnce(&sk::Canvas),
    ) -> Self {
        let longest = bounds.width().max(bounds.height());
        let pixel_size = (bounds.area() / MAX_PIXELS).sqrt().max(longest / 4096.0);
        let pixel_size = pixel_size.max(sigma / MAX_SIGMA).max(1.0);
        let area = round_out(bounds.inflate(2.0 * pixel_size, 2.0 * pixel_size));
        let size = (area.size().to_f32() / pixel_size).ceil().to_i32().max((2, 2).into());
        let mask = Mask::draw(size, |canvas| {
            canvas.clip_irect(sk::IRect::new(1, 1, size.width - 1, size.height - 1), None);
            canvas.scale((pixel_size.recip(), pixel_size.recip()));
            draw(canvas.translate((-area.min.x as f32, -area.min.y as f32)));
        });
        Self { mask, origin: area.min, pixel_size }
    }

    pub(in crate::software) fn cost(&self) -> usize {
        self.mask.cost()
    }
}
