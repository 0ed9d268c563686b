//! Routes a gesture: the view that takes a pointer's down gets the rest, unless a parent intercepts.
//!
//! Each finger finds its own view, so two buttons can be pressed at once. An ancestor of both sees
//! one gesture of two fingers, and takes both if it intercepts.

use std::time::Duration;

use viewroot_display_list::{Point, Timestamp};
use viewroot_style::Dimension;

use super::{
    InputPass, InputState, ViewEvent,
    gesture::{Contact, Gesture, Sample},
    hit::{Hit, hit_children, hit_top},
};
use crate::protocol::{MotionAction, MotionEvent, PointerKind, ViewId};

const DOUBLE_TAP_TIMEOUT: Duration = Duration::from_millis(300);
/// How far apart the two taps of a double tap may be.
const DOUBLE_TAP_SLOP: Dimension = Dimension::Dp(100.0);
const DOUBLE_CLICK_SLOP: Dimension = Dimension::Dp(4.0);

/// Where the last gesture began, and when it ended.
#[derive(Clone, Copy)]
pub(super) struct Tap {
    position: Point,
    time: Timestamp,
    count: u32,
}

/// A view that is losing its pointers, and the event that tells it so.
struct Cancellation {
    view: ViewId,
    is_target: bool,
    event: MotionEvent,
}

impl InputState {
    /// Keeps the ancestors of `view` from intercepting the rest of the gesture.
    pub(crate) fn disallow_intercept(&mut self, view: ViewId) {
        if let Some(gesture) = &mut self.gesture {
            gesture.disallow_intercept_above(view);
        }
    }
}

