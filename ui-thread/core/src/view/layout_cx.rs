//! What a view may do while it is laid out.

use std::ops::{Deref, DerefMut};

use viewroot_display_list::{IRect, irect};

use super::MeasureCx;
use crate::protocol::ViewId;

/// Lets a view place its children, and do all that a [`MeasureCx`] does. Its own frame is set.
pub struct LayoutCx<'a>(pub(crate) MeasureCx<'a>);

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
        self.0.ui.invalidate_from_layout(self.0.id);
    }

    /// Gives a child a frame in this view's scrolled content. It need not be the measured size.
    #[inline(always)]
    pub fn layout_child(&mut self, child: ViewId, frame: IRect) {
        self.0.ui.layout_child(self.0.id, child, frame);
    }

    /// Puts a child's top left corner at a point, at its measured size.
    #[inline]
    pub fn place_child(&mut self, child: ViewId, left: i32, top: i32) {
        let size = self.child(child).measured().size;
        let right = left.saturating_add(size.width);
        let bottom = top.saturating_add(size.height);
        self.layout_child(child, irect(left, top, right, bottom));
    }
}
