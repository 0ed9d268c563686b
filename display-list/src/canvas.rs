//! What views draw on.

use crate::{
    AnimatedDrawing, BufferQueue, Color, EVERYWHERE, GlyphRun, Image, Paint, Path, Point, Rect,
    RenderEffect, RoundRect, Shadow, Shape, Size, Stroke, TextShadow, Transform, Vector,
};

/// A surface to draw on, or a [`Recorder`](crate::Recorder) that stands in for one.
///
/// A canvas forgives: geometry that is not finite draws nothing, a `restore` with no `save` is
/// ignored, and a `save` left open is closed when the view has finished drawing.
pub trait Canvas {
    /// Remembers the transform and the clip until the matching [`restore`](Self::restore).
    fn save(&mut self);

    /// Saves, clips to `bounds` and draws into a transparent layer, which the matching
    /// [`restore`](Self::restore) blends back with `paint`.
    fn save_layer(&mut self, bounds: Rect, paint: &Paint);

    /// Undoes the latest `save` or `save_layer`.
    fn restore(&mut self);

    /// Applies `transform` to everything drawn from now on, before the present transform.
    fn concat(&mut self, transform: &Transform);

    /// Narrows the clip to the inside of `shape`.
    fn clip(&mut self, shape: &Shape);

    /// Fills or strokes `shape`.
    fn draw_shape(&mut self, shape: &Shape, paint: &Paint);

    /// Draws the part `source` of an image, stretched to fill `target`.
    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint);

    /// Fills shaped glyphs, placed relative to `origin`. The paint's stroke is not used.
    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint);

    /// Draws something that goes on moving with no further help from the view.
    fn draw_animated(&mut self, drawing: &AnimatedDrawing);

    /// Draws the shadow of shaped glyphs, and not the glyphs themselves.
    ///
    /// A canvas that cannot blur need not implement this: it then draws a sharp copy.
    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        self.draw_glyphs(run, origin + shadow.offset, &Paint::fill(shadow.color));
    }

    /// Fills `target` with opaque black, and stretches the latest image of `queue` over it.
    ///
    /// In a display list, that is the latest image whenever the list is drawn, and the render
    /// thread draws it again by itself when another is queued.
    fn draw_surface(&mut self, queue: &BufferQueue, target: Rect) {
        self.draw_rect(target, &Paint::fill(Color::BLACK));
        if let Some(image) = queue.latest() {
            self.draw_image(&image, target, &Paint::default());
        }
    }

    /// Whether calls are kept for a renderer to replay, and not drawn at once. In a view's drawing
    /// it is false only on the direct path, like Android's `isHardwareAccelerated`.
    fn is_recording(&self) -> bool {
        false
    }

    /// Moves the origin.
    fn translate(&mut self, x: f32, y: f32) {
        self.concat(&Transform::translation(Vector::new(x, y)));
    }

    /// Scales about the origin.
    fn scale(&mut self, x: f32, y: f32) {
        self.concat(&Transform::scale(x, y));
    }

    /// Turns clockwise about the origin.
    fn rotate(&mut self, degrees: f32) {
        self.concat(&Transform::rotation(degrees));
    }

    /// Narrows the clip to a rectangle.
    fn clip_rect(&mut self, rect: Rect) {
        self.clip(&Shape::Rect(rect));
    }

    /// Fills the clip with a colour.
    fn draw_color(&mut self, color: Color) {
        self.draw_rect(EVERYWHERE, &Paint::fill(color));
    }

    /// Draws a rectangle.
    fn draw_rect(&mut self, rect: Rect, paint: &Paint) {
        self.draw_shape(&Shape::Rect(rect), paint);
    }

    /// Draws a rectangle with rounded corners.
    fn draw_round_rect(&mut self, rect: Rect, radius: f32, paint: &Paint) {
        self.draw_shape(&Shape::RoundRect(RoundRect::new(rect, radius)), paint);
    }

    /// Draws the ellipse that fits a rectangle.
    fn draw_oval(&mut self, oval: Rect, paint: &Paint) {
        self.draw_shape(&Shape::Oval(oval), paint);
    }

    /// Draws a circle.
    fn draw_circle(&mut self, center: Point, radius: f32, paint: &Paint) {
        self.draw_oval(Rect::new(center, center).inflate(radius, radius), paint);
    }

    /// Draws part of an ellipse: see [`Path::arc`].
    fn draw_arc(&mut self, oval: Rect, start: f32, sweep: f32, wedge: bool, paint: &Paint) {
        self.draw_path(&Path::arc(oval, start, sweep, wedge), paint);
    }

    /// Draws a straight line: one pixel wide if the paint has no stroke.
    fn draw_line(&mut self, from: Point, to: Point, paint: &Paint) {
        let mut paint = paint.clone();
        paint.stroke.get_or_insert(Stroke::new(1.0));
        self.draw_shape(&Shape::Line(from, to), &paint);
    }

    /// Draws a path.
    fn draw_path(&mut self, path: &Path, paint: &Paint) {
        self.draw_shape(&Shape::Path(path.clone()), paint);
    }

    /// Draws a whole image, stretched to fill `target`.
    fn draw_image(&mut self, image: &Image, target: Rect, paint: &Paint) {
        self.draw_image_rect(image, image.bounds(), target, paint);
    }
}

/// A canvas with pixels behind it, and the few extras that the direct path needs to put a tree of
/// views together.
pub trait ImmediateCanvas: Canvas {
    /// A rectangle, in the present coordinates, outside which nothing can be drawn.
    fn clip_bounds(&self) -> Rect;

    /// Multiplies `opacity` into every op and shadow until the next restore.
    fn fade(&mut self, opacity: f32);

    /// Draws a shadow.
    fn draw_shadow(&mut self, shadow: &Shadow);

    /// Draws the shadow of a path, whose bounds are `shadow.caster`.
    ///
    /// A canvas that does not implement this draws the shadow of those bounds.
    fn draw_path_shadow(&mut self, shadow: &Shadow, _caster: &Path) {
        self.draw_shadow(shadow);
    }

    /// Applies `effect` to `image`. The result covers the [output
    /// bounds](RenderEffect::output_bounds) of the image's bounds.
    ///
    /// `None` if the result would be past the size limit, or if this canvas has no effects.
    fn apply_effect(&mut self, _image: &Image, _effect: &RenderEffect) -> Option<Image> {
        None
    }

    /// Runs a view's own drawing, which can neither restore what was saved before it nor leave
    /// anything behind. Returns whether it drew an [`AnimatedDrawing`] that is still moving.
    fn isolated(&mut self, draw: &mut dyn FnMut(&mut dyn Canvas)) -> bool;

    /// Runs `draw` on a transparent bitmap. `None`, without drawing, if the size is past the limit.
    fn rasterize(
        &mut self,
        size: Size,
        draw: &mut dyn FnMut(&mut dyn ImmediateCanvas),
    ) -> Option<Image>;
}
