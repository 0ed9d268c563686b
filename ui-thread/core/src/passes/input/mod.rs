//! Takes what the user did to the view that it is for.
//!
//! Moves are held until the next frame and delivered as one; anything else goes at once, after
//! any moves that came before it. `tests/ui/input.rs` checks the routes.

mod click;
mod event;
mod focus;
mod hit;
mod text_input;
mod touch;
mod velocity;

pub use event::{
    ImeEvent, InputEvent, Key, KeyEvent, Modifiers, MotionAction, MotionEvent, PointerIcon,
    PointerKind, WheelEvent,
};
pub use focus::FocusDirection;
pub use text_input::Clipboard;

use viewroot_display_list::{Point, Rect, Timestamp};
use viewroot_style::DrawableState;

use crate::{
    root::ViewRoot,
    tree::{Flags, ViewId},
};

#[derive(Default)]
pub(crate) struct InputState {
    gesture: Option<touch::Gesture>,
    last_tap: Option<touch::Tap>,
    press: Option<click::PendingPress>,
    /// Moves that wait for the next frame.
    batch: Vec<(Timestamp, Point)>,
    /// Where the mouse is, if it is in the window.
    mouse: Option<Point>,
    hovered: Option<ViewId>,
    modifiers: Modifiers,
    focus: focus::Focus,
    /// The view that wants an input method, and its caret.
    ime: Option<(ViewId, Rect)>,
    clipboard: text_input::ClipboardSlot,
}

impl ViewRoot {
    /// Takes an event from the event loop, and returns whether a view handled it. A move is held
    /// for the next frame, and counts as handled.
    pub fn dispatch_input(&mut self, event: InputEvent) -> bool {
        if let InputEvent::Pointer(_, position, kind) = event {
            if !position.is_finite() {
                return false;
            }
            self.input.mouse = (kind == PointerKind::Mouse).then_some(position);
        }
        if let InputEvent::Pointer(MotionAction::Move, position, _) = event {
            self.input.batch.push((self.clock.now(), position));
            self.request_vsync();
            return true;
        }
        // First learn where the render thread has scrolled things to.
        self.poll_renderer();
        self.deliver_batched_input();
        let handled = match event {
            InputEvent::Pointer(MotionAction::Down, position, kind) => {
                self.touch_down(position, kind)
            }
            InputEvent::Pointer(action, position, _) => self.touch_end(action, position),
            InputEvent::PointerLeft => {
                self.input.mouse = None;
                self.update_hover();
                false
            }
            InputEvent::Wheel(wheel) => self.deliver_wheel(wheel),
            InputEvent::Key(key) => self.deliver_key(&key),
            InputEvent::Ime(ime) => (self.focused())
                .and_then(|id| self.lend_to_update(id, |view, cx| view.on_ime(cx, &ime)))
                .is_some(),
        };
        self.run_emitted();
        handled
    }

    /// Sets the modifier keys that pointer events report. Key events set them too.
    pub fn set_modifiers(&mut self, modifiers: Modifiers) {
        self.input.modifiers = modifiers;
    }

    /// The shape that the mouse pointer should have where it is.
    pub fn pointer_icon(&self) -> PointerIcon {
        let under = self.input.mouse.and_then(|position| self.view_at(position));
        let enabled = under.into_iter().flat_map(|id| self.tree.ancestry(id));
        let mut enabled = enabled.filter(|&id| self.tree[id].is_enabled());
        enabled.find_map(|id| self.tree.view(id)?.pointer_icon()).unwrap_or_default()
    }

    pub(crate) fn has_batched_input(&self) -> bool {
        !self.input.batch.is_empty()
    }

    pub(crate) fn deliver_batched_input(&mut self) {
        let batch = std::mem::take(&mut self.input.batch);
        if !batch.is_empty() {
            self.touch_move(&batch);
            self.update_hover();
            self.run_emitted();
        }
    }

    /// For a view that has been hidden or detached.
    pub(crate) fn withdraw_from_input(&mut self, id: ViewId) {
        self.cancel_gesture_through(id);
        self.abandon_press(id);
        if self.input.hovered == Some(id) {
            self.set_hovered(None);
        }
        if self.focused() == Some(id) {
            self.set_focus(None);
        }
    }

    fn update_hover(&mut self) {
        if self.input.gesture.is_none() {
            let answers = Flags::CLICKABLE | Flags::LONG_CLICKABLE | Flags::FOCUSABLE_IN_TOUCH_MODE;
            let under = self.input.mouse.and_then(|position| {
                self.views_at(position).into_iter().find(|&id| self.tree[id].has(answers))
            });
            self.set_hovered(under);
        }
    }

    fn set_hovered(&mut self, new: Option<ViewId>) {
        let old = std::mem::replace(&mut self.input.hovered, new);
        for (id, hovered) in [(old, false), (new, true)] {
            if let Some(id) = id.filter(|_| old != new) {
                self.set_drawable_state(id, DrawableState::HOVERED, hovered);
            }
        }
    }

    fn deliver_wheel(&mut self, wheel: WheelEvent) -> bool {
        wheel.delta.is_finite()
            && self.views_at(wheel.position).into_iter().any(|id| {
                let local = WheelEvent { position: self.point_in(id, wheel.position), ..wheel };
                self.tree[id].is_enabled()
                    && self.lend_to_update(id, |view, cx| view.on_wheel(cx, &local)) == Some(true)
            })
    }

    /// To the focused view and then up, then to the window's listeners, and last to moving focus.
    fn deliver_key(&mut self, event: &KeyEvent) -> bool {
        self.input.modifiers = event.modifiers;
        let direction = FocusDirection::of(event);
        if direction.is_some() && self.leave_touch_mode() {
            return true;
        }
        let path: Vec<_> =
            self.focused().or(self.top).into_iter().flat_map(|id| self.tree.ancestry(id)).collect();
        path.into_iter().any(|id| {
            self.tree[id].is_enabled()
                && self.lend_to_update(id, |view, cx| view.on_key(cx, event)) == Some(true)
        }) || self.tell(|all| &mut all.keys, |_| event.clone()).contains(&true)
            || direction.is_some_and(|direction| self.move_focus(direction))
    }
}
