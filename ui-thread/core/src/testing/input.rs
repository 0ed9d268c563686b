//! A user's verbs.

use std::time::Duration;

use viewroot_display_list::{Point, Vector};

use super::Harness;
use crate::protocol::{
    InputEvent, Key, KeyEvent, Modifiers, MotionAction, PointerKind, ViewId, WheelEvent,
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
        self.slide(from.into(), to, duration);
        self.touch(MotionAction::Up, to);
    }

    /// Slides a finger, lets it rest so that nothing is flung, and lifts it.
    pub fn drag(&mut self, from: impl Into<Point>, to: impl Into<Point>) {
        let to = to.into();
        let moment = Duration::from_millis(100);
        self.slide(from.into(), to, moment);
        self.run_until(self.now() + moment);
        self.touch(MotionAction::Up, to);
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

    fn slide(&mut self, from: Point, to: Point, duration: Duration) {
        let steps = duration.div_duration_f32(self.frame_interval()).round().max(1.0);
        self.touch(MotionAction::Down, from);
        for step in 1..=steps as u32 {
            self.run_until(self.now() + self.frame_interval());
            self.touch(MotionAction::Move, from.lerp(to, step as f32 / steps));
        }
    }
}
