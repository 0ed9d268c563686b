//! Draws the nodes that touch the damage, in the steps that the display-list crate lays down.
//!
//! Replay only reads the tree, so several threads can draw bands of one frame at once.

mod bands;
mod cull;
mod kept;
mod layers;
mod nodes;

pub(crate) use bands::{STACK_BYTES, draw_in_bands};
pub(crate) use layers::Layers;
pub(crate) use nodes::Picture;
