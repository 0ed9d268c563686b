//! Decides which rows must exist, and stacks them.
//!
//! # Invariant
//! After a layout the rows cover the viewport, and all that a running scroll will show in the next
//! [`LOOK_AHEAD`]. The render thread is told how far they go, and never scrolls past that.
//!
//! The row that holds focus is never recycled. Outside the run it is *parked* where it probably
//! belongs, so that whatever reveals it scrolls the right way.

use std::{ops::Range, time::Duration};

use viewroot_core::{LayoutCx, MeasureCx, MeasureSpec, UpdateCx, ViewState};
use viewroot_display_list::{Axis::Vertical, ScrollLimits};
use viewroot_style::Dimension;

use super::{
    ListView,
    jump::JumpKind,
    run::{Anchor, MAX_COORDINATE, Run},
};

/// How long a fling can go on with no help from the UI thread.
const LOOK_AHEAD: Duration = Duration::from_millis(600);
/// The most content that is made ahead: more than the fastest finger needs.
const MAX_AHEAD: Dimension = Dimension::Dp(6000.0);
/// A move of more screens than this skips the rows in between.
const MAX_SCREENS_FILLED: i32 = 2;

/// Where a layout starts from.
struct Plan {
    anchor: Anchor,
    offset: i32,
    /// Where the offset is headed.
    target: i32,
}

impl ListView {
    /// Asks for a layout only if rows are missing. Most steps of a scroll end here.
    pub(super) fn follow_scroll(&mut self, cx: &mut UpdateCx) {
        let wanted = self.span_to_fill(cx, cx.scroll().y, cx.scroll_after(Vertical, LOOK_AHEAD));
        if !self.run.covers(&wanted) {
            cx.request_child_layout();
        }
    }

    pub(super) fn lay_out_rows(&mut self, cx: &mut LayoutCx) {
        let is_smooth = self.jump.is_some_and(|jump| jump.kind == JumpKind::Smooth);
        let mut plan = self.plan(cx);

        let wanted = self.span_to_fill(cx, plan.offset, plan.target);
        let focused = cx.edit_children(|cx| self.rows.focused_position(cx));
        cx.edit_children(|cx| {
            // First, so that the rows that leave are the ones that are reused.
            self.rows.recycle(cx, |position, row| {
                let outside = row.bottom() < wanted.start || row.top > wanted.end;
                let is_kept = position == plan.anchor.position || Some(position) == focused;
                row.height > 0 && outside && !is_kept
            });
        });
        self.run = Run::starting_at(plan.anchor, self.rows.count());
        // Finding an end of the list can move the offset, which can call for more rows.
        let limits = loop {
            let wanted = self.span_to_fill(cx, plan.offset, plan.target);
            self.grow(cx, wanted);
            let limits = self.limits(cx);
            plan.offset = limits.clamp(plan.offset);
            plan.target = limits.clamp(plan.target);
            if self.run.covers(&self.span_to_fill(cx, plan.offset, plan.target)) {
                break limits;
            }
        };
        let parked = focused.filter(|position| !self.run.positions.contains(position));
        if let Some(position) = parked {
            self.park(cx, position);
        }
        cx.edit_children(|cx| {
            self.rows.recycle(cx, |position, _| {
                !self.run.positions.contains(&position) && Some(position) != parked
            });
            cx.set_scroll_limits(Vertical, limits);
            cx.set_recorded_scroll_range(Vertical, Some(self.run.offsets(cx.size().height)));
            if cx.scroll().y != plan.offset {
                cx.scroll_to(Vertical, plan.offset);
            }
            if is_smooth {
                cx.smooth_scroll_to(Vertical, plan.target);
            }
            self.after_layout(cx);
        });
        for row in self.rows.bound.values() {
            let margins = cx.child(row.view).margins();
            let left = cx.padding().left + margins.left;
            cx.place_child(row.view, left, row.top + margins.top);
        }
    }

