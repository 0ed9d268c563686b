//! Decides which rows must exist, and stacks them.
//!
//! # Invariant
//! After a layout the rows cover the viewport, and all that a running scroll will show in the next
//! [`LOOK_AHEAD`]. The render thread is told how far they go, and never scrolls past that.

use std::{ops::Range, time::Duration};

use viewroot_core::{LayoutCx, MeasureCx, MeasureSpec, UpdateCx, ViewState};
use viewroot_display_list::{Axis::Vertical, ScrollLimits};
use viewroot_style::Dimension;

use super::{
    ListView,
    run::{Anchor, NEAR, Run},
};

/// How long a fling can go on with no help from the UI thread.
const LOOK_AHEAD: Duration = Duration::from_millis(600);
/// The most content that is made ahead: more than the fastest finger needs.
const MAX_AHEAD: Dimension = Dimension::Dp(6000.0);
/// A move of more screens than this skips the rows in between.
const SCREENS_WALKED: i32 = 2;

/// A row to bring into sight at the next layout.
#[derive(Clone, Copy, Debug)]
pub(super) struct Jump {
    pub(super) position: usize,
    pub(super) landing: Landing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Landing {
    /// At the top, at once.
    Top,
    /// At the top, after gliding the last of the way.
    Glide,
    /// Wherever takes the least scrolling.
    Nearest,
}

/// Where a layout starts from.
struct Plan {
    anchor: Anchor,
    offset: i32,
    /// Where the offset is headed.
    ahead: i32,
}

impl ListView {
    /// Asks for a layout only if rows are missing. Most steps of a scroll end here.
    pub(super) fn follow_scroll(&mut self, cx: &mut UpdateCx) {
        let wanted = self.wanted(cx, cx.scroll().y, cx.scroll_after(Vertical, LOOK_AHEAD));
        if !self.run.covers(&wanted) {
            cx.request_child_layout();
        }
    }

    pub(super) fn lay_out_rows(&mut self, cx: &mut LayoutCx) {
        let glides = self.jump.is_some_and(|jump| jump.landing == Landing::Glide);
        let mut plan = self.plan(cx);
        let wanted = self.wanted(cx, plan.offset, plan.ahead);
        cx.edit_children(|cx| {
            // First, so that the rows that leave are the ones that are reused.
            self.rows.recycle(cx, |position, slot| {
                let outside = slot.bottom() < wanted.start || slot.top > wanted.end;
                slot.height > 0 && outside && position != plan.anchor.position
            });
        });
        self.run = Run::starting_at(plan.anchor, self.rows.count());
        // Finding an end of the list can move the offset, which can call for more rows.
        let limits = loop {
            let wanted = self.wanted(cx, plan.offset, plan.ahead);
            self.grow(cx, wanted);
            let limits = self.limits(cx);
            (plan.offset, plan.ahead) = (limits.clamp(plan.offset), limits.clamp(plan.ahead));
            if self.run.covers(&self.wanted(cx, plan.offset, plan.ahead)) {
                break limits;
            }
        };
        cx.edit_children(|cx| {
            self.rows.recycle(cx, |position, _| !self.run.positions.contains(&position));
            cx.set_scroll_limits(Vertical, limits);
            cx.set_recorded_scroll_range(Vertical, Some(self.run.offsets(cx.size().height)));
            if cx.scroll().y != plan.offset {
                cx.scroll_to(Vertical, plan.offset);
            }
            if glides {
                cx.smooth_scroll_to(Vertical, plan.ahead);
            }
            self.after_layout(cx);
        });
        for slot in self.rows.bound.values() {
            let margins = cx.child(slot.view).margins();
            let left = cx.padding().left + margins.left;
            cx.place_child(slot.view, left, slot.top + margins.top);
        }
    }

    /// The row that stays still while the others change: the first in sight.
    pub(super) fn current_anchor(&self, cx: &ViewState) -> Anchor {
        let top = cx.scroll().y.saturating_add(cx.padding().top);
        let mut placed = self.rows.bound.range(self.run.positions.clone());
        let last = placed.clone().next_back();
        let found = placed.find(|(_, slot)| slot.bottom() > top).or(last);
        let found = found.map(|(&position, slot)| Anchor { position, top: slot.top });
        self.pinned.or(found).unwrap_or(Anchor { position: 0, top })
    }

    fn plan(&mut self, cx: &mut LayoutCx) -> Plan {
        let count = self.rows.count();
        let (mut anchor, last) = (self.current_anchor(cx), count.saturating_sub(1));
        if std::mem::replace(&mut self.run.count, count) != count && self.pinned.is_none() {
            self.rows.mark_stale(0..usize::MAX);
        }
        (self.pinned, anchor.position) = (None, anchor.position.min(last));
        let mut plan = match self.jump.take().filter(|_| count > 0) {
            Some(jump) => self.plan_jump(cx, jump.position.min(last), jump.landing),
            None => cx.edit_children(|cx| self.plan_scroll(cx, anchor)),
        };
        if plan.anchor.top.unsigned_abs() > NEAR.unsigned_abs() {
            let shift = |y: &mut i32| *y = y.saturating_sub(plan.anchor.top);
            self.rows.bound.values_mut().for_each(|slot| {
                slot.top = slot.top.saturating_sub(plan.anchor.top).clamp(-64 * NEAR, 64 * NEAR);
            });
            [&mut plan.offset, &mut plan.ahead].into_iter().for_each(shift);
            cx.edit_children(|cx| cx.shift_scroll(Vertical, -plan.anchor.top));
            plan.anchor.top = 0;
        }
        plan
    }

