//! Decides which rows must exist, and has them stacked.
//!
//! # Invariant
//! After a layout the rows cover the viewport, and all that a running scroll will show in the next
//! [`LOOK_AHEAD`]. The render thread is told how far they go, and never scrolls past that.
//!
//! The row that holds focus, or that a pointer holds, is never recycled. Outside the run it is
//! *parked* where it probably belongs, so that whatever reveals it scrolls the right way.

use std::{ops::Range, time::Duration};

use viewroot_core::{LayoutCx, MeasureCx, UpdateCx, ViewState};
use viewroot_display_list::ScrollLimits;
use viewroot_style::Dimension;

use super::{
    RecyclerView,
    filler::{Filler, RowSpecs},
    jump::{Jump, JumpKind},
    lines::{self, LineBreaks},
    run::{Anchor, MAX_COORDINATE, Run, Slot},
};
use crate::layouts::axis::Sides;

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

impl RecyclerView {
    /// Asks for a layout only if rows are missing. Most steps of a scroll end here.
    pub(super) fn follow_scroll(&mut self, cx: &mut UpdateCx) {
        let target = self.offset_after(cx, LOOK_AHEAD);
        let wanted = self.span_to_fill(cx, self.flow.offset(cx), target);
        if !self.run.covers(&wanted) || self.is_restack_due(cx) {
            cx.request_child_layout();
        }
    }

    /// Where the scroll that is running will be after a while.
    pub(super) fn offset_after(&self, cx: &UpdateCx, time: Duration) -> i32 {
        self.flow.signed(cx.scroll_after(self.flow.axis, time))
    }

    pub(super) fn lay_out_rows(&mut self, cx: &mut LayoutCx) {
        if self.is_restack_due(cx) {
            self.animator.arm();
        }
        let before = cx.edit_children(|cx| self.take_snapshot(cx));
        let specs = self.specs_for_layout(cx);
        self.follow_unannounced_changes(specs);
        let mut breaks = self.line_breaks(specs);
        let is_smooth = self.jump.is_some_and(|jump| jump.kind == JumpKind::Smooth);
        let mut plan = self.plan(cx, specs, &mut breaks);

        let pinned = [cx.edit_children(|cx| self.rows.focused_position(cx)), self.held_position()];
        if before.is_none() {
            // First, so that the rows that leave are the ones that are reused.
            cx.edit_children(|cx| self.recycle_passed_rows(cx, &plan, pinned));
        }
        let limits = self.stack(cx, specs, &mut breaks, &mut plan);
        for position in pinned.into_iter().flatten() {
            if !self.run.positions.contains(&position) {
                self.park(cx, specs, position);
            }
        }
        self.are_slots_stale = false;

        cx.edit_children(|cx| {
            let run = self.run.positions.clone();
            let is_unwanted = |at: usize| !run.contains(&at) && !pinned.contains(&Some(at));
            match &before {
                Some(before) => self.push_out(cx, before, is_unwanted),
                None => self.rows.recycle(cx, |position, _| is_unwanted(position)),
            }
            self.scroll_as_planned(cx, &plan, limits, is_smooth);
        });
        self.place_rows(cx);
        cx.edit_children(|cx| {
            if let Some(before) = &before {
                self.animate_from(cx, before);
            }
            self.after_layout(cx);
        });
    }

    /// The row that stays still while the others change: the first in sight.
    pub(super) fn current_anchor(&self, cx: &ViewState) -> Anchor {
        if let Some(anchor) = self.pending_anchor {
            return anchor;
        }
        let edge = self.flow.viewport(cx).start;
        let mut anchor = Anchor { position: 0, start: edge };
        for (position, slot) in self.slots_of_run() {
            anchor = Anchor { position, start: slot.start };
            if slot.end() > edge {
                break;
            }
        }
        anchor
    }

