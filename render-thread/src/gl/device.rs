//! Gives each op to Skia's GPU canvas.

use std::{cell::RefCell, sync::Arc};

use skia_safe::{
    self as sk,
    canvas::{SaveLayerRec, SrcRectConstraint},
};
use smallvec::SmallVec;
use viewroot_display_list::{
    Cap, Color, IRect, Image, Paint, Point, Rect, Shape, Stroke, Timestamp, irect, rect, round_out,
};

use super::{
    arcs, atlas,
    seams::{BLEED, OCCLUDES_EDGES, is_simple, is_stable_image, is_thin},
    shadow::draw_shadow,
    textures::Textures,
};
use crate::{
    canvas::{Clip, Device, DeviceCanvas, Glyphs, Place, ShadowCaster},
    rects::{Offset, RectExt},
    skia::{
        sampling, set_stroke, sk_blending, sk_color, sk_fill, sk_font, sk_irect, sk_matrix,
        sk_path, sk_rect, sk_rrect,
    },
    software::Caches,
};

/// Sparing fewer pixels than this a clip's shader saves less than another draw call costs.
const MIN_UNCLIPPED_PIXELS: u64 = 128 * 128;

/// A canvas on a GL surface.
pub(super) type GlCanvas<'a> = DeviceCanvas<GlDevice<'a>>;

/// What the devices of one GL context share.
#[derive(Clone, Copy)]
pub(super) struct Gpu<'a> {
    pub(super) textures: &'a RefCell<Textures>,
    /// For layers that ask to be drawn by the processor.
    pub(super) caches: &'a Arc<Caches>,
}

impl<'a> Gpu<'a> {
    /// A canvas on `area` of `surface`, which shows animated drawings as at `time`.
    pub(super) fn canvas(
        self,
        surface: &'a mut sk::Surface,
        area: IRect,
        time: Timestamp,
    ) -> GlCanvas<'a> {
        let device = GlDevice {
            canvas: surface.canvas(),
            gpu: self,
            scissor: area,
            open_rows: IRect::zero(),
            clips: ClipIds::new(),
            outer_clips: Vec::new(),
        };
        DeviceCanvas::new(device, area, time)
    }
}

/// The ids of the clips that Skia holds, each behind a save of its own.
type ClipIds = SmallVec<[u64; 4]>;

/// Between ops, Skia's canvas has no transform, and no clip but the shapes and layers.
pub(super) struct GlDevice<'a> {
    canvas: &'a sk::Canvas,
    pub(super) gpu: Gpu<'a>,
    /// The next op's clip, before that is cut to its bounds.
    scissor: IRect,
    /// If its only other clip is a rounded rectangle, the pixels between the top and bottom corners.
    open_rows: IRect,
    /// Those inside the innermost layer, and those that were in effect as each layer began.
    clips: ClipIds,
    outer_clips: Vec<ClipIds>,
}

