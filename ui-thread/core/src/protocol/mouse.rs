//! What a mouse can do that a finger cannot: hover, other buttons, the wheel, and a shape.

use viewroot_display_list::{Point, Vector};

use super::{Modifiers, ViewId};

/// A button of a mouse other than its main one, which makes [gestures](super::MotionEvent).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MouseButton {
    /// The right button, for most people.
    Secondary,
    /// The wheel, pressed.
    Middle,
    /// The side button that goes back.
    Back,
    /// The side button that goes forward.
    Forward,
}

/// A [`MouseButton`] going down or coming up.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ButtonEvent {
    /// Which button.
    pub button: MouseButton,
    /// Whether the button is down.
    pub down: bool,
    /// Where the pointer is: for a view, in its unscrolled coordinates.
    pub position: Point,
    /// The modifier keys that are down. The window fills them in.
    pub modifiers: Modifiers,
}

impl ButtonEvent {
    /// A button going down or coming up at a point.
    pub fn new(button: MouseButton, down: bool, position: Point) -> Self {
        Self { button, down, position, modifiers: Modifiers::empty() }
    }
}

/// A request for a view's context menu, by the secondary button, a long press or the keyboard.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ContextClick {
    /// The view that was clicked.
    pub view: ViewId,
    /// Where, in the view's unscrolled coordinates. From the keyboard, its centre.
    pub position: Point,
}

/// What a mouse with no button down has done to a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HoverAction {
    /// The pointer has come over the view or a descendant, or the view has moved under it.
    Enter,
    /// The pointer is at another point of the view.
    Move,
    /// The pointer is no longer over the view or any descendant.
    Exit,
}

/// A mouse over a view, with no button down.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HoverEvent {
    /// What happened.
    pub action: HoverAction,
    /// Where the pointer is or last was, in the view's unscrolled coordinates.
    pub position: Point,
    /// The modifier keys that are down.
    pub modifiers: Modifiers,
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
    /// The modifier keys that are down. The window fills them in, and with Shift it turns a vertical
    /// `delta` sideways.
    pub modifiers: Modifiers,
}

impl WheelEvent {
    /// A turn of a wheel with notches.
    pub fn new(position: Point, delta: Vector) -> Self {
        Self { position, delta, precise: false, modifiers: Modifiers::empty() }
    }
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
    /// The program is busy.
    Wait,
    /// The program is busy, but takes input.
    Progress,
    /// There is help here.
    Help,
    /// This cannot be done.
    NotAllowed,
    /// There is a context menu here.
    ContextMenu,
    /// A cell of a table can be selected.
    Cell,
    /// What is dragged will be copied.
    Copy,
    /// What is dragged will be linked to.
    Alias,
    /// An open hand: this can be dragged.
    Grab,
    /// A closed hand: this is being dragged.
    Grabbing,
    /// Arrows in four directions.
    AllScroll,
    /// An arrow to the left and right.
    HorizontalResize,
    /// An arrow up and down.
    VerticalResize,
    /// An arrow to the top left and the bottom right.
    TopLeftDiagonalResize,
    /// An arrow to the top right and the bottom left.
    TopRightDiagonalResize,
    /// A lens with a plus.
    ZoomIn,
    /// A lens with a minus.
    ZoomOut,
    /// No pointer at all.
    None,
}
