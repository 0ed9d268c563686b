//! The canvas itself: its saves and restores, and the way of each op to the device.

use std::{borrow::Cow, sync::Arc};

use euclid::default::Vector2D;
use smallvec::SmallVec;
use viewroot_display_list::{
    AnimatedDrawing, BlendMode, BufferQueue, Canvas, Color, GlyphRun, IRect, Image, Paint, Point,
    Rect, Shader, Shape, TextShadow, Timestamp, Transform, Vector, is_finite, round_out,
};

use super::{
    checks::{is_drawable, is_sane},
    clip::{ClipStack, Outline},
    device::{Device, ShadowCaster},
    glyphs::Glyphs,
    mipmaps,
    place::Place,
    surface::{Hole, draw_surface_image},
};
use crate::rects::RectExt;

#[derive(Clone, Copy)]
struct State {
    place: Place,
    /// Multiplied into every op.
    opacity: f32,
    /// How many layers the device holds.
    layers: u32,
    /// How many of the canvas's clips apply, and how many of those are outside the innermost layer.
    clips: u32,
    outer_clips: u32,
    /// Whether the bounds of a clip cut through pixels.
    has_soft_clip: bool,
    /// Whether a shape clips what is drawn, so that nothing can be known to be opaque.
    masked: bool,
}

impl State {
    fn new(place: Place) -> Self {
        Self {
            place,
            opacity: 1.0,
            layers: 0,
            clips: 0,
            outer_clips: 0,
            has_soft_clip: false,
            masked: false,
        }
    }
}

/// The [`Canvas`] of all three paths, over pixels in memory or a GL surface.
pub(crate) struct DeviceCanvas<D: Device> {
    pub(crate) device: D,
    /// The device's pixels.
    area: IRect,
    state: State,
    saved: SmallVec<[State; 12]>,
    /// How many saves belong to whoever called [`isolated`](Self::isolated).
    floor: usize,
    clips: ClipStack,
    time: Timestamp,
    /// Whether an animated drawing has been drawn that is still moving.
    pub(crate) drew_motion: bool,
    pub(crate) ops_drawn: usize,
    /// If set, surfaces are not drawn but left as holes, which are listed here from back to front.
    pub(crate) holes: Option<Vec<Hole>>,
}

impl<D: Device> DeviceCanvas<D> {
    /// A canvas on the pixels `area` of `device`, which shows animated drawings as at `time`.
    pub(crate) fn new(device: D, area: IRect, time: Timestamp) -> Self {
        Self {
            device,
            area,
            state: State::new(Place::new(area)),
            saved: SmallVec::new(),
            floor: 0,
            clips: ClipStack::default(),
            time,
            drew_motion: false,
            ops_drawn: 0,
            holes: None,
        }
    }

    pub(crate) fn time(&self) -> Timestamp {
        self.time
    }

    /// Begins afresh, to repaint `damage`, which the device must hold.
    pub(crate) fn start(&mut self, damage: IRect) {
        self.restore_to(0);
        self.return_to(State::new(Place { clip: damage, ..Place::new(self.area) }));
        self.device.set_clips(damage, &[]);
    }

    /// Closes what is still open, and returns how many ops were drawn.
    pub(crate) fn finish(&mut self) -> usize {
        self.start(IRect::zero());
        self.ops_drawn
    }

    /// Replaces the pixels that have just been [started](Self::start) on.
    pub(crate) fn clear(&mut self, color: Color) {
        if !self.state.place.clip.is_empty() {
            self.device.clear(self.state.place.clip, color);
        }
    }

    /// Draws into a layer until the next restore. `ink` must hold all that is drawn.
    pub(crate) fn begin_group(&mut self, ink: IRect, opacity: f32) {
        let spare = i32::from(self.is_transformed());
        let place = &mut self.state.place;
        let on_grid = round_out(place.rect_on_grid(ink.to_f32()));
        place.clip_to(on_grid.grown(spare).moved(place.offset));
        self.push_layer(&Paint::opacity(opacity));
    }

    /// Multiplies `opacity` into every op and shadow until the next restore.
    pub(crate) fn fade(&mut self, opacity: f32) {
        self.state.opacity *= opacity;
    }

