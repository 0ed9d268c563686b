//! The damage rectangles that are on their way up the tree: hwui's `DamageAccumulator`.

use viewroot_display_list::IRect;

use crate::{rects::RectExt, region::Region};

/// A node passes up at most about this many rectangles.
const MAX_RECTS_PER_NODE: usize = 64;

/// Each node's rectangles lie on top of those of its earlier siblings.
#[derive(Default)]
pub(super) struct DamageStack(Vec<IRect>);

/// Where on the stack one node's rectangles begin.
#[derive(Clone, Copy)]
pub(super) struct Mark(usize);

impl DamageStack {
    #[inline]
    pub(super) fn mark(&self) -> Mark {
        Mark(self.0.len())
    }

    #[inline]
    pub(super) fn push(&mut self, rect: IRect) {
        self.0.push(rect);
    }

    /// Pushes where something was and where it is: as one rectangle, if it has moved only a little.
    #[inline]
    pub(super) fn push_move(&mut self, old: IRect, new: IRect) {
        let both = old.union(&new);
        if both.pixel_count() <= old.pixel_count().saturating_add(new.pixel_count()) {
            self.0.push(both);
        } else {
            self.0.extend([old, new]);
        }
    }

    #[inline]
    pub(super) fn since(&self, mark: Mark) -> &[IRect] {
        &self.0[mark.0..]
    }

    #[inline]
    pub(super) fn discard_since(&mut self, mark: Mark) {
        self.0.truncate(mark.0);
    }

    /// Maps the rectangles, and drops those that come out empty.
    #[inline]
    pub(super) fn map_since(&mut self, mark: Mark, map: impl Fn(IRect) -> IRect) {
        let mut len = mark.0;
        for index in mark.0..self.0.len() {
            let mapped = map(self.0[index]);
            if !mapped.is_empty() {
                self.0[len] = mapped;
                len += 1;
            }
        }
        self.0.truncate(len);
    }

    /// Joins the rectangles into fewer, if there are too many for one node.
    #[inline]
    pub(super) fn compact_since(&mut self, mark: Mark) {
        if self.since(mark).len() > MAX_RECTS_PER_NODE {
            let region = Region::of(self.since(mark));
            self.discard_since(mark);
            self.0.extend(region.rects());
        }
    }

    /// Gives back the memory that a large frame took.
    pub(super) fn shrink(&mut self) {
        self.0.shrink_to(16 * MAX_RECTS_PER_NODE);
    }
}
