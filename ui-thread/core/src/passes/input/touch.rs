//! Routes a gesture: the view that takes the down gets the rest, unless a parent intercepts.

use std::time::Duration;

use viewroot_display_list::{Point, Timestamp};
use viewroot_style::Dimension;

use super::{
    InputPass, InputState, ViewEvent,
    hit::{Hit, hit_children, hit_top},
    velocity::VelocityTracker,
};
use crate::protocol::{MotionAction, MotionEvent, PointerKind, ViewId};

const DOUBLE_TAP_TIMEOUT: Duration = Duration::from_millis(300);
/// How far apart the two taps of a double tap may be.
const DOUBLE_TAP_SLOP: Dimension = Dimension::Dp(100.0);
const DOUBLE_CLICK_SLOP: Dimension = Dimension::Dp(4.0);

pub(super) struct Gesture {
    kind: PointerKind,
    /// From the top view to the one that has the gesture. Empty if none has.
    path: Vec<ViewId>,
    /// The ancestors of this view may not intercept.
    disallows_intercept: Option<ViewId>,
    tap: Tap,
    position: Point,
    tracker: VelocityTracker,
}

/// Where and when a gesture began.
#[derive(Clone, Copy)]
pub(super) struct Tap {
    position: Point,
    time: Timestamp,
    count: u32,
}

/// Where the pointer was at one time.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub(super) time: Timestamp,
    pub(super) position: Point,
}

impl InputState {
    /// Keeps the ancestors of `view` from intercepting the rest of the gesture.
    pub(crate) fn disallow_intercept(&mut self, view: ViewId) {
        if let Some(gesture) = &mut self.gesture {
            gesture.disallows_intercept = Some(view);
        }
    }
}

