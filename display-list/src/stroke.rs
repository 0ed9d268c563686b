//! How an outline is drawn as a line.

use std::sync::Arc;

/// The pen that outlines a shape.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stroke {
    /// The width in pixels, centred on the outline. Zero draws a line one pixel wide.
    pub width: f32,
    /// The shape of open ends.
    pub cap: Cap,
    /// The shape of corners.
    pub join: Join,
    /// How long a mitre may be, in widths, before it is bevelled.
    pub miter_limit: f32,
    /// The dash pattern, or none for an unbroken line.
    pub dash: Option<Arc<Dash>>,
}

impl Stroke {
    /// An unbroken pen with butt ends and mitred corners.
    pub const fn new(width: f32) -> Self {
        Self { width, cap: Cap::Butt, join: Join::Miter, miter_limit: 4.0, dash: None }
    }

    /// Sets the shape of open ends.
    #[must_use]
    pub fn with_cap(mut self, cap: Cap) -> Self {
        self.cap = cap;
        self
    }

    /// Sets the shape of corners.
    #[must_use]
    pub fn with_join(mut self, join: Join) -> Self {
        self.join = join;
        self
    }

    /// Dashes the line: `intervals` are lengths on and off in turn, entered `phase` pixels in.
    #[must_use]
    pub fn with_dash(mut self, intervals: impl Into<Vec<f32>>, phase: f32) -> Self {
        self.dash = Some(Arc::new(Dash { intervals: intervals.into(), phase }));
        self
    }

    /// The width that is drawn: a hairline counts as one pixel.
    pub fn drawn_width(&self) -> f32 {
        if self.width > 0.0 { self.width } else { 1.0 }
    }
}

impl From<f32> for Stroke {
    fn from(width: f32) -> Self {
        Self::new(width)
    }
}

/// A dash pattern.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dash {
    /// Lengths that are drawn and left out, in turn.
    pub intervals: Vec<f32>,
    /// How far into the pattern the line starts.
    pub phase: f32,
}

/// The end of a stroked line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cap {
    /// The line stops at its end point.
    Butt,
    /// A half circle is added past the end point.
    Round,
    /// A half square is added past the end point.
    Square,
}

/// The corner of a stroked line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Join {
    /// The corner comes to a point.
    Miter,
    /// The corner follows a circle.
    Round,
    /// The corner is cut straight across.
    Bevel,
}
