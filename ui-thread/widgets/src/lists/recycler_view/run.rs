//! The arithmetic of a run of rows in a list too long to measure.
//!
//! Only the run has real coordinates. What lies before and after it is estimated from its average
//! row, and the estimate becomes exact as an end comes near.

use std::ops::Range;

use viewroot_display_list::ScrollLimits;

/// Up to here a coordinate keeps an eighth of a pixel as an `f32`. Rows stay within it.
pub(super) const MAX_COORDINATE: i32 = 1 << 20;
/// The most content that the scroll limits ever claim.
const MAX_CONTENT_LENGTH: f64 = (1 << 30) as f64;

/// Where a row is in the list's [flow](super::flow), margins included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Slot {
    pub(super) start: i32,
    pub(super) length: i32,
    /// The first of its lanes.
    pub(super) lane: usize,
    /// How many lanes it takes.
    pub(super) span: usize,
}

impl Slot {
    pub(super) fn end(&self) -> i32 {
        self.start.saturating_add(self.length)
    }

    pub(super) fn middle(&self) -> i32 {
        self.start.saturating_add(self.length / 2)
    }

    pub(super) fn lanes(&self) -> Range<usize> {
        self.lane..self.lane + self.span
    }

    pub(super) fn overlaps(&self, area: &Range<i32>) -> bool {
        self.end() > area.start && self.start < area.end
    }
}

/// A row whose place is settled, and from which the others are stacked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Anchor {
    pub(super) position: usize,
    pub(super) start: i32,
}

/// Neighbouring rows that have been placed.
#[derive(Clone, Debug, Default)]
pub(super) struct Run {
    pub(super) positions: Range<usize>,
    /// The stretch in which no row is missing. It ends after the gap that follows the last.
    pub(super) span: Range<i32>,
    /// The stretch that the rows reach. It is more than the span where lanes are ragged.
    pub(super) extent: Range<i32>,
    /// How many items the whole list has.
    pub(super) count: usize,
}

impl Run {
    pub(super) fn starting_at(Anchor { position, start }: Anchor, count: usize) -> Self {
        Self { positions: position..position, span: start..start, extent: start..start, count }
    }

    pub(super) fn has_first(&self) -> bool {
        self.positions.start == 0
    }

    pub(super) fn has_last(&self) -> bool {
        self.positions.end >= self.count
    }

    /// Whether all of the list that lies in `area` is in the run.
    pub(super) fn covers(&self, area: &Range<i32>) -> bool {
        (self.has_first() || self.span.start <= area.start)
            && (self.has_last() || self.span.end >= area.end)
    }

    /// The average distance from one item to the next. In a grid, that is a part of a line.
    pub(super) fn pitch(&self) -> f64 {
        let length = f64::from(self.extent.end) - f64::from(self.extent.start);
        length.max(1.0) / self.positions.len().max(1) as f64
    }

    /// Where the whole list starts and ends. One too long for an `i32` is shrunk in proportion, so
    /// that the scrollbar is still right.
    pub(super) fn whole_span(&self) -> Range<i32> {
        let before = self.positions.start as f64 * self.pitch();
        let after = self.count.saturating_sub(self.positions.end) as f64 * self.pitch();
        let scale = (MAX_CONTENT_LENGTH / (before + after)).min(1.0);
        let shrunk = |length: f64| {
            let least = length.min(MAX_COORDINATE.into());
            (length * scale).max(least).round() as i32
        };
        let (before, after) = (shrunk(before), shrunk(after));
        self.extent.start.saturating_sub(before)..self.extent.end.saturating_add(after)
    }

    /// The offsets at which a viewport of `length` shows no row that is outside the run.
    pub(super) fn offsets(&self, length: i32) -> ScrollLimits {
        ScrollLimits::new(
            if self.has_first() { i32::MIN } else { self.span.start },
            if self.has_last() { i32::MAX } else { self.span.end.saturating_sub(length) },
        )
    }

    /// The row that is probably at `coordinate`, which is outside the run. In a list that has been
    /// shrunk, a long way goes by the scrollbar, and a short one by the rows' real size.
    pub(super) fn estimate_at(&self, coordinate: i32) -> Anchor {
        const SHORT_WAY: f64 = 65_536.0;
        let whole = self.whole_span();
        let (items_that_way, edge, end) = if coordinate < self.extent.start {
            (self.positions.start, self.extent.start, whole.start)
        } else {
            (self.count.saturating_sub(self.positions.end), self.extent.end, whole.end)
        };
        let room = f64::from(end.abs_diff(edge)).max(1.0);
        let shrinkage = items_that_way as f64 * self.pitch() / room;
        let distance = f64::from(coordinate) - f64::from(self.extent.start);
        let is_shrunk = shrinkage > 1.001 && distance.abs() > SHORT_WAY;

        let items = (distance * if is_shrunk { shrinkage } else { 1.0 } / self.pitch()).floor();
        let position = (self.positions.start as i128).saturating_add(items as i128);
        let position = position.clamp(0, self.count.saturating_sub(1) as i128) as usize;
        if is_shrunk { Anchor { position, start: coordinate } } else { self.estimate(position) }
    }

    /// Where a row probably is.
    pub(super) fn estimate(&self, position: usize) -> Anchor {
        const FARTHEST: f64 = 1.5 * MAX_CONTENT_LENGTH;
        let items = (position as i128 - self.positions.start as i128) as f64;
        let start = (f64::from(self.extent.start) + items * self.pitch()).round();
        Anchor { position, start: start.clamp(-FARTHEST, FARTHEST) as i32 }
    }
}
