//! Applies a frame to the tree.

use std::{mem::replace, sync::Arc};

use viewroot_display_list::{
    DisplayList, Frame, IPoint, NodeChange, NodeId, RenderProperties, Timestamp, Waker,
};

use super::{
    edits::Edits, motion::Motion, projection::Projections, surfaces::Surfaces, tree::Tree,
};

/// One window's nodes, and what the latest frame did to them.
pub(crate) struct Scene {
    pub(crate) tree: Tree,
    pub(crate) edits: Edits,
    pub(crate) motion: Motion,
    pub(crate) projections: Projections,
    surfaces: Surfaces,
}

impl Scene {
    /// An empty scene. `waker` is called when a surface that it draws is given an image.
    pub(crate) fn new(waker: Waker) -> Self {
        let (tree, edits, motion, projections) = Default::default();
        Self { tree, edits, motion, projections, surfaces: Surfaces::new(waker) }
    }

    /// Applies the UI thread's changes, if there are any, and moves animations on to `time`.
    pub(crate) fn sync(&mut self, frame: Option<Frame>, time: Timestamp) {
        self.edits.reset(&mut self.tree);
        if let Some(frame) = frame {
            self.set_root(frame.root);
            frame.changes.into_iter().for_each(|(id, change)| self.apply(id, change));
            self.reparent();
        }
        for (id, list) in self.surfaces.latch() {
            self.set_list(id, Some(list));
        }
        self.motion.advance(&mut self.tree, &mut self.edits, time);
        self.projections.update(&mut self.tree, &mut self.edits);
        self.edits.link(&mut self.tree);
    }

    /// From when an animation or a surface will need frames. `damaged` says whether the last one changed a pixel.
    pub(crate) fn next_motion(&self, damaged: bool) -> Option<Timestamp> {
        if self.surfaces.has_new_image() {
            Some(self.motion.time)
        } else {
            self.motion.next(damaged)
        }
    }

    /// The offset of each node with a scroll animation.
    pub(crate) fn animated_scrolls(&self) -> Vec<(NodeId, IPoint)> {
        self.motion.scrolls(&self.tree)
    }

    fn set_root(&mut self, root: Option<NodeId>) {
        let old = replace(&mut self.tree.root, root);
        for id in [old, root].into_iter().flatten().filter(|_| old != root) {
            self.edits.of(&mut self.tree, id).renewed = true;
            if let Some(parent) = self.tree[id].parent {
                self.edits.of(&mut self.tree, parent).regrouped = true;
            }
        }
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of change must be applied too")]
    fn apply(&mut self, id: NodeId, change: NodeChange) {
        match change {
            NodeChange::Properties(properties) => self.set_properties(id, properties),
            NodeChange::DisplayList(list) => {
                let list = self.surfaces.watch(id, list);
                self.set_list(id, Some(list));
            }
            NodeChange::Animations(animations) => {
                self.tree[id].state.animations = animations;
                self.motion.watch_properties(id);
            }
            // Its place in its parent stays, since the parent's list may go on naming the id.
            NodeChange::Remove => {
                self.set_properties(id, RenderProperties::default());
                self.set_list(id, None);
                self.surfaces.forget(id);
                self.tree[id].state.animations = Box::default();
                self.edits.of(&mut self.tree, id).renewed = true;
            }
            _ => {}
        }
    }

    fn set_properties(&mut self, id: NodeId, properties: RenderProperties) {
        let old = replace(&mut self.tree[id].state.properties, properties);
        self.edits.of(&mut self.tree, id).old_properties.get_or_insert(old);
    }

    fn set_list(&mut self, id: NodeId, list: Option<Arc<DisplayList>>) {
        self.motion.watch_drawings(id, list.as_ref().and_then(|list| list.animates_until()));
        let old = replace(&mut self.tree[id].state.display_list, list);
        self.edits.of(&mut self.tree, id).old_list.get_or_insert(old);
    }

    /// Points each child of a new list at its parent. This waits until every change is in, because
    /// on the way a node can be named by two lists or by none.
    fn reparent(&mut self) {
        for index in 0..self.edits.all().len() {
            let edit = &self.edits.all()[index];
            let (id, Some(old)) = (edit.id, &edit.old_list) else { continue };
            let new = &self.tree[id].state.display_list;
            if named(old) == named(new) && !edit.renewed {
                continue;
            }
            let (old, new) = (old.clone(), new.clone());
            self.edits.of(&mut self.tree, id).regrouped = true;
            for &child in named(&old).into_iter().flatten() {
                self.tree[child].parent.take_if(|parent| *parent == id);
            }
            for &child in named(&new).into_iter().flatten() {
                if let Some(former) = self.tree[child].parent.replace(id) {
                    self.edits.of(&mut self.tree, former).regrouped = true;
                }
            }
        }
    }
}

fn named(list: &Option<Arc<DisplayList>>) -> [&[NodeId]; 2] {
    list.as_ref().map_or([&[], &[]], |list| [&list.children().nodes, &list.children().overlay])
}
