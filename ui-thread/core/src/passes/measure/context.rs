//! What a view may do while it is measured.

use std::{any::Any, ops::Deref};

use viewroot_display_list::{Axis, Size};

use super::{MeasureSpec, Measured};
use crate::{
    root::ViewRoot,
    tree::{View, ViewId, ViewState},
    update::UpdateCx,
};

/// Lets a view read its own state and its children's, and measure them.
pub struct MeasureCx<'a> {
    pub(crate) ui: &'a mut ViewRoot,
    pub(crate) id: ViewId,
}

impl Deref for MeasureCx<'_> {
    type Target = ViewState;

    #[inline]
    fn deref(&self) -> &ViewState {
        &self.ui.tree[self.id]
    }
}

impl<'a> MeasureCx<'a> {
    #[inline]
    pub(crate) fn new(ui: &'a mut ViewRoot, id: ViewId) -> Self {
        Self { ui, id }
    }

    /// The state of a child.
    #[inline]
    pub fn child(&self, child: ViewId) -> &ViewState {
        &self.ui.tree[child]
    }

    /// A child itself, if it is a `V`.
    pub fn child_as<V: View>(&self, child: ViewId) -> Option<&V> {
        (self.ui.tree.view(child)? as &dyn Any).downcast_ref()
    }

    /// Asks a child how large it wants to be.
    #[inline(always)]
    pub fn measure_child(
        &mut self,
        child: ViewId,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.ui.measure(child, (width, height))
    }

    /// Measures a child by its layout params, given this view's own specs. It is offered what is
    /// left after this view's padding, the child's margins and the space already `used`.
    #[inline]
    pub fn measure_child_with_margins(
        &mut self,
        child: ViewId,
        width: MeasureSpec,
        height: MeasureSpec,
        used: Size,
    ) -> Measured {
        let view = self.child(child);
        let around = self.padding() + view.margins();
        let taken = (
            used.width.saturating_add(around.horizontal()),
            used.height.saturating_add(around.vertical()),
        );
        let width = width.for_child(taken.0, view.asked_size(Axis::Horizontal));
        let height = height.for_child(taken.1, view.asked_size(Axis::Vertical));
        self.measure_child(child, width, height)
    }

    /// Adds, removes or changes children in the middle of a pass, as a list does with its rows.
    /// Their layout requests stop at this view, which must go on to measure and place them.
    pub fn edit_children<R>(&mut self, edit: impl FnOnce(&mut UpdateCx) -> R) -> R {
        let outer = self.ui.layout.editing.replace(self.id);
        let result = edit(&mut UpdateCx::new(self.ui, self.id));
        self.ui.layout.editing = outer;
        result
    }
}
