//! Which views float over the top view. `update/popups.rs` shows and dismisses them.
//!
//! ```text
//! layer ┬ the top view, which it draws but is not the parent of
//!       ├ frame (a guest) ─ a popup's view
//!       └ frame (a guest) ┬ a scrim
//!                         └ a popup's view
//! ```

use super::Tree;
use crate::protocol::{PopupParams, ViewId};

/// A popup that is showing. One that is fading out is no longer among these.
#[derive(Clone, Copy)]
pub(crate) struct Popup {
    pub(crate) view: ViewId,
    /// The view's parent, which is as large as the window.
    pub(crate) frame: ViewId,
    pub(crate) params: PopupParams,
    /// The view that gets focus when a focusable popup goes.
    pub(crate) return_focus: Option<ViewId>,
}

impl<V: ?Sized> Tree<V> {
    /// The view that drawing starts from.
    pub(crate) fn drawn_root(&self) -> Option<ViewId> {
        self.popup_layer.or(self.top)
    }

    /// The index of the popup that shows `view`, or holds it.
    pub(crate) fn popup_holding(&self, view: ViewId) -> Option<usize> {
        self.popups.iter().position(|popup| self.is_within(view, popup.view))
    }

    /// Whether `view` is in a popup that has been dismissed, and is fading out.
    pub(crate) fn is_in_dismissed_popup(&self, view: ViewId) -> bool {
        let is_in_layer = self.popup_layer.is_some_and(|layer| self.is_within(view, layer));
        is_in_layer && self.popup_holding(view).is_none()
    }

    /// The frontmost popup that takes the keys.
    pub(crate) fn focus_scope(&self) -> Option<&Popup> {
        self.popups.iter().rfind(|popup| popup.params.focusable)
    }

    /// The index of the first popup in front of `view` that takes the keys from it.
    pub(crate) fn focus_scope_over(&self, view: ViewId) -> Option<usize> {
        let first = self.popup_holding(view).map_or(0, |index| index + 1);
        (first..self.popups.len()).find(|&index| self.popups[index].params.focusable)
    }

    /// The top view and the popups' views, back to front, leaving out all that is behind a popup
    /// that `hides` it.
    pub(crate) fn roots(&self, hides: fn(&PopupParams) -> bool) -> Vec<ViewId> {
        let first = self.popups.iter().rposition(|popup| hides(&popup.params));
        let mut roots = Vec::from_iter(self.top.filter(|_| first.is_none()));
        roots.extend(self.popups[first.unwrap_or(0)..].iter().map(|popup| popup.view));
        roots
    }
}
