//! What the blending loops read: a colour or a factor for each pixel of a block.

use fearless_simd::Simd;

use super::lanes::Lanes;
use crate::software::{pixel::Pixel, strided::Strided};

/// Values laid over a block. They nest to make an expression, which compiles to one loop.
pub(super) trait Operand: Copy {
    /// The values of one row alone.
    fn row(self, y: usize, width: usize) -> Self;
    /// Those of a row from column `x` on.
    fn read<S: Simd, V: Lanes<S>>(self, simd: S, x: usize) -> V;
}

/// One pixel or factor for all.
impl Operand for u32 {
    #[inline(always)]
    fn row(self, _: usize, _: usize) -> Self {
        self
    }

    #[inline(always)]
    fn read<S: Simd, V: Lanes<S>>(self, simd: S, _: usize) -> V {
        V::repeat(simd, self)
    }
}

impl Operand for Strided<'_, Pixel> {
    #[inline(always)]
    fn row(self, y: usize, width: usize) -> Self {
        Self { data: self.line(y, width), stride: 0 }
    }

    #[inline(always)]
    fn read<S: Simd, V: Lanes<S>>(self, simd: S, x: usize) -> V {
        V::read_pixels(simd, &self.data[x..])
    }
}

impl Operand for Strided<'_, u8> {
    #[inline(always)]
    fn row(self, y: usize, width: usize) -> Self {
        Self { data: self.line(y, width), stride: 0 }
    }

    #[inline(always)]
    fn read<S: Simd, V: Lanes<S>>(self, simd: S, x: usize) -> V {
        V::read_factors(simd, &self.data[x..])
    }
}

/// An image's pixels, in the device's order of channels.
#[derive(Clone, Copy)]
pub(super) struct FromRgba<P>(pub(super) P);

impl<P: Operand> Operand for FromRgba<P> {
    #[inline(always)]
    fn row(self, y: usize, width: usize) -> Self {
        Self(self.0.row(y, width))
    }

    #[inline(always)]
    fn read<S: Simd, V: Lanes<S>>(self, simd: S, x: usize) -> V {
        self.0.read::<S, V>(simd, x).swap_red_and_blue()
    }
}

/// Pixels times factors.
#[derive(Clone, Copy)]
pub(super) struct Scaled<P, F>(pub(super) P, pub(super) F);

impl<P: Operand, F: Operand> Operand for Scaled<P, F> {
    #[inline(always)]
    fn row(self, y: usize, width: usize) -> Self {
        Self(self.0.row(y, width), self.1.row(y, width))
    }

    #[inline(always)]
    fn read<S: Simd, V: Lanes<S>>(self, simd: S, x: usize) -> V {
        self.0.read::<S, V>(simd, x).scale(self.1.read(simd, x))
    }
}
