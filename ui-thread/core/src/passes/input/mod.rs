//! Takes what the user did to the view that it is for.
//!
//! Moves are held until the next frame and delivered as one; anything else goes at once, after
//! any moves that came before it. `tests/ui/input.rs` checks the routes.

mod focus;
mod focus_search;
mod hit;
mod press;
mod text_input;
mod touch;
mod velocity;

use viewroot_display_list::{Point, Timestamp};
use viewroot_style::DrawableState;

use focus::FocusState;
pub(crate) use focus_search::focus_search;
pub(crate) use hit::views_at;
pub(crate) use press::{PendingPress, PressState};
use text_input::TextInputState;
use touch::{Gesture, Sample, Tap};

use crate::{
    protocol::{
        ImeEvent, InputEvent, KeyEvent, Modifiers, MotionAction, MotionEvent, PointerIcon,
        PointerKind, ViewId, WheelEvent,
    },
    tree::Flags,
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
}

/// An event on its way to one of a view's callbacks.
#[derive(Clone, Copy)]
pub(crate) enum ViewEvent<'a> {
    InterceptTouch(&'a MotionEvent),
    Touch(&'a MotionEvent),
    Wheel(&'a WheelEvent),
    Key(&'a KeyEvent),
    Ime(&'a ImeEvent),
}

#[derive(Default)]
pub(crate) struct InputState {
    gesture: Option<Gesture>,
    last_tap: Option<Tap>,
    batched_moves: Vec<Sample>,
    /// Where the mouse is, if it is in the window.
    mouse: Option<Point>,
    hovered: Option<ViewId>,
    modifiers: Modifiers,
    focus: FocusState,
    text: TextInputState,
    press: PressState,
}

impl InputState {
    pub(crate) fn track_pointer(&mut self, position: Point, kind: PointerKind) {
        self.mouse = (kind == PointerKind::Mouse).then_some(position);
    }

    /// Holds a move for the next frame.
    pub(crate) fn batch_move(&mut self, time: Timestamp, position: Point) {
        self.batched_moves.push(Sample { time, position });
    }

    pub(crate) fn has_batched_moves(&self) -> bool {
        !self.batched_moves.is_empty()
    }

    pub(crate) fn set_modifiers(&mut self, modifiers: Modifiers) {
        self.modifiers = modifiers;
    }

    pub(crate) fn press(&mut self) -> &mut PressState {
        &mut self.press
    }

    /// The icon of the nearest enabled view, from the one under the mouse up, that has one.
    pub(crate) fn pointer_icon(&self, tree: &ViewTree) -> Option<PointerIcon> {
        let &topmost = views_at(tree, self.mouse?).first()?;
        let mut enabled = tree.ancestry(topmost).filter(|&id| tree[id].is_enabled());
        enabled.find_map(|id| tree.view(id)?.pointer_icon())
    }
}

/// Routes events, and moves focus.
pub(crate) struct InputPass<'a> {
    pub(crate) host: &'a mut dyn InputHost,
}

impl InputPass<'_> {
    /// Delivers any event but a move, and returns whether a view handled it.
    pub(crate) fn deliver(&mut self, event: &InputEvent) -> bool {
        match event {
            &InputEvent::Pointer(MotionAction::Down, position, kind) => {
                self.begin_gesture(position, kind)
            }
            &InputEvent::Pointer(action, position, _) => self.end_gesture(action, position),
            InputEvent::PointerLeft => {
                self.host.input_mut().mouse = None;
                self.update_hover();
                false
            }
            InputEvent::Wheel(wheel) => self.deliver_wheel(wheel),
            InputEvent::Key(key) => self.deliver_key(key),
            InputEvent::Ime(ime) => match self.focused() {
                Some(id) => self.host.deliver(id, ViewEvent::Ime(ime)),
                None => false,
            },
        }
    }

    pub(crate) fn deliver_batched_moves(&mut self) {
        let moves = std::mem::take(&mut self.host.input_mut().batched_moves);
        self.move_gesture(&moves);
        self.update_hover();
    }

    /// Takes the gesture, the press, hover and focus from a view that has been hidden or detached.
    pub(crate) fn withdraw(&mut self, id: ViewId) {
        self.cancel_gesture_through(id);
        self.host.cancel_press(id);
        if self.host.input().hovered == Some(id) {
            self.set_hovered(None);
        }
        if self.focused() == Some(id) {
            self.set_focus(None);
        }
    }

    fn update_hover(&mut self) {
        let input = self.host.input();
        if input.gesture.is_some() {
            return;
        }
        let tree = self.host.tree();
        let under_mouse = input.mouse.map(|position| views_at(tree, position)).unwrap_or_default();
        let hovered = under_mouse.into_iter().find(|&id| tree[id].has(Flags::TAKES_TAPS));
        self.set_hovered(hovered);
    }

    fn set_hovered(&mut self, new: Option<ViewId>) {
        let old = std::mem::replace(&mut self.host.input_mut().hovered, new);
        if old == new {
            return;
        }
        if let Some(id) = old {
            self.host.show_state(id, DrawableState::HOVERED, false);
        }
        if let Some(id) = new {
            self.host.show_state(id, DrawableState::HOVERED, true);
        }
    }

    /// To each view under the pointer, front to back.
    fn deliver_wheel(&mut self, wheel: &WheelEvent) -> bool {
        if !wheel.delta.is_finite() {
            return false;
        }
        for id in views_at(self.host.tree(), wheel.position) {
            let position = hit::to_local(self.host.tree(), id, wheel.position);
            let local = WheelEvent { position, ..*wheel };
            if self.deliver_if_enabled(id, ViewEvent::Wheel(&local)) {
                return true;
            }
        }
        false
    }

    /// To the focused view and then up, then to the window's listeners, and last to moving focus.
    fn deliver_key(&mut self, event: &KeyEvent) -> bool {
        self.host.input_mut().modifiers = event.modifiers;
        let direction = focus_search::direction_of(event);
        if direction.is_some() && self.leave_touch_mode() {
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
