//! Moves animations on, and knows when they will next need a frame.

use std::collections::{BTreeMap, BTreeSet};

use viewroot_display_list::{AnimatedProperty, Animation, IPoint, NodeId, Timestamp};

use super::{edits::Edits, tree::Tree};

#[derive(Default)]
pub(crate) struct Animator {
    /// The time of this frame, and of the one before.
    pub(crate) time: Timestamp,
    pub(crate) previous: Timestamp,
    /// The nodes with property animations.
    animated: BTreeSet<NodeId>,
    /// The nodes whose lists have animated drawings, and when those come to rest.
    drawings: BTreeMap<NodeId, Timestamp>,
    /// From when a property of a node that shows will move.
    next_change: Option<Timestamp>,
}

impl Animator {
    /// Notes a node that has been given animations.
    pub(super) fn watch_properties(&mut self, id: NodeId) {
        self.animated.insert(id);
    }

    /// Notes when the drawings of a node's new list come to rest, if it has any.
    pub(super) fn watch_drawings(&mut self, id: NodeId, until: Option<Timestamp>) {
        match until {
            Some(until) => self.drawings.insert(id, until),
            None => self.drawings.remove(&id),
        };
    }

    pub(super) fn advance(&mut self, tree: &mut Tree, edits: &mut Edits, time: Timestamp) {
        self.previous = self.time;
        self.time = time;
        self.advance_properties(tree, edits);
        self.advance_drawings(tree, edits);
    }

    fn advance_properties(&mut self, tree: &mut Tree, edits: &mut Edits) {
        self.animated.retain(|&id| !tree[id].state.animations.is_empty());
        self.next_change = None;
        for &id in &self.animated {
            let before = tree[id].properties().clone();
            let is_running = tree[id].state.animate(self.time);
            if before != *tree[id].properties() {
                edits.get_or_add(tree, id).old_properties.get_or_insert(before);
            }
            if !is_running || !is_in_view(tree, id) {
                continue;
            }
            for animation in &tree[id].state.animations {
                let is_sooner = self.next_change.is_none_or(|next| animation.start < next);
                if self.time < animation.end() && is_sooner {
                    self.next_change = Some(animation.start);
                }
            }
        }
    }

    fn advance_drawings(&mut self, tree: &mut Tree, edits: &mut Edits) {
        let time = self.time;
        self.drawings.retain(|&id, &mut until| {
            if self.previous < time.min(until) {
                edits.get_or_add(tree, id).drawings_advanced = true;
            }
            time < until
        });
    }

    /// From when frames will be needed. A moving drawing damages its bounds at every step, so if
    /// time passed and nothing was `damaged`, none is in view.
    pub(super) fn next_time(&self, damaged: bool) -> Option<Timestamp> {
        let may_be_in_view = damaged || self.previous == self.time;
        if may_be_in_view && !self.drawings.is_empty() { Some(self.time) } else { self.next_change }
    }

    pub(super) fn scrolls(&self, tree: &Tree) -> Vec<(NodeId, IPoint)> {
        let is_scroll =
            |animation: &Animation| matches!(animation.property, AnimatedProperty::Scroll(_));
        let mut scrolls = Vec::new();
        for &id in &self.animated {
            if tree[id].state.animations.iter().any(is_scroll) {
                scrolls.push((id, tree[id].properties().scroll));
            }
        }
        scrolls
    }
}

/// Whether the node is under the root, with nothing hidden on the way.
fn is_in_view(tree: &Tree, id: NodeId) -> bool {
    for id in tree.self_and_ancestors(id) {
        if !tree[id].properties().visible {
            return false;
        }
        if tree.root == Some(id) {
            return true;
        }
    }
    false
}
