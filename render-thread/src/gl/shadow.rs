//! Shadows, by the routine of Skia's that Android uses.
//!
//! It draws a ring of triangles and needs no blur. Its light is set to a direction, since ours travels
//! with the view, and is sized to give the [layers](viewroot_display_list::Shadow::layers) that the
//! software path blurs, within a few levels.

use std::f32::consts::{FRAC_PI_2, TAU};

use skia_safe::{self as sk, utils::shadow_utils::ShadowFlags};
use smallvec::SmallVec;
use viewroot_display_list::{Color, RoundRect, ShadowLayer};

use crate::{
    canvas::{Place, ShadowCaster},
    skia::{draw_blurred_shadow, sk_color, sk_rrect},
};

/// Skia's penumbra is half a bell curve, and a blurred edge is an S. They are closest when the
/// penumbra reaches this many standard deviations each way, round a shape that is grown by this many.
const PENUMBRA_SIGMAS: f32 = 2.1;
const GROWTH_SIGMAS: f32 = 0.4;
/// A corner is cut into straight sides that stray from it by no more than the blur takes to fade so much.
const CORNER_ERROR: f32 = 2.0 / 255.0;
/// A corner that needs more sides than this is left for Skia to cut.
const MAX_CORNER_SIDES: f32 = 5.0;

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
    cast(&outline(canvas, &shadow.caster, &ambient), ambient.alpha, 0.0);
    cast(&outline(canvas, &grown, &spot), 0.0, spot.alpha);
}

/// The path that casts one `layer` of the shadow of `shape`.
///
/// Skia has a shader for the shadow of an upright shape. Under any other transform it makes triangles
/// in every frame, following each corner as closely as it would a sharp edge. A blur hides far more.
fn outline(canvas: &sk::Canvas, shape: &RoundRect, layer: &ShadowLayer) -> sk::Path {
    let shape = sk_rrect(shape);
    let matrix = canvas.local_to_device_as_3x3();
    let is_upright = matrix.rect_stays_rect() && matrix.is_similarity();
    if is_upright || !shape.is_simple() {
        return sk::Path::rrect(shape, None);
    }
    let radius = shape.simple_radii().x;
    let steepest_slope = layer.alpha / (layer.sigma * TAU.sqrt());
    let tolerance = (CORNER_ERROR / steepest_slope).min(radius);
    let widest_angle = 2.0 * (1.0 - tolerance / radius).acos();
    let sides = (FRAC_PI_2 / widest_angle).ceil().max(2.0);
    if sides > MAX_CORNER_SIDES {
        return sk::Path::rrect(shape, None);
    }
    inscribed_polygon(shape.rect(), radius, sides as u8)
}

/// A rectangle with corners of `radius`, each of which is cut into straight `sides`.
fn inscribed_polygon(rect: &sk::Rect, radius: f32, sides: u8) -> sk::Path {
    let sk::Rect { left, top, right, bottom } = rect.with_inset((radius, radius));
    let centers = [(right, bottom), (left, bottom), (left, top), (right, top)];
    let mut points = SmallVec::<[sk::Point; 24]>::new();
    for (quarter, (x, y)) in (0..).zip(centers) {
        for step in 0..=sides {
            let angle = FRAC_PI_2 * f32::from(quarter * sides + step) / f32::from(sides);
            points.push(sk::Point::new(x + radius * angle.cos(), y + radius * angle.sin()));
        }
    }
    sk::Path::polygon(&points, true, None, true)
}
