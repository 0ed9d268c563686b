//! Coordinates that grow with the items' positions, whichever way a list runs.
//!
//! Along the flow, zero is the edge of the unscrolled list at which its first item is. Across it,
//! zero is the inside of the padding beside the first lane. Only this file knows left from right.

use std::ops::Range;

use viewroot_core::ViewState;
use viewroot_display_list::{Axis, IRect, Point, ScrollLimits, Vector};
use viewroot_style::LayoutDirection;

use crate::layouts::axis::{Sides, Span, extent};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Flow {
    pub(super) axis: Axis,
    /// Whether the first item is at the bottom or the right.
    is_flipped: bool,
    /// Whether the first lane is at the right.
    are_lanes_flipped: bool,
}

impl Flow {
    pub(super) fn new(axis: Axis, is_reversed: bool, direction: LayoutDirection) -> Self {
        let is_rtl = direction.is_rtl();
        Self {
            axis,
            is_flipped: is_reversed != (is_rtl && axis == Axis::Horizontal),
            are_lanes_flipped: is_rtl && axis == Axis::Vertical,
        }
    }

    /// Turns a distance or an offset along the flow into one along the axis, or back.
    pub(super) fn signed(self, distance: i32) -> i32 {
        if self.is_flipped { distance.saturating_neg() } else { distance }
    }

    /// Turns a distance across the flow into one along the other axis, or back.
    pub(super) fn signed_across(self, distance: i32) -> i32 {
        if self.are_lanes_flipped { distance.saturating_neg() } else { distance }
    }

    /// How far the list is scrolled.
    pub(super) fn offset(self, list: &ViewState) -> i32 {
        self.signed(list.scroll_along(self.axis))
    }

    /// Whether there is more content in the direction of `sign`.
    pub(super) fn can_scroll(self, list: &ViewState, sign: i32) -> bool {
        list.can_scroll(self.axis, self.signed(sign))
    }

    /// Turns limits along the flow into limits of the scroll offset, or back.
    pub(super) fn limits(self, limits: ScrollLimits) -> ScrollLimits {
        let min = self.signed(limits.min);
        let max = self.signed(limits.max);
        ScrollLimits::new(min.min(max), min.max(max))
    }

    pub(super) fn length(self, list: &ViewState) -> i32 {
        extent(list.size(), self.axis).max(0)
    }

    /// The unscrolled list, inside its padding.
    pub(super) fn content(self, list: &ViewState) -> Range<i32> {
        let Sides { near, far } = Sides::along(list.padding(), self.axis);
        let length = self.length(list);
        if self.is_flipped { far..length - near } else { near..length - far }
    }

    /// The part of the content that is in sight, inside the padding.
    pub(super) fn viewport(self, list: &ViewState) -> Range<i32> {
        let content = self.content(list);
        let offset = self.offset(list);
        offset.saturating_add(content.start)..offset.saturating_add(content.end)
    }

    /// A rectangle of the list's scrolled content.
    pub(super) fn rect(self, list: &ViewState, along: Range<i32>, across: Range<i32>) -> IRect {
        let mirrored = |range: Range<i32>, edge: i32| Span {
            from: edge.saturating_sub(range.end),
            to: edge.saturating_sub(range.start),
        };
        let along = if self.is_flipped {
            mirrored(along, self.length(list))
        } else {
            Span { from: along.start, to: along.end }
        };
        let room = Span::inside(list.size(), list.padding(), self.axis.cross());
        let across = if self.are_lanes_flipped {
            mirrored(across, room.to)
        } else {
            Span { from: across.start, to: across.end }.moved(room.from)
        };
        along.to_rect(self.axis, across)
    }

    /// How far along the unscrolled flow a point of the list is.
    pub(super) fn coordinate_of(self, list: &ViewState, point: Point) -> i32 {
        let along = self.axis.pick(point.x, point.y) as i32;
        if self.is_flipped { self.length(list).saturating_sub(along) } else { along }
    }

    /// The part of a movement that is along the flow.
    pub(super) fn along(self, vector: Vector) -> f32 {
        self.axis.pick(vector.x, vector.y) * self.signed(1) as f32
    }

    /// A movement along the flow.
    pub(super) fn vector(self, distance: f32) -> Vector {
        self.axis.pack(distance * self.signed(1) as f32, 0.0).into()
    }
}
