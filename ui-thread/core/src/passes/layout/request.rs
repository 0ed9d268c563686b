//! `request_layout`: marks the path from a changed view to the top.
//!
//! A request made in the middle of a pass cannot mark that path, because the pass is about to clear
//! the marks as it returns. It is put aside, and the traversal makes it again afterwards.

use crate::{
    protocol::{Stage, ViewId},
    tree::Flags,
    view::{Scheduler, ViewTree},
};

/// What has been asked of the next layout pass.
#[derive(Default)]
pub(crate) struct LayoutState {
    /// The top view must be measured and laid out.
    from_top: bool,
    /// Views to lay out again in the frames that they have.
    in_place: Vec<ViewId>,
    is_running: bool,
    editor: Option<Editor>,
    /// Requests made while the pass was running.
    late: Vec<ViewId>,
}

/// A container that is changing its own children from inside a pass.
#[derive(Clone, Copy)]
pub(crate) struct Editor {
    pub(crate) view: ViewId,
    pub(crate) stage: Stage,
}

/// Takes requests for layout.
pub(crate) struct LayoutRequester<'a> {
    pub(crate) state: &'a mut LayoutState,
    pub(crate) tree: &'a mut ViewTree,
    pub(crate) scheduler: &'a mut Scheduler,
}

impl LayoutRequester<'_> {
    /// Has a view and its ancestors measured and laid out again.
    pub(crate) fn request(&mut self, id: ViewId) {
        // An editor goes on to measure its children, so their requests stop at it.
        let editor = self.state.editor.map(|editor| editor.view);
        let stop_at = editor.filter(|&editor| self.tree.is_within(id, editor));
        if self.state.is_running && stop_at.is_none() && self.tree[id].is_attached() {
            self.state.late.push(id);
            return;
        }

        let mut current = id;
        while Some(current) != stop_at {
            let view = &mut self.tree[current];
            if current != id && view.has(Flags::MEASURE_REQUESTED) {
                // An earlier request has marked the rest of the path.
                return;
            }
            view.flags.insert(Flags::MEASURE_REQUESTED);
            view.cache.clear();

            if view.has(Flags::GUEST) {
                self.request_in_place(current);
                return;
            }
            let Some(parent) = view.parent else {
                if self.tree.top == Some(current) {
                    self.request_from_top();
                }
                return;
            };
            current = parent;
        }
    }

    pub(crate) fn request_from_top(&mut self) {
        self.state.from_top = true;
        self.scheduler.schedule_traversal();
    }

    /// Has a view laid out again in the frame that it has, with no work for its ancestors.
    pub(crate) fn request_in_place(&mut self, id: ViewId) {
        if self.state.editor.is_some_and(|editor| editor.view == id) {
            return;
        }
        self.tree[id].flags.insert(Flags::LAYOUT_REQUIRED);
        if self.state.in_place.last() != Some(&id) {
            self.state.in_place.push(id);
        }
        self.scheduler.schedule_traversal();
    }

    /// Makes again the requests that came while the pass was running.
    pub(crate) fn repeat_late_requests(&mut self) {
        for id in std::mem::take(&mut self.state.late) {
            self.request(id);
        }
    }

    /// Lets go of one reason to hold a view's layout back, and asks for the layout that it missed.
    pub(crate) fn release(&mut self, id: ViewId, reason: Flags) {
        let view = &mut self.tree[id];
        view.flags.remove(reason);
        if !view.has(Flags::LAYOUT_HELD) && view.has(Flags::LAYOUT_DEFERRED) {
            view.flags.remove(Flags::LAYOUT_DEFERRED);
            self.request(id);
        }
    }
}

impl LayoutState {
    pub(crate) fn is_requested(&self) -> bool {
        self.from_top || !self.in_place.is_empty()
    }

    pub(crate) fn is_requested_only_in_place(&self) -> bool {
        !self.from_top && !self.in_place.is_empty()
    }

    pub(crate) fn late_requests(&self) -> &[ViewId] {
        &self.late
    }

    /// Returns whether the pass is to begin at the top view.
    pub(crate) fn begin_pass(&mut self) -> bool {
        self.is_running = true;
        std::mem::take(&mut self.from_top)
    }

    pub(crate) fn take_in_place_requests(&mut self) -> Vec<ViewId> {
        std::mem::take(&mut self.in_place)
    }

    pub(crate) fn end_pass(&mut self) {
        self.is_running = false;
    }

    #[inline]
    pub(crate) fn editor(&self) -> Option<Editor> {
        self.editor
    }

    /// Returns the editor before.
    pub(crate) fn replace_editor(&mut self, editor: Option<Editor>) -> Option<Editor> {
        std::mem::replace(&mut self.editor, editor)
    }
}
