//! Draws the nodes that touch the damage, in the steps that the display-list crate lays down.
//!
//! Replay only reads the tree, so several threads can draw bands of one frame at once.

mod cull;
mod kept;
mod nodes;

pub(crate) use kept::{LayerDevice, LayerJob};
pub(crate) use nodes::{PreparedScene, Replay};

/// Enough for a thread to replay the deepest tree that is drawn, in an unoptimised build. Pages that
/// are never reached cost nothing.
pub(crate) const STACK_BYTES: usize = 64 << 20;
