//! Changes to the tree.
//!
//! # Invariant
//! Each change asks for the least work that shows it: a layout if a size can change, a recording
//! if the view draws differently, and otherwise only new properties. Setting a property to the
//! value that it has asks for nothing. `tests/ui/invalidation.rs` counts the work.

mod animators;
mod appearance;
mod behaviour;
mod click;
mod geometry;
mod ghosts;
mod guests;
mod identity;
mod inherit;
mod insets;
mod nested_scroll;
mod outline;
mod popups;
mod properties;
mod requests;
mod restyle;
mod scroll;
mod semantics;
mod structure;

pub use animators::{AnimatorHandle, ValueAnimator, ViewAnimator};
pub use restyle::Settings;
pub use structure::{MAX_DEPTH, TreeError};
