//! An image's colour between its pixels.

use fearless_simd::{Simd, f32x16, i32x16, prelude::*, u16x32, u32x16, u64x8};
use viewroot_display_list::{IRect, Image, Size};

use crate::software::{blend::Lanes, pixel::Pixel};

/// Weights are in 256ths.
const ONE: u16 = 256;

/// Part of an image, whose edge pixels go on beyond it.
pub(super) struct Bilinear<'a> {
    /// From the part's first pixel on.
    pixels: &'a [Pixel],
    stride: usize,
    size: Size,
    is_opaque: bool,
}

impl<'a> Bilinear<'a> {
    /// `None` unless `part`, which is inside the image, has two pixels each way to lie between.
    pub(super) fn new(image: &'a Image, part: IRect) -> Option<Self> {
        let (pixels, _) = image.premultiplied().as_chunks();
        let stride = image.size().width as usize;
        let pixels = pixels.get(part.min.y as usize * stride + part.min.x as usize..)?;
        let part = Self { pixels, stride, size: part.size(), is_opaque: image.is_opaque() };
        part.size.contains(Size::splat(2)).then_some(part)
    }

    pub(super) fn is_opaque(&self) -> bool {
        self.is_opaque
    }

    #[inline(always)]
    pub(super) fn sample<S: Simd>(&self, simd: S, x: f32x16<S>, y: f32x16<S>) -> u32x16<S> {
        let (left, rightwards) = split(x, self.size.width);
        let (top, downwards) = split(y, self.size.height);
        let corners = (top * self.stride as i32 + left).to_array();
        let (upper_left, upper_right) = gather_pairs(simd, self.pixels, &corners);
        let (lower_left, lower_right) = gather_pairs(simd, &self.pixels[self.stride..], &corners);
        let upper = interpolate(upper_left, upper_right, rightwards);
        let lower = interpolate(lower_left, lower_right, rightwards);
        interpolate(upper, lower, downwards).swap_red_and_blue()
    }
}

/// The pixel at or before each position, and the weight of the one after it.
#[inline(always)]
fn split<S: Simd>(position: f32x16<S>, length: i32) -> (i32x16<S>, u16x32<S>) {
    let last = length - 1;
    let inside = (position - 0.5).max(0.0).min(last as f32);
    let fixed = (inside * f32::from(ONE) + 0.5).to_int::<i32x16<S>>();
    // Clamped again as integers, since a position may not have been a number.
    let before = (fixed >> 8).max(0).min(last - 1);
    let weight = fixed - (before << 8);
    (before, (weight | (weight << 16)).bitcast())
}

/// The pixels at `indexes`, and those to their right. Neighbours are read together.
#[inline(always)]
fn gather_pairs<S: Simd>(simd: S, pixels: &[Pixel], indexes: &[i32; 16]) -> (u32x16<S>, u32x16<S>) {
    let mut pairs = [[0; 8]; 2];
    for (pair, &index) in pairs.as_flattened_mut().iter_mut().zip(indexes) {
        let index = index as u32 as usize;
        *pair = bytemuck::pod_read_unaligned(pixels[index..index + 2].as_flattened());
    }
    let first: u32x16<S> = u64x8::load_array(simd, pairs[0]).bitcast();
    let second: u32x16<S> = u64x8::load_array(simd, pairs[1]).bitcast();
    first.deinterleave(second)
}

#[inline(always)]
fn interpolate<S: Simd>(from: u32x16<S>, to: u32x16<S>, weight: u16x32<S>) -> u32x16<S> {
    let (from, to): (u16x32<S>, u16x32<S>) = (from.bitcast(), to.bitcast());
    let rest = ONE - weight;
    let even = (from & 0xff) * rest + (to & 0xff) * weight + ONE / 2;
    let odd = (from >> 8) * rest + (to >> 8) * weight + ONE / 2;
    ((even >> 8) | (odd & 0xff00)).bitcast()
}
