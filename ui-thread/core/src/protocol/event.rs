//! What an event loop tells a window, and what the window then tells its views.

use std::ops::Range;

use viewroot_display_list::{Point, Timestamp, Vector};

/// Something that the user did. Positions are pixels from the window's top left corner.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum InputEvent {
    /// A finger, or a mouse and its main button. A move with nothing down is a hover.
    Pointer(MotionAction, Point, PointerKind),
    /// The mouse left the window.
    PointerLeft,
    /// The wheel turned, or two fingers slid on a touchpad.
    Wheel(WheelEvent),
    /// A key went down or up.
    Key(KeyEvent),
    /// An input method has text.
    Ime(ImeEvent),
}

/// What points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PointerKind {
    /// A finger. It does not hover.
    Touch,
    /// A mouse or a touchpad.
    Mouse,
}

/// A step of a gesture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MotionAction {
    /// It begins.
    Down,
    /// It goes on.
    Move,
    /// It ends.
    Up,
    /// It was taken away, and should have no effect.
    Cancel,
}

/// A step of a gesture, as one view sees it. Positions are in that view's unscrolled coordinates.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MotionEvent {
    /// Which step.
    pub action: MotionAction,
    /// What points.
    pub kind: PointerKind,
    /// Where it is.
    pub position: Point,
    /// Where it has been since the last event, oldest first: moves are delivered once a frame.
    pub history: Vec<Point>,
    /// How far it is from where it went down.
    pub travel: Vector,
    /// How fast it is going, in pixels a second.
    pub velocity: Vector,
    /// 1 for a single tap, 2 for the second of a double tap, and so on.
    pub tap_count: u32,
    /// The modifier keys that are down.
    pub modifiers: Modifiers,
    /// When it happened.
    pub time: Timestamp,
}

/// A turn of the wheel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WheelEvent {
    /// Where the pointer is.
    pub position: Point,
    /// The pixels to add to a scroll offset.
    pub delta: Vector,
    /// Whether it comes in small steps already, as from a touchpad, and needs no smoothing.
    pub precise: bool,
}

impl WheelEvent {
    /// A turn of a wheel with notches.
    pub fn new(position: Point, delta: Vector) -> Self {
        Self { position, delta, precise: false }
    }
}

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

/// The shape of the mouse pointer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PointerIcon {
    /// The usual arrow.
    #[default]
    Arrow,
    /// A pointing hand.
    Hand,
    /// An I-beam.
    Text,
    /// A crosshair.
    Crosshair,
}

/// Where to move focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FocusDirection {
    /// To the next view in the tree's order, and round from the last to the first.
    Forward,
    /// To the previous view in the tree's order, and round from the first to the last.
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
