//! The sides by which views are tied to each other.

use viewroot_display_list::Axis;
use viewroot_style::LayoutDirection;

/// A side of a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The left, whatever the layout direction.
    Left,
    /// The top.
    Top,
    /// The right, whatever the layout direction.
    Right,
    /// The bottom.
    Bottom,
    /// Where a line of text starts.
    Start,
    /// Where a line of text ends.
    End,
}

impl Side {
    /// The axis that crosses it.
    pub(super) fn axis(self) -> Axis {
        if matches!(self, Self::Top | Self::Bottom) { Axis::Vertical } else { Axis::Horizontal }
    }

    /// Whether it is the right or the bottom.
    pub(super) fn is_far(self, direction: LayoutDirection) -> bool {
        match self {
            Self::Left | Self::Top => false,
            Self::Right | Self::Bottom => true,
            Self::Start => direction.is_rtl(),
            Self::End => !direction.is_rtl(),
        }
    }
}

/// A value for any of the six sides.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct BySide<T>([Option<T>; 6]);

impl<T> Default for BySide<T> {
    fn default() -> Self {
        Self(Default::default())
    }
}

impl<T> BySide<T> {
    pub(super) fn set(&mut self, side: Side, value: T) {
        self.0[side as usize] = Some(value);
    }

    pub(super) fn get(&self, side: Side) -> Option<&T> {
        self.0[side as usize].as_ref()
    }

    pub(super) fn has_start_or_end(&self) -> bool {
        self.get(Side::Start).is_some() || self.get(Side::End).is_some()
    }

    /// The values for the near and the far side of an axis. The start and the end each override
    /// only the side that they land on.
    pub(super) fn each_along(&self, axis: Axis, direction: LayoutDirection) -> [Option<&T>; 2] {
        let [near, far] = self.along(axis, direction);
        match axis {
            Axis::Horizontal => [near.or(self.get(Side::Left)), far.or(self.get(Side::Right))],
            Axis::Vertical => [near, far],
        }
    }

    /// The values for the near and the far side of an axis. Once the start or the end has one,
    /// the left and the right are both ignored.
    pub(super) fn along(&self, axis: Axis, direction: LayoutDirection) -> [Option<&T>; 2] {
        match (axis, self.get(Side::Start), self.get(Side::End)) {
            (Axis::Vertical, ..) => [self.get(Side::Top), self.get(Side::Bottom)],
            (_, None, None) => [self.get(Side::Left), self.get(Side::Right)],
            (_, start, end) => direction.to_left_right(start, end).into(),
        }
    }
}
