//! The canvas's state: saves, transforms and clips, and the refusal of what cannot be drawn.

use std::{borrow::Cow, sync::Arc};

use euclid::default::Vector2D;
use smallvec::SmallVec;
use viewroot_display_list::{
    AnimatedDrawing, Canvas, Color, GlyphRun, IRect, Image, ImmediateCanvas, Paint, Point, Rect,
    Shadow, Shape, Size, Timestamp, Transform, Vector, check_pixel_size, is_finite, round_out,
};

use super::{
    caches::Caches,
    convert::{is_drawable, is_sane},
    coverage,
    device::Device,
    gpu::{Gpu, Texture},
    patches::Patches,
    pixels::{Pixels, Sheet},
    place::Place,
    raster::Raster,
    soft_clip::{self, SoftClip},
};
use crate::rects::RectExt;

#[derive(Clone, Copy)]
struct State {
    place: Place,
    /// Multiplied into every op.
    opacity: f32,
    /// How many clips and layers the device holds.
    pushed: u32,
    /// How many of the canvas's `soft_clips` apply.
    soft_clips: u32,
    /// Whether a shape clips what is drawn, so that nothing can be known to be opaque.
    masked: bool,
}

impl State {
    fn new(clip: IRect) -> Self {
        Self { place: Place::new(clip), opacity: 1.0, pushed: 0, soft_clips: 0, masked: false }
    }
}

/// The [`Canvas`] of all three paths, over pixels in memory or a GL surface.
pub(crate) struct SkiaCanvas<D: Device> {
    device: D,
    caches: Arc<Caches>,
    state: State,
    saved: SmallVec<[State; 12]>,
    /// How many saves belong to whoever called [`isolated`](ImmediateCanvas::isolated).
    floor: usize,
    soft_clips: Vec<SoftClip>,
    time: Timestamp,
    drew_motion: bool,
    ops_drawn: usize,
}

impl<D: Device> SkiaCanvas<D> {
    /// A canvas on the pixels `area` of `device`, which shows animated drawings as at `time`.
    pub(crate) fn new(device: D, area: IRect, caches: &Arc<Caches>, time: Timestamp) -> Self {
        Self {
            device,
            caches: Arc::clone(caches),
            state: State::new(area),
            saved: SmallVec::new(),
            floor: 0,
            soft_clips: Vec::new(),
            time,
            drew_motion: false,
            ops_drawn: 0,
        }
    }

    pub(crate) fn device(&self) -> &D {
        &self.device
    }

    /// Begins afresh, clipped to `area`, which the device must hold.
    pub(crate) fn start(&mut self, area: IRect) {
        self.restore_to(0);
        self.return_to(State::new(area));
    }

    /// Closes what is still open, and returns how many ops were drawn.
    pub(crate) fn finish(mut self) -> usize {
        self.start(IRect::zero());
        self.ops_drawn
    }

    /// Replaces the pixels in the clip.
    pub(crate) fn clear(&mut self, color: Color) {
        if !self.state.place.clip.is_empty() {
            self.device.clear(self.state.place.clip, color);
        }
    }

    /// Draws into a layer until the next restore. `ink` must hold all that is drawn.
    pub(crate) fn begin_group(&mut self, ink: IRect, opacity: f32) {
        let spare = i32::from(self.is_transformed());
        let clip = self.state.place.clip;
        let area = self.state.place.rect_on_grid(ink.to_f32());
        self.state.place.clip =
            round_out(area).grown(spare).moved(self.state.place.offset).meet(clip);
        self.push_layer(&Paint::opacity(opacity));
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
        let State { place, opacity, soft_clips, .. } = self.state;
        place.transform.is_none() && opacity == 1.0 && soft_clips == 0
    }

    /// Whether an opaque op replaces the pixels under it.
    pub(crate) fn can_occlude(&self) -> bool {
        self.is_aligned() && !self.state.masked
    }

    fn restore_to(&mut self, depth: usize) {
        while self.saved.len() > depth {
            self.saved.pop().into_iter().for_each(|state| self.return_to(state));
        }
    }

    #[inline]
    fn return_to(&mut self, state: State) {
        (state.pushed..self.state.pushed).for_each(|_| self.device.pop());
        self.soft_clips.truncate(state.soft_clips as usize);
        self.state = state;
    }

    fn push_layer(&mut self, paint: &Paint) {
        if !self.state.place.clip.is_empty() {
            self.device.push_layer(self.state.place.clip, paint);
            self.state.pushed += 1;
            self.state.masked = false;
        }
    }

    /// Where an op with these bounds is drawn, unless none of it can show.
    #[inline]
    fn admit(&mut self, bounds: Rect) -> Option<Place> {
        let place = is_sane(bounds).then(|| self.state.place.within(bounds))?;
        let shows = !place.clip.is_empty() && soft_clip::admit(&self.soft_clips, &place, bounds);
        self.ops_drawn += usize::from(shows);
        shows.then_some(place)
    }

