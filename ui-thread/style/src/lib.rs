//! How views look: units, gravity, themes and drawables. This crate knows nothing of views themselves.
//!
//! Programs reach all of this through the `viewroot` crate.

#![forbid(unsafe_code)]

pub mod drawable;
mod values;

pub use values::{
    Align, ColorRole, Configuration, Context, Design, Dimension, DrawableState, Edges, Gravity,
    LayoutDirection, StateColor, StateMatch, TextMetrics, Theme, dp, px, sp,
};

/// What viewroot's own crates share, and programs do not see. It may change in any release.
///
/// No widget uses any of it, and none of it gives a drawable a power that a program's own lacks:
///
/// - `LazyBitmap`, with its `ImageSource` and `BitmapStyle`, is how an image resource is decoded no
///   larger than it is shown. A program gets one from `Resources::drawable`, and its own
///   [`Draw`](drawable::Draw) can hold one: see [`has_large_image`](drawable::Draw::has_large_image).
/// - `AdaptiveIcon` is `<adaptive-icon>`, an ordinary `Draw` that only resource files ask for.
/// - `LiveColor` and `LiveDrawable` are how inflated views follow a change of configuration. Every
///   tag gets them from its attributes.
/// - `greatest_stretch` is the arithmetic of
///   [`under_transform`](drawable::DrawableCx::under_transform), which the core repeats for views.
#[doc(hidden)]
pub mod internal {
    pub use crate::drawable::{
        adaptive_icon::AdaptiveIcon,
        bitmap::BitmapStyle,
        lazy_bitmap::{ImageSource, LazyBitmap},
        live::LiveDrawable,
        stretch::greatest_stretch,
    };
    pub use crate::values::LiveColor;
}
