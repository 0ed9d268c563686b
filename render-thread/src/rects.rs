//! Arithmetic on whole-pixel rectangles that cannot overflow, whatever a frame holds.

use viewroot_display_list::{IPoint, IRect, irect};

/// A displacement in whole pixels.
pub(crate) type Offset = euclid::default::Vector2D<i32>;

/// Holds every other rectangle: no clip, or damage to everything.
pub(crate) const UNBOUNDED: IRect = irect(i32::MIN, i32::MIN, i32::MAX, i32::MAX);

/// What [`IRect`] lacks, or has only in a form that overflows.
pub(crate) trait RectExt: Sized {
    /// The intersection, or the zero rectangle if they do not overlap.
    fn intersect(self, other: Self) -> Self;
    /// Whether they share a pixel.
    fn overlaps(self, other: Self) -> bool;
    /// Moved by `offset`.
    fn moved(self, offset: Offset) -> Self;
    /// Moved the opposite way.
    fn moved_back(self, offset: Offset) -> Self;
    /// Larger by `pixels` on each side, unless it is empty.
    fn grown(self, pixels: i32) -> Self;
    /// How many pixels it holds.
    fn pixel_count(self) -> u64;
    /// Up to four rectangles that hold the part of it outside `hole`.
    fn subtract(self, hole: Self) -> impl Iterator<Item = Self>;
}

impl RectExt for IRect {
    #[inline]
    fn intersect(self, other: Self) -> Self {
        self.intersection(&other).unwrap_or_default()
    }

    #[inline]
    fn overlaps(self, other: Self) -> bool {
        self.min.x.max(other.min.x) < self.max.x.min(other.max.x)
            && self.min.y.max(other.min.y) < self.max.y.min(other.max.y)
    }

    #[inline]
    fn moved(self, by: Offset) -> Self {
        let moved = |p: IPoint| IPoint::new(p.x.saturating_add(by.x), p.y.saturating_add(by.y));
        Self::new(moved(self.min), moved(self.max))
    }

    #[inline]
    fn moved_back(self, by: Offset) -> Self {
        let moved = |p: IPoint| IPoint::new(p.x.saturating_sub(by.x), p.y.saturating_sub(by.y));
        Self::new(moved(self.min), moved(self.max))
    }

    #[inline]
    fn grown(self, pixels: i32) -> Self {
        if self.is_empty() {
            return Self::zero();
        }
        let margin = Offset::splat(pixels);
        Self::new(self.moved_back(margin).min, self.moved(margin).max)
    }

    #[inline]
    fn pixel_count(self) -> u64 {
        if self.is_empty() {
            return 0;
        }
        u64::from(self.max.x.abs_diff(self.min.x)) * u64::from(self.max.y.abs_diff(self.min.y))
    }

    fn subtract(self, hole: Self) -> impl Iterator<Item = Self> {
        let Self { min, max } = self;
        let parts = match self.intersection(&hole) {
            None => [self, Self::zero(), Self::zero(), Self::zero()],
            Some(hole) => [
                irect(min.x, min.y, max.x, hole.min.y),
                irect(min.x, hole.min.y, hole.min.x, hole.max.y),
                irect(hole.max.x, hole.min.y, max.x, hole.max.y),
                irect(min.x, hole.max.y, max.x, max.y),
            ],
        };
        parts.into_iter().filter(|part| !part.is_empty())
    }
}
