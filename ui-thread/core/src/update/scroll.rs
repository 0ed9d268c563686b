//! Scrolling, which every view can do.
//!
//! The offset is a property, and the scrollbars and fading edges are functions of it, so a step of
//! a scroll records nothing, and a fling runs on the render thread. A scrolling widget only says
//! what its limits are and turns input into the calls below. `tests/ui/scroll.rs` checks them.

use std::{rc::Rc, sync::Arc, time::Duration};

use viewroot_display_list::{
    AnimatedProperty, Animation, Axis, Curve, Fling, IPoint, IRect, Interpolator, Rect,
    ScrollLimits, Scrolling, Timing, round_out,
};
use viewroot_style::{ColorRole, dp};

use crate::{
    passes::{animation::EndActions, input::ScrollbarCommand},
    protocol::{ScrollSetup, ScrollSource, ViewId},
    root::{Notification, ViewRoot},
    tree::Flags,
    view::{Listener, UpdateCx},
};

pub(super) const SMOOTH_SCROLL: Timing =
    Timing::once(Duration::from_millis(250), Interpolator::DECELERATE);

impl UpdateCx<'_> {
    /// Changes the view's scrollbars, fading edges and indicators.
    pub fn edit_scroll_setup(&mut self, edit: impl FnOnce(&mut ScrollSetup)) {
        edit(&mut self.state_mut().extras_mut().scroll_setup);
        self.ui.edit_scrolling(self.id, |_| {});
        let alpha = if self.extras.scroll_setup.persistent_scrollbars { 1.0 } else { 0.0 };
        self.set_property(AnimatedProperty::ScrollbarAlpha, alpha);
    }

    /// Says which offsets the view's content allows along `axis`, and brings the offset within
    /// them. Until a view says this of either axis, it can be scrolled anywhere.
    pub fn set_scroll_limits(&mut self, axis: Axis, limits: ScrollLimits) {
        self.ui.edit_scrolling(self.id, |scrolling| scrolling.axis_mut(axis).limits = limits);
        let offset = limits.clamp(self.scroll_along(axis));
        self.ui.set_property(self.id, AnimatedProperty::Scroll(axis), offset.into());
    }

    /// Says at which offsets everything in view exists, for a list that makes rows as it goes. A
    /// fling or a smooth scroll holds at their edge until there are more.
    pub fn set_recorded_scroll_range(&mut self, axis: Axis, range: Option<ScrollLimits>) {
        self.ui.edit_scrolling(self.id, |scrolling| scrolling.axis_mut(axis).recorded = range);
    }

    /// Scrolls at once to an offset, as near as the limits allow.
    pub fn scroll_to(&mut self, axis: Axis, offset: i32) {
        let offset = self.within_limits(axis, offset);
        self.ui.nested.interrupt(self.id);
        self.ui.animation_pass().cancel(self.id, AnimatedProperty::Scroll(axis));
        if offset != self.scroll_along(axis) {
            self.awaken_scrollbars();
            self.ui.set_property(self.id, AnimatedProperty::Scroll(axis), offset.into());
        }
    }

    /// Scrolls at once by a distance, and returns how much of it the limits allowed.
    pub fn scroll_by(&mut self, axis: Axis, distance: i32) -> i32 {
        let before = self.scroll_along(axis);
        self.scroll_to(axis, before.saturating_add(distance));
        self.scroll_along(axis).saturating_sub(before)
    }

    /// Scrolls smoothly to an offset, on the render thread.
    pub fn smooth_scroll_to(&mut self, axis: Axis, offset: i32) {
        let to = self.within_limits(axis, offset).into();
        self.start_scroll(axis, Curve::Tween { to, timing: SMOOTH_SCROLL }, None);
    }

    /// Scrolls smoothly by a distance from where the view is headed, so that turns of a wheel add
    /// up.
    pub fn smooth_scroll_by(&mut self, axis: Axis, distance: i32) {
        let headed = self.ui.resting_value(self.id, AnimatedProperty::Scroll(axis)) as i32;
        self.smooth_scroll_to(axis, headed.saturating_add(distance));
    }

    /// Flings the content from `velocity`, in pixels of offset a second, on the render thread.
    pub fn fling(&mut self, axis: Axis, velocity: f32) {
        let fling = Fling::new(velocity, self.context.configuration.density);
        self.start_scroll(axis, Curve::Fling(fling), None);
    }

    /// Whether a fling or a smooth scroll is running.
    pub fn is_scrolling(&self) -> bool {
        let is_animating = |axis| self.ui.is_animating(self.id, AnimatedProperty::Scroll(axis));
        is_animating(Axis::Horizontal)
            || is_animating(Axis::Vertical)
            || self.ui.nested.is_moving(self.id)
    }

    /// Where the scroll that is running will be `after` a while, if there is content to show there.
    pub fn scroll_after(&self, axis: Axis, after: Duration) -> i32 {
        match self.ui.animations.get(self.id, AnimatedProperty::Scroll(axis)) {
            Some(animation) => {
                let offset = animation.value_at(self.now() + after);
                self.within_limits(axis, offset.round() as i32)
            }
            None => self.scroll_along(axis),
        }
    }

    /// Stops a fling or a smooth scroll where it was last seen on screen.
    pub fn stop_scrolling(&mut self) {
        self.ui.nested.cancel_motion(self.id);
        let shown = self.ui.animations.shown_scroll(self.id);
        for axis in [Axis::Horizontal, Axis::Vertical] {
            if self.ui.animation_pass().cancel(self.id, AnimatedProperty::Scroll(axis)) {
                self.awaken_scrollbars();
                if let Some(shown) = shown {
                    self.scroll_to(axis, axis.pick(shown.x, shown.y));
                }
            }
        }
    }

    /// Adds `distance` to the offset and to any scroll that is running, whatever the limits. For a
    /// list that has just moved all its rows by as much, so that nothing moves on screen.
    pub fn shift_scroll(&mut self, axis: Axis, distance: i32) {
        self.ui.animation_pass().shift(self.id, AnimatedProperty::Scroll(axis), distance.into());
        let offset = self.scroll_along(axis).saturating_add(distance);
        self.ui.set_property(self.id, AnimatedProperty::Scroll(axis), offset.into());
    }

    /// Scrolls each ancestor just enough to show `area`, which is in this view's unscrolled
    /// coordinates.
    pub fn reveal(&mut self, mut area: Rect) {
        let mut id = self.id;
        while let Some(parent) = self.ui.tree[id].parent {
            for axis in [Axis::Horizontal, Axis::Vertical] {
                let wanted = round_out(self.ui.tree.to_parent(id).map_rect(area));
                let mut scroller = UpdateCx::new(self.ui, parent);
                if scroller.scroll_limits(axis).is_some() {
                    let distance = distance_to_show(wanted, scroller.content_bounds(), axis);
                    if distance != 0 {
                        scroller.scroll_by(axis, distance);
                    }
                }
            }
            self.ui.call_view(parent, |view, cx| view.on_reveal_in_child(cx, id, area));
            area = self.ui.tree.to_parent(id).map_rect(area);
            id = parent;
        }
    }

    /// Sets a listener that hears each new scroll offset.
    pub fn set_on_scroll_change(&mut self, listener: impl FnMut(&mut ViewRoot, IPoint) + 'static) {
        self.edit_listeners(|listeners| listeners.scroll_change = Listener::new(listener));
    }

    pub(crate) fn obey_scrollbar(&mut self, command: ScrollbarCommand) {
        let source = ScrollSource::Command;
        match command {
            ScrollbarCommand::Hold(hold) => self.hold_scrollbars(hold),
            ScrollbarCommand::ScrollTo(axis, offset) => self.scroll_to(axis, offset),
            ScrollbarCommand::SmoothPage(axis, sign) => {
                self.nested_smooth_scroll_by(axis, sign * self.scroll_page(axis), source);
            }
            ScrollbarCommand::Page(axis, sign) => {
                self.nested_scroll_by(axis, sign * self.scroll_page(axis), source);
            }
            ScrollbarCommand::RepeatAfter(delay) => {
                self.ui.post_delayed(delay, |ui| ui.input_pass().repeat_scrollbar_page());
            }
            ScrollbarCommand::FinishAtEnd(axis, sign) => {
                self.nested_smooth_scroll_by(axis, sign * i32::MAX, source);
            }
        }
    }

    /// Shows the scrollbars for as long as the mouse is on one.
    fn hold_scrollbars(&mut self, hold: bool) {
        self.state_mut().flags.set(Flags::SCROLLBARS_HELD, hold);
        if hold {
            self.set_property(AnimatedProperty::ScrollbarAlpha, 1.0);
        } else if self.is_shown() {
            self.awaken_scrollbars();
        } else if !self.extras.scroll_setup.persistent_scrollbars {
            self.set_property(AnimatedProperty::ScrollbarAlpha, 0.0);
        }
    }

    fn awaken_scrollbars(&mut self) {
        let now = self.now();
        self.ui.animation_pass().awaken_scrollbars_until(self.id, now);
    }

    pub(crate) fn start_scroll(
        &mut self,
        axis: Axis,
        curve: Curve,
        end_actions: Option<Rc<EndActions>>,
    ) {
        self.ui.nested.cancel_motion(self.id);
        let property = AnimatedProperty::Scroll(axis);
        let from = self.scroll_along(axis).into();
        let animation = Animation { property, start: self.now(), from, curve };
        self.ui.start_animation(self.id, animation, end_actions);
        self.ui.animation_pass().awaken_scrollbars_until(self.id, animation.end());
        // A list must have rows ready in the frame that sets the render thread going.
        self.ui.notify(self.id, Notification::ScrollChanged(self.scroll()));
    }
}

