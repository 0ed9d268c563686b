//! Pull to refresh as a view: the pull, and the indicator that follows it.

use std::time::Duration;

use viewroot_core::{
    AccessAction, Id, Key, KeyEvent, LayoutCx, MeasureCx, MeasureSpec, Measured, Modifiers,
    MotionAction, MotionEvent, NestedScroll, ScrollSource, Semantics, UpdateCx, View, ViewState,
};
use viewroot_display_list::{Axis, IRect, Interpolator, Size, irect};
use viewroot_style::Dimension;

use super::{SwipeRefreshLayout, indicator::RefreshIndicator};
use crate::coordinator::gesture::{path_at, slop_of_drag};

const DIAMETER: Dimension = Dimension::Dp(40.0);
/// How far the indicator comes down from just out of sight, to where it spins.
const DROP: Dimension = Dimension::Dp(64.0);
const RETURN: Duration = Duration::from_millis(200);
const VANISH: Duration = Duration::from_millis(150);

/// A gesture on content that does not scroll, which the layout follows itself.
#[derive(Clone, Copy, Debug)]
pub(super) enum Grip {
    Waiting,
    /// With the travel that the slop took up.
    Pulling(f32),
}

impl View for SwipeRefreshLayout {
    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.remove_indicator(cx);
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        cx.request_child_layout();
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let least = cx.suggested_minimum();
        let size = Size::new(w.default_size(least.width), h.default_size(least.height));
        let width =
            MeasureSpec::exactly(size.width.saturating_sub(cx.padding().horizontal()).max(0));
        let height =
            MeasureSpec::exactly(size.height.saturating_sub(cx.padding().vertical()).max(0));
        for id in cx.children() {
            if !cx.child(id).is_gone() {
                cx.measure_child(id, width, height);
            }
        }
        Measured::new(size.width, size.height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for id in cx.children() {
            if !cx.child(id).is_gone() {
                cx.place_child(id, cx.padding().left, cx.padding().top);
            }
        }
        cx.edit_children(|cx| self.place_indicator(cx));
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.follow_pointer(cx, event);
        matches!(self.grip, Some(Grip::Pulling(_)))
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.follow_pointer(cx, event);
        self.grip.is_some()
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let asks = match event.key {
            Key::Function(5) => event.modifiers.is_empty(),
            Key::Character('r') => event.modifiers == Modifiers::CONTROL,
            _ => false,
        };
        asks && event.down && self.refresh(cx)
    }

    fn on_start_nested_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        scroll.axis == Axis::Vertical && scroll.source == ScrollSource::Drag && self.can_refresh(cx)
    }

    fn on_nested_overscroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll, step: i32) -> i32 {
        if scroll.source != ScrollSource::Drag || !self.can_refresh(cx) {
            return 0;
        }
        let before = self.pulled;
        self.pull_to(cx, before.saturating_sub(step));
        before - self.pulled
    }

    fn on_nested_pre_fling(&mut self, _: &mut UpdateCx, _: &NestedScroll, _: f32) -> bool {
        self.pulled > 0
    }

    fn on_stop_nested_scroll(&mut self, cx: &mut UpdateCx, _: &NestedScroll) {
        // The layout may have taken the gesture from content that had begun a scroll.
        if !matches!(self.grip, Some(Grip::Pulling(_))) {
            self.release(cx, true);
        }
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if !self.is_refreshing {
            semantics.actions = vec!["Refresh".into()];
        }
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        *action == AccessAction::Custom(0) && self.refresh(cx)
    }
}

/// The pull.
impl SwipeRefreshLayout {
    fn can_refresh(&self, cx: &UpdateCx) -> bool {
        cx.is_enabled() && !self.is_refreshing
    }

    /// Starts a refresh for the user, and returns whether it could.
    fn refresh(&mut self, cx: &mut UpdateCx) -> bool {
        let can_refresh = self.can_refresh(cx);
        if can_refresh {
            self.set_refreshing(cx, true);
            cx.emit(&self.on_refresh, ());
        }
        can_refresh
    }

    fn follow_pointer(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        match (event.action, self.grip) {
            (MotionAction::Down, _) => {
                // Content that can scroll says how far it is pulled, even if all of it fits.
                let path = path_at(cx, cx.id(), event.position);
                let scrolls = path.iter().any(|&id| scrolls_vertically(cx.child(id)));
                self.grip = (!scrolls && self.can_refresh(cx)).then_some(Grip::Waiting);
            }
            (MotionAction::Move, Some(Grip::Waiting)) => {
                if let Some(slop) =
                    slop_of_drag(cx, event, Axis::Vertical).filter(|&slop| slop > 0.0)
                {
                    cx.request_disallow_intercept();
                    self.grip = Some(Grip::Pulling(slop));
                    self.pull_to(cx, (event.travel.y - slop) as i32);
                }
            }
            (MotionAction::Move, Some(Grip::Pulling(slop))) => {
                self.pull_to(cx, (event.travel.y - slop) as i32);
            }
            (MotionAction::Up | MotionAction::Cancel, Some(_)) => {
                self.grip = None;
                self.release(cx, event.action == MotionAction::Up);
            }
            _ => {}
        }
    }

