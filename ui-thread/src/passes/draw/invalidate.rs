//! Notes what is out of date, in the way that the window's output needs.
//!
//! On the threaded paths that is a queue of views: invalidating one touches no ancestor, and the
//! render thread works out the pixels. On the direct path it is one dirty rectangle, which rises
//! through each parent's transform and clip. `tests/ui/invalidation.rs` checks both.

use viewroot_display_list::{EVERYWHERE, Output, Rect, RenderProperties, round_out};

use super::Drawing;
use crate::{
    root::ViewRoot,
    tree::{Flags, ViewId},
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

    /// Notes which parts of a view's node are out of date.
    #[inline]
    pub(crate) fn mark_stale(&mut self, id: ViewId, parts: Flags) {
        self.queue(id, parts);
        if parts.contains(Flags::STALE_LIST) {
            self.damage_inside(id, EVERYWHERE);
        }
    }

    /// A hidden view keeps its marks, and joins the queue when it is shown.
    #[inline]
    fn queue(&mut self, id: ViewId, parts: Flags) {
        self.semantics_changed(id);
        let view = &mut self.tree[id];
        view.flags.insert(parts);
        if view.has(Flags::QUEUED) || !matches!(self.drawing.output, Output::Threaded(_)) {
            return;
        }
        let due = view.is_shown() && view.has(Flags::STALE_LIST)
            || view.is_attached() && view.has(Flags::STALE_PROPERTIES | Flags::STALE_ANIMATIONS)
            || view.flags.contains(Flags::SENT | Flags::LOST_CHILD);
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
        if self.tree[id].has(Flags::SENT) {
            self.drawing.removed.push(id.node());
            self.schedule_traversal();
        }
    }

    /// On the direct path, dirties all that a view covers, its shadow included.
    #[inline]
    pub(crate) fn damage_in_parent(&mut self, id: ViewId) {
        if self.drawing.is_direct() && self.tree[id].is_shown() {
            let properties = &self.tree[id].properties;
            let shadow = properties.shadow().map(|shadow| shadow.bounds()).unwrap_or_default();
            self.rise(id, clipped(properties, EVERYWHERE).union(&shadow));
        }
    }

    /// On the direct path, dirties part of what a view draws.
    #[inline]
    pub(crate) fn damage_inside(&mut self, id: ViewId, area: Rect) {
        if self.drawing.is_direct() && self.tree[id].is_shown() {
            self.drawing.forget_layer(id);
            self.rise(id, clipped(&self.tree[id].properties, area));
        }
    }

    /// Carries an area in a view's coordinates up to the window's.
    fn rise(&mut self, mut id: ViewId, mut area: Rect) {
        // Even with nothing to dirty there may be a projected background to look at.
        self.schedule_traversal();
        while !area.is_empty() {
            let parent = self.tree[id].drawn_by();
            let scroll = parent.map(|parent| self.tree[parent].scroll()).unwrap_or_default();
            let properties = &self.tree[id].properties;
            area = match properties.offset(scroll) {
                Some(offset) => area.translate(offset),
                None if area.contains_box(&EVERYWHERE.scale(0.5, 0.5)) => EVERYWHERE,
                // Filtering spreads an edge by a pixel on either side of the transform.
                None => {
                    properties.to_parent(scroll).map_rect(area.inflate(1.0, 1.0)).inflate(1.0, 1.0)
                }
            };
            let Some(parent) = parent else {
                self.drawing.dirty = self.drawing.dirty.union(&round_out(area));
                return;
            };
            self.drawing.forget_layer(parent);
            (id, area) = (parent, clipped(&self.tree[parent].properties, area));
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

fn clipped(properties: &RenderProperties, area: Rect) -> Rect {
    properties.clip().map_or(area, |clip| clip.intersection(&area).unwrap_or_default())
}
