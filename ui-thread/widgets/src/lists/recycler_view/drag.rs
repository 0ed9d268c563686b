//! Drag to reorder: a row is lifted and follows the pointer, and the others make way as it passes.

use viewroot_core::{Listener, MotionAction, MotionEvent, UpdateCx, ViewId};
use viewroot_display_list::{Point, Timestamp, Vector};
use viewroot_style::{ColorRole, Dimension, drawable::Drawable};

use super::{
    RecyclerView,
    animator::{MOVE, resting_bounds, seen_bounds},
    changes::Changes,
    outfit::is_see_through,
};

const LIFT: Dimension = Dimension::Dp(6.0);
/// Within this of an edge, the pointer scrolls the list.
const EDGE: Dimension = Dimension::Dp(48.0);
/// How far the list scrolls in a second with the pointer at its very edge.
const EDGE_SPEED: Dimension = Dimension::Dp(900.0);

#[derive(Default)]
pub(super) struct Dragger {
    pub(super) on_move: Listener<(usize, usize)>,
    drag: Option<Drag>,
    /// Since when the list has been due to scroll, while the pointer is at its edge.
    scrolling_since: Option<Timestamp>,
}

struct Drag {
    row: ViewId,
    /// The position that the item had when it was lifted.
    from: usize,
    /// From the row's corner to the pointer.
    grip: Vector,
    /// In the unscrolled list.
    pointer: Point,
    has_moved: bool,
    backing: Backing,
}

/// What hides the other rows behind a lifted one.
enum Backing {
    /// Its own background.
    Own,
    /// A colour, in place of this background.
    Lent(Option<Drawable>),
}

impl Dragger {
    pub(super) fn row(&self) -> Option<ViewId> {
        self.drag.as_ref().map(|drag| drag.row)
    }
}

impl RecyclerView {
    /// Has the adapter move an item, and returns whether it did.
    pub(super) fn reorder(&mut self, cx: &mut UpdateCx, from: usize, to: usize) -> bool {
        let is_moved = self.rows.adapter.as_mut().is_some_and(|it| it.reorder(from, to));
        if is_moved {
            // The drag goes on from where it began, wherever this puts its item.
            let drag = self.dragger.drag.take();
            self.notify_moved(cx, from, to);
            self.dragger.drag = drag;
        }
        is_moved
    }

    pub(super) fn lift(&mut self, cx: &mut UpdateCx, position: usize, pointer: Point) {
        let Some(bound) = self.rows.bound.get_mut(&position) else { return };
        bound.is_displaced = true;
        let row = bound.view;
        self.pointer.press = None;
        let grip = pointer - seen_bounds(cx, row).min;
        let height = cx.context().px_exact(LIFT);
        cx.request_disallow_intercept();
        cx.ui().animate(row).translation_z(height).duration(MOVE / 2).start();

        let mut view = cx.ui().edit(row);
        let mut backing = Backing::Own;
        if is_see_through(&view) {
            backing = Backing::Lent(view.background().cloned());
            view.set_background(ColorRole::SurfaceContainerHigh);
        }
        self.dragger.drag =
            Some(Drag { row, from: position, grip, pointer, has_moved: false, backing });
    }

    /// Returns whether the gesture is a drag.
    pub(super) fn continue_drag(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let Some(drag) = &mut self.dragger.drag else { return false };
        drag.pointer = event.position;
        drag.has_moved |= event.travel.length() > cx.touch_slop();
        self.keep_dragged_row_under_pointer(cx);
        if event.action != MotionAction::Cancel {
            self.make_way(cx);
        }
        if matches!(event.action, MotionAction::Up | MotionAction::Cancel) {
            self.drop_dragged_row(cx);
        } else if self.dragger.scrolling_since.is_none() {
            self.watch_edges(cx);
        }
        true
    }

    pub(super) fn keep_dragged_row_under_pointer(&self, cx: &mut UpdateCx) {
        let Some(drag) = &self.dragger.drag else { return };
        let mut away = drag.pointer - drag.grip - resting_bounds(cx, drag.row).min;
        if self.lanes.count == 1 {
            away = self.flow.vector(self.flow.along(away));
        }
        cx.ui().edit(drag.row).set_translation(away.x, away.y);
    }

