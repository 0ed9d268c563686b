//! Nodes by id.

use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;
use viewroot_display_list::NodeId;

use super::node::Node;

/// Nodes further than this below the root are not drawn. Views may nest 256 deep.
pub(crate) const MAX_DEPTH: usize = 1024;
const PAGE: usize = 64;
/// Ids are meant to be dense. A stray one past these pages must not cost a table that reaches it.
const MAX_PAGES: usize = 1 << 16;

/// Nodes are kept in pages, so that growing neither copies them nor leaves half the memory spare.
/// An id that no change has named reads as a node that draws nothing.
#[derive(Default)]
pub(crate) struct Tree {
    pages: Vec<Option<Box<[Node; PAGE]>>>,
    sparse: FxHashMap<NodeId, Node>,
    empty: Node,
    pub(crate) root: Option<NodeId>,
}

impl Tree {
    /// The node above `id`. The root has none, whatever names it, so no cycle hangs from the root.
    #[inline]
    pub(crate) fn parent(&self, id: NodeId) -> Option<NodeId> {
        if self.root == Some(id) { None } else { self[id].parent }
    }

    /// `id` and the nodes above it, nearest first.
    pub(crate) fn self_and_ancestors(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |&id| self.parent(id)).take(MAX_DEPTH)
    }
}

impl Index<NodeId> for Tree {
    type Output = Node;

    #[inline]
    fn index(&self, id: NodeId) -> &Node {
        match self.pages.get(id.index() / PAGE) {
            Some(Some(page)) => &page[id.index() % PAGE],
            _ => self.sparse.get(&id).unwrap_or(&self.empty),
        }
    }
}

impl IndexMut<NodeId> for Tree {
    #[inline]
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        let page = id.index() / PAGE;
        if page >= self.pages.len() {
            if page >= MAX_PAGES {
                return self.sparse.entry(id).or_default();
            }
            self.pages.resize_with(page + 1, || None);
        }
        let nodes = self.pages[page].get_or_insert_with(empty_page);
        &mut nodes[id.index() % PAGE]
    }
}

#[cold]
fn empty_page() -> Box<[Node; PAGE]> {
    Box::new(std::array::from_fn(|_| Node::default()))
}
