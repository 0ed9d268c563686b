//! Walks down the edits, and carries their damage back up.

use viewroot_display_list::{IRect, NodeId, RenderProperties};

use super::{
    children, ink, occlusion, own,
    result::Damage,
    scroll::{self, Scrolled},
    stack::DamageStack,
};
use crate::{
    prepare::layers::Layers,
    rects::{RectExt, UNBOUNDED},
    sync::{Edit, MAX_DEPTH, NodeGeometry, Scene},
};

/// What the damage pass keeps from frame to frame.
#[derive(Default)]
pub(crate) struct DamageTracker {
    stack: DamageStack,
    /// The nodes that scrolled, and whose pixels might be moved instead of painted.
    scrolled: Vec<Scrolled>,
    /// Where in the window the root was last drawn.
    root_bounds: IRect,
}

impl DamageTracker {
    /// Turns the scene's edits into damage to the window and to its layers.
    pub(crate) fn run(&mut self, scene: &mut Scene, layers: &mut Layers, damage: &mut Damage) {
        let mut is_root_displaced = false;
        let mut next = scene.edits.first_parentless();
        while let Some(index) = next {
            let edit = scene.edits.take(index);
            next = edit.next_sibling;
            is_root_displaced |= self.visit_subtree(&edit, scene, layers, damage);
        }
        scene.edits.trim();
        self.stack.shrink();

        let root_bounds = match scene.tree.root {
            Some(root) => scene.tree[root].bounds_in_parent(),
            None => IRect::zero(),
        };
        if is_root_displaced || scene.tree.root.is_none() {
            damage.add(self.root_bounds);
            damage.add(root_bounds);
        }
        self.root_bounds = root_bounds;

        scroll::add_damage(scene, &self.scrolled, damage);
        self.scrolled.clear();
    }

    /// Visits the root's tree or a detached one, whose bounds are kept up to date but whose damage
    /// reaches no window. Returns whether the root was displaced.
    fn visit_subtree(
        &mut self,
        edit: &Edit,
        scene: &mut Scene,
        layers: &mut Layers,
        damage: &mut Damage,
    ) -> bool {
        let is_root = scene.tree.root == Some(edit.id);
        let can_shift = is_root && damage.can_shift;
        let mapping = if can_shift { PixelMapping::Shiftable } else { PixelMapping::Translated };
        let mark = self.stack.mark();
        let mut walk = Walk {
            scene,
            layers,
            stack: &mut self.stack,
            scrolled: &mut self.scrolled,
            window: damage.window,
        };
        let is_displaced = walk.visit(edit, 0, mapping);
        if is_root {
            for &rect in self.stack.since(mark) {
                damage.add(rect);
            }
        }
        self.stack.discard_since(mark);
        is_root && is_displaced
    }
}

/// How a node's pixels map to the window's, from the simplest way on. It is never simpler for a node
/// than for its parent.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum PixelMapping {
    /// Straight onto the surface, just where they were before, so a scroll can move them there.
    Shiftable,
    /// Pixel for pixel.
    Translated,
    /// Scaled or turned.
    Transformed,
}

impl PixelMapping {
    fn of(properties: &RenderProperties, is_displaced: bool) -> Self {
        if properties.integer_origin().is_none() {
            return Self::Transformed;
        }
        let is_plain =
            properties.visible && properties.alpha >= 1.0 && !properties.asks_for_layer();
        if is_plain && !is_displaced { Self::Shiftable } else { Self::Translated }
    }
}

struct Walk<'a> {
    scene: &'a mut Scene,
    layers: &'a mut Layers,
    stack: &'a mut DamageStack,
    scrolled: &'a mut Vec<Scrolled>,
    window: IRect,
}

