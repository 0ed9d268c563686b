//! Converts pixels from the colours of their ICC profile to sRGB.

use image::{DynamicImage, ImageBuffer, RgbImage, RgbaImage};
use moxcms::{CmsError, ColorProfile, DataColorSpace, Layout, TransformOptions};

use super::{DecodeError, Raster};

/// Leaves `raster` in grey or RGB, with no profile.
///
/// # Errors
/// If the profile cannot be used. The pixels are then taken to be sRGB, or plain inks.
pub(super) fn convert_to_srgb(raster: &mut Raster) -> Result<(), DecodeError> {
    let mut outcome = Ok(());
    if let Some(profile) = raster.profile.take() {
        match through_profile(raster, &profile) {
            Ok(pixels) => {
                raster.pixels = pixels;
                raster.is_cmyk = false;
            }
            Err(cause) => outcome = Err(cause),
        }
    }
    if std::mem::take(&mut raster.is_cmyk) {
        raster.pixels = from_cmyk_without_profile(&raster.pixels.to_rgba8()).into();
    }
    outcome
}

fn through_profile(raster: &Raster, profile: &[u8]) -> Result<DynamicImage, DecodeError> {
    let profile = ColorProfile::new_from_slice(profile).map_err(DecodeError::new)?;
    let is_grey = !raster.pixels.color().has_color();
    let converted = match (profile.color_space, raster.is_cmyk) {
        (DataColorSpace::Cmyk, true) => from_cmyk(&raster.pixels, &profile),
        (DataColorSpace::Rgb, false) => from_grey_or_rgb(raster, &profile, Layout::Rgba),
        (DataColorSpace::Gray, false) if is_grey => {
            from_grey_or_rgb(raster, &profile, Layout::GrayAlpha)
        }
        _ => return Err(DecodeError::new("it is for another kind of pixel than the image has")),
    };
    converted.map_err(DecodeError::new)
}

/// Converts grey or RGB pixels, which `profile` takes as `layout`.
fn from_grey_or_rgb(
    raster: &Raster,
    profile: &ColorProfile,
    layout: Layout,
) -> Result<DynamicImage, CmsError> {
    let srgb = ColorProfile::new_srgb();
    let options = TransformOptions::default();
    let pixels = &raster.pixels;
    if raster.has_high_bit_depth() {
        let transform = profile.create_transform_16bit(layout, &srgb, Layout::Rgba, options)?;
        let samples = match layout {
            Layout::GrayAlpha => pixels.to_luma_alpha16().into_raw(),
            _ => pixels.to_rgba16().into_raw(),
        };
        let mut converted = ImageBuffer::new(pixels.width(), pixels.height());
        transform.transform(&samples, &mut converted)?;
        return Ok(DynamicImage::ImageRgba16(converted));
    }
    let transform = profile.create_transform_8bit(layout, &srgb, Layout::Rgba, options)?;
    let samples = match layout {
        Layout::GrayAlpha => pixels.to_luma_alpha8().into_raw(),
        _ => pixels.to_rgba8().into_raw(),
    };
    let mut converted = RgbaImage::new(pixels.width(), pixels.height());
    transform.transform(&samples, &mut converted)?;
    Ok(converted.into())
}

fn from_cmyk(inks: &DynamicImage, profile: &ColorProfile) -> Result<DynamicImage, CmsError> {
    let srgb = ColorProfile::new_srgb();
    let options = TransformOptions::default();
    // moxcms calls any four channels `Rgba`.
    let transform = profile.create_transform_8bit(Layout::Rgba, &srgb, Layout::Rgb, options)?;
    let mut converted = RgbImage::new(inks.width(), inks.height());
    transform.transform(inks.as_bytes(), &mut converted)?;
    Ok(converted.into())
}

/// With no profile, each ink takes away its own share of one primary, and black of all three.
fn from_cmyk_without_profile(inks: &RgbaImage) -> RgbImage {
    RgbImage::from_fn(inks.width(), inks.height(), |x, y| {
        let [cyan, magenta, yellow, black] = inks.get_pixel(x, y).0;
        let light = |ink: u8| (u16::from(u8::MAX - ink) * u16::from(u8::MAX - black) + 127) / 255;
        [cyan, magenta, yellow].map(|ink| light(ink) as u8).into()
    })
}
