//! What this frame changed, linked into a tree of its own.

use std::sync::Arc;

use viewroot_display_list::{DisplayList, NodeId, RenderProperties};

use super::tree::Tree;

/// More room than this, left from a large frame, is given back.
const KEPT_CAPACITY: usize = 1024;

/// What happened to one node. An edit with nothing set is on the way to one that has.
pub(crate) struct Edit {
    pub(crate) id: NodeId,
    /// The properties that were last drawn, if they have been replaced.
    pub(crate) old_properties: Option<RenderProperties>,
    /// The same for the list, which a new node did not have.
    pub(crate) old_list: Option<Option<Arc<DisplayList>>>,
    /// Nothing about the node's old pixels can be relied on.
    pub(crate) is_fully_damaged: bool,
    /// Its children are not the same nodes in the same order.
    pub(crate) children_changed: bool,
    /// Time has moved its animated drawings on.
    pub(crate) drawings_advanced: bool,
    /// Backgrounds that are projected on it have changed.
    pub(crate) projections_changed: bool,
    pub(crate) first_child: Option<u32>,
    pub(crate) next_sibling: Option<u32>,
    /// Whether the damage pass has been here.
    pub(crate) visited: bool,
}

impl Edit {
    fn new(id: NodeId) -> Self {
        Self {
            id,
            old_properties: None,
            old_list: None,
            is_fully_damaged: false,
            children_changed: false,
            drawings_advanced: false,
            projections_changed: false,
            first_child: None,
            next_sibling: None,
            visited: false,
        }
    }

    /// Whether none of the node's last pixels can be kept: it is new, or is damaged as a whole.
    pub(crate) fn replaces_node(&self) -> bool {
        let had_no_list = matches!(self.old_list, Some(None));
        self.is_fully_damaged || had_no_list
    }

    /// Whether the node itself has changed, and not only something below it.
    pub(crate) fn changes_node_itself(&self) -> bool {
        self.old_properties.is_some()
            || self.old_list.is_some()
            || self.is_fully_damaged
            || self.drawings_advanced
    }
}

#[derive(Default)]
pub(crate) struct Edits {
    all: Vec<Edit>,
    /// The first of the edits with no parent: the root's, and those of detached subtrees.
    first_parentless: Option<u32>,
}

impl Edits {
    pub(super) fn all(&self) -> &[Edit] {
        &self.all
    }

    pub(super) fn find(&self, tree: &Tree, id: NodeId) -> Option<&Edit> {
        self.all.get(tree[id].edit as usize).filter(|edit| edit.id == id)
    }

    /// The node's edit, made if need be.
    pub(super) fn get_or_add(&mut self, tree: &mut Tree, id: NodeId) -> &mut Edit {
        if self.find(tree, id).is_none() {
            tree[id].edit = self.all.len() as u32;
            self.all.push(Edit::new(id));
        }
        &mut self.all[tree[id].edit as usize]
    }

    /// Links each edit under one for its parent. Those that this adds are reached in their turn.
    pub(super) fn link(&mut self, tree: &mut Tree) {
        let mut index = 0;
        while let Some(edit) = self.all.get(index) {
            let first_sibling = match tree.parent(edit.id) {
                Some(parent) => &mut self.get_or_add(tree, parent).first_child,
                None => &mut self.first_parentless,
            };
            let former_first = first_sibling.replace(index as u32);
            self.all[index].next_sibling = former_first;
            index += 1;
        }
    }

    pub(crate) fn first_parentless(&self) -> Option<u32> {
        self.first_parentless
    }

    /// Hands an edit to the damage pass.
    pub(crate) fn take(&mut self, index: u32) -> Edit {
        let edit = &mut self.all[index as usize];
        std::mem::replace(edit, Edit { visited: true, ..Edit::new(edit.id) })
    }

    /// Starts a new frame. A node that the damage pass could not reach, in a cycle or past the depth
    /// limit, stays on the list until it can.
    pub(super) fn reset(&mut self, tree: &mut Tree) {
        self.first_parentless = None;
        for (index, edit) in self.all.iter_mut().enumerate() {
            *edit = Edit { is_fully_damaged: true, children_changed: true, ..Edit::new(edit.id) };
            tree[edit.id].edit = index as u32;
        }
    }

    /// Forgets the edits that the damage pass has dealt with.
    pub(crate) fn trim(&mut self) {
        self.all.retain(|edit| !edit.visited);
        if self.all.capacity() > KEPT_CAPACITY {
            self.all.shrink_to(KEPT_CAPACITY);
        }
    }
}
