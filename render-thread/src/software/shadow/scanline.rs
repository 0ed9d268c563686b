//! Where a row of pixels lies in the coordinates of something that is transformed.

use std::ops::Range;

use fearless_simd::{Simd, f32x16, i32x16, prelude::*};
use viewroot_display_list::{Rect, Transform};

/// The centres of one row of grid pixels, in homogeneous local coordinates.
pub(super) struct Scanline {
    /// At column 0, and the step from one column to the next.
    start: [f32; 3],
    step: [f32; 3],
}

impl Scanline {
    pub(super) fn new(to_local: &Transform, y: i32) -> Self {
        let matrix = to_local.to_rows();
        let (rows, _) = matrix.as_chunks::<3>();
        let start = std::array::from_fn(|at| {
            let [along_x, along_y, constant] = rows[at];
            along_x * 0.5 + along_y * (y as f32 + 0.5) + constant
        });
        Self { start, step: std::array::from_fn(|at| rows[at][0]) }
    }

    /// The local x and y of some pixels, from column `left` on.
    #[inline(always)]
    pub(super) fn points<S: Simd>(&self, simd: S, left: i32) -> (f32x16<S>, f32x16<S>) {
        let columns = (i32x16::from_fn(simd, |lane| lane as i32) + left).to_float::<f32x16<S>>();
        let w = columns * self.step[2] + self.start[2];
        let x = columns * self.step[0] + self.start[0];
        let y = columns * self.step[1] + self.start[1];
        (x / w, y / w)
    }

    /// Those of `columns` whose points are in `rect`; if none, an empty range at their end.
    pub(super) fn columns_in(&self, rect: Rect, columns: Range<i32>) -> Range<i32> {
        let mut first = columns.start;
        let mut end = columns.end;
        let sides = [
            (0, rect.min.x, 1.0),
            (0, rect.max.x, -1.0),
            (1, rect.min.y, 1.0),
            (1, rect.max.y, -1.0),
        ];
        for (axis, edge, inwards) in sides {
            // A point is inside this side if `depth + slope * x` is above zero.
            let depth = (self.start[axis] - edge * self.start[2]) * inwards;
            let slope = (self.step[axis] - edge * self.step[2]) * inwards;
            let crossing = first_column_from(-depth / slope);
            if slope > 0.0 {
                first = first.max(crossing);
            } else if slope < 0.0 {
                end = end.min(crossing);
            } else if depth <= 0.0 {
                end = first;
            }
        }
        if first < end && !rect.is_empty() { first..end } else { columns.end..columns.end }
    }
}

/// Rounds up. Unlike `f32::ceil`, it needs no call into the maths library.
#[inline]
fn first_column_from(x: f32) -> i32 {
    (x as i32).saturating_add(i32::from((x as i32 as f32) < x))
}
