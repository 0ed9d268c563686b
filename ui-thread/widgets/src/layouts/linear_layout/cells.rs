//! Where a table reaches into the linear layouts that it is made of.

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, Measured, ViewId, ViewState};
use viewroot_display_list::Axis;

use super::LinearLayout;

/// The room that a table gives one child of a row, beyond the child's own size and margins.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cell {
    /// The width of the empty columns before it.
    pub(crate) skipped: i32,
    /// What it leaves empty of its own columns.
    pub(crate) slack: i32,
    /// How much of that slack is to its left.
    pub(crate) offset: i32,
}

/// How a table and its rows differ from other linear layouts. Children go by their index among all
/// the children. It is private because it only shares code: a program's own table can measure and
/// place its cells as any container does.
pub(crate) trait Cells {
    /// The size that a child is taken to ask for.
    #[inline]
    fn asked_size(&self, _index: usize, child: &ViewState, axis: Axis) -> ChildSize {
        child.asked_size(axis)
    }

    /// Measures a child in round 1. `width` and `height` are what a plain linear layout offers it.
    #[inline]
    fn measure(
        &mut self,
        cx: &mut MeasureCx,
        _index: usize,
        id: ViewId,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        cx.measure_child(id, width, height)
    }

    #[inline]
    fn cell(&self, _index: usize) -> Cell {
        Cell::default()
    }
}

/// No table.
pub(super) struct NoCells;

impl Cells for NoCells {}

impl LinearLayout {
    pub(crate) fn force_orientation(&mut self, axis: Axis) {
        self.axis = axis;
    }
}
