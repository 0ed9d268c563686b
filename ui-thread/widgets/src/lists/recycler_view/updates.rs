//! Follows changes to the items, so that rows, the selection and the scroll position stay with them.

use std::ops::Range;

use viewroot_core::{UpdateCx, Visibility};

use super::{
    Adapter, RecyclerView, adapter,
    changes::Changes,
    run::{Anchor, Run},
    staggered::Staggered,
};

/// Changing the items. The first row in sight stays where it is, except that a list that is at its
/// start stays there, and so shows what is added before its first item.
impl RecyclerView {
    /// Shows another adapter's items, from the first.
    pub fn set_adapter(&mut self, cx: &mut UpdateCx, adapter: impl Adapter) {
        self.let_go(cx);
        self.end_animations(cx);
        self.clear_selection(cx);
        self.rows.recycle(cx, |_, _| true);
        self.rows.remove_scrap(cx);
        let list = cx.id();
        cx.ui().remove_all_views(list);
        self.rows.children = cx.children();
        self.rows.adapter = Some(adapter::erase(adapter));
        self.run = Run::default();
        self.parked.clear();
        self.staggered = Staggered::default();
        self.pending_anchor = None;
        self.chooser.forget_positions();
        self.swiper.forget_positions();
        self.scroll_to_position(cx, 0);
        cx.request_layout();
    }

    /// Tells the list that any item may have changed, and the number of items too. Nothing is
    /// animated, and the selection keeps its positions.
    pub fn notify_all_changed(&mut self, cx: &mut UpdateCx) {
        let selected = self.rows.selected.clone();
        self.set_selection(cx, selected);
        self.mark_stale(cx, 0..usize::MAX);
    }

    /// Tells the list that the items at `positions` look different.
    pub fn notify_changed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.animate_new_looks(cx, positions.clone());
        self.mark_stale(cx, positions);
    }

    /// Tells the list that the items that are now at `positions` are new.
    pub fn notify_inserted(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.apply_changes(cx, &Changes::replaced(positions.start, 0, positions.len()));
    }

    /// Tells the list that the items that were at `positions` are gone.
    pub fn notify_removed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.apply_changes(cx, &Changes::replaced(positions.start, positions.len(), 0));
    }

    /// Tells the list that the item that was at `from` is now at `to`.
    pub fn notify_moved(&mut self, cx: &mut UpdateCx, from: usize, to: usize) {
        let anchor = self.current_anchor(cx);
        self.apply_changes(cx, &Changes::moved(from, to));
        if to == anchor.position && from > to {
            // It has come to the top of what is in sight, rather than gone above it.
            self.pending_anchor = Some(anchor);
            self.staggered = Staggered::default();
        }
    }
}

impl RecyclerView {
    pub(super) fn apply_changes(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        self.renumber(cx, changes);
        cx.request_layout();
    }

    /// With no adapter, follows the children that have been added and removed, and hides those that
    /// are not needed.
    pub(in crate::lists) fn adopt_children(&mut self, cx: &mut UpdateCx) {
        if self.rows.adapter.is_some() {
            return;
        }
        let children = cx.children();
        if *children != *self.rows.children {
            let changes = Changes::between(&self.rows.children, &children, |child| *child);
            self.rows.children = children.clone();
            self.renumber(cx, &changes);
        }
        for (position, &child) in children.iter().enumerate() {
            if self.rows.view(position).is_none() {
                cx.ui().edit(child).set_visibility(Visibility::Gone);
            }
        }
    }

    fn renumber(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        let old = self.current_anchor(cx);
        let began_empty = changes.began_empty(self.rows.count());
        let is_at_start = !self.flow.can_scroll(cx, -1);
        // With no row in sight there is none to keep still.
        let anchor = if began_empty || (self.stays_at_start && is_at_start) {
            Anchor { position: 0, start: self.flow.viewport(cx).start }
        } else {
            Anchor { position: changes.place_of(old.position), ..old }
        };
        self.pending_anchor = Some(anchor);
        self.are_slots_stale = true;
        self.staggered.follow(changes, old.position, anchor.position);

        self.follow_dragged_item(cx, changes);
        self.follow_swiped_items(changes);
        self.pointer.follow(changes);
        self.animate_changes(cx, changes);
        self.rows.renumber(cx, changes);
        let Range { start, end } = self.run.positions;
        self.run.positions = changes.place_of(start)..changes.place_of(end);
        self.parked = self.parked.iter().filter_map(|&at| changes.follow(at)).collect();
        if began_empty {
            // What was asked for before there were any items is about these.
            self.run.positions = 0..0;
            return;
        }
        if let Some(jump) = &mut self.jump {
            jump.position = changes.follow_or_place(jump.position);
        }

        self.follow_snap_target(cx, changes);
        self.follow_selected_items(cx, changes);
    }

    fn mark_stale(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.rows.mark_stale(positions);
        self.are_slots_stale = true;
        self.staggered.doubt();
        cx.request_layout();
    }
}
