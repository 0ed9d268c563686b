//! Lengths that follow the screen's density and the user's font size.

/// A length that a [`Context`](super::Context) turns into pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Dimension {
    /// Pixels.
    Px(f32),
    /// Density-independent pixels: 160 to the inch.
    Dp(f32),
    /// Scale-independent pixels: dp that are scaled by the user's font size too.
    Sp(f32),
}

impl Default for Dimension {
    fn default() -> Self {
        Self::Px(0.0)
    }
}

/// A length in pixels.
pub fn px(length: impl Into<f64>) -> Dimension {
    Dimension::Px(length.into() as f32)
}

/// A length in density-independent pixels.
pub fn dp(length: impl Into<f64>) -> Dimension {
    Dimension::Dp(length.into() as f32)
}

/// A text size, which follows the user's font scale.
pub fn sp(length: impl Into<f64>) -> Dimension {
    Dimension::Sp(length.into() as f32)
}
