//! Routes a gesture: the view that takes the down gets the rest, unless a parent intercepts.

use std::time::Duration;

use viewroot_display_list::{Point, Timestamp};
use viewroot_style::dp;

use super::{MotionAction, MotionEvent, PointerKind, velocity::VelocityTracker};
use crate::{
    root::ViewRoot,
    tree::{ViewId, ViewState},
    update::UpdateCx,
};

const DOUBLE_TAP_TIMEOUT: Duration = Duration::from_millis(300);

pub(super) struct Gesture {
    kind: PointerKind,
    /// From the top view to the one that has the gesture. Empty if none has.
    path: Vec<ViewId>,
    /// The ancestors of this view may not intercept.
    guarded: Option<ViewId>,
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

impl ViewState {
    /// How far a pointer may wander and still be tapping rather than dragging: 8 dp, in pixels.
    pub fn touch_slop(&self) -> f32 {
        self.context.px_exact(dp(8))
    }
}

impl UpdateCx<'_> {
    /// Keeps its ancestors from intercepting the rest of the gesture.
    pub fn request_disallow_intercept(&mut self) {
        if let Some(gesture) = &mut self.ui.input.gesture {
            gesture.guarded = Some(self.id);
        }
    }
}

impl ViewRoot {
    pub(super) fn touch_down(&mut self, position: Point, kind: PointerKind) -> bool {
        self.touch_end(MotionAction::Cancel, position);
        self.enter_touch_mode();
        let time = self.clock.now();
        let slop = self.context.px_exact(dp(if kind == PointerKind::Touch { 100 } else { 4 }));
        let earlier = self.input.last_tap.take().filter(|tap| {
            time - tap.time <= DOUBLE_TAP_TIMEOUT && (tap.position - position).length() <= slop
        });
        let tap =
            Tap { position, time, count: earlier.map_or(1, |tap| tap.count.saturating_add(1)) };
        let mut tracker = VelocityTracker::default();
        tracker.add(time, position);
        self.input.gesture =
            Some(Gesture { kind, path: Vec::new(), guarded: None, tap, position, tracker });

        let top = self.top.and_then(|top| self.hit(top, position));
        let target = top.and_then(|(top, local)| self.find_target(top, local));
        let mut path: Vec<_> = target.into_iter().flat_map(|id| self.tree.ancestry(id)).collect();
        path.reverse();
        if let Some(gesture) = &mut self.input.gesture {
            gesture.path = path;
        }
        target.is_some()
    }

    /// Offers the down to a view's children, front to back, and then to the view.
    fn find_target(&mut self, id: ViewId, local: Point) -> Option<ViewId> {
        let event = self.motion_event(id, MotionAction::Down, &[])?;
        if self.tree[id].children.is_empty() || !self.intercepts(id, &event) {
            let mut children = self.children_at(id, local).into_iter();
            if let Some(target) = children.find_map(|(child, local)| self.find_target(child, local))
            {
                return Some(target);
            }
        }
        self.deliver_touch(id, &event).then_some(id)
    }

    pub(super) fn touch_move(&mut self, moves: &[(Timestamp, Point)]) {
        let Some((gesture, (last, history))) = self.input.gesture.as_mut().zip(moves.split_last())
        else {
            return;
        };
        moves.iter().for_each(|&(time, position)| gesture.tracker.add(time, position));
        gesture.position = last.1;
        self.continue_gesture(MotionAction::Move, history);
    }

    pub(super) fn touch_end(&mut self, action: MotionAction, position: Point) -> bool {
        let Some(gesture) = &mut self.input.gesture else { return false };
        gesture.position = position;
        let tap = Tap { time: self.clock.now(), ..gesture.tap };
        let handled = self.continue_gesture(action, &[]);
        self.input.gesture = None;
        self.input.last_tap = (action == MotionAction::Up).then_some(tap);
        self.update_hover();
        handled
    }

    /// Takes the gesture from a view that is leaving, and from those inside it.
    pub(super) fn cancel_gesture_through(&mut self, id: ViewId) {
        let Some(gesture) = self.input.gesture.as_mut().filter(|it| it.path.contains(&id)) else {
            return;
        };
        // Its parent takes over, so that a list goes on scrolling when the row under the finger goes.
        let below = gesture.path.iter().position(|&step| step == id).unwrap_or_default();
        self.cut_path(below);
    }

    fn continue_gesture(&mut self, action: MotionAction, history: &[(Timestamp, Point)]) -> bool {
        let Some(gesture) = &self.input.gesture else { return false };
        let path = gesture.path.clone();
        let Some((&target, ancestors)) = path.split_last() else { return false };
        let first = path.iter().position(|&id| Some(id) == gesture.guarded).unwrap_or(0);
        for (depth, &id) in ancestors.iter().enumerate().skip(first) {
            let event = self.motion_event(id, action, history);
            if event.is_some_and(|event| self.intercepts(id, &event)) {
                self.cut_path(depth + 1);
                return true;
            }
        }
        let event = self.motion_event(target, action, history);
        event.is_some_and(|event| self.deliver_touch(target, &event))
    }

    /// Keeps the first `keep` views of the path, and cancels the gesture for the rest.
    fn cut_path(&mut self, keep: usize) {
        let Some(gesture) = &mut self.input.gesture else { return };
        let dropped = gesture.path.split_off(keep.min(gesture.path.len()));
        for (index, &id) in dropped.iter().enumerate() {
            let Some(event) = self.motion_event(id, MotionAction::Cancel, &[]) else { return };
            if index + 1 == dropped.len() {
                self.deliver_touch(id, &event);
            } else {
                self.intercepts(id, &event);
            }
        }
    }

    fn intercepts(&mut self, id: ViewId, event: &MotionEvent) -> bool {
        self.lend_to_update(id, |view, cx| view.on_intercept_touch_event(cx, event)) == Some(true)
    }

    fn deliver_touch(&mut self, id: ViewId, event: &MotionEvent) -> bool {
        self.lend_to_update(id, |view, cx| view.on_touch_event(cx, event)) == Some(true)
    }

    fn motion_event(
        &self,
        id: ViewId,
        action: MotionAction,
        history: &[(Timestamp, Point)],
    ) -> Option<MotionEvent> {
        let (gesture, time) = (self.input.gesture.as_ref()?, self.clock.now());
        let inverse = self.tree.to_window(id).inverse().unwrap_or_default();
        let local = |point: Point| inverse.map_point(point).unwrap_or_default();
        let position = local(gesture.position);
        Some(MotionEvent {
            action,
            kind: gesture.kind,
            position,
            history: history.iter().map(|&(_, point)| local(point)).collect(),
            travel: position - local(gesture.tap.position),
            velocity: local(gesture.position + gesture.tracker.velocity(time)) - position,
            tap_count: gesture.tap.count,
            modifiers: self.input.modifiers,
            time,
        })
    }
}
