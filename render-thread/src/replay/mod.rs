//! Draws the nodes that touch the damage, in the steps that the display-list crate lays down.
//!
//! Replay only reads the tree, so several threads can draw bands of one frame at once.
//!
//! `nodes` and `layers` import each other because the recursion goes through both: a node may be
//! drawn from its layer, and a layer is brought up to date by drawing nodes.

mod cull;
mod layers;
mod nodes;

pub(crate) use layers::{LayerDevice, LayerJob};
pub(crate) use nodes::{PreparedScene, Replay};

/// Enough for a thread to replay the deepest tree that is drawn, in an unoptimised build. Pages that
/// are never reached cost nothing.
pub(crate) const STACK_BYTES: usize = 64 << 20;
