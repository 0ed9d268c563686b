//! What the scenes ask of a library that draws.

pub type Point = (f32, f32);
/// 0xRRGGBB.
pub type Rgb = u32;

/// A rectangle with round corners.
#[derive(Clone, Copy)]
pub struct Rounded {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
    pub radius: f32,
}

impl Rounded {
    pub const fn new((x, y): Point, (width, height): (f32, f32), radius: f32) -> Self {
        Self { x, y, width, height, radius }
    }

    pub const fn around_origin(width: f32, height: f32, radius: f32) -> Self {
        Self::new((-width / 2.0, -height / 2.0), (width, height), radius)
    }
}

/// A scale, then a turn, then a move.
#[derive(Clone, Copy)]
pub struct Placement {
    pub scale: f32,
    /// Clockwise.
    pub degrees: f32,
    pub origin: Point,
}

impl Placement {
    pub const fn at(origin: Point) -> Self {
        Self { scale: 1.0, degrees: 0.0, origin }
    }
}

#[derive(Clone, Copy)]
pub enum Join {
    Bevel,
    Round,
}

/// A straight gradient down the window.
pub struct Fade {
    pub top: f32,
    pub bottom: f32,
    pub from: Rgb,
    pub to: Rgb,
}

/// Draws a whole window, in order, with anti-aliasing.
pub trait Painter: 'static {
    type Path;
    type Image;
    type Text;

    fn polyline(&self, points: &[Point]) -> Self::Path;
    fn svg_path(&self, data: &str) -> Self::Path;
    /// The pixels are opaque RGBA.
    fn image(&self, width: usize, height: usize, pixels: Vec<u8>) -> Self::Image;
    /// One line, turned into glyphs once.
    fn text(&self, text: &str, size: f32) -> Self::Text;

    /// Begins a frame.
    fn clear(&mut self, color: Rgb);
    /// Has `draw` draw through `placement`.
    fn placed(&mut self, placement: Placement, draw: impl FnOnce(&mut Self));
    /// Keeps what `draw` draws inside `shape`.
    fn clipped(&mut self, shape: Rounded, draw: impl FnOnce(&mut Self));

    fn fill_rounded(&mut self, shape: Rounded, color: Rgb);
    fn fill_path(&mut self, path: &Self::Path, color: Rgb);
    fn fade_path(&mut self, path: &Self::Path, fade: Fade);
    /// The stroke is 2 wide.
    fn stroke_path(&mut self, path: &Self::Path, join: Join, color: Rgb);
    /// A black circle whose opacity is `alpha`, from 0 to 1.
    fn shade_circle(&mut self, center: Point, radius: f32, alpha: f32);
    /// Stretches `image` over the rectangle of `target`, with bilinear filtering.
    fn draw_image(&mut self, image: &Self::Image, target: Rounded);
    fn draw_text(&mut self, text: &Self::Text, baseline_start: Point, color: Rgb);
    /// The shadow of an opaque shape that is `elevation` high.
    fn draw_shadow(&mut self, caster: Rounded, elevation: f32);
}
