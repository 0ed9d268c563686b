//! Scrolls pixels without moving those that are blank both where they are and where they go.
//!
//! Moving a window's pixels is bound by memory, and most of a list or a page is its background. So
//! each row is cut into at most 64 chunks, and remembers which hold nothing but its background
//! colour: those are *blank*. That is found from the pixels themselves, once after they are
//! painted, and then moves with them.
//!
//! `tests/render/scrolling.rs` and `incremental.rs` hold the result against painting from scratch.

use std::ops::Range;

use viewroot_display_list::{IRect, Size};

use super::{buffer::PixelBuffer, pixel::Pixel};
use crate::rects::{Offset, RectExt};

/// Chunks are a whole number of cache lines wide.
const CACHE_LINE_PIXELS: u32 = 16;

/// A bit for each chunk of a row.
type Chunks = u64;

#[derive(Clone, Copy)]
struct Row {
    background: Pixel,
    /// Every chunk that is not blank, and perhaps some that are.
    non_blank: Chunks,
    /// Those of them that have not been scanned since they were painted.
    unscanned: Chunks,
}

const UNSCANNED: Row = Row { background: [0; 4], non_blank: Chunks::MAX, unscanned: Chunks::MAX };

/// What is known of a picture's blank parts: nothing, until it first scrolls.
#[derive(Default)]
pub(crate) struct Scroller {
    rows: Vec<Row>,
    size: Size,
}

impl Scroller {
    /// Must be told of every change to the pixels that [`shift`](Self::shift) does not make.
    pub(crate) fn painted(&mut self, area: IRect) {
        let area = area.intersect(IRect::from_size(self.size));
        let chunks = self.chunks_of(area.x_range());
        for row in &mut self.rows[area.to_usize().y_range()] {
            row.non_blank |= chunks;
            row.unscanned |= chunks;
        }
    }

    /// Does what [`PixelBuffer::shift`] does.
    pub(crate) fn shift(&mut self, pixels: &mut PixelBuffer, area: IRect, by: Offset) {
        if by.x != 0 {
            self.painted(area);
            return pixels.shift(area, by);
        }
        if self.size != pixels.size() {
            self.size = pixels.size();
            self.rows = vec![UNSCANNED; self.size.height as usize];
        }
        let target = area.intersect(area.moved(by));
        let wanted = self.chunks_of(area.x_range());
        let outside = self.chunks_of(0..area.min.x) | self.chunks_of(area.max.x..self.size.width);
        for y in area.y_range() {
            self.scan_row(pixels, y, wanted);
        }

        for step in 0..target.height() {
            let y = if by.y > 0 { target.max.y - 1 - step } else { target.min.y + step };
            let from = self.rows[(y - by.y) as usize];
            let to = self.rows[y as usize];
            // A chunk is copied unless it is blank, in the same colour, at both ends of the move.
            let old = if from.background == to.background { to.non_blank } else { Chunks::MAX };
            for run in runs((from.non_blank | old) & wanted) {
                let Range { start, end } = self.columns(run);
                pixels.copy_run(start.max(area.min.x)..end.min(area.max.x), y - by.y, y);
            }
            let non_blank = (from.non_blank & wanted) | (old & outside);
            self.rows[y as usize] =
                Row { background: from.background, non_blank, unscanned: non_blank & !wanted };
        }
    }

    /// Finds which of the unscanned chunks among `wanted` are blank.
    fn scan_row(&mut self, pixels: &PixelBuffer, y: i32, wanted: Chunks) {
        let mut row = self.rows[y as usize];
        for chunk in runs(row.unscanned & wanted).flatten() {
            let run = pixels.view().run(y, self.columns(chunk..chunk + 1));
            // With no early exit, the comparison runs a vector at a time.
            let is_flat = run.iter().fold(true, |flat, &pixel| flat & (pixel == run[0]));
            if !is_flat {
                continue;
            }
            // A row with no background in view can take another colour for it.
            if row.background != run[0] && row.non_blank & wanted == wanted {
                row = Row { background: run[0], ..UNSCANNED };
            }
            if row.background == run[0] {
                row.non_blank &= !(1 << chunk);
            }
        }
        self.rows[y as usize] = Row { unscanned: row.unscanned & !wanted, ..row };
    }

    fn chunk_width(&self) -> u32 {
        (self.size.width as u32).div_ceil(Chunks::BITS).next_multiple_of(CACHE_LINE_PIXELS)
    }

    fn columns(&self, chunks: Range<u32>) -> Range<i32> {
        let edge = |chunk: u32| self.size.width.min((chunk * self.chunk_width()) as i32);
        edge(chunks.start)..edge(chunks.end)
    }

    fn chunks_of(&self, columns: Range<i32>) -> Chunks {
        if columns.is_empty() {
            return 0;
        }
        let chunk = |x: i32| x as u32 / self.chunk_width();
        let from_first = Chunks::MAX << chunk(columns.start);
        let up_to_last = Chunks::MAX >> (Chunks::BITS - 1 - chunk(columns.end - 1));
        from_first & up_to_last
    }
}

/// The stretches of bits that are set.
fn runs(mut chunks: Chunks) -> impl Iterator<Item = Range<u32>> {
    std::iter::from_fn(move || {
        if chunks == 0 {
            return None;
        }
        let start = chunks.trailing_zeros();
        let end = start + (chunks >> start).trailing_ones();
        chunks &= Chunks::MAX.unbounded_shl(end);
        Some(start..end)
    })
}
