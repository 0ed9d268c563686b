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

pub(super) use self::lanes::Lanes;
use self::operands::{FromRgba, Operand, Scaled};
use super::{
    pixel::{Pixel, multiply},
    render_target::RenderTarget,
    strided::Strided,
};

/// The order of a source's colour channels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ChannelOrder {
    /// As on the device.
    Bgra,
    /// As in an image.
    Rgba,
}

/// How much of each pixel of a rectangle is covered, from 0 to 255.
#[derive(Clone, Copy)]
pub(super) enum Cover<'a> {
    /// The same for all.
    Uniform(u8),
    /// A byte for each.
    PerPixel(Strided<'a, u8>),
}

impl Cover<'_> {
    pub(super) const FULL: Self = Self::Uniform(u8::MAX);
}

/// A rectangle of a render target, to blend onto.
pub(super) struct Block<'a> {
    /// From its first pixel on.
    pixels: &'a mut [Pixel],
    stride: usize,
    width: usize,
    height: usize,
    level: Level,
}

impl<'a> Block<'a> {
    /// `area` must be inside the render target, and not empty.
    #[inline]
    pub(super) fn of(render_target: &'a mut RenderTarget<'_>, area: IRect) -> Self {
        Self {
            stride: render_target.stride(),
            width: area.width() as usize,
            height: area.height() as usize,
            pixels: render_target.starting_at(area.min),
            level: Level::new(),
        }
    }

    /// Replaces the pixels.
    pub(super) fn fill(self, color: Pixel) {
        self.apply(Src, u32::from_le_bytes(color));
    }

    /// Blends one colour over the pixels.
    #[inline]
    pub(super) fn blend_color(self, color: Pixel, cover: Cover<'_>) {
        match cover {
            Cover::Uniform(0) => {}
            Cover::Uniform(u8::MAX) if color[3] == u8::MAX => self.fill(color),
            Cover::Uniform(cover) => {
                let color = color.map(|channel| multiply(channel, cover));
                self.apply(SrcOver, u32::from_le_bytes(color));
            }
            Cover::PerPixel(covers) => {
                self.apply(SrcOver, Scaled(u32::from_le_bytes(color), covers))
            }
        }
    }

    /// Blends `source` over the pixels.
    pub(super) fn blend_pixels(
        self,
        source: Strided<'_, Pixel>,
        order: ChannelOrder,
        cover: Cover<'_>,
    ) {
        match order {
            ChannelOrder::Bgra => self.blend_covered(source, cover),
            ChannelOrder::Rgba => self.blend_covered(FromRgba(source), cover),
        }
    }

    /// Moves the pixels towards `source`, as far as they are covered.
    pub(super) fn mix(self, source: Strided<'_, Pixel>, cover: Cover<'_>) {
        match cover {
            Cover::Uniform(u8::MAX) => self.apply(Src, source),
            Cover::Uniform(cover) => self.apply(Lerp(u32::from(cover)), source),
            Cover::PerPixel(covers) => self.apply(Lerp(covers), source),
        }
    }

    fn blend_covered(self, source: impl Operand, cover: Cover<'_>) {
        match cover {
            Cover::Uniform(u8::MAX) => self.apply(SrcOver, source),
            Cover::Uniform(cover) => self.apply(SrcOver, Scaled(source, u32::from(cover))),
            Cover::PerPixel(covers) => self.apply(SrcOver, Scaled(source, covers)),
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
            let x = blend_vectors::<S, u32x16<S>>(simd, row, 0, mode, source);
            let x = blend_vectors::<S, u32x8<S>>(simd, row, x, mode, source);
            let x = blend_vectors::<S, u32x4<S>>(simd, row, x, mode, source);
            blend_vectors::<S, u32>(simd, row, x, mode, source);
        }
    }
}

/// Blends as many whole vectors as fit in `row` from `x` on, and returns where they end.
#[inline(always)]
fn blend_vectors<S: Simd, V: Lanes<S>>(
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
struct Src;

impl Mode for Src {
    #[inline(always)]
    fn blend<S: Simd, V: Lanes<S>>(self, _: S, _: usize, source: V, _: V) -> V {
        source
    }
}

#[derive(Clone, Copy)]
struct SrcOver;

impl Mode for SrcOver {
    #[inline(always)]
    fn blend<S: Simd, V: Lanes<S>>(self, _: S, _: usize, source: V, under: V) -> V {
        source.plus(under.scale(source.alpha().inverse()))
    }
}

/// Interpolates by a factor.
#[derive(Clone, Copy)]
struct Lerp<F>(F);

impl<F: Operand> Mode for Lerp<F> {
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
