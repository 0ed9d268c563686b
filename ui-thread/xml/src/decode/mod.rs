//! Turns the bytes of a PNG, JPEG, WebP or GIF file into an upright [`Image`] in sRGB.
//!
//! | File | Job |
//! | --- | --- |
//! | `formats`, `jpeg` | Read a header, or the pixels as the file holds them. |
//! | `shrink` | Averages the pixels down, before the steps that cost more for each. |
//! | `color` | Converts them to sRGB. |
//!
//! `tests/ui/decode.rs` checks each step with files that it makes.

mod color;
mod formats;
mod jpeg;
mod shrink;

use std::{
    fmt,
    io::{BufRead, Seek},
};

use image::{DynamicImage, RgbaImage, metadata::Orientation};
use viewroot_display_list::{Image, Size, check_pixel_size};

/// Why bytes could not be decoded as an image. It prints as the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct DecodeError(String);

impl DecodeError {
    fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string().trim().to_owned())
    }
}

/// Decodes a PNG, JPEG or WebP file, or the first frame of a GIF or another animation.
///
/// The image is turned as its EXIF orientation says, and converted from its colour profile to sRGB.
/// A profile that cannot be used is passed over, as on Android.
///
/// ```no_run
/// use viewroot::{decode_image, widgets::ImageView};
///
/// let photo = ImageView::new(decode_image(&std::fs::read("photo.jpg")?)?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the bytes are in another format, are damaged or cut short, or hold an image of more than
/// 16,384 pixels a side or 128 megapixels.
pub fn decode_image(bytes: &[u8]) -> Result<Image, DecodeError> {
    let decoded = decode(bytes, 1)?;
    match decoded.defect {
        Some(Defect::Damaged(cause)) => Err(cause),
        Some(Defect::BadProfile(_)) | None => Ok(decoded.image),
    }
}

/// What a file says about its image, ahead of the pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Header {
    /// In pixels, when it is upright.
    pub size: Size,
    pub has_alpha: bool,
}

pub(crate) struct Decoded {
    pub image: Image,
    pub defect: Option<Defect>,
}

/// What is wrong with a file that gave an image all the same.
pub(crate) enum Defect {
    /// Some of the pixels are missing.
    Damaged(DecodeError),
    /// The colours were not converted.
    BadProfile(DecodeError),
}

/// Pixels as a file holds them, with what is needed to show them.
struct Raster {
    pixels: DynamicImage,
    /// Whether the four channels are amounts of cyan, magenta, yellow and black ink.
    is_cmyk: bool,
    orientation: Orientation,
    profile: Option<Vec<u8>>,
    damage: Option<DecodeError>,
}

pub(crate) fn read_header(file: impl BufRead + Seek) -> Result<Header, DecodeError> {
    formats::read_header(file)
}

/// Decodes a file, and divides its width and height by `divisor`, rounding up.
pub(crate) fn decode(bytes: &[u8], divisor: u32) -> Result<Decoded, DecodeError> {
    let mut raster = formats::read_raster(bytes)?;
    let mut defect = raster.damage.take().map(Defect::Damaged);
    let mut convert = |raster: &mut Raster| {
        if let Err(cause) = color::convert_to_srgb(raster) {
            defect.get_or_insert(Defect::BadProfile(cause));
        }
    };
    // Shrinking keeps eight bits, which are too few for the shadows in a linear profile.
    if raster.has_high_bit_depth() {
        convert(&mut raster);
    }
    shrink::shrink(&mut raster, divisor);
    convert(&mut raster);
    raster.pixels.apply_orientation(raster.orientation);
    Ok(Decoded { image: to_image(raster.pixels.into_rgba8())?, defect })
}

/// Decodes a file with no regard to its orientation or profile, which would corrupt a nine-patch's
/// marks.
pub(crate) fn decode_verbatim(bytes: &[u8]) -> Result<Image, DecodeError> {
    let mut raster = formats::read_raster(bytes)?;
    if let Some(cause) = raster.damage {
        return Err(cause);
    }
    raster.profile = None;
    color::convert_to_srgb(&mut raster)?;
    to_image(raster.pixels.into_rgba8())
}

impl Raster {
    /// Whether a channel has more than eight bits.
    fn has_high_bit_depth(&self) -> bool {
        let color = self.pixels.color();
        color.bytes_per_pixel() > color.channel_count()
    }
}

impl Header {
    /// Refuses a size past the limit, before any memory is asked for.
    fn new(
        (width, height): (u32, u32),
        orientation: Orientation,
        has_alpha: bool,
    ) -> Result<Self, DecodeError> {
        use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
        let size = match orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => size_of(height, width),
            _ => size_of(width, height),
        };
        check_pixel_size(size).map_err(DecodeError::new)?;
        if size.is_empty() {
            return Err(DecodeError::new("it has no pixels"));
        }
        Ok(Self { size, has_alpha })
    }
}

fn size_of(width: u32, height: u32) -> Size {
    let side = |length: u32| i32::try_from(length).unwrap_or(i32::MAX);
    Size::new(side(width), side(height))
}

fn to_image(pixels: RgbaImage) -> Result<Image, DecodeError> {
    let size = size_of(pixels.width(), pixels.height());
    Image::from_rgba(size, pixels.into_raw()).map_err(DecodeError::new)
}
