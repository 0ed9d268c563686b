//! Notes what is out of date, in the way that the window's output needs.
//!
//! On the threaded paths that is a queue of views: invalidating one touches no ancestor, and the
//! render thread works out the pixels. On the direct path it is one dirty rectangle, which rises
//! through each parent's transform and clip. `tests/ui/invalidation.rs` checks the first, and the
//! `viewroot` crate's `tests/app/direct_damage.rs` the second.

use viewroot_display_list::{
    EVERYWHERE, IPoint, Output, Rect, RenderProperties, Section, Timestamp, round_out,
};

use super::{Drawing, ink::extent};
use crate::{
    root::ViewRoot,
    tree::{Flags, GuestPlace, ViewId},
};

impl Drawing {
    #[inline]
    pub(crate) fn is_direct(&self) -> bool {
        matches!(self.output, Output::Direct(_))
    }

    pub(crate) fn forget_layer(&mut self, id: ViewId) {
        if !self.layers.is_empty() {
            self.layers.remove(&id);
        }
    }

    pub(crate) fn set_projects(&mut self, id: ViewId, projects: bool) {
        if projects {
            self.projectors.insert(id);
        } else {
            self.projectors.remove(&id);
        }
    }
}

impl ViewRoot {
    /// Has every view drawn again, and the whole window painted from scratch.
    pub fn invalidate_all(&mut self) {
        self.drawing.layers.clear();
        for id in self.tree.ids() {
            self.queue(id, Flags::STALE_LIST | Flags::STALE_PROPERTIES);
        }
        self.repaint_all();
    }

    /// Has every pixel painted again, from the lists as they are: for a surface that lost its pixels.
    pub fn repaint_all(&mut self) {
        self.drawing.repaint_all = true;
        self.schedule_traversal();
    }

    #[inline]
    pub(crate) fn invalidate(&mut self, id: ViewId) {
        self.mark_stale(id, Flags::STALE_LIST);
    }

    pub(crate) fn invalidate_rect(&mut self, id: ViewId, dirty: Rect) {
        self.queue(id, Flags::STALE_LIST);
        self.damage_inside(id, dirty);
    }

    /// Notes that a view has gained, lost or moved a child or a guest. The caller damages that one.
    pub(crate) fn regroup(&mut self, id: ViewId, parts: Flags) {
        if !self.drawing.is_direct() || self.tree[id].has(Flags::DRAWS_CONTENT) {
            self.mark_stale(id, parts | Flags::STALE_LIST);
            return;
        }
        self.queue(id, parts | Flags::STALE_LIST);
        if self.tree[id].is_shown() {
            self.drawing.regrouped.insert(id);
            self.schedule_traversal();
        }
    }

    /// Notes which parts of a view's node are out of date.
    #[inline]
    pub(crate) fn mark_stale(&mut self, id: ViewId, parts: Flags) {
        self.queue(id, parts);
        if parts.contains(Flags::STALE_LIST) && self.drawing.is_direct() {
            self.damage_all_inside(id);
        }
    }

    /// A hidden view keeps its marks, and joins the queue when it is shown.
    #[inline]
    fn queue(&mut self, id: ViewId, parts: Flags) {
        self.semantics_changed(id);
        let view = &mut self.tree[id];
        view.flags.insert(parts);
        if view.has(Flags::QUEUED) {
            return;
        }
        let must_draw = view.is_shown() && view.has(Flags::STALE_LIST);
        let due = match self.drawing.output {
            Output::None => false,
            Output::Direct(_) => must_draw && extent(&view.properties).is_none(),
            Output::Threaded(_) => {
                let changes = Flags::STALE_PROPERTIES | Flags::STALE_ANIMATIONS;
                must_draw
                    || view.is_attached() && view.has(changes)
                    || view.flags.contains(Flags::SENT | Flags::LOST_CHILD)
            }
        };
        if due {
            view.flags.insert(Flags::QUEUED);
            self.drawing.stale.push(id);
            self.schedule_traversal();
        }
    }

    /// For a view that is about to be destroyed.
    pub(crate) fn forget_node(&mut self, id: ViewId) {
        self.drawing.forget_layer(id);
        self.drawing.set_projects(id, false);
        if !self.drawing.inks.is_empty() {
            self.drawing.inks.remove(&id);
        }
        if self.tree[id].has(Flags::SENT) {
            self.drawing.removed.push(id.node());
            self.schedule_traversal();
        }
    }

    /// On the direct path, dirties all that a view covers, its shadow included.
    #[inline]
    pub(crate) fn damage_in_parent(&mut self, id: ViewId) {
        if self.drawing.is_direct() && self.tree[id].is_shown() {
            self.damage_ink(id);
        }
    }

    fn damage_ink(&mut self, id: ViewId) {
        let is_unclipped = extent(&self.tree[id].properties).is_none();
        if !is_unclipped || self.drawing.moved.insert(id) {
            self.rise(id, self.ink_with_shadow(id));
        }
    }

