//! Shares a scroll that the user makes between the view that scrolls and its ancestors.
//!
//! A *session* lasts from the start of a drag to the end of its fling, or for a run of turns of the
//! wheel. Its *parents* are the ancestors that accepted it. Each step is offered, in order, to:
//!
//! 1. the parents, outermost first;
//! 2. the target;
//! 3. the parents, innermost first, and in a drag any other ancestor that scrolls;
//! 4. the parents again as overscroll, and last the target's [`stretch`].
//!
//! `tests/ui/nested_scroll.rs` checks that order.

mod motion;
mod stretch;

use viewroot_display_list::Axis;

use super::ViewRoot;
use crate::{
    protocol::{NestedScroll, ScrollSource, ViewId},
    view::{UpdateCx, View},
};
use motion::Motion;
use stretch::Stretch;

#[derive(Default)]
pub(crate) struct NestedScrollState {
    /// Only a scroll that has a parent is here, and no two share one.
    sessions: Vec<Session>,
    stretches: Vec<Stretch>,
    is_step_posted: bool,
}

struct Session {
    target: ViewId,
    axis: Axis,
    source: ScrollSource,
    /// Innermost first.
    parents: Vec<Parent>,
    /// What goes on with no more input.
    motion: Option<Motion>,
    overscroll: Option<Overscroll>,
}

#[derive(Clone, Copy)]
struct Parent {
    view: ViewId,
    /// Its child on the way to the target.
    child: ViewId,
}

/// How far a parent has been pulled past the end of the content.
#[derive(Clone, Copy)]
struct Overscroll {
    parent: Parent,
    distance: i32,
}

/// What became of a step.
#[derive(Clone, Copy)]
pub(crate) struct Shares {
    /// How far the target itself scrolled.
    own: i32,
    pub(crate) unused: i32,
}

impl NestedScrollState {
    fn session(&mut self, target: ViewId) -> Option<&mut Session> {
        self.sessions.iter_mut().find(|session| session.target == target)
    }

    fn parents(&mut self, target: ViewId) -> Vec<Parent> {
        self.session(target).map(|session| session.parents.clone()).unwrap_or_default()
    }
}

impl ViewRoot {
    /// Returns whether any ancestor takes part. A session of the same kind goes on.
    pub(crate) fn start_nested_scroll(
        &mut self,
        target: ViewId,
        axis: Axis,
        source: ScrollSource,
    ) -> bool {
        if let Some(session) = self.nested.session(target) {
            if session.axis == axis && session.source == source {
                return true;
            }
            self.end_session(target);
        }
        // Two scrolls must not fight over one parent.
        while let Some(rival) = self.rival_of(target, axis) {
            self.end_session(rival);
        }

        let mut parents = Vec::new();
        let mut child = target;
        while let Some(view) = self.tree[child].parent {
            let scroll = NestedScroll { target, child, axis, source };
            let accepts = self.call_view(view, |view, cx| view.on_start_nested_scroll(cx, &scroll));
            if accepts == Some(true) {
                parents.push(Parent { view, child });
            }
            child = view;
        }
        if parents.is_empty() {
            return false;
        }
        let session = Session { target, axis, source, parents, motion: None, overscroll: None };
        self.nested.sessions.push(session);
        true
    }

    /// Ends a view's session, and lets go of its stretch.
    pub(crate) fn stop_nested_scroll(&mut self, target: ViewId) {
        self.release_stretch(target);
        self.end_session(target);
    }

    /// Offers one step to all who take part.
    pub(crate) fn share_scroll(
        &mut self,
        target: ViewId,
        axis: Axis,
        distance: i32,
        source: ScrollSource,
    ) -> Shares {
        let mut unused = distance - self.unwind_overscroll(target, distance);
        for parent in self.nested.parents(target).into_iter().rev() {
            if unused != 0 {
                unused -= self.offer(target, parent, unused, |view, cx, scroll| {
                    view.on_nested_pre_scroll(cx, scroll, unused)
                });
            }
        }
        let own = self.scroll_if_able(target, axis, unused);
        let unused = self.share_rest(target, axis, own, unused - own, source);
        if source == ScrollSource::Drag {
            self.pull_stretch(target, axis, distance, unused);
        }
        Shares { own, unused }
    }

