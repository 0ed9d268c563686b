//! Brings a scroll to rest on an item.
//!
//! A fling is aimed at an item when it starts, so it needs no more help than any other. Whatever
//! else leaves the list between two items, a smooth scroll to the nearer follows.

use std::{ops::Range, time::Duration};

use viewroot_core::{Listener, MotionAction, MotionEvent, UpdateCx, ViewState, WheelEvent};
use viewroot_display_list::{Fling, Timestamp};
use viewroot_style::Dimension;

use super::{RecyclerView, changes::Changes, jump::JumpKind, run::Slot};

/// Faster than this in a second, a finger turns the page however little it has moved.
const PAGE_VELOCITY: Dimension = Dimension::Dp(400.0);
/// How long a touchpad or a scrollbar must have been still for the scroll to count as over.
const REST: Duration = Duration::from_millis(120);
/// Longer than any fling lasts.
const EVENTUALLY: Duration = Duration::from_secs(60);

/// Where a [`RecyclerView`] comes to rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Snap {
    /// Anywhere.
    #[default]
    None,
    /// With an item at its start.
    Start,
    /// With an item in its middle: Android's `LinearSnapHelper`.
    Center,
    /// The same, and a fling moves it by one item: Android's `PagerSnapHelper`.
    Page,
}

/// How far a pager has scrolled.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PageScroll {
    /// The first page that is in sight.
    pub position: usize,
    /// How much of the way to the next page the pager is, from 0 up to 1.
    pub offset: f32,
    /// The same, in pixels.
    pub offset_pixels: i32,
}

#[derive(Default)]
pub(in crate::lists) struct Snapper {
    pub(in crate::lists) snap: Snap,
    /// The item that the list is on, or is headed for.
    pub(in crate::lists) target: usize,
    pub(in crate::lists) on_snap: Vec<Listener<usize>>,
    pub(in crate::lists) on_page_scroll: Vec<Listener<PageScroll>>,
    reported: Option<PageScroll>,
    /// When the list last moved, while frames are watching for it to stop.
    last_moved: Option<Timestamp>,
    is_report_posted: bool,
}

impl Snapper {
    pub(super) fn is_on(&self) -> bool {
        self.snap != Snap::None
    }

    pub(super) fn centers(&self) -> bool {
        matches!(self.snap, Snap::Center | Snap::Page)
    }

    pub(super) fn pages(&self) -> bool {
        self.snap == Snap::Page
    }

    /// The offset at which the list rests on a row.
    pub(super) fn offset_for(&self, slot: Slot, content: &Range<i32>) -> i32 {
        let spare = if self.centers() { content.end - content.start - slot.length } else { 0 };
        slot.start.saturating_sub(content.start + spare / 2)
    }
}

/// An item, and the offset at which the list rests on it.
#[derive(Clone, Copy)]
struct Stop {
    position: usize,
    offset: i32,
}

impl RecyclerView {
    /// Notes the item that the list is headed for, and tells the listeners.
    pub(super) fn set_snap_target(&mut self, cx: &mut UpdateCx, mut position: usize) {
        if let Some(last) = self.rows.count().checked_sub(1) {
            position = position.min(last);
        }
        if !self.snapper.is_on() || position == self.snapper.target {
            return;
        }
        self.snapper.target = position;
        if self.snapper.pages() && self.rows.focused_position(cx).is_some_and(|it| it != position) {
            // Keys must not go to a page that is out of sight.
            cx.request_focus();
        }
        for listener in &self.snapper.on_snap {
            cx.emit(listener, position);
        }
    }

    pub(super) fn follow_snap_target(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        let target = changes.follow_or_place(self.snapper.target);
        self.set_snap_target(cx, target);
        if self.snapper.pages() && self.jump.is_none() && !self.input.is_dragging() {
            self.jump_to(cx, target, JumpKind::Instant);
        }
    }

