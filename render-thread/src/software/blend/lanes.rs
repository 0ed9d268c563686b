//! Arithmetic on several pixels at once, in whatever vectors the processor has.

use fearless_simd::{prelude::*, u8x16, u8x32, u8x64, u16x8, u16x16, u16x32, u32x4, u32x8, u32x16};

use crate::software::pixel::Pixel;

/// Some pixels, or a factor from 0 to 255 for each. A `u32` is the plain form, which holds one.
pub(in crate::software) trait Lanes<S: Simd>: Copy {
    const COUNT: usize;

    /// The same pixel or factor in every lane.
    fn repeat(simd: S, value: u32) -> Self;
    fn read_pixels(simd: S, pixels: &[Pixel]) -> Self;
    fn read_factors(simd: S, factors: &[u8]) -> Self;
    fn write(self, pixels: &mut [Pixel]);

    /// Multiplies every channel by its pixel's factor, as fractions of 255, rounding to the nearest.
    fn scale(self, factors: Self) -> Self;
    fn plus(self, other: Self) -> Self;
    /// Each pixel's alpha, as a factor.
    fn alpha(self) -> Self;
    /// What each factor lacks of 255.
    fn inverse(self) -> Self;
    fn swap_red_and_blue(self) -> Self;
}

/// The low byte of each half of a pixel.
const EVEN: u32 = 0x00ff_00ff;

/// The methods that read the same for a vector of `u32`s as for one.
macro_rules! bitwise {
    () => {
        #[inline(always)]
        fn alpha(self) -> Self {
            self >> 24
        }

        #[inline(always)]
        fn inverse(self) -> Self {
            self ^ 0xff
        }

        #[inline(always)]
        fn swap_red_and_blue(self) -> Self {
            let red_and_blue = self & EVEN;
            (self & !EVEN) | (red_and_blue << 16) | (red_and_blue >> 16)
        }
    };
}

impl<S: Simd> Lanes<S> for u32 {
    const COUNT: usize = 1;

    #[inline(always)]
    fn repeat(_: S, value: u32) -> Self {
        value
    }

    #[inline(always)]
    fn read_pixels(_: S, pixels: &[Pixel]) -> Self {
        u32::from_le_bytes(pixels[0])
    }

    #[inline(always)]
    fn read_factors(_: S, factors: &[u8]) -> Self {
        factors[0].into()
    }

    #[inline(always)]
    fn write(self, pixels: &mut [Pixel]) {
        pixels[0] = self.to_le_bytes();
    }

    #[inline(always)]
    fn scale(self, factor: Self) -> Self {
        let even = (self & EVEN) * factor + 0x0080_0080;
        let odd = ((self >> 8) & EVEN) * factor + 0x0080_0080;
        let even = (even + ((even >> 8) & EVEN)) >> 8;
        let odd = odd + ((odd >> 8) & EVEN);
        (even & EVEN) | (odd & !EVEN)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    bitwise!();
}

/// Implements [`Lanes`] for a vector, given the vectors of the same size with narrower lanes.
macro_rules! vector {
    ($count:literal, $pixels:ident, $halves:ident, $bytes:ident) => {
        impl<S: Simd> Lanes<S> for $pixels<S> {
            const COUNT: usize = $count;

            #[inline(always)]
            fn repeat(simd: S, value: u32) -> Self {
                Self::splat(simd, value)
            }

            #[inline(always)]
            fn read_pixels(simd: S, pixels: &[Pixel]) -> Self {
                $bytes::from_slice(simd, pixels[..$count].as_flattened()).bitcast()
            }

            #[inline(always)]
            fn read_factors(simd: S, factors: &[u8]) -> Self {
                let mut wide = [0; $count];
                for (wide, &factor) in wide.iter_mut().zip(&factors[..$count]) {
                    *wide = u32::from(factor);
                }
                Self::load_array(simd, wide)
            }

            #[inline(always)]
            fn write(self, pixels: &mut [Pixel]) {
                self.to_bytes().store_slice(pixels[..$count].as_flattened_mut());
            }

            #[inline(always)]
            fn scale(self, factors: Self) -> Self {
                let factors: $halves<S> = (factors | (factors << 16)).bitcast();
                let halves: $halves<S> = self.bitcast();
                let even = (halves & 0xff) * factors + 128;
                let odd = (halves >> 8) * factors + 128;
                // Adding a 256th before dividing by 256 divides by 255.
                let even = (even + (even >> 8)) >> 8;
                let odd = (odd + (odd >> 8)) & 0xff00;
                (even | odd).bitcast()
            }

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self + other
            }

            bitwise!();
        }
    };
}

vector!(4, u32x4, u16x8, u8x16);
vector!(8, u32x8, u16x16, u8x32);
vector!(16, u32x16, u16x32, u8x64);
