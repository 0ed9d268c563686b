//! `request_layout`: marks the path from a changed view to the top.
//!
//! A request made in the middle of a pass cannot mark that path, because the pass is about to clear
//! the marks as it returns. It is put aside, and the traversal makes it again afterwards.

use crate::{
    root::ViewRoot,
    tree::{Flags, ViewId},
};

#[derive(Default)]
pub(crate) struct LayoutRequests {
    /// The top view must be measured and laid out.
    pub(crate) whole: bool,
    /// Views to lay out again in the frames that they have.
    pub(crate) in_place: Vec<ViewId>,
    /// A measure or layout pass is under way.
    pub(crate) running: bool,
    /// The container that is changing its own children during that pass.
    pub(crate) editing: Option<ViewId>,
    /// Requests made during that pass.
    pub(crate) late: Vec<ViewId>,
}

impl LayoutRequests {
    pub(crate) fn any(&self) -> bool {
        self.whole || !self.in_place.is_empty()
    }
}

impl ViewRoot {
    pub(crate) fn request_layout(&mut self, id: ViewId) {
        let editor = self.layout.editing.filter(|&editor| self.tree.is_within(id, editor));
        if self.layout.running && editor.is_none() && self.tree[id].is_attached() {
            return self.layout.late.push(id);
        }
        let mut current = id;
        while Some(current) != editor {
            let view = &mut self.tree[current];
            if current != id && view.has(Flags::MEASURE_REQUESTED) {
                return;
            }
            view.flags.insert(Flags::MEASURE_REQUESTED);
            view.cache.clear();
            match view.parent {
                _ if view.has(Flags::GUEST) => return self.request_layout_in_place(current),
                Some(parent) => current = parent,
                None if self.top == Some(current) => return self.request_window_layout(),
                None => return,
            }
        }
    }

    pub(crate) fn request_window_layout(&mut self) {
        self.layout.whole = true;
        self.schedule_traversal();
    }

    pub(crate) fn request_layout_in_place(&mut self, id: ViewId) {
        if self.layout.editing == Some(id) {
            return;
        }
        self.tree[id].flags.insert(Flags::LAYOUT_REQUIRED);
        if self.layout.in_place.last() != Some(&id) {
            self.layout.in_place.push(id);
        }
        self.schedule_traversal();
    }

    /// Lets go of one reason to hold a view's layout back, and replays what was missed.
    pub(crate) fn release_layout(&mut self, id: ViewId, reason: Flags) {
        let view = &mut self.tree[id];
        view.flags.remove(reason);
        let held = view.has(Flags::LAYOUT_SUPPRESSED | Flags::IN_TRANSITION);
        if !held && view.has(Flags::LAYOUT_OWED) {
            view.flags.remove(Flags::LAYOUT_OWED);
            self.request_layout(id);
        }
    }
}
