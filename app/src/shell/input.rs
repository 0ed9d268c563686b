//! Turns winit's input events into the views'.

use viewroot_display_list::{Point, Vector};
use viewroot_ui_thread::{
    ImeEvent, InputEvent, Key, KeyEvent, Modifiers, MotionAction, PointerKind, ViewRoot,
    WheelEvent, dp,
};
use winit::{
    dpi::PhysicalPosition,
    event::{Ime, MouseButton, MouseScrollDelta, Touch, TouchPhase, WindowEvent},
    keyboard::{self, ModifiersState, NamedKey},
};

/// How far one notch of the wheel scrolls, in dp: Android's vertical scroll factor.
const WHEEL_NOTCH: f32 = 64.0;

/// What winit expects its user to remember between events.
#[derive(Default)]
pub(super) struct Input {
    mouse: Point,
    modifiers: Modifiers,
    /// The finger that is down. Views follow one, so others are ignored until it lifts.
    finger: Option<u64>,
}

impl Input {
    /// A window that `is_blocked` by a modal dialog only hears of the end of what began before.
    pub(super) fn dispatch(&mut self, event: WindowEvent, ui: &mut ViewRoot, is_blocked: bool) {
        let Some(event) = self.translate(event, ui) else { return };
        let event = match event {
            _ if !is_blocked => event,
            InputEvent::Pointer(MotionAction::Up | MotionAction::Cancel, position, kind) => {
                InputEvent::Pointer(MotionAction::Cancel, position, kind)
            }
            InputEvent::Key(KeyEvent { down: false, .. }) | InputEvent::PointerLeft => event,
            _ => return,
        };
        ui.dispatch_input(event);
    }

    fn translate(&mut self, event: WindowEvent, ui: &mut ViewRoot) -> Option<InputEvent> {
        Some(match event {
            // While a finger is down, X11 also moves the mouse with it.
            WindowEvent::CursorMoved { position, .. } if self.finger.is_none() => {
                self.mouse = point(position);
                InputEvent::Pointer(MotionAction::Move, self.mouse, PointerKind::Mouse)
            }
            WindowEvent::MouseInput { state, button: MouseButton::Left, .. } => {
                let action = if state.is_pressed() { MotionAction::Down } else { MotionAction::Up };
                InputEvent::Pointer(action, self.mouse, PointerKind::Mouse)
            }
            WindowEvent::CursorLeft { .. } => InputEvent::PointerLeft,
            WindowEvent::MouseWheel { delta, .. } => {
                InputEvent::Wheel(self.wheel(delta, ui.context().px_exact(dp(WHEEL_NOTCH))))
            }
            WindowEvent::Touch(touch) => self.touch(touch)?,
            WindowEvent::ModifiersChanged(modifiers) => {
                self.modifiers = modifiers_of(modifiers.state());
                ui.set_modifiers(self.modifiers);
                return None;
            }
            // A key that was down before the window had focus was not meant for it.
            WindowEvent::KeyboardInput { event, is_synthetic, .. }
                if !(is_synthetic && event.state.is_pressed()) =>
            {
                InputEvent::Key(self.key(&event))
            }
            WindowEvent::Ime(Ime::Commit(text)) => InputEvent::Ime(ImeEvent::Commit(text)),
            WindowEvent::Ime(Ime::Preedit(text, cursor)) => {
                let cursor = cursor.map(|(from, to)| from.min(to)..from.max(to));
                InputEvent::Ime(ImeEvent::Preedit { text, cursor })
            }
            _ => return None,
        })
    }

    fn wheel(&self, delta: MouseScrollDelta, notch: f32) -> WheelEvent {
        let (moved, precise) = match delta {
            // X11 reports a touchpad in fractions of a line.
            MouseScrollDelta::LineDelta(x, y) => {
                (Vector::new(x, y) * notch, x.fract() != 0.0 || y.fract() != 0.0)
            }
            MouseScrollDelta::PixelDelta(pixels) => (point(pixels).to_vector(), true),
        };
        let sideways = self.modifiers.contains(Modifiers::SHIFT) && moved.x == 0.0;
        // winit says which way the content moves, which is against the scroll offset.
        let mut wheel = WheelEvent::new(self.mouse, if sideways { -moved.yx() } else { -moved });
        wheel.precise = precise;
        wheel
    }

    fn touch(&mut self, touch: Touch) -> Option<InputEvent> {
        if self.finger.map_or(touch.phase != TouchPhase::Started, |finger| finger != touch.id) {
            return None;
        }
        let (action, down) = match touch.phase {
            TouchPhase::Started => (MotionAction::Down, true),
            TouchPhase::Moved => (MotionAction::Move, true),
            TouchPhase::Ended => (MotionAction::Up, false),
            TouchPhase::Cancelled => (MotionAction::Cancel, false),
        };
        self.finger = down.then_some(touch.id);
        Some(InputEvent::Pointer(action, point(touch.location), PointerKind::Touch))
    }

    fn key(&self, event: &winit::event::KeyEvent) -> KeyEvent {
        let mut key = KeyEvent::new(key_of(&event.logical_key), event.state.is_pressed());
        let shortcut = self.modifiers.intersects(!Modifiers::SHIFT);
        let text = event.text.as_deref().filter(|text| !text.contains(char::is_control));
        key.text = text.filter(|_| key.down && !shortcut).map(str::to_owned);
        (key.repeat, key.modifiers) = (event.repeat, self.modifiers);
        key
    }
}

fn point(position: PhysicalPosition<f64>) -> Point {
    Point::new(position.x as f32, position.y as f32)
}

fn modifiers_of(state: ModifiersState) -> Modifiers {
    let mut modifiers = Modifiers::empty();
    modifiers.set(Modifiers::SHIFT, state.shift_key());
    modifiers.set(Modifiers::CONTROL, state.control_key());
    modifiers.set(Modifiers::ALT, state.alt_key());
    modifiers.set(Modifiers::META, state.super_key());
    modifiers
}

fn key_of(key: &keyboard::Key) -> Key {
    use NamedKey::*;
    match key {
        keyboard::Key::Character(text) => {
            text.chars().flat_map(char::to_lowercase).next().map_or(Key::Other, Key::Character)
        }
        keyboard::Key::Named(named) => match named {
            Tab => Key::Tab,
            Enter => Key::Enter,
            Space => Key::Space,
            Escape => Key::Escape,
            Backspace => Key::Backspace,
            Delete => Key::Delete,
            ArrowLeft => Key::Left,
            ArrowRight => Key::Right,
            ArrowUp => Key::Up,
            ArrowDown => Key::Down,
            Home => Key::Home,
            End => Key::End,
            PageUp => Key::PageUp,
            PageDown => Key::PageDown,
            other => (1..)
                .zip([F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12])
                .find(|(_, function)| function == other)
                .map_or(Key::Other, |(number, _)| Key::Function(number)),
        },
        _ => Key::Other,
    }
}
