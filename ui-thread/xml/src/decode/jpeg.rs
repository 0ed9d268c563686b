//! JPEG, straight from zune-jpeg. Through the `image` crate it would read a whole file for its
//! header, hide damage, and turn CMYK into RGB before a profile could be applied.

use std::io::{BufRead, Seek};

use image::{DynamicImage, ImageBuffer, metadata::Orientation};
use zune_jpeg::{
    JpegDecoder,
    zune_core::{
        bytestream::{ZByteReaderTrait, ZCursor},
        colorspace::ColorSpace,
        options::DecoderOptions,
    },
};

use super::{DecodeError, Header, Raster};

pub(super) fn read_header(file: impl BufRead + Seek) -> Result<Header, DecodeError> {
    header_of(&open(file, ColorSpace::RGB)?)
}

/// A file that is damaged gives as much as can be made out, with the cause.
pub(super) fn read_raster(bytes: &[u8]) -> Result<Raster, DecodeError> {
    let decoder = open(ZCursor::new(bytes), ColorSpace::RGB)?;
    header_of(&decoder)?;
    let color_space = match decoder.input_colorspace() {
        Some(kept @ (ColorSpace::Luma | ColorSpace::CMYK | ColorSpace::YCCK)) => kept,
        _ => ColorSpace::RGB,
    };
    let (pixels, damage) = match read_pixels(bytes, color_space, true) {
        Ok(pixels) => (pixels, None),
        Err(cause) => (read_pixels(bytes, color_space, false)?, Some(cause)),
    };
    Ok(Raster {
        is_cmyk: pixels.color().channel_count() == 4,
        pixels,
        orientation: orientation_of(&decoder),
        profile: decoder.icc_profile(),
        damage,
    })
}

/// Reads the header, forgiving the stray bytes that some cameras leave in it.
fn open<R: ZByteReaderTrait>(file: R, output: ColorSpace) -> Result<JpegDecoder<R>, DecodeError> {
    let options = DecoderOptions::default()
        .jpeg_set_out_colorspace(output)
        .set_strict_mode(false)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(file, options);
    decoder.decode_headers().map_err(DecodeError::new)?;
    Ok(decoder)
}

fn header_of(decoder: &JpegDecoder<impl ZByteReaderTrait>) -> Result<Header, DecodeError> {
    Header::new(dimensions_of(decoder), orientation_of(decoder), false)
}

fn dimensions_of(decoder: &JpegDecoder<impl ZByteReaderTrait>) -> (u32, u32) {
    decoder.info().map_or((0, 0), |info| (info.width.into(), info.height.into()))
}

fn orientation_of(decoder: &JpegDecoder<impl ZByteReaderTrait>) -> Orientation {
    let given = decoder.exif().and_then(|exif| Orientation::from_exif_chunk(exif));
    given.unwrap_or(Orientation::NoTransforms)
}

fn read_pixels(
    bytes: &[u8],
    color_space: ColorSpace,
    strict: bool,
) -> Result<DynamicImage, DecodeError> {
    let mut decoder = open(ZCursor::new(bytes), color_space)?;
    decoder.set_options(decoder.options().set_strict_mode(strict));
    let mut samples = decoder.decode().map_err(DecodeError::new)?;
    let (width, height) = dimensions_of(&decoder);
    let pixels = match color_space {
        ColorSpace::Luma => {
            ImageBuffer::from_raw(width, height, samples).map(DynamicImage::ImageLuma8)
        }
        ColorSpace::CMYK | ColorSpace::YCCK => {
            for pixel in samples.as_chunks_mut().0 {
                *pixel = inks(*pixel, color_space);
            }
            ImageBuffer::from_raw(width, height, samples).map(DynamicImage::ImageRgba8)
        }
        _ => ImageBuffer::from_raw(width, height, samples).map(DynamicImage::ImageRgb8),
    };
    pixels.ok_or_else(|| DecodeError::new("it has fewer pixels than its header says"))
}

/// Amounts of cyan, magenta, yellow and black. Adobe's CMYK stores each inverted. Its YCCK stores
/// the first three as if they were red, green and blue, and black inverted.
fn inks(stored: [u8; 4], color_space: ColorSpace) -> [u8; 4] {
    if color_space == ColorSpace::CMYK {
        return stored.map(|sample| u8::MAX - sample);
    }
    let luma = f32::from(stored[0]);
    let (blue, red) = (f32::from(stored[1]) - 128.0, f32::from(stored[2]) - 128.0);
    let cyan = luma + 1.402 * red;
    let magenta = luma - 0.344_136 * blue - 0.714_136 * red;
    let yellow = luma + 1.772 * blue;
    [cyan.round() as u8, magenta.round() as u8, yellow.round() as u8, u8::MAX - stored[3]]
}
