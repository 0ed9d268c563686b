//! Changes made to the finished picture of a subtree: Android's `RenderEffect`.
//!
//! # Invariant
//! A change to one pixel of an effect's input shows no further away than its
//! [reach](RenderEffect::reach), and nothing shows outside its
//! [output bounds](RenderEffect::output_bounds). Damage rests on both.

use std::sync::Arc;

use crate::{ColorFilter, IRect, Vector, irect};

/// How many standard deviations one pixel of a blur's radius stands for in Android.
const SIGMA_PER_RADIUS: f32 = 0.57735;
/// Past this standard deviation, in pixels, a blur grows no further.
const MAX_SIGMA: f32 = 128.0;

/// The standard deviation of the Gaussian that Android draws for a blur of `radius` pixels, up to
/// a limit of 128. It is 0, which is no blur, for a radius that is not positive or is NaN.
pub fn blur_sigma(radius: f32) -> f32 {
    if radius > 0.0 { (SIGMA_PER_RADIUS * radius + 0.5).min(MAX_SIGMA) } else { 0.0 }
}

/// How many pixels a blur spreads ink: three standard deviations, and two to spare for rounding.
pub(crate) fn blur_reach(sigma: f32) -> f32 {
    (3.0 * sigma).ceil() + 2.0
}

/// A change made to the pixels of a node and everything below it, after they are drawn.
///
/// ```
/// # mod viewroot { pub use viewroot_display_list as graphics; }
/// use viewroot::graphics::{EdgeTreatment, RenderEffect, irect};
///
/// let blur = RenderEffect::blur(4.0, 4.0, EdgeTreatment::Decal);
/// assert_eq!(blur.reach(), 11);
/// assert_eq!(blur.output_bounds(irect(0, 0, 40, 20)), irect(-11, -11, 51, 31));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum RenderEffect {
    /// A Gaussian blur.
    Blur {
        /// The radius along x and y, in the node's own pixels: see [`blur_sigma`].
        radius: Vector,
        /// What the blur finds past the edges of its input.
        edges: EdgeTreatment,
    },
    /// A change to each pixel's colour.
    ColorFilter(ColorFilter),
    /// One effect applied to the result of another.
    Chain {
        /// The effect that is applied second.
        outer: Arc<RenderEffect>,
        /// The effect that is applied first.
        inner: Arc<RenderEffect>,
    },
}

/// What a blur finds past the edges of its input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EdgeTreatment {
    /// The nearest edge pixel. The result has the input's size, and its edges stay sharp.
    #[default]
    Clamp,
    /// Transparency. The result fades out across the input's edges, and is larger than the input.
    Decal,
}

impl RenderEffect {
    /// A Gaussian blur, with a radius in pixels for each axis. One that is negative or NaN is 0.
    pub fn blur(radius_x: f32, radius_y: f32, edges: EdgeTreatment) -> Self {
        Self::Blur { radius: Vector::new(radius_x.max(0.0), radius_y.max(0.0)), edges }
    }

    /// An effect that passes each pixel through `filter`.
    pub fn color_filter(filter: ColorFilter) -> Self {
        Self::ColorFilter(filter)
    }

    /// An effect that applies `inner`, and then `outer` to the result.
    pub fn chain(outer: impl Into<Arc<Self>>, inner: impl Into<Arc<Self>>) -> Self {
        Self::Chain { outer: outer.into(), inner: inner.into() }
    }

    /// How many pixels away, along either axis, a change to one pixel of the input can show.
    pub fn reach(&self) -> i32 {
        match self {
            Self::Blur { radius, .. } => {
                let sigma = blur_sigma(radius.x).max(blur_sigma(radius.y));
                blur_reach(sigma) as i32
            }
            Self::ColorFilter(_) => 0,
            Self::Chain { outer, inner } => outer.reach().saturating_add(inner.reach()),
        }
    }

    /// The pixels that the result covers, when the input covers `input`. Only a blur with
    /// [`EdgeTreatment::Decal`] grows them, and an empty input stays empty.
    pub fn output_bounds(&self, input: IRect) -> IRect {
        match self {
            Self::Blur { edges: EdgeTreatment::Decal, .. } if !input.is_empty() => {
                let reach = self.reach();
                irect(
                    input.min.x.saturating_sub(reach),
                    input.min.y.saturating_sub(reach),
                    input.max.x.saturating_add(reach),
                    input.max.y.saturating_add(reach),
                )
            }
            Self::Blur { .. } | Self::ColorFilter(_) => input,
            Self::Chain { outer, inner } => outer.output_bounds(inner.output_bounds(input)),
        }
    }
}
