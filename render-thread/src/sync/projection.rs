//! Finds where each projected background lands.
//!
//! Only nodes that have a background to project are looked at: usually just the one whose ripple
//! is showing. So their places are simply worked out again in every frame.

use std::collections::BTreeSet;

use smallvec::SmallVec;
use viewroot_display_list::{IRect, NodeId, Section, round_out};

use super::{
    edits::{Edit, Edits},
    geometry::NodeGeometry,
    tree::Tree,
};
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
    projected: BTreeSet<NodeId>,
    /// By receiver, and then in drawing order.
    now: Vec<Projection>,
    before: Vec<Projection>,
}

impl Projections {
    /// Whether an ancestor draws this node's background.
    pub(crate) fn is_projected(&self, id: NodeId) -> bool {
        self.projected.contains(&id)
    }

    /// The backgrounds that land on `receiver`, in drawing order.
    #[inline]
    pub(crate) fn on(&self, receiver: NodeId) -> &[Projection] {
        on_receiver(&self.now, receiver)
    }

    /// Where backgrounds lay on `receiver` in the last frame, and where they lie now.
    pub(crate) fn damage(&self, receiver: NodeId) -> impl Iterator<Item = IRect> {
        let before = on_receiver(&self.before, receiver);
        before.iter().chain(self.on(receiver)).map(|projection| projection.bounds)
    }

    pub(super) fn update(&mut self, tree: &mut Tree, edits: &mut Edits) {
        self.update_sources(tree, edits);
        self.project_sources(tree);
        self.mark_owners(tree, edits);
        self.mark_receivers(tree, edits);
    }

    fn update_sources(&mut self, tree: &Tree, edits: &Edits) {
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
    }

    fn project_sources(&mut self, tree: &Tree) {
        std::mem::swap(&mut self.now, &mut self.before);
        self.now.clear();
        self.now.extend(self.sources.iter().filter_map(|&source| project(tree, source)));
        self.now.sort_by_key(|projection| projection.receiver);
        for shared in self.now.chunk_by_mut(|a, b| a.receiver == b.receiver) {
            shared.sort_by_cached_key(|projection| drawing_order(tree, projection));
        }
    }

    /// Damages each node that has begun or ceased to draw its own background.
    fn mark_owners(&mut self, tree: &mut Tree, edits: &mut Edits) {
        let projected =
            self.now.iter().filter_map(|projection| projection.path.last().copied()).collect();
        for &id in self.projected.symmetric_difference(&projected) {
            edits.get_or_add(tree, id).is_fully_damaged = true;
        }
        self.projected = projected;
    }

    /// Notes each receiver on which a background has come, gone, moved or changed.
    fn mark_receivers(&self, tree: &mut Tree, edits: &mut Edits) {
        for Projection { receiver, path, .. } in self.before.iter().chain(&self.now) {
            let is_edited =
                |&id: &NodeId| edits.find(tree, id).is_some_and(Edit::changes_node_itself);
            let path_is_edited = is_edited(receiver) || path.iter().any(is_edited);
            if path_is_edited || on_receiver(&self.before, *receiver) != self.on(*receiver) {
                edits.get_or_add(tree, *receiver).projections_changed = true;
            }
        }
    }
}

#[inline]
fn on_receiver(all: &[Projection], receiver: NodeId) -> &[Projection] {
    let start = all.partition_point(|projection| projection.receiver < receiver);
    let end = all.partition_point(|projection| projection.receiver <= receiver);
    &all[start..end]
}

fn project(tree: &Tree, source: NodeId) -> Option<Projection> {
    let background = tree[source].list()?.bounds(Section::Background);
    let mut bounds = round_out(background).grown(1);
    let mut path = SmallVec::new();
    for id in tree.self_and_ancestors(source) {
        let parent = tree.parent(id)?;
        let own = tree[id].properties();
        let above = tree[parent].properties();
        bounds = if own.shows() {
            own.map_to_parent(bounds).moved_back(above.scroll.to_vector())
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

/// When a node is drawn among its siblings. The fields compare in order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SiblingOrder {
    is_in_overlay: bool,
    /// Z, as an integer that sorts as it does.
    z_rank: i64,
    position: Option<usize>,
}

/// The order of each node on the path among its siblings.
fn drawing_order(tree: &Tree, projection: &Projection) -> Vec<SiblingOrder> {
    let mut orders = Vec::new();
    let mut parent = projection.receiver;
    for &id in &projection.path {
        if let Some(list) = tree[parent].list() {
            let children = list.children();
            let position =
                children.nodes.iter().chain(&children.overlay).position(|&child| child == id);
            let z = tree[id].properties().z_order();
            orders.push(SiblingOrder {
                is_in_overlay: position >= Some(children.nodes.len()),
                z_rank: i64::from(z.abs().to_bits()) * z.signum() as i64,
                position,
            });
        }
        parent = id;
    }
    orders
}
