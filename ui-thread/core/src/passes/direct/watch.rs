//! Tells whether a view drew anything.

use viewroot_display_list::{
    AnimatedDrawing, BufferQueue, Canvas, GlyphRun, Image, Paint, Point, Rect, Shape, TextShadow,
    Transform,
};

/// Passes every call on to another canvas.
pub(super) struct WatchedCanvas<'a> {
    canvas: &'a mut dyn Canvas,
    /// Whether any of the calls could have changed a pixel.
    pub(super) drew: bool,
}

impl<'a> WatchedCanvas<'a> {
    pub(super) fn new(canvas: &'a mut dyn Canvas) -> Self {
        Self { canvas, drew: false }
    }
}

impl Canvas for WatchedCanvas<'_> {
    fn save(&mut self) {
        self.canvas.save();
    }

    fn save_layer(&mut self, bounds: Rect, paint: &Paint) {
        self.drew = true;
        self.canvas.save_layer(bounds, paint);
    }

    fn restore(&mut self) {
        self.canvas.restore();
    }

    fn concat(&mut self, transform: &Transform) {
        self.canvas.concat(transform);
    }

    fn translate(&mut self, x: f32, y: f32) {
        self.canvas.translate(x, y);
    }

    fn clip(&mut self, shape: &Shape) {
        self.canvas.clip(shape);
    }

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        self.drew = true;
        self.canvas.draw_shape(shape, paint);
    }

    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint) {
        self.drew = true;
        self.canvas.draw_image_rect(image, source, target, paint);
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        self.drew = true;
        self.canvas.draw_glyphs(run, origin, paint);
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        self.drew = true;
        self.canvas.draw_animated(drawing);
    }

    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        self.drew = true;
        self.canvas.draw_glyph_shadow(run, origin, shadow);
    }

    fn draw_surface(&mut self, queue: &BufferQueue, target: Rect) {
        self.drew = true;
        self.canvas.draw_surface(queue, target);
    }

    fn is_recording(&self) -> bool {
        self.canvas.is_recording()
    }
}
