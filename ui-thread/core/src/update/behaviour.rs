//! Changes to how a view answers input.

use viewroot_display_list::Rect;
use viewroot_style::DrawableState;

use crate::{
    protocol::ViewId,
    root::ViewRoot,
    tree::Flags,
    view::{Listener, UpdateCx},
};

impl UpdateCx<'_> {
    /// Sets whether the view responds to input. A disabled view loses its press and its focus.
    pub fn set_enabled(&mut self, enabled: bool) {
        if !enabled {
            self.cancel_press();
            self.clear_focus();
        }
        self.ui.set_drawable_state(self.id, DrawableState::ENABLED, enabled);
    }

    /// Sets whether a tap clicks the view. A clickable view can take focus from the keyboard too.
    pub fn set_clickable(&mut self, clickable: bool) {
        self.state_mut().flags.set(Flags::CLICKABLE, clickable);
        self.invalidate_semantics();
        if clickable {
            self.set_focusable(true);
        }
    }

    /// Makes the view clickable, and sets what a click does.
    pub fn set_on_click(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.set_clickable(true);
        self.edit_listeners(|listeners| listeners.click = Listener::new(listener));
    }

    /// Sets what a long press does. A press that lasts that long does not click as well.
    pub fn set_on_long_click(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.state_mut().flags.insert(Flags::LONG_CLICKABLE);
        self.edit_listeners(|listeners| listeners.long_click = Listener::new(listener));
    }

    /// Sets whether the keyboard can give the view focus.
    pub fn set_focusable(&mut self, focusable: bool) {
        self.state_mut().flags.set(Flags::FOCUSABLE, focusable);
        self.invalidate_semantics();
        if !focusable {
            self.state_mut().flags.remove(Flags::FOCUSABLE_IN_TOUCH_MODE);
            self.clear_focus();
        }
    }

    /// Sets whether a tap gives the view focus, and it looks focused with no keyboard in use, as a
    /// text field does.
    pub fn set_focusable_in_touch_mode(&mut self, focusable: bool) {
        self.state_mut().flags.set(Flags::FOCUSABLE_IN_TOUCH_MODE, focusable);
        if focusable {
            self.set_focusable(true);
        }
    }

    /// Sets a listener that hears when the view gains or loses focus.
    pub fn set_on_focus_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.edit_listeners(|listeners| listeners.focus_change = Listener::new(listener));
    }

    /// Gives the view focus, and returns whether it has it. A view that has no size yet gets focus
    /// after the layout that gives it one.
    pub fn request_focus(&mut self) -> bool {
        self.ui.input_pass().request_focus(self.id);
        self.is_focused()
    }

    /// Takes focus from the view, if it has it.
    pub fn clear_focus(&mut self) {
        self.ui.input_pass().clear_focus(self.id);
    }

    /// Keeps the view's ancestors from intercepting the rest of the gesture.
    pub fn request_disallow_intercept(&mut self) {
        self.ui.input.disallow_intercept(self.id);
    }

    /// Asks for an input method until the view loses focus, and says where its caret is, in its
    /// unscrolled coordinates.
    pub fn set_ime_area(&mut self, caret: Rect) {
        if self.is_focused() {
            self.ui.input.set_ime_client(self.id, caret);
        }
    }
}
