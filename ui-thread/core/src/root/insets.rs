//! `dispatchApplyWindowInsets`: tells the views what covers the window, before they are measured.
//!
//! Insets go down the tree, and each view passes on what it has not made room for. Siblings are all
//! given the same, as they are since Android 11. `tests/ui/insets.rs` checks that.

use super::ViewRoot;
use crate::protocol::{ViewId, WindowInsets};

#[derive(Default)]
pub(super) struct InsetsState {
    /// `None` until the window is given some. Until then no view is told anything.
    insets: Option<WindowInsets>,
    is_dispatch_due: bool,
}

impl InsetsState {
    pub(super) fn is_dispatch_due(&self) -> bool {
        self.is_dispatch_due
    }
}

impl ViewRoot {
    /// Sets how much of the window the system covers. The next traversal tells the views.
    pub fn set_window_insets(&mut self, insets: WindowInsets) {
        self.check_window_call("set_window_insets");
        if self.insets.insets.replace(insets) != Some(insets) {
            self.request_apply_insets();
        }
    }

    /// How much of the window the system covers.
    pub fn window_insets(&self) -> WindowInsets {
        self.insets.insets.unwrap_or_default()
    }

    /// Has the next traversal tell the views of the insets again. A view with an
    /// [`on_apply_window_insets`](crate::View::on_apply_window_insets) of its own calls this when
    /// it is attached.
    pub fn request_apply_insets(&mut self) {
        if self.insets.insets.is_some() {
            self.insets.is_dispatch_due = true;
            self.scheduler.schedule_traversal();
        }
    }

    /// Follows a view that has been attached.
    pub(crate) fn request_insets_if_wanted(&mut self, id: ViewId) {
        if self.insets.insets.is_none() {
            return;
        }
        let listens =
            self.view_listeners.get(&id).is_some_and(|listeners| listeners.apply_insets.is_set());
        if listens || self.tree[id].extras.fits_system_windows || self.tree.top == Some(id) {
            self.request_apply_insets();
        }
    }

    pub(super) fn dispatch_window_insets(&mut self) {
        if std::mem::take(&mut self.insets.is_dispatch_due)
            && let Some(top) = self.tree.top
        {
            self.apply_insets(top, self.window_insets());
            self.run_listeners();
        }
    }

    /// A view that has consumed its insets passes on zero, so that its descendants give back any
    /// room that they made before.
    fn apply_insets(&mut self, id: ViewId, insets: WindowInsets) {
        let listener = self.view_listeners.get(&id).map(|listeners| listeners.apply_insets.clone());
        let mut remaining = listener.and_then(|listener| listener.call(self, insets));
        if remaining.is_none() {
            remaining = self.call_view(id, |view, cx| view.on_apply_window_insets(cx, insets));
        }
        for child in self.tree[id].children() {
            self.apply_insets(child, remaining.unwrap_or(insets));
        }
    }
}
