//! Where something smaller goes inside something larger.

use viewroot_display_list::{Axis, IRect, Size, irect};

/// Which way lines of text, and rows of views, run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum LayoutDirection {
    /// Left to right.
    #[default]
    Ltr,
    /// Right to left.
    Rtl,
}

impl LayoutDirection {
    /// Whether this is right to left.
    #[inline]
    pub fn is_rtl(self) -> bool {
        self == Self::Rtl
    }

    /// Puts a start value and an end value in (left, right) order.
    pub fn to_left_right<T>(self, start: T, end: T) -> (T, T) {
        if self.is_rtl() { (end, start) } else { (start, end) }
    }
}

bitflags::bitflags! {
    /// Where something goes inside its container, with Android's bit values. Combine one
    /// horizontal and one vertical constant with `|`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Gravity: u32 {
        /// In the middle of the width.
        const CENTER_HORIZONTAL = 0x01;
        /// At the left.
        const LEFT = 0x03;
        /// At the right.
        const RIGHT = 0x05;
        /// Stretched across the width.
        const FILL_HORIZONTAL = 0x07;
        /// Cut to the width.
        const CLIP_HORIZONTAL = 0x08;
        /// In the middle of the height.
        const CENTER_VERTICAL = 0x10;
        /// At the top.
        const TOP = 0x30;
        /// At the bottom.
        const BOTTOM = 0x50;
        /// Stretched down the height.
        const FILL_VERTICAL = 0x70;
        /// Cut to the height.
        const CLIP_VERTICAL = 0x80;
        /// In the middle both ways.
        const CENTER = 0x11;
        /// Stretched both ways.
        const FILL = 0x77;
        /// Where a line of text starts.
        const START = 0x0080_0003;
        /// Where a line of text ends.
        const END = 0x0080_0005;
    }
}

/// A [`Gravity`] along one axis, with the layout direction taken into account.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// At the left or top.
    Near,
    /// In the middle.
    Center,
    /// At the right or bottom.
    Far,
    /// Stretched.
    Fill,
}

impl Gravity {
    const RELATIVE_BIT: u32 = 0x0080_0000;

    /// What this gravity asks for along `axis`, if anything.
    #[inline]
    pub fn along(self, axis: Axis, direction: LayoutDirection) -> Option<Align> {
        let relative = axis == Axis::Horizontal && self.bits() & Self::RELATIVE_BIT != 0;
        let mirrored = relative && direction.is_rtl();
        match (self.bits() >> axis.pick(0, 4) & 0b111, mirrored) {
            (0b001, _) => Some(Align::Center),
            (0b011, false) | (0b101, true) => Some(Align::Near),
            (0b101, false) | (0b011, true) => Some(Align::Far),
            (0b111, _) => Some(Align::Fill),
            _ => None,
        }
    }

    /// Places something of `size` in `container`. An axis that is not mentioned is centred.
    pub fn apply(self, size: Size, container: IRect, direction: LayoutDirection) -> IRect {
        let place = |axis: Axis, length: i32, near: i32, far: i32| {
            let (from, to) = match self.along(axis, direction).unwrap_or(Align::Center) {
                Align::Near => (near, near + length),
                Align::Far => (far - length, far),
                Align::Fill => (near, far),
                Align::Center => {
                    let from = near + (far - near - length) / 2;
                    (from, from + length)
                }
            };
            let clips = self.contains(axis.pick(Self::CLIP_HORIZONTAL, Self::CLIP_VERTICAL));
            if clips { (from.max(near), to.min(far)) } else { (from, to) }
        };
        let (left, right) = place(Axis::Horizontal, size.width, container.min.x, container.max.x);
        let (top, bottom) = place(Axis::Vertical, size.height, container.min.y, container.max.y);
        irect(left, top, right, bottom)
    }
}
