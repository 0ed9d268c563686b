//! The coverage of a filled path, by whichever way is quicker for its size.

use std::cell::RefCell;

use fearless_simd::{Level, dispatch};
use skia_safe as sk;
use viewroot_display_list::{FillRule, IRect, kurbo::PathEl, rect, round_out};

use super::{
    coverage::Coverage,
    dense::{STEP, Windings},
    strips::Strips,
};
use crate::{rects::RectExt, skia::flatten};

/// How far, in pixels, a line may stray from its curve.
const TOLERANCE: f64 = 0.03;
/// A shape with more pixels than this is quicker in strips.
const MAX_DENSE_PIXELS: u64 = 128 * 128;

/// Memory that is used again for each path.
#[derive(Default)]
struct Rasterizer {
    lines: Vec<PathEl>,
    windings: Windings,
    strips: Strips,
}

thread_local! {
    static RASTERIZER: RefCell<Rasterizer> = RefCell::default();
}

/// The coverage of the pixels `area` by `path`, with its origin at the corner of `area`. It may reach
/// beyond that. Neither side of `area` may be as long as 65,536.
pub(in crate::software) fn fill(path: &sk::Path, area: IRect) -> Coverage {
    let rule = match path.fill_type() {
        sk::PathFillType::EvenOdd => FillRule::EvenOdd,
        _ => FillRule::NonZero,
    };
    let &sk::Rect { left, top, right, bottom } = path.bounds();
    let mut bounds = round_out(rect(left, top, right, bottom));
    if !bounds.overlaps(area) {
        return Coverage::default();
    }
    bounds.max.x =
        bounds.min.x.saturating_add((bounds.width() as usize).next_multiple_of(STEP) as i32);
    RASTERIZER.with_borrow_mut(|Rasterizer { lines, windings, strips }| {
        if bounds.pixel_count() > MAX_DENSE_PIXELS {
            return strips.fill(flatten(path, area.min, TOLERANCE, lines), rule, area.size());
        }
        let lines = flatten(path, bounds.min, TOLERANCE, lines);
        let mut coverage = Coverage::with_capacity(1, bounds.area() as usize);
        let mask = coverage.push_mask(bounds.moved_back(area.min.to_vector()));
        dispatch!(Level::new(), simd => windings.fill(simd, lines, rule, bounds.size(), mask));
        coverage
    })
}
