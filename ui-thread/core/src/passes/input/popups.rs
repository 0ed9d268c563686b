//! What popups do to input: they take the keys and give them back, and a press or Escape may
//! dismiss them.

use viewroot_display_list::Point;

use super::{InputPass, hit::hit_popup};
use crate::{
    protocol::{Key, KeyEvent, ViewId},
    tree::Popup,
};

impl InputPass<'_> {
    /// Follows the showing of the popup with this index.
    pub(crate) fn popup_opened(&mut self, index: usize) {
        let Popup { view, params, .. } = self.host.tree().popups[index];
        if params.focusable {
            let return_focus = self.leave_focus_behind(view, !params.modal);
            if let Some(index) = self.host.tree().popup_holding(view) {
                self.host.set_return_focus(index, return_focus);
            }
        }
    }

    /// Follows the dismissal of the popup that had this index.
    pub(crate) fn popup_closed(&mut self, popup: &Popup, index: usize) {
        let tree = self.host.tree();
        let inside: Vec<_> = tree.descendants(popup.view).collect();
        let next_scope = (index..tree.popups.len()).find(|&at| tree.popups[at].params.focusable);
        if let Some(next) = next_scope
            && popup.params.focusable
        {
            // That one came later, and took the keys from this one.
            self.host.set_return_focus(next, popup.return_focus);
        }
        for view in inside {
            self.withdraw(view);
        }
        if next_scope.is_none() && popup.params.focusable {
            self.return_focus_to(popup.return_focus);
        }
    }

    /// Dismisses the popups that a press at `position` is outside of, and that go for that. Returns
    /// whether one of them kept pointers from what was behind it.
    pub(super) fn cancel_popups_outside(&mut self, position: Point) -> bool {
        for popup in self.host.tree().popups.clone().into_iter().rev() {
            let tree = self.host.tree();
            if hit_popup(tree, &popup, position).is_some() {
                return false;
            }
            let params = popup.params;
            let is_on = |anchor: ViewId| tree.bounds_in_window(anchor).contains(position);
            let is_for_anchor =
                params.touchable && !params.touch_modal && params.anchor.is_some_and(is_on);
            if params.cancel_on_outside_press && !is_for_anchor {
                self.host.cancel_popup(popup.view);
            }
            if params.touch_modal {
                return true;
            }
        }
        false
    }

    /// Before any view sees a key: a tooltip goes, and Escape dismisses a popup that has left the
    /// keys with the view behind it. Returns whether that has used the key up.
    pub(super) fn cancel_unfocusable_popup(&mut self, event: &KeyEvent) -> bool {
        if !event.down {
            return false;
        }
        for popup in self.host.tree().popups.clone().into_iter().rev() {
            if popup.params.focusable {
                break;
            }
            if popup.params.cancel_on_escape && !popup.params.touchable {
                self.host.cancel_popup(popup.view);
            } else if popup.params.cancel_on_escape && is_escape(event) {
                self.host.cancel_popup(popup.view);
                return true;
            }
        }
        false
    }
}

pub(super) fn is_escape(event: &KeyEvent) -> bool {
    event.key == Key::Escape && event.down && !event.repeat
}
