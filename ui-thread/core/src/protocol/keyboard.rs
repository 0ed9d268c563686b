//! Keys, text from an input method, and the ways that focus moves.

use std::ops::Range;

/// A key, by its meaning in the user's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is the key of that name")]
pub enum Key {
    Tab,
    Enter,
    Space,
    Escape,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    /// F1, F2 and so on.
    Function(u8),
    /// A key with a character on it, in lower case.
    Character(char),
    /// Any other.
    Other,
    Insert,
    /// The key that opens a context menu.
    Menu,
}

bitflags::bitflags! {
    /// The modifier keys that are down.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Modifiers: u8 {
        /// Shift.
        const SHIFT = 1;
        /// Control.
        const CONTROL = 1 << 1;
        /// Alt.
        const ALT = 1 << 2;
        /// The Windows or Command key.
        const META = 1 << 3;
    }
}

/// A key going down, repeating, or coming up.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyEvent {
    /// Which key.
    pub key: Key,
    /// Whether it is down.
    pub down: bool,
    /// Whether it has been held long enough to repeat.
    pub repeat: bool,
    /// The modifier keys that are down.
    pub modifiers: Modifiers,
    /// What it types, if anything.
    pub text: Option<String>,
}

impl KeyEvent {
    /// A key going down or up, with no modifier and no text.
    pub fn new(key: Key, down: bool) -> Self {
        Self { key, down, repeat: false, modifiers: Modifiers::empty(), text: None }
    }

    /// Whether this is the menu key going down, or F10 with Shift.
    pub fn asks_for_context_menu(&self) -> bool {
        let is_shift_f10 = self.key == Key::Function(10) && self.modifiers == Modifiers::SHIFT;
        self.down && !self.repeat && (self.key == Key::Menu || is_shift_f10)
    }
}

/// Text from an input method.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImeEvent {
    /// Text that is still being composed, in place of the last such. Empty when there is none.
    Preedit {
        /// The text so far.
        text: String,
        /// The bytes of it that the method's own cursor covers.
        cursor: Option<Range<usize>>,
    },
    /// Finished text to insert.
    Commit(String),
}

/// Where to move focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FocusDirection {
    /// To the next view in reading order, and round from the last to the first.
    Forward,
    /// To the previous view in reading order, and round from the first to the last.
    Backward,
    /// To the nearest view on the left.
    Left,
    /// To the nearest view on the right.
    Right,
    /// To the nearest view above.
    Up,
    /// To the nearest view below.
    Down,
}
