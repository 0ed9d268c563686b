//! How a list arranges its items, as a program asks for it.

use std::ops::Range;

use viewroot_core::ViewState;
use viewroot_display_list::Axis;
use viewroot_style::Dimension;

const MAX_LANES: usize = 1000;

/// How a [`RecyclerView`](super::RecyclerView) arranges its items. The default is a vertical list.
///
/// A grid has *lanes*: its columns if it scrolls vertically, or else its rows. It has at least one
/// and at most a thousand, whatever is asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LayoutManager {
    pub(super) axis: Axis,
    pub(super) is_reversed: bool,
    pub(super) is_staggered: bool,
    lanes: LaneCount,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum LaneCount {
    Fixed(usize),
    /// As many as fit, if each is at least this broad.
    Fit(Dimension),
}

impl Default for LayoutManager {
    fn default() -> Self {
        Self::linear()
    }
}

impl LayoutManager {
    /// One item after another: Android's `LinearLayoutManager`.
    pub fn linear() -> Self {
        Self::grid(1)
    }

    /// Lines of items in `span_count` equal lanes: Android's `GridLayoutManager`. The items of a
    /// line are as long as the longest, and each takes its [span](super::Adapter::item_span).
    pub fn grid(span_count: usize) -> Self {
        let lanes = LaneCount::Fixed(span_count);
        Self { axis: Axis::Vertical, is_reversed: false, is_staggered: false, lanes }
    }

    /// A grid with as many lanes as fit, if each is at least `lane_size` across.
    pub fn auto_fit(lane_size: Dimension) -> Self {
        Self { lanes: LaneCount::Fit(lane_size), ..Self::linear() }
    }

    /// `span_count` equal lanes, of which each item joins the shortest: Android's
    /// `StaggeredGridLayoutManager`.
    pub fn staggered(span_count: usize) -> Self {
        Self { is_staggered: true, ..Self::grid(span_count) }
    }

    /// Sets the axis along which the list scrolls.
    #[must_use]
    pub fn orientation(self, axis: Axis) -> Self {
        Self { axis, ..self }
    }

    /// Sets whether the first item is at the bottom, or at the end of a horizontal list.
    #[must_use]
    pub fn reverse_layout(self, is_reversed: bool) -> Self {
        Self { is_reversed, ..self }
    }

    /// The axis along which the list scrolls.
    pub fn axis(&self) -> Axis {
        self.axis
    }

    pub(super) fn lanes(&self, list: &ViewState, breadth: i32, gap: i32) -> Lanes {
        let count = match self.lanes {
            LaneCount::Fixed(count) => count,
            LaneCount::Fit(size) => {
                let pitch = list.px(size).max(1).saturating_add(gap);
                (breadth.saturating_add(gap) / pitch) as usize
            }
        };
        Lanes { count: count.clamp(1, MAX_LANES), breadth, gap }
    }
}

/// A list's lanes, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Lanes {
    pub(super) count: usize,
    /// The room for them all.
    pub(super) breadth: i32,
    pub(super) gap: i32,
}

impl Default for Lanes {
    fn default() -> Self {
        Self { count: 1, breadth: 0, gap: 0 }
    }
}

impl Lanes {
    /// Where some neighbouring lanes lie across the flow. Spare pixels are spread among the lanes.
    pub(super) fn across(&self, lanes: Range<usize>) -> Range<i32> {
        let total = i64::from(self.breadth) + i64::from(self.gap);
        let edge = |lane: usize| (total * lane as i64 / self.count as i64) as i32;
        let start = edge(lanes.start);
        start..edge(lanes.end).saturating_sub(self.gap).max(start)
    }
}
