//! Colour that varies from place to place.

use crate::{Color, Image, Point, Transform};

/// A source of colour for a [`Paint`](crate::Paint).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shader {
    /// A smooth run of colours.
    Gradient(Gradient),
    /// The colours of an image.
    Image {
        /// The image that gives the colours.
        image: Image,
        /// What lies beyond the image, along x and along y.
        tile: (TileMode, TileMode),
        /// From the image's pixels to the canvas.
        transform: Transform,
    },
}

impl From<Gradient> for Shader {
    fn from(gradient: Gradient) -> Self {
        Self::Gradient(gradient)
    }
}

/// A smooth run of colours.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gradient {
    /// Where the run starts and ends.
    pub shape: GradientShape,
    /// Colours at rising positions from 0 to 1.
    pub stops: Vec<(f32, Color)>,
    /// What lies beyond the ends.
    pub tile: TileMode,
}

impl Gradient {
    /// A gradient through the given stops, whose end colours go on beyond it.
    pub fn new(shape: GradientShape, stops: impl Into<Vec<(f32, Color)>>) -> Self {
        Self { shape, stops: stops.into(), tile: TileMode::Clamp }
    }

    /// Evenly spaced colours along the line between two points.
    pub fn linear(from: Point, to: Point, colors: &[Color]) -> Self {
        Self::even(GradientShape::Linear { from, to }, colors)
    }

    /// Evenly spaced colours from a centre out to a circle.
    pub fn radial(center: Point, radius: f32, colors: &[Color]) -> Self {
        Self::even(GradientShape::Radial { center, radius }, colors)
    }

    /// Evenly spaced colours clockwise round a centre, from three o'clock.
    pub fn sweep(center: Point, colors: &[Color]) -> Self {
        Self::even(GradientShape::Sweep { center }, colors)
    }

    /// Sets what lies beyond the ends.
    #[must_use]
    pub fn with_tile(mut self, tile: TileMode) -> Self {
        self.tile = tile;
        self
    }

    fn even(shape: GradientShape, colors: &[Color]) -> Self {
        let gaps = colors.len().saturating_sub(1).max(1) as f32;
        let stops = colors.iter().enumerate().map(|(i, &color)| (i as f32 / gaps, color));
        Self::new(shape, stops.collect::<Vec<_>>())
    }
}

/// The geometry of a [`Gradient`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum GradientShape {
    /// Along a line.
    Linear {
        /// The point that has the colour of position 0.
        from: Point,
        /// The point that has the colour of position 1.
        to: Point,
    },
    /// Outwards from a centre.
    Radial {
        /// The centre, which has the colour of position 0.
        center: Point,
        /// The distance from the centre to the colour of position 1.
        radius: f32,
    },
    /// Clockwise round a centre, from three o'clock.
    Sweep {
        /// The point that the colours go round.
        center: Point,
    },
}

/// What a shader shows beyond its own extent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TileMode {
    /// The colour of the shader's nearest edge.
    Clamp,
    /// Copies of the shader.
    Repeat,
    /// Copies of the shader, every other one reflected.
    Mirror,
}