    /// Dirties all that a view and its descendants draw, but not its shadow.
    pub(super) fn damage_all_inside(&mut self, id: ViewId) {
        if extent(&self.tree[id].properties).is_some() {
            self.damage_inside(id, EVERYWHERE);
        } else {
            self.damage_in_parent(id);
        }
    }

    /// On the direct path, dirties the scrollbars that a view shows now.
    pub(crate) fn damage_scrollbars(&mut self, id: ViewId) {
        let properties = &self.tree[id].properties;
        let Some(scrolling) = &properties.scrolling else { return };
        let bars: Vec<_> = scrolling.bar_bounds(properties).collect();
        for bar in bars {
            self.damage_inside(id, bar);
        }
    }

    /// Completes the dirty rectangle, with what could not be known before layout.
    pub(super) fn finish_damage(&mut self, time: Timestamp) {
        self.mark_animations_drawn();
        self.find_projections();
        self.damage_new_ink(time);
    }

    /// Dirties what the views that changed since the last call draw now.
    pub(super) fn damage_new_ink(&mut self, time: Timestamp) {
        for id in std::mem::take(&mut self.drawing.stale) {
            self.tree[id].flags.remove(Flags::QUEUED);
            if self.tree[id].is_shown() {
                self.tree[id].flags.remove(Flags::STALE_LIST);
                let ink = self.measure_ink(id, &Section::ALL, time);
                self.drawing.inks.insert(id, ink);
            }
        }
        for id in std::mem::take(&mut self.drawing.regrouped) {
            if self.tree[id].is_shown() {
                self.damage_regrouped(id, time);
            }
        }
        for id in std::mem::take(&mut self.drawing.moved) {
            if self.tree[id].is_shown() {
                self.rise(id, self.ink_with_shadow(id));
            }
        }
    }

    /// Dirties what a change of children has done to a container's other drawing.
    fn damage_regrouped(&mut self, id: ViewId, time: Timestamp) {
        if self.tree.children_in_drawing_order(id) != *self.tree[id].children {
            return self.damage_all_inside(id);
        }
        let sections = [Section::Content, Section::AboveChildren, Section::Overlay];
        let content = self.measure_ink(id, &sections, time).scrolling_part(&self.tree[id]);
        if !content.is_empty() {
            self.damage_inside(id, content);
        }
        // A transient view keeps its number, so it may now be behind another child.
        for guest in self.tree[id].extras.guests.clone() {
            if guest.place != GuestPlace::Overlay {
                self.damage_in_parent(guest.view);
            }
        }
    }

    /// On the direct path, dirties part of what a view draws.
    #[inline]
    pub(crate) fn damage_inside(&mut self, id: ViewId, area: Rect) {
        if self.drawing.is_direct() && self.tree[id].is_shown() {
            self.drawing.forget_layer(id);
            self.rise(id, shown_part(&self.tree[id].properties, area));
        }
    }

    /// Carries an area in a view's coordinates up to the window's.
    fn rise(&mut self, mut id: ViewId, mut area: Rect) {
        // Even with nothing to dirty there may be a projected background to look at.
        self.schedule_traversal();
        while !area.is_empty() {
            let parent = self.tree[id].drawn_by();
            let scroll = parent.map(|parent| self.tree[parent].scroll()).unwrap_or_default();
            area = in_parent(&self.tree[id].properties, area, scroll);
            let Some(parent) = parent else {
                self.drawing.dirty = self.drawing.dirty.union(&round_out(area));
                return;
            };
            self.drawing.forget_layer(parent);
            (id, area) = (parent, shown_part(&self.tree[parent].properties, area));
        }
    }

    /// The direct path has no render thread to move ripples and spinners on. Returns whether any
    /// is moving.
    pub(crate) fn invalidate_moving_drawings(&mut self) -> bool {
        let moving = std::mem::take(&mut self.drawing.moving);
        moving.iter().for_each(|&id| self.invalidate(id));
        !moving.is_empty()
    }
}

/// The part of its parent, in unscrolled coordinates, that `area` of a view can touch.
pub(super) fn in_parent(properties: &RenderProperties, area: Rect, parent_scroll: IPoint) -> Rect {
    match properties.offset(parent_scroll) {
        _ if area.is_empty() => Rect::zero(),
        Some(offset) => area.translate(offset),
        None if area.contains_box(&EVERYWHERE.scale(0.5, 0.5)) => EVERYWHERE,
        None => {
            // Filtering spreads an edge by a pixel on either side of the transform.
            let mapped = properties.to_parent(parent_scroll).map_rect(area.inflate(1.0, 1.0));
            mapped.inflate(1.0, 1.0)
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
    extent(properties).map_or(area, |extent| extent.intersection(&area).unwrap_or_default())
}
