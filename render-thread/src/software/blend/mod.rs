//! The innermost loops: blending a rectangle of pixels.
//!
//! Skia's general blitter takes about four times as long over the same pixels. Each loop is written
//! once, and compiled for every kind of vector that the processor's family has: SSE, AVX2 and
//! AVX-512, or NEON. The best is chosen at run time. `tests.rs` holds each to the plain formula,
//! byte for byte, and to Skia.

mod lanes;
mod operands;
#[cfg(test)]
mod tests;

use fearless_simd::{Level, Simd, dispatch, u32x4, u32x8, u32x16};
use viewroot_display_list::IRect;

use self::operands::{FromRgba, Operand, Scaled};
pub(super) use self::{lanes::Lanes, operands::Grid};
use super::pixels::{Pixel, Sheet, multiply};

/// The order of a source's colour channels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    /// As on the device.
    Bgra,
    /// As in an image.
    Rgba,
}

/// How much of each pixel of a rectangle is covered, from 0 to 255.
#[derive(Clone, Copy)]
pub(super) enum Cover<'a> {
    /// The same for all.
    Even(u8),
    /// A byte for each.
    Each(Grid<'a, u8>),
}

impl Cover<'_> {
    pub(super) const FULL: Self = Self::Even(u8::MAX);
}

/// A rectangle of a sheet, to blend onto.
pub(super) struct Block<'a> {
    /// From its first pixel on.
    pixels: &'a mut [Pixel],
    stride: usize,
    width: usize,
    height: usize,
    level: Level,
}

impl<'a> Block<'a> {
    /// `area` must be inside the sheet, and not empty.
    #[inline]
    pub(super) fn of(sheet: &'a mut Sheet<'_>, area: IRect) -> Self {
        Self {
            stride: sheet.stride(),
            width: area.width() as usize,
            height: area.height() as usize,
            pixels: sheet.starting_at(area.min),
            level: Level::new(),
        }
    }

    /// Replaces the pixels.
    pub(super) fn fill(self, color: Pixel) {
        self.apply(Replace, u32::from_le_bytes(color));
    }

    /// Blends one colour over the pixels.
    #[inline]
    pub(super) fn blend_color(self, color: Pixel, cover: Cover<'_>) {
        match cover {
            Cover::Even(0) => {}
            Cover::Even(u8::MAX) if color[3] == u8::MAX => self.fill(color),
            Cover::Even(cover) => {
                let color = color.map(|channel| multiply(channel, cover));
                self.apply(Over, u32::from_le_bytes(color));
            }
            Cover::Each(covers) => self.apply(Over, Scaled(u32::from_le_bytes(color), covers)),
        }
    }

    /// Blends `source` over the pixels.
    pub(super) fn blend_pixels(self, source: Grid<'_, Pixel>, order: Order, cover: Cover<'_>) {
        match order {
            Order::Bgra => self.blend_covered(source, cover),
            Order::Rgba => self.blend_covered(FromRgba(source), cover),
        }
    }

    /// Moves the pixels towards `source`, as far as they are covered.
    pub(super) fn mix(self, source: Grid<'_, Pixel>, cover: Cover<'_>) {
        match cover {
            Cover::Even(u8::MAX) => self.apply(Replace, source),
            Cover::Even(cover) => self.apply(Towards(u32::from(cover)), source),
            Cover::Each(covers) => self.apply(Towards(covers), source),
        }
    }

    fn blend_covered(self, source: impl Operand, cover: Cover<'_>) {
        match cover {
            Cover::Even(u8::MAX) => self.apply(Over, source),
            Cover::Even(cover) => self.apply(Over, Scaled(source, u32::from(cover))),
            Cover::Each(covers) => self.apply(Over, Scaled(source, covers)),
        }
    }

    #[inline]
    fn apply(self, mode: impl Mode, source: impl Operand) {
        dispatch!(self.level, simd => self.apply_with(simd, mode, source));
    }

    /// Takes each row in the widest steps that fit.
    #[inline(always)]
    fn apply_with<S: Simd>(self, simd: S, mode: impl Mode, source: impl Operand) {
        let Self { pixels, stride, width, height, .. } = self;
        for y in 0..height {
            let row = &mut pixels[y * stride..][..width];
            let (mode, source) = (mode.row(y, width), source.row(y, width));
            let x = advance::<S, u32x16<S>>(simd, row, 0, mode, source);
            let x = advance::<S, u32x8<S>>(simd, row, x, mode, source);
            let x = advance::<S, u32x4<S>>(simd, row, x, mode, source);
            advance::<S, u32>(simd, row, x, mode, source);
        }
    }
}

/// Blends as many whole vectors as fit in `row` from `x` on, and returns where they end.
#[inline(always)]
fn advance<S: Simd, V: Lanes<S>>(
    simd: S,
    row: &mut [Pixel],
    mut x: usize,
    mode: impl Mode,
    source: impl Operand,
) -> usize {
    while let Some(target) = row.get_mut(x..x + V::COUNT) {
        let under = V::read_pixels(simd, target);
        mode.blend(simd, x, source.read(simd, x), under).write(target);
        x += V::COUNT;
    }
    x
}

/// How a source combines with the pixels under it.
trait Mode: Copy {
    #[inline(always)]
    fn row(self, _y: usize, _width: usize) -> Self {
        self
    }

    fn blend<S: Simd, V: Lanes<S>>(self, simd: S, x: usize, source: V, under: V) -> V;
}

#[derive(Clone, Copy)]
struct Replace;

impl Mode for Replace {
    #[inline(always)]
    fn blend<S: Simd, V: Lanes<S>>(self, _: S, _: usize, source: V, _: V) -> V {
        source
    }
}

#[derive(Clone, Copy)]
struct Over;

impl Mode for Over {
    #[inline(always)]
    fn blend<S: Simd, V: Lanes<S>>(self, _: S, _: usize, source: V, under: V) -> V {
        source.plus(under.scale(source.alpha().inverse()))
    }
}

/// Interpolates by a factor.
#[derive(Clone, Copy)]
struct Towards<F>(F);

impl<F: Operand> Mode for Towards<F> {
    #[inline(always)]
    fn row(self, y: usize, width: usize) -> Self {
        Self(self.0.row(y, width))
    }

    #[inline(always)]
    fn blend<S: Simd, V: Lanes<S>>(self, simd: S, x: usize, source: V, under: V) -> V {
        let factors: V = self.0.read(simd, x);
        source.scale(factors).plus(under.scale(factors.inverse()))
    }
}