    fn plan_scroll(&mut self, cx: &mut UpdateCx, mut anchor: Anchor) -> Plan {
        let (reach, ahead) = (cx.px(MAX_AHEAD), cx.scroll_after(Vertical, LOOK_AHEAD));
        let ends_soon = ahead == cx.scroll_after(Vertical, 2 * LOOK_AHEAD);
        if ends_soon && ahead.abs_diff(cx.scroll().y) > reach.unsigned_abs() {
            // A smooth scroll over so many rows would be a blur, and would need them all.
            cx.scroll_to(Vertical, ahead);
        }
        let (offset, walked) = (cx.scroll().y, cx.size().height.saturating_mul(SCREENS_WALKED));
        let near = offset.saturating_add(walked)..offset.saturating_sub(walked);
        if !self.run.covers(&near) {
            let content = cx.content_bounds();
            let at = |position, y: i32| Anchor { position, top: offset.saturating_add(y) };
            anchor = match [-1, 1].map(|direction| cx.can_scroll(Vertical, direction)) {
                [false, _] => at(0, content.min.y),
                [_, false] => at(self.run.count, content.max.y + self.gap(cx)),
                _ => self.run.guess_at(offset),
            };
            self.has_margin = false;
        }
        let ahead = ahead.clamp(offset.saturating_sub(reach), offset.saturating_add(reach));
        Plan { anchor, offset, ahead }
    }

    fn plan_jump(&mut self, cx: &mut LayoutCx, position: usize, landing: Landing) -> Plan {
        let placed = self.rows.bound.get(&position).filter(|slot| slot.height > 0);
        self.has_margin &= placed.is_some();
        let anchor =
            placed.map_or(self.run.guess(position), |slot| Anchor { position, top: slot.top });
        let (content, now) = (cx.content_bounds(), cx.scroll().y);
        let at_top = anchor.top - content.min.y;
        let (offset, ahead) = match landing {
            Landing::Top => (at_top, at_top),
            Landing::Glide => {
                let run_up = content.height().max(0) * SCREENS_WALKED;
                (now.clamp(at_top - run_up, at_top + run_up), at_top)
            }
            Landing::Nearest => {
                let width = row_width(cx);
                let height = self.rows.measure(cx, position, width);
                // Clear of the fading edges too, if there is room.
                let fade = cx.properties().scrolling.as_ref().map(|it| it.vertical.fading_edge);
                let fade = (fade.unwrap_or(0.0) as i32).min((content.height() - height) / 2).max(0);
                let offset = now.max(anchor.top + height + fade - content.max.y).min(at_top - fade);
                (offset, offset)
            }
        };
        Plan { anchor, offset, ahead }
    }

    /// Adds rows at both ends of the run until it covers `wanted`.
    fn grow(&mut self, cx: &mut MeasureCx, wanted: Range<i32>) {
        let (gap, width) = (self.gap(cx), row_width(cx));
        loop {
            let run = &mut self.run;
            let downwards = run.span.end < wanted.end || run.positions.is_empty();
            let (position, top, height);
            if downwards && !run.has_last() {
                (position, top) = (run.positions.end, run.span.end);
                height = self.rows.measure(cx, position, width);
                (run.positions.end, run.span.end) = (position + 1, top + height + gap);
            } else if (run.span.start > wanted.start || run.positions.is_empty())
                && !run.has_first()
            {
                position = run.positions.start - 1;
                height = self.rows.measure(cx, position, width);
                top = run.span.start - gap - height;
                (run.positions.start, run.span.start) = (position, top);
            } else {
                return;
            }
            if let Some(slot) = self.rows.bound.get_mut(&position) {
                (slot.top, slot.height) = (top, height);
            }
        }
    }

    /// The part of the content that needs rows, on the way from one offset to another.
    fn wanted(&self, cx: &ViewState, offset: i32, ahead: i32) -> Range<i32> {
        let height = cx.size().height.max(0);
        let margin = if self.has_margin { height / 4 } else { 0 };
        offset.min(ahead).saturating_sub(margin)..offset.max(ahead).saturating_add(height + margin)
    }

    fn limits(&self, cx: &ViewState) -> ScrollLimits {
        let (whole, content) = (self.run.whole_span(), cx.content_bounds());
        let end = whole.end.saturating_sub(self.gap(cx));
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
        // The frame that someone is waiting for has only the rows that show. The next has a few
        // more, which the keyboard can move to.
        let whole = self.run.has_first() && self.run.has_last();
        if !self.has_margin && !whole {
            cx.post_on_animation(|list: &mut Self, cx| {
                list.has_margin = true;
                list.follow_scroll(cx);
            });
        }
    }
}

fn row_width(cx: &ViewState) -> MeasureSpec {
    MeasureSpec::exactly(cx.content_bounds().width().max(0))
}
