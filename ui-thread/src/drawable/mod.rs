//! Things that can be drawn at any size: backgrounds, icons and dividers.
//!
//! Android's drawables are mutable, and call their owner back when they change. Here a
//! [`Drawable`] is an immutable value. Its owner lends it bounds and a state each time it is drawn,
//! and changes it by setting another, which invalidates the owner. One drawable can therefore serve
//! any number of views, at any density.

mod handle;
mod traits;

pub use handle::Drawable;
pub use traits::{Draw, DrawableCx, Press};
