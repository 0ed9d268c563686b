//! A user's verbs.

use std::time::Duration;

use viewroot_display_list::{Point, Vector};

use super::Harness;
use crate::protocol::{
    ButtonEvent, InputEvent, Key, KeyEvent, Modifiers, MotionAction, MouseButton, PointerKind,
    ViewId, WheelEvent,
};

impl Harness {
    /// One step of a finger's gesture, at a point of the window.
    pub fn touch(&mut self, action: MotionAction, at: impl Into<Point>) -> bool {
        self.dispatch_input(InputEvent::Pointer(action, at.into(), PointerKind::Touch))
    }

    /// One step of a gesture with the mouse. A move with the button up hovers.
    pub fn mouse(&mut self, action: MotionAction, at: impl Into<Point>) -> bool {
        self.dispatch_input(InputEvent::Pointer(action, at.into(), PointerKind::Mouse))
    }

    /// One step of one of several fingers, each of which has a number of your choosing.
    pub fn finger(&mut self, number: u64, action: MotionAction, at: impl Into<Point>) -> bool {
        self.dispatch_input(InputEvent::Finger(number, action, at.into()))
    }

    /// Puts two fingers down on either side of `center` and `from` pixels apart, moves them over a
    /// few frames until they are `to` apart, and lifts them.
    pub fn pinch(&mut self, center: impl Into<Point>, from: f32, to: f32) {
        const STEPS: u8 = 5;
        let center = center.into();
        let both = |ui: &mut Self, action, span: f32| {
            let half = Vector::new(span / 2.0, 0.0);
            ui.finger(0, action, center - half);
            ui.finger(1, action, center + half);
        };
        both(self, MotionAction::Down, from);
        for step in 1..=STEPS {
            both(self, MotionAction::Move, from + (to - from) * f32::from(step) / f32::from(STEPS));
            self.run_until(self.next_vsync());
        }
        both(self, MotionAction::Up, to);
    }

    /// Moves the mouse to a point of the window, and runs the frame that tells the views.
    pub fn hover(&mut self, at: impl Into<Point>) {
        self.mouse(MotionAction::Move, at);
        self.run_until(self.next_vsync());
    }

    /// Clicks the main mouse button at a point of the window. No time passes.
    pub fn mouse_click(&mut self, at: impl Into<Point>) {
        let at = at.into();
        self.mouse(MotionAction::Down, at);
        self.mouse(MotionAction::Up, at);
    }

    /// Clicks another mouse button at a point of the window. Returns whether the press was handled.
    pub fn click_button(&mut self, button: MouseButton, at: impl Into<Point>) -> bool {
        let at = at.into();
        let handled = self.dispatch_input(InputEvent::Button(ButtonEvent::new(button, true, at)));
        self.dispatch_input(InputEvent::Button(ButtonEvent::new(button, false, at)));
        handled
    }

    /// Drags with the main mouse button, lets the mouse rest so that nothing is flung, and lets go.
    pub fn mouse_drag(&mut self, from: impl Into<Point>, to: impl Into<Point>) {
        self.drag_with(PointerKind::Mouse, from.into(), to.into());
    }

    /// Taps a point of the window. No time passes.
    pub fn tap(&mut self, at: impl Into<Point>) {
        let at = at.into();
        self.touch(MotionAction::Down, at);
        self.touch(MotionAction::Up, at);
    }

    /// Taps the middle of a view, and so whatever is on top there.
    pub fn click(&mut self, view: impl Into<ViewId>) {
        self.tap(self.center_of(view));
    }

    /// Slides a finger at a steady speed, a step a frame, and lifts it while it is still moving.
    pub fn swipe(&mut self, from: impl Into<Point>, to: impl Into<Point>, duration: Duration) {
        let to = to.into();
        self.slide(PointerKind::Touch, from.into(), to, duration);
        self.touch(MotionAction::Up, to);
    }

    /// Slides a finger, lets it rest so that nothing is flung, and lifts it.
    pub fn drag(&mut self, from: impl Into<Point>, to: impl Into<Point>) {
        self.drag_with(PointerKind::Touch, from.into(), to.into());
    }

    /// Turns the wheel over a point, to add `delta` pixels to a scroll offset.
    pub fn wheel(&mut self, at: impl Into<Point>, delta: impl Into<Vector>) -> bool {
        self.dispatch_input(InputEvent::Wheel(WheelEvent::new(at.into(), delta.into())))
    }

    /// Presses a key and lets it go. Returns whether the press was handled.
    pub fn press_key(&mut self, key: Key) -> bool {
        self.press_key_with(Modifiers::empty(), key)
    }

    /// Presses a key and lets it go, with modifiers held down. Returns whether the press was
    /// handled.
    pub fn press_key_with(&mut self, modifiers: Modifiers, key: Key) -> bool {
        let handled = self.press_and_release(KeyEvent { modifiers, ..KeyEvent::new(key, true) });
        self.set_modifiers(Modifiers::empty());
        handled
    }

    /// Types text, a key for each character.
    pub fn type_text(&mut self, text: &str) {
        for character in text.chars() {
            let key = match character {
                ' ' => Key::Space,
                '\n' => Key::Enter,
                other => Key::Character(other.to_ascii_lowercase()),
            };
            self.press_and_release(KeyEvent {
                text: Some(character.into()),
                ..KeyEvent::new(key, true)
            });
        }
    }

    fn press_and_release(&mut self, down: KeyEvent) -> bool {
        let up = KeyEvent { down: false, text: None, ..down };
        let handled = self.dispatch_input(InputEvent::Key(down));
        self.dispatch_input(InputEvent::Key(up));
        handled
    }

    fn drag_with(&mut self, kind: PointerKind, from: Point, to: Point) {
        let moment = Duration::from_millis(100);
        self.slide(kind, from, to, moment);
        self.run_until(self.now() + moment);
        self.dispatch_input(InputEvent::Pointer(MotionAction::Up, to, kind));
    }

    fn slide(&mut self, kind: PointerKind, from: Point, to: Point, duration: Duration) {
        let steps = duration.div_duration_f32(self.frame_interval()).round().max(1.0);
        self.dispatch_input(InputEvent::Pointer(MotionAction::Down, from, kind));
        for step in 1..=steps as u32 {
            self.run_until(self.now() + self.frame_interval());
            let at = from.lerp(to, step as f32 / steps);
            self.dispatch_input(InputEvent::Pointer(MotionAction::Move, at, kind));
        }
    }
}
