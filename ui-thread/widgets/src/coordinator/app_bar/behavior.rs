//! The part of an app bar that its `CoordinatorLayout` drives.
//!
//! The bar and the layout share it, since the layout calls it during the bar's own callbacks: a
//! drag on the bar is a nested scroll like any other.

use std::time::Duration;

use viewroot_core::{
    AnimatorHandle, Id, Listener, NestedScroll, ScrollSource, UpdateCx, ValueAnimator, ViewId,
    Visibility,
};
use viewroot_display_list::{Axis, IRect, Interpolator};

use super::{AppBarLayout, ScrollingViewBehavior, lift::Lift, sections::Sections};
use crate::FloatingActionButton;
use crate::coordinator::{
    Behavior, BottomSheetBehavior, CollapsingToolbarLayout,
    layout::{moved, read_behavior},
};

/// A slide takes this long, and as long again for each of the bar's heights that it goes.
const SLIDE: Duration = Duration::from_millis(150);

#[derive(Default)]
pub(super) struct AppBarBehavior {
    pub(super) sections: Sections,
    /// How much of the bar has scrolled away.
    pub(super) hidden: i32,
    /// Whether all that can scroll away is to, whatever a layout makes that.
    pub(super) stays_collapsed: bool,
    /// Whether a `CoordinatorLayout` has placed the bar.
    pub(super) is_placed: bool,
    pub(super) lift: Lift,
    pub(super) on_offset_changed: Listener<i32>,
    /// The sign of the last step of the scroll.
    direction: i32,
    slide: AnimatorHandle,
    /// The anchored buttons that the bar has hidden for want of room.
    hidden_buttons: Vec<Id<FloatingActionButton>>,
}

impl AppBarBehavior {
    pub(super) fn set_expanded(&mut self, cx: &mut UpdateCx, expanded: bool, animate: bool) {
        let hidden = if expanded { 0 } else { self.sections.scroll_range() };
        self.slide.cancel();
        if animate && cx.is_laid_out() && cx.is_shown() {
            self.slide_to(cx, hidden);
        } else {
            self.scroll_to(cx, hidden);
            self.stays_collapsed = !expanded;
        }
    }

    /// Moves the bar itself. The layout has the others follow before the frame is drawn.
    fn scroll_to(&mut self, cx: &mut UpdateCx, hidden: i32) {
        let distance = hidden - self.hidden;
        if distance != 0 {
            self.stays_collapsed = hidden > 0 && hidden == self.sections.scroll_range();
            self.set_hidden(cx, hidden);
            cx.offset_frame(0, -distance);
        }
    }

    fn set_hidden(&mut self, cx: &mut UpdateCx, hidden: i32) {
        self.hidden = hidden;
        cx.emit(&self.on_offset_changed, -hidden);
        cx.invalidate_semantics();
        self.tell_children(cx);
    }

    pub(super) fn tell_children(&self, cx: &mut UpdateCx) {
        for child in cx.children() {
            if let Some(child) = cx.ui().downcast::<CollapsingToolbarLayout>(child) {
                cx.ui().update(child, |child, cx| child.follow_bar(cx, self.hidden));
            }
        }
    }

    /// Scrolls by as much of `distance` as leaves at least `least` hidden, and returns that.
    fn scroll_by(&mut self, cx: &mut UpdateCx, distance: i32, least: i32) -> i32 {
        let before = self.hidden;
        let hidden = before.saturating_add(distance).min(self.sections.scroll_range());
        self.scroll_to(cx, hidden.max(least.clamp(0, before)));
        self.hidden - before
    }

    fn slide_to(&mut self, cx: &mut UpdateCx, hidden: i32) {
        self.slide.cancel();
        if hidden == self.hidden {
            return;
        }
        let heights = hidden.abs_diff(self.hidden) as f32 / cx.size().height.max(1) as f32;
        let animator = ValueAnimator::new(self.hidden as f32, hidden as f32)
            .duration(SLIDE.mul_f32(1.0 + heights.min(1.0)))
            .interpolator(Interpolator::DECELERATE);
        let bar = cx.id();
        self.slide = animator.start(cx.ui(), move |ui, hidden| {
            let Some(bar) = ui.downcast::<AppBarLayout>(bar) else { return };
            ui.update(bar, |bar, cx| {
                let mut behavior = bar.behavior.borrow_mut();
                let hidden = (hidden.round() as i32).min(behavior.sections.scroll_range());
                behavior.scroll_to(cx, hidden);
            });
        });
    }

