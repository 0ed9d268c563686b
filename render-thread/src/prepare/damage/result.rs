//! What the damage pass hands on.

use viewroot_display_list::IRect;

use crate::{
    rects::{Offset, RectExt},
    region::Region,
};

/// How to turn the last picture into the next: move some pixels, then paint others.
#[derive(Default)]
pub(crate) struct Damage {
    pub(super) window: IRect,
    /// Whether the surface can move its pixels.
    pub(super) can_shift: bool,
    /// An area whose pixels move within it, and how far.
    pub(crate) shift: Option<(IRect, Offset)>,
    pub(crate) repaint: Region,
}

impl Damage {
    pub(crate) fn reset(&mut self, window: IRect, can_shift: bool) {
        (self.window, self.can_shift, self.shift) = (window, can_shift, None);
        self.repaint.clear();
    }

    pub(super) fn add(&mut self, rect: IRect) {
        self.repaint.add(rect.intersect(self.window));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.repaint.is_empty() && self.shift.is_none()
    }

    /// The frame damage: where the new picture differs from the last, moved or painted.
    pub(crate) fn changed(&self) -> Region {
        let mut changed = Region::from(self.shift.unwrap_or_default().0);
        changed.extend(self.repaint.rects().iter().copied());
        changed
    }
}
