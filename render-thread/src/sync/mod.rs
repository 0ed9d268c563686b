//! The render thread's copy of the tree, and how a frame's changes enter it.
//!
//! Nothing here looks at pixels. It applies each change, keeps what the change replaced, and marks
//! the way from the root to it, so that the damage pass visits those nodes and no others.

mod animator;
mod child_index;
mod edits;
mod geometry;
mod node;
mod projection;
mod read_ahead;
mod scene;
mod surface_views;
mod tree;

pub(crate) use child_index::{ChildIndex, Leaf};
pub(crate) use edits::Edit;
pub(crate) use geometry::{NodeGeometry, fades_need_layer};
pub(crate) use node::{ChildIndexes, Node};
pub(crate) use scene::Scene;
pub(crate) use tree::MAX_DEPTH;
