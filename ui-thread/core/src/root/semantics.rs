//! What a screen reader may ask of a window.

use super::ViewRoot;
use crate::{
    passes::semantics::describe,
    protocol::{AccessAction, Semantics, ViewId},
};

impl ViewRoot {
    /// What a view means. Its content description, if it has one, is its label.
    pub fn semantics(&self, view: impl Into<ViewId>) -> Semantics {
        describe(&self.tree, view.into())
    }

    /// Has a view do what a screen reader asks, and returns whether it did.
    pub fn perform_access_action(
        &mut self,
        view: impl Into<ViewId>,
        action: &AccessAction,
    ) -> bool {
        let id = view.into();
        let is_allowed = self.tree[id].is_enabled() || *action == AccessAction::Reveal;
        let mut done = None;
        if self.tree[id].is_shown() && is_allowed && self.is_reachable(id) {
            done = self.call_view(id, |view, cx| {
                view.on_access_action(cx, action) || cx.default_access_action(action)
            });
        }
        self.run_listeners();
        done.unwrap_or(false)
    }

    /// Whether a view is not behind a modal popup, in a dismissed one, or in a covered child.
    fn is_reachable(&self, id: ViewId) -> bool {
        let is_covered = |view: ViewId| {
            let Some(parent) = self.tree[view].parent else { return false };
            self.semantics(parent).covered_children.contains(&view)
        };
        let is_in_front = self.reachable_roots().into_iter().any(|it| self.tree.is_within(id, it));
        is_in_front && !self.tree.ancestry(id).any(is_covered)
    }

    /// Starts or stops noting which views have changed in meaning, place or children. A window's
    /// bridge to the system's screen reader does this.
    #[doc(hidden)]
    pub fn track_semantics(&mut self, track: bool) {
        self.semantics.set_tracking(track);
    }

    /// The views that have changed in meaning, place or children since the last call. Some may be
    /// hidden, or gone.
    #[doc(hidden)]
    pub fn take_semantic_changes(&mut self) -> Vec<ViewId> {
        self.semantics.take_changes()
    }

    /// Moves the highlight that shows which view a screen reader is on.
    pub fn set_accessibility_focus(&mut self, view: Option<ViewId>) {
        self.semantics.set_focus(view);
        self.scheduler.schedule_traversal();
    }

    /// The view that a screen reader is on, if it is shown.
    pub fn accessibility_focus(&self) -> Option<ViewId> {
        self.semantics.focus().filter(|&id| self.tree[id].is_shown() && self.is_reachable(id))
    }
}