    /// The indicator follows the pull as far as the mark, and then ever less.
    fn pull_to(&mut self, cx: &mut UpdateCx, pulled: i32) {
        let pulled = pulled.max(0);
        if std::mem::replace(&mut self.pulled, pulled) == pulled {
            return;
        }
        let pull = pulled as f32 / cx.px(self.trigger_distance).max(1) as f32;
        let beyond = (pull - 1.0).clamp(0.0, 2.0);
        let drops = pull.min(1.0) + beyond - beyond * beyond / 4.0;
        let translation = (drops * cx.context().px_exact(DROP)).round();
        let Some(indicator) = self.indicator(cx) else { return };
        cx.ui().update(indicator, |indicator, cx| {
            indicator.pull = Some(pull);
            cx.invalidate();
            cx.set_translation(0.0, translation);
        });
    }

    fn release(&mut self, cx: &mut UpdateCx, may_refresh: bool) {
        let is_far_enough = std::mem::take(&mut self.pulled) > cx.px(self.trigger_distance);
        let refreshes = may_refresh && is_far_enough && self.refresh(cx);
        if !refreshes
            && !self.is_refreshing
            && let Some(indicator) = self.indicator.take()
        {
            let rise = cx.ui().animate(indicator).translation_y(0.0).duration(RETURN);
            rise.interpolator(Interpolator::Decelerate(2.0)).start_and_remove();
        }
    }
}

/// The indicator, which is in the layout's overlay for as long as it shows.
impl SwipeRefreshLayout {
    pub(super) fn start_spinning(&mut self, cx: &mut UpdateCx, animate: bool) {
        let drop = cx.px(DROP) as f32;
        let Some(indicator) = self.indicator(cx) else { return };
        cx.ui().update(indicator, |indicator, cx| {
            indicator.pull = None;
            cx.invalidate();
            if !animate {
                cx.set_translation(0.0, drop);
            }
        });
        if animate {
            let slide = cx.ui().animate(indicator).translation_y(drop).duration(RETURN);
            slide.interpolator(Interpolator::Decelerate(2.0)).start();
        }
    }

    pub(super) fn stop_spinning(&mut self, cx: &mut UpdateCx) {
        if let Some(indicator) = self.indicator.take() {
            cx.ui().animate(indicator).scale(0.0).duration(VANISH).start_and_remove();
        }
    }

    pub(super) fn remove_indicator(&mut self, cx: &mut UpdateCx) {
        if let Some(indicator) = self.indicator.take() {
            cx.ui().remove_view(indicator);
        }
    }

    /// Follows a layout.
    fn place_indicator(&mut self, cx: &mut UpdateCx) {
        if let Some(indicator) = self.indicator {
            let frame = cx.child(indicator.id()).frame();
            let wanted = resting_frame(cx);
            if frame.size() == wanted.size() {
                cx.ui().edit(indicator).offset_frame(wanted.min.x - frame.min.x, 0);
            } else {
                self.remove_indicator(cx);
            }
        }
        if self.is_refreshing && self.indicator.is_none() {
            self.start_spinning(cx, false);
        }
    }

    fn indicator(&mut self, cx: &mut UpdateCx) -> Option<Id<RefreshIndicator>> {
        if self.indicator.is_none() {
            let color = self.color.clone();
            let indicator =
                RefreshIndicator { color, disc_color: self.disc_color.clone(), pull: None };
            let layout = cx.id();
            let frame = resting_frame(cx);
            self.indicator = cx.ui().add_overlay(layout, indicator, frame).ok();
        }
        self.indicator
    }
}

/// Where the indicator is with no translation: just out of sight.
fn resting_frame(layout: &ViewState) -> IRect {
    let diameter = layout.px(DIAMETER);
    let left = layout.size().width / 2 - diameter / 2;
    irect(left, -diameter, left + diameter, 0)
}

fn scrolls_vertically(view: &ViewState) -> bool {
    let has_more = view.can_scroll(Axis::Vertical, -1) || view.can_scroll(Axis::Vertical, 1);
    view.is_enabled() && (has_more || view.scroll_setup().vertical_scrollbar)
}