impl GlDevice<'_> {
    pub(super) fn draw_texture(
        &self,
        place: &Place,
        texture: &sk::Image,
        [source, target]: [Rect; 2],
        paint: &Paint,
    ) {
        self.note_edges(place, &Shape::Rect(target));
        let whole = round_out(source).size().to_tuple() == (texture.width(), texture.height());
        if is_skewed(place) {
            return self.draw_skewed_texture(place, texture, [source, target], paint);
        }
        let constraint = if whole { SrcRectConstraint::Fast } else { SrcRectConstraint::Strict };
        self.placed(place, |canvas| {
            canvas.draw_image_rect_with_sampling_options(
                texture,
                Some((&sk_rect(source), constraint)),
                sk_rect(target),
                sampling(paint),
                &sk_blending(paint),
            );
        });
    }

    fn draw_skewed_texture(
        &self,
        place: &Place,
        texture: &sk::Image,
        [source, target]: [Rect; 2],
        paint: &Paint,
    ) {
        let Some(to_target) = sk::Matrix::rect_2_rect(sk_rect(source), sk_rect(target), None)
        else {
            return;
        };
        let mut fill = sk_blending(paint);
        fill.set_shader(texture.to_shader(None, sampling(paint), &to_target));
        self.placed(place, |canvas| _ = canvas.draw_path(&as_path(target), &fill));
    }

    /// Runs `draw` in local coordinates, clipped to the place. Skia needs no scissor for an op that is
    /// inside its clip, so the ops of a frame still batch.
    pub(super) fn placed(&self, place: &Place, draw: impl FnOnce(&sk::Canvas)) {
        self.canvas.save();
        self.canvas.clip_irect(sk_irect(place.clip), None);
        draw(self.canvas.concat(&matrix(place)));
        self.canvas.restore();
    }

    /// Runs `draw` for each part of an op that may be cut anywhere. A rounded clip costs something at
    /// every pixel that it applies to, so the rows of a large op between its corners go without it.
    fn in_parts(&mut self, place: &Place, draw: impl Fn(&Self, &Place)) {
        let open = self.open_rows.intersect(place.clip);
        if open.x_range() != place.clip.x_range() || open.pixel_count() < MIN_UNCLIPPED_PIXELS {
            return draw(self, place);
        }
        for clip in place.clip.subtract(open) {
            draw(self, &Place { clip, ..*place });
        }
        self.set_clips(self.scissor, &[]);
        draw(self, &Place { clip: open, ..*place });
    }

    fn fits_atlas(&self, place: &Place, shape: &Shape) -> bool {
        self.gpu.textures.borrow().has_path_atlas && atlas::fits(place, shape)
    }

    /// Whether Skia would draw the shape through its atlas.
    fn needs_atlas(&self, place: &Place, shape: &Shape, paint: &Paint) -> bool {
        let has_no_better_way = || match (&paint.stroke, shape) {
            (Some(pen), _) => atlas::takes_stroke(place, shape, pen, || self.path(shape)),
            (None, Shape::Path(path)) => !self.gpu.textures.borrow_mut().paths.is_convex(path),
            (None, _) => false,
        };
        paint.anti_alias && self.fits_atlas(place, shape) && has_no_better_way()
    }

    /// The shape's form for the atlas, in grid coordinates.
    fn polygon(&self, place: &Place, shape: &Shape, pen: Option<&Stroke>) -> Option<sk::Path> {
        match shape {
            Shape::Path(path) => {
                self.gpu.textures.borrow_mut().paths.polygon(path, pen, place.transform)
            }
            shape => atlas::polygon(&sk_path(shape), pen, place.transform),
        }
    }

    /// The same for a clip that Skia would draw through its atlas, in local coordinates.
    fn clip_polygon(&self, place: &Place, shape: &Shape) -> Option<sk::Path> {
        if !(atlas::takes_clip(place, shape) && self.fits_atlas(place, shape)) {
            return None;
        }
        // The ops in the clip share its place in the atlas only if it is not volatile.
        let polygon = self.polygon(place, shape, None)?.with_is_volatile(false);
        match place.transform {
            Some(transform) => polygon.try_make_transform(&sk_matrix(&transform.inverse()?)),
            None => Some(polygon),
        }
    }

    fn fill_polygon(&self, place: &Place, polygon: &sk::Path, mut fill: sk::Paint) {
        if let (Some(shader), Some(transform)) = (fill.shader(), &place.transform) {
            fill.set_shader(shader.with_local_matrix(&sk_matrix(transform)));
        }
        let &sk::Rect { left, top, right, bottom } = polygon.bounds();
        let pixels = round_out(rect(left, top, right, bottom)).moved(place.offset);
        // Setting a clip or a transform that does nothing would cost a good part of what the path does.
        if !place.clip.contains_box(&pixels) {
            let grid = Place { transform: None, ..*place };
            self.placed(&grid, |canvas| _ = canvas.draw_path(polygon, &fill));
        } else if place.offset == Offset::zero() {
            self.canvas.draw_path(polygon, &fill);
        } else {
            self.canvas.translate(place.offset.to_f32().to_tuple());
            self.canvas.draw_path(polygon, &fill).reset_matrix();
        }
    }

    fn fill(&self, paint: &Paint) -> Option<sk::Paint> {
        sk_fill(paint, |image| self.gpu.textures.borrow_mut().image(image))
    }

    fn path(&self, shape: &Shape) -> sk::Path {
        match shape {
            Shape::Path(path) => self.gpu.textures.borrow_mut().paths.get(path),
            shape => sk_path(shape),
        }
    }

    /// Skia may fill a shape that it is given to draw or to clip to, and so bleed round it.
    fn note_edges(&self, place: &Place, shape: &Shape) {
        if !is_simple(place, shape, 0.0) {
            self.gpu.textures.borrow_mut().seen.bleed = BLEED;
        }
    }

    /// Fills whole pixels. Cutting the rectangle here lets it batch with others, however it is clipped.
    fn fill_pixels(&self, place: &Place, pixels: IRect, mut fill: sk::Paint) {
        let shader = fill.shader().map(|shader| shader.with_local_matrix(&matrix(place)));
        fill.set_anti_alias(false).set_shader(shader);
        let mut area = pixels.intersect(place.clip);
        if !self.clips.is_empty() {
            // Given a rectangle that covers the clip, Skia fills the clip's shape instead, and smooths
            // its corners differently. Whether it covers the clip depends on the damage.
            let first_row =
                irect(area.min.x, area.min.y, area.max.x, area.min.y + 1).intersect(area);
            self.canvas.draw_irect(sk_irect(first_row), &fill);
            area.min.y = first_row.max.y;
        }
        self.canvas.draw_irect(sk_irect(area), &fill);
    }

    fn draw_arc(&self, place: &Place, arc: &arcs::Arc, pen: &sk::Paint) {
        // Skia takes an arc to be as large as its circle. Cut to their own bounds, no two would batch.
        self.placed(&Place { clip: self.scissor, ..*place }, |canvas| {
            canvas.draw_arc(sk_rect(arc.circle), arc.start, arc.sweep, false, pen);
        });
    }

    fn push_clip(&mut self, Clip { id, shape, place, .. }: &Clip) {
        self.note_edges(place, shape);
        self.clips.push(*id);
        self.canvas.save();
        self.canvas.concat(&matrix(place));
        match (shape, self.clip_polygon(place, shape)) {
            (_, Some(polygon)) => self.canvas.clip_path(&polygon, None, true),
            (Shape::Rect(rect), _) => self.canvas.clip_rect(sk_rect(*rect), None, true),
            (Shape::RoundRect(round), _) => self.canvas.clip_rrect(sk_rrect(round), None, true),
            (shape, _) => self.canvas.clip_path(&self.path(shape), None, true),
        };
        self.canvas.reset_matrix();
    }
}

