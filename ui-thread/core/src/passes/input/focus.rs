//! Which view gets the keys.
//!
//! A window starts in *touch mode*: a view has focus, but only a text field shows it. The first
//! Tab or arrow leaves that mode and shows it. A click enters the mode again, and the next such key
//! then goes on from the view that was clicked.
//!
//! A focusable popup is to focus what another window is in Android. The view that a menu takes the
//! keys from is *suspended*: it keeps its flag and its look, and hears nothing, until they return.

use viewroot_display_list::Point;
use viewroot_style::DrawableState;

use super::{
    InputPass, InputState,
    focus_search::{can_take_focus, first_focusable, focus_search, wants_focus},
    hit::path_at,
};
use crate::{
    protocol::{FocusDirection, ViewId},
    tree::Flags,
    view::ViewTree,
};

#[derive(Default)]
pub(super) struct FocusState {
    view: Option<ViewId>,
    /// A view that asked before it had a size.
    waiting: Option<ViewId>,
    /// The focused view has yet to be scrolled into sight.
    must_reveal: bool,
    keyboard_in_use: bool,
    /// Whether a pointer has been down, so that the user has a place to go on from.
    has_been_clicked: bool,
    /// The view that was clicked since focus last moved, which keys go on from.
    clicked: Option<ViewId>,
    is_window_inactive: bool,
}

impl InputState {
    pub(crate) fn focused(&self) -> Option<ViewId> {
        self.focus.view
    }

    pub(crate) fn is_in_touch_mode(&self) -> bool {
        !self.focus.keyboard_in_use
    }

    pub(crate) fn has_window_focus(&self) -> bool {
        !self.focus.is_window_inactive
    }

    pub(crate) fn set_window_focus(&mut self, focused: bool) {
        self.focus.is_window_inactive = !focused;
    }

    /// Whether a view has focus, and looks it.
    pub(crate) fn shows_focus(&self, tree: &ViewTree) -> bool {
        let Some(id) = self.focus.view else { return false };
        self.focus.keyboard_in_use || tree[id].has(Flags::FOCUSABLE_IN_TOUCH_MODE)
    }
}

