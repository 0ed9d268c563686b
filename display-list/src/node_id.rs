//! The name of a node.

use std::fmt;

/// Names a node within one window.
///
/// Ids are small and dense, so they can index a vector. An id is used again only after
/// [`NodeChange::Remove`](crate::NodeChange::Remove).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    /// The id with this index.
    pub const fn new(index: u32) -> Self {
        Self(index)
    }

    /// The id as an index into a vector of nodes.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "node {}", self.0)
    }
}
