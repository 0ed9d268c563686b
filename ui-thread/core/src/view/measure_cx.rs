//! What a view may do while it is measured.

use std::ops::Deref;

use viewroot_display_list::{Axis, Size};

use super::{UpdateCx, View};
use crate::{
    protocol::{MeasureSpec, MeasureSpecs, Measured, Stage, ViewId},
    root::ViewRoot,
    tree::ViewState,
};

/// Lets a view read its own state and its children's, and measure them.
pub struct MeasureCx<'a> {
    pub(crate) ui: &'a mut ViewRoot,
    pub(crate) id: ViewId,
    /// Whether this was given to `on_measure` or to `on_layout`.
    pub(crate) stage: Stage,
}

impl Deref for MeasureCx<'_> {
    type Target = ViewState;

    #[inline]
    fn deref(&self) -> &ViewState {
        &self.ui.tree[self.id]
    }
}

impl MeasureCx<'_> {
    /// The state of a child.
    #[inline]
    pub fn child(&self, child: ViewId) -> &ViewState {
        &self.ui.tree[child]
    }

    /// A child itself, if it is a `V`.
    pub fn child_as<V: View>(&self, child: ViewId) -> Option<&V> {
        self.ui.tree.view(child)?.part()
    }

    /// Asks a child how large it wants to be.
    #[inline(always)]
    pub fn measure_child(
        &mut self,
        child: ViewId,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.ui.measure_child(self.id, child, MeasureSpecs { width, height })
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
        let taken_across = used.width.saturating_add(around.horizontal());
        let taken_down = used.height.saturating_add(around.vertical());
        let width = width.for_child(taken_across, view.asked_size(Axis::Horizontal));
        let height = height.for_child(taken_down, view.asked_size(Axis::Vertical));
        self.measure_child(child, width, height)
    }

    /// Adds, removes or changes children in the middle of a pass, as a list does with its rows.
    /// Their layout requests stop at this view, which must go on to measure and place them.
    ///
    /// `edit` must leave the rest of the window alone, which the pass may have gone through
    /// already. [`UpdateCx::post`] runs a change to it afterwards.
    pub fn edit_children<R>(&mut self, edit: impl FnOnce(&mut UpdateCx) -> R) -> R {
        self.ui.edit_children(self.id, self.stage, edit)
    }
}
