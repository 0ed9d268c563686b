//! Between places in the text and places on the screen, for an editor.
//!
//! Everything here works on the cells of one line, in screen order. That is what makes it right for
//! text of mixed direction, where neighbours in memory need not be neighbours on the screen.

use std::ops::Range;

use viewroot_display_list::{Point, Rect, rect};

use super::{LineAlign, TextBlock, row::Row};

/// Which of its two neighbours a [`Caret`] is drawn beside. They are apart where a line wraps, and
/// where the direction changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Affinity {
    /// The character before the caret.
    Before,
    /// The character after the caret.
    #[default]
    After,
}

/// A place between two graphemes of the text that a [`TextBlock`] shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Caret {
    /// The caret's place in the text, in bytes.
    pub offset: usize,
    /// Which neighbour the caret is drawn beside.
    pub affinity: Affinity,
}

impl Caret {
    /// A caret at `offset`, beside the character that starts there.
    pub fn leading(offset: usize) -> Self {
        Self { offset, affinity: Affinity::After }
    }

    /// A caret at `offset`, beside the character that ends there.
    pub fn trailing(offset: usize) -> Self {
        Self { offset, affinity: Affinity::Before }
    }
}

/// The room that one grapheme takes on its line.
struct Cell {
    left: f32,
    right: f32,
    bytes: Range<usize>,
    is_rtl: bool,
}

impl Cell {
    /// The caret at its right edge, or else its left.
    fn caret(&self, on_right: bool) -> Caret {
        let [(_, left), (_, right)] = self.edges();
        if on_right { right } else { left }
    }

    /// The carets at its two edges, the left first, each with its x.
    fn edges(&self) -> [(f32, Caret); 2] {
        let (start, end) = (Caret::leading(self.bytes.start), Caret::trailing(self.bytes.end));
        let (left, right) = if self.is_rtl { (end, start) } else { (start, end) };
        [(self.left, left), (self.right, right)]
    }
}

impl TextBlock {
    /// Where `caret` is drawn: a rectangle of no width, as high as its line.
    pub fn caret_bounds(&self, caret: Caret, align: LineAlign) -> Rect {
        let Some(row) = self.row(self.line_of(caret)) else { return Rect::zero() };
        let x = self.left_of(&row, align) + x_of(&row.cells(), caret);
        rect(x, row.top as f32, x, row.bottom as f32)
    }

    /// The caret nearest to `point`, which is measured from the block's top left corner.
    pub fn caret_at(&self, point: Point, align: LineAlign) -> Caret {
        let Some(row) = self.row(self.row_at(point.y.floor() as i32)) else {
            return Caret::default();
        };
        let x = point.x - self.left_of(&row, align);
        let cells = row.cells();
        let Some(cell) = cells.iter().find(|cell| x < cell.right).or(cells.last()) else {
            return row.ends().0;
        };
        cell.caret(x > cell.left.midpoint(cell.right))
    }

    /// The start and the end, in reading order, of the line that `caret` is on.
    pub fn line_ends(&self, caret: Caret) -> (Caret, Caret) {
        self.row(self.line_of(caret)).map_or((caret, caret), |row| row.ends())
    }

    /// Whether the paragraph that `caret` is in reads from right to left.
    pub fn is_rtl_at(&self, caret: Caret) -> bool {
        self.row(self.line_of(caret)).is_some_and(|row| row.paragraph.is_rtl)
    }

    /// The caret one grapheme to the left on the screen, or on the next line that way.
    pub fn caret_left_of(&self, caret: Caret) -> Caret {
        self.step(caret, false)
    }

    /// The caret one grapheme to the right on the screen, or on the next line that way.
    pub fn caret_right_of(&self, caret: Caret) -> Caret {
        self.step(caret, true)
    }

    /// The rectangles that cover the text in `bytes`, on the lines that touch `rows`.
    pub fn range_bounds(
        &self,
        bytes: Range<usize>,
        align: LineAlign,
        rows: Range<i32>,
    ) -> Vec<Rect> {
        let first = self.line_of(Caret::leading(bytes.start)).max(self.row_at(rows.start));
        let last = self.line_of(Caret::trailing(bytes.end)).min(self.row_at(rows.end));
        let mut bounds = Vec::new();
        for row in self.rows(first..last + 1) {
            if row.bottom <= rows.start || row.top >= rows.end {
                continue;
            }
            let left = self.left_of(&row, align);
            let cells = row.cells();
            for group in cells.split(|cell| !bytes.contains(&cell.bytes.start)) {
                if let (Some(first), Some(last)) = (group.first(), group.last()) {
                    bounds.push(rect(
                        left + first.left,
                        row.top as f32,
                        left + last.right,
                        row.bottom as f32,
                    ));
                }
            }
        }
        bounds
    }

