//! How a shape, an image or text is coloured.

use std::sync::Arc;

use crate::{Color, Shader};

/// The colour and style of one drawing operation. Cheap to clone.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Paint {
    /// The colour. With a shader, an image or a layer, only its alpha counts.
    pub color: Color,
    /// The pen that outlines a shape. Without one the shape is filled.
    pub stroke: Option<Stroke>,
    /// A source of colour that varies from place to place.
    pub shader: Option<Arc<Shader>>,
    /// A change made to each colour before it is blended.
    pub color_filter: Option<Arc<ColorFilter>>,
    /// How the result combines with what is already there.
    pub blend_mode: BlendMode,
    /// Whether edges are smoothed and scaled images interpolated. On by default.
    pub anti_alias: bool,
}

impl Default for Paint {
    fn default() -> Self {
        Self::fill(Color::BLACK)
    }
}

impl Paint {
    /// Fills with a colour.
    pub const fn fill(color: Color) -> Self {
        Self {
            color,
            stroke: None,
            shader: None,
            color_filter: None,
            blend_mode: BlendMode::SrcOver,
            anti_alias: true,
        }
    }

    /// Outlines with a colour. `pen` is a width in pixels or a [`Stroke`].
    pub fn stroke(color: Color, pen: impl Into<Stroke>) -> Self {
        Self { stroke: Some(pen.into()), ..Self::fill(color) }
    }

    /// Draws an image or a layer at an opacity from 0 to 1.
    pub fn opacity(opacity: f32) -> Self {
        Self::fill(Color::BLACK.faded(opacity))
    }

    /// Takes colours from `shader`.
    #[must_use]
    pub fn with_shader(mut self, shader: impl Into<Shader>) -> Self {
        self.shader = Some(Arc::new(shader.into()));
        self
    }

    /// Passes colours through `filter`.
    #[must_use]
    pub fn with_color_filter(mut self, filter: ColorFilter) -> Self {
        self.color_filter = Some(Arc::new(filter));
        self
    }

    /// Blends with `mode`.
    #[must_use]
    pub fn with_blend_mode(mut self, mode: BlendMode) -> Self {
        self.blend_mode = mode;
        self
    }

    /// Turns smoothing on or off.
    #[must_use]
    pub fn with_anti_alias(mut self, anti_alias: bool) -> Self {
        self.anti_alias = anti_alias;
        self
    }

    /// The colour, if this paint does nothing but fill with one over what is there.
    pub fn as_plain_fill(&self) -> Option<Color> {
        let plain = self.stroke.is_none()
            && self.shader.is_none()
            && self.color_filter.is_none()
            && self.blend_mode == BlendMode::SrcOver;
        plain.then_some(self.color)
    }
}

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
    /// Stops at the end point.
    Butt,
    /// Adds a half circle.
    Round,
    /// Adds a half square.
    Square,
}

/// The corner of a stroked line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Join {
    /// Comes to a point.
    Miter,
    /// Follows a circle.
    Round,
    /// Is cut straight across.
    Bevel,
}

/// A change made to each colour that a paint produces.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ColorFilter {
    /// Blends a colour, as the source, onto it. With [`BlendMode::SrcIn`] this is a tint.
    Blend(Color, BlendMode),
    /// Multiplies (r, g, b, a, 1) by a matrix of four rows of five. Channels run from 0 to 1.
    Matrix([f32; 20]),
}

/// How a source colour combines with the destination: the Porter-Duff modes, then the separable
/// modes of CSS compositing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BlendMode {
    /// Erases.
    Clear,
    /// The source replaces the destination.
    Src,
    /// The destination stays.
    Dst,
    /// The source over the destination.
    #[default]
    SrcOver,
    /// The destination over the source.
    DstOver,
    /// The source, where the destination is.
    SrcIn,
    /// The destination, where the source is.
    DstIn,
    /// The source, where the destination is not.
    SrcOut,
    /// The destination, where the source is not.
    DstOut,
    /// The source over the destination, where the destination is.
    SrcAtop,
    /// The destination over the source, where the source is.
    DstAtop,
    /// Each, where the other is not.
    Xor,
    /// The sum.
    Plus,
    /// The product of every channel, alpha too. Android's `PorterDuff.Mode.MULTIPLY`.
    Modulate,
    /// The inverse of the product of the inverses.
    Screen,
    /// Multiplies dark destinations and screens light ones.
    Overlay,
    /// The darker of the two.
    Darken,
    /// The lighter of the two.
    Lighten,
    /// The absolute difference.
    Difference,
    /// The product of the colours, composited over the destination.
    Multiply,
}