    /// Moves the origin by whole pixels, more exactly than `f32` could.
    #[inline]
    pub(crate) fn shift(&mut self, by: Vector2D<i64>) {
        self.state.place.shift(by);
    }

    /// Whether drawing is more than moved by whole pixels.
    pub(crate) fn is_transformed(&self) -> bool {
        self.state.place.transform.is_some()
    }

    /// A local rectangle outside which nothing can be drawn.
    #[inline]
    pub(crate) fn clip_bounds(&self) -> Rect {
        self.state.place.local_clip()
    }

    /// The local pixels that could touch the clip.
    #[inline]
    pub(crate) fn cull(&self) -> IRect {
        let place = &self.state.place;
        match place.transform {
            None => place.clip.moved_back(place.offset),
            Some(_) => round_out(place.local_clip()),
        }
    }

    /// Whether local pixels are device pixels, drawn as they would be on a sheet of their own.
    pub(crate) fn is_aligned(&self) -> bool {
        let State { place, opacity, has_soft_clip, .. } = &self.state;
        place.transform.is_none() && *opacity == 1.0 && !has_soft_clip
    }

    /// Whether an opaque op replaces the pixels under it.
    pub(crate) fn can_occlude(&self) -> bool {
        self.is_aligned() && !self.state.masked
    }

    /// Whether an opaque op replaces the local pixels `area`, even if a shape clips others.
    pub(crate) fn can_occlude_in(&self, area: IRect) -> bool {
        let place = self.state.place.within(area.to_f32());
        self.is_aligned() && self.clips.hold_pixels(self.state.outer_clips as usize, &place)
    }

    /// Whether a background may be left out where opaque content fills the same clip.
    pub(crate) fn can_occlude_edges(&self) -> bool {
        D::OCCLUDES_EDGES && self.state.opacity == 1.0
    }

    pub(crate) fn draw_shadow_of(&mut self, mut caster: ShadowCaster<'_>) {
        let shadow = &mut caster.shadow;
        shadow.opacity = (shadow.opacity * self.state.opacity).min(1.0);
        caster.is_opaque &= self.state.opacity == 1.0 && !self.state.masked;
        let casts = shadow.z.is_finite() && shadow.z >= 0.0 && shadow.opacity > 0.0;
        if casts
            && is_drawable(&Shape::RoundRect(shadow.caster), None)
            && caster.path.is_none_or(|path| is_sane(path.bounds()))
            && let Some(place) = self.begin_op(shadow.bounds())
        {
            self.device.draw_shadow(&place, &caster);
        }
    }

    /// Runs a view's own drawing, which can neither restore what was saved before it nor leave
    /// anything behind. Returns whether it drew an animated drawing that is still moving.
    pub(crate) fn isolated(&mut self, draw: &mut dyn FnMut(&mut dyn Canvas)) -> bool {
        let depth = self.saved.len();
        self.save();
        let floor = std::mem::replace(&mut self.floor, depth + 1);
        let earlier = std::mem::take(&mut self.drew_motion);
        draw(self);
        self.floor = floor;
        self.restore_to(depth);
        let moving = self.drew_motion;
        self.drew_motion |= earlier;
        moving
    }

    /// Makes the device ready for an op with these bounds, and says where it is drawn, unless none
    /// of it can show.
    #[inline]
    pub(crate) fn begin_op(&mut self, bounds: Rect) -> Option<Place> {
        self.admit_with_outline(bounds, Outline::Within(bounds))
    }

