//! Moves animations on, and knows when they will next need a frame.

use std::collections::{BTreeMap, BTreeSet};

use viewroot_display_list::{AnimatedProperty, Animation, IPoint, NodeId, Timestamp};

use super::{edits::Edits, tree::Tree};

#[derive(Default)]
pub(crate) struct Motion {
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

impl Motion {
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
        self.previous = std::mem::replace(&mut self.time, time);
        self.animated.retain(|&id| !tree[id].state.animations.is_empty());
        self.next_change = None;
        for &id in &self.animated {
            let before = tree[id].properties().clone();
            let running = tree[id].state.animate(time);
            if before != *tree[id].properties() {
                edits.of(tree, id).old_properties.get_or_insert(before);
            }
            if running && is_in_view(tree, id) {
                let pending =
                    tree[id].state.animations.iter().filter(|animation| time < animation.end());
                self.next_change =
                    pending.map(|animation| animation.start).chain(self.next_change).min();
            }
        }
        self.drawings.retain(|&id, &mut until| {
            if self.previous < time.min(until) {
                edits.of(tree, id).ticked = true;
            }
            time < until
        });
    }

    /// From when frames will be needed. A moving drawing damages its bounds at every step, so if
    /// time passed and nothing was `damaged`, none is in view.
    pub(super) fn next(&self, damaged: bool) -> Option<Timestamp> {
        let drawing = !self.drawings.is_empty() && (damaged || self.previous == self.time);
        if drawing { Some(self.time) } else { self.next_change }
    }

    pub(super) fn scrolls(&self, tree: &Tree) -> Vec<(NodeId, IPoint)> {
        let is_scroll =
            |animation: &Animation| matches!(animation.property, AnimatedProperty::Scroll(_));
        let scrolling =
            self.animated.iter().filter(|&&id| tree[id].state.animations.iter().any(is_scroll));
        scrolling.map(|&id| (id, tree[id].properties().scroll)).collect()
    }
}

/// Whether the node hangs from the root, with nothing hidden on the way.
fn is_in_view(tree: &Tree, id: NodeId) -> bool {
    tree.lineage(id).take_while(|&id| tree[id].properties().visible).any(|id| Some(id) == tree.root)
}
