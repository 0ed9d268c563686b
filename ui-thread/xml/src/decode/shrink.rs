//! Makes an image smaller by averaging boxes of its pixels.

use std::ops::Range;

use image::{DynamicImage, ImageBuffer, Pixel};

use super::Raster;

/// Divides the width and height by `divisor`, rounding up.
pub(super) fn shrink(raster: &mut Raster, divisor: u32) {
    if divisor <= 1 {
        return;
    }
    let has_alpha = raster.pixels.color().has_alpha() && !raster.is_cmyk;
    raster.pixels = match &raster.pixels {
        DynamicImage::ImageLuma8(pixels) => average(pixels, divisor, has_alpha).into(),
        DynamicImage::ImageLumaA8(pixels) => average(pixels, divisor, has_alpha).into(),
        DynamicImage::ImageRgb8(pixels) => average(pixels, divisor, has_alpha).into(),
        DynamicImage::ImageRgba8(pixels) => average(pixels, divisor, has_alpha).into(),
        deep => average(&deep.to_rgba8(), divisor, true).into(),
    };
}

/// With `has_alpha`, a colour counts by its alpha, so that what cannot be seen tints nothing.
fn average<P: Pixel<Subpixel = u8>>(
    source: &ImageBuffer<P, Vec<u8>>,
    divisor: u32,
    has_alpha: bool,
) -> ImageBuffer<P, Vec<u8>> {
    let channels = usize::from(P::CHANNEL_COUNT);
    let row_length = source.width() as usize * channels;
    let (width, height) = (source.width().div_ceil(divisor), source.height().div_ceil(divisor));
    let mut shrunk = ImageBuffer::<P, _>::new(width, height);
    // 16,384 rows of 255 x 255 fit in 32 bits.
    let mut column_sums = vec![0_u32; row_length];
    for (y, shrunk_row) in shrunk.chunks_exact_mut(width as usize * channels).enumerate() {
        let rows = part(y, height, source.height());
        column_sums.fill(0);
        for row in rows.clone() {
            let samples = &source.as_raw()[row * row_length..][..row_length];
            add_row(&mut column_sums, samples, channels, has_alpha);
        }
        for (x, pixel) in shrunk_row.chunks_exact_mut(channels).enumerate() {
            let columns = part(x, width, source.width());
            let sums = &column_sums[columns.start * channels..columns.end * channels];
            write_mean(pixel, sums, (rows.len() * columns.len()) as u64, has_alpha);
        }
    }
    shrunk
}

/// Part number `index` of `length`, when that is cut into `count` parts that are nearly equal.
fn part(index: usize, count: u32, length: u32) -> Range<usize> {
    let edge = |index: usize| index * length as usize / count as usize;
    edge(index)..edge(index + 1)
}

#[inline]
fn add_row(sums: &mut [u32], samples: &[u8], channels: usize, has_alpha: bool) {
    if !has_alpha {
        for (sum, &sample) in sums.iter_mut().zip(samples) {
            *sum += u32::from(sample);
        }
        return;
    }
    let last = channels - 1;
    for (sums, pixel) in sums.chunks_exact_mut(channels).zip(samples.chunks_exact(channels)) {
        let alpha = u32::from(pixel[last]);
        for channel in 0..last {
            sums[channel] += u32::from(pixel[channel]) * alpha;
        }
        sums[last] += alpha;
    }
}

/// Sets `pixel` from the column sums of a box of `area` pixels.
#[inline]
fn write_mean(pixel: &mut [u8], column_sums: &[u32], area: u64, has_alpha: bool) {
    let mut totals = [0_u64; 4];
    for column in column_sums.chunks_exact(pixel.len()) {
        for (total, &sum) in totals.iter_mut().zip(column) {
            *total += u64::from(sum);
        }
    }
    let last = pixel.len() - 1;
    for (channel, sample) in pixel.iter_mut().enumerate() {
        let weight = if has_alpha && channel < last { totals[last].max(1) } else { area };
        *sample = ((totals[channel] + weight / 2) / weight) as u8;
    }
}
