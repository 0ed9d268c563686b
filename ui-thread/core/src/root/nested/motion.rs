//! Flings and smooth scrolls that have nested-scrolling parents.
//!
//! Parents are called on the UI thread, so a motion starts here, a step a frame. Once the target
//! has had the whole of a step, the rest of the same curve is *handed over* to the render thread,
//! and this thread only reports its progress. It takes the curve back at the end of the content.
//! So an app bar needs the UI thread only while the bar itself is moving.

use std::time::Duration;

use viewroot_display_list::{AnimatedProperty, Animation, Axis, Curve, Fling, Timestamp, Timing};

use super::{NestedScrollState, part_of};
use crate::{
    passes::animation::EndActions,
    protocol::{ScrollSource, ViewId},
    root::{Notification, ViewRoot},
    view::UpdateCx,
};

/// The time over which the speed of a fling is measured.
const MOMENT: Duration = Duration::from_millis(16);

#[derive(Clone, Copy)]
pub(super) struct Motion {
    /// The distance over time, from zero.
    path: Animation,
    travelled: i32,
    /// While the render thread has the motion: how far the target could go at the last step.
    handed_over: Option<i32>,
}

impl NestedScrollState {
    pub(crate) fn is_moving(&self, target: ViewId) -> bool {
        let session = self.sessions.iter().find(|session| session.target == target);
        session.and_then(|session| session.motion).is_some_and(|motion| motion.length() != 0)
    }

    /// Ends a motion that this thread is running. The parents hear of that in the next frame, since
    /// this may be the middle of a layout. One that was handed over ends with its animation.
    pub(crate) fn interrupt(&mut self, target: ViewId) {
        if let Some(session) = self.session(target) {
            session.motion.take_if(|motion| motion.handed_over.is_none());
        }
    }

    pub(crate) fn cancel_motion(&mut self, target: ViewId) {
        if let Some(session) = self.session(target) {
            session.motion = None;
        }
    }
}

/// Starting.
impl ViewRoot {
    /// Ends a drag of `dragged` with a fling: of a parent, or of the nearest view that can scroll.
    pub(crate) fn share_fling(&mut self, dragged: ViewId, axis: Axis, velocity: f32) {
        let has_parents = self.nested.session(dragged).is_some()
            || self.start_nested_scroll(dragged, axis, ScrollSource::Fling);
        self.release_stretch(dragged);
        for parent in self.nested.parents(dragged).into_iter().rev() {
            let is_taken = self.call_parent(dragged, parent, |view, cx, scroll| {
                view.on_nested_pre_fling(cx, scroll, velocity)
            });
            if is_taken == Some(true) {
                self.end_session(dragged);
                return;
            }
        }

        let flung = self.nearest_that_scrolls(dragged, axis, velocity.signum() as i32);
        if has_parents {
            let target = flung.unwrap_or(dragged);
            if target != dragged {
                self.end_session(target);
            }
            let Some(session) = self.nested.session(dragged) else { return };
            session.target = target;
            session.source = ScrollSource::Fling;
            let fling = Fling::new(velocity, self.tree[target].context.configuration.density);
            self.start_motion(target, axis, Curve::Fling(fling));
        } else if let Some(flung) = flung {
            self.fling_alone(flung, axis, velocity);
        }
    }

    /// Scrolls a view that has a session by `distance` more than it still has to go.
    pub(crate) fn share_smooth_scroll(
        &mut self,
        target: ViewId,
        axis: Axis,
        distance: i32,
        timing: Timing,
    ) {
        let motion = self.nested.session(target).and_then(|session| session.motion);
        let to_go = motion.map_or(0, |motion| motion.remaining());
        // What was headed past the end must not swallow a turn the other way.
        let to_go = if to_go.signum() == distance.signum() { to_go } else { 0 };
        let distance = distance.saturating_add(to_go);
        // No parent moves further than the window is long.
        let window = axis.pick(self.size().width, self.size().height).max(0);
        let farthest = self.room(target, axis, distance).saturating_add(window * distance.signum());
        let to = part_of(distance, farthest).into();
        self.start_motion(target, axis, Curve::Tween { to, timing });
    }

    pub(crate) fn nearest_that_scrolls(&self, id: ViewId, axis: Axis, sign: i32) -> Option<ViewId> {
        let mut ancestry = self.tree.ancestry(id);
        ancestry.find(|&id| self.tree[id].is_enabled() && self.tree[id].can_scroll(axis, sign))
    }

    fn start_motion(&mut self, target: ViewId, axis: Axis, curve: Curve) {
        let property = AnimatedProperty::Scroll(axis);
        self.animation_pass().cancel(target, property);
        let path = Animation { property, start: self.now(), from: 0.0, curve };
        if let Some(session) = self.nested.session(target) {
            session.motion = Some(Motion { path, travelled: 0, handed_over: None });
            self.post_nested_step();
        }
    }

