//! Scrolling, which every view can do.
//!
//! The offset is a property, and the scrollbars and fading edges are functions of it, so a step of
//! a scroll records nothing, and a fling runs on the render thread. A scrolling widget only says
//! what its limits are and turns input into the calls below. `tests/ui/scroll.rs` checks them.

use std::{sync::Arc, time::Duration};

use viewroot_display_list::{
    AnimatedProperty, Animation, Axis, Color, Curve, Fling, IPoint, IRect, Interpolator, Rect,
    ScrollLimits, Scrolling, Timestamp, Timing, round_out,
};
use viewroot_style::{ColorRole, Dimension, dp};

use super::UpdateCx;
use crate::{
    root::{Notice, ViewRoot},
    tree::{Flags, Listener, ViewId, ViewState},
};

const SMOOTH_SCROLL: Timing = Timing::once(Duration::from_millis(250), Interpolator::DECELERATE);
const SCROLLBAR_DELAY: Duration = Duration::from_millis(400);
const SCROLLBAR_FADE: Timing = Timing::once(Duration::from_millis(250), Interpolator::Linear);

/// What a view shows of its scroll position. By default, nothing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScrollSetup {
    /// Whether there is a bar along the bottom.
    pub horizontal_scrollbar: bool,
    /// Whether there is a bar down the side.
    pub vertical_scrollbar: bool,
    /// Whether the bars stay when nothing is scrolling.
    pub persistent_scrollbars: bool,
    /// How far the content fades out at the left and right, where there is more beyond.
    pub horizontal_fading_edge: Dimension,
    /// The same at the top and bottom.
    pub vertical_fading_edge: Dimension,
    /// The colour known to be behind the content. With one, fading edges need no layer.
    pub solid_color: Option<Color>,
    /// Whether a line marks each edge with more content beyond it.
    pub indicators: bool,
}

impl ViewState {
    /// The offsets that its content allows along `axis`, if it has said.
    pub fn scroll_limits(&self, axis: Axis) -> Option<ScrollLimits> {
        Some(self.properties.scrolling.as_ref()?.axis(axis).limits)
    }

    /// Its scroll offset along `axis`.
    pub fn scroll_along(&self, axis: Axis) -> i32 {
        axis.pick(self.scroll().x, self.scroll().y)
    }

    /// Whether there is more content in the direction of `delta`'s sign.
    pub fn can_scroll(&self, axis: Axis, delta: i32) -> bool {
        let now = self.scroll_along(axis);
        let limits = self.scroll_limits(axis);
        limits.is_some_and(|limits| limits.clamp(now.saturating_add(delta.signum())) != now)
    }

    fn within_limits(&self, axis: Axis, offset: i32) -> i32 {
        self.scroll_limits(axis).map_or(offset, |limits| limits.clamp(offset))
    }
}

