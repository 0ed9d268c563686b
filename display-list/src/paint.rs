//! How a shape, an image or text is coloured.

use std::sync::Arc;

use crate::{BlendMode, Color, Shader, Stroke};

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
    /// A paint that fills with a colour.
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

    /// A paint that outlines with a colour. `pen` is a width in pixels or a [`Stroke`].
    pub fn stroke(color: Color, pen: impl Into<Stroke>) -> Self {
        Self { stroke: Some(pen.into()), ..Self::fill(color) }
    }

    /// A paint that draws an image or a layer at an opacity from 0 to 1.
    pub fn opacity(opacity: f32) -> Self {
        Self::fill(Color::BLACK.faded(opacity))
    }

    /// Has the paint take its colours from `shader`.
    #[must_use]
    pub fn with_shader(mut self, shader: impl Into<Shader>) -> Self {
        self.shader = Some(Arc::new(shader.into()));
        self
    }

    /// Has the paint pass its colours through `filter`.
    #[must_use]
    pub fn with_color_filter(mut self, filter: ColorFilter) -> Self {
        self.color_filter = Some(Arc::new(filter));
        self
    }

    /// Sets how the paint's colours combine with what is already there.
    #[must_use]
    pub fn with_blend_mode(mut self, mode: BlendMode) -> Self {
        self.blend_mode = mode;
        self
    }

    /// Sets whether edges are smoothed and scaled images interpolated.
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

/// A change made to each colour that a paint produces.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ColorFilter {
    /// Blends a colour, as the source, onto each of the paint's. With [`BlendMode::SrcIn`] this is
    /// a tint.
    Blend(Color, BlendMode),
    /// Multiplies (r, g, b, a, 1) by a matrix of four rows of five. Channels run from 0 to 1.
    Matrix([f32; 20]),
}
