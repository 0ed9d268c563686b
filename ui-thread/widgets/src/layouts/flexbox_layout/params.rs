//! The settings of a flexbox, and what a child asks of one.

use viewroot_display_list::Axis;
use viewroot_style::Dimension;

use crate::layouts::axis::PerAxis;

/// The way that the lines of a [`FlexboxLayout`](super::FlexboxLayout) run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FlexDirection {
    /// From the start to the end, in the layout direction.
    #[default]
    Row,
    /// From the end to the start.
    RowReverse,
    /// From the top to the bottom.
    Column,
    /// From the bottom to the top.
    ColumnReverse,
}

impl FlexDirection {
    pub(super) fn axis(self) -> Axis {
        match self {
            Self::Row | Self::RowReverse => Axis::Horizontal,
            Self::Column | Self::ColumnReverse => Axis::Vertical,
        }
    }
}

/// What a flexbox does when a line is full.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FlexWrap {
    /// Keeps to one line, and shrinks the children.
    #[default]
    NoWrap,
    /// Starts another line below the row, or after the column.
    Wrap,
    /// Starts another line above the row, or before the column.
    WrapReverse,
}

/// Where a flexbox puts the room that is left along a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum JustifyContent {
    /// After the children.
    #[default]
    FlexStart,
    /// Before the children.
    FlexEnd,
    /// Half before the children, and half after.
    Center,
    /// Between the children.
    SpaceBetween,
    /// On both sides of each child, so that the gaps at the ends are half the others.
    SpaceAround,
    /// In equal gaps, between the children and at the ends.
    SpaceEvenly,
}

/// Where a child of a flexbox goes across its line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AlignItems {
    /// On the side of the first line.
    #[default]
    FlexStart,
    /// On the side of the last line.
    FlexEnd,
    /// In the middle.
    Center,
    /// With its baseline on the row's. In a column this is `FlexStart`.
    Baseline,
    /// Across the whole line.
    Stretch,
}

/// Where a flexbox of a fixed size puts the room that its lines leave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AlignContent {
    /// After the lines.
    #[default]
    FlexStart,
    /// Before the lines.
    FlexEnd,
    /// Half before the lines, and half after.
    Center,
    /// Between the lines.
    SpaceBetween,
    /// On both sides of each line.
    SpaceAround,
    /// Into the lines, equally.
    Stretch,
}

/// How a child of a [`FlexboxLayout`](super::FlexboxLayout) is sized and placed. Give it to
/// [`Build::layout_extra`](viewroot_core::Build::layout_extra).
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct FlexItem {
    pub(super) order: i32,
    pub(super) grow: f32,
    pub(super) shrink: f32,
    pub(super) basis: Option<f32>,
    pub(super) align_self: Option<AlignItems>,
    pub(super) wrap_before: bool,
    pub(super) min: PerAxis<Option<Dimension>>,
    pub(super) max: PerAxis<Option<Dimension>>,
}

impl Default for FlexItem {
    fn default() -> Self {
        Self {
            order: 1,
            grow: 0.0,
            shrink: 1.0,
            basis: None,
            align_self: None,
            wrap_before: false,
            min: PerAxis::default(),
            max: PerAxis::default(),
        }
    }
}

impl FlexItem {
    /// An item that may shrink, and does not grow.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the child's turn: lower orders are placed first. The default is 1.
    pub fn order(self, order: i32) -> Self {
        Self { order, ..self }
    }

    /// Sets the child's share of the room that is left in its line. The default is 0.
    pub fn grow(self, share: f32) -> Self {
        Self { grow: usable(share).unwrap_or(0.0), ..self }
    }

    /// Sets the child's share of what a line that is too long must lose. The default is 1.
    pub fn shrink(self, share: f32) -> Self {
        Self { shrink: usable(share).unwrap_or(0.0), ..self }
    }

    /// Sets the child's length before it grows or shrinks, as a fraction of the layout's. It has no
    /// effect in a layout that wraps its content along the line.
    pub fn basis(self, fraction: f32) -> Self {
        Self { basis: usable(fraction), ..self }
    }

    /// Sets where the child goes across its line, whatever the layout says.
    pub fn align_self(self, align: AlignItems) -> Self {
        Self { align_self: Some(align), ..self }
    }

    /// Sets whether the child always starts a line, in a layout that has more than one.
    pub fn wrap_before(self, wrap_before: bool) -> Self {
        Self { wrap_before, ..self }
    }

    /// Sets the child's least width or height.
    pub fn min(mut self, axis: Axis, length: Dimension) -> Self {
        self.min[axis] = Some(length);
        self
    }

    /// Sets the child's greatest width or height.
    pub fn max(mut self, axis: Axis, length: Dimension) -> Self {
        self.max[axis] = Some(length);
        self
    }
}

fn usable(value: f32) -> Option<f32> {
    (value.is_finite() && value >= 0.0).then_some(value)
}
