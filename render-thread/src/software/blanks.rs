//! Scrolls pixels without moving those that are blank both where they are and where they go.
//!
//! Moving a window's pixels is bound by memory, and most of a list or a page is its background. So
//! each row is cut into at most 64 chunks, and remembers which hold nothing but its *paper* colour.
//! That is found from the pixels themselves, once after they are painted, and then moves with them.
//!
//! `tests/render/scrolling.rs` and `incremental.rs` hold the result against painting from scratch.

use std::ops::Range;

use viewroot_display_list::{IRect, Size};

use super::pixels::{Pixel, PixelBuffer};
use crate::rects::{Offset, RectExt};

/// Chunks are a whole number of cache lines wide.
const LINE: u32 = 16;

/// A bit for each chunk of a row.
type Chunks = u64;

#[derive(Clone, Copy)]
struct Row {
    paper: Pixel,
    /// Every chunk that is not all paper, and perhaps some that are.
    inked: Chunks,
    /// Those of them that have not been looked at since they were painted.
    unseen: Chunks,
}

const UNSEEN: Row = Row { paper: [0; 4], inked: Chunks::MAX, unseen: Chunks::MAX };

/// What is known of a picture's blank parts: nothing, until it first scrolls.
#[derive(Default)]
pub(crate) struct Blanks {
    rows: Vec<Row>,
    size: Size,
}

impl Blanks {
    /// Must be told of every change to the pixels that [`shift`](Self::shift) does not make.
    pub(crate) fn painted(&mut self, area: IRect) {
        let area = area.intersect(IRect::from_size(self.size));
        let chunks = self.touching(area.x_range());
        for row in &mut self.rows[area.to_usize().y_range()] {
            (row.inked, row.unseen) = (row.inked | chunks, row.unseen | chunks);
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
            self.rows = vec![UNSEEN; self.size.height as usize];
        }
        let (target, wanted) = (area.intersect(area.moved(by)), self.touching(area.x_range()));
        let outside = self.touching(0..area.min.x) | self.touching(area.max.x..self.size.width);
        area.y_range().for_each(|y| self.look_at(pixels, y, wanted));

        for step in 0..target.height() {
            let y = if by.y > 0 { target.max.y - 1 - step } else { target.min.y + step };
            let (from, to) = (self.rows[(y - by.y) as usize], self.rows[y as usize]);
            let old = if from.paper == to.paper { to.inked } else { Chunks::MAX };
            for run in runs((from.inked | old) & wanted) {
                let Range { start, end } = self.columns(run);
                pixels.copy_run(start.max(area.min.x)..end.min(area.max.x), y - by.y, y);
            }
            let inked = (from.inked & wanted) | (old & outside);
            self.rows[y as usize] = Row { paper: from.paper, inked, unseen: inked & !wanted };
        }
    }

    /// Finds which of the unseen chunks among `wanted` are blank.
    fn look_at(&mut self, pixels: &PixelBuffer, y: i32, wanted: Chunks) {
        let mut row = self.rows[y as usize];
        for chunk in runs(row.unseen & wanted).flatten() {
            let run = pixels.rows().run(y, self.columns(chunk..chunk + 1));
            if !run.iter().fold(true, |flat, &pixel| flat & (pixel == run[0])) {
                continue;
            }
            // A row with no paper in view can take another colour for it.
            if row.paper != run[0] && row.inked & wanted == wanted {
                row = Row { paper: run[0], ..UNSEEN };
            }
            if row.paper == run[0] {
                row.inked &= !(1 << chunk);
            }
        }
        self.rows[y as usize] = Row { unseen: row.unseen & !wanted, ..row };
    }

    fn chunk_width(&self) -> u32 {
        (self.size.width as u32).div_ceil(Chunks::BITS).next_multiple_of(LINE)
    }

    fn columns(&self, chunks: Range<u32>) -> Range<i32> {
        let edge = |chunk: u32| self.size.width.min((chunk * self.chunk_width()) as i32);
        edge(chunks.start)..edge(chunks.end)
    }

    fn touching(&self, columns: Range<i32>) -> Chunks {
        if columns.is_empty() {
            return 0;
        }
        let chunk = |x: i32| x as u32 / self.chunk_width();
        (Chunks::MAX << chunk(columns.start)) & !(!1 << chunk(columns.end - 1))
    }
}

/// The stretches of bits that are set.
fn runs(mut chunks: Chunks) -> impl Iterator<Item = Range<u32>> {
    std::iter::from_fn(move || {
        let start = (chunks != 0).then(|| chunks.trailing_zeros())?;
        let end = start + (chunks >> start).trailing_ones();
        chunks &= Chunks::MAX.unbounded_shl(end);
        Some(start..end)
    })
}
