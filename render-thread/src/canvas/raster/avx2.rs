//! The loops of `blend`, eight pixels at a time. Each returns how many pixels of a row it did.

use std::{arch::x86_64::*, slice::Chunks};

use bytemuck::cast;

use super::blend::{Block, Order};
use crate::canvas::{
    mask::{Cover, LANES},
    pixels::Pixel,
};

type Pixels = [Pixel; LANES];

/// Multiplies each pixel by its factor, which is in both 16-bit halves of its lane.
#[inline]
#[target_feature(enable = "avx2")]
fn scale(pixels: __m256i, factors: __m256i) -> __m256i {
    let (half, by_255) = (_mm256_set1_epi16(128), _mm256_set1_epi16(257));
    let even = _mm256_mullo_epi16(_mm256_and_si256(pixels, _mm256_set1_epi16(0xff)), factors);
    let odd = _mm256_mullo_epi16(_mm256_srli_epi16::<8>(pixels), factors);
    let even = _mm256_mulhi_epu16(_mm256_add_epi16(even, half), by_255);
    let odd = _mm256_mulhi_epu16(_mm256_add_epi16(odd, half), by_255);
    _mm256_or_si256(even, _mm256_slli_epi16::<8>(odd))
}

/// Picks the bytes `pattern` from each pixel; a byte with its top bit set picks zero.
#[inline]
#[target_feature(enable = "avx2")]
fn pick(pixels: __m256i, pattern: Pixel) -> __m256i {
    const STEP: i32 = 0x0404_0404;
    let starts = _mm256_setr_epi32(0, STEP, 2 * STEP, 3 * STEP, 0, STEP, 2 * STEP, 3 * STEP);
    _mm256_shuffle_epi8(pixels, _mm256_add_epi8(starts, _mm256_set1_epi32(cast(pattern))))
}

#[inline]
#[target_feature(enable = "avx2")]
fn factors(covers: [u8; LANES]) -> __m256i {
    pick(_mm256_cvtepu8_epi32(_mm_cvtsi64_si128(cast(covers))), [0, 0x80, 0, 0x80])
}

#[inline]
#[target_feature(enable = "avx2")]
fn inverse(factors: __m256i) -> __m256i {
    _mm256_xor_si256(factors, _mm256_set1_epi16(0xff))
}

#[inline]
#[target_feature(enable = "avx2")]
fn over(target: &mut Pixels, source: __m256i) {
    let showing = inverse(pick(source, [3, 0x80, 3, 0x80]));
    *target = cast(_mm256_add_epi32(source, scale(cast(*target), showing)));
}

#[target_feature(enable = "avx2")]
pub(super) fn color(target: &mut [Pixel], color: Pixel, cover: Cover<'_>) -> usize {
    let (target, _) = target.as_chunks_mut::<LANES>();
    let (is_opaque, color) = (color[3] == u8::MAX, _mm256_set1_epi32(cast(color)));
    match cover {
        Cover::Even(u8::MAX) if is_opaque => target.fill(cast(color)),
        Cover::Even(cover) => {
            let source = scale(color, _mm256_set1_epi16(cover.into()));
            target.iter_mut().for_each(|target| over(target, source));
        }
        Cover::Each(covers) => {
            for (target, &covers) in target.iter_mut().zip(covers.as_chunks().0) {
                match u64::from_ne_bytes(covers) {
                    0 => {}
                    u64::MAX if is_opaque => *target = cast(color),
                    _ => over(target, scale(color, factors(covers))),
                }
            }
        }
    }
    target.len() * LANES
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn pixels(
    target: &mut [Pixel],
    source: &[Pixel],
    order: Order,
    cover: Cover<'_>,
) -> usize {
    let (target, _) = target.as_chunks_mut::<LANES>();
    let done = target.len() * LANES;
    let pattern = if order == Order::Rgba { [2, 1, 0, 3] } else { [0, 1, 2, 3] };
    let pairs = target.iter_mut().zip(source.as_chunks::<LANES>().0);
    match cover {
        Cover::Even(u8::MAX) => {
            for (target, source) in pairs {
                over(target, pick(cast(*source), pattern));
            }
        }
        Cover::Even(cover) => {
            let factors = _mm256_set1_epi16(cover.into());
            for (target, source) in pairs {
                over(target, scale(pick(cast(*source), pattern), factors));
            }
        }
        Cover::Each(covers) => {
            for ((target, source), &covers) in pairs.zip(covers.as_chunks().0) {
                over(target, scale(pick(cast(*source), pattern), factors(covers)));
            }
        }
    }
    done
}

/// Rows must be at least a vector long. The last vector of each may overlap the one before.
#[target_feature(enable = "avx2")]
pub(super) fn fill(block: &mut Block<'_>, color: Pixel) -> usize {
    let (color, mut done) = (_mm256_set1_epi32(cast(color)), 0);
    for row in block.rows() {
        row.as_chunks_mut::<LANES>().0.fill(cast(color));
        row.last_chunk_mut::<LANES>().into_iter().for_each(|last| *last = cast(color));
        done = row.len();
    }
    done
}

#[target_feature(enable = "avx2")]
pub(super) fn color_block(block: &mut Block<'_>, color: Pixel) -> usize {
    let (color, mut done) = (_mm256_set1_epi32(cast(color)), 0);
    for row in block.rows() {
        let (row, _) = row.as_chunks_mut::<LANES>();
        row.iter_mut().for_each(|target| over(target, color));
        done = row.len() * LANES;
    }
    done
}

#[target_feature(enable = "avx2")]
pub(super) fn pixel_block(
    block: &mut Block<'_>,
    source: Chunks<'_, Pixel>,
    order: Order,
    alpha: u8,
) -> usize {
    let mut done = 0;
    for (row, source) in block.rows().zip(source) {
        done = pixels(row, source, order, Cover::Even(alpha));
    }
    done
}

#[target_feature(enable = "avx2")]
pub(super) fn mix(target: &mut [Pixel], source: &[Pixel], cover: Cover<'_>) -> usize {
    let (target, _) = target.as_chunks_mut::<LANES>();
    for (index, (target, source)) in
        target.iter_mut().zip(source.as_chunks::<LANES>().0).enumerate()
    {
        let factors = factors(match cover {
            Cover::Even(cover) => [cover; LANES],
            Cover::Each(covers) => covers.as_chunks().0[index],
        });
        let (new, old) = (scale(cast(*source), factors), scale(cast(*target), inverse(factors)));
        *target = cast(_mm256_add_epi32(new, old));
    }
    target.len() * LANES
}

#[target_feature(enable = "avx2")]
pub(super) fn stamp(
    target: &mut [Pixel],
    stride: usize,
    mask: &[u8],
    mask_stride: usize,
    color: Pixel,
) -> usize {
    let color = _mm256_set1_epi32(cast(color));
    let (covers, _) = mask.as_chunks::<LANES>();
    let (mut row, mut column) = (0, 0);
    for &covers in covers {
        if let Some(target) = target[row + column..].first_chunk_mut() {
            over(target, scale(color, factors(covers)));
        }
        column += LANES;
        if column == mask_stride {
            (row, column) = (row + stride, 0);
        }
    }
    mask.len()
}
