//! The canvas itself: its saves and restores, and the way of each op to the device.

use std::borrow::Cow;

use euclid::default::Vector2D;
use smallvec::SmallVec;
use viewroot_display_list::{
    AnimatedDrawing, BlendMode, BufferQueue, Canvas, Color, GlyphRun, IRect, Image, Paint, Point,
    Rect, Shape, TextShadow, Timestamp, Transform, Vector, is_finite, round_out,
};

use super::{
    checks::{is_drawable, is_rectangle, is_sane},
    clip::{ClipStack, OpOutline},
    device::{Device, ShadowCaster},
    glyphs::Glyphs,
    mipmaps,
    place::Place,
    state::State,
    surface_view::{Hole, draw_surface_image},
};
use crate::rects::RectExt;

/// The [`Canvas`] of all three paths, over pixels in memory or a GL surface.
pub(crate) struct DeviceCanvas<D: Device> {
    pub(crate) device: D,
    /// The device's pixels.
    area: IRect,
    state: State,
    saved: SmallVec<[State; 12]>,
    /// How many saves belong to whoever called [`isolated`](Self::isolated).
    protected_saves: usize,
    clips: ClipStack,
    time: Timestamp,
    /// Whether an animated drawing has been drawn that is still moving.
    pub(crate) drew_animation: bool,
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
            protected_saves: 0,
            clips: ClipStack::default(),
            time,
            drew_animation: false,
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
        let spare = if self.is_transformed() { 1 } else { 0 };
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
    pub(crate) fn cull_rect(&self) -> IRect {
        let place = &self.state.place;
        match place.transform {
            None => place.clip.moved_back(place.offset),
            Some(_) => round_out(place.local_clip()),
        }
    }

    /// Whether local pixels are device pixels, drawn as they would be in a layer of their own.
    pub(crate) fn is_aligned(&self) -> bool {
        let State { place, opacity, has_soft_clip, .. } = &self.state;
        place.transform.is_none() && *opacity == 1.0 && !has_soft_clip
    }

    /// Whether an opaque op replaces the pixels under it.
    pub(crate) fn can_occlude(&self) -> bool {
        self.is_aligned() && !self.state.has_shape_clip
    }

    /// Whether an opaque op replaces the local pixels `area`, even if a shape clips others.
    pub(crate) fn can_occlude_in(&self, area: IRect) -> bool {
        let place = self.state.place.within(area.to_f32());
        self.is_aligned() && self.clips.contain_pixels(self.state.outer_clips as usize, &place)
    }

    /// Whether a background may be left out where opaque content fills the same clip.
    pub(crate) fn can_occlude_edges(&self) -> bool {
        D::OCCLUDES_EDGES && self.state.opacity == 1.0
    }

    pub(crate) fn draw_shadow_of(&mut self, mut caster: ShadowCaster<'_>) {
        let shadow = &mut caster.shadow;
        shadow.opacity = (shadow.opacity * self.state.opacity).min(1.0);
        caster.is_opaque &= self.state.opacity == 1.0 && !self.state.has_shape_clip;
        let is_visible = shadow.z.is_finite() && shadow.z >= 0.0 && shadow.opacity > 0.0;
        let is_well_formed = is_drawable(&Shape::RoundRect(shadow.caster), None)
            && caster.path.is_none_or(|path| is_sane(path.bounds()));
        if is_visible
            && is_well_formed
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
        let outer_protected_saves = std::mem::replace(&mut self.protected_saves, depth + 1);
        let drew_animation_before = std::mem::take(&mut self.drew_animation);

        draw(self);

        self.protected_saves = outer_protected_saves;
        self.restore_to(depth);
        let drew_animation = self.drew_animation;
        self.drew_animation |= drew_animation_before;
        drew_animation
    }

