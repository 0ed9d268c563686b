//! Has Skia apply a render effect to pixels in memory.

use skia_safe as sk;
use viewroot_display_list::{IPoint, IRect, RenderEffect};

use super::buffer::PixelBuffer;
use crate::skia::{draw_with_effect, image_info, sk_irect};

/// Brings `area` of `output`, which is as large as the effect's output bounds, up to date with
/// `input`. Skia reads only as much of the input as that needs.
pub(super) fn apply(
    effect: &RenderEffect,
    input: &PixelBuffer,
    output: &mut PixelBuffer,
    area: IRect,
) {
    // SAFETY: the image and the canvas that draws it are dropped before this returns. Skia's cache of
    // results finds them by their filter, and forgets them when that is dropped, also before then.
    let Some(image) = (unsafe { input.view().borrow_image(input.size()) }) else { return };
    let info = image_info(output.size(), sk::ColorType::BGRA8888);
    let mut render_target = output.as_render_target();
    let row_bytes = render_target.stride() * 4;
    let bytes = render_target.starting_at(IPoint::zero()).as_flattened_mut();
    if let Some(canvas) = sk::Canvas::from_raster_direct(&info, bytes, row_bytes, None) {
        draw_with_effect(canvas.clip_irect(sk_irect(area), None), &image, effect);
    }
}