    /// With no parent, the render thread has the whole fling. One that ends early has hit the end
    /// of the content.
    fn fling_alone(&mut self, id: ViewId, axis: Axis, velocity: f32) {
        let curve = Curve::Fling(Fling::new(velocity, self.tree[id].context.configuration.density));
        let property = AnimatedProperty::Scroll(axis);
        let path = Animation { property, start: self.now(), from: 0.0, curve };
        let absorb = move |ui: &mut Self| ui.absorb_fling(id, axis, velocity_at(&path, ui.now()));
        let end_actions = EndActions::new(None, Some(Box::new(absorb)));
        UpdateCx::new(self, id).start_scroll(axis, curve, Some(end_actions));
    }
}

/// Stepping.
impl ViewRoot {
    pub(super) fn step_motions(&mut self, time: Timestamp) {
        let mut targets = Vec::new();
        for session in &self.nested.sessions {
            if session.source != ScrollSource::Drag {
                targets.push(session.target);
            }
        }
        for target in targets {
            let Some(session) = self.nested.session(target) else { continue };
            let axis = session.axis;
            let source = session.source;
            // Out of its session, the motion is safe from the scrolling that it does itself.
            let mut motion = session.motion.take();
            if self.is_stopped() || !self.tree[target].is_shown() {
                motion = None;
            }
            let motion = motion.and_then(|old| self.step_motion(target, axis, source, old, time));
            if motion.is_none() {
                self.end_session(target);
            } else if let Some(session) = self.nested.session(target) {
                session.motion = motion;
                self.post_nested_step();
            }
        }
    }

    /// Returns what is left of the motion.
    fn step_motion(
        &mut self,
        target: ViewId,
        axis: Axis,
        source: ScrollSource,
        mut motion: Motion,
        time: Timestamp,
    ) -> Option<Motion> {
        let travelled = motion.path.value_at(time).round() as i32;
        let step = travelled.saturating_sub(motion.travelled);
        let direction = motion.length().signum();
        let is_over = time >= motion.path.end();
        motion.travelled = travelled;

        let unused = if let Some(room) = motion.handed_over {
            let animation = self.animations.get(target, motion.path.property);
            if animation.is_some_and(|animation| animation.start != motion.path.start) {
                return None;
            }
            let goes_on = self.tree[target].can_scroll(axis, direction);
            if goes_on && animation.is_none() && !is_over {
                // The program has scrolled somewhere else.
                return None;
            }
            if !goes_on {
                self.animation_pass().cancel(target, motion.path.property);
            }
            motion.handed_over = goes_on.then(|| self.room(target, axis, direction));
            let own = if goes_on { step } else { part_of(step, room) };
            self.share_rest(target, axis, own, step - own, source)
        } else if step == 0 {
            0
        } else {
            let shares = self.share_scroll(target, axis, step, source);
            if shares.own == step && !is_over {
                self.hand_over(target, axis, &motion, time);
                motion.handed_over = Some(self.room(target, axis, direction));
            }
            shares.unused
        };

        if unused != 0 && source == ScrollSource::Fling {
            self.absorb_fling(target, axis, velocity_at(&motion.path, time));
        }
        (unused == 0 && !is_over).then_some(motion)
    }

    /// Has the render thread go on along the motion's curve from where the target is at `time`.
    fn hand_over(&mut self, target: ViewId, axis: Axis, motion: &Motion, time: Timestamp) {
        let origin = f64::from(self.tree[target].scroll_along(axis)) - f64::from(motion.travelled);
        let mut animation = Animation { from: origin, ..motion.path };
        if let Curve::Tween { to, .. } = &mut animation.curve {
            *to += origin;
        }
        let old = self.tree[target].scroll();
        let mut pass = self.animation_pass();
        pass.start(target, animation, None);
        pass.catch_up(target, animation.property, time);
        pass.awaken_scrollbars_until(target, animation.end());
        // A list must have rows ready in the frame that sets the render thread going.
        self.notify(target, Notification::ScrollChanged(old));
    }

    /// The distance from a view's offset to its limit in the direction of `sign`.
    fn room(&self, id: ViewId, axis: Axis, sign: i32) -> i32 {
        let view = &self.tree[id];
        let Some(limits) = view.scroll_limits(axis) else { return 0 };
        let limit = if sign < 0 { limits.min } else { limits.max };
        limit.saturating_sub(view.scroll_along(axis))
    }
}

impl Motion {
    fn length(&self) -> i32 {
        self.path.value_at(self.path.end()).round() as i32
    }

    fn remaining(&self) -> i32 {
        self.length().saturating_sub(self.travelled)
    }
}

/// In pixels a second.
fn velocity_at(path: &Animation, time: Timestamp) -> f32 {
    let distance = path.value_at(time + MOMENT) - path.value_at(time);
    distance as f32 / MOMENT.as_secs_f32()
}