    #[inline]
    fn faded<'p>(&self, paint: &'p Paint) -> Cow<'p, Paint> {
        let mut paint = Cow::Borrowed(paint);
        if self.state.opacity < 1.0 {
            paint.to_mut().color = paint.color.faded(self.state.opacity);
        }
        paint
    }
}

impl<'a> SkiaCanvas<Raster<'a>> {
    pub(crate) fn on_sheet(sheet: Sheet<'a>, caches: &Arc<Caches>, time: Timestamp) -> Self {
        let area = sheet.area();
        Self::new(Raster::new(sheet, Arc::clone(caches)), area, caches, time)
    }

    /// Blends kept pixels with their corner at the origin. The canvas must not be transformed.
    pub(crate) fn draw_pixels(&mut self, pixels: &Pixels, patches: Option<&Patches>, opacity: f32) {
        if let Some(place) = self.admit(Rect::from_size(pixels.size().to_f32())) {
            let alpha = self.faded(&Paint::opacity(opacity)).color.alpha();
            self.device.draw_pixels(&place, pixels, patches, alpha);
        }
    }
}

impl SkiaCanvas<Gpu<'_>> {
    /// Blends a kept texture with its corner at the origin.
    pub(crate) fn draw_texture(&mut self, texture: &Texture, opacity: f32) {
        if let Some(place) = self.admit(Rect::from_size(texture.size().to_f32())) {
            let paint = Paint::opacity(opacity);
            self.device.draw_texture(&place, texture, &self.faded(&paint));
        }
    }
}

impl<D: Device> Canvas for SkiaCanvas<D> {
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
        let (place, bounds) = (self.state.place, shape.bounds());
        let is_box = match shape {
            Shape::RoundRect(round) => round.radii == [0.0; 4],
            shape => matches!(shape, Shape::Rect(_)),
        };
        // As on Android, an upright rectangle clips to whole pixels, and other shapes smoothly.
        let pixels = place.whole_pixels(bounds, true).filter(|_| is_box && is_finite(bounds));
        self.state.place.clip = match pixels {
            Some(pixels) => pixels.meet(place.clip),
            None if is_sane(bounds) && is_drawable(shape, None) => place.within(bounds).clip,
            None => IRect::zero(),
        };
        if self.state.place.clip.is_empty() {
            return;
        }
        if pixels.is_none() {
            self.device.push_clip(&self.state.place, shape);
            self.state.pushed += 1;
            self.state.masked = true;
        }
        if place.transform.is_some() || bounds.round() != bounds {
            self.soft_clips.push(SoftClip::new(bounds, place));
            self.state.soft_clips += 1;
        }
    }

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        if is_drawable(shape, paint.stroke.as_ref())
            && let Some(place) = self.admit(shape.ink_bounds(paint))
        {
            self.device.draw_shape(&place, shape, &self.faded(paint));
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
        if let Some(place) = self.admit(target) {
            self.device.draw_image(&place, image, inside, target, &self.faded(paint));
        }
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        if (f32::MIN_POSITIVE..1e6).contains(&run.style().size)
            && let Some(place) = self.admit(run.ink_bounds(origin))
        {
            self.device.draw_glyphs(&place, run, origin, &self.faded(paint));
        }
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        self.drew_motion |= self.time < drawing.end();
        if is_sane(drawing.bounds()) {
            let clip = self.state.place.clip;
            self.state.place = self.state.place.within(drawing.bounds());
            drawing.draw_at(self.time, self);
            self.state.place.clip = clip;
        }
    }
}

impl<D: Device> ImmediateCanvas for SkiaCanvas<D> {
    fn fade(&mut self, opacity: f32) {
        self.state.opacity *= opacity;
    }

    fn clip_bounds(&self) -> Rect {
        self.state.place.local_clip()
    }

    fn draw_shadow(&mut self, shadow: &Shadow) {
        if !is_drawable(&Shape::RoundRect(shadow.caster), None) || !shadow.z.is_finite() {
            return;
        }
        for layer in shadow.layers() {
            let color = Color::BLACK.faded(layer.alpha * self.state.opacity);
            if let Some(place) = self.admit(layer.bounds()).filter(|_| color.alpha() > 0) {
                coverage::of_shadow(&self.caches, &place, &layer, &mut |coverage| {
                    self.device.draw_coverage(&place, coverage, color);
                });
            }
        }
    }

    fn isolated(&mut self, draw: &mut dyn FnMut(&mut dyn Canvas)) -> bool {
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

    fn rasterize(
        &mut self,
        size: Size,
        draw: &mut dyn FnMut(&mut dyn ImmediateCanvas),
    ) -> Option<Image> {
        check_pixel_size(size).ok()?;
        let mut pixels = Pixels::new(size);
        // Boxed, because layers nest as deep as views do.
        let mut canvas = Box::new(SkiaCanvas::on_sheet(pixels.sheet(), &self.caches, self.time));
        draw(&mut *canvas);
        self.drew_motion |= canvas.drew_motion;
        self.ops_drawn += canvas.finish();
        Some(pixels.to_image())
    }
}
