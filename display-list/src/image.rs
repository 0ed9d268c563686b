//! Immutable pixels.

use std::{
    fmt,
    sync::{
        Arc, Weak,
        atomic::{AtomicU64, Ordering},
    },
};

use crate::{Color, IPoint, IRect, Rect, Size};

const MAX_SIDE: i32 = 16_384;
const MAX_PIXELS: i64 = 128_000_000;

/// Why pixels could not be made into an image or a surface.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImageError {
    /// A side is negative, or the size is past the limit.
    #[error(
        "{} x {} pixels is outside the limit of 16,384 a side and 128 megapixels",
        .0.width, .0.height
    )]
    Size(Size),
    /// The buffer does not hold four bytes for each pixel.
    #[error("expected {expected} bytes of RGBA pixels, got {actual}")]
    Length {
        /// The length that the size calls for.
        expected: usize,
        /// The length of the buffer.
        actual: usize,
    },
}

/// Checks that an image or a surface may have this size, before any memory is asked for.
///
/// # Errors
/// [`ImageError::Size`] if a side is negative or longer than 16,384, or there are more than 128
/// million pixels.
pub fn check_pixel_size(size: Size) -> Result<(), ImageError> {
    let sides_fit = [size.width, size.height].iter().all(|side| (0..=MAX_SIDE).contains(side));
    let area_fits = i64::from(size.width) * i64::from(size.height) <= MAX_PIXELS;
    if sides_fit && area_fits { Ok(()) } else { Err(ImageError::Size(size)) }
}

/// Tells one [`Image`] from every other in the process, so that caches need not hash pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ImageId(u64);

/// Immutable RGBA pixels with premultiplied alpha. Cheap to clone; equal only to its clones.
#[derive(Clone)]
pub struct Image(Arc<ImageData>);

/// Tells whether an [`Image`] is still in use, without keeping its pixels. A cache holds one beside
/// whatever it made from the image.
#[derive(Clone, Debug)]
pub struct WeakImage(Weak<ImageData>);

impl WeakImage {
    /// Whether any clone of the image is left.
    pub fn is_alive(&self) -> bool {
        self.0.strong_count() > 0
    }
}

struct ImageData {
    id: ImageId,
    size: Size,
    opaque: bool,
    pixels: Vec<u8>,
}

impl Image {
    /// Makes an image from rows of RGBA bytes with straight alpha, as image decoders give them.
    ///
    /// # Errors
    /// [`ImageError::Size`] if `size` is negative or past the limit, and [`ImageError::Length`]
    /// unless there are four bytes for each pixel.
    pub fn from_rgba(size: Size, mut pixels: Vec<u8>) -> Result<Self, ImageError> {
        for pixel in pixels.chunks_exact_mut(4) {
            let alpha = u16::from(pixel[3]);
            for channel in &mut pixel[..3] {
                *channel = ((u16::from(*channel) * alpha + 127) / 255) as u8;
            }
        }
        Self::from_premultiplied(size, pixels)
    }

    /// Makes an image from rows of RGBA bytes whose colours are already multiplied by their alpha.
    ///
    /// # Errors
    /// [`ImageError::Size`] if `size` is negative or past the limit, and [`ImageError::Length`]
    /// unless there are four bytes for each pixel.
    pub fn from_premultiplied(size: Size, pixels: Vec<u8>) -> Result<Self, ImageError> {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        check_pixel_size(size)?;
        let expected = size.area() as usize * 4;
        if pixels.len() != expected {
            return Err(ImageError::Length { expected, actual: pixels.len() });
        }
        let id = ImageId(NEXT_ID.fetch_add(1, Ordering::Relaxed));
        let opaque = pixels.chunks_exact(4).all(|pixel| pixel[3] == u8::MAX);
        Ok(Self(Arc::new(ImageData { id, size, opaque, pixels })))
    }

    /// The identity that this image shares with its clones.
    pub fn id(&self) -> ImageId {
        self.0.id
    }

    /// A handle that does not keep the image alive.
    pub fn downgrade(&self) -> WeakImage {
        WeakImage(Arc::downgrade(&self.0))
    }

    /// The image's size in pixels.
    pub fn size(&self) -> Size {
        self.0.size
    }

    /// The whole image, as a source rectangle.
    pub fn bounds(&self) -> Rect {
        Rect::from_size(self.size().to_f32())
    }

    /// Whether every pixel is opaque.
    pub fn is_opaque(&self) -> bool {
        self.0.opaque
    }

    /// Rows of premultiplied RGBA bytes, with no padding.
    pub fn premultiplied(&self) -> &[u8] {
        &self.0.pixels
    }

    /// Rows of RGBA bytes with straight alpha, as image encoders take them.
    pub fn to_rgba(&self) -> Vec<u8> {
        self.0.pixels.as_chunks().0.iter().flat_map(|&pixel| unpremultiply(pixel)).collect()
    }

    /// The colour at `point`, if that is inside the image.
    pub fn pixel(&self, point: IPoint) -> Option<Color> {
        if !IRect::from_size(self.size()).contains(point) {
            return None;
        }
        let (pixels, _) = self.0.pixels.as_chunks();
        let index = (point.y * self.size().width + point.x) as usize;
        Some(Color::from_rgba(unpremultiply(pixels[index])))
    }
}

fn unpremultiply([r, g, b, a]: [u8; 4]) -> [u8; 4] {
    let alpha = u16::from(a);
    let straight = |channel: u8| ((u16::from(channel) * 255 + alpha / 2) / alpha).min(255) as u8;
    match a {
        0 | u8::MAX => [r, g, b, a],
        _ => [straight(r), straight(g), straight(b), a],
    }
}

impl PartialEq for Image {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Image({} x {})", self.size().width, self.size().height)
    }
}
