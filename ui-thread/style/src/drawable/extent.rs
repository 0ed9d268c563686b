//! A length that may be relative to a drawable's bounds.

use super::DrawableCx;
use crate::values::Dimension;

/// A length that is either fixed or a share of something else.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// A length that depends on nothing else.
    Fixed(Dimension),
    /// A fraction of another length, where 1 is the whole.
    Fraction(f32),
}

impl Extent {
    pub(super) fn of(self, cx: &DrawableCx, whole: f32) -> f32 {
        match self {
            Self::Fixed(length) => cx.context.px_exact(length),
            Self::Fraction(fraction) => fraction * whole,
        }
    }
}

impl From<Dimension> for Extent {
    fn from(length: Dimension) -> Self {
        Self::Fixed(length)
    }
}
