//! A line of a section, in its place among all the block's lines.

use super::{
    LineAlign, TextBlock,
    lines::{Line, nearest_row},
    paragraph::Paragraph,
    pieces::{self, Pieces},
    section::Section,
};

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub section: &'a Section,
    pub paragraph: &'a Paragraph,
    pub line: &'a Line,
    /// Where its section starts in the text that is shown.
    section_start: usize,
    pub top: i32,
    pub baseline: i32,
    pub bottom: i32,
}

impl<'a> Row<'a> {
    /// Where one of its paragraph's clusters starts in the text that the block shows.
    pub(super) fn byte_at(&self, cluster: usize) -> usize {
        self.section_start + self.paragraph.byte_at(cluster)
    }

    #[inline]
    pub(super) fn pieces(&self) -> Pieces<'a> {
        pieces::of_line(self.line, self.paragraph, &self.section.lines)
    }
}

impl TextBlock {
    #[inline]
    pub(super) fn row(&self, index: usize) -> Option<Row<'_>> {
        if index >= self.line_count() {
            return None;
        }
        let (at, before) = self.sections.find(|totals| totals.lines > index);
        let section = &self.sections.as_slice()[at];
        let line = &section.lines.lines[index - before.lines];
        let top = before.height + line.top;
        let is_last = index + 1 == self.line_count();
        let bottom = top + f64::from(line.height);
        Some(Row {
            section,
            paragraph: &section.paragraphs[line.paragraph],
            line,
            section_start: before.bytes,
            top: nearest_row(top),
            baseline: nearest_row(top + f64::from(line.ascent)),
            bottom: if is_last { self.height() } else { nearest_row(bottom) },
        })
    }

    /// The index of the first line that reaches below `y`, or else of the last.
    pub(super) fn row_at(&self, y: i32) -> usize {
        if self.line_count() <= 1 {
            return 0;
        }
        let (at, before) = self.sections.find(|totals| nearest_row(totals.height) > y);
        let lines = &self.sections.as_slice()[at].lines.lines;
        let bottom_of = |line: &Line| before.height + line.top + f64::from(line.height);
        let above = lines.partition_point(|line| nearest_row(bottom_of(line)) <= y);
        (before.lines + above).min(self.line_count() - 1)
    }

    /// Where a line's left edge is in the block.
    #[inline]
    pub(super) fn left_of(&self, row: &Row, align: LineAlign) -> f32 {
        pieces::line_left(row.line, row.paragraph, align, self.width)
    }
}
