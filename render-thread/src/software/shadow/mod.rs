//! Shadows, from masks that are blurred once in the caster's own coordinates.
//!
//! Blurring is costly, and a blur has no detail to lose. So when the caster turns or grows, the same
//! mask is sampled through its transform. A rounded rectangle's is made small and stretched through
//! its middle, so cards of any size share one.

mod blur_mask;
mod scanline;
mod stretched;

use viewroot_display_list::{Color, Path, Rect, RoundRect, Shadow, Shape, Vector, round_out};

pub(super) use self::{blur_mask::BlurMask, stretched::StretchedMask};
use super::{blit::Blitter, cache::Cache, pixel::premultiply, raster::digest, shade::Source};
use crate::{
    canvas::{Place, ShadowCaster},
    skia::{draw_blurred_shadow, sk_path},
};

/// How far in from a rounded corner the largest upright rectangle starts, in radii.
const CORNER_INSET: f32 = 1.0 - std::f32::consts::FRAC_1_SQRT_2;

pub(super) fn draw_shadow(
    blitter: &mut Blitter<'_, '_>,
    cache: &Cache<BlurMask>,
    place: &Place,
    &ShadowCaster { shadow, path, is_opaque }: &ShadowCaster<'_>,
) {
    let shadow = Shadow { z: quantize_z(shadow.z), ..shadow };
    let RoundRect { rect, radii } = shadow.caster;
    let radius = radii.into_iter().fold(0.0, f32::max);
    // Further than this from every side, no corner or blur is felt.
    let reach = shadow.bounds().max.y - rect.max.y;
    let margin = Vector::splat((radius + reach + 2.0).ceil());
    let spare = (rect.size().to_vector() - margin * 2.0).floor().max(Vector::zero());
    let extra = if path.is_none() { spare } else { Vector::zero() };

    let small = RoundRect { rect: Rect::new(rect.min, rect.max - extra), radii };
    let outline = path.map_or(Shape::RoundRect(small), |path| Shape::Path(path.clone()));
    let key = digest(&outline).floats(&[shadow.z]).finish();
    let blur = cache.get(key, || blur(Shadow { caster: small, opacity: 1.0, ..shadow }, path));

    let inset = radius * CORNER_INSET + 2.0 / place.least_scale(rect.center());
    let stretched = StretchedMask {
        blur: &blur,
        stretch_at: round_out(rect.translate(margin)).min,
        extra: extra.to_i32(),
        hidden: if is_opaque { rect.inflate(-inset, -inset) } else { Rect::zero() },
    };
    let color = premultiply(Color::BLACK.faded(shadow.opacity));
    stretched.draw(blitter, place, &Source::Color(color));
}

/// Rounds Z down to one of 32 between each power of two and the next, which changes no pixel by
/// more than a level. Views that rise and fall then use the same masks again.
fn quantize_z(z: f32) -> f32 {
    const DROPPED_BITS: u32 = f32::MANTISSA_DIGITS - 1 - 5;
    f32::from_bits(z.to_bits() >> DROPPED_BITS << DROPPED_BITS)
}

/// The ambient and the spot shadow in one mask.
fn blur(shadow: Shadow, path: Option<&Path>) -> BlurMask {
    let [_, spot] = shadow.layers();
    let path = path.map(|path| sk_path(&Shape::Path(path.clone())));
    BlurMask::draw(shadow.bounds(), spot.sigma, |canvas| {
        draw_blurred_shadow(canvas, &shadow, path.as_ref())
    })
}
