//! The blurred copy of glyphs that is drawn behind them.

use crate::{Color, Rect, Vector, blur_sigma, effect::blur_reach};

/// A shadow under text: Android's `Paint.setShadowLayer`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextShadow {
    /// The radius of the blur in pixels: see [`blur_sigma`].
    pub radius: f32,
    /// How far the shadow lies from the glyphs, in pixels.
    pub offset: Vector,
    /// The shadow's colour before it is blurred.
    pub color: Color,
}

impl TextShadow {
    /// A shadow of `color`, blurred by `radius` pixels and moved by `offset`.
    pub const fn new(radius: f32, offset: Vector, color: Color) -> Self {
        Self { radius, offset, color }
    }

    /// The standard deviation of the blur, in pixels.
    pub fn sigma(&self) -> f32 {
        blur_sigma(self.radius)
    }

    /// A rectangle that holds every pixel of the shadow of glyphs whose
    /// [ink](crate::GlyphRun::ink_bounds) is `run_ink`.
    pub fn bounds(&self, run_ink: Rect) -> Rect {
        let reach = blur_reach(self.sigma());
        run_ink.translate(self.offset).inflate(reach, reach)
    }
}
