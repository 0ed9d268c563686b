//! A set of pixels, as a few rectangles.

use smallvec::SmallVec;
use viewroot_display_list::IRect;

use crate::rects::RectExt;

/// Each rectangle costs a walk down the tree, so past this many the closest ones are joined.
const MAX_RECTS: usize = 32;

/// Rectangles that hold at least every pixel that was added.
///
/// Two are joined when painting the rectangle round both costs no more than painting each. So a
/// row of cells becomes one rectangle, while two far corners, or the arms of an L, stay apart.
/// They may overlap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Region(SmallVec<[IRect; 4]>);

impl Region {
    /// As adding each of `rects`, but quick when there are many and they fill their bounds.
    pub(crate) fn of(rects: &[IRect]) -> Self {
        let bounds = bounds_of(rects);
        // Judged from the pixels of distinct rectangles, so that repeats of a few do not count.
        let mut distinct = rects.to_vec();
        distinct.sort_unstable_by_key(|rect| (rect.min.y, rect.min.x, rect.max.y, rect.max.x));
        distinct.dedup();
        if total_pixels(&distinct) >= bounds.pixel_count() {
            return bounds.into();
        }
        let mut region = Self::default();
        region.extend(rects.iter().copied());
        region
    }

    pub(crate) fn rects(&self) -> &[IRect] {
        &self.0
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    pub(crate) fn bounds(&self) -> IRect {
        bounds_of(&self.0)
    }

    /// How many pixels painting each rectangle comes to.
    pub(crate) fn pixel_count(&self) -> u64 {
        total_pixels(&self.0)
    }

    pub(crate) fn add(&mut self, mut rect: IRect) {
        if rect.is_empty() {
            return;
        }
        while let Some((waste, index)) = self.cheapest_join(rect) {
            if waste > 0 && self.0.len() < MAX_RECTS {
                break;
            }
            rect = rect.union(&self.0.remove(index));
        }
        self.0.push(rect);
        if self.0.len() > 2 && self.pixel_count() >= self.bounds().pixel_count() {
            self.0[0] = self.bounds();
            self.0.truncate(1);
        }
    }

    /// The rectangle that it wastes the fewest pixels to join with `rect`, and how many.
    fn cheapest_join(&self, rect: IRect) -> Option<(u64, usize)> {
        let waste = |other: &IRect| {
            let apart = rect.pixel_count().saturating_add(other.pixel_count());
            rect.union(other).pixel_count().saturating_sub(apart)
        };
        self.0.iter().map(waste).zip(0..).min()
    }
}

fn bounds_of(rects: &[IRect]) -> IRect {
    rects.iter().fold(IRect::zero(), |all, rect| all.union(rect))
}

fn total_pixels(rects: &[IRect]) -> u64 {
    rects.iter().fold(0, |sum, rect| rect.pixel_count().saturating_add(sum))
}

impl Extend<IRect> for Region {
    fn extend<T: IntoIterator<Item = IRect>>(&mut self, rects: T) {
        for rect in rects {
            self.add(rect);
        }
    }
}

impl From<IRect> for Region {
    fn from(rect: IRect) -> Self {
        let mut region = Self::default();
        region.add(rect);
        region
    }
}
