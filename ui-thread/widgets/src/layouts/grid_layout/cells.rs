//! Decides which rows and columns each child of a grid takes.

use std::ops::Range;

use viewroot_display_list::Axis;

/// The greatest count, index or span that has an effect.
pub(super) const MAX_INDEX: usize = 1024;
/// However many children span however far, a grid has about this many rows or columns at most.
const MAX_LINES: usize = 1 << 18;

/// The tracks and the weight that a child asks for along one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct AxisSpec {
    first: Option<usize>,
    span: usize,
    pub(super) weight: f32,
}

/// Where a child of a [`GridLayout`](super::GridLayout) goes. Give it to
/// [`Build::layout_extra`](viewroot_core::Build::layout_extra). By default it takes the next free cell.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct GridCell {
    column: AxisSpec,
    row: AxisSpec,
}

impl GridCell {
    /// A place in the next free cell.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the child's first column, counted from 0.
    pub fn column(self, column: usize) -> Self {
        Self { column: AxisSpec { first: Some(column), ..self.column }, ..self }
    }

    /// Sets the child's first row, counted from 0.
    pub fn row(self, row: usize) -> Self {
        Self { row: AxisSpec { first: Some(row), ..self.row }, ..self }
    }

    /// Sets how many columns and rows the child takes.
    pub fn span(self, columns: usize, rows: usize) -> Self {
        Self {
            column: AxisSpec { span: columns, ..self.column },
            row: AxisSpec { span: rows, ..self.row },
        }
    }

    /// Sets the child's share of the spare width or height. Unless it has a gravity, it then fills
    /// its cell.
    pub fn weight(mut self, axis: Axis, weight: f32) -> Self {
        let weight = if weight.is_finite() { weight.max(0.0) } else { 0.0 };
        axis.pick(&mut self.column, &mut self.row).weight = weight;
        self
    }

    pub(super) fn along(&self, axis: Axis) -> AxisSpec {
        let spec = axis.pick(self.column, self.row);
        let first = spec.first.map(|first| first.min(MAX_INDEX));
        AxisSpec { first, span: spec.span.clamp(1, MAX_INDEX), ..spec }
    }
}

/// Fills a grid as text fills a page: along a line, and then on to the next.
pub(super) struct Cursor {
    flow: Axis,
    place: usize,
    line: usize,
    /// For each place in a line, the first line on which it is free. Empty if lines never end.
    free_from: Vec<usize>,
}

impl Cursor {
    pub(super) fn new(flow: Axis, places: Option<usize>) -> Self {
        let places = places.unwrap_or(0).min(MAX_INDEX);
        Self { flow, place: 0, line: 0, free_from: vec![0; places] }
    }

    /// The columns and the rows of the next child.
    pub(super) fn take(&mut self, cell: &GridCell) -> (Range<usize>, Range<usize>) {
        let along = cell.along(self.flow);
        let across = cell.along(self.flow.cross());
        self.place = along.first.unwrap_or(self.place).min(MAX_LINES);
        self.line = across.first.unwrap_or(self.line).min(MAX_LINES);
        let mut span = along.span;
        if let Some(last) = self.free_from.len().checked_sub(1) {
            let mut longest = last + 1;
            if along.first.is_some() {
                self.place = self.place.min(last);
                longest -= self.place;
            }
            span = span.min(longest);
            match (along.first, across.first) {
                (Some(_), Some(_)) => {}
                (Some(_), None) => {
                    self.line = self.line.max(self.first_free_line(self.place, span))
                }
                (None, _) => self.find_room(span),
            }
            self.free_from[self.place..][..span].fill(self.line + across.span);
        }
        let places = self.place..self.place + span;
        self.place = places.end;
        self.flow.pack(places, self.line..self.line + across.span)
    }

    fn find_room(&mut self, span: usize) {
        let starts = 0..=self.free_from.len() - span;
        let earliest = |place: usize| {
            let line = self.line + usize::from(place < self.place);
            (line.max(self.first_free_line(place, span)), place)
        };
        (self.line, self.place) = starts.map(earliest).min().unwrap_or_default();
    }

    fn first_free_line(&self, place: usize, span: usize) -> usize {
        self.free_from[place..][..span].iter().copied().max().unwrap_or(0)
    }
}
