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

/// A row whose place is settled, and from which the others are stacked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Anchor {
    pub(super) position: usize,
    pub(super) top: i32,
}

/// Neighbouring rows that have been placed.
#[derive(Clone, Debug, Default)]
pub(super) struct Run {
    pub(super) positions: Range<usize>,
    /// From the top of the first to the bottom of the divider after the last.
    pub(super) span: Range<i32>,
    /// How many items the whole list has.
    pub(super) count: usize,
}

impl Run {
    pub(super) fn starting_at(Anchor { position, top }: Anchor, count: usize) -> Self {
        Self { positions: position..position, span: top..top, count }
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

    /// The average distance from one row to the next.
    pub(super) fn pitch(&self) -> f64 {
        let length = f64::from(self.span.end) - f64::from(self.span.start);
        (length / self.positions.len().max(1) as f64).max(1.0)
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
        self.span.start.saturating_sub(before)..self.span.end.saturating_add(after)
    }

    /// The offsets at which a viewport of `height` shows no row that is outside the run.
    pub(super) fn offsets(&self, height: i32) -> ScrollLimits {
        ScrollLimits::new(
            if self.has_first() { i32::MIN } else { self.span.start },
            if self.has_last() { i32::MAX } else { self.span.end.saturating_sub(height) },
        )
    }

    /// The row that is probably at `y`, which is outside the run.
    pub(super) fn estimate_at(&self, y: i32) -> Anchor {
        let rows = ((f64::from(y) - f64::from(self.span.start)) / self.pitch()).floor();
        let position = self.positions.start.saturating_add_signed(rows as isize);
        self.estimate(position.min(self.count.saturating_sub(1)))
    }

    /// Where a row probably is.
    pub(super) fn estimate(&self, position: usize) -> Anchor {
        let rows = (position as i128 - self.positions.start as i128) as f64;
        let top = (f64::from(self.span.start) + rows * self.pitch()).round();
        Anchor {
            position,
            top: top.clamp(-1.5 * MAX_CONTENT_LENGTH, 1.5 * MAX_CONTENT_LENGTH) as i32,
        }
    }
}
