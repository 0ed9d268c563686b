//! Shadows, by the routine of Skia's that Android uses.
//!
//! It draws a ring of triangles and needs no blur. Its light is set to a direction, since ours travels
//! with the view, and is sized to give the [layers](viewroot_display_list::Shadow::layers) that the
//! software path blurs, within a few levels.

use skia_safe::{self as sk, utils::shadow_utils::ShadowFlags};
use viewroot_display_list::{Color, RoundRect};

use crate::{
    canvas::{Place, ShadowCaster},
    skia::{draw_blurred_shadow, sk_color, sk_rrect},
};

/// Skia's penumbra is half a bell curve, and a blurred edge is an S. They are closest when the
/// penumbra reaches this many standard deviations each way, round a shape that is grown by this many.
const PENUMBRA_SIGMAS: f32 = 2.1;
const GROWTH_SIGMAS: f32 = 0.4;

/// Draws in local coordinates. `path` is Skia's form of the caster's, if it has one.
pub(super) fn draw_shadow(
    canvas: &sk::Canvas,
    place: &Place,
    caster: &ShadowCaster<'_>,
    path: Option<sk::Path>,
) {
    let ShadowCaster { shadow, is_opaque, .. } = *caster;
    if let Some(path) = path.as_ref().filter(|path| !path.is_convex()) {
        // Making triangles for a concave outline can take Skia minutes, so that is blurred after all.
        return draw_blurred_shadow(canvas, &shadow, Some(path));
    }
    let RoundRect { rect, radii } = shadow.caster;
    let [ambient, spot] = shadow.layers();
    let Some((_, down)) = place.axes_at(rect.center()) else { return };

    // Skia works in device pixels, and finds the offset and the penumbra by multiplying by the height.
    let scale = place.least_scale(rect.center());
    let height = shadow.height() * scale;
    let offset = down * (spot.shape.rect.min.y - rect.min.y);
    let towards_light = (-offset.x, -offset.y, height);
    let light_radius = PENUMBRA_SIGMAS * spot.sigma * scale / height;
    if !light_radius.is_finite() {
        return;
    }
    let mut flags = ShadowFlags::DIRECTIONAL_LIGHT;
    flags.set(ShadowFlags::TRANSPARENT_OCCLUDER, !is_opaque);
    let cast = |outline: &sk::Path, ambient: f32, spot: f32| {
        let [ambient, spot] = [ambient, spot].map(|alpha| sk_color(Color::BLACK.faded(alpha)));
        let plane = (0.0, 0.0, height);
        canvas.draw_shadow(outline, plane, towards_light, light_radius, ambient, spot, flags);
    };
    if let Some(path) = path {
        return cast(&path, ambient.alpha, spot.alpha);
    }
    let growth = GROWTH_SIGMAS * spot.sigma;
    let grown = RoundRect { rect: rect.inflate(growth, growth), radii: radii.map(|r| r + growth) };
    cast(&sk::Path::rrect(sk_rrect(&shadow.caster), None), ambient.alpha, 0.0);
    cast(&sk::Path::rrect(sk_rrect(&grown), None), 0.0, spot.alpha);
}
