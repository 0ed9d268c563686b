//! Grows the dirty rectangle: an area of a view rises through each parent's transform and clip.

use viewroot_display_list::{EVERYWHERE, Rect, RenderProperties, Section, Timestamp, round_out};

use super::{
    DirectState,
    ink::{OwnInk, area_in_parent, bounds_by_clip},
};
use crate::{
    passes::draw::{DebugMarks, ViewPainter},
    protocol::ViewId,
    tree::{Flags, GuestPlace, ViewState},
    view::ViewTree,
};

/// As views change.
impl DirectState {
    /// Queues a view if its ink must be found again, and returns whether it must.
    pub(crate) fn offer(&mut self, view: &ViewState) -> bool {
        let must_draw = view.flags.contains(Flags::SHOWN | Flags::STALE_LIST);
        let is_due = must_draw && bounds_by_clip(&view.properties).is_none();
        if is_due {
            self.stale_inks.push(view.id);
        }
        is_due
    }

    pub(crate) fn children_changed(&mut self, id: ViewId) {
        self.changed_containers.insert(id);
    }

    /// Dirties all that a view covers, its shadow included.
    pub(crate) fn damage_in_parent(&mut self, tree: &ViewTree, id: ViewId) {
        if !tree[id].is_shown() {
            return;
        }
        let is_clipped = bounds_by_clip(&tree[id].properties).is_some();
        if is_clipped || self.moved.insert(id) {
            self.dirty_in_window(tree, id, self.ink_with_shadow(tree, id));
        }
    }

    /// Dirties all that a view and its descendants draw, but not its shadow.
    pub(crate) fn damage_contents(&mut self, tree: &ViewTree, id: ViewId) {
        if bounds_by_clip(&tree[id].properties).is_some() {
            self.damage_area(tree, id, EVERYWHERE);
        } else {
            self.damage_in_parent(tree, id);
        }
    }

    /// Dirties part of what a view draws.
    pub(crate) fn damage_area(&mut self, tree: &ViewTree, id: ViewId, area: Rect) {
        if tree[id].is_shown() {
            self.discard_layer(id);
            self.dirty_in_window(tree, id, shown_part(&tree[id].properties, area));
        }
    }

    pub(crate) fn damage_scrollbars(&mut self, tree: &ViewTree, id: ViewId) {
        let properties = &tree[id].properties;
        let Some(scrolling) = &properties.scrolling else { return };
        for bar in scrolling.bar_bounds(properties) {
            self.damage_area(tree, id, bar);
        }
    }

    /// Carries an area in a view's coordinates up to the window's.
    fn dirty_in_window(&mut self, tree: &ViewTree, mut id: ViewId, mut area: Rect) {
        while !area.is_empty() {
            let parent = tree[id].drawn_by();
            let scroll = parent.map(|parent| tree[parent].scroll()).unwrap_or_default();
            area = area_in_parent(&tree[id].properties, area, scroll);
            let Some(parent) = parent else {
                self.dirty = self.dirty.union(&round_out(area));
                return;
            };
            self.discard_layer(parent);
            area = shown_part(&tree[parent].properties, area);
            id = parent;
        }
    }
}

/// Once layout is done.
impl DirectState {
    /// Dirties what the views that changed since the last call draw now.
    pub(crate) fn damage_new_ink(
        &mut self,
        tree: &mut ViewTree,
        marks: DebugMarks,
        time: Timestamp,
    ) {
        for id in std::mem::take(&mut self.stale_inks) {
            tree[id].flags.remove(Flags::QUEUED);
            if tree[id].is_shown() {
                tree[id].flags.remove(Flags::STALE_LIST);
                let painter = ViewPainter::new(tree, marks, time);
                self.inks.insert(id, OwnInk::find(&painter, &tree[id], &Section::ALL));
            }
        }
        for id in std::mem::take(&mut self.changed_containers) {
            if tree[id].is_shown() {
                self.damage_container(&ViewPainter::new(tree, marks, time), id);
            }
        }
        for id in std::mem::take(&mut self.moved) {
            if tree[id].is_shown() {
                self.dirty_in_window(tree, id, self.ink_with_shadow(tree, id));
            }
        }
    }

    /// Dirties what a change of children has done to a container's other drawing.
    fn damage_container(&mut self, painter: &ViewPainter, id: ViewId) {
        let tree = painter.tree;
        let view = &tree[id];
        if tree.children_in_drawing_order(id) != *view.children {
            self.damage_contents(tree, id);
            return;
        }
        let sections = [Section::Content, Section::AboveChildren, Section::Overlay];
        let content = OwnInk::find(painter, view, &sections).scrolling_part(view);
        if !content.is_empty() {
            self.damage_area(tree, id, content);
        }
        // A transient view keeps its number, so it may now be behind another child.
        for guest in &view.extras.guests {
            if guest.place != GuestPlace::Overlay {
                self.damage_in_parent(tree, guest.view);
            }
        }
    }
}

/// Where a change to `area` of a view's contents shows, after its effect and its clip.
fn shown_part(properties: &RenderProperties, mut area: Rect) -> Rect {
    if let Some(effect) = &properties.effect {
        let Some(input) = area.intersection(&properties.bounds()) else { return Rect::zero() };
        let reach = effect.reach() as f32;
        area = input.round_out().inflate(reach, reach);
    }
    match bounds_by_clip(properties) {
        Some(bounds) => bounds.intersection(&area).unwrap_or_default(),
        None => area,
    }
}