    /// The rows that have been placed, but for parked ones.
    pub(super) fn slots_of_run(&self) -> impl DoubleEndedIterator<Item = (usize, Slot)> + '_ {
        self.rows.slots().filter(|(position, _)| self.run.positions.contains(position))
    }

    pub(super) fn line_breaks(&self, specs: RowSpecs) -> LineBreaks {
        let is_stale = self.are_slots_stale || specs.lanes.count != self.lanes.count;
        let known = if is_stale { 0..0 } else { self.run.positions.clone() };
        LineBreaks::new(if self.layout.is_staggered { 1 } else { specs.lanes.count }, known)
    }

    fn is_restack_due(&self, cx: &ViewState) -> bool {
        self.layout.is_staggered
            && !self.run.positions.is_empty()
            && self.staggered.restacks_at(self.current_anchor(cx).position)
    }

    fn follow_unannounced_changes(&mut self, specs: RowSpecs) {
        let count = self.rows.count();
        if self.run.count != count && self.pending_anchor.is_none() {
            // The count changed and nobody said where, so any row may show the wrong item.
            self.rows.mark_stale(0..usize::MAX);
            self.are_slots_stale = true;
            self.staggered.doubt();
        }
        self.run.count = count;
        if self.lanes != specs.lanes {
            self.are_slots_stale |= self.lanes.count != specs.lanes.count;
            self.lanes = specs.lanes;
            self.staggered.doubt();
        }
    }

    fn plan(&mut self, cx: &mut LayoutCx, specs: RowSpecs, breaks: &mut LineBreaks) -> Plan {
        let last = self.run.count.saturating_sub(1);
        let mut anchor = self.current_anchor(cx);
        anchor.position = breaks.line_start(&self.rows, anchor.position.min(last));
        self.pending_anchor = None;

        let mut plan = match self.jump.take() {
            Some(jump) if self.run.count > 0 => {
                let jump = Jump { position: jump.position.min(last), ..jump };
                self.plan_jump(cx, specs, breaks, jump)
            }
            _ => cx.edit_children(|cx| self.plan_scroll(cx, breaks, anchor)),
        };
        if plan.anchor.start.unsigned_abs() > MAX_COORDINATE.unsigned_abs() {
            cx.edit_children(|cx| self.move_origin_to_anchor(cx, &mut plan));
        }
        plan
    }

    /// Shifts the rows and the scroll offset alike, so that nothing moves on screen and the
    /// coordinates are small again.
    fn move_origin_to_anchor(&mut self, cx: &mut UpdateCx, plan: &mut Plan) {
        const FARTHEST: i32 = 64 * MAX_COORDINATE;
        let origin = plan.anchor.start;
        for slot in self.rows.bound.values_mut().filter_map(|row| row.slot.as_mut()) {
            slot.start = slot.start.saturating_sub(origin).clamp(-FARTHEST, FARTHEST);
        }
        plan.offset = plan.offset.saturating_sub(origin);
        plan.target = plan.target.saturating_sub(origin);
        plan.anchor.start = 0;
        cx.shift_scroll(self.flow.axis, self.flow.signed(origin.saturating_neg()));
    }

    fn plan_scroll(&mut self, cx: &mut UpdateCx, breaks: &mut LineBreaks, anchor: Anchor) -> Plan {
        let flow = self.flow;
        let reach = cx.px(MAX_AHEAD);
        let target = self.offset_after(cx, LOOK_AHEAD);
        let ends_soon = target == self.offset_after(cx, 2 * LOOK_AHEAD);
        if ends_soon && target.abs_diff(flow.offset(cx)) > reach.unsigned_abs() {
            // A smooth scroll over so many rows would be a blur, and would need them all.
            cx.scroll_to(flow.axis, flow.signed(target));
        }
        let offset = flow.offset(cx);
        let target = target.clamp(offset.saturating_sub(reach), offset.saturating_add(reach));
        let max_filled = flow.length(cx).saturating_mul(MAX_SCREENS_FILLED);
        // This range runs backwards: the run covers it if the offset is within that distance of it.
        let near = offset.saturating_add(max_filled)..offset.saturating_sub(max_filled);
        let parked = self.parked_row_in_sight(cx);
        if parked.is_none() && self.run.covers(&near) {
            return Plan { anchor, offset, target };
        }

        self.prefetches = false;
        let viewport = flow.viewport(cx);
        let anchor = if !flow.can_scroll(cx, -1) {
            Anchor { position: 0, start: viewport.start }
        } else if !flow.can_scroll(cx, 1) {
            Anchor { position: self.run.count, start: viewport.end.saturating_add(self.gap(cx)) }
        } else if let Some(parked) = parked {
            Anchor { position: breaks.line_start(&self.rows, parked.position), ..parked }
        } else {
            let guess = self.run.estimate_at(offset);
            let position = breaks.line_start(&self.rows, guess.position);
            let back = (guess.position - position) as f64 * self.run.pitch();
            Anchor { position, start: guess.start.saturating_sub(back.round() as i32) }
        };
        Plan { anchor, offset, target }
    }

    /// The parked row, if a scroll has outrun the rows and brought it into sight. Its place was a
    /// guess, so the others must be stacked from it for it to stay there.
    fn parked_row_in_sight(&self, cx: &ViewState) -> Option<Anchor> {
        let offset = self.flow.offset(cx);
        let sight = offset..offset.saturating_add(self.flow.length(cx));
        let position = self.parked.iter().copied().find(|&position| {
            position < self.run.count
                && self.rows.slot(position).is_some_and(|it| it.overlaps(&sight))
        })?;
        Some(Anchor { position, start: self.rows.slot(position)?.start })
    }

    fn plan_jump(
        &mut self,
        cx: &mut MeasureCx,
        specs: RowSpecs,
        breaks: &mut LineBreaks,
        jump: Jump,
    ) -> Plan {
        let first = breaks.line_start(&self.rows, jump.position);
        let anchor = match self.rows.slot(first) {
            Some(slot) => Anchor { position: first, start: slot.start },
            None => {
                self.prefetches = false;
                self.run.estimate(first)
            }
        };
        let mut slot = Slot { start: anchor.start, length: 0, lane: 0, span: 1 };
        if jump.kind == JumpKind::Nearest || self.snapper.centers() {
            let mut filler = Filler::new(cx, &mut self.rows, specs);
            slot.length = filler.measure(jump.position, 0..filler.span(jump.position));
        }

        let content = self.flow.content(cx);
        let room = (content.end - content.start).max(0);
        let now = self.flow.offset(cx);
        let mut target = self.snapper.offset_for(slot, &content);
        let offset = match jump.kind {
            JumpKind::Instant => target,
            JumpKind::Smooth => {
                let run_up = room.saturating_mul(MAX_SCREENS_FILLED);
                now.clamp(target.saturating_sub(run_up), target.saturating_add(run_up))
            }
            JumpKind::Nearest => {
                // Clear of the fading edges too, if there is room.
                let scrolling = cx.properties().scrolling.as_ref();
                let fading_edge = scrolling.map_or(0.0, |it| it.axis(specs.axis).fading_edge);
                let clearance = (fading_edge as i32).min((room - slot.length) / 2).max(0);
                let at_end = slot.end() + clearance - content.end;
                target = now.max(at_end).min(slot.start - content.start - clearance);
                target
            }
        };
        Plan { anchor, offset, target }
    }

    fn recycle_passed_rows(&mut self, cx: &mut UpdateCx, plan: &Plan, pinned: [Option<usize>; 2]) {
        let wanted = self.span_to_fill(cx, plan.offset, plan.target);
        let mut kept = 0..0;
        for (position, slot) in self.rows.slots() {
            if slot.end() >= wanted.start && slot.start <= wanted.end {
                kept = if kept.is_empty() { position } else { kept.start }..position + 1;
            }
        }
        self.rows.recycle(cx, |position, row| {
            let is_kept = position == plan.anchor.position || pinned.contains(&Some(position));
            row.slot.is_some() && !kept.contains(&position) && !is_kept
        });
    }

    /// Makes a new run from the plan's anchor, and returns the offsets that the content allows.
    fn stack(
        &mut self,
        cx: &mut MeasureCx,
        specs: RowSpecs,
        breaks: &mut LineBreaks,
        plan: &mut Plan,
    ) -> ScrollLimits {
        self.run = Run::starting_at(plan.anchor, self.run.count);
        self.parked.clear();
        if self.layout.is_staggered {
            self.staggered.start_at(&mut Filler::new(cx, &mut self.rows, specs), plan.anchor);
        }
        // Finding an end of the list can move the offset, which can call for more rows.
        loop {
            let wanted = self.span_to_fill(cx, plan.offset, plan.target);
            let mut filler = Filler::new(cx, &mut self.rows, specs);
            if self.layout.is_staggered {
                self.staggered.grow(&mut self.run, &mut filler, wanted);
            } else {
                lines::grow(&mut self.run, breaks, &mut filler, wanted);
            }
            let limits = self.limits(cx);
            plan.offset = limits.clamp(plan.offset);
            plan.target = limits.clamp(plan.target);
            if self.run.covers(&self.span_to_fill(cx, plan.offset, plan.target)) {
                return limits;
            }
        }
    }

    /// Places a row that is outside the run, near enough for its coordinates to be exact.
    fn park(&mut self, cx: &mut MeasureCx, specs: RowSpecs, position: usize) {
        const FARTHEST: i32 = MAX_COORDINATE / 2;
        let mut filler = Filler::new(cx, &mut self.rows, specs);
        let span = filler.span(position);
        let length = filler.measure(position, 0..span);
        let estimate = self.run.estimate(position).start;
        let Range { start, end } = self.run.extent;
        let start = if position < self.run.positions.start {
            estimate.max(start - FARTHEST).min(start - length - specs.gap)
        } else {
            estimate.clamp(end, end.saturating_add(FARTHEST))
        };
        filler.place(position, Slot { start, length, lane: 0, span });
        self.parked.push(position);
    }

    /// The part of the content that needs rows, on the way from one offset to another.
    fn span_to_fill(&self, cx: &ViewState, offset: i32, target: i32) -> Range<i32> {
        let length = self.flow.length(cx);
        let margin = if self.prefetches { length / 4 } else { 0 };
        offset.min(target).saturating_sub(margin)
            ..offset.max(target).saturating_add(length + margin)
    }

    fn limits(&self, cx: &ViewState) -> ScrollLimits {
        let whole = self.run.whole_span();
        let content = self.flow.content(cx);
        let end = whole.end.saturating_sub(self.gap(cx));
        ScrollLimits::new(
            whole.start.saturating_sub(content.start),
            end.saturating_sub(content.end),
        )
    }

    fn scroll_as_planned(
        &self,
        cx: &mut UpdateCx,
        plan: &Plan,
        limits: ScrollLimits,
        smooth: bool,
    ) {
        let flow = self.flow;
        cx.set_scroll_limits(flow.axis, flow.limits(limits));
        let recorded = flow.limits(self.run.offsets(flow.length(cx)));
        cx.set_recorded_scroll_range(flow.axis, Some(recorded));
        if flow.offset(cx) != plan.offset {
            cx.scroll_to(flow.axis, flow.signed(plan.offset));
        }
        if smooth && plan.target != plan.offset {
            cx.smooth_scroll_to(flow.axis, flow.signed(plan.target));
        }
    }

    fn place_rows(&self, cx: &mut LayoutCx) {
        let cross = self.flow.axis.cross();
        for row in self.rows.bound.values() {
            let Some(slot) = row.slot else { continue };
            let child = cx.child(row.view);
            let margins = child.margins();
            let breadth = child.measured().along(cross) + Sides::along(margins, cross).sum();
            let lanes = self.lanes.across(slot.lanes());
            let across = lanes.start..lanes.start.saturating_add(breadth);
            let corner = self.flow.rect(cx, slot.start..slot.end(), across).min;
            cx.place_child(row.view, corner.x + margins.left, corner.y + margins.top);
        }
    }

    fn after_layout(&mut self, cx: &mut UpdateCx) {
        if self.divider.is_some() || cx.is_focused() {
            cx.invalidate();
        }
        cx.set_focusable(self.run.count > 0);
        cx.invalidate_semantics();
        self.keep_dragged_row_under_pointer(cx);
        self.check_on_dismissals(cx);
        self.check_on_snap(cx);
        // The frame that someone is waiting for has only the rows that show. The next has a few
        // more, which the keyboard can move to.
        let is_whole = self.run.has_first() && self.run.has_last();
        if (!self.prefetches && !is_whole) || self.is_restack_due(cx) {
            self.owner().post(cx, |list, cx| {
                list.prefetches = true;
                list.follow_scroll(cx);
            });
        }
    }
}