/// From local to device coordinates.
fn matrix(place: &Place) -> sk::Matrix {
    let mut matrix = sk_matrix(&place.transform.unwrap_or_default());
    matrix.post_translate(place.offset.to_f32().to_tuple());
    matrix
}

/// Leaves out each rectangle that holds a clip of another shape, as a view's bounds do its outline. Skia
/// would, but the corners of that clip's polygon may have been rounded to just outside.
fn without_redundant<'c>(clips: &[&'c Clip]) -> SmallVec<[&'c Clip; 4]> {
    let holds = |outer: &Clip, inner: &Clip| {
        matches!(outer.shape, Shape::Rect(_))
            && !matches!(inner.shape, Shape::Rect(_))
            && outer.place.offset == inner.place.offset
            && outer.place.transform == inner.place.transform
            && outer.shape.bounds().contains_box(&inner.shape.bounds())
    };
    let is_needed = |clip: &&Clip| !clips.iter().any(|other| holds(clip, other));
    clips.iter().copied().filter(is_needed).collect()
}

/// The whole pixels between the top and bottom corners of a clip that is an upright rounded rectangle.
fn rows_between_corners(Clip { shape, place, .. }: &Clip) -> IRect {
    let Shape::RoundRect(round) = shape else { return IRect::zero() };
    let rows = round.rect.inflate(0.0, -round.radii.into_iter().fold(0.0, f32::max));
    if rows.is_empty() || place.upright_scale().is_none() {
        return IRect::zero();
    }
    round_out(place.rect_on_grid(rows).round_in()).moved(place.offset)
}