impl InputPass<'_> {
    /// Returns whether a view took the pointer.
    pub(super) fn pointer_down(&mut self, down: Sample) -> bool {
        let kind = down.contact.kind();
        let joins = self
            .gesture()
            .is_some_and(|gesture| gesture.kind == kind && !gesture.has(down.contact));
        if !joins {
            self.cancel_gesture();
            let is_used_up = self.cancel_popups_outside(down.position);
            if is_used_up {
                self.host.input_mut().last_tap = None;
                return true;
            }
            self.enter_touch_mode(down.position);
            if down.contact == Contact::Mouse && self.press_scrollbar(down.position) {
                return true;
            }
            let tap_count = self.count_tap(down);
            self.host.input_mut().gesture = Some(Gesture::new(kind, down.position, tap_count));
        }
        if let Some(gesture) = self.gesture() {
            gesture.add_pointer(down);
        }

        let Some(top) = hit_top(self.host.tree(), down.position) else { return false };
        let target = self.find_target(top, down.position);
        if !joins && kind == PointerKind::Touch {
            self.rest_finger(down.position, target);
        }
        let Some(target) = target else { return self.host.tree().top != Some(top.view) };
        let mut path: Vec<_> = self.host.tree().ancestry(target).collect();
        path.reverse();
        if let Some(gesture) = self.gesture() {
            gesture.set_path(down.contact, path);
        }
        true
    }

    pub(super) fn move_pointers(&mut self, moves: &[Sample]) {
        let any_moved = self.gesture().is_some_and(|gesture| gesture.move_pointers(moves));
        if any_moved {
            self.route_from_top(MotionAction::Move);
        }
    }

    /// Returns whether a view handled the lift.
    pub(super) fn pointer_up(&mut self, up: Sample) -> bool {
        let Some(gesture) = self.gesture().filter(|gesture| gesture.has(up.contact)) else {
            return false;
        };
        gesture.begin_lift(up);
        let handled = self.route_from_top(MotionAction::Up);

        let input = self.host.input_mut();
        if let Some(gesture) = &mut input.gesture {
            gesture.remove_pointer(up.contact);
        }
        if let Some(ended) = input.gesture.take_if(|gesture| gesture.is_over()) {
            input.last_tap =
                Some(Tap { position: ended.start, time: up.time, count: ended.tap_count });
        }
        handled
    }

    /// Ends the gesture for every pointer, and returns whether a view handled that.
    pub(super) fn cancel_gesture(&mut self) -> bool {
        let Some(gesture) = self.gesture() else { return false };
        gesture.begin_cancel();
        let handled = self.route_from_top(MotionAction::Cancel);
        let input = self.host.input_mut();
        input.gesture = None;
        input.last_tap = None;
        handled
    }

    /// Takes the gesture from a view, and from those inside it. Its parent takes over, so that a
    /// list goes on scrolling when the row under the finger goes.
    pub(super) fn cancel_gesture_through(&mut self, view: ViewId) {
        let mut cancellations = Vec::new();
        self.collect_cancellations(view, &mut cancellations);
        if let Some(gesture) = self.gesture() {
            gesture.cut_paths_at(view);
        }
        for Cancellation { view, is_target, event } in cancellations {
            let event = if is_target {
                ViewEvent::Touch(&event)
            } else {
                ViewEvent::InterceptTouch(&event)
            };
            self.host.deliver(view, event);
        }
    }

    /// A tap soon after the last and near it is the next of a double or triple tap.
    fn count_tap(&mut self, down: Sample) -> u32 {
        let Some(last) = self.host.input_mut().last_tap.take() else { return 1 };
        let is_finger = down.contact.kind() == PointerKind::Touch;
        let slop = if is_finger { DOUBLE_TAP_SLOP } else { DOUBLE_CLICK_SLOP };
        let is_near =
            (last.position - down.position).length() <= self.host.tree().context.px_exact(slop);
        let is_soon = down.time - last.time <= DOUBLE_TAP_TIMEOUT;
        if is_near && is_soon { last.count.saturating_add(1) } else { 1 }
    }

    /// Offers a new pointer to a view's children, front to back, and then to the view.
    fn find_target(&mut self, hit: Hit, position: Point) -> Option<ViewId> {
        let view = hit.view;
        let event = self.motion_event(view, MotionAction::Down)?;
        let has_other_pointers = event.action == MotionAction::PointerDown;
        let is_target_already = has_other_pointers && self.touched_children(view).is_empty();
        let has_children = !self.host.tree()[view].children.is_empty();

        if has_children && !is_target_already && !self.intercept(view, &event) {
            for child in hit_children(self.host.tree(), hit) {
                if let Some(target) = self.find_target(child, position) {
                    return Some(target);
                }
            }
            // A finger that no child wants joins the oldest one.
            if let Some(&child) = self.touched_children(view).first() {
                return self.find_target(Hit::at(self.host.tree(), child, position), position);
            }
        }
        let is_taken = self.host.deliver(view, ViewEvent::Touch(&event));
        (is_taken || has_other_pointers).then_some(view)
    }

    fn route_from_top(&mut self, action: MotionAction) -> bool {
        let tree = self.host.tree();
        let mut handled = false;
        for root in [tree.popup_layer, tree.top].into_iter().flatten() {
            handled |= self.route(root, action);
        }
        handled
    }

    /// Takes an event down the pointers' paths, past each ancestor that might intercept it.
    fn route(&mut self, view: ViewId, action: MotionAction) -> bool {
        if !self.gesture().is_some_and(|gesture| gesture.concerns(view)) {
            return false;
        }
        let Some(event) = self.motion_event(view, action) else { return false };
        if self.touched_children(view).is_empty() {
            return self.host.deliver(view, ViewEvent::Touch(&event));
        }
        if self.intercept(view, &event) {
            return true;
        }
        let mut handled = false;
        for child in self.touched_children(view) {
            handled |= self.route(child, action);
        }
        handled
    }

    /// Asks a view whether it takes the gesture from its descendants, and returns whether it did.
    fn intercept(&mut self, view: ViewId, event: &MotionEvent) -> bool {
        let may_intercept = self.gesture().is_some_and(|gesture| gesture.may_intercept(view));
        let intercepts = may_intercept && self.host.deliver(view, ViewEvent::InterceptTouch(event));
        if intercepts {
            for child in self.touched_children(view) {
                self.cancel_gesture_through(child);
            }
        }
        intercepts
    }

    fn collect_cancellations(&self, view: ViewId, found: &mut Vec<Cancellation>) {
        let Some(event) = self.motion_event(view, MotionAction::Cancel) else { return };
        let children = self.touched_children(view);
        found.push(Cancellation { view, is_target: children.is_empty(), event });
        for child in children {
            self.collect_cancellations(child, found);
        }
    }

    /// The gesture as one view sees it. `None` if the view has no part in it.
    fn motion_event(&self, view: ViewId, action: MotionAction) -> Option<MotionEvent> {
        let input = self.host.input();
        let gesture = input.gesture.as_ref()?;
        let from_window = self.host.tree().to_window(view).inverse().unwrap_or_default();
        let mut event = gesture.event_for(view, action, &from_window, self.host.clock_time())?;
        event.modifiers = input.modifiers;
        Some(event)
    }

    fn touched_children(&self, view: ViewId) -> Vec<ViewId> {
        match &self.host.input().gesture {
            Some(gesture) => gesture.children_of(view),
            None => Vec::new(),
        }
    }

    fn gesture(&mut self) -> Option<&mut Gesture> {
        self.host.input_mut().gesture.as_mut()
    }
}
