//! Decides which pixels a frame must repaint.
//!
//! # Invariant
//! Repainting only the damage gives the same pixels as repainting the window. Too much damage costs
//! time, and too little leaves stale pixels. So whatever changes reports its real ink, both where
//! it was and where it is, and those rectangles are carried up to the root through each transform and clip.
//!
//! The pass visits only the nodes that changed and their ancestors, and brings their bounds up to
//! date on the way. `tests/render/damage.rs` checks the rectangles, and `incremental.rs` the pixels.

mod children;
mod ink;
mod occlusion;
mod ops;
mod own;
mod result;
mod scroll;
mod stack;
mod walk;

pub(crate) use occlusion::{hides_own_background, hides_own_shadow};
pub(crate) use result::Damage;
pub(crate) use walk::DamageTracker;
