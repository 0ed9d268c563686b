//! A shadow as the two blurs that define it.

use skia_safe as sk;
use viewroot_display_list::{Shadow, Shape};

use super::convert::sk_path;

/// A black paint that blurs by `sigma` local pixels.
pub(crate) fn blurring(sigma: f32) -> sk::Paint {
    let mut paint = sk::Paint::default();
    paint.set_anti_alias(true);
    paint.set_mask_filter(sk::MaskFilter::blur(sk::BlurStyle::Normal, sigma, true));
    paint
}

/// Draws the ambient and the spot shadow of `path`, or without one of the shadow's own caster.
pub(crate) fn draw_blurred_shadow(canvas: &sk::Canvas, shadow: &Shadow, path: Option<&sk::Path>) {
    for layer in shadow.layers() {
        let mut paint = blurring(layer.sigma);
        paint.set_alpha_f(layer.alpha);
        let Some(path) = path else {
            canvas.draw_path(&sk_path(&Shape::RoundRect(layer.shape)), &paint);
            continue;
        };
        // The path is spread and moved as its bounds are.
        let (from, to) = (shadow.caster.rect, layer.shape.rect);
        let spread = to.width() - from.width();
        if spread > 0.0 {
            paint.set_style(sk::PaintStyle::StrokeAndFill).set_stroke_width(spread);
            paint.set_stroke_join(sk::PaintJoin::Round);
        }
        canvas.save();
        canvas.translate((to.center() - from.center()).to_tuple());
        canvas.draw_path(path, &paint);
        canvas.restore();
    }
}