    /// Places a row that is outside the run, near enough for its coordinates to be exact.
    fn park(&mut self, cx: &mut MeasureCx, position: usize) {
        const FARTHEST: i32 = MAX_COORDINATE / 2;
        let width = row_width(cx);
        let height = self.rows.measure(cx, position, width);
        let estimate = self.run.estimate(position).top;
        let Range { start, end } = self.run.span;
        let top = if position < self.run.positions.start {
            estimate.max(start - FARTHEST).min(start - height - self.divider_height(cx))
        } else {
            estimate.clamp(end, end + FARTHEST)
        };
        self.rows.place(position, top, height);
    }

    /// The parked row, if a scroll has outrun the rows and brought it into sight. Its place was a
    /// guess, so the others must be stacked from it for it to stay there.
    fn parked_row_in_sight(&self, cx: &ViewState) -> Option<Anchor> {
        let top = cx.scroll().y;
        let bottom = top.saturating_add(cx.size().height);
        for (&position, row) in self.rows.bound.range(..self.run.count) {
            let is_parked = row.height > 0 && !self.run.positions.contains(&position);
            if is_parked && row.top < bottom && row.bottom() > top {
                return Some(Anchor { position, top: row.top });
            }
        }
        None
    }

    /// The row that stays still while the others change: the first in sight.
    pub(super) fn current_anchor(&self, cx: &ViewState) -> Anchor {
        if let Some(anchor) = self.pending_anchor {
            return anchor;
        }
        let top = cx.scroll().y.saturating_add(cx.padding().top);
        let mut anchor = Anchor { position: 0, top };
        for (&position, row) in self.rows.bound.range(self.run.positions.clone()) {
            anchor = Anchor { position, top: row.top };
            if row.bottom() > top {
                break;
            }
        }
        anchor
    }

    fn plan(&mut self, cx: &mut LayoutCx) -> Plan {
        let count = self.rows.count();
        let last = count.saturating_sub(1);
        let mut anchor = self.current_anchor(cx);
        anchor.position = anchor.position.min(last);
        if self.run.count != count && self.pending_anchor.is_none() {
            // The count changed and nobody said where, so any row may show the wrong item.
            self.rows.mark_stale(0..usize::MAX);
        }
        self.run.count = count;
        self.pending_anchor = None;

        let mut plan = match self.jump.take() {
            Some(jump) if count > 0 => self.plan_jump(cx, jump.position.min(last), jump.kind),
            _ => cx.edit_children(|cx| self.plan_scroll(cx, anchor)),
        };
        if plan.anchor.top.unsigned_abs() > MAX_COORDINATE.unsigned_abs() {
            self.move_origin_to_anchor(cx, &mut plan);
        }
        plan
    }

    /// Shifts the rows and the scroll offset alike, so that nothing moves on screen and the
    /// coordinates are small again.
    fn move_origin_to_anchor(&mut self, cx: &mut LayoutCx, plan: &mut Plan) {
        const FARTHEST: i32 = 64 * MAX_COORDINATE;
        let origin = plan.anchor.top;
        for row in self.rows.bound.values_mut() {
            row.top = row.top.saturating_sub(origin).clamp(-FARTHEST, FARTHEST);
        }
        plan.offset = plan.offset.saturating_sub(origin);
        plan.target = plan.target.saturating_sub(origin);
        plan.anchor.top = 0;
        cx.edit_children(|cx| cx.shift_scroll(Vertical, -origin));
    }

    fn plan_scroll(&mut self, cx: &mut UpdateCx, mut anchor: Anchor) -> Plan {
        let reach = cx.px(MAX_AHEAD);
        let target = cx.scroll_after(Vertical, LOOK_AHEAD);
        let ends_soon = target == cx.scroll_after(Vertical, 2 * LOOK_AHEAD);
        if ends_soon && target.abs_diff(cx.scroll().y) > reach.unsigned_abs() {
            // A smooth scroll over so many rows would be a blur, and would need them all.
            cx.scroll_to(Vertical, target);
        }
        let offset = cx.scroll().y;
        let max_filled = cx.size().height.saturating_mul(MAX_SCREENS_FILLED);
        // This range runs backwards: the run covers it if the offset is within that distance of it.
        let near = offset.saturating_add(max_filled)..offset.saturating_sub(max_filled);
        let parked = self.parked_row_in_sight(cx);
        if parked.is_some() || !self.run.covers(&near) {
            let content = cx.content_bounds();
            let at = |position, y: i32| Anchor { position, top: offset.saturating_add(y) };
            anchor = if !cx.can_scroll(Vertical, -1) {
                at(0, content.min.y)
            } else if !cx.can_scroll(Vertical, 1) {
                at(self.run.count, content.max.y + self.divider_height(cx))
            } else {
                parked.unwrap_or_else(|| self.run.estimate_at(offset))
            };
            self.prefetches = false;
        }
        let target = target.clamp(offset.saturating_sub(reach), offset.saturating_add(reach));
        Plan { anchor, offset, target }
    }