/// The least scroll that brings `wanted` into `viewport`, or fills the viewport with it.
fn distance_to_show(wanted: IRect, viewport: IRect, axis: Axis) -> i32 {
    let along = |point: IPoint| axis.pick(point.x, point.y);
    let align_start = along(wanted.min).saturating_sub(along(viewport.min));
    let align_end = along(wanted.max).saturating_sub(along(viewport.max));
    0.clamp(align_start.min(align_end), align_start.max(align_end))
}

impl ViewRoot {
    /// Follows a change to the padding or the context.
    pub(super) fn restyle_scrolling(&mut self, id: ViewId) {
        if self.tree[id].properties.scrolling.is_some() {
            self.edit_scrolling(id, |_| {});
        }
    }

    fn edit_scrolling(&mut self, id: ViewId, edit: impl FnOnce(&mut Scrolling)) {
        let view = &self.tree[id];
        let setup = &view.extras.scroll_setup;
        let old = view.properties.scrolling.as_deref();
        let mut new = old.cloned().unwrap_or_default();
        edit(&mut new);
        new.horizontal.scrollbar = setup.horizontal_scrollbar;
        new.vertical.scrollbar = setup.vertical_scrollbar;
        new.horizontal.fading_edge = view.px(setup.horizontal_fading_edge) as f32;
        new.vertical.fading_edge = view.px(setup.vertical_fading_edge) as f32;
        new.solid_color = setup.solid_color;
        new.indicator_color = setup.indicators.then(|| view.color(ColorRole::OutlineVariant));
        new.padding = view.padding;
        new.style.color = view.color(ColorRole::OnSurfaceVariant.faded(0.5));
        new.style.thickness = view.px(dp(4)) as f32;
        new.style.on_left = view.direction.is_rtl();
        new.style.round = view.context.configuration.round;
        if old != Some(&new) {
            self.invalidator()
                .change_properties(id, |properties| properties.scrolling = Some(Arc::new(new)));
        }
    }
}
