//! Changes to how a view answers input.

use viewroot_display_list::Rect;
use viewroot_style::DrawableState;

use crate::{
    protocol::{
        ContextClick, FocusDirection, HoverEvent, KeyEvent, MotionEvent, PointerIcon, ViewId,
    },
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

    /// Whether the view has a listener for clicks.
    pub fn has_click_listener(&self) -> bool {
        self.ui.view_listeners.get(&self.id).is_some_and(|listeners| listeners.click.is_set())
    }

    /// Whether the view has a listener for long presses.
    pub fn has_long_click_listener(&self) -> bool {
        self.ui.view_listeners.get(&self.id).is_some_and(|listeners| listeners.long_click.is_set())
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

    /// Tells the input method whether the view takes a password. Call it each time that the view
    /// gains focus; without focus it does nothing.
    pub fn set_ime_password(&mut self, is_password: bool) {
        if self.is_focused() {
            self.ui.input.set_ime_password(self.id, is_password);
        }
    }

    /// Sets what the secondary mouse button does on the view, and the menu key while it or a
    /// descendant has focus. A finger's long press does the same, unless it makes a
    /// [long click](Self::set_on_long_click).
    pub fn set_on_context_click(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, ContextClick) + 'static,
    ) {
        self.edit_listeners(|listeners| listeners.context_click = Listener::new(listener));
    }

    /// Sets a listener that sees each step of a gesture before the view does, while the view is
    /// enabled. If it returns `true` the view does not; for the down, that also takes the gesture.
    pub fn set_on_touch(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, MotionEvent) -> bool + 'static,
    ) {
        self.edit_listeners(|listeners| listeners.touch = Listener::new(listener));
    }

    /// Sets a listener that sees each key before the view does, while the view or a descendant has
    /// focus. If it returns `true`, the key goes no further.
    pub fn set_on_key(&mut self, listener: impl FnMut(&mut ViewRoot, KeyEvent) -> bool + 'static) {
        self.edit_listeners(|listeners| listeners.key = Listener::new(listener));
    }

    /// Sets a listener that sees the mouse enter, move over and leave the view before the view does,
    /// while the view is enabled. If it returns `true`, the event goes no further.
    pub fn set_on_hover(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, HoverEvent) -> bool + 'static,
    ) {
        self.edit_listeners(|listeners| listeners.hover = Listener::new(listener));
    }

    /// Sets the pointer's shape over the view. `None`, the default, leaves that to its
    /// [`pointer_icon`](crate::View::pointer_icon).
    pub fn set_pointer_icon(&mut self, icon: Option<PointerIcon>) {
        self.state_mut().extras_mut().pointer_icon = icon;
    }

    /// Names the view that focus goes to from this one in `direction`: the nearest with that
    /// [name](Self::set_name). `None`, the default, goes by where the views are.
    pub fn set_next_focus(&mut self, direction: FocusDirection, name: Option<&str>) {
        let next_focus = &mut self.state_mut().extras_mut().next_focus;
        next_focus.retain(|(other, _)| *other != direction);
        if let Some(name) = name {
            next_focus.push((direction, name.into()));
        }
    }
}