    /// The paint at the canvas's opacity.
    #[inline]
    pub(crate) fn faded<'p>(&self, paint: &'p Paint) -> Cow<'p, Paint> {
        let mut paint = Cow::Borrowed(paint);
        if self.state.opacity < 1.0 {
            paint.to_mut().color = paint.color.faded(self.state.opacity);
        }
        paint
    }

    /// As [`begin_op`](Self::begin_op), for an op of whose edge more is known than its `bounds`.
    #[inline]
    fn admit_with_outline(&mut self, bounds: Rect, outline: Outline<'_>) -> Option<Place> {
        let place = is_sane(bounds).then(|| self.state.place.within(bounds))?;
        if place.clip.is_empty() || !self.clips.admits(&place, bounds) {
            return None;
        }
        let place = self.apply_clips(place, outline)?;
        self.ops_drawn += 1;
        Some(place)
    }

    /// Gives the device the clips that cut something drawn at `place`, and returns what is left of that.
    #[inline]
    fn apply_clips(&mut self, mut place: Place, outline: Outline<'_>) -> Option<Place> {
        let (pixels, shapes) = self.clips.cutting(self.state.outer_clips as usize, &place, outline);
        self.device.set_clips(self.state.place.clip.intersect(pixels), &shapes);
        place.clip_to(pixels);
        (!place.clip.is_empty()).then_some(place)
    }

    /// The paint, faded, and with a mipmap for an image that its shader shrinks near `point`.
    #[inline]
    fn resolved<'p>(&self, paint: &'p Paint, point: Point) -> Cow<'p, Paint> {
        let mut resolved = self.faded(paint);
        if let Some(Shader::Image { image, tile, transform }) = paint.shader.as_deref()
            && paint.anti_alias
        {
            let own_place = Place { transform: Some(*transform), ..self.state.place };
            let scale = own_place.greatest_scale(image.bounds().center())
                * self.state.place.greatest_scale(point);
            if let Some((mipmap, _)) = mipmaps::shrunk(image, scale) {
                // By the ratio of the sizes, so that tiles keep their period when a side is odd.
                let (from, to) = (mipmap.bounds().max, image.bounds().max);
                let transform = Transform::scale(to.x / from.x, to.y / from.y).then(transform);
                let shader = Shader::Image { image: mipmap, tile: *tile, transform };
                resolved.to_mut().shader = Some(Arc::new(shader));
            }
        }
        resolved
    }

    fn draw_run(&mut self, glyphs: Glyphs<'_>, bounds: Rect, paint: &Paint) {
        // A run's bounds have a pixel to spare, for rounded positions.
        let outline = Outline::Within(bounds.inflate(-1.0, -1.0));
        if (f32::MIN_POSITIVE..1e6).contains(&glyphs.run.style().size)
            && let Some(place) = self.admit_with_outline(bounds, outline)
        {
            let paint = self.resolved(paint, glyphs.origin);
            self.device.draw_glyphs(&place, &glyphs, &paint);
        }
    }

    /// Leaves a hole for a surface, if holes are wanted and this one would show through exactly.
    fn punch_hole(&mut self, queue: &BufferQueue, target: Rect) -> bool {
        let can_punch = self.holes.is_some() && self.state.layers == 0 && self.is_aligned();
        let Some(pixels) = self.state.place.whole_pixels(target, false).filter(|_| can_punch)
        else {
            return false;
        };
        let Some(place) = self.begin_op(target) else { return true };
        if !self.state.masked {
            self.device.clear(place.clip, Color::TRANSPARENT);
        } else if self.device.is_opaque(place.clip) {
            // Round a shaped hole, only what was drawn there keeps the image from showing.
            let eraser = Paint::default().with_blend_mode(BlendMode::DstOut);
            self.device.draw_shape(&place, &Shape::Rect(target), &eraser);
        } else {
            return false;
        }
        let hole = Hole { queue: queue.clone(), target: pixels, area: place.full_clip };
        self.holes.get_or_insert_default().push(hole);
        true
    }

    fn restore_to(&mut self, depth: usize) {
        while self.saved.len() > depth
            && let Some(state) = self.saved.pop()
        {
            self.return_to(state);
        }
    }

    #[inline]
    fn return_to(&mut self, state: State) {
        for _ in state.layers..self.state.layers {
            self.device.pop_layer();
        }
        self.clips.truncate(state.clips as usize);
        self.state = state;
    }

    fn push_layer(&mut self, paint: &Paint) {
        let place = Some(self.state.place).filter(|place| !place.clip.is_empty());
        let Some(place) = place.and_then(|place| self.apply_clips(place, Outline::Unknown)) else {
            return self.state.place.clip_to(IRect::zero());
        };
        self.state.place = place;
        self.device.push_layer(&place, paint);
        self.state.layers += 1;
        self.state.outer_clips = self.state.clips;
        self.state.masked = false;
    }
}

