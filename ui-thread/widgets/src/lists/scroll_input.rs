//! Turns drags, flings, the wheel and the paging keys into scrolling.
//!
//! Where scrolling views nest, the innermost one that can move gets the gesture, and what it cannot
//! use goes to the next one out. `tests/ui/scroll_view.rs` checks that.

use viewroot_core::{Key, KeyEvent, Modifiers, MotionAction, MotionEvent, UpdateCx, WheelEvent};
use viewroot_display_list::{Axis, Point, Vector};
use viewroot_style::Dimension;

/// Slower than this in a second, a finger that lifts leaves the content where it is.
const MIN_FLING: Dimension = Dimension::Dp(50.0);
/// No fling starts faster than this in a second.
const MAX_FLING: Dimension = Dimension::Dp(8000.0);
/// How much of the viewport a page key moves by. The rest stays in sight, to keep the reader's place.
const PAGE: f32 = 0.875;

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
    /// at all.
    pub fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if !cx.is_enabled() {
            self.dragged = None;
            return false;
        }
        match event.action {
            MotionAction::Down if !self.is_dragging() => {
                self.stop_and_hold(cx);
            }
            MotionAction::Move => {
                self.drag(cx, event);
            }
            MotionAction::Up if self.is_dragging() => {
                self.drag(cx, event);
                self.dragged = None;
                self.fling(cx, -self.along(event.velocity));
            }
            MotionAction::Up | MotionAction::Cancel => self.dragged = None,
            _ => {}
        }
        self.is_dragging() || (cx.is_enabled() && self.can_scroll_either_way(cx))
    }

    /// Scrolls by the wheel, or returns `false` at the end so that the parent can.
    pub fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        let delta = self.along(event.delta);
        if delta == 0.0 || !cx.can_scroll(self.axis, delta.signum() as i32) {
            return false;
        }
        let distance = delta + self.wheel_remainder;
        self.wheel_remainder = distance.fract();
        if event.precise {
            cx.scroll_by(self.axis, distance as i32);
        } else {
            cx.smooth_scroll_by(self.axis, distance as i32);
        }
        true
    }

    /// Handles Page Up, Page Down, Space, Home and End, where there is somewhere to go.
    pub fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !event.down || !(event.modifiers - Modifiers::SHIFT).is_empty() {
            return false;
        }
        let viewport = cx.content_bounds();
        let page = self.axis.pick(viewport.width(), viewport.height()) as f32 * PAGE;
        let page = page.ceil() as i32;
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
        let moves = cx.can_scroll(self.axis, distance);
        if moves {
            cx.smooth_scroll_by(self.axis, distance);
        }
        moves
    }

    /// A touch on moving content stops it and holds it. It presses nothing.
    fn stop_and_hold(&mut self, cx: &mut UpdateCx) -> bool {
        self.dragged = cx.is_scrolling().then_some(0.0);
        if self.is_dragging() {
            cx.stop_scrolling();
            cx.request_disallow_intercept();
        }
        self.is_dragging()
    }

    /// Returns whether the gesture is a drag of this view.
    fn drag(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let Some(dragged) = self.dragged.or_else(|| self.begin_drag(cx, event)) else {
            return false;
        };
        let step = (self.along(event.travel) - dragged).trunc();
        self.dragged = Some(dragged + step);
        let mut unused = -step as i32;
        let mut next = Some(cx.id());
        while let Some(id) = next
            && unused != 0
        {
            let mut view = cx.ui().edit(id);
            if view.is_enabled() && view.can_scroll(self.axis, unused) {
                unused -= view.scroll_by(self.axis, unused);
            }
            next = view.parent();
        }
        true
    }

    /// Returns the travel that the slop takes up, so that the content starts without a jump.
    fn begin_drag(&self, cx: &mut UpdateCx, event: &MotionEvent) -> Option<f32> {
        let travel = self.along(event.travel);
        let across = self.axis.pick(event.travel.y, event.travel.x);
        let slop = cx.touch_slop();
        let is_drag = travel.abs() > slop.max(across.abs());
        if !is_drag || !self.can_scroll_either_way(cx) {
            return None;
        }
        let down_at = event.position - event.travel;
        if self.descendant_can_scroll(cx, down_at, -travel as i32) {
            return None;
        }
        cx.request_disallow_intercept();
        Some(slop.copysign(travel))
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
        let is_fling = velocity.abs() > min_speed;
        if !is_fling {
            return;
        }
        let velocity = velocity.abs().min(max_speed).copysign(velocity);
        let mut next = Some(cx.id());
        while let Some(id) = next {
            let mut view = cx.ui().edit(id);
            if view.is_enabled() && view.can_scroll(self.axis, velocity.signum() as i32) {
                view.fling(self.axis, velocity);
                return;
            }
            next = view.parent();
        }
    }

    fn can_scroll_either_way(&self, cx: &UpdateCx) -> bool {
        cx.can_scroll(self.axis, -1) || cx.can_scroll(self.axis, 1)
    }

    fn along(&self, vector: Vector) -> f32 {
        self.axis.pick(vector.x, vector.y)
    }
}
