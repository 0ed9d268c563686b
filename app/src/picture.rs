//! Pictures as PNG, and how far two of them differ.

use std::io::{self, Write};

use image::{ExtendedColorType, ImageEncoder, ImageError, codecs::png::PngEncoder};
use viewroot_display_list::{IPoint, Image};

/// Writes `picture` to `out` as a PNG.
///
/// # Errors
/// If `out` fails, or the picture is empty, which a PNG cannot be.
pub fn write_png(picture: &Image, out: impl Write) -> io::Result<()> {
    let size = picture.size().to_u32();
    PngEncoder::new(out)
        .write_image(&picture.to_rgba(), size.width, size.height, ExtendedColorType::Rgba8)
        .map_err(|error| match error {
            ImageError::IoError(error) => error,
            other => io::Error::other(other),
        })
}

/// How two pictures of one size differ, in 255ths of a premultiplied channel.
#[derive(Clone, Debug)]
pub struct Difference {
    first: Image,
    /// The largest difference among each pixel's channels, row by row.
    pixels: Vec<u8>,
    /// Of the differences in red, green and blue.
    sum: u64,
}

impl Difference {
    /// Compares two pictures. `None` if their sizes differ.
    pub fn between(first: &Image, second: &Image) -> Option<Self> {
        if first.size() != second.size() {
            return None;
        }
        let (first_pixels, _) = first.premultiplied().as_chunks::<4>();
        let (second_pixels, _) = second.premultiplied().as_chunks::<4>();
        let mut pixels = Vec::with_capacity(first_pixels.len());
        let mut sum = 0;
        for (a, b) in first_pixels.iter().zip(second_pixels) {
            let [red, green, blue, alpha] =
                std::array::from_fn(|channel| a[channel].abs_diff(b[channel]));
            sum += u64::from(red) + u64::from(green) + u64::from(blue);
            pixels.push(red.max(green).max(blue).max(alpha));
        }
        Some(Self { first: first.clone(), pixels, sum })
    }

    /// The largest difference in any channel of any pixel.
    pub fn max(&self) -> u8 {
        self.pixels.iter().copied().fold(0, u8::max)
    }

    /// The mean difference over the red, green and blue of every pixel.
    pub fn mean(&self) -> f64 {
        self.sum as f64 / (3 * self.pixels.len()).max(1) as f64
    }

    /// The pixels in which some channel differs by more than `tolerance`, row by row.
    pub fn pixels_over(&self, tolerance: u8) -> impl Iterator<Item = IPoint> {
        let width = self.first.size().width;
        let over = (0..).zip(&self.pixels).filter(move |(_, step)| **step > tolerance);
        over.map(move |(index, _)| IPoint::new(index % width, index / width))
    }

    /// A pale copy of the first picture, with the pixels that differ by more than `tolerance`
    /// marked from amber, for a little, to red, for 64 or more.
    pub fn map(&self, tolerance: u8) -> Image {
        let colours = self.first.premultiplied().chunks_exact(4).zip(&self.pixels);
        let pixels = colours.flat_map(|(pixel, &step)| {
            let pale = 207 + pixel[1] / 6;
            let green = 176_u8.saturating_sub(step.saturating_mul(3));
            if step > tolerance { [240, green, 0, 255] } else { [pale, pale, pale, 255] }
        });
        Image::from_premultiplied(self.first.size(), pixels.collect())
            .expect("there are four bytes for each pixel of a picture that exists")
    }
}
