//! The coverage of a small shape, as one mask.
//!
//! An icon or a glyph is nearly all edge, so sorting its edge into strips costs more than it saves.
//! Instead each line adds the area below it to a grid, with the sign of its direction. Only the change
//! from one row to the next is kept, so a line touches just the rows that it crosses. Summing down the
//! columns then gives each pixel's winding number, with fractions at the edge. Every step works on a run
//! of columns at once.

use fearless_simd::{Simd, f32x8, prelude::*, u32x8};
use viewroot_display_list::{
    FillRule, Point, Size,
    kurbo::{self, PathEl},
};

/// How many columns are worked on at once. A mask's width is a multiple of this.
pub(super) const STEP: usize = 8;

/// How much each pixel's winding number differs from that of the one above. It is all zero between uses.
#[derive(Default)]
pub(super) struct Windings {
    cells: Vec<[f32; STEP]>,
    /// How many steps a row has, and how many rows there are.
    steps: usize,
    rows: usize,
}

impl Windings {
    /// Fills `mask`, which has `size`, with the coverage of `lines`, which lie within that.
    #[inline(always)]
    pub(super) fn fill<S: Simd>(
        &mut self,
        simd: S,
        lines: &[PathEl],
        rule: FillRule,
        size: Size,
        mask: &mut [u8],
    ) {
        self.steps = size.width as usize / STEP;
        self.rows = size.height as usize;
        // A spare row takes what lines add below the last.
        let count = self.steps * (self.rows + 1);
        if self.cells.len() < count {
            self.cells.resize(count, [0.0; STEP]);
        }
        let narrow = |point: kurbo::Point| Point::new(point.x as f32, point.y as f32);
        let mut start = Point::zero();
        let mut last = Point::zero();
        // One more move closes the last contour, as each closes the one before.
        for element in lines.iter().chain(&[PathEl::MoveTo(kurbo::Point::ZERO)]) {
            let (from, to) = match *element {
                PathEl::LineTo(to) => {
                    let from = last;
                    last = narrow(to);
                    (from, last)
                }
                PathEl::MoveTo(to) => {
                    let closing = (last, start);
                    start = narrow(to);
                    last = start;
                    closing
                }
                _ => continue,
            };
            self.add_line(simd, from, to);
        }
        self.sum(simd, rule, mask);
    }

    #[inline(always)]
    fn add_line<S: Simd>(&mut self, simd: S, from: Point, to: Point) {
        let (left, right, sign) = if from.x < to.x { (from, to, 1.0) } else { (to, from, -1.0) };
        // An upright line has no area below it.
        if right.x - left.x < 1e-4 {
            return;
        }
        let slope = (right.y - left.y) / (right.x - left.x);
        let last_step = (right.x as usize / STEP).min(self.steps - 1);
        for step in left.x as usize / STEP..=last_step {
            // The part of the line that is in each column.
            let columns = f32x8::from_fn(simd, |lane| lane as f32) + (step * STEP) as f32;
            let enters = columns.max(left.x).min(right.x);
            let leaves = (columns + 1.0).max(left.x).min(right.x);
            let width = (leaves - enters) * sign;
            let first = (enters - left.x) * slope + left.y;
            let second = (leaves - left.x) * slope + left.y;
            let (top, bottom) = (first.min(second), first.max(second));
            let per_row = 1.0 / (bottom - top).max(1e-6);

            let ends = [first[0], second[STEP - 1]];
            let first_row = (ends[0].min(ends[1]) as usize).min(self.rows - 1);
            let last_row = (ends[0].max(ends[1]) as usize).min(self.rows - 1);
            let mut passed = f32x8::splat(simd, 0.0);
            let mut area_so_far = f32x8::splat(simd, 0.0);
            let mut index = first_row * self.steps + step;
            for row in first_row..=last_row {
                // The share of each part that is above this row covers all of the pixel, and the share
                // that is in the row covers what is below its middle.
                let y = row as f32;
                let reached = fraction((y + 1.0 - top) * per_row);
                let middle = (fraction(top - y) + fraction(bottom - y)) * 0.5;
                let area = width * (reached - (reached - passed) * middle);
                self.add(simd, index, area - area_so_far);
                passed = reached;
                area_so_far = area;
                index += self.steps;
            }
            self.add(simd, index, width - area_so_far);
        }
    }

    #[inline(always)]
    fn add<S: Simd>(&mut self, simd: S, index: usize, change: f32x8<S>) {
        let cell = &mut self.cells[index];
        (f32x8::load_array_ref(simd, cell) + change).store_array(cell);
    }

    #[inline(always)]
    fn sum<S: Simd>(&mut self, simd: S, rule: FillRule, mask: &mut [u8]) {
        let (mask, _) = mask.as_chunks_mut::<STEP>();
        for step in 0..self.steps {
            let mut winding = f32x8::splat(simd, 0.0);
            for row in 0..self.rows {
                let index = row * self.steps + step;
                winding += f32x8::load_array(simd, std::mem::take(&mut self.cells[index]));
                let cover = match rule {
                    FillRule::NonZero => winding.abs().min(1.0),
                    FillRule::EvenOdd => (winding - (winding * 0.5 + 0.5).floor() * 2.0).abs(),
                };
                let levels = (cover * 255.0 + 0.5).to_int::<u32x8<S>>().to_array();
                for (byte, level) in mask[index].iter_mut().zip(levels) {
                    *byte = level as u8;
                }
            }
            self.cells[self.rows * self.steps + step] = [0.0; STEP];
        }
    }
}

#[inline(always)]
fn fraction<S: Simd>(value: f32x8<S>) -> f32x8<S> {
    value.max(0.0).min(1.0)
}
