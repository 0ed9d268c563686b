//! Keeps a node's indexes of its children up to date, and reports those that came, went or were
//! reordered. Rectangles here are in the node's content.

use rustc_hash::{FxBuildHasher, FxHashSet};
use viewroot_display_list::{IRect, NodeId};

use crate::sync::{ChildIndex, ChildIndexes, Leaf, Scene};

/// Notes a child's new bounds, and returns its old ones. A child that has only just arrived has
/// none, and is left for [`rebuild_indexes`].
pub(super) fn set_bounds(
    scene: &mut Scene,
    parent: NodeId,
    child: NodeId,
    bounds: IRect,
) -> Option<IRect> {
    let slot = scene.tree[child].slot;
    let ChildIndexes { children, overlay } = scene.tree[parent].indexes.as_deref_mut()?;
    for index in [children, overlay] {
        if let Some(leaf) = index.leaf(slot, child) {
            let old_bounds = leaf.bounds;
            index.set_bounds(slot, bounds);
            return Some(old_bounds);
        }
    }
    None
}

/// Packs the node's indexes again if many children have moved.
pub(super) fn repack_indexes(scene: &mut Scene, id: NodeId) {
    let Some(mut indexes) = scene.tree[id].indexes.take() else { return };
    for index in [&mut indexes.children, &mut indexes.overlay] {
        if index.repack() {
            assign_slots(scene, index);
        }
    }
    scene.tree[id].indexes = Some(indexes);
}

/// Indexes the children that the node's list now names.
pub(super) fn rebuild_indexes(scene: &mut Scene, id: NodeId, damage: &mut impl FnMut(IRect)) {
    let old_indexes = scene.tree[id].indexes.take();
    let list = scene.tree[id].state.display_list.clone();
    let (nodes, overlay): (&[NodeId], &[NodeId]) = match &list {
        Some(list) => (&list.children().nodes, &list.children().overlay),
        None => (&[], &[]),
    };
    if old_indexes.is_none() && nodes.is_empty() && overlay.is_empty() {
        return;
    }
    let mut indexes = old_indexes.unwrap_or_default();
    let mut seen = FxHashSet::with_capacity_and_hasher(nodes.len(), FxBuildHasher);
    for (index, named) in [(&mut indexes.children, nodes), (&mut indexes.overlay, overlay)] {
        let mut leaves = Vec::with_capacity(named.len());
        for &child in named {
            // A node that is named twice, or by another list too, is drawn once.
            if scene.tree.parent(child) == Some(id) && seen.insert(child) {
                let bounds = scene.tree[child].bounds_in_parent();
                leaves.push(Leaf { bounds, id: child, order: leaves.len() as u32 });
            }
        }
        diff(scene, index, &leaves, damage);
        *index = ChildIndex::new(leaves);
        assign_slots(scene, index);
    }
    if !seen.is_empty() {
        scene.tree[id].indexes = Some(indexes);
    }
}

fn assign_slots(scene: &mut Scene, index: &ChildIndex) {
    for (slot, leaf) in index.leaves().iter().enumerate() {
        scene.tree[leaf.id].slot = slot as u32;
    }
}

/// Reports the children that came, went or changed places in the order.
fn diff(scene: &Scene, old: &ChildIndex, new: &[Leaf], damage: &mut impl FnMut(IRect)) {
    let mut has_stayed = vec![false; old.leaves().len()];
    // The old leaves of those that stay, in their new order.
    let mut stayed = Vec::new();
    for leaf in new {
        let slot = scene.tree[leaf.id].slot;
        match old.leaf(slot, leaf.id) {
            Some(before) if before.bounds == leaf.bounds => {
                has_stayed[slot as usize] = true;
                stayed.push(before);
            }
            _ => damage(leaf.bounds),
        }
    }
    for (leaf, has_stayed) in old.leaves().iter().zip(has_stayed) {
        if !has_stayed {
            damage(leaf.bounds);
        }
    }

    // Where two have swapped, damaging either covers their overlap. Reading forwards finds a child
    // that was brought to the front, and reading backwards one that was sent to the back.
    let forwards = out_of_order(stayed.iter().copied(), |leaf| i64::from(leaf.order));
    let backwards = out_of_order(stayed.iter().copied().rev(), |leaf| -i64::from(leaf.order));
    let fewest = if forwards.len() <= backwards.len() { forwards } else { backwards };
    for bounds in fewest {
        damage(bounds);
    }
}

/// The bounds of each leaf that ranks below an earlier one.
fn out_of_order<'a>(
    leaves: impl Iterator<Item = &'a Leaf>,
    rank: impl Fn(&Leaf) -> i64,
) -> Vec<IRect> {
    let mut found = Vec::new();
    let mut highest = i64::MIN;
    for leaf in leaves {
        if rank(leaf) < highest {
            found.push(leaf.bounds);
        }
        highest = highest.max(rank(leaf));
    }
    found
}
