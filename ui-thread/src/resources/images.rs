//! PNG, JPEG and WebP files. The size is checked before any pixel is decoded.

use std::{error::Error, path::Path};

use image::{DynamicImage, ImageDecoder, ImageReader};
use viewroot_display_list::{Image, Size, check_pixel_size};

use super::{diagnostic::ResourceError, storage::Storage};

pub(super) fn decode(storage: &Storage, path: &Path) -> Result<Image, ResourceError> {
    let refuse = |cause| ResourceError::new(Some(path), format!("cannot be decoded: {cause}"));
    try_decode(storage, path).map_err(refuse)
}

fn try_decode(storage: &Storage, path: &Path) -> Result<Image, Box<dyn Error>> {
    // The content decides the format: apps are full of JPEGs named `.png`.
    let decoder = ImageReader::new(storage.open(path)?).with_guessed_format()?.into_decoder()?;
    let (width, height) = decoder.dimensions();
    let side = |length: u32| i32::try_from(length).unwrap_or(i32::MAX);
    let size = Size::new(side(width), side(height));
    check_pixel_size(size)?;
    Ok(Image::from_rgba(size, DynamicImage::from_decoder(decoder)?.into_rgba8().into_raw())?)
}
