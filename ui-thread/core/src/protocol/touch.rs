//! A gesture, of fingers or of the main mouse button, as a view sees it.

use viewroot_display_list::{Point, Timestamp, Vector};

use super::Modifiers;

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
    /// The gesture begins.
    Down,
    /// The gesture goes on.
    Move,
    /// The gesture ends.
    Up,
    /// The gesture was taken away, and should have no effect.
    Cancel,
    /// Another finger joins the gesture.
    PointerDown,
    /// A finger leaves the gesture, and others stay.
    PointerUp,
}

/// Names a pointer for as long as it is down. As in Android, a new one gets the lowest free number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PointerId(pub u32);

/// One of the pointers of a [`MotionEvent`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TouchPoint {
    /// Which pointer this is.
    pub id: PointerId,
    /// Where the pointer is, in the view's unscrolled coordinates.
    pub position: Point,
}

/// A step of a gesture, as one view sees it. Positions are in that view's unscrolled coordinates.
///
/// Each finger goes to the view that it lands on, and a view sees only its own fingers and those of
/// its descendants. The position, history and velocity are of the first of those to have come down.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MotionEvent {
    /// Which step.
    pub action: MotionAction,
    /// What points.
    pub kind: PointerKind,
    /// Where the pointer is.
    pub position: Point,
    /// Where the pointer has been since the last event, oldest first: moves are delivered once a frame.
    pub history: Vec<Point>,
    /// How far the pointer is from where it went down. When one finger takes over from another, this
    /// carries on with no jump.
    pub travel: Vector,
    /// How fast the pointer is going, in pixels a second.
    pub velocity: Vector,
    /// 1 for a single tap, 2 for the second of a double tap, and so on.
    pub tap_count: u32,
    /// The modifier keys that are down.
    pub modifiers: Modifiers,
    /// When it happened.
    pub time: Timestamp,
    /// All of the view's pointers, oldest first. One that is lifting is still among them.
    pub pointers: Vec<TouchPoint>,
    /// The pointer that has gone down or is lifting. In other steps, the first.
    pub pointer_id: PointerId,
}
