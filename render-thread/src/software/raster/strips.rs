//! The coverage of a large shape, from Vello's rasteriser.

use fearless_simd::Level;
use vello_common::{
    peniko::Fill,
    strip_generator::{StripGenerator, StripStorage},
    tile::Tile,
};
use viewroot_display_list::{
    FillRule, Size, irect,
    kurbo::{Affine, PathEl},
};

use super::coverage::Coverage;

/// How many rows a strip has.
const HEIGHT: usize = Tile::HEIGHT as usize;

pub(super) struct Strips {
    generator: StripGenerator,
    storage: StripStorage,
}

impl Default for Strips {
    fn default() -> Self {
        Self {
            generator: StripGenerator::new(1, 1, Level::new()),
            storage: StripStorage::default(),
        }
    }
}

impl Strips {
    /// The coverage by `lines` of the pixels from the origin to `size`.
    pub(super) fn fill(&mut self, lines: &[PathEl], rule: FillRule, size: Size) -> Coverage {
        let rule = match rule {
            FillRule::NonZero => Fill::NonZero,
            FillRule::EvenOdd => Fill::EvenOdd,
        };
        self.generator.reset(size.width as u16, size.height as u16);
        self.storage.clear();
        let (lines, storage) = (lines.iter().copied(), &mut self.storage);
        self.generator.generate_filled_path(lines, rule, Affine::IDENTITY, None, storage, None);
        to_coverage(storage)
    }
}

/// A strip ends where the next one's bytes begin, and the next one says whether the gap is solid.
fn to_coverage(StripStorage { strips, alphas, .. }: &StripStorage) -> Coverage {
    let mut coverage = Coverage::with_capacity(strips.len() * 3 / 2, alphas.len());
    for [strip, next] in strips.array_windows() {
        let width = strip.width_to(next);
        let (left, top) = (i32::from(strip.x), i32::from(strip.y));
        let (right, bottom) = (left + i32::from(width), top + HEIGHT as i32);
        if width > 0 {
            let (columns, _) = alphas[strip.alpha_idx() as usize..].as_chunks();
            transpose(
                &columns[..width.into()],
                coverage.push_mask(irect(left, top, right, bottom)),
            );
        }
        if next.fill_gap() && next.y == strip.y && i32::from(next.x) > right {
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
