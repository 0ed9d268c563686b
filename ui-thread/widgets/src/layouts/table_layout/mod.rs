//! RowFlags whose cells line up in columns.
//!
//! A table is a vertical [`LinearLayout`] that first finds each column's widest cell, and hands the
//! widths to its rows. `tests/ui/conformance.rs` holds it to Android's frames.

mod row;

pub use row::{TableCell, TableRow};

use std::{collections::BTreeSet, rc::Rc};

use viewroot_core::{
    ChildSize, DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId,
    ViewState, Visibility,
};
use viewroot_display_list::{Axis, Canvas};

use super::{LinearLayout, linear_layout::Cells};

/// No cell can skip or span past this column.
const MAX_COLUMNS: usize = 1024;

/// Some of a table's columns, counted from 0. An array of numbers converts to one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Columns {
    /// Every column.
    All,
    /// The columns with these numbers.
    Some(BTreeSet<usize>),
}

impl Default for Columns {
    fn default() -> Self {
        Self::Some(BTreeSet::new())
    }
}

impl<const N: usize> From<[usize; N]> for Columns {
    fn from(columns: [usize; N]) -> Self {
        Self::Some(columns.into())
    }
}

impl Columns {
    fn contains(&self, column: usize) -> bool {
        match self {
            Self::All => true,
            Self::Some(columns) => columns.contains(&column),
        }
    }

    /// Shares `extra` equally among these columns. What does not divide evenly is lost.
    fn share(&self, extra: i32, widths: &mut [i32]) {
        let present = (0..widths.len()).filter(|&column| self.contains(column)).count() as i32;
        if present == 0 {
            return;
        }
        let named = if let Self::Some(columns) = self { columns.len() as i32 } else { present };
        let share = extra / named;
        // The shares of columns that do not exist are shared out again.
        let unclaimed = (named - present) * share / present;
        for (column, width) in widths.iter_mut().enumerate() {
            if !self.contains(column) {
                continue;
            }
            *width = width.saturating_add(share);
            if named > present {
                // Android empties a column that would more than double in this second round.
                *width = if unclaimed > *width { 0 } else { width.saturating_add(unclaimed) };
            }
        }
    }
}

/// A column of [`TableRow`]s. Any other child spans the table.
///
/// Whatever they ask for, the children are as wide as the table, and its rows wrap their height.
#[derive(Clone, Debug, Default)]
pub struct TableLayout {
    line: LinearLayout,
    stretch: Columns,
    shrink: Columns,
    collapse: Columns,
}

impl From<LinearLayout> for TableLayout {
    fn from(line: LinearLayout) -> Self {
        Self { line, ..Self::default() }
    }
}

impl TableLayout {
    /// The furthest column that a cell can skip or span to.
    pub const MAX_COLUMNS: usize = MAX_COLUMNS;

    /// An empty table. For gravity or dividers, convert a [`LinearLayout`] that has them.
    pub fn new() -> Self {
        Self::default()
    }

    /// The linear layout that holds the table's gravity, dividers and other settings. The table
    /// stays vertical whatever they say.
    pub fn line_mut(&mut self) -> &mut LinearLayout {
        &mut self.line
    }

    /// Sets the columns that share any spare width.
    #[must_use]
    pub fn stretch_columns(self, columns: impl Into<Columns>) -> Self {
        Self { stretch: columns.into(), ..self }
    }

    /// Sets the columns that give up width when the table is too narrow.
    #[must_use]
    pub fn shrink_columns(self, columns: impl Into<Columns>) -> Self {
        Self { shrink: columns.into(), ..self }
    }

    /// Sets the columns whose cells the table makes gone.
    #[must_use]
    pub fn collapse_columns(self, columns: impl Into<Columns>) -> Self {
        Self { collapse: columns.into(), ..self }
    }

    /// Changes the columns that share any spare width.
    pub fn set_stretch_columns(&mut self, cx: &mut UpdateCx, columns: impl Into<Columns>) {
        self.stretch = columns.into();
        cx.request_layout();
    }

    /// Changes the columns that give up width when the table is too narrow.
    pub fn set_shrink_columns(&mut self, cx: &mut UpdateCx, columns: impl Into<Columns>) {
        self.shrink = columns.into();
        cx.request_layout();
    }

    /// Changes the columns whose cells are gone. Cells that were collapsed become visible.
    pub fn set_collapse_columns(&mut self, cx: &mut UpdateCx, columns: impl Into<Columns>) {
        let old = std::mem::replace(&mut self.collapse, columns.into());
        set_cell_visibility(cx, &old, Visibility::Visible);
        set_cell_visibility(cx, &self.collapse, Visibility::Gone);
    }

    fn column_widths(
        &self,
        cx: &mut MeasureCx,
        rows: &[ViewId],
        w: MeasureSpec,
        h: MeasureSpec,
    ) -> Rc<[i32]> {
        let mut widest = Vec::new();
        for &id in rows {
            row::widen_to_fit(cx, id, w, h, &mut widest);
        }
        let mut widths: Vec<_> = widest.into_iter().map(Option::unwrap_or_default).collect();
        let room = w.size() - cx.padding().horizontal();
        let extra = widths.iter().fold(room, |left, &width| left.saturating_sub(width));
        match extra {
            ..0 => self.shrink.share(extra, &mut widths),
            0 => {}
            1.. => self.stretch.share(extra, &mut widths),
        }
        widths.into()
    }
}

fn set_cell_visibility(cx: &mut UpdateCx, columns: &Columns, visibility: Visibility) {
    for row in cx.children() {
        if cx.ui().downcast::<TableRow>(row).is_none() {
            continue;
        }
        for (cell, mut spanned) in row::columns_of(cx.child(row), |id| cx.child(id)) {
            if spanned.any(|column| columns.contains(column)) {
                cx.ui().edit(cell).set_visibility(visibility);
            }
        }
    }
}

/// For each child, whether it is a row.
struct RowFlags(Vec<bool>);

impl Cells for RowFlags {
    fn asked_size(&self, index: usize, child: &ViewState, axis: Axis) -> ChildSize {
        match axis {
            Axis::Horizontal => ChildSize::MatchParent,
            Axis::Vertical if self.0.get(index) == Some(&true) => ChildSize::WrapContent,
            Axis::Vertical => child.asked_size(axis),
        }
    }
}

impl View for TableLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        if self.collapse != Columns::default() {
            cx.edit_children(|cx| set_cell_visibility(cx, &self.collapse, Visibility::Gone));
        }
        let is_row = |id| cx.child_as::<TableRow>(id).is_some();
        let mut row_flags = RowFlags(cx.children().into_iter().map(is_row).collect());
        let is_shown_row = |&id: &ViewId| is_row(id) && !cx.child(id).is_gone();
        let rows: Vec<_> = cx.children().into_iter().filter(is_shown_row).collect();

        let widths = self.column_widths(cx, &rows, w, h);
        // Every row drops its cached measurements, since its cells were just measured with other specs.
        cx.edit_children(|cx| {
            for id in rows {
                if let Some(row) = cx.ui().downcast::<TableRow>(id) {
                    cx.ui().update(row, |row, cx| row.set_widths(cx, widths.clone()));
                }
            }
        });
        self.line.force_orientation(Axis::Vertical);
        self.line.measure_cells(cx, w, h, &mut row_flags)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.line.on_layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.line.on_draw(cx, canvas);
    }
}
