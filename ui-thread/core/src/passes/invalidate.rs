//! Notes what is out of date, in the way that the window's output needs.
//!
//! On the threaded paths that is a queue of views: invalidating one touches no ancestor, and the
//! render thread works out the pixels. On the direct path it is one dirty rectangle, which rises
//! through each parent's transform and clip. `tests/ui/invalidation.rs` checks the first, and the
//! `viewroot` crate's `tests/app/direct_damage.rs` the second.

use viewroot_display_list::{AnimatedProperty, IRect, Rect, RenderProperties};

use super::{
    direct::DirectState, output::DrawPath, record::RecordState, semantics::SemanticsState,
};
use crate::{
    protocol::ViewId,
    tree::Flags,
    view::{Scheduler, ViewTree},
};

/// Tells the passes that draw what they must do again, and asks for a traversal to do it in.
pub(crate) struct Invalidator<'a> {
    pub(crate) tree: &'a mut ViewTree,
    pub(crate) scheduler: &'a mut Scheduler,
    pub(crate) path: DrawPath,
    pub(crate) record: &'a mut RecordState,
    pub(crate) direct: &'a mut DirectState,
    pub(crate) semantics: &'a mut SemanticsState,
}

/// Changes to what a view draws.
impl Invalidator<'_> {
    /// Has a view drawn again.
    #[inline]
    pub(crate) fn invalidate(&mut self, id: ViewId) {
        self.mark_stale(id, Flags::STALE_LIST);
        if self.begin_damage(id) {
            self.direct.damage_contents(self.tree, id);
        }
    }

    /// Has a view drawn again, of which only `dirty` will look different.
    pub(crate) fn invalidate_rect(&mut self, id: ViewId, dirty: Rect) {
        self.mark_stale(id, Flags::STALE_LIST);
        if self.begin_damage(id) {
            self.direct.damage_area(self.tree, id, dirty);
        }
    }

    /// Notes that a view has gained, lost or moved a child or a guest. The caller damages that one.
    pub(crate) fn invalidate_children(&mut self, id: ViewId) {
        if self.tree[id].has(Flags::DRAWS_CONTENT) {
            self.invalidate(id);
            return;
        }
        self.mark_stale(id, Flags::STALE_LIST);
        if self.begin_damage(id) {
            self.direct.children_changed(id);
        }
    }

    /// Notes that a view's display list names a node that is no longer its to draw.
    pub(crate) fn invalidate_lost_child(&mut self, id: ViewId) {
        self.tree[id].flags.insert(Flags::LOST_CHILD);
        self.invalidate_children(id);
    }

    pub(crate) fn invalidate_all(&mut self) {
        self.direct.discard_layers();
        for id in self.tree.ids() {
            self.mark_stale(id, Flags::STALE_LIST | Flags::STALE_PROPERTIES);
        }
    }

    /// Marks parts of a view's node as out of date, and queues the view if the output has a use for
    /// them. A hidden view keeps its marks, and is queued when it is shown.
    #[inline]
    pub(crate) fn mark_stale(&mut self, id: ViewId, parts: Flags) {
        self.semantics.view_changed(id);
        let view = &mut self.tree[id];
        view.flags.insert(parts);
        if view.has(Flags::QUEUED) {
            return;
        }
        let is_queued = match self.path {
            DrawPath::None => false,
            DrawPath::Threaded => self.record.offer(view),
            DrawPath::Direct => self.direct.offer(view),
        };
        if is_queued {
            view.flags.insert(Flags::QUEUED);
            self.scheduler.schedule_traversal();
        }
    }

    /// Queues a view that has just been attached or shown, for what it missed.
    pub(crate) fn queue_if_stale(&mut self, id: ViewId) {
        self.mark_stale(id, Flags::empty());
    }

    /// Follows a view that is about to be destroyed.
    pub(crate) fn forget(&mut self, id: ViewId) {
        self.direct.forget(id);
        if self.tree[id].has(Flags::SENT) {
            self.record.remove_node(id.node());
            self.scheduler.schedule_traversal();
        }
    }
}

/// Changes to a view's properties, which record nothing.
impl Invalidator<'_> {
    /// Every change to a property comes through here, to damage the view where it was and is.
    #[inline]
    pub(crate) fn change_properties(
        &mut self,
        id: ViewId,
        change: impl FnOnce(&mut RenderProperties),
    ) {
        self.damage_in_parent(id);
        let view = &mut self.tree[id];
        change(&mut view.properties);
        if view.needs_outline() {
            view.update_outline();
        }
        self.damage_in_parent(id);
        self.mark_stale(id, Flags::STALE_PROPERTIES);
    }

    /// Does nothing if the property has that value already.
    pub(crate) fn set_property(&mut self, id: ViewId, property: AnimatedProperty, value: f64) {
        let old = &self.tree[id].properties;
        let is_change = if let AnimatedProperty::Scroll(_) = property {
            // An offset is rounded as it is set.
            let mut new = old.clone();
            property.set(&mut new, value);
            new.scroll != old.scroll
        } else {
            property.get(old) != value
        };
        if is_change {
            self.change_properties(id, |properties| property.set(properties, value));
        }
    }

    /// Moving a view changes a property. Resizing one changes what it draws, too.
    #[inline]
    pub(crate) fn set_frame(&mut self, id: ViewId, frame: IRect) {
        let old_size = self.tree[id].size();
        self.change_properties(id, |properties| properties.frame = frame);
        if self.tree[id].size() != old_size {
            self.invalidate(id);
        }
    }

    /// Follows a change to something that a view's outline is made from.
    pub(crate) fn invalidate_outline(&mut self, id: ViewId) {
        if self.tree[id].has_stale_outline() {
            self.change_properties(id, |_| {});
        }
    }
}

/// Damage, which only the direct path works out on this thread.
impl Invalidator<'_> {
    /// Dirties all that a view covers, its shadow included.
    #[inline]
    pub(crate) fn damage_in_parent(&mut self, id: ViewId) {
        if self.begin_damage(id) {
            self.direct.damage_in_parent(self.tree, id);
        }
    }

    /// Dirties the scrollbars that a view shows now.
    pub(crate) fn damage_scrollbars(&mut self, id: ViewId) {
        if self.begin_damage(id) {
            self.direct.damage_scrollbars(self.tree, id);
        }
    }

    /// Returns whether a change to a view can dirty pixels on this thread, and if so asks for the
    /// traversal that will paint them.
    #[inline]
    fn begin_damage(&mut self, id: ViewId) -> bool {
        let needs_damage = self.path == DrawPath::Direct && self.tree[id].is_shown();
        if needs_damage {
            self.scheduler.schedule_traversal();
        }
        needs_damage
    }
}