impl InputPass<'_> {
    /// A view that has no size yet gets focus after the layout that gives it one.
    /// One that is behind a focusable popup gets it when the popup goes.
    pub(crate) fn request_focus(&mut self, id: ViewId) {
        let tree = self.host.tree();
        let view = &tree[id];
        if !wants_focus(view) || tree.is_in_dismissed_popup(id) {
            return;
        }
        if let Some(scope) = tree.focus_scope_over(id)
            && view.is_attached()
        {
            let old = tree.popups[scope].return_focus;
            self.host.set_return_focus(scope, Some(id));
            if let Some(old) = old.filter(|&old| old != id) {
                self.clear_focus(old);
            }
            return;
        }
        let awaits_layout = !view.is_laid_out() || view.is_layout_requested();
        if can_take_focus(view) {
            self.set_focus(Some(id));
        } else if awaits_layout {
            self.focus_state().waiting = Some(id);
        }
    }

    pub(crate) fn clear_focus(&mut self, id: ViewId) {
        self.focus_state().waiting.take_if(|waiting| *waiting == id);
        self.drop_focus(id);
    }

    /// Returns whether there was anywhere to move it.
    pub(crate) fn move_focus(&mut self, direction: FocusDirection) -> bool {
        let Some(next) = focus_search(self.host.tree(), self.focused(), direction) else {
            return false;
        };
        self.set_focus(Some(next));
        true
    }

    /// Follows a layout, which may have given or taken away a size.
    pub(crate) fn update_focus_after_layout(&mut self, is_first_layout: bool) {
        if self.focused().is_some_and(|id| !can_take_focus(&self.host.tree()[id])) {
            self.set_focus(None);
        }
        let waiting = self.focus_state().waiting;
        if waiting.is_some_and(|id| can_take_focus(&self.host.tree()[id])) {
            self.focus_state().waiting = None;
            if let Some(id) = waiting {
                self.request_focus(id);
            }
        }
        let tree = self.host.tree();
        let scope = tree.focus_scope().map(|popup| popup.view);
        if let Some(root) = scope.or(tree.top.filter(|_| is_first_layout))
            && self.focused().is_none()
        {
            self.set_focus(first_focusable(tree, root));
        }
        self.reveal_focus();
    }

    pub(super) fn focused(&self) -> Option<ViewId> {
        self.host.input().focused()
    }

    pub(super) fn set_focus(&mut self, new: Option<ViewId>) {
        let input = self.host.input_mut();
        let old = std::mem::replace(&mut input.focus.view, new);
        if old == new {
            return;
        }
        if let Some(old) = old {
            input.text.forget(old);
        }
        if new.is_some() {
            input.focus.waiting = None;
            input.focus.clicked = None;
            input.focus.must_reveal = true;
        }

        if let Some(id) = old {
            self.host.dispatch_focus_change(id, false);
        }
        // The view that lost focus may have passed it on again.
        if let Some(id) = new
            && self.focused() == new
        {
            if self.host.tree()[id].is_focused() {
                // It was suspended, and has not moved.
                self.focus_state().must_reveal = false;
                self.update_focus_look();
            } else {
                self.host.dispatch_focus_change(id, true);
            }
        }
        if !self.host.is_layout_requested() {
            self.reveal_focus();
        }
    }

    pub(super) fn withdraw_from_focus(&mut self, id: ViewId) {
        self.focus_state().clicked.take_if(|clicked| *clicked == id);
        self.drop_focus(id);
    }

    /// Takes the keys away for a popup that has just been shown, and returns the view to give them
    /// back to.
    pub(super) fn leave_focus_behind(&mut self, popup: ViewId, suspends: bool) -> Option<ViewId> {
        let tree = self.host.tree();
        let state = &self.host.input().focus;
        let is_behind = |id: &ViewId| !tree.is_within(*id, popup);
        let focused = state.view.filter(is_behind);
        let waiting = state.waiting.filter(is_behind);
        // Keys would have gone on from the view that was clicked, so they do so afterwards.
        let clicked = state.clicked.filter(|_| !self.shows_focus());
        let back_to = waiting.or(clicked).or(focused);

        let state = self.focus_state();
        state.clicked = None;
        state.has_been_clicked = true;
        state.waiting.take_if(|id| Some(*id) == waiting);
        match focused {
            Some(id) if suspends && focused == back_to => {
                state.view = None;
                self.host.cancel_press(id);
            }
            Some(_) => self.set_focus(None),
            None => {}
        }
        back_to
    }

    /// Gives the keys back, now that a popup has gone.
    pub(super) fn return_focus_to(&mut self, view: Option<ViewId>) {
        if let Some(id) = view {
            self.request_focus(id);
            // The user has left it where it is, in sight or not.
            self.focus_state().must_reveal = false;
            if self.focused() != view {
                self.drop_focus(id);
            }
        }
    }

    /// Takes focus from a view that has it, even if it is suspended.
    fn drop_focus(&mut self, id: ViewId) {
        if self.focused() == Some(id) {
            self.set_focus(None);
        } else if self.host.tree()[id].is_focused() {
            self.host.input_mut().text.forget(id);
            self.host.dispatch_focus_change(id, false);
        }
    }

    /// For a pointer that has gone down at `position`.
    pub(super) fn enter_touch_mode(&mut self, position: Point) {
        let tree = self.host.tree();
        let clicked = path_at(tree, position).into_iter().find(|&id| can_take_focus(&tree[id]));
        let state = self.focus_state();
        state.keyboard_in_use = false;
        state.has_been_clicked = true;
        state.clicked = clicked;
        self.update_focus_look();
    }

    /// For a key that moves focus. Returns whether showing the focus has used the key up, as it does
    /// in a window that has not been clicked.
    pub(super) fn leave_touch_mode(&mut self, direction: FocusDirection) -> bool {
        let was_hidden = self.focused().is_some() && !self.shows_focus();
        // A text field that shows its caret keeps its arrows.
        let is_tab = matches!(direction, FocusDirection::Forward | FocusDirection::Backward);
        let goes_on_from_click = is_tab || !self.shows_focus();

        self.focus_state().keyboard_in_use = true;
        if let Some(clicked) = self.focus_state().clicked.take()
            && goes_on_from_click
            && can_take_focus(&self.host.tree()[clicked])
        {
            self.set_focus(Some(clicked));
        }
        self.update_focus_look();

        let is_used_up = was_hidden && !self.focus_state().has_been_clicked;
        if is_used_up {
            self.focus_state().must_reveal = true;
            self.reveal_focus();
        }
        is_used_up
    }

    fn update_focus_look(&mut self) {
        if let Some(id) = self.focused() {
            let shows = self.shows_focus();
            self.host.show_state(id, DrawableState::FOCUSED, shows);
        }
    }

    fn shows_focus(&self) -> bool {
        self.host.input().shows_focus(self.host.tree())
    }

    fn reveal_focus(&mut self) {
        let must_reveal = std::mem::take(&mut self.focus_state().must_reveal);
        if must_reveal
            && self.shows_focus()
            && let Some(id) = self.focused()
        {
            self.host.scroll_into_view(id);
        }
    }

    fn focus_state(&mut self) -> &mut FocusState {
        &mut self.host.input_mut().focus
    }
}
