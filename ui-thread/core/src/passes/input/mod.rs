//! Takes what the user did to the view that it is for.
//!
//! Moves are held until the next frame and delivered as one; anything else goes at once, after
//! any moves that came before it. `tests/ui/input.rs` checks the routes.

mod focus;
mod focus_search;
mod gesture;
mod hit;
mod mouse;
mod press;
mod scrollbar;
mod text_input;
mod touch;
mod velocity;

pub(crate) use focus_search::focus_search;
pub(crate) use gesture::{Contact, Sample};
pub(crate) use hit::views_at;
pub(crate) use press::{PendingPress, PressState};
pub(crate) use scrollbar::ScrollbarCommand;

use focus::FocusState;
use gesture::Gesture;
use mouse::MouseState;
use scrollbar::ScrollbarState;
use text_input::TextInputState;
use touch::Tap;
use viewroot_display_list::Timestamp;
use viewroot_style::DrawableState;

use crate::{
    protocol::{
        ButtonEvent, HoverEvent, ImeEvent, InputEvent, KeyEvent, Modifiers, MotionAction,
        MotionEvent, ViewId, WheelEvent,
    },
    view::ViewTree,
};

/// What the input pass may ask of its window.
pub(crate) trait InputHost {
    fn tree(&self) -> &ViewTree;
    fn input(&self) -> &InputState;
    fn input_mut(&mut self) -> &mut InputState;
    fn clock_time(&self) -> Timestamp;
    fn is_layout_requested(&self) -> bool;

    /// Calls the view's callback for `event`, and returns whether the view took it.
    fn deliver(&mut self, id: ViewId, event: ViewEvent) -> bool;

    /// Offers a key to the window's listeners, and returns whether one took it.
    fn deliver_unhandled_key(&mut self, event: &KeyEvent) -> bool;

    /// Has a view look hovered or focused, or stop doing so.
    fn show_state(&mut self, id: ViewId, state: DrawableState, on: bool);

    /// Ends a press on a view with no click.
    fn cancel_press(&mut self, id: ViewId);

    /// Gives a view focus or takes it away, and tells the view and its listener.
    fn dispatch_focus_change(&mut self, id: ViewId, focused: bool);

    fn scroll_into_view(&mut self, id: ViewId);

    fn command_scrollbar(&mut self, id: ViewId, command: ScrollbarCommand);
}

/// An event on its way to one of a view's callbacks.
#[derive(Clone, Copy)]
pub(crate) enum ViewEvent<'a> {
    InterceptTouch(&'a MotionEvent),
    Touch(&'a MotionEvent),
    Hover(&'a HoverEvent),
    Button(&'a ButtonEvent),
    Wheel(&'a WheelEvent),
    Key(&'a KeyEvent),
    Ime(&'a ImeEvent),
}

#[derive(Default)]
pub(crate) struct InputState {
    gesture: Option<Gesture>,
    last_tap: Option<Tap>,
    batched_moves: Vec<Sample>,
    mouse: MouseState,
    scrollbar: ScrollbarState,
    modifiers: Modifiers,
    focus: FocusState,
    text: TextInputState,
    press: PressState,
}

impl InputState {
    /// Holds a move for the next frame.
    pub(crate) fn batch_move(&mut self, sample: Sample) {
        self.batched_moves.push(sample);
    }

    pub(crate) fn has_batched_moves(&self) -> bool {
        !self.batched_moves.is_empty()
    }

    pub(crate) fn modifiers(&self) -> Modifiers {
        self.modifiers
    }

    pub(crate) fn set_modifiers(&mut self, modifiers: Modifiers) {
        self.modifiers = modifiers;
    }

    pub(crate) fn press(&mut self) -> &mut PressState {
        &mut self.press
    }
}

/// Routes events, and moves focus.
pub(crate) struct InputPass<'a> {
    pub(crate) host: &'a mut dyn InputHost,
}

impl InputPass<'_> {
    /// Delivers any event but a move, and returns whether a view handled it.
    pub(crate) fn deliver(&mut self, event: &InputEvent) -> bool {
        let handled = match event {
            InputEvent::Pointer(action, ..) | InputEvent::Finger(_, action, _) => {
                let sample = Sample::of(event, self.host.clock_time());
                sample.is_some_and(|sample| self.deliver_pointer(*action, sample))
            }
            InputEvent::PointerLeft => {
                self.mouse_left();
                false
            }
            InputEvent::Button(button) => self.deliver_button(button),
            InputEvent::Wheel(wheel) => self.deliver_wheel(wheel),
            InputEvent::Key(key) => self.deliver_key(key),
            InputEvent::Ime(ime) => match self.focused() {
                Some(id) => self.host.deliver(id, ViewEvent::Ime(ime)),
                None => false,
            },
        };
        self.update_hover();
        handled
    }

    pub(crate) fn deliver_batched_moves(&mut self) {
        let moves = std::mem::take(&mut self.host.input_mut().batched_moves);
        if let Some(last) = moves.iter().rfind(|sample| sample.contact == Contact::Mouse) {
            self.drag_scrollbar(last.position);
        }
        self.move_pointers(&moves);
        self.update_hover();
    }

    /// Takes the gesture, the press, hover and focus from a view that has been hidden or detached.
    pub(crate) fn withdraw(&mut self, id: ViewId) {
        self.cancel_gesture_through(id);
        self.host.cancel_press(id);
        self.withdraw_from_scrollbar(id);
        self.withdraw_from_mouse(id);
        self.withdraw_from_focus(id);
    }

    /// Ends what keys and pointers have begun, for a window that will not hear them lift.
    pub(crate) fn cancel_all(&mut self) {
        self.release_scrollbar();
        self.cancel_gesture();
        for id in self.host.input().press.views() {
            self.host.cancel_press(id);
        }
        self.host.input_mut().modifiers = Modifiers::empty();
    }

    fn deliver_pointer(&mut self, action: MotionAction, sample: Sample) -> bool {
        match action {
            MotionAction::Down | MotionAction::PointerDown => self.pointer_down(sample),
            MotionAction::Up | MotionAction::PointerUp => {
                self.release_scrollbar() || self.pointer_up(sample)
            }
            MotionAction::Cancel => self.release_scrollbar() || self.cancel_gesture(),
            MotionAction::Move => false,
        }
    }

    /// To the focused view and then up, then to the window's listeners, and last to moving focus.
    fn deliver_key(&mut self, event: &KeyEvent) -> bool {
        self.host.input_mut().modifiers = event.modifiers;
        let direction = focus_search::direction_of(event);
        if direction.is_some_and(|direction| self.leave_touch_mode(direction)) {
            return true;
        }

        let tree = self.host.tree();
        let path: Vec<_> = match self.focused().or(tree.top) {
            Some(first) => tree.ancestry(first).collect(),
            None => Vec::new(),
        };
        for id in path {
            if self.deliver_if_enabled(id, ViewEvent::Key(event)) {
                return true;
            }
        }
        if self.host.deliver_unhandled_key(event) {
            return true;
        }
        direction.is_some_and(|direction| self.move_focus(direction))
    }

    fn deliver_if_enabled(&mut self, id: ViewId, event: ViewEvent) -> bool {
        self.host.tree()[id].is_enabled() && self.host.deliver(id, event)
    }
}
