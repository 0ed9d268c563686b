//! Walks down the edits, and carries their damage back up.

use viewroot_display_list::{IRect, NodeId, RenderProperties};

use super::{
    children, ink, own,
    result::Damage,
    scroll::{self, Scrolled},
};
use crate::{
    prepare::Layers,
    rects::{ALL, RectExt},
    region::Region,
    sync::{Edit, MAX_DEPTH, Placement, Scene},
};

/// A node passes up at most about this many rectangles.
const MAX_RISING: usize = 64;

/// What the damage pass keeps from frame to frame.
#[derive(Default)]
pub(crate) struct Tracker {
    /// The rectangles on their way up. Each node's lie on top of those of its earlier siblings.
    rising: Vec<IRect>,
    /// The nodes that scrolled, and whose pixels might be moved instead of painted.
    scrolled: Vec<Scrolled>,
    /// The root, and its footprint in the window.
    root: Option<(NodeId, IRect)>,
}

impl Tracker {
    /// Turns the scene's edits into damage to the window and to its layers.
    pub(crate) fn run(&mut self, scene: &mut Scene, layers: &mut Layers, damage: &mut Damage) {
        let mut root_displaced = false;
        let mut next = scene.edits.first_top();
        while let Some(index) = next {
            let edit = scene.edits.take(index);
            next = edit.next_sibling;
            let is_root = scene.tree.root == Some(edit.id);
            let ground =
                if is_root && damage.can_shift { Ground::Surface } else { Ground::Upright };
            let mut walk = Walk {
                scene,
                layers,
                rising: &mut self.rising,
                scrolled: &mut self.scrolled,
                window: damage.window,
            };
            let displaced = walk.visit(&edit, 0, ground);
            root_displaced |= is_root && displaced;
            self.rising.drain(..).filter(|_| is_root).for_each(|rect| damage.add(rect));
        }
        scene.edits.trim();
        self.rising.shrink_to(16 * MAX_RISING);

        let root = scene.tree.root.map(|id| (id, scene.tree[id].footprint()));
        let old = std::mem::replace(&mut self.root, root);
        if root_displaced || root.is_none() {
            [old, root].into_iter().flatten().for_each(|(_, footprint)| damage.add(footprint));
        }
        scroll::reuse(scene, &self.scrolled, damage);
        self.scrolled.clear();
    }
}

/// How a node's pixels reach the window. A node's ground is never better than its parent's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ground {
    /// Straight onto the surface, just where they did before, so they can be moved there.
    Surface,
    /// Pixel for pixel.
    Upright,
    /// Scaled or turned.
    Transformed,
}

impl Ground {
    fn of(properties: &RenderProperties, displaced: bool) -> Self {
        let is_plain =
            properties.visible && properties.alpha >= 1.0 && !properties.asks_for_layer();
        match properties.whole_origin() {
            None => Self::Transformed,
            Some(_) if is_plain && !displaced => Self::Surface,
            Some(_) => Self::Upright,
        }
    }
}

struct Walk<'a> {
    scene: &'a mut Scene,
    layers: &'a mut Layers,
    rising: &'a mut Vec<IRect>,
    scrolled: &'a mut Vec<Scrolled>,
    window: IRect,
}

