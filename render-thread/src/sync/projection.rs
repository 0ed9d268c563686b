//! Finds where each projected background lands.
//!
//! Only nodes that have a background to project are looked at: usually just the one whose ripple
//! is showing. So their places are simply worked out again in every frame.

use std::collections::BTreeSet;

use smallvec::SmallVec;
use viewroot_display_list::{IRect, NodeId, Section, round_out};

use super::{edits::Edits, node::Placement, tree::Tree};
use crate::rects::RectExt;

/// A background that an ancestor draws.
#[derive(Clone, PartialEq)]
pub(crate) struct Projection {
    pub(crate) receiver: NodeId,
    /// The nodes from the receiver's child down to the background's owner.
    pub(crate) path: SmallVec<[NodeId; 4]>,
    /// In the receiver's local coordinates; empty if a node on the path is hidden.
    pub(crate) bounds: IRect,
}

#[derive(Default)]
pub(crate) struct Projections {
    /// The nodes that would project a background, given a receiver.
    sources: BTreeSet<NodeId>,
    /// Those that have one.
    landed: BTreeSet<NodeId>,
    /// By receiver, and then in drawing order.
    now: Vec<Projection>,
    before: Vec<Projection>,
}

impl Projections {
    /// Whether an ancestor draws this node's background.
    pub(crate) fn is_projected(&self, id: NodeId) -> bool {
        self.landed.contains(&id)
    }

    /// The backgrounds that land on `receiver`, in drawing order.
    #[inline]
    pub(crate) fn on(&self, receiver: NodeId) -> &[Projection] {
        on(&self.now, receiver)
    }

    /// Where backgrounds lay on `receiver` in the last frame, and where they lie now.
    pub(crate) fn damage(&self, receiver: NodeId) -> impl Iterator<Item = IRect> {
        on(&self.before, receiver)
            .iter()
            .chain(self.on(receiver))
            .map(|projection| projection.bounds)
    }

    pub(super) fn update(&mut self, tree: &mut Tree, edits: &mut Edits) {
        for edit in edits.all() {
            let node = &tree[edit.id];
            let has_background =
                || node.list().is_some_and(|list| !list.ops(Section::Background).is_empty());
            if node.properties().project_background && has_background() {
                self.sources.insert(edit.id);
            } else {
                self.sources.remove(&edit.id);
            }
        }
        std::mem::swap(&mut self.now, &mut self.before);
        self.now.clear();
        self.now.extend(self.sources.iter().filter_map(|&source| project(tree, source)));
        self.now.sort_by_key(|projection| projection.receiver);
        for shared in self.now.chunk_by_mut(|a, b| a.receiver == b.receiver) {
            shared.sort_by_cached_key(|projection| drawing_order(tree, projection));
        }

        let landed =
            self.now.iter().filter_map(|projection| projection.path.last().copied()).collect();
        for &id in self.landed.symmetric_difference(&landed) {
            edits.of(tree, id).renewed = true;
        }
        self.landed = landed;
        for Projection { receiver, path, .. } in self.before.iter().chain(&self.now) {
            let edited = |&id: &NodeId| edits.find(tree, id).is_some_and(|edit| edit.is_own());
            if path.iter().chain([receiver]).any(edited)
                || on(&self.before, *receiver) != self.on(*receiver)
            {
                edits.of(tree, *receiver).received = true;
            }
        }
    }
}

#[inline]
fn on(all: &[Projection], receiver: NodeId) -> &[Projection] {
    let rest = &all[all.partition_point(|projection| projection.receiver < receiver)..];
    &rest[..rest.partition_point(|projection| projection.receiver == receiver)]
}

fn project(tree: &Tree, source: NodeId) -> Option<Projection> {
    let mut bounds = round_out(tree[source].list()?.bounds(Section::Background)).grown(1);
    let mut path = SmallVec::new();
    for id in tree.lineage(source) {
        let (own, parent) = (tree[id].properties(), tree.parent(id)?);
        let above = tree[parent].properties();
        bounds = if own.shows() {
            own.in_parent(bounds).moved_back(above.scroll.to_vector())
        } else {
            IRect::zero()
        };
        path.insert(0, id);
        if above.projection_receiver {
            return Some(Projection { receiver: parent, path, bounds });
        }
    }
    None
}

/// For each step of the path: whether it is in the overlay, its rank by Z, and its place in the list.
fn drawing_order(tree: &Tree, projection: &Projection) -> Vec<(bool, i64, Option<usize>)> {
    let parents = [projection.receiver].into_iter().chain(projection.path.iter().copied());
    let step = |(parent, id): (NodeId, &NodeId)| {
        let children = tree[parent].list()?.children();
        let height = tree[*id].properties().height();
        let rank = i64::from(height.abs().to_bits()) * height.signum() as i64;
        let position = children.nodes.iter().chain(&children.overlay).position(|child| child == id);
        Some((position >= Some(children.nodes.len()), rank, position))
    };
    parents.zip(&projection.path).filter_map(step).collect()
}