/// The shape as an arc, if it is one that Skia has a shader for.
fn stroked_arc(place: &Place, shape: &Shape, stroke: &Stroke) -> Option<arcs::Arc> {
    let Shape::Path(path) = shape else { return None };
    let keeps_circles =
        place.transform.is_none_or(|transform| sk_matrix(&transform).is_similarity());
    let arc = (keeps_circles && stroke.dash.is_none() && stroke.cap != Cap::Square)
        .then(|| arcs::Arc::of(path))??;
    // The shader cuts a ring between two smoothed lines. If those all but meet, it tints the far side too.
    let inner_radius = (arc.circle.width() - stroke.drawn_width()) / 2.0;
    let inner_length =
        inner_radius * arc.sweep.abs().to_radians() * place.least_scale(arc.circle.min);
    (inner_length >= 2.0).then_some(arc)
}

/// Whether rectangles lose their right angles. One such rectangle changes how Skia smooths the corners
/// of every other in its batch, which would make their pixels depend on what else is repainted.
fn is_skewed(place: &Place) -> bool {
    place.transform.is_some_and(|transform| !sk_matrix(&transform).preserves_right_angles())
}

/// A rectangle that Skia does not know for one, and so does not batch with them: one side is a curve.
fn as_path(Rect { min, max }: Rect) -> sk::Path {
    let mut path = sk::PathBuilder::new();
    path.move_to((min.x, min.y)).quad_to((min.x.midpoint(max.x), min.y), (max.x, min.y));
    path.line_to((max.x, max.y)).line_to((min.x, max.y)).close().detach()
}

/// Each glyph and its local position. Those that Skia draws as bitmaps are rounded as the software
/// path rounds them, well clear of Skia's own steps.
fn positions(
    place: &Place,
    glyphs: &Glyphs<'_>,
) -> (SmallVec<[u16; 128]>, SmallVec<[sk::Point; 128]>) {
    let finite = |id, at: Point| at.is_finite().then_some((id, sk::Point::new(at.x, at.y)));
    if glyphs.bitmap_matrix(place).is_none() {
        let all = glyphs.run.glyphs().iter();
        return all
            .filter_map(|glyph| finite(glyph.id, glyphs.origin + glyph.position.to_vector()))
            .unzip();
    }
    let from_grid = place.transform.and_then(|transform| transform.inverse()).unwrap_or_default();
    let rounded = glyphs.in_quarters(place);
    rounded.filter_map(|(id, at)| finite(id, from_grid.map_point(at.to_f32() / 4.0)?)).unzip()
}