impl Walk<'_> {
    /// Brings a node's bounds up to date. Either returns true, and its parent must damage its old
    /// and new footprints, or leaves its damage on the stack, in its parent's content.
    fn visit(&mut self, edit: &Edit, depth: usize, parent: Ground) -> bool {
        let (id, mark) = (edit.id, self.rising.len());
        let properties = self.scene.tree[id].properties();
        let displaced = edit.renewed
            || matches!(edit.old_list, Some(None))
            || edit.old_properties.as_ref().is_some_and(|old| own::is_displaced(old, properties));
        let ground = parent.max(Ground::of(properties, displaced));

        self.visit_children(edit, depth, ground);
        let (ink, opaque) = (ink::ink(self.scene, id), ink::opaque(self.scene, id));
        let node = &mut self.scene.tree[id];
        node.opaque = opaque;
        let reach = std::mem::replace(&mut node.ink, ink).union(&ink);
        self.add_own_damage(edit, reach, ground);

        let node = &self.scene.tree[id];
        self.layers.update(id, node, &self.rising[mark..], self.window);
        let properties = node.properties();
        if displaced || !properties.shows() {
            self.rising.truncate(mark);
        } else {
            let shown = |rect| ink::through_layer(properties, rect).intersect(reach);
            map(self.rising, mark, |rect| properties.in_parent(shown(rect)));
            compact(self.rising, mark);
        }
        displaced
    }

    /// Leaves the children's damage on the stack, in local coordinates.
    fn visit_children(&mut self, edit: &Edit, depth: usize, ground: Ground) {
        let (id, mark) = (edit.id, self.rising.len());
        let has_overlay = |scene: &Scene| {
            scene.tree[id].family.as_ref().is_some_and(|family| !family.overlay.leaves().is_empty())
        };
        let had_overlay = has_overlay(self.scene);
        let mut next = edit.first_child.filter(|_| depth < MAX_DEPTH);
        while let Some(index) = next {
            let child = self.scene.edits.take(index);
            next = child.next_sibling;
            let displaced = self.visit(&child, depth + 1, ground);
            let footprint = self.scene.tree[child.id].footprint();
            if let Some(old) =
                children::refit(self.scene, id, child.id, footprint).filter(|_| displaced)
            {
                // A child that has moved only a little is one rectangle.
                let both = old.union(&footprint);
                if both.pixel_count() <= old.pixel_count().saturating_add(footprint.pixel_count()) {
                    self.rising.push(both);
                } else {
                    self.rising.extend([old, footprint]);
                }
            }
        }
        if edit.regrouped {
            children::regroup(self.scene, id, &mut |rect| self.rising.push(rect));
        } else {
            children::tidy(self.scene, id);
        }
        let node = &self.scene.tree[id];
        let clip = if had_overlay || has_overlay(self.scene) { ALL } else { node.children_clip() };
        let scroll = node.properties().scroll.to_vector();
        map(self.rising, mark, |rect| rect.moved_back(scroll).intersect(clip));
    }

    /// Adds the damage of the node's own changes. `reach` holds its old ink and its new.
    fn add_own_damage(&mut self, edit: &Edit, reach: IRect, ground: Ground) {
        let node = &self.scene.tree[edit.id];
        let mut damage = |rect: IRect| self.rising.push(rect);
        // Moving one side of a turned clip rounds its other sides differently.
        let reclipped = ground == Ground::Transformed && own::is_reclipped(edit, node);
        if edit.renewed || matches!(edit.old_list, Some(None)) || reclipped {
            return damage(ALL);
        }
        if edit.old_list.is_some() || edit.ticked {
            own::list_damage(edit, node, self.scene.motion.previous, &mut damage);
        }
        if edit.received {
            self.scene.projections.damage(edit.id).for_each(&mut damage);
        }
        let (Some(old), new) = (&edit.old_properties, node.properties()) else { return };
        own::property_damage(old, new, &mut damage);
        if old.scroll != new.scroll && ground == Ground::Surface {
            self.scrolled.push(Scrolled { id: edit.id, from: old.scroll, reach });
        } else if old.scroll != new.scroll {
            damage(ALL);
        }
    }
}

/// Maps the rectangles above `mark`, and drops those that come out empty.
fn map(rects: &mut Vec<IRect>, mark: usize, map: impl Fn(IRect) -> IRect) {
    let mut kept = mark;
    for index in mark..rects.len() {
        rects[kept] = map(rects[index]);
        kept += usize::from(!rects[kept].is_empty());
    }
    rects.truncate(kept);
}

fn compact(rects: &mut Vec<IRect>, mark: usize) {
    if rects.len() - mark > MAX_RISING {
        let region = Region::of(&rects[mark..]);
        rects.truncate(mark);
        rects.extend(region.rects());
    }
}