    fn has_room_for_button(&self, height: i32) -> bool {
        self.hidden == 0 || height - self.hidden > self.sections.least_for_button(height)
    }

    /// A drag snaps to the nearer side. Anything else goes on the way that it went, since one turn
    /// of a wheel may not get half way.
    fn snap(&mut self, cx: &mut UpdateCx, source: ScrollSource) {
        let Some((top, bottom)) = self.sections.snap_points(self.hidden) else { return };
        let goes_on = match source {
            ScrollSource::Drag | ScrollSource::Fling => self.hidden > top.midpoint(bottom),
            _ => self.direction > 0,
        };
        let hidden = if goes_on { bottom } else { top };
        self.slide_to(cx, hidden.clamp(0, self.sections.scroll_range()));
    }
}

impl Behavior for AppBarBehavior {
    fn place(&mut self, cx: &mut UpdateCx, frame: IRect) -> IRect {
        self.is_placed = true;
        let range = self.sections.scroll_range();
        let hidden = if self.stays_collapsed { range } else { self.hidden.min(range) };
        if hidden != self.hidden {
            self.set_hidden(cx, hidden);
        }
        self.lift.update(cx, self.sections.is_collapsible().then_some(hidden == range));
        if self.has_room_for_button(frame.height()) {
            for button in std::mem::take(&mut self.hidden_buttons) {
                cx.post(move |ui| _ = ui.update(button, FloatingActionButton::show));
            }
        }
        moved(frame, 0, -hidden)
    }

    /// A button is hidden and shown from a task, since that changes the layout.
    fn place_anchored(&mut self, cx: &mut UpdateCx, anchored: ViewId, frame: IRect) -> IRect {
        if !self.has_room_for_button(cx.size().height)
            && cx.child(anchored).visibility() == Visibility::Visible
            && let Some(button) = cx.ui().downcast::<FloatingActionButton>(anchored)
            && !self.hidden_buttons.contains(&button)
        {
            self.hidden_buttons.push(button);
            cx.post(move |ui| _ = ui.update(button, FloatingActionButton::hide));
        }
        frame
    }

    fn accepts_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        let is_in_sheet = read_behavior(cx.child(scroll.child), |_: &BottomSheetBehavior| ());
        if scroll.axis != Axis::Vertical || is_in_sheet.is_some() {
            return false;
        }
        if scroll.child != cx.id() && self.lift.target_name.is_none() {
            self.lift.target = Some(scroll.target);
        }
        // Content that is too short to leave the layout's bottom gives the bar no reason to move.
        let layout_height = cx.parent().map_or(0, |layout| cx.child(layout).size().height);
        let spare = layout_height.saturating_sub(cx.child(scroll.child).size().height);
        let has_reason = spare <= cx.size().height || scroll.child == cx.id() || self.hidden > 0;
        let accepts = has_reason && self.sections.scroll_range() > 0;
        if accepts {
            self.slide.cancel();
        }
        accepts
    }

    fn before_scroll(&mut self, cx: &mut UpdateCx, _: &NestedScroll, distance: i32) -> i32 {
        if distance != 0 {
            self.direction = distance.signum();
        }
        let least = self.sections.scroll_range() - self.sections.early_return();
        self.scroll_by(cx, distance, least)
    }

    fn after_scroll(&mut self, cx: &mut UpdateCx, _: &NestedScroll, _: i32, rest: i32) -> i32 {
        self.scroll_by(cx, rest, 0)
    }

    fn scroll_stopped(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) {
        self.snap(cx, scroll.source);
    }

    fn uncover(&mut self, cx: &mut UpdateCx, holder: ViewId, area: IRect) {
        let Some(layout) = cx.parent() else { return };
        let content = cx.child(holder);
        let is_content = read_behavior(content, |_: &ScrollingViewBehavior| ()).is_some();
        // What starts at the top of the content shows as much as it needs to.
        let is_cut_off =
            area.max.y > cx.child(layout).size().height && area.min.y > content.frame().min.y;
        if holder == cx.id() && area.min.y < 0 {
            self.set_expanded(cx, true, true);
        } else if is_content && is_cut_off {
            self.set_expanded(cx, false, true);
        }
    }
}