impl InputPass<'_> {
    /// Returns whether a view took the gesture.
    pub(super) fn begin_gesture(&mut self, position: Point, kind: PointerKind) -> bool {
        self.end_gesture(MotionAction::Cancel, position);
        self.enter_touch_mode();
        let tap = self.count_tap(position, kind);
        let mut tracker = VelocityTracker::default();
        tracker.add(tap.time, position);
        self.host.input_mut().gesture = Some(Gesture {
            kind,
            path: Vec::new(),
            disallows_intercept: None,
            tap,
            position,
            tracker,
        });

        let Some(top) = hit_top(self.host.tree(), position) else { return false };
        let Some(target) = self.find_target(top) else { return false };
        let mut path: Vec<_> = self.host.tree().ancestry(target).collect();
        path.reverse();
        if let Some(gesture) = self.gesture() {
            gesture.path = path;
        }
        true
    }

    pub(super) fn move_gesture(&mut self, moves: &[Sample]) {
        let Some(gesture) = self.gesture() else { return };
        let Some((last, history)) = moves.split_last() else { return };
        for sample in moves {
            gesture.tracker.add(sample.time, sample.position);
        }
        gesture.position = last.position;
        self.route(MotionAction::Move, history);
    }

    /// Returns whether a view handled the last event.
    pub(super) fn end_gesture(&mut self, action: MotionAction, position: Point) -> bool {
        let time = self.host.clock_time();
        let Some(gesture) = self.gesture() else { return false };
        gesture.position = position;
        let tap = Tap { time, ..gesture.tap };
        let handled = self.route(action, &[]);

        let input = self.host.input_mut();
        input.gesture = None;
        input.last_tap = (action == MotionAction::Up).then_some(tap);
        self.update_hover();
        handled
    }

    /// Takes the gesture from a view that is leaving, and from those inside it. Its parent takes
    /// over, so that a list goes on scrolling when the row under the finger goes.
    pub(super) fn cancel_gesture_through(&mut self, id: ViewId) {
        let Some(gesture) = self.gesture() else { return };
        if let Some(depth) = gesture.path.iter().position(|&view| view == id) {
            self.cancel_from_depth(depth);
        }
    }

    /// A tap soon after the last and near it is the next of a double or triple tap.
    fn count_tap(&mut self, position: Point, kind: PointerKind) -> Tap {
        let time = self.host.clock_time();
        let slop = if kind == PointerKind::Touch { DOUBLE_TAP_SLOP } else { DOUBLE_CLICK_SLOP };
        let slop = self.host.tree().context.px_exact(slop);
        let mut count = 1;
        if let Some(last) = self.host.input_mut().last_tap.take()
            && time - last.time <= DOUBLE_TAP_TIMEOUT
            && (last.position - position).length() <= slop
        {
            count = last.count.saturating_add(1);
        }
        Tap { position, time, count }
    }

    /// Offers the down to a view's children, front to back, and then to the view.
    fn find_target(&mut self, hit: Hit) -> Option<ViewId> {
        let event = self.motion_event(hit.view, MotionAction::Down, &[])?;
        let has_children = !self.host.tree()[hit.view].children.is_empty();
        if has_children && !self.host.deliver(hit.view, ViewEvent::InterceptTouch(&event)) {
            for child in hit_children(self.host.tree(), hit) {
                if let Some(target) = self.find_target(child) {
                    return Some(target);
                }
            }
        }
        let is_taken = self.host.deliver(hit.view, ViewEvent::Touch(&event));
        is_taken.then_some(hit.view)
    }

    /// Takes an event down the path, past each ancestor that might intercept it.
    fn route(&mut self, action: MotionAction, history: &[Sample]) -> bool {
        let Some(gesture) = self.gesture() else { return false };
        let path = gesture.path.clone();
        let Some((&target, ancestors)) = path.split_last() else { return false };
        let first_allowed = path.iter().position(|&id| Some(id) == gesture.disallows_intercept);

        for (depth, &id) in ancestors.iter().enumerate().skip(first_allowed.unwrap_or(0)) {
            let Some(event) = self.motion_event(id, action, history) else { return false };
            if self.host.deliver(id, ViewEvent::InterceptTouch(&event)) {
                self.cancel_from_depth(depth + 1);
                return true;
            }
        }
        let Some(event) = self.motion_event(target, action, history) else { return false };
        self.host.deliver(target, ViewEvent::Touch(&event))
    }

    /// Keeps the first `depth` views of the path, and cancels the gesture for the rest.
    fn cancel_from_depth(&mut self, depth: usize) {
        let Some(gesture) = self.gesture() else { return };
        let dropped = gesture.path.split_off(depth.min(gesture.path.len()));
        let Some((&target, ancestors)) = dropped.split_last() else { return };
        for &id in ancestors {
            let Some(event) = self.motion_event(id, MotionAction::Cancel, &[]) else { return };
            self.host.deliver(id, ViewEvent::InterceptTouch(&event));
        }
        if let Some(event) = self.motion_event(target, MotionAction::Cancel, &[]) {
            self.host.deliver(target, ViewEvent::Touch(&event));
        }
    }

    /// The gesture as one view sees it. `None` if a callback has ended the gesture.
    fn motion_event(
        &self,
        id: ViewId,
        action: MotionAction,
        history: &[Sample],
    ) -> Option<MotionEvent> {
        let input = self.host.input();
        let gesture = input.gesture.as_ref()?;
        let time = self.host.clock_time();
        let from_window = self.host.tree().to_window(id).inverse().unwrap_or_default();
        let local = |point: Point| from_window.map_point(point).unwrap_or_default();
        let position = local(gesture.position);
        Some(MotionEvent {
            action,
            kind: gesture.kind,
            position,
            history: history.iter().map(|sample| local(sample.position)).collect(),
            travel: position - local(gesture.tap.position),
            velocity: local(gesture.position + gesture.tracker.velocity(time)) - position,
            tap_count: gesture.tap.count,
            modifiers: input.modifiers,
            time,
        })
    }

    fn gesture(&mut self) -> Option<&mut Gesture> {
        self.host.input_mut().gesture.as_mut()
    }
}
