//! Changes to how a view answers input.

use viewroot_style::DrawableState;

use super::UpdateCx;
use crate::{
    root::ViewRoot,
    tree::{Flags, Listener, ViewId},
};

impl UpdateCx<'_> {
    /// Sets whether it responds to input. A disabled view loses its press and its focus.
    pub fn set_enabled(&mut self, enabled: bool) {
        if !enabled {
            self.ui.abandon_press(self.id);
            self.clear_focus();
        }
        self.ui.set_drawable_state(self.id, DrawableState::ENABLED, enabled);
    }

    /// Sets whether a tap clicks it. A clickable view can take focus from the keyboard too.
    pub fn set_clickable(&mut self, clickable: bool) {
        self.state_mut().flags.set(Flags::CLICKABLE, clickable);
        self.invalidate_semantics();
        if clickable {
            self.set_focusable(true);
        }
    }

    /// Makes it clickable, and sets what a click does.
    pub fn set_on_click(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.set_clickable(true);
        self.state_mut().extras_mut().on_click = Listener::new(listener);
    }

    /// Sets what a long press does. A press that lasts that long does not click as well.
    pub fn set_on_long_click(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.state_mut().flags.insert(Flags::LONG_CLICKABLE);
        self.state_mut().extras_mut().on_long_click = Listener::new(listener);
    }

    /// Sets whether the keyboard can give it focus.
    pub fn set_focusable(&mut self, focusable: bool) {
        self.state_mut().flags.set(Flags::FOCUSABLE, focusable);
        self.invalidate_semantics();
        if !focusable {
            self.state_mut().flags.remove(Flags::FOCUSABLE_IN_TOUCH_MODE);
            self.clear_focus();
        }
    }

    /// Sets whether a tap gives it focus, and it looks focused with no keyboard in use, as a text
    /// field does.
    pub fn set_focusable_in_touch_mode(&mut self, focusable: bool) {
        self.state_mut().flags.set(Flags::FOCUSABLE_IN_TOUCH_MODE, focusable);
        if focusable {
            self.set_focusable(true);
        }
    }

    /// Sets a listener that hears when it gains or loses focus.
    pub fn set_on_focus_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.state_mut().extras_mut().on_focus_change = Listener::new(listener);
    }
}