    /// Visits every grapheme and line break in reading order, with its line, its first byte, its
    /// bounds and whether it reads from right to left. An empty last line is visited too.
    #[doc(hidden)]
    pub fn visit_graphemes(
        &self,
        align: LineAlign,
        mut visit: impl FnMut(usize, usize, Rect, bool),
    ) {
        for (index, row) in self.rows(0..self.line_count()).enumerate() {
            let origin = self.left_of(&row, align);
            let bounds = |left: f32, right: f32| {
                rect(origin + left, row.top as f32, origin + right, row.bottom as f32)
            };
            let mut cells = row.cells();
            cells.sort_by_key(|cell| cell.bytes.start);
            for cell in &cells {
                visit(index, cell.bytes.start, bounds(cell.left, cell.right), cell.is_rtl);
            }

            let ends_paragraph = row.line.clusters.end == row.paragraph.len();
            let ends_with_break = ends_paragraph && index + 1 < self.line_count();
            if ends_with_break || cells.is_empty() {
                let end = row.ends().1;
                let x = x_of(&cells, end);
                let is_rtl = cells.last().is_some_and(|cell| cell.is_rtl);
                visit(index, end.offset, bounds(x, x), is_rtl);
            }
        }
    }

    fn step(&self, caret: Caret, rightwards: bool) -> Caret {
        let index = self.line_of(caret);
        let Some(row) = self.row(index) else { return caret };
        let cells = row.cells();
        let x = x_of(&cells, caret);
        let mut wide = cells.iter().filter(|cell| cell.right > cell.left);
        let middle = |cell: &Cell| cell.left.midpoint(cell.right);
        let crossed = if rightwards {
            wide.find(|cell| middle(cell) > x)
        } else {
            wide.rfind(|cell| middle(cell) < x)
        };
        if let Some(cell) = crossed {
            return cell.caret(rightwards);
        }

        let forwards = rightwards != row.paragraph.is_rtl;
        let next = if forwards { Some(index + 1) } else { index.checked_sub(1) };
        let Some(next) = next.and_then(|next| self.row(next)) else { return caret };
        // Enter the line at the edge where it starts or ends on the screen.
        let on_right = forwards == next.paragraph.is_rtl;
        let cells = next.cells();
        let cell = if on_right { cells.last() } else { cells.first() };
        cell.map_or(next.ends().0, |cell| cell.caret(on_right))
    }

    fn line_of(&self, caret: Caret) -> usize {
        if self.line_count() == 0 {
            return 0;
        }
        let (at, before) = self.sections.at_byte(caret.offset);
        let section = &self.sections.as_slice()[at];
        let offset = caret.offset - before.bytes;
        let begun = section.lines.lines.partition_point(|line| {
            let start = section.paragraphs[line.paragraph].byte_at(line.clusters.start);
            let follows_wrap = line.clusters.start > 0;
            start < offset
                || start == offset && !(follows_wrap && caret.affinity == Affinity::Before)
        });
        before.lines + begun.saturating_sub(1)
    }
}

impl Row<'_> {
    fn ends(&self) -> (Caret, Caret) {
        let Range { start, end } = self.line.clusters;
        (Caret::leading(self.byte_at(start)), Caret::trailing(self.byte_at(end)))
    }

    /// From left to right, measured from the line's left edge.
    fn cells(&self) -> Vec<Cell> {
        let Self { paragraph, line, .. } = *self;
        let mut cells = Vec::with_capacity(line.clusters.len());
        let mut add = |clusters: Range<usize>, left: f32, is_rtl: bool| {
            let first = cells.len();
            let whole = paragraph.width_of(&clusters);
            for at in clusters.clone() {
                let [from, to] =
                    [at, at + 1].map(|edge| paragraph.width_of(&(clusters.start..edge)));
                let (from, to) = if is_rtl { (whole - to, whole - from) } else { (from, to) };
                let bytes = self.byte_at(at)..self.byte_at(at + 1);
                cells.push(Cell { left: left + from, right: left + to, bytes, is_rtl });
            }
            if is_rtl {
                cells[first..].reverse();
            }
        };
        let hanging = line.visible_end..line.clusters.end;
        if paragraph.is_rtl {
            add(hanging.clone(), -paragraph.width_of(&hanging), true);
        }
        for piece in self.pieces().iter().filter(|piece| std::ptr::eq(piece.paragraph, paragraph)) {
            add(piece.clusters.clone(), piece.left, piece.run.is_rtl());
        }
        if !paragraph.is_rtl {
            add(hanging, line.width, false);
        }
        cells
    }
}

/// The edge that is `caret`, or failing that the one nearest to it in the text.
fn x_of(cells: &[Cell], caret: Caret) -> f32 {
    let distance = |(_, edge): &(f32, Caret)| {
        (edge.offset.abs_diff(caret.offset), edge.affinity != caret.affinity)
    };
    cells.iter().flat_map(Cell::edges).min_by_key(distance).map_or(0.0, |(x, _)| x)
}