impl UpdateCx<'_> {
    /// Changes its scrollbars, fading edges and indicators.
    pub fn edit_scroll_setup(&mut self, edit: impl FnOnce(&mut ScrollSetup)) {
        edit(&mut self.state_mut().extras_mut().scroll_setup);
        self.ui.edit_scrolling(self.id, |_| {});
        let alpha = if self.extras.scroll_setup.persistent_scrollbars { 1.0 } else { 0.0 };
        self.set_property(AnimatedProperty::ScrollbarAlpha, alpha);
    }

    /// Says which offsets its content allows along `axis`, and brings the offset within them.
    /// Until a view says this of either axis, it can be scrolled anywhere.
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

    /// Jumps to an offset, as near as the limits allow.
    pub fn scroll_to(&mut self, axis: Axis, offset: i32) {
        let offset = self.within_limits(axis, offset);
        self.ui.cancel_animation(self.id, AnimatedProperty::Scroll(axis));
        if offset != self.scroll_along(axis) {
            self.awaken_scrollbars_until(self.now());
            self.ui.set_property(self.id, AnimatedProperty::Scroll(axis), offset.into());
        }
    }

    /// Jumps by a distance, and returns how much of it the limits allowed.
    pub fn scroll_by(&mut self, axis: Axis, distance: i32) -> i32 {
        let before = self.scroll_along(axis);
        self.scroll_to(axis, before.saturating_add(distance));
        self.scroll_along(axis).saturating_sub(before)
    }

    /// Glides to an offset, on the render thread.
    pub fn smooth_scroll_to(&mut self, axis: Axis, offset: i32) {
        let to = self.within_limits(axis, offset).into();
        self.start_scroll(axis, Curve::Tween { to, timing: SMOOTH_SCROLL });
    }

    /// Glides by a distance from where it is headed, so that turns of a wheel add up.
    pub fn smooth_scroll_by(&mut self, axis: Axis, distance: i32) {
        let headed = self.ui.resting_value(self.id, AnimatedProperty::Scroll(axis)) as i32;
        self.smooth_scroll_to(axis, headed.saturating_add(distance));
    }

    /// Coasts from `velocity`, in pixels of offset a second, on the render thread.
    pub fn fling(&mut self, axis: Axis, velocity: f32) {
        let fling = Fling::new(velocity, self.context.configuration.density);
        self.start_scroll(axis, Curve::Fling(fling));
    }

    /// Whether a fling or a smooth scroll is running.
    pub fn is_scrolling(&self) -> bool {
        [Axis::Horizontal, Axis::Vertical]
            .into_iter()
            .any(|axis| self.ui.is_animating(self.id, AnimatedProperty::Scroll(axis)))
    }

    /// Where the scroll that is running will be `after` a while, if there is content to show there.
    pub fn scroll_after(&self, axis: Axis, after: Duration) -> i32 {
        let mut all = self.ui.animations.of(self.id);
        let running = all.find(|animation| animation.property == AnimatedProperty::Scroll(axis));
        running.map_or(self.scroll_along(axis), |animation| {
            self.within_limits(axis, animation.value_at(self.now() + after).round() as i32)
        })
    }

    /// Stops a fling or a smooth scroll where it was last seen on screen.
    pub fn stop_scrolling(&mut self) {
        let seen = self.ui.seen_scroll(self.id);
        for axis in [Axis::Horizontal, Axis::Vertical] {
            if self.ui.cancel_animation(self.id, AnimatedProperty::Scroll(axis)) {
                self.awaken_scrollbars_until(self.now());
                if let Some(seen) = seen {
                    self.scroll_to(axis, axis.pick(seen.x, seen.y));
                }
            }
        }
    }

    /// Adds `distance` to the offset and to any scroll that is running, whatever the limits. For a
    /// list that has just moved all its rows by as much, so that nothing moves on screen.
    pub fn shift_scroll(&mut self, axis: Axis, distance: i32) {
        self.ui.shift_animation(self.id, AnimatedProperty::Scroll(axis), distance.into());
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
            (area, id) = (self.ui.tree.to_parent(id).map_rect(area), parent);
        }
    }

    /// Sets a listener that hears each new scroll offset.
    pub fn set_on_scroll_change(&mut self, listener: impl FnMut(&mut ViewRoot, IPoint) + 'static) {
        self.state_mut().extras_mut().on_scroll_change = Listener::new(listener);
    }

    fn start_scroll(&mut self, axis: Axis, curve: Curve) {
        let (property, from) = (AnimatedProperty::Scroll(axis), self.scroll_along(axis).into());
        let animation = Animation { property, start: self.now(), from, curve };
        self.ui.start_animation(self.id, animation, None);
        self.awaken_scrollbars_until(animation.end());
        // A list must have rows ready in the frame that sets the render thread going.
        self.ui.notify(self.id, Notice::ScrollChanged(self.scroll()));
    }

    /// Shows the scrollbars now, and fades them out a little after `end`.
    pub(crate) fn awaken_scrollbars_until(&mut self, end: Timestamp) {
        let setup = &self.extras.scroll_setup;
        let has_bars = setup.horizontal_scrollbar || setup.vertical_scrollbar;
        if has_bars && !setup.persistent_scrollbars && self.is_shown() {
            let fade = Animation {
                property: AnimatedProperty::ScrollbarAlpha,
                start: end + SCROLLBAR_DELAY,
                from: 1.0,
                curve: Curve::Tween { to: 0.0, timing: SCROLLBAR_FADE },
            };
            self.ui.start_animation(self.id, fade, None);
        }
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
    pub(crate) fn set_scroll(&mut self, id: ViewId, scroll: IPoint) {
        let old = self.tree[id].scroll();
        if old != scroll {
            self.change_properties(id, |properties| properties.scroll = scroll);
            self.scrolled(id, old);
        }
    }

    /// Tells those who follow a view's scroll offset.
    pub(crate) fn scrolled(&mut self, id: ViewId, old: IPoint) {
        if self.tree[id].has(Flags::AUTOFILLED) {
            self.invalidate(id);
        }
        self.observers.scroll_changed = true;
        self.schedule_traversal();
        self.notify(id, Notice::ScrollChanged(old));
        let view = &self.tree[id];
        let (listener, scroll) = (view.extras.on_scroll_change.clone(), view.scroll());
        self.emit(&listener, scroll);
    }

    /// Follows a change to the padding or the context.
    pub(super) fn restyle_scrolling(&mut self, id: ViewId) {
        if self.tree[id].properties.scrolling.is_some() {
            self.edit_scrolling(id, |_| {});
        }
    }

    fn edit_scrolling(&mut self, id: ViewId, edit: impl FnOnce(&mut Scrolling)) {
        let view = &self.tree[id];
        let (setup, old) = (&view.extras.scroll_setup, view.properties.scrolling.as_deref());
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
            self.change_properties(id, |properties| properties.scrolling = Some(Arc::new(new)));
        }
    }
}
