//! Tells the formats apart, and reads all but JPEG.
//!
//! The content decides the format: apps are full of JPEGs named `.png`.

use std::io::{BufRead, Cursor, Seek};

use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, metadata::Orientation};

use super::{DecodeError, Header, Raster, jpeg};

pub(super) fn read_header(mut file: impl BufRead + Seek) -> Result<Header, DecodeError> {
    match format_of(file.fill_buf().map_err(DecodeError::new)?)? {
        ImageFormat::Jpeg => jpeg::read_header(file),
        format => header_of(&mut open(file, format)?),
    }
}

pub(super) fn read_raster(bytes: &[u8]) -> Result<Raster, DecodeError> {
    let format = format_of(bytes)?;
    if format == ImageFormat::Jpeg {
        return jpeg::read_raster(bytes);
    }
    let mut decoder = open(Cursor::new(bytes), format)?;
    header_of(&mut decoder)?;
    let orientation = orientation_of(&mut decoder);
    let profile = decoder.icc_profile().ok().flatten();
    let pixels = DynamicImage::from_decoder(decoder).map_err(DecodeError::new)?;
    Ok(Raster { pixels, is_cmyk: false, orientation, profile, damage: None })
}

fn format_of(start: &[u8]) -> Result<ImageFormat, DecodeError> {
    use ImageFormat::{Gif, Jpeg, Png, WebP};
    match image::guess_format(start) {
        Ok(format @ (Png | Jpeg | WebP | Gif)) => Ok(format),
        _ => Err(DecodeError::new("it is not a PNG, JPEG, WebP or GIF file")),
    }
}

fn open<'a>(
    file: impl BufRead + Seek + 'a,
    format: ImageFormat,
) -> Result<impl ImageDecoder + 'a, DecodeError> {
    ImageReader::with_format(file, format).into_decoder().map_err(DecodeError::new)
}

fn header_of(decoder: &mut impl ImageDecoder) -> Result<Header, DecodeError> {
    let orientation = orientation_of(decoder);
    Header::new(decoder.dimensions(), orientation, decoder.color_type().has_alpha())
}

fn orientation_of(decoder: &mut impl ImageDecoder) -> Orientation {
    decoder.orientation().unwrap_or(Orientation::NoTransforms)
}