    /// Scrolls to the next item in the direction of `sign`, and returns whether there is one.
    pub(super) fn snap_onward(&mut self, cx: &mut UpdateCx, sign: i32) -> bool {
        let mut next =
            self.snapper.target.checked_add_signed(sign as isize * self.lanes.count as isize);
        if !self.snapper.pages() && self.jump.is_none() {
            // Near an end, several items rest at one offset.
            let headed = self.offset_after(cx, EVENTUALLY);
            let beyond =
                self.stops(cx).filter(|it| it.offset.saturating_sub(headed).signum() == sign);
            match beyond.min_by_key(|stop| stop.offset.abs_diff(headed)) {
                Some(stop) => next = Some(stop.position),
                None if !self.flow.can_scroll(cx, sign) => next = None,
                None => {}
            }
        }
        let Some(next) = next.filter(|&next| next < self.rows.count()) else { return false };
        self.smooth_scroll_to_position(cx, next);
        true
    }

    /// A notch of the wheel is too short to get from one item to the next, so it is a step.
    pub(super) fn handle_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        let delta = self.flow.along(event.delta);
        if self.snapper.is_on() && !event.precise && delta != 0.0 {
            return self.snap_onward(cx, delta.signum() as i32);
        }
        self.input.on_wheel(cx, event)
    }

    pub(super) fn end_drag_on_an_item(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        if self.snapper.pages() {
            // The end of the drag, with no fling.
            let mut step = event.clone();
            for action in [MotionAction::Move, MotionAction::Cancel] {
                step.action = action;
                self.input.on_touch_event(cx, &step);
            }
            let is_up = event.action == MotionAction::Up;
            self.turn_page(cx, if is_up { -self.flow.along(event.velocity) } else { 0.0 });
            return;
        }
        self.input.on_touch_event(cx, event);
        let now = self.flow.offset(cx);
        let Some(nearest) = self.nearest_stop(cx) else { return };
        let pitch = self.run.pitch() * self.lanes.count as f64;
        let rest = self.offset_after(cx, EVENTUALLY);
        let lines = ((f64::from(rest) - f64::from(nearest.offset)) / pitch).round();
        if lines == 0.0 {
            self.smooth_scroll_to_position(cx, nearest.position);
        } else if self.within_limits(cx, rest.saturating_add((rest - now).signum())) != rest {
            // Unless it is going to hit an end, which is as good a place to rest as any.
            let distance =
                nearest.offset.saturating_sub(now).saturating_add((lines * pitch).round() as i32);
            let density = cx.context().configuration.density;
            cx.fling(self.flow.axis, velocity_to_cover(self.flow.signed(distance), density));
        }
    }

    fn turn_page(&mut self, cx: &mut UpdateCx, velocity: f32) {
        let now = self.flow.offset(cx);
        let is_fast = velocity.abs() > cx.context().px_exact(PAGE_VELOCITY);
        let ahead =
            self.stops(cx).filter(|it| it.offset.saturating_sub(now) as f32 * velocity >= 0.0);
        let next = ahead.min_by_key(|stop| stop.offset.abs_diff(now)).filter(|_| is_fast);
        if let Some(stop) = next.or_else(|| self.nearest_stop(cx)) {
            self.smooth_scroll_to_position(cx, stop.position);
        }
    }

    /// For each step of a scroll.
    pub(super) fn watch_scroll(&mut self, cx: &mut UpdateCx) {
        if !self.snapper.is_on() {
            return;
        }
        if !self.snapper.is_report_posted {
            self.report_page_scroll(cx);
        }
        if !self.input.is_dragging() && self.snapper.last_moved.replace(cx.now()).is_none() {
            self.owner().post(cx, Self::snap_if_at_rest);
        }
    }

    /// For a layout, which may have left the list between two items. Listeners wait for the next
    /// frame, since they may ask for a layout of their own.
    pub(super) fn check_on_snap(&mut self, cx: &mut UpdateCx) {
        if !self.snapper.is_on() {
            return;
        }
        let is_unreported =
            self.page_scroll(cx).is_some_and(|it| Some(it) != self.snapper.reported);
        if is_unreported && !std::mem::replace(&mut self.snapper.is_report_posted, true) {
            self.owner().post(cx, |list, cx| {
                list.snapper.is_report_posted = false;
                list.report_page_scroll(cx);
            });
        }
        let is_settled = self.nearest_stop(cx).is_none_or(|stop| {
            stop.offset == self.flow.offset(cx) && stop.position == self.snapper.target
        });
        if !is_settled && self.snapper.last_moved.is_none() {
            self.watch_scroll(cx);
        }
    }

    fn snap_if_at_rest(&mut self, cx: &mut UpdateCx) {
        let Some(last_moved) = self.snapper.last_moved.take() else { return };
        // The end of a drag, or the layout for a jump, starts the watch again.
        if self.input.is_dragging() || self.jump.is_some() || !self.snapper.is_on() {
            return;
        }
        let Some(stop) = self.nearest_stop(cx) else { return };
        let is_between = stop.offset != self.flow.offset(cx);
        if cx.is_scrolling() || (is_between && cx.now() - last_moved < REST) {
            self.snapper.last_moved = Some(last_moved);
            self.owner().post(cx, Self::snap_if_at_rest);
            return;
        }
        self.set_snap_target(cx, stop.position);
        if is_between {
            cx.smooth_scroll_to(self.flow.axis, self.flow.signed(stop.offset));
        }
    }

    fn report_page_scroll(&mut self, cx: &mut UpdateCx) {
        if let Some(scroll) = self.page_scroll(cx)
            && self.snapper.reported.replace(scroll) != Some(scroll)
        {
            for listener in &self.snapper.on_page_scroll {
                cx.emit(listener, scroll);
            }
        }
    }

    /// For a list whose rows are all of one length.
    fn page_scroll(&self, cx: &ViewState) -> Option<PageScroll> {
        if self.snapper.on_page_scroll.is_empty() || self.are_slots_stale {
            return None;
        }
        let (first, slot) = self.slots_of_run().next()?;
        let pitch = slot.length.saturating_add(self.gap(cx));
        let distance = self.flow.viewport(cx).start.saturating_sub(slot.start);
        let offset_pixels = distance.rem_euclid(pitch);
        let position = first.saturating_add_signed(distance.div_euclid(pitch) as isize);
        Some(PageScroll { position, offset: offset_pixels as f32 / pitch as f32, offset_pixels })
    }

    /// Of the items that rest at one offset, the one that the list was headed for.
    fn nearest_stop(&self, cx: &ViewState) -> Option<Stop> {
        let now = self.flow.offset(cx);
        let target = self.snapper.target;
        self.stops(cx).min_by_key(|stop| (stop.offset.abs_diff(now), stop.position != target))
    }

    fn stops<'a>(&'a self, cx: &'a ViewState) -> impl Iterator<Item = Stop> + 'a {
        let content = self.flow.content(cx);
        self.slots_of_run().map(move |(position, slot)| Stop {
            position,
            offset: self.within_limits(cx, self.snapper.offset_for(slot, &content)),
        })
    }

    fn within_limits(&self, cx: &ViewState, offset: i32) -> i32 {
        let limits = cx.scroll_limits(self.flow.axis);
        limits.map_or(offset, |limits| self.flow.limits(limits).clamp(offset))
    }
}

/// The velocity of the fling that goes `distance`.
fn velocity_to_cover(distance: i32, density: f32) -> f32 {
    let (mut slow, mut fast) = (0.0_f32, 100_000.0_f32);
    for _ in 0..32 {
        let middle = slow.midpoint(fast);
        if Fling::new(middle, density).distance() < distance.saturating_abs() {
            slow = middle;
        } else {
            fast = middle;
        }
    }
    fast.copysign(distance as f32)
}
