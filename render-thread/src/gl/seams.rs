//! Grows damage until it cuts through no op that would show a seam.
//!
//! # Invariant
//! Repainting the damage gives the same pixels as repainting everything. Skia has a shader for each
//! simple shape, whose result no clip changes. For the rest it picks among several ways of drawing, or
//! crops the geometry, by what the clip leaves, and each way smooths edges differently. Such an op is
//! *fragile*: it is repainted whole or not at all. So is a layer that is not kept. Some of those ways also
//! *bleed*: they tint pixels just outside the op's bounds, and a clip does not stop them, since Skia takes
//! the op to be inside it.
//!
//! The ops are found by replaying the damage on a device that draws nothing. `tests/render/gl.rs` and
//! `incremental.rs` check the result.

use smallvec::SmallVec;
use viewroot_display_list::{
    Canvas, Color, GradientShape, IRect, Image, Join, Paint, Point, Rect, Shader, Shape, Stroke,
    TileMode, Timestamp,
};

use crate::{
    canvas::{Clip, Device, DeviceCanvas, Glyphs, Place, ShadowCaster},
    rects::RectExt,
    region::Region,
    replay::{LayerDevice, LayerJob, Replay},
};

/// Of the GL device, and so of the probe, which must be given the same ops.
pub(super) const OCCLUDES_EDGES: bool = true;

/// A rectangle that is still growing after this many replays has met a chain of fragile ops.
const MAX_ROUNDS: usize = 6;

/// How many pixels an op can bleed.
pub(super) const BLEED: i32 = 2;

/// Rectangles within `area` that hold `damage` and cut no fragile op. `margin` is how far the ops that
/// were drawn there before may have bled. `paint` replays one rectangle.
pub(super) fn grow(
    damage: &Region,
    margin: i32,
    area: IRect,
    time: Timestamp,
    mut paint: impl FnMut(&mut DeviceCanvas<Probe>, IRect),
) -> SmallVec<[IRect; 4]> {
    let mut canvas = DeviceCanvas::new(Probe::default(), area, time);
    let mut grow_one = |mut rect: IRect| {
        for _ in 0..MAX_ROUNDS {
            canvas.device.needed = rect;
            paint(&mut canvas, rect.grown(BLEED).intersect(area));
            if std::mem::replace(&mut rect, canvas.device.needed.intersect(area)) == rect {
                return rect;
            }
        }
        area
    };
    // Drawing everything needs no scissors and no old pixels, which is worth a quarter of the area.
    let is_most = |pixels: u64| pixels >= area.pixel_count() / 4 * 3;
    let mut grown = SmallVec::<[IRect; 4]>::new();
    let mut is_everything = is_most(damage.pixel_count());
    for rect in damage.rects().iter().map(|rect| rect.grown(margin).intersect(area)) {
        if !is_everything && !grown.iter().any(|done| done.contains_box(&rect)) {
            let rect = grow_one(rect);
            grown.retain(|done| !rect.contains_box(done));
            grown.push(rect);
            is_everything = is_most(grown.iter().map(|rect| rect.pixel_count()).sum());
        }
    }
    if is_everything && !damage.is_empty() { SmallVec::from_elem(area, 1) } else { grown }
}

/// The device that notes the fragile ops.
#[derive(Default)]
pub(super) struct Probe {
    /// Holds each of them whole.
    needed: IRect,
    /// Whether the clips make any op fragile.
    has_fragile_clip: bool,
    has_clip: bool,
}

impl Probe {
    fn note(&mut self, place: &Place, is_stable: bool) {
        if self.has_fragile_clip || !is_stable {
            self.needed = self.needed.union(&place.full_clip.grown(BLEED));
        }
    }
}

