//! Keeps a node's index of its children up to date, and reports those that came, went or were
//! reordered. Rectangles here are in the node's content.

use viewroot_display_list::{IRect, NodeId};

use crate::sync::{ChildIndex, Family, Leaf, Scene};

/// Notes a child's new footprint, and returns its old one. A child that has only just arrived has
/// none, and is left for [`regroup`].
pub(super) fn refit(
    scene: &mut Scene,
    parent: NodeId,
    child: NodeId,
    footprint: IRect,
) -> Option<IRect> {
    let slot = scene.tree[child].slot;
    let Family { children, overlay } = scene.tree[parent].family.as_deref_mut()?;
    [children, overlay].into_iter().find_map(|index| {
        let old = index.leaf(slot, child)?.bounds;
        index.set_bounds(slot, footprint);
        Some(old)
    })
}

/// Packs the node's indexes again if many children have moved.
pub(super) fn tidy(scene: &mut Scene, id: NodeId) {
    let Some(mut family) = scene.tree[id].family.take() else { return };
    for index in [&mut family.children, &mut family.overlay] {
        if index.repack() {
            assign_slots(scene, index);
        }
    }
    scene.tree[id].family = Some(family);
}

/// Indexes the children that the node's list now names.
pub(super) fn regroup(scene: &mut Scene, id: NodeId, damage: &mut impl FnMut(IRect)) {
    let old = scene.tree[id].family.take();
    let list = scene.tree[id].state.display_list.clone();
    let (nodes, overlay) = list.as_ref().map_or((&[][..], &[][..]), |list| {
        (&list.children().nodes[..], &list.children().overlay[..])
    });
    if old.is_none() && nodes.is_empty() && overlay.is_empty() {
        return;
    }
    let mut family = old.unwrap_or_default();
    let mut seen = rustc_hash::FxHashSet::with_capacity_and_hasher(nodes.len(), Default::default());
    for (index, ids) in [(&mut family.children, nodes), (&mut family.overlay, overlay)] {
        let own =
            ids.iter().filter(|&&child| scene.tree.parent(child) == Some(id) && seen.insert(child));
        let mut leaves = Vec::with_capacity(ids.len());
        leaves.extend(own.zip(0..).map(|(&id, order)| Leaf {
            bounds: scene.tree[id].footprint(),
            id,
            order,
        }));
        diff(scene, index, &leaves, damage);
        *index = ChildIndex::new(leaves);
        assign_slots(scene, index);
    }
    scene.tree[id].family = (!seen.is_empty()).then_some(family);
}

fn assign_slots(scene: &mut Scene, index: &ChildIndex) {
    index.leaves().iter().zip(0..).for_each(|(leaf, slot)| scene.tree[leaf.id].slot = slot);
}

fn diff(scene: &Scene, old: &ChildIndex, new: &[Leaf], damage: &mut impl FnMut(IRect)) {
    let mut stayed = vec![false; old.leaves().len()];
    // The old leaves of those that stay, in their new order.
    let mut survivors = Vec::new();
    for leaf in new {
        let slot = scene.tree[leaf.id].slot;
        match old.leaf(slot, leaf.id).filter(|before| before.bounds == leaf.bounds) {
            Some(before) => {
                stayed[slot as usize] = true;
                survivors.push(before);
            }
            None => damage(leaf.bounds),
        }
    }
    let gone = old.leaves().iter().zip(stayed).filter(|(_, stayed)| !stayed);
    gone.for_each(|(leaf, _)| damage(leaf.bounds));

    // Where two have swapped, damaging either covers their overlap. Reading forwards finds a child
    // that was brought to the front, and reading backwards one that was sent to the back.
    let forwards =
        || out_of_order(survivors.iter().map(|leaf| (i64::from(leaf.order), leaf.bounds)));
    let backwards =
        || out_of_order(survivors.iter().rev().map(|leaf| (-i64::from(leaf.order), leaf.bounds)));
    if forwards().count() <= backwards().count() {
        forwards().for_each(damage);
    } else {
        backwards().for_each(damage);
    }
}

/// The bounds of each item that ranks below an earlier one.
fn out_of_order(items: impl Iterator<Item = (i64, IRect)>) -> impl Iterator<Item = IRect> {
    let mut highest = i64::MIN;
    items.filter_map(move |(rank, bounds)| {
        highest = highest.max(rank);
        (rank < highest).then_some(bounds)
    })
}
