//! Points, sizes and rectangles, in pixels.
//!
//! Layout works in whole pixels, as Android's does, and drawing in fractions of one. The types are
//! `euclid`'s.

/// A position on a canvas.
pub type Point = euclid::default::Point2D<f32>;
/// A displacement on a canvas.
pub type Vector = euclid::default::Vector2D<f32>;
/// A rectangle on a canvas, from its `min` corner to its `max` corner.
pub type Rect = euclid::default::Box2D<f32>;
/// A position in whole pixels.
pub type IPoint = euclid::default::Point2D<i32>;
/// A rectangle in whole pixels. `min` is inside it and `max` is not.
pub type IRect = euclid::default::Box2D<i32>;
/// A width and a height in whole pixels.
pub type Size = euclid::default::Size2D<i32>;
/// A distance in whole pixels for each side. `Insets::new` takes top, right, bottom, left.
pub type Insets = euclid::default::SideOffsets2D<i32>;

/// Far enough to be off any surface, and near enough that widths do not overflow.
const FAR: f32 = (1 << 29) as f32;

/// The bounds of something that has none, such as a colour that fills the clip.
pub const EVERYWHERE: Rect = rect(-FAR, -FAR, FAR, FAR);

/// Makes a [`Rect`] from its edges.
pub const fn rect(left: f32, top: f32, right: f32, bottom: f32) -> Rect {
    Rect::new(Point::new(left, top), Point::new(right, bottom))
}

/// Makes an [`IRect`] from its edges.
pub const fn irect(left: i32, top: i32, right: i32, bottom: i32) -> IRect {
    IRect::new(IPoint::new(left, top), IPoint::new(right, bottom))
}

/// Whether every edge is a finite number.
pub fn is_finite(rect: Rect) -> bool {
    rect.min.is_finite() && rect.max.is_finite()
}

/// The whole pixels that `rect` touches, cut to [`EVERYWHERE`]. Empty if it is empty or has a NaN.
#[inline]
pub fn round_out(rect: Rect) -> IRect {
    if rect.is_empty() {
        return IRect::zero();
    }
    // `floor` and `ceil` would be calls into the maths library on plain x86-64.
    let low = |edge: f32| {
        let edge = edge.clamp(-FAR, FAR);
        edge as i32 - i32::from(edge as i32 as f32 > edge)
    };
    let high = |edge: f32| -low(-edge);
    irect(low(rect.min.x), low(rect.min.y), high(rect.max.x), high(rect.max.y))
}

/// One of the two directions of the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Axis {
    /// The axis that runs across the screen: x.
    Horizontal,
    /// The axis that runs down the screen: y.
    Vertical,
}

impl Axis {
    /// The axis at right angles to this one.
    #[inline]
    pub fn cross(self) -> Self {
        self.pick(Self::Vertical, Self::Horizontal)
    }

    /// Whichever of the two values belongs to this axis.
    #[inline]
    pub fn pick<T>(self, horizontal: T, vertical: T) -> T {
        match self {
            Self::Horizontal => horizontal,
            Self::Vertical => vertical,
        }
    }

    /// Puts a value along this axis and a value across it in (x, y) order.
    #[inline]
    pub fn pack<T>(self, along: T, across: T) -> (T, T) {
        match self {
            Self::Horizontal => (along, across),
            Self::Vertical => (across, along),
        }
    }
}
