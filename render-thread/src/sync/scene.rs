//! Applies a frame to the tree.

use std::{mem::replace, sync::Arc};

use viewroot_display_list::{
    DisplayList, Frame, IPoint, NodeChange, NodeId, RenderProperties, Timestamp, Waker,
};

use super::{
    animator::Animator,
    edits::{Edit, Edits},
    projection::Projections,
    read_ahead::read_ahead,
    surface_views::SurfaceViews,
    tree::Tree,
};

/// One window's nodes, and what the latest frame did to them.
pub(crate) struct Scene {
    pub(crate) tree: Tree,
    pub(crate) edits: Edits,
    pub(crate) animator: Animator,
    pub(crate) projections: Projections,
    surface_views: SurfaceViews,
}

impl Scene {
    /// An empty scene. `waker` is called when a surface that it draws is given an image.
    pub(crate) fn new(waker: Waker) -> Self {
        Self {
            tree: Tree::default(),
            edits: Edits::default(),
            animator: Animator::default(),
            projections: Projections::default(),
            surface_views: SurfaceViews::new(waker),
        }
    }

    /// Applies the UI thread's changes, if there are any, and moves animations on to `time`.
    pub(crate) fn sync(&mut self, frame: Option<Frame>, time: Timestamp) {
        self.edits.reset(&mut self.tree);
        if let Some(frame) = frame {
            read_ahead(&self.tree, &frame.changes);
            self.set_root(frame.root);
            for (id, change) in frame.changes {
                self.apply(id, change);
            }
            self.update_parents();
        }
        for (id, list) in self.surface_views.latch() {
            self.set_list(id, Some(list));
        }
        self.animator.advance(&mut self.tree, &mut self.edits, time);
        self.projections.update(&mut self.tree, &mut self.edits);
        self.edits.link(&mut self.tree);
    }

    /// From when an animation or a surface will need frames. `damaged` says whether the last frame
    /// changed a pixel.
    pub(crate) fn next_animation_time(&self, damaged: bool) -> Option<Timestamp> {
        if self.surface_views.has_new_image() {
            Some(self.animator.time)
        } else {
            self.animator.next_time(damaged)
        }
    }

    /// The offset of each node with a scroll animation.
    pub(crate) fn animated_scrolls(&self) -> Vec<(NodeId, IPoint)> {
        self.animator.scrolls(&self.tree)
    }

    fn set_root(&mut self, root: Option<NodeId>) {
        let old_root = replace(&mut self.tree.root, root);
        if old_root == root {
            return;
        }
        for id in [old_root, root].into_iter().flatten() {
            self.edit(id).is_fully_damaged = true;
            if let Some(parent) = self.tree[id].parent {
                self.edit(parent).children_changed = true;
            }
        }
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of change must be applied too")]
    fn apply(&mut self, id: NodeId, change: NodeChange) {
        match change {
            NodeChange::Properties(properties) => self.set_properties(id, properties),
            NodeChange::DisplayList(list) => {
                let list = self.surface_views.watch(id, list);
                self.set_list(id, Some(list));
            }
            NodeChange::Animations(animations) => {
                self.tree[id].state.animations = animations;
                self.animator.watch_properties(id);
            }
            // Its place in its parent stays, since the parent's list may go on naming the id.
            NodeChange::Remove => {
                self.set_properties(id, RenderProperties::default());
                self.set_list(id, None);
                self.surface_views.forget(id);
                self.tree[id].state.animations = Box::default();
                self.edit(id).is_fully_damaged = true;
            }
            _ => {}
        }
    }

    fn set_properties(&mut self, id: NodeId, properties: RenderProperties) {
        let old = replace(&mut self.tree[id].state.properties, properties);
        self.edit(id).old_properties.get_or_insert(old);
    }

    fn set_list(&mut self, id: NodeId, list: Option<Arc<DisplayList>>) {
        let animates_until = list.as_ref().and_then(|list| list.animates_until());
        self.animator.watch_drawings(id, animates_until);
        let old = replace(&mut self.tree[id].state.display_list, list);
        self.edit(id).old_list.get_or_insert(old);
    }

    /// Points each child of a new list at its parent. This waits until every change is in, because
    /// on the way a node can be named by two lists or by none.
    fn update_parents(&mut self) {
        for index in 0..self.edits.all().len() {
            let edit = &self.edits.all()[index];
            let Some(old_list) = &edit.old_list else { continue };
            let new_list = &self.tree[edit.id].state.display_list;
            if edit.is_fully_damaged || child_ids(old_list) != child_ids(new_list) {
                self.replace_children(edit.id, old_list.clone(), new_list.clone());
            }
        }
    }

    fn replace_children(
        &mut self,
        parent: NodeId,
        old_list: Option<Arc<DisplayList>>,
        new_list: Option<Arc<DisplayList>>,
    ) {
        self.edit(parent).children_changed = true;
        for &child in child_ids(&old_list).into_iter().flatten() {
            // Another list may have taken it already.
            if self.tree[child].parent == Some(parent) {
                self.tree[child].parent = None;
            }
        }
        for &child in child_ids(&new_list).into_iter().flatten() {
            if let Some(former_parent) = self.tree[child].parent.replace(parent) {
                self.edit(former_parent).children_changed = true;
            }
        }
    }

    /// This frame's record of what happened to a node.
    fn edit(&mut self, id: NodeId) -> &mut Edit {
        self.edits.get_or_add(&mut self.tree, id)
    }
}

/// The children and the overlay nodes that a list names.
fn child_ids(list: &Option<Arc<DisplayList>>) -> [&[NodeId]; 2] {
    match list {
        Some(list) => [&list.children().nodes, &list.children().overlay],
        None => [&[], &[]],
    }
}
