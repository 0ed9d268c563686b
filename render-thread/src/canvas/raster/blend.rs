//! The innermost loops: blending a run of pixels.
//!
//! Skia's general blitter takes about four times as long over the same pixels. Each loop here has
//! a plain form, and an AVX2 form that is chosen at run time and gives the very same bytes.

use std::slice::Chunks;

use viewroot_display_list::IRect;

use crate::canvas::{
    mask::{Cover, LANES},
    pixels::{Pixel, Sheet, multiply},
};

/// The order of a source's colour channels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Order {
    /// As on the device.
    Bgra,
    /// As in an image.
    Rgba,
}

/// A rectangle of a sheet.
pub(super) struct Block<'a> {
    /// From its first pixel to its last.
    pixels: &'a mut [Pixel],
    stride: usize,
    width: usize,
}

impl<'a> Block<'a> {
    /// `area` must not be empty.
    #[inline]
    pub(super) fn of(sheet: &'a mut Sheet<'_>, area: IRect) -> Self {
        let (stride, width) = (sheet.stride(), area.width() as usize);
        let length = (area.height() as usize - 1) * stride + width;
        Self { pixels: &mut sheet.starting_at(area.min)[..length], stride, width }
    }

    #[inline]
    pub(super) fn rows(&mut self) -> impl Iterator<Item = &mut [Pixel]> {
        self.pixels.chunks_mut(self.stride).map(|row| &mut row[..self.width])
    }
}

/// Runs an AVX2 loop if the processor can, and gives the number of pixels that it did.
macro_rules! vectorised {
    ($name:ident($($argument:expr),*)) => {{
        #[cfg(target_arch = "x86_64")]
        let done = match is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2, which is all that these functions ask.
            true => unsafe { super::avx2::$name($($argument),*) },
            false => 0,
        };
        #[cfg(not(target_arch = "x86_64"))]
        let done = 0;
        done
    }};
}

#[inline]
fn scale(pixel: Pixel, by: u8) -> u32 {
    let [a, b, c, d] = pixel;
    u32::from_le_bytes([multiply(a, by), multiply(b, by), multiply(c, by), multiply(d, by)])
}

#[inline]
fn over(target: &mut Pixel, source: Pixel, cover: u8) {
    let source = scale(source, cover);
    *target = source.wrapping_add(scale(*target, !(source >> 24) as u8)).to_le_bytes();
}

#[inline]
fn cover_at(cover: Cover<'_>, index: usize) -> u8 {
    match cover {
        Cover::Even(cover) => cover,
        Cover::Each(covers) => covers[index],
    }
}

/// Blends one colour over `target`.
#[inline]
pub(super) fn color(target: &mut [Pixel], color: Pixel, cover: Cover<'_>) {
    for index in vectorised!(color(target, color, cover))..target.len() {
        over(&mut target[index], color, cover_at(cover, index));
    }
}

/// Blends `source` over `target`.
#[inline]
pub(super) fn pixels(target: &mut [Pixel], source: &[Pixel], order: Order, cover: Cover<'_>) {
    for index in vectorised!(pixels(target, source, order, cover))..target.len() {
        let [a, green, b, alpha] = source[index];
        let source = if order == Order::Rgba { [b, green, a, alpha] } else { [a, green, b, alpha] };
        over(&mut target[index], source, cover_at(cover, index));
    }
}

/// Replaces the pixels of `block`.
pub(super) fn fill(mut block: Block<'_>, color: Pixel) {
    if block.width < LANES || vectorised!(fill(&mut block, color)) == 0 {
        block.rows().for_each(|row| row.fill(color));
    }
}

/// Blends one colour over `block`.
pub(super) fn color_block(mut block: Block<'_>, color: Pixel) {
    let done = vectorised!(color_block(&mut block, color));
    if done < block.width {
        block.rows().flat_map(|row| &mut row[done..]).for_each(|pixel| over(pixel, color, u8::MAX));
    }
}

/// Blends the rows of `source` over those of `block`.
pub(super) fn pixel_block(
    mut block: Block<'_>,
    source: Chunks<'_, Pixel>,
    order: Order,
    alpha: u8,
) {
    let done = vectorised!(pixel_block(&mut block, source.clone(), order, alpha));
    if done < block.width {
        for (row, source) in block.rows().zip(source) {
            pixels(&mut row[done..], &source[done..], order, Cover::Even(alpha));
        }
    }
}

/// Moves `target` towards `source`, as far as it is covered.
pub(super) fn mix(target: &mut [Pixel], source: &[Pixel], cover: Cover<'_>) {
    if matches!(cover, Cover::Even(u8::MAX)) {
        return target.copy_from_slice(source);
    }
    for index in vectorised!(mix(target, source, cover))..target.len() {
        let cover = cover_at(cover, index);
        target[index] =
            scale(source[index], cover).wrapping_add(scale(target[index], !cover)).to_le_bytes();
    }
}

/// Blends one colour through whole rows of a mask, padding and all, so that a row of a small glyph
/// is one or two vectors. Both strides are in pixels, and the mask's is a multiple of [`LANES`].
#[inline]
pub(super) fn stamp(
    target: &mut [Pixel],
    stride: usize,
    mask: &[u8],
    mask_stride: usize,
    color: Pixel,
) {
    debug_assert!(mask_stride.is_multiple_of(LANES));
    if vectorised!(stamp(target, stride, mask, mask_stride, color)) == 0 {
        for (row, covers) in target.chunks_mut(stride).zip(mask.chunks_exact(mask_stride)) {
            row.iter_mut().zip(covers).for_each(|(pixel, &cover)| over(pixel, color, cover));
        }
    }
}