    /// Offers the ancestors what the target has left of a step, and returns what they leave.
    fn share_rest(
        &mut self,
        target: ViewId,
        axis: Axis,
        mut consumed: i32,
        mut unused: i32,
        source: ScrollSource,
    ) -> i32 {
        let parents = self.nested.parents(target);
        let ancestors: Vec<_> = self.tree.ancestry(target).skip(1).collect();
        for ancestor in ancestors {
            if let Some(&parent) = parents.iter().find(|parent| parent.view == ancestor) {
                unused -= self.offer(target, parent, unused, |view, cx, scroll| {
                    view.on_nested_scroll(cx, scroll, consumed, unused)
                });
            }
            if source == ScrollSource::Drag {
                let scrolled = self.scroll_if_able(ancestor, axis, unused);
                consumed += scrolled;
                unused -= scrolled;
            }
        }
        for parent in parents {
            if unused != 0 {
                unused -= self.overscroll(target, parent, unused);
            }
        }
        unused
    }

    /// A parent that has been pulled past the end goes back before anything else moves.
    fn unwind_overscroll(&mut self, target: ViewId, distance: i32) -> i32 {
        let Some(held) = self.nested.session(target).and_then(|session| session.overscroll) else {
            return 0;
        };
        self.overscroll(target, held.parent, part_of(distance, -held.distance))
    }

    fn overscroll(&mut self, target: ViewId, parent: Parent, distance: i32) -> i32 {
        if distance == 0 {
            return 0;
        }
        let used = self.offer(target, parent, distance, |view, cx, scroll| {
            view.on_nested_overscroll(cx, scroll, distance)
        });
        if used != 0
            && let Some(session) = self.nested.session(target)
        {
            let before = session.overscroll.map_or(0, |held| held.distance);
            session.overscroll = Some(Overscroll { parent, distance: before.saturating_add(used) });
        }
        used
    }

    fn scroll_if_able(&mut self, id: ViewId, axis: Axis, distance: i32) -> i32 {
        let mut view = UpdateCx::new(self, id);
        let is_able = view.is_enabled() && view.can_scroll(axis, distance);
        if is_able { view.scroll_by(axis, distance) } else { 0 }
    }

    /// Returns how much of `distance` a parent used, whatever it claims.
    fn offer(
        &mut self,
        target: ViewId,
        parent: Parent,
        distance: i32,
        call: impl FnOnce(&mut dyn View, &mut UpdateCx, &NestedScroll) -> i32,
    ) -> i32 {
        part_of(distance, self.call_parent(target, parent, call).unwrap_or(0))
    }

    fn call_parent<R>(
        &mut self,
        target: ViewId,
        parent: Parent,
        call: impl FnOnce(&mut dyn View, &mut UpdateCx, &NestedScroll) -> R,
    ) -> Option<R> {
        let scroll = self.nested.session(target)?.as_seen_by(parent);
        self.call_view(parent.view, |view, cx| call(view, cx, &scroll))
    }

    fn end_session(&mut self, target: ViewId) {
        let sessions = &mut self.nested.sessions;
        let Some(index) = sessions.iter().position(|session| session.target == target) else {
            return;
        };
        let session = sessions.remove(index);
        for &parent in &session.parents {
            let scroll = session.as_seen_by(parent);
            self.call_view(parent.view, |view, cx| view.on_stop_nested_scroll(cx, &scroll));
        }
    }

    /// The target of another session along `axis` that has an ancestor of `target` as a parent.
    fn rival_of(&self, target: ViewId, axis: Axis) -> Option<ViewId> {
        let is_ancestor = |parent: &Parent| self.tree.is_within(target, parent.view);
        let mut sessions = self.nested.sessions.iter();
        let rival =
            sessions.find(|other| other.axis == axis && other.parents.iter().any(is_ancestor))?;
        Some(rival.target)
    }

    /// Has the motions and the stretches moved on in the next frame.
    fn post_nested_step(&mut self) {
        if std::mem::replace(&mut self.nested.is_step_posted, true) {
            return;
        }
        self.post_frame_callback(|ui, time| {
            ui.nested.is_step_posted = false;
            ui.step_motions(time);
            ui.step_stretches(time);
        });
    }
}

impl Session {
    fn as_seen_by(&self, parent: Parent) -> NestedScroll {
        let Self { target, axis, source, .. } = *self;
        NestedScroll { target, child: parent.child, axis, source }
    }
}

/// As much of `part` as lies between zero and `whole`.
fn part_of(whole: i32, part: i32) -> i32 {
    part.clamp(whole.min(0), whole.max(0))
}