/// Whether `shape` lands as an upright rectangle, a circle, or one with the other for its corners.
pub(super) fn is_simple(place: &Place, shape: &Shape, pen_width: f32) -> bool {
    let Some(scale) = place.upright_scale() else { return false };
    let is_circular =
        |radius: f32| scale.x == scale.y && (radius - pen_width / 2.0) * scale.x >= 1.0;
    match shape {
        Shape::Rect(_) => pen_width == 0.0 || scale.x == scale.y,
        Shape::RoundRect(round) => {
            round.radii == [round.radii[0]; 4] && is_circular(round.radii[0])
        }
        Shape::Oval(oval) => oval.width() == oval.height() && is_circular(oval.width() / 2.0),
        _ => false,
    }
}

/// Whether the pen is narrower than a pixel. Skia draws it a pixel wide and fainter, and so it bleeds.
pub(super) fn is_thin(place: &Place, pen: &Stroke) -> bool {
    pen.drawn_width() * place.least_scale(Point::zero()) < 1.0
}

/// Whether an image that is drawn so has the same pixels however it is cut.
pub(super) fn is_stable_image(place: &Place, paint: &Paint) -> bool {
    place.upright_scale().is_some() && paint.anti_alias
}

/// Whether the paint's colours have no sharp edge, which rounding could move by a pixel.
fn is_smooth(paint: &Paint) -> bool {
    match paint.shader.as_deref() {
        Some(Shader::Gradient(gradient)) => {
            gradient.tile != TileMode::Repeat
                && !matches!(gradient.shape, GradientShape::Sweep { .. })
                && gradient.stops.is_sorted_by(|(first, _), (second, _)| first < second)
        }
        Some(_) => paint.anti_alias,
        None => true,
    }
}

impl Device for Probe {
    const OCCLUDES_EDGES: bool = OCCLUDES_EDGES;

    fn set_clips(&mut self, _: IRect, clips: &[&Clip]) {
        self.has_clip = !clips.is_empty();
        self.has_fragile_clip = match clips {
            [] => false,
            [only] => !is_simple(&only.place, &only.shape, 0.0),
            _ => true,
        };
    }

    /// Skia makes a layer as large as what is repainted, and so draws its ops at other coordinates.
    fn push_layer(&mut self, place: &Place, _: &Paint) {
        self.note(place, false);
    }

    fn pop_layer(&mut self) {}

    fn clear(&mut self, _: IRect, _: Color) {}

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let has_stable_edges = match &paint.stroke {
            None => {
                is_simple(place, shape, 0.0)
                    && (paint.anti_alias || matches!(shape, Shape::Rect(_)))
            }
            Some(pen) => {
                let is_plain = paint.anti_alias && pen.dash.is_none() && pen.join == Join::Miter;
                is_plain
                    && !is_thin(place, pen)
                    && pen.miter_limit >= 2.0
                    && is_simple(place, shape, pen.drawn_width())
            }
        };
        // If it covers the clip Skia fills that instead. The device prevents it only for whole pixels.
        let may_become_clip = self.has_clip
            && matches!(shape, Shape::Rect(rect) if place.whole_pixels(*rect, !paint.anti_alias).is_none());
        self.note(place, has_stable_edges && is_smooth(paint) && !may_become_clip);
    }

    fn draw_shadow(&mut self, place: &Place, caster: &ShadowCaster<'_>) {
        self.note(place, caster.path.is_none() && !place.has_perspective());
    }

    fn draw_image(&mut self, place: &Place, _: &Image, _: Rect, _: Rect, paint: &Paint) {
        self.note(place, is_stable_image(place, paint));
    }

    fn draw_glyphs(&mut self, place: &Place, glyphs: &Glyphs<'_>, paint: &Paint) {
        self.note(place, glyphs.bitmap_matrix(place).is_some() && is_smooth(paint));
    }
}

/// A layer is drawn as one rectangle. What is in it is seen to when it is brought up to date.
impl LayerDevice for Probe {
    fn draw_layer(_: &mut Replay<'_>, canvas: &mut DeviceCanvas<Self>, job: LayerJob<'_>) -> bool {
        canvas.draw_rect(job.output().to_f32(), &Paint::default());
        true
    }
}