    fn plan_jump(&mut self, cx: &mut LayoutCx, position: usize, kind: JumpKind) -> Plan {
        let anchor = match self.rows.bound.get(&position) {
            Some(row) if row.height > 0 => Anchor { position, top: row.top },
            _ => {
                self.prefetches = false;
                self.run.estimate(position)
            }
        };
        let content = cx.content_bounds();
        let now = cx.scroll().y;
        let at_top = anchor.top - content.min.y;
        let (offset, target) = match kind {
            JumpKind::Top => (at_top, at_top),
            JumpKind::Smooth => {
                let run_up = content.height().max(0) * MAX_SCREENS_FILLED;
                (now.clamp(at_top - run_up, at_top + run_up), at_top)
            }
            JumpKind::Nearest => {
                let width = row_width(cx);
                let height = self.rows.measure(cx, position, width);
                // Clear of the fading edges too, if there is room.
                let scrolling = cx.properties().scrolling.as_ref();
                let fading_edge = scrolling.map_or(0.0, |scrolling| scrolling.vertical.fading_edge);
                let clearance = (fading_edge as i32).min((content.height() - height) / 2).max(0);
                let at_bottom = anchor.top + height + clearance - content.max.y;
                let offset = now.max(at_bottom).min(at_top - clearance);
                (offset, offset)
            }
        };
        Plan { anchor, offset, target }
    }

    /// Adds rows at both ends of the run until it covers `wanted`.
    fn grow(&mut self, cx: &mut MeasureCx, wanted: Range<i32>) {
        let gap = self.divider_height(cx);
        let width = row_width(cx);
        let run = &mut self.run;
        while !run.has_last() && (run.span.end < wanted.end || run.positions.is_empty()) {
            let position = run.positions.end;
            let height = self.rows.measure(cx, position, width);
            self.rows.place(position, run.span.end, height);
            run.positions.end += 1;
            run.span.end += height + gap;
        }
        while !run.has_first() && (run.span.start > wanted.start || run.positions.is_empty()) {
            let position = run.positions.start - 1;
            let height = self.rows.measure(cx, position, width);
            run.positions.start = position;
            run.span.start -= height + gap;
            self.rows.place(position, run.span.start, height);
        }
    }

    /// The part of the content that needs rows, on the way from one offset to another.
    fn span_to_fill(&self, cx: &ViewState, offset: i32, target: i32) -> Range<i32> {
        let height = cx.size().height.max(0);
        let margin = if self.prefetches { height / 4 } else { 0 };
        offset.min(target).saturating_sub(margin)
            ..offset.max(target).saturating_add(height + margin)
    }

    fn limits(&self, cx: &ViewState) -> ScrollLimits {
        let whole = self.run.whole_span();
        let content = cx.content_bounds();
        let end = whole.end.saturating_sub(self.divider_height(cx));
        ScrollLimits::new(
            whole.start.saturating_sub(content.min.y),
            end.saturating_sub(content.max.y),
        )
    }

    fn after_layout(&mut self, cx: &mut UpdateCx) {
        if self.divider.is_some() || cx.is_focused() {
            cx.invalidate();
        }
        cx.set_focusable(self.run.count > 0);
        cx.invalidate_semantics();
        // The frame that someone is waiting for has only the rows that show. The next has a few
        // more, which the keyboard can move to.
        let whole = self.run.has_first() && self.run.has_last();
        if !self.prefetches && !whole {
            cx.post_on_animation(|list: &mut Self, cx| {
                list.prefetches = true;
                list.follow_scroll(cx);
            });
        }
    }
}

fn row_width(cx: &ViewState) -> MeasureSpec {
    MeasureSpec::exactly(cx.content_bounds().width().max(0))
}
