//! Has Vello's rasteriser find the coverage of a filled path.

use std::cell::RefCell;

use fearless_simd::Level;
use skia_safe as sk;
use vello_common::{
    peniko::Fill,
    strip::Strip,
    strip_generator::{StripGenerator, StripStorage},
    tile::Tile,
};
use viewroot_display_list::{
    IRect, irect,
    kurbo::{Affine, PathEl, Vec2},
};

use super::{coverage::Coverage, flatten::flatten};

/// How many rows a strip has.
const HEIGHT: usize = Tile::HEIGHT as usize;

/// Memory that is used again for each path.
struct Rasterizer {
    lines: Vec<PathEl>,
    generator: StripGenerator,
    strips: StripStorage,
}

thread_local! {
    static RASTERIZER: RefCell<Rasterizer> = RefCell::new(Rasterizer {
        lines: Vec::new(),
        generator: StripGenerator::new(1, 1, Level::new()),
        strips: StripStorage::default(),
    });
}

/// The coverage of the pixels `area` by `path`, with its origin at the corner of `area`. It may
/// reach a few pixels further right and down. Neither side of `area` may be as long as 65,536.
pub(in crate::software) fn fill(path: &sk::Path, area: IRect) -> Coverage {
    let rule = match path.fill_type() {
        sk::PathFillType::EvenOdd => Fill::EvenOdd,
        _ => Fill::NonZero,
    };
    RASTERIZER.with_borrow_mut(|Rasterizer { lines, generator, strips }| {
        lines.clear();
        flatten(path, Vec2::new(area.min.x.into(), area.min.y.into()), lines);
        generator.reset(area.width() as u16, area.height() as u16);
        strips.clear();
        let lines = lines.iter().copied();
        generator.generate_filled_path(lines, rule, Affine::IDENTITY, None, strips, None);
        to_coverage(strips)
    })
}

/// A strip ends where the next one's bytes begin, and the next one says whether the gap is solid.
fn to_coverage(StripStorage { strips, alphas, .. }: &StripStorage) -> Coverage {
    let mut coverage = Coverage::with_capacity(strips.len() * 3 / 2, alphas.len());
    for &[strip, next] in strips.array_windows::<2>() {
        let Strip { x, y, .. } = strip;
        let (left, top, width) = (i32::from(x), i32::from(y), strip.width_to(&next));
        let (right, bottom) = (left + i32::from(width), top + HEIGHT as i32);
        if width > 0 {
            let (columns, _) = alphas[strip.alpha_idx() as usize..].as_chunks::<HEIGHT>();
            transpose(
                &columns[..width.into()],
                coverage.push_mask(irect(left, top, right, bottom)),
            );
        }
        if next.fill_gap() && next.y == y && i32::from(next.x) > right {
            coverage.push_solid(irect(right, top, next.x.into(), bottom));
        }
    }
    coverage
}

/// Vello keeps a strip by columns, and pixels are kept by rows. A strip is whole squares wide.
#[inline]
fn transpose(columns: &[[u8; HEIGHT]], rows: &mut [u8]) {
    let (squares, _) = columns.as_chunks::<HEIGHT>();
    let (rows, _) = rows.as_chunks_mut::<HEIGHT>();
    for (x, square) in squares.iter().enumerate() {
        for y in 0..HEIGHT {
            rows[y * squares.len() + x] = square.map(|column| column[y]);
        }
    }
}
