//! Between places in the text and places on the screen, for an editor.
//!
//! Everything here works on the cells of one line, in screen order. That is what makes it right for
//! text of mixed direction, where neighbours in memory need not be neighbours on the screen.

use std::ops::Range;

use viewroot_display_list::{Point, Rect, rect};

use super::{LineAlign, TextBlock, lines::Line};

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
        let Some(line) = self.lines.lines.get(self.line_of(caret)) else { return Rect::zero() };
        let x = self.left_of(line, align) + x_of(&self.cells(line), caret);
        rect(x, line.top as f32, x, line.bottom as f32)
    }

    /// The caret nearest to `point`, which is measured from the block's top left corner.
    pub fn caret_at(&self, point: Point, align: LineAlign) -> Caret {
        let lines = &self.lines.lines;
        let index = lines.partition_point(|line| line.bottom as f32 <= point.y);
        let Some(line) = lines.get(index).or(lines.last()) else { return Caret::default() };
        let x = point.x - self.left_of(line, align);
        let cells = self.cells(line);
        let Some(cell) = cells.iter().find(|cell| x < cell.right).or(cells.last()) else {
            return self.ends_of(line).0;
        };
        cell.caret(x > cell.left.midpoint(cell.right))
    }

    /// The start and the end, in reading order, of the line that `caret` is on.
    pub fn line_ends(&self, caret: Caret) -> (Caret, Caret) {
        self.lines.lines.get(self.line_of(caret)).map_or((caret, caret), |line| self.ends_of(line))
    }

    /// Whether the paragraph that `caret` is in reads from right to left.
    pub fn is_rtl_at(&self, caret: Caret) -> bool {
        let line = self.lines.lines.get(self.line_of(caret));
        line.is_some_and(|line| self.paragraphs[line.paragraph].is_rtl)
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
        let lines = self.lines.lines.iter().take(self.line_of(Caret::trailing(bytes.end)) + 1);
        let lines = lines.skip(self.line_of(Caret::leading(bytes.start)));
        let mut bounds = Vec::new();
        for line in lines.filter(|line| line.bottom > rows.start && line.top < rows.end) {
            let left = self.left_of(line, align);
            let cells = self.cells(line);
            for group in cells.split(|cell| !bytes.contains(&cell.bytes.start)) {
                if let (Some(first), Some(last)) = (group.first(), group.last()) {
                    bounds.push(rect(
                        left + first.left,
                        line.top as f32,
                        left + last.right,
                        line.bottom as f32,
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
        let lines = &self.lines.lines;
        for (index, line) in lines.iter().enumerate() {
            let origin = self.left_of(line, align);
            let bounds = |left: f32, right: f32| {
                rect(origin + left, line.top as f32, origin + right, line.bottom as f32)
            };
            let mut cells = self.cells(line);
            cells.sort_by_key(|cell| cell.bytes.start);
            for cell in &cells {
                visit(index, cell.bytes.start, bounds(cell.left, cell.right), cell.is_rtl);
            }

            let next = lines.get(index + 1);
            let ends_with_break = next.is_some_and(|next| next.paragraph != line.paragraph);
            if ends_with_break || cells.is_empty() {
                let end = self.ends_of(line).1;
                let x = x_of(&cells, end);
                let is_rtl = cells.last().is_some_and(|cell| cell.is_rtl);
                visit(index, end.offset, bounds(x, x), is_rtl);
            }
        }
    }

    fn step(&self, caret: Caret, rightwards: bool) -> Caret {
        let index = self.line_of(caret);
        let Some(line) = self.lines.lines.get(index) else { return caret };
        let cells = self.cells(line);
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

        let forwards = rightwards != self.paragraphs[line.paragraph].is_rtl;
        let next = if forwards { Some(index + 1) } else { index.checked_sub(1) };
        let Some(next) = next.and_then(|next| self.lines.lines.get(next)) else { return caret };
        // Enter the line at the edge where it starts or ends on the screen.
        let on_right = forwards == self.paragraphs[next.paragraph].is_rtl;
        let cells = self.cells(next);
        let cell = if on_right { cells.last() } else { cells.first() };
        cell.map_or(self.ends_of(next).0, |cell| cell.caret(on_right))
    }

    fn ends_of(&self, line: &Line) -> (Caret, Caret) {
        let paragraph = &self.paragraphs[line.paragraph];
        (
            Caret::leading(paragraph.byte_at(line.clusters.start)),
            Caret::trailing(paragraph.byte_at(line.clusters.end)),
        )
    }

    fn line_of(&self, caret: Caret) -> usize {
        let begun = self.lines.lines.partition_point(|line| {
            let start = self.ends_of(line).0.offset;
            let follows_wrap = line.clusters.start > 0;
            start < caret.offset
                || start == caret.offset && !(follows_wrap && caret.affinity == Affinity::Before)
        });
        begun.saturating_sub(1)
    }

    /// From left to right, measured from the line's left edge.
    fn cells(&self, line: &Line) -> Vec<Cell> {
        let paragraph = &self.paragraphs[line.paragraph];
        let mut cells = Vec::with_capacity(line.clusters.len());
        let mut add = |clusters: Range<usize>, left: f32, is_rtl: bool| {
            let first = cells.len();
            let whole = paragraph.width_of(&clusters);
            for at in clusters.clone() {
                let [from, to] =
                    [at, at + 1].map(|edge| paragraph.width_of(&(clusters.start..edge)));
                let (from, to) = if is_rtl { (whole - to, whole - from) } else { (from, to) };
                let bytes = paragraph.byte_at(at)..paragraph.byte_at(at + 1);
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
        for piece in
            self.pieces(line).iter().filter(|piece| std::ptr::eq(piece.paragraph, paragraph))
        {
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