    pub(super) fn drop_dragged_row(&mut self, cx: &mut UpdateCx) {
        let Some(Drag { row, from, backing, .. }) = self.dragger.drag.take() else { return };
        cx.ui().animate(row).translation_z(0.0).duration(MOVE).start();
        if let Backing::Lent(own) = backing {
            let mut view = cx.ui().edit(row);
            match own {
                Some(own) => view.set_background(own),
                None => view.clear_background(),
            }
        }
        let Some(to) = self.position_of(row) else { return };
        self.spring_back(cx, to);
        if to != from {
            cx.emit(&self.dragger.on_move, (from, to));
        }
    }

    /// For changes that the program makes in the middle of a drag.
    pub(super) fn follow_dragged_item(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        let position = self.held_position();
        let Some(drag) = &mut self.dragger.drag else { return };
        match position {
            Some(position) if changes.follow(position).is_some() => {
                drag.from = changes.place_of(drag.from);
            }
            _ => {
                // There is no move to tell of.
                drag.from = position.unwrap_or(drag.from);
                self.drop_dragged_row(cx);
            }
        }
    }

    /// Moves the dragged item to where its row now is.
    fn make_way(&mut self, cx: &mut UpdateCx) {
        let Some(from) = self.held_position().filter(|_| !self.are_slots_stale) else { return };
        let Some(row) = self.row_at(from) else { return };
        let Some(own) = self.rows.slot(from) else { return };
        let moved = self.flow.along(cx.child(row).translation()) as i32;
        let center = seen_bounds(cx, row).center();

        let mut to = None;
        for (position, slot) in self.slots_of_run() {
            let is_passed = if self.lanes.count > 1 {
                self.row_at(position).is_some_and(|it| resting_bounds(cx, it).contains(center))
            } else if position > from {
                own.end().saturating_add(moved) > slot.middle()
            } else {
                own.start.saturating_add(moved) < slot.middle()
            };
            let is_further = to.is_none_or(|to: usize| position.abs_diff(from) > to.abs_diff(from));
            if position != from && is_passed && is_further && self.rows.is_enabled(position) {
                to = Some(position);
            }
        }
        if let Some(to) = to {
            self.reorder(cx, from, to);
        }
    }

    /// Pixels of offset a second. Zero unless the pointer is at an edge with more beyond it.
    fn edge_velocity(&self, cx: &UpdateCx) -> f32 {
        let Some(drag) = self.dragger.drag.as_ref().filter(|drag| drag.has_moved) else {
            return 0.0;
        };
        let length = self.flow.length(cx);
        let edge = cx.px(EDGE).min(length / 4).max(1);
        let pointer = self.flow.coordinate_of(cx, drag.pointer).clamp(0, length);
        let depth = (pointer - edge).min(0) + (pointer - (length - edge)).max(0);
        if !self.flow.can_scroll(cx, depth) {
            return 0.0;
        }
        cx.context().px_exact(EDGE_SPEED) * depth as f32 / edge as f32
    }

    fn watch_edges(&mut self, cx: &mut UpdateCx) {
        self.dragger.scrolling_since = (self.edge_velocity(cx) != 0.0).then(|| cx.now());
        if self.dragger.scrolling_since.is_some() {
            self.owner().post(cx, Self::scroll_at_edge);
        }
    }

    fn scroll_at_edge(&mut self, cx: &mut UpdateCx) {
        let Some(since) = self.dragger.scrolling_since else { return };
        // After a stall, no further than there are rows.
        let seconds = (cx.now() - since).as_secs_f32().min(0.05);
        let distance = self.edge_velocity(cx) * seconds;
        let distance = distance.abs().ceil().copysign(distance) as i32;
        let offset = self.flow.offset(cx).saturating_add(distance);
        cx.scroll_to(self.flow.axis, self.flow.signed(offset));
        self.keep_dragged_row_under_pointer(cx);
        self.make_way(cx);
        self.watch_edges(cx);
    }
}