    /// Makes the device ready for an op with these bounds, and says where it is drawn, unless none
    /// of it can show.
    #[inline]
    pub(crate) fn begin_op(&mut self, bounds: Rect) -> Option<Place> {
        self.begin_op_with_outline(bounds, OpOutline::Within(bounds))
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
    fn begin_op_with_outline(&mut self, bounds: Rect, outline: OpOutline<'_>) -> Option<Place> {
        if !is_sane(bounds) {
            return None;
        }
        let place = self.state.place.within(bounds);
        if place.clip.is_empty() || !self.clips.may_show(&place, bounds) {
            return None;
        }
        let place = self.apply_clips(place, outline)?;
        self.ops_drawn += 1;
        Some(place)
    }

    /// Gives the device the clips that cut something drawn at `place`, and returns what is left of that.
    #[inline]
    fn apply_clips(&mut self, mut place: Place, outline: OpOutline<'_>) -> Option<Place> {
        let (pixels, shapes) = self.clips.cutting(self.state.outer_clips as usize, &place, outline);
        self.device.set_clips(self.state.place.clip.intersect(pixels), &shapes);
        place.clip_to(pixels);
        (!place.clip.is_empty()).then_some(place)
    }

    /// The paint, faded, and with a mipmap for an image that its shader shrinks near `point`.
    #[inline]
    fn device_paint<'p>(&self, paint: &'p Paint, point: Point) -> Cow<'p, Paint> {
        let mut paint = self.faded(paint);
        if let Some(shader) = mipmaps::shrunk_shader(&paint, &self.state.place, point) {
            paint.to_mut().shader = Some(shader);
        }
        paint
    }

    fn draw_run(&mut self, glyphs: Glyphs<'_>, bounds: Rect, paint: &Paint) {
        // A run's bounds have a pixel to spare, for rounded positions.
        let outline = OpOutline::Within(bounds.inflate(-1.0, -1.0));
        let has_sane_size = (f32::MIN_POSITIVE..1e6).contains(&glyphs.run.style().size);
        if has_sane_size && let Some(place) = self.begin_op_with_outline(bounds, outline) {
            let paint = self.device_paint(paint, glyphs.origin);
            self.device.draw_glyphs(&place, &glyphs, &paint);
        }
    }

    /// Leaves a hole for a surface, if holes are wanted and this one would show through exactly.
    fn punch_hole(&mut self, queue: &BufferQueue, target: Rect) -> bool {
        let can_punch = self.holes.is_some() && self.state.layers == 0 && self.is_aligned();
        if !can_punch {
            return false;
        }
        let Some(pixels) = self.state.place.whole_pixels(target, false) else {
            return false;
        };
        let Some(place) = self.begin_op(target) else { return true };
        if !self.state.has_shape_clip {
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
        if self.state.place.clip.is_empty() {
            return self.clip_everything_out();
        }
        let Some(place) = self.apply_clips(self.state.place, OpOutline::Unknown) else {
            return self.clip_everything_out();
        };
        self.state.place = place;
        self.device.push_layer(&place, paint);
        self.state.layers += 1;
        self.state.outer_clips = self.state.clips;
        self.state.has_shape_clip = false;
    }

    fn clip_everything_out(&mut self) {
        self.state.place.clip_to(IRect::zero());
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
        let depth = self.saved.len().saturating_sub(1);
        self.restore_to(depth.max(self.protected_saves));
    }

    fn concat(&mut self, transform: &Transform) {
        self.state.place.concat(transform);
    }

    #[inline]
    fn translate(&mut self, x: f32, y: f32) {
        self.state.place.translate(Vector::new(x, y));
    }

    fn clip(&mut self, shape: &Shape) {
        let bounds = shape.bounds();
        let place = self.state.place;
        // As on Android, an upright rectangle clips to whole pixels, and other shapes smoothly.
        let rounded = if is_rectangle(shape) && is_finite(bounds) {
            place.whole_pixels(bounds, true)
        } else {
            None
        };
        let is_soft = place.transform.is_some() || bounds.round() != bounds;
        if !is_soft && let Some(pixels) = rounded {
            return self.state.place.clip_to(pixels);
        }
        let is_usable = rounded.is_some() || (is_sane(bounds) && is_drawable(shape, None));
        if !is_usable {
            return self.clip_everything_out();
        }

        self.state.place = place.within(bounds);
        if !self.state.place.clip.is_empty() {
            self.clips.push(shape, self.state.place, rounded);
            self.state.clips = self.clips.len() as u32;
            self.state.has_soft_clip |= is_soft;
            self.state.has_shape_clip |= rounded.is_none();
        }
    }

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        let bounds = shape.ink_bounds(paint);
        let outline =
            if paint.stroke.is_some() { OpOutline::Within(bounds) } else { OpOutline::Of(shape) };
        if is_drawable(shape, paint.stroke.as_ref())
            && let Some(place) = self.begin_op_with_outline(bounds, outline)
        {
            let paint = self.device_paint(paint, bounds.center());
            self.device.draw_shape(&place, shape, &paint);
        }
    }

    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint) {
        if !is_sane(source) {
            return;
        }
        let Some(inside) = source.intersection(&image.bounds()) else { return };
        // What lies beyond the image is left out of the target too.
        let scale = Vector::new(target.width() / source.width(), target.height() / source.height());
        let target = Rect::new(
            target.min + (inside.min - source.min).component_mul(scale),
            target.max + (inside.max - source.max).component_mul(scale),
        );
        let Some(place) = self.begin_op(target) else { return };
        let paint = self.faded(paint);
        let device_scale = scale.x.max(scale.y) * place.greatest_scale(target.center());
        if paint.anti_alias
            && let Some(mipmap) = mipmaps::shrunk(image, device_scale)
        {
            self.device.draw_image(&place, &mipmap.image, inside / mipmap.divisor, target, &paint);
        } else {
            self.device.draw_image(&place, image, inside, target, &paint);
        }
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        let glyphs = Glyphs { run, origin, sigma: 0.0 };
        self.draw_run(glyphs, run.ink_bounds(origin), paint);
    }

    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        let glyphs = Glyphs { run, origin: origin + shadow.offset, sigma: shadow.sigma() };
        let bounds = shadow.bounds(run.ink_bounds(origin));
        self.draw_run(glyphs, bounds, &Paint::fill(shadow.color));
    }

    fn draw_surface(&mut self, queue: &BufferQueue, target: Rect) {
        if !self.punch_hole(queue, target) {
            draw_surface_image(self, queue.latest().as_ref(), target);
        }
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        self.drew_animation |= self.time < drawing.end();
        if is_sane(drawing.bounds()) {
            let place = self.state.place;
            self.state.place = place.within(drawing.bounds());
            drawing.draw_at(self.time, self);
            self.state.place = place;
        }
    }
}
