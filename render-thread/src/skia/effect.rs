//! A [`RenderEffect`] as one of Skia's image filters.

use skia_safe::{self as sk, image_filters};
use viewroot_display_list::{EdgeTreatment, IRect, RenderEffect, blur_sigma, irect};

use super::convert::{sk_color_filter, sk_irect};

/// Replaces the pixels in the canvas's clip with `image` as it looks through `effect`. The canvas's
/// origin stands for the corner of the effect's output bounds.
pub(crate) fn draw_with_effect(canvas: &sk::Canvas, image: &sk::Image, effect: &RenderEffect) {
    let input = irect(0, 0, image.width(), image.height());
    let corner = effect.output_bounds(input).min;
    let mut paint = sk::Paint::default();
    paint.set_image_filter(image_filter(effect, input, None));
    canvas.clear(sk::Color::TRANSPARENT);
    canvas.save();
    canvas.translate((-corner.x, -corner.y));
    canvas.draw_image(image, (0, 0), Some(&paint));
    canvas.restore();
}

/// `effect`, applied to what `source` gives over `input`. No filter stands for the image itself.
#[deny(clippy::wildcard_enum_match_arm, reason = "a new kind must be drawn too")]
fn image_filter(
    effect: &RenderEffect,
    input: IRect,
    source: Option<sk::ImageFilter>,
) -> Option<sk::ImageFilter> {
    let output = sk::Rect::from(sk_irect(effect.output_bounds(input)));
    match effect {
        RenderEffect::Blur { radius, edges, .. } => {
            let beyond_edges = match edges {
                EdgeTreatment::Decal => sk::TileMode::Decal,
                EdgeTreatment::Clamp | _ => sk::TileMode::Clamp,
            };
            let sigma = (blur_sigma(radius.x), blur_sigma(radius.y));
            let extended =
                image_filters::crop(sk::Rect::from(sk_irect(input)), beyond_edges, source);
            image_filters::blur(sigma, sk::TileMode::Decal, extended, output)
        }
        RenderEffect::ColorFilter(filter) => match sk_color_filter(filter) {
            Some(filter) => image_filters::color_filter(filter, source, output),
            None => source,
        },
        RenderEffect::Chain { outer, inner, .. } => {
            let first = image_filter(inner, input, source);
            image_filter(outer, inner.output_bounds(input), first)
        }
        _ => source,
    }
}
