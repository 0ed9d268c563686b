//! What a view may do while it is laid out.

use std::ops::{Deref, DerefMut};

use viewroot_display_list::{IRect, irect};

use crate::{passes::measure::MeasureCx, tree::ViewId};

/// Lets a view place its children, and do all that a [`MeasureCx`] does. Its own frame is set.
pub struct LayoutCx<'a>(pub(super) MeasureCx<'a>);

impl<'a> Deref for LayoutCx<'a> {
    type Target = MeasureCx<'a>;

    #[inline]
    fn deref(&self) -> &MeasureCx<'a> {
        &self.0
    }
}

impl DerefMut for LayoutCx<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl LayoutCx<'_> {
    /// Has this view drawn again, for one whose drawing depends on where its children are.
    pub fn invalidate(&mut self) {
        self.0.ui.invalidate(self.0.id);
    }

    /// Gives a child a frame in this view's scrolled content. It need not be the measured size.
    #[inline(always)]
    pub fn layout_child(&mut self, child: ViewId, frame: IRect) {
        self.0.ui.lay_out(child, frame);
    }

    /// Puts a child's top left corner at a point, at its measured size.
    #[inline]
    pub fn place_child(&mut self, child: ViewId, left: i32, top: i32) {
        let size = self.child(child).measured().size;
        let (right, bottom) = (left.saturating_add(size.width), top.saturating_add(size.height));
        self.layout_child(child, irect(left, top, right, bottom));
    }
}
