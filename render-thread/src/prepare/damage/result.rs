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
    pub(crate) shift: Option<Shift>,
    pub(crate) repaint: Region,
}

/// A move of pixels within an area.
#[derive(Clone, Copy)]
pub(crate) struct Shift {
    pub(crate) area: IRect,
    pub(crate) by: Offset,
}

impl Damage {
    pub(crate) fn reset(&mut self, window: IRect, can_shift: bool) {
        self.window = window;
        self.can_shift = can_shift;
        self.shift = None;
        self.repaint.clear();
    }

    /// Has the whole window painted, and nothing moved.
    pub(crate) fn repaint_all(&mut self) {
        self.shift = None;
        self.repaint = self.window.into();
    }

    pub(super) fn add(&mut self, rect: IRect) {
        self.repaint.add(rect.intersect(self.window));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.repaint.is_empty() && self.shift.is_none()
    }

    /// Where the new picture differs from the last, moved or painted.
    pub(crate) fn frame_damage(&self) -> Region {
        let mut changed = Region::default();
        if let Some(shift) = self.shift {
            changed.add(shift.area);
        }
        changed.extend(self.repaint.rects().iter().copied());
        changed
    }
}
