//! The window's end of input: events come in, and focus, the pointer and the clipboard go out.

use viewroot_display_list::{IRect, Point};

use super::{Notification, ViewRoot};
use crate::{
    passes::input::{Sample, focus_search, views_at},
    protocol::{
        Clipboard, FocusDirection, InputEvent, Modifiers, MotionAction, PointerIcon, ViewId,
    },
};

impl ViewRoot {
    /// Takes an event from the event loop, and returns whether a view handled it. A move is held
    /// for the next frame, and counts as handled.
    pub fn dispatch_input(&mut self, event: InputEvent) -> bool {
        self.check_window_call("dispatch_input");
        if let Some(sample) = Sample::of(&event, self.clock().now()) {
            if !sample.position.is_finite() {
                return false;
            }
            self.input.track_pointer(sample.position, sample.contact.kind());
            if let InputEvent::Pointer(MotionAction::Move, ..)
            | InputEvent::Finger(_, MotionAction::Move, _) = event
            {
                self.input.batch_move(sample);
                self.scheduler.request_vsync();
                return true;
            }
        }
        // First learn where the render thread has scrolled things to.
        self.poll_renderer();
        self.deliver_batched_input();
        let handled = self.input_pass().deliver(&event);
        self.run_listeners();
        handled
    }

    pub(super) fn deliver_batched_input(&mut self) {
        if self.input.has_batched_moves() {
            self.input_pass().deliver_batched_moves();
            self.run_listeners();
        }
    }

    /// Sets the modifier keys that pointer events report. Key events set them too.
    pub fn set_modifiers(&mut self, modifiers: Modifiers) {
        self.input.set_modifiers(modifiers);
    }

    /// The modifier keys that are down, as a click listener may want to know.
    pub fn modifiers(&self) -> Modifiers {
        self.input.modifiers()
    }

    /// Where the mouse is in the window, if it is there.
    pub fn mouse_position(&self) -> Option<Point> {
        self.input.mouse_position()
    }

    /// Tells the window whether the system sends it the keys. Losing them cancels any gesture and
    /// any press, and a text field shows no caret meanwhile.
    pub fn set_window_focus(&mut self, focused: bool) {
        self.check_window_call("set_window_focus");
        if self.has_window_focus() == focused {
            return;
        }
        self.input.set_window_focus(focused);
        if !focused {
            self.input_pass().cancel_all();
        }
        if let Some(view) = self.focused() {
            self.notify(view, Notification::WindowFocusChanged(focused));
        }
        self.run_listeners();
    }

    /// Whether the system sends the window the keys, which it does until the window is
    /// [told otherwise](Self::set_window_focus).
    pub fn has_window_focus(&self) -> bool {
        self.input.has_window_focus()
    }

    /// The shape that the mouse pointer should have where it is.
    pub fn pointer_icon(&self) -> PointerIcon {
        self.input.pointer_icon(&self.tree).unwrap_or_default()
    }

    /// The topmost view under a point of the window.
    pub fn view_at(&self, position: Point) -> Option<ViewId> {
        views_at(&self.tree, position).first().copied()
    }

    /// The view that keys go to.
    pub fn focused(&self) -> Option<ViewId> {
        self.input.focused()
    }

    /// Sets whether a new top view gives focus to its first field, as it does by default. On Android
    /// 9 and later it does not.
    pub fn set_focuses_first_view(&mut self, focuses: bool) {
        self.focuses_first_view = focuses;
    }

    /// Whether the pointer, rather than the keyboard, was last used to get about.
    pub fn is_in_touch_mode(&self) -> bool {
        self.input.is_in_touch_mode()
    }

    /// Moves focus as a key would, and returns whether there was anywhere to move it.
    pub fn move_focus(&mut self, direction: FocusDirection) -> bool {
        self.check_window_call("move_focus");
        self.input_pass().move_focus(direction)
    }

    /// The view that [`move_focus`](Self::move_focus) would choose.
    pub fn focus_search(&self, direction: FocusDirection) -> Option<ViewId> {
        focus_search(&self.tree, self.focused(), direction)
    }

    /// The clipboard: the window's own, until another is set.
    pub fn clipboard(&mut self) -> &mut dyn Clipboard {
        self.input.clipboard()
    }

    /// Sets where the window's text fields cut and copy to, and paste from.
    pub fn set_clipboard(&mut self, clipboard: impl Clipboard + 'static) {
        self.input.set_clipboard(Box::new(clipboard));
    }

    /// Where in the window text is being typed, if an input method is wanted.
    pub fn ime_area(&self) -> Option<IRect> {
        self.input.ime_area(&self.tree)
    }

    /// Whether the text being typed is a password, which an input method must not show or learn.
    pub fn is_ime_password(&self) -> bool {
        self.input.is_ime_password()
    }
}
