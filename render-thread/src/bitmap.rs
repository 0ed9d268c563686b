//! Pixels that a program draws on and keeps.

use std::{
    cell::OnceCell,
    fmt,
    sync::{Arc, LazyLock},
};

use viewroot_display_list::{
    AnimatedDrawing, BufferQueue, Canvas, GlyphRun, IRect, Image, ImageError, Paint, Point, Rect,
    Shape, Size, TextShadow, Timestamp, Transform, check_pixel_size,
};

use crate::software::{Caches, RenderTarget, SoftCanvas};

/// The masks and glyphs of every bitmap in the process.
static CACHES: LazyLock<Arc<Caches>> = LazyLock::new(|| Arc::new(Caches::new(4 << 20)));

/// A [`Canvas`] with its own pixels, transparent to begin with.
///
/// ```
/// # mod viewroot { pub use {viewroot_display_list as graphics, viewroot_render_thread as render}; }
/// use viewroot::graphics::{BlendMode, Canvas, Color, IPoint, Paint, Point, Size};
/// use viewroot::render::Bitmap;
///
/// let mut foil = Bitmap::new(Size::new(100, 60))?;
/// foil.draw_color(Color::GRAY);
/// let eraser = Paint::default().with_blend_mode(BlendMode::Clear);
/// foil.draw_circle(Point::new(50.0, 30.0), 10.0, &eraser);
///
/// assert_eq!(foil.image().pixel(IPoint::new(50, 30)), Some(Color::TRANSPARENT));
/// # Ok::<(), viewroot_display_list::ImageError>(())
/// ```
pub struct Bitmap {
    canvas: Box<SoftCanvas<'static>>,
    size: Size,
    /// The last snapshot, until something is drawn.
    image: OnceCell<Image>,
}

impl Bitmap {
    /// A transparent bitmap of `size` pixels.
    ///
    /// # Errors
    /// [`ImageError::Size`] if a side is negative, or the size is past the limit for images.
    pub fn new(size: Size) -> Result<Self, ImageError> {
        check_pixel_size(size)?;
        let render_target = RenderTarget::transparent(IRect::from_size(size));
        let canvas =
            Box::new(SoftCanvas::for_render_target(render_target, &CACHES, Timestamp::default()));
        Ok(Self { canvas, size, image: OnceCell::new() })
    }

    /// The bitmap's size in pixels.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The pixels as they are now, less any layer that is still open. The first call after drawing
    /// copies them; later calls return the same image.
    pub fn image(&self) -> Image {
        self.image.get_or_init(|| self.canvas.device.snapshot()).clone()
    }

    fn edit(&mut self) -> &mut impl Canvas {
        self.image.take();
        &mut *self.canvas
    }
}

impl Canvas for Bitmap {
    fn save(&mut self) {
        self.canvas.save();
    }

    fn save_layer(&mut self, bounds: Rect, paint: &Paint) {
        self.canvas.save_layer(bounds, paint);
    }

    fn restore(&mut self) {
        self.edit().restore();
    }

    fn concat(&mut self, transform: &Transform) {
        self.canvas.concat(transform);
    }

    fn clip(&mut self, shape: &Shape) {
        self.canvas.clip(shape);
    }

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        self.edit().draw_shape(shape, paint);
    }

    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint) {
        self.edit().draw_image_rect(image, source, target, paint);
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        self.edit().draw_glyphs(run, origin, paint);
    }

    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        self.edit().draw_glyph_shadow(run, origin, shadow);
    }

    fn draw_surface(&mut self, queue: &BufferQueue, target: Rect) {
        self.edit().draw_surface(queue, target);
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        self.edit().draw_animated(drawing);
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Bitmap({} x {})", self.size.width, self.size.height)
    }
}
