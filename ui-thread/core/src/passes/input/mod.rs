//! Takes what the user did to the view that it is for.
//!
//! Moves are held until the next frame and delivered as one; anything else goes at once, after
//! any moves that came before it. `tests/ui/input.rs` checks the routes.

mod focus;
mod focus_search;
mod gesture;
mod hit;
mod mouse;
mod popups;
mod press;
mod rest;
mod scrollbar;
mod text_input;
mod touch;
mod velocity;

pub(crate) use focus_search::focus_search;
pub(crate) use gesture::{Contact, Sample};
pub(crate) use hit::views_at;
pub(crate) use press::{PendingPress, PressState};
pub(crate) use rest::RestTimer;
pub(crate) use scrollbar::ScrollbarCommand;

use std::time::Duration;

use focus::FocusState;
use gesture::Gesture;
use mouse::MouseState;
use rest::RestState;
use scrollbar::ScrollbarState;
use text_input::TextInputState;
use touch::Tap;
use viewroot_display_list::{Point, Timestamp};
use viewroot_style::DrawableState;

use crate::{
    protocol::{
        ButtonEvent, FocusDirection, HoverEvent, ImeEvent, InputEvent, KeyEvent, Modifiers,
        MotionAction, MotionEvent, TaskId, ViewId, WheelEvent,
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

    /// Sets the view that gets focus when the popup with this index goes.
    fn set_return_focus(&mut self, popup: usize, view: Option<ViewId>);

    /// Dismisses the popup that shows `view`, as the user has asked.
    fn cancel_popup(&mut self, view: ViewId);

    /// Shows a view's tooltip, and returns that popup's view.
    fn show_tooltip(&mut self, id: ViewId, for_finger: bool) -> Option<ViewId>;

    fn has_context_click_listener(&self, id: ViewId) -> bool;

    /// Calls a view's context-click listener, with a point in the view's coordinates.
    fn context_click(&mut self, id: ViewId, position: Point);

    /// Has [`InputPass::on_rest_timer`] called after `delay`.
    fn start_timer(&mut self, delay: Duration, timer: RestTimer) -> TaskId;

    fn cancel_timer(&mut self, timer: TaskId);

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
    rest: RestState,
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
        let is_deliberate = match event {
            InputEvent::Pointer(action, ..) | InputEvent::Finger(_, action, _) => {
                matches!(action, MotionAction::Down | MotionAction::PointerDown)
            }
            InputEvent::Key(key) => key.down,
            _ => true,
        };
        if is_deliberate {
            self.interrupt_rest();
        }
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
        self.withdraw_tooltip(id);
    }

    /// Ends what pointers have begun.
    pub(crate) fn cancel_pointers(&mut self) {
        self.release_scrollbar();
        self.cancel_gesture();
    }

    /// Ends what keys and pointers have begun, for a window that will not hear them lift.
    pub(crate) fn cancel_all(&mut self) {
        self.cancel_pointers();
        self.interrupt_rest();
        for id in self.host.input().press.views() {
            self.host.cancel_press(id);
        }
        self.host.input_mut().modifiers = Modifiers::empty();
    }

    fn deliver_pointer(&mut self, action: MotionAction, sample: Sample) -> bool {
        match action {
            MotionAction::Down | MotionAction::PointerDown => self.pointer_down(sample),
            MotionAction::Up | MotionAction::PointerUp => {
                self.lift_resting_finger();
                self.release_scrollbar() || self.pointer_up(sample)
            }
            MotionAction::Cancel => {
                self.lift_resting_finger();
                self.release_scrollbar() || self.cancel_gesture()
            }
            MotionAction::Move => false,
        }
    }

    /// To the focused view and then up, then to the window's listeners, and last to moving focus.
    /// A popup that has the keys keeps them from those listeners.
    fn deliver_key(&mut self, event: &KeyEvent) -> bool {
        self.host.input_mut().modifiers = event.modifiers;
        if self.cancel_unfocusable_popup(event) {
            return true;
        }
        if event.asks_for_context_menu() {
            self.leave_touch_mode(FocusDirection::Down);
        }
        let direction = focus_search::direction_of(event);
        if direction.is_some_and(|direction| self.leave_touch_mode(direction)) {
            return true;
        }

        let tree = self.host.tree();
        let scope = tree.focus_scope().copied();
        let path: Vec<_> = match self.focused().or(scope.map(|popup| popup.view)).or(tree.top) {
            Some(first) => tree.ancestry(first).collect(),
            None => Vec::new(),
        };
        for id in path {
            if self.deliver_if_enabled(id, ViewEvent::Key(event)) {
                return true;
            }
        }
        match scope {
            Some(popup) if popup.params.cancel_on_escape && popups::is_escape(event) => {
                self.host.cancel_popup(popup.view);
                return true;
            }
            None if self.host.deliver_unhandled_key(event) => return true,
            _ => {}
        }
        direction.is_some_and(|direction| self.move_focus(direction))
    }

    fn deliver_if_enabled(&mut self, id: ViewId, event: ViewEvent) -> bool {
        self.host.tree()[id].is_enabled() && self.host.deliver(id, event)
    }
}
