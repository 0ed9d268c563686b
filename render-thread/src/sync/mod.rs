//! The render thread's copy of the tree, and how a frame's changes enter it.
//!
//! Nothing here looks at pixels. It applies each change, keeps what the change replaced, and marks
//! the way from the root to it, so that the damage pass visits those nodes and no others.

mod child_index;
mod edits;
mod motion;
mod node;
mod projection;
mod scene;
mod surfaces;
mod tree;

pub(crate) use child_index::{ChildIndex, Leaf};
pub(crate) use edits::Edit;
pub(crate) use node::{Family, Node, Placement, layered_fades};
pub(crate) use scene::Scene;
pub(crate) use tree::MAX_DEPTH;
