//! Turns drags, flings, the wheel and the paging keys into scrolling.
//!
//! Where scrolling views nest, the innermost one that can move gets the gesture, and what it cannot
//! use goes to the next one out. `tests/ui/scroll_view.rs` checks that. All of it is nested scrolling,
//! so an ancestor such as an app bar's can take part.

use viewroot_core::{
    Key, KeyEvent, Modifiers, MotionAction, MotionEvent, OverScrollMode, ScrollSource, UpdateCx,
    WheelEvent,
};
use viewroot_display_list::{Axis, Point, Vector};
use viewroot_style::Dimension;

/// Slower than this in a second, a finger that lifts leaves the content where it is.
const MIN_FLING: Dimension = Dimension::Dp(50.0);
/// No fling starts faster than this in a second.
const MAX_FLING: Dimension = Dimension::Dp(8000.0);

/// The input handling of a view that scrolls along one axis.
///
/// Keep one in a field, say how far the content goes with [`UpdateCx::set_scroll_limits`], and call
/// each method here from the [`View`](viewroot_core::View) method of the same name.
#[derive(Clone, Debug)]
pub struct ScrollInput {
    axis: Axis,
    /// During a drag, how much of the pointer's travel has been accounted for.
    dragged: Option<f32>,
    /// What a touchpad has sent that does not yet make a whole pixel.
    wheel_remainder: f32,
}

impl ScrollInput {
    /// The input handling for a view that scrolls along `axis`.
    pub fn new(axis: Axis) -> Self {
        Self { axis, dragged: None, wheel_remainder: 0.0 }
    }

    /// Whether the content is following a pointer.
    pub fn is_dragging(&self) -> bool {
        self.dragged.is_some()
    }