impl Device for GlDevice<'_> {
    const OCCLUDES_EDGES: bool = OCCLUDES_EDGES;

    fn set_clips(&mut self, scissor: IRect, clips: &[&Clip]) {
        self.scissor = scissor;
        let clips = &without_redundant(clips)[..];
        self.open_rows = match clips {
            [only] => rows_between_corners(only),
            _ => IRect::zero(),
        };
        let shared = self.clips.iter().zip(clips).take_while(|(id, clip)| **id == clip.id).count();
        for _ in self.clips.drain(shared..) {
            self.canvas.restore();
        }
        for clip in &clips[shared..] {
            self.push_clip(clip);
        }
    }

    fn push_layer(&mut self, place: &Place, paint: &Paint) {
        let (bounds, paint) = (sk_rect(place.clip.to_f32()), sk_blending(paint));
        self.outer_clips.push(std::mem::take(&mut self.clips));
        // Skia disregards the bounds of a layer whose paint can change empty pixels.
        self.canvas.save();
        self.canvas.clip_irect(sk_irect(place.clip), None);
        self.canvas.save_layer(&SaveLayerRec::default().bounds(&bounds).paint(&paint));
    }

    fn pop_layer(&mut self) {
        self.set_clips(self.scissor, &[]);
        self.canvas.restore().restore();
        self.clips = self.outer_clips.pop().unwrap_or_default();
    }

    fn clear(&mut self, area: IRect, color: Color) {
        self.placed(&Place::new(area), |canvas| _ = canvas.clear(sk_color(color)));
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let Some(mut converted) = self.fill(paint) else { return };
        self.note_edges(place, shape);
        if paint.stroke.as_ref().is_some_and(|pen| is_thin(place, pen)) {
            self.gpu.textures.borrow_mut().seen.bleed = BLEED;
        }
        if let Some(stroke) = &paint.stroke
            && paint.anti_alias
            && let Some(arc) = stroked_arc(place, shape, stroke)
        {
            set_stroke(&mut converted, stroke);
            return self.draw_arc(place, &arc, &converted);
        }
        if self.needs_atlas(place, shape, paint)
            && let Some(polygon) = self.polygon(place, shape, paint.stroke.as_ref())
        {
            return self.fill_polygon(place, &polygon, converted);
        }
        if let Some(stroke) = &paint.stroke {
            set_stroke(&mut converted, stroke);
        } else if let Shape::Rect(rect) = shape
            && let Some(pixels) = place.whole_pixels(*rect, !paint.anti_alias)
        {
            return self.fill_pixels(place, pixels, converted);
        }
        self.placed(place, |canvas| {
            match shape {
                Shape::Rect(rect) if is_skewed(place) => {
                    canvas.draw_path(&as_path(*rect), &converted)
                }
                Shape::Rect(rect) => canvas.draw_rect(sk_rect(*rect), &converted),
                Shape::RoundRect(round) => canvas.draw_rrect(sk_rrect(round), &converted),
                Shape::Oval(oval) => canvas.draw_oval(sk_rect(*oval), &converted),
                shape => canvas.draw_path(&self.path(shape), &converted),
            };
        });
    }

    fn draw_shadow(&mut self, place: &Place, caster: &ShadowCaster<'_>) {
        let path = caster.path.map(|path| self.gpu.textures.borrow_mut().paths.get(path));
        if path.as_ref().is_some_and(|path| !path.is_convex()) {
            self.gpu.textures.borrow_mut().seen.blur = true;
        }
        // Skia takes a shadow to be larger than it is. Cut to their own bounds, no two would batch.
        let clip =
            if path.is_none() && !place.has_perspective() { self.scissor } else { place.clip };
        self.placed(&Place { clip, ..*place }, |canvas| draw_shadow(canvas, place, caster, path));
    }

    fn draw_image(
        &mut self,
        place: &Place,
        image: &Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    ) {
        let Some(texture) = self.gpu.textures.borrow_mut().image(image) else { return };
        let draw = |device: &Self, place: &Place| {
            device.draw_texture(place, &texture, [source, target], paint)
        };
        if is_stable_image(place, paint) { self.in_parts(place, draw) } else { draw(self, place) }
    }

    fn draw_glyphs(&mut self, place: &Place, glyphs: &Glyphs<'_>, paint: &Paint) {
        let Some(font) = sk_font(glyphs.run.style()) else { return };
        let Some(mut fill) = self.fill(paint) else { return };
        if glyphs.sigma > 0.0 {
            fill.set_mask_filter(sk::MaskFilter::blur(sk::BlurStyle::Normal, glyphs.sigma, true));
        }
        if glyphs.bitmap_matrix(place).is_none() {
            self.gpu.textures.borrow_mut().seen.bleed = BLEED;
        }
        let (ids, positions) = positions(place, glyphs);
        self.placed(place, |canvas| {
            canvas.draw_glyphs_at(&ids, &positions[..], (0, 0), &font, &fill)
        });
    }
}
