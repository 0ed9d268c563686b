//! Stacks items in lines: one to a line in a list, and as many as fit in a grid.
//!
//! Where a grid's line starts depends on the span of every item before it, back to one that takes
//! all the lanes. So that the cost is bounded, no more than two [`BLOCK`]s of items are asked.

use std::ops::Range;

use smallvec::SmallVec;

use super::{
    filler::Filler,
    rows::Rows,
    run::{Run, Slot},
};

const BLOCK: usize = 5000;

type Line = SmallVec<[Slot; 8]>;

/// Finds where lines start.
pub(super) struct LineBreaks {
    lanes: usize,
    /// The rows whose slots still say which lane they are in.
    known: Range<usize>,
    /// The starts of neighbouring lines, and the position up to which they are complete.
    scanned: Vec<usize>,
    scanned_end: usize,
}

impl LineBreaks {
    pub(super) fn new(lanes: usize, known: Range<usize>) -> Self {
        Self { lanes, known, scanned: Vec::new(), scanned_end: 0 }
    }

    /// The first item of the line that holds an item.
    pub(super) fn line_start(&mut self, rows: &Rows, position: usize) -> usize {
        if self.lanes == 1 || position >= rows.count() {
            return position;
        }
        if let Some(start) = self.known_line_start(rows, position) {
            return start;
        }
        let is_scanned = self.scanned.first().is_some_and(|&first| first <= position);
        if !is_scanned || position >= self.scanned_end {
            self.scan_through(rows, position);
        }
        self.scanned[self.scanned.partition_point(|&start| start <= position) - 1]
    }

    fn known_line_start(&self, rows: &Rows, mut position: usize) -> Option<usize> {
        while self.known.contains(&position) {
            if rows.slot(position)?.lane == 0 {
                return Some(position);
            }
            position = position.checked_sub(1)?;
        }
        None
    }

    fn scan_through(&mut self, rows: &Rows, last: usize) {
        // A multiple of the lanes, so that the guess is right for items of one lane each.
        let block = BLOCK - BLOCK % self.lanes;
        let earliest = (last / block).saturating_sub(1) * block;
        let takes_all = |&position: &usize| rows.span(position, self.lanes) == self.lanes;
        let first = (earliest..=last).rev().find(takes_all).unwrap_or(earliest);

        self.scanned.clear();
        self.scanned_end = last + 1;
        let mut used = self.lanes;
        for position in first..=last {
            let span = rows.span(position, self.lanes);
            if used + span > self.lanes {
                self.scanned.push(position);
                used = 0;
            }
            used += span;
        }
    }
}

/// Adds lines at both ends of the run until it covers `wanted`.
pub(super) fn grow(
    run: &mut Run,
    breaks: &mut LineBreaks,
    filler: &mut Filler,
    wanted: Range<i32>,
) {
    let gap = filler.specs.gap;
    while !run.has_last() && (run.span.end < wanted.end || run.positions.is_empty()) {
        let line = measure_line(filler, run.positions.end..run.count);
        place_line(filler, run.positions.end, &line, run.span.end);
        run.positions.end += line.len();
        run.span.end = run.span.end.saturating_add(length_of(&line)).saturating_add(gap);
    }
    while !run.has_first() && (run.span.start > wanted.start || run.positions.is_empty()) {
        let first = breaks.line_start(filler.rows, run.positions.start - 1);
        let mut positions = first..run.positions.start;
        let mut line = measure_line(filler, positions.clone());
        while line.len() < positions.len() {
            // Spans have changed, and the list was not told.
            positions.start += line.len();
            line = measure_line(filler, positions.clone());
        }
        run.positions.start = positions.start;
        run.span.start = run.span.start.saturating_sub(length_of(&line)).saturating_sub(gap);
        place_line(filler, positions.start, &line, run.span.start);
    }
    run.extent = run.span.clone();
}

/// Measures as many of `positions` as fit side by side.
fn measure_line(filler: &mut Filler, positions: Range<usize>) -> Line {
    let lanes = filler.specs.lanes.count;
    let mut line = Line::new();
    let mut lane = 0;
    for position in positions {
        let span = filler.span(position);
        if lane + span > lanes {
            break;
        }
        let length = filler.measure(position, lane..lane + span);
        line.push(Slot { start: 0, length, lane, span });
        lane += span;
    }
    line
}

fn length_of(line: &Line) -> i32 {
    line.iter().map(|slot| slot.length).max().unwrap_or(1)
}

fn place_line(filler: &mut Filler, first: usize, line: &Line, start: i32) {
    let length = length_of(line);
    for (index, measured) in line.iter().enumerate() {
        let slot = Slot { start, length, ..*measured };
        if measured.length < length {
            filler.stretch(first + index, slot);
        }
        filler.place(first + index, slot);
    }
}
