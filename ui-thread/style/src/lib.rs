//! How views look: units, gravity, themes and drawables. It knows nothing of views themselves.
//!
//! Programs reach all of this through the `viewroot` crate.

#![forbid(unsafe_code)]

pub mod drawable;
mod values;

pub use values::{
    Align, ColorRole, Configuration, Context, Dimension, DrawableState, Edges, Gravity,
    LayoutDirection, StateColor, StateMatch, Theme, dp, px, sp,
};

/// What viewroot's own crates share, and programs do not see. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::drawable::{
        adaptive_icon::AdaptiveIcon,
        bitmap::BitmapStyle,
        geometry::greatest_stretch,
        lazy_bitmap::{ImageSource, LazyBitmap},
    };
}
