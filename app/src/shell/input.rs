//! Turns winit's input events into the views'.

use viewroot_display_list::{Point, Vector};
use viewroot_ui_thread::{
    ButtonEvent, ImeEvent, InputEvent, KeyEvent, Modifiers, MotionAction, MouseButton, PointerKind,
    ViewRoot, WheelEvent, dp,
};
use winit::{
    dpi::PhysicalPosition,
    event::{self, Ime, MouseScrollDelta, Touch, TouchPhase, WindowEvent},
};

use super::keys::{key_event, modifiers_of};

/// How far one notch of the wheel scrolls, in dp: Android's vertical scroll factor.
const WHEEL_NOTCH: f32 = 64.0;

/// What winit expects its user to remember between events.
#[derive(Default)]
pub(super) struct Input {
    mouse: Point,
    modifiers: Modifiers,
    /// The fingers that are down.
    fingers: Vec<u64>,
}

impl Input {
    /// A window that `is_blocked` by a modal dialog only hears of the end of what began before.
    pub(super) fn dispatch(&mut self, event: WindowEvent, ui: &mut ViewRoot, is_blocked: bool) {
        let Some(mut event) = self.translate(event, ui) else { return };
        if is_blocked {
            let Some(ending) = as_ending(event) else { return };
            event = ending;
        }
        if is_press(&event) {
            // With no window manager, a window gets input and is never told that it has focus.
            ui.set_window_focus(true);
        }
        ui.dispatch_input(event);
    }

    fn translate(&mut self, event: WindowEvent, ui: &mut ViewRoot) -> Option<InputEvent> {
        Some(match event {
            // While a finger is down, X11 also moves the mouse with it.
            WindowEvent::CursorMoved { position, .. } if self.fingers.is_empty() => {
                self.mouse = point(position);
                InputEvent::Pointer(MotionAction::Move, self.mouse, PointerKind::Mouse)
            }
            WindowEvent::MouseInput { state, button: event::MouseButton::Left, .. } => {
                let action = if state.is_pressed() { MotionAction::Down } else { MotionAction::Up };
                InputEvent::Pointer(action, self.mouse, PointerKind::Mouse)
            }
            WindowEvent::MouseInput { state, button, .. } => InputEvent::Button(ButtonEvent::new(
                button_of(button)?,
                state.is_pressed(),
                self.mouse,
            )),
            WindowEvent::CursorLeft { .. } => InputEvent::PointerLeft,
            WindowEvent::MouseWheel { delta, .. } => {
                InputEvent::Wheel(self.wheel(delta, ui.context().px_exact(dp(WHEEL_NOTCH))))
            }
            WindowEvent::Touch(touch) => self.touch(touch),
            WindowEvent::ModifiersChanged(modifiers) => {
                self.modifiers = modifiers_of(modifiers.state());
                ui.set_modifiers(self.modifiers);
                return None;
            }
            // A key that was down before the window had focus was not meant for it.
            WindowEvent::KeyboardInput { event, is_synthetic, .. }
                if !(is_synthetic && event.state.is_pressed()) =>
            {
                InputEvent::Key(key_event(&event, self.modifiers))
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
        // winit says which way the content moves, which is against the scroll offset.
        let mut wheel = WheelEvent::new(self.mouse, -moved);
        wheel.precise = precise;
        wheel
    }

    fn touch(&mut self, touch: Touch) -> InputEvent {
        let action = match touch.phase {
            TouchPhase::Started => MotionAction::Down,
            TouchPhase::Moved => MotionAction::Move,
            TouchPhase::Ended => MotionAction::Up,
            TouchPhase::Cancelled => MotionAction::Cancel,
        };
        self.fingers.retain(|&finger| finger != touch.id);
        if matches!(action, MotionAction::Down | MotionAction::Move) {
            self.fingers.push(touch.id);
        }
        InputEvent::Finger(touch.id, action, point(touch.location))
    }
}

/// The event as one that ends what began before and starts nothing, if it can be.
fn as_ending(event: InputEvent) -> Option<InputEvent> {
    use MotionAction::{Cancel, Up};
    match event {
        InputEvent::Pointer(Up | Cancel, position, kind) => {
            Some(InputEvent::Pointer(Cancel, position, kind))
        }
        InputEvent::Finger(finger, Up | Cancel, position) => {
            Some(InputEvent::Finger(finger, Cancel, position))
        }
        InputEvent::Key(KeyEvent { down: false, .. })
        | InputEvent::Button(ButtonEvent { down: false, .. })
        | InputEvent::PointerLeft => Some(event),
        _ => None,
    }
}

fn is_press(event: &InputEvent) -> bool {
    matches!(
        event,
        InputEvent::Pointer(MotionAction::Down, ..)
            | InputEvent::Finger(_, MotionAction::Down, _)
            | InputEvent::Key(KeyEvent { down: true, .. })
    )
}

fn button_of(button: event::MouseButton) -> Option<MouseButton> {
    match button {
        event::MouseButton::Right => Some(MouseButton::Secondary),
        event::MouseButton::Middle => Some(MouseButton::Middle),
        event::MouseButton::Back => Some(MouseButton::Back),
        event::MouseButton::Forward => Some(MouseButton::Forward),
        event::MouseButton::Left | event::MouseButton::Other(_) => None,
    }
}

fn point(position: PhysicalPosition<f64>) -> Point {
    Point::new(position.x as f32, position.y as f32)
}