impl<D: Device> Canvas for DeviceCanvas<D> {
    #[inline]
    fn save(&mut self) {
        self.saved.push(self.state);
    }

    fn save_layer(&mut self, bounds: Rect, paint: &Paint) {
        self.save();
        self.clip_rect(bounds);
        self.push_layer(paint);
    }

    #[inline]
    fn restore(&mut self) {
        self.restore_to(self.saved.len().saturating_sub(1).max(self.floor));
    }

    fn concat(&mut self, transform: &Transform) {
        self.state.place.concat(transform);
    }

    #[inline]
    fn translate(&mut self, x: f32, y: f32) {
        self.state.place.translate(Vector::new(x, y));
    }

    fn clip(&mut self, shape: &Shape) {
        let (place, bounds) = (&mut self.state.place, shape.bounds());
        let is_box = match shape {
            Shape::RoundRect(round) => round.radii == [0.0; 4],
            shape => matches!(shape, Shape::Rect(_)),
        };
        // As on Android, an upright rectangle clips to whole pixels, and other shapes smoothly.
        let pixels = place.whole_pixels(bounds, true).filter(|_| is_box && is_finite(bounds));
        let is_soft = place.transform.is_some() || bounds.round() != bounds;
        match pixels {
            Some(pixels) if !is_soft => return place.clip_to(pixels),
            Some(_) => *place = place.within(bounds),
            None if is_sane(bounds) && is_drawable(shape, None) => *place = place.within(bounds),
            None => place.clip_to(IRect::zero()),
        }
        if !place.clip.is_empty() {
            self.clips.push(shape, *place, pixels);
            self.state.clips = self.clips.len() as u32;
            self.state.has_soft_clip |= is_soft;
            self.state.masked |= pixels.is_none();
        }
    }

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        let bounds = shape.ink_bounds(paint);
        let outline =
            if paint.stroke.is_some() { Outline::Within(bounds) } else { Outline::Of(shape) };
        if is_drawable(shape, paint.stroke.as_ref())
            && let Some(place) = self.admit_with_outline(bounds, outline)
        {
            let paint = self.resolved(paint, bounds.center());
            self.device.draw_shape(&place, shape, &paint);
        }
    }

    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint) {
        let Some(inside) = source.intersection(&image.bounds()).filter(|_| is_sane(source)) else {
            return;
        };
        // What lies beyond the image is left out of the target too.
        let scale = Vector::new(target.width() / source.width(), target.height() / source.height());
        let target = Rect::new(
            target.min + (inside.min - source.min).component_mul(scale),
            target.max + (inside.max - source.max).component_mul(scale),
        );
        let Some(place) = self.begin_op(target) else { return };
        let paint = self.faded(paint);
        let on_device = scale.x.max(scale.y) * place.greatest_scale(target.center());
        match paint.anti_alias.then(|| mipmaps::shrunk(image, on_device)).flatten() {
            Some((mipmap, span)) => {
                self.device.draw_image(&place, &mipmap, inside / span, target, &paint);
            }
            None => self.device.draw_image(&place, image, inside, target, &paint),
        }
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        self.draw_run(Glyphs { run, origin, sigma: 0.0 }, run.ink_bounds(origin), paint);
    }

    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        let glyphs = Glyphs { run, origin: origin + shadow.offset, sigma: shadow.sigma() };
        self.draw_run(glyphs, shadow.bounds(run.ink_bounds(origin)), &Paint::fill(shadow.color));
    }

    fn draw_surface(&mut self, queue: &BufferQueue, target: Rect) {
        if !self.punch_hole(queue, target) {
            draw_surface_image(self, queue.latest().as_ref(), target);
        }
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        self.drew_motion |= self.time < drawing.end();
        if is_sane(drawing.bounds()) {
            let place = self.state.place;
            self.state.place = place.within(drawing.bounds());
            drawing.draw_at(self.time, self);
            self.state.place = place;
        }
    }
}
