//! One row of a table.

use std::{ops::Range, rc::Rc};

use viewroot_core::{
    ChildSize, DrawCx, LayoutCx, MeasureCx, MeasureMode, MeasureSpec, Measured, UpdateCx, View,
    ViewId, ViewState,
};
use viewroot_display_list::{Axis, Canvas};
use viewroot_style::Align;

use super::MAX_COLUMNS;
use crate::layouts::{
    LinearLayout,
    linear_layout::{Cell, Cells},
};

/// The columns that a child of a [`TableRow`] takes. Give it to
/// [`Build::layout_extra`](viewroot_core::Build::layout_extra).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct TableCell {
    column: usize,
    span: usize,
}

impl TableCell {
    /// A cell in the next free column.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts the cell in a later column, counted from 0. A row cannot go back.
    pub fn column(self, column: usize) -> Self {
        Self { column, ..self }
    }

    /// Makes the cell take several columns. It then has no say in their widths.
    pub fn span(self, span: usize) -> Self {
        Self { span, ..self }
    }
}

/// A row of cells in a [`TableLayout`](super::TableLayout). Anywhere else it is a plain row.
#[derive(Clone, Debug, Default)]
pub struct TableRow {
    line: LinearLayout,
    columns: RowColumns,
}

#[derive(Clone, Debug, Default)]
struct RowColumns {
    /// As the table decided them.
    widths: Option<Rc<[i32]>>,
    /// For each child.
    cells: Vec<RowCell>,
}

#[derive(Clone, Debug)]
struct RowCell {
    columns: Range<usize>,
    room: Cell,
}

impl TableRow {
    /// An empty row.
    pub fn new() -> Self {
        Self::default()
    }

    /// The linear layout that holds the row's gravity, dividers and other settings. The row stays
    /// horizontal whatever they say.
    pub fn line_mut(&mut self) -> &mut LinearLayout {
        &mut self.line
    }

    pub(super) fn set_widths(&mut self, cx: &mut UpdateCx, widths: Rc<[i32]>) {
        self.columns.widths = Some(widths);
        cx.request_layout();
    }
}

impl From<LinearLayout> for TableRow {
    fn from(line: LinearLayout) -> Self {
        Self { line, columns: RowColumns::default() }
    }
}

/// Each child of a row, and its columns.
pub(super) fn columns_of<'a>(
    row: &ViewState,
    state: impl Fn(ViewId) -> &'a ViewState,
) -> Vec<(ViewId, Range<usize>)> {
    let mut next = 0;
    let mut cells = Vec::new();
    for id in row.children() {
        let cell = state(id).layout_params().extra::<TableCell>().copied().unwrap_or_default();
        let first = next.max(cell.column.min(MAX_COLUMNS));
        let max_span = MAX_COLUMNS.saturating_sub(first).max(1);
        next = first + cell.span.clamp(1, max_span);
        cells.push((id, first..next));
    }
    cells
}

/// Widens `widths` to hold the cells of `row`, in a table that has these specs.
pub(super) fn widen_to_fit(
    cx: &mut MeasureCx,
    row: ViewId,
    width: MeasureSpec,
    height: MeasureSpec,
    widths: &mut Vec<Option<i32>>,
) {
    let mut next = 0;
    for (id, columns) in columns_of(cx.child(row), |id| cx.child(id)) {
        let cell = cx.child(id);
        let mut wanted = 0;
        if columns.len() == 1 && !cell.is_gone() {
            // Android uses this one spec for the cell's height too.
            let spec = match cell.asked_size(Axis::Horizontal) {
                ChildSize::MatchParent => MeasureSpec::new(MeasureMode::Unspecified, height.size()),
                asked => width.for_child(0, asked),
            };
            wanted = cell.margins().horizontal() + cx.measure_child(id, spec, spec).size.width;
        }
        widths.resize(widths.len().max(columns.end), None);
        for (column, width) in widths.iter_mut().enumerate().take(columns.end).skip(next) {
            let needed = if column == columns.start { wanted } else { 0 };
            *width = (*width).max(Some(needed));
        }
        next = columns.end;
    }
}

impl RowColumns {
    fn width(&self, columns: Range<usize>) -> i32 {
        let widths = self.widths.as_deref().and_then(|widths| widths.get(columns));
        widths.unwrap_or_default().iter().fold(0, |sum, &width| sum.saturating_add(width))
    }
}

impl Cells for RowColumns {
    /// A cell fills its columns, unless it has a horizontal gravity to place it in them.
    fn measure(
        &mut self,
        cx: &mut MeasureCx,
        index: usize,
        id: ViewId,
        natural_width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        if self.widths.is_none() {
            return cx.measure_child(id, natural_width, height);
        }
        let child = cx.child(id);
        let columns_width = self.width(self.cells[index].columns.clone());
        let gravity = child.layout_params().gravity.unwrap_or_default();
        let room = columns_width.saturating_sub(child.margins().horizontal()).max(0);
        let Some(align) = gravity.along(Axis::Horizontal, cx.layout_direction()) else {
            return cx.measure_child(id, MeasureSpec::exactly(room), height);
        };
        let measured = cx.measure_child(id, MeasureSpec::at_most(room), height);
        let cell = &mut self.cells[index].room;
        cell.slack = columns_width.saturating_sub(measured.size.width);
        cell.offset = match align {
            Align::Near | Align::Fill => 0,
            Align::Center => cell.slack / 2,
            Align::Far => cell.slack,
        };
        measured
    }

    fn cell(&self, index: usize) -> Cell {
        self.cells.get(index).map(|cell| cell.room).unwrap_or_default()
    }
}

impl View for TableRow {
    fn on_detached(&mut self, cx: &mut UpdateCx) {
        if self.columns.widths.take().is_some() {
            cx.request_layout();
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.columns.cells.clear();
        let mut next = 0;
        for (_, columns) in columns_of(cx, |id| cx.child(id)) {
            let skipped = self.columns.width(next..columns.start);
            next = columns.end;
            let room = Cell { skipped, ..Cell::default() };
            self.columns.cells.push(RowCell { columns, room });
        }
        self.line.force_orientation(Axis::Horizontal);
        self.line.measure_cells(cx, w, h, &mut self.columns)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.line.place_cells(cx, &self.columns);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.line.on_draw(cx, canvas);
    }
}
