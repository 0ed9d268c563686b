//! What an event loop tells a window.

use viewroot_display_list::Point;

use super::{ButtonEvent, ImeEvent, KeyEvent, MotionAction, PointerKind, WheelEvent};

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
    /// One of several fingers goes down, moves or lifts. The number is any that tells the finger
    /// from the others that are down; that of [`Pointer`](Self::Pointer)'s one finger is 0.
    Finger(u64, MotionAction, Point),
    /// A mouse button other than the main one went down or up.
    Button(ButtonEvent),
}