impl Walk<'_> {
    /// Brings a node's bounds up to date, and returns whether it was *displaced*: whether it lands
    /// elsewhere or blends differently as a whole. If so, its parent damages its old bounds and its
    /// new. If not, its damage is left on the stack, in its parent's content.
    fn visit(&mut self, edit: &Edit, depth: usize, parent_mapping: PixelMapping) -> bool {
        let mark = self.stack.mark();
        let properties = self.scene.tree[edit.id].properties();
        let is_displaced = own::is_displaced(edit, properties);
        let mapping = parent_mapping.max(PixelMapping::of(properties, is_displaced));

        self.visit_children(edit, depth, mapping);
        let old_and_new_ink = self.update_bounds(edit.id);
        self.add_own_damage(edit, old_and_new_ink, mapping);

        let node = &self.scene.tree[edit.id];
        self.layers.update(edit.id, node, self.stack.since(mark), self.window);

        let properties = node.properties();
        if is_displaced || !properties.shows() {
            self.stack.discard_since(mark);
        } else {
            self.stack.map_since(mark, |rect| {
                let shown = ink::through_layer(properties, rect).intersect(old_and_new_ink);
                properties.map_to_parent(shown)
            });
            self.stack.compact_since(mark);
        }
        is_displaced
    }

    /// Leaves the children's damage on the stack, in local coordinates.
    fn visit_children(&mut self, edit: &Edit, depth: usize, mapping: PixelMapping) {
        let mark = self.stack.mark();
        let had_overlay_nodes = self.scene.tree[edit.id].has_overlay_nodes();

        let mut next = if depth < MAX_DEPTH { edit.first_child } else { None };
        while let Some(index) = next {
            let child = self.scene.edits.take(index);
            next = child.next_sibling;
            let is_displaced = self.visit(&child, depth + 1, mapping);
            let new_bounds = self.scene.tree[child.id].bounds_in_parent();
            let old_bounds = children::set_bounds(self.scene, edit.id, child.id, new_bounds);
            if is_displaced && let Some(old_bounds) = old_bounds {
                self.stack.push_move(old_bounds, new_bounds);
            }
        }
        if edit.children_changed {
            children::rebuild_indexes(self.scene, edit.id, &mut |rect| self.stack.push(rect));
        } else {
            children::repack_indexes(self.scene, edit.id);
        }

        // The clip on the children does not apply to overlay nodes.
        let node = &self.scene.tree[edit.id];
        let is_unclipped = had_overlay_nodes || node.has_overlay_nodes();
        let clip = if is_unclipped { UNBOUNDED } else { node.children_clip() };
        let scroll = node.properties().scroll.to_vector();
        self.stack.map_since(mark, |rect| rect.moved_back(scroll).intersect(clip));
    }

    /// Works out the node's ink and opaque bounds again. Returns what holds its old ink and its new,
    /// and damages all of that if the node's layer changes with it.
    #[inline]
    fn update_bounds(&mut self, id: NodeId) -> IRect {
        let ink = ink::ink_bounds(self.scene, id);
        let opaque = occlusion::opaque_bounds(self.scene, id);
        let node = &mut self.scene.tree[id];
        let old_and_new_ink = node.ink.union(&ink);
        // A group's layer is as large as its ink, and a GPU rounds edges differently in another layer.
        if node.ink != ink && node.properties().needs_alpha_group() {
            self.stack.push(old_and_new_ink);
        }
        node.ink = ink;
        node.opaque = opaque;
        old_and_new_ink
    }

    /// Pushes the damage of the node's own changes, in local coordinates.
    fn add_own_damage(&mut self, edit: &Edit, old_and_new_ink: IRect, mapping: PixelMapping) {
        let node = &self.scene.tree[edit.id];
        let mut add_damage = |rect: IRect| self.stack.push(rect);

        // Moving one side of a turned clip rounds its other sides differently.
        let turned_clip_changed =
            mapping == PixelMapping::Transformed && own::clip_changed(edit, node);
        if edit.replaces_node() || turned_clip_changed {
            add_damage(UNBOUNDED);
            return;
        }
        if edit.old_list.is_some() || edit.drawings_advanced {
            own::list_damage(edit, node, self.scene.animator.previous, &mut add_damage);
        }
        if edit.projections_changed {
            for rect in self.scene.projections.damage(edit.id) {
                add_damage(rect);
            }
        }

        let Some(old) = &edit.old_properties else { return };
        own::property_damage(old, node.properties(), &mut add_damage);
        if old.scroll == node.properties().scroll {
            return;
        }
        if mapping == PixelMapping::Shiftable {
            self.scrolled.push(Scrolled { id: edit.id, from: old.scroll, old_and_new_ink });
        } else {
            add_damage(UNBOUNDED);
        }
    }
}
