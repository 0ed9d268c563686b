//! Turns winit's keys into the views'.

use viewroot_ui_thread::{Key, KeyEvent, Modifiers};
use winit::keyboard::{self, KeyCode, ModifiersState, NamedKey, PhysicalKey};

pub(super) fn key_event(event: &winit::event::KeyEvent, modifiers: Modifiers) -> KeyEvent {
    let is_shortcut = modifiers.intersects(!Modifiers::SHIFT);
    let mut key = key_of(&event.logical_key);
    // A layout with no Latin letters still has Control with C, on the key where C would be.
    if is_shortcut
        && matches!(key, Key::Character(letter) if !letter.is_ascii())
        && let Some(letter) = latin_letter_at(event.physical_key)
    {
        key = Key::Character(letter);
    }

    let mut translated = KeyEvent::new(key, event.state.is_pressed());
    translated.repeat = event.repeat;
    translated.modifiers = modifiers;
    if translated.down && !is_shortcut {
        let text = event.text.as_deref().filter(|text| !text.contains(char::is_control));
        translated.text = text.map(str::to_owned);
    }
    translated
}

/// The letter that a key has in the US layout.
fn latin_letter_at(key: PhysicalKey) -> Option<char> {
    use KeyCode::*;
    const ALPHABET: [KeyCode; 26] = [
        KeyA, KeyB, KeyC, KeyD, KeyE, KeyF, KeyG, KeyH, KeyI, KeyJ, KeyK, KeyL, KeyM, KeyN, KeyO,
        KeyP, KeyQ, KeyR, KeyS, KeyT, KeyU, KeyV, KeyW, KeyX, KeyY, KeyZ,
    ];
    let (letter, _) = ('a'..='z').zip(ALPHABET).find(|(_, code)| key == *code)?;
    Some(letter)
}

pub(super) fn modifiers_of(state: ModifiersState) -> Modifiers {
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
            Insert => Key::Insert,
            ContextMenu => Key::Menu,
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