    /// Takes a gesture from a descendant once it is a drag, or at once if it catches a fling.
    pub fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if !cx.is_enabled() {
            return false;
        }
        match event.action {
            MotionAction::Down => self.stop_and_hold(cx),
            MotionAction::Move => self.drag(cx, event),
            _ => false,
        }
    }

    /// Drags the content, and flings it when the pointer lifts. Returns whether the view can scroll
    /// at all, or has an ancestor that takes part in its scrolling.
    pub fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if !cx.is_enabled() {
            self.end_drag(cx);
            return false;
        }
        match event.action {
            MotionAction::Down if !self.is_dragging() => {
                return self.stop_and_hold(cx) || self.can_be_dragged(cx);
            }
            MotionAction::Move => {
                self.drag(cx, event);
            }
            MotionAction::Up if self.is_dragging() => {
                self.drag(cx, event);
                self.dragged = None;
                self.fling(cx, -self.along(event.velocity));
            }
            MotionAction::Up | MotionAction::Cancel => self.end_drag(cx),
            _ => {}
        }
        self.is_dragging() || (cx.is_enabled() && self.can_scroll_either_way(cx))
    }

    /// Scrolls by the wheel, or returns `false` at the end so that the parent can.
    pub fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        let delta = self.along(event.delta);
        if delta == 0.0 {
            return false;
        }
        let exact = delta + self.wheel_remainder;
        let distance = exact as i32;
        let moves = if distance == 0 {
            cx.can_scroll(self.axis, delta.signum() as i32)
        } else if event.precise {
            cx.nested_scroll_by(self.axis, distance, ScrollSource::Wheel)
        } else {
            cx.nested_smooth_scroll_by(self.axis, distance, ScrollSource::Wheel)
        };
        if moves || distance == 0 {
            self.wheel_remainder = exact.fract();
        }
        moves
    }

    /// Handles Page Up, Page Down, Space, Home and End, where there is somewhere to go.
    pub fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !event.down || !(event.modifiers - Modifiers::SHIFT).is_empty() {
            return false;
        }
        let page = cx.scroll_page(self.axis);
        let mirrored = self.axis == Axis::Horizontal && cx.layout_direction().is_rtl();
        let distance = match event.key {
            Key::Space if !cx.is_focused() => return false,
            Key::Space if !event.modifiers.is_empty() => -page,
            Key::PageDown | Key::Space => page,
            Key::PageUp => -page,
            Key::End => i32::MAX,
            Key::Home => -i32::MAX,
            _ => return false,
        };
        let distance = if mirrored { -distance } else { distance };
        cx.nested_smooth_scroll_by(self.axis, distance, ScrollSource::Command)
    }

    /// A touch on moving content stops it and holds it. It presses nothing.
    fn stop_and_hold(&mut self, cx: &mut UpdateCx) -> bool {
        self.dragged = cx.is_scrolling().then_some(0.0);
        if self.is_dragging() {
            cx.stop_scrolling();
            cx.start_nested_drag(self.axis);
            cx.request_disallow_intercept();
        } else {
            // The view may have kept the end of the last gesture to itself.
            cx.stop_nested_drag();
        }
        self.is_dragging()
    }

    /// Returns whether the gesture is a drag of this view.
    fn drag(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let Some(dragged) = self.dragged.or_else(|| self.begin_drag(cx, event)) else {
            return false;
        };
        let step = (self.travel(cx, event) - dragged).trunc();
        self.dragged = Some(dragged + step);
        if step != 0.0 {
            cx.nested_drag_by(self.axis, -step as i32);
        }
        true
    }

    /// Returns the travel that the slop takes up, so that the content starts without a jump.
    fn begin_drag(&self, cx: &mut UpdateCx, event: &MotionEvent) -> Option<f32> {
        let travel = self.travel(cx, event);
        let across = self.axis.pick(event.travel.y, event.travel.x);
        let slop = cx.touch_slop();
        let is_drag = travel.abs() > slop.max(across.abs());
        if !is_drag {
            return None;
        }
        let down_at = event.position - event.travel;
        if self.descendant_can_scroll(cx, down_at, -travel as i32) {
            return None;
        }
        if !self.can_be_dragged(cx) {
            return None;
        }
        cx.request_disallow_intercept();
        Some(slop.copysign(travel))
    }

    /// Tells the ancestors that a drag begins, and returns whether it can move anything.
    fn can_be_dragged(&self, cx: &mut UpdateCx) -> bool {
        let has_parents = cx.start_nested_drag(self.axis);
        let always_stretches = cx.scroll_setup().over_scroll == OverScrollMode::Always;
        self.can_scroll_either_way(cx) || has_parents || always_stretches
    }

    fn end_drag(&mut self, cx: &mut UpdateCx) {
        self.dragged = None;
        cx.stop_nested_drag();
    }

    /// The pointer's travel along the axis, as it would be with no stretch.
    fn travel(&self, cx: &UpdateCx, event: &MotionEvent) -> f32 {
        /// Undoing a stretch must not leave a whole pixel a hair short.
        const GRAIN: f32 = 64.0;
        let travel = self.along(event.travel);
        let stretch = cx.overscroll_stretch(self.axis);
        if stretch == 1.0 { travel } else { (travel * stretch * GRAIN).round() / GRAIN }
    }

    fn descendant_can_scroll(&self, cx: &mut UpdateCx, at: Point, delta: i32) -> bool {
        let scroller = cx.id();
        let ui = &*cx.ui();
        let Some(in_window) = ui.transform_to_window(scroller).map_point(at) else { return false };
        let mut can_scroll = false;
        let mut next = ui.view_at(in_window);
        while let Some(id) = next {
            if id == scroller {
                return can_scroll;
            }
            let Some(view) = ui.view(id) else { break };
            can_scroll |= view.is_enabled() && view.can_scroll(self.axis, delta);
            next = view.parent();
        }
        // The view at that point is not a descendant.
        false
    }

    fn fling(&self, cx: &mut UpdateCx, velocity: f32) {
        let min_speed = cx.context().px_exact(MIN_FLING);
        let max_speed = cx.context().px_exact(MAX_FLING);
        if velocity.abs() > min_speed {
            cx.nested_fling(self.axis, velocity.clamp(-max_speed, max_speed));
        } else {
            cx.stop_nested_drag();
        }
    }

    fn can_scroll_either_way(&self, cx: &UpdateCx) -> bool {
        cx.can_scroll(self.axis, -1) || cx.can_scroll(self.axis, 1)
    }

    fn along(&self, vector: Vector) -> f32 {
        self.axis.pick(vector.x, vector.y)
    }
}
