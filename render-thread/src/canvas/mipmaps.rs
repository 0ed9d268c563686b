//! Smaller copies of images, for drawing them at half their size or less.
//!
//! Interpolating between four pixels skips most of a picture that is shrunk further than that, so
//! fine detail sparkles as it moves. A copy is made only of a level that is drawn, and lives as long
//! as its image. GL is then sent the copy alone.

use std::sync::{Arc, LazyLock};

use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use viewroot_display_list::{Image, ImageId, Paint, Point, Shader, Size, Transform, WeakImage};

use super::place::Place;

/// How many times an image has been halved.
type Level = u32;

struct Entry {
    original: WeakImage,
    pixels: Image,
}

type Mipmaps = FxHashMap<(ImageId, Level), Entry>;

static MIPMAPS: LazyLock<Mutex<Mipmaps>> = LazyLock::new(Mutex::default);

/// A smaller copy of an image.
pub(super) struct Mipmap {
    pub(super) image: Image,
    /// How many of the original's pixels one of its own spans.
    pub(super) divisor: f32,
}

/// The paint's image shader with a mipmap for its image, if it shrinks that near `point`.
#[inline]
pub(super) fn shrunk_shader(paint: &Paint, place: &Place, point: Point) -> Option<Arc<Shader>> {
    let Shader::Image { image, tile, transform } = paint.shader.as_deref()? else { return None };
    if !paint.anti_alias {
        return None;
    }
    let shader_place = Place { transform: Some(*transform), ..*place };
    let scale = shader_place.greatest_scale(image.bounds().center()) * place.greatest_scale(point);
    let mipmap = shrunk(image, scale)?.image;
    // By the ratio of the sizes, so that tiles keep their period when a side is odd.
    let (from, to) = (mipmap.bounds().max, image.bounds().max);
    let transform = Transform::scale(to.x / from.x, to.y / from.y).then(transform);
    Some(Arc::new(Shader::Image { image: mipmap, tile: *tile, transform }))
}

/// The copy to draw when one of the image's pixels spans `scale` of the device's. `None` if the
/// image itself will do.
pub(super) fn shrunk(image: &Image, scale: f32) -> Option<Mipmap> {
    if !(f32::MIN_POSITIVE..=0.5).contains(&scale) || image.size().is_empty() {
        return None;
    }
    let last_level = image.size().width.max(image.size().height).ilog2();
    let level = (scale.recip() as u32).checked_ilog2()?.min(last_level);
    if level == 0 {
        return None;
    }
    Some(Mipmap { image: at_level(image, level), divisor: (1 << level) as f32 })
}

/// Frees the copies of images that have been dropped.
pub(crate) fn sweep() {
    free_unused(&mut MIPMAPS.lock());
}

fn free_unused(mipmaps: &mut Mipmaps) {
    mipmaps.retain(|_, mipmap| mipmap.original.is_alive());
}

fn at_level(image: &Image, level: Level) -> Image {
    // Held throughout, so that the threads drawing a frame do not each make the same copy.
    let mut mipmaps = MIPMAPS.lock();
    let mut nearest = 0;
    let mut pixels = image;
    for kept_level in 1..=level {
        if let Some(kept) = mipmaps.get(&(image.id(), kept_level)) {
            nearest = kept_level;
            pixels = &kept.pixels;
        }
    }
    let mut pixels = pixels.clone();
    if nearest < level {
        for _ in nearest..level {
            pixels = halved(&pixels);
        }
        free_unused(&mut mipmaps);
        let mipmap = Entry { original: image.downgrade(), pixels: pixels.clone() };
        mipmaps.insert((image.id(), level), mipmap);
    }
    pixels
}

/// The mean of each square of four pixels. An odd last row or column counts twice.
fn halved(image: &Image) -> Image {
    let size = Size::new((image.size().width + 1) / 2, (image.size().height + 1) / 2);
    let width = image.size().width as usize;
    let (pixels, _) = image.premultiplied().as_chunks::<4>();
    let mut halved = Vec::with_capacity(size.area() as usize);
    for rows in pixels.chunks(2 * width) {
        let (upper, odd_upper) = rows[..width].as_chunks::<2>();
        let (lower, odd_lower) = rows[rows.len() - width..].as_chunks::<2>();
        halved.extend(upper.iter().zip(lower).map(|(&[a, b], &[c, d])| mean([a, b, c, d])));
        halved.extend(odd_upper.iter().zip(odd_lower).map(|(&a, &b)| mean([a, a, b, b])));
    }
    Image::from_premultiplied(size, halved.into_flattened()).expect("it is smaller than the image")
}

/// Sums every other channel in one word, where each has room to carry.
#[inline]
fn mean(pixels: [[u8; 4]; 4]) -> [u8; 4] {
    const EVEN: u32 = 0x00ff_00ff;
    let (mut even, mut odd) = (0x0002_0002, 0x0002_0002);
    for pixel in pixels.map(u32::from_le_bytes) {
        even += pixel & EVEN;
        odd += (pixel >> 8) & EVEN;
    }
    (((even >> 2) & EVEN) | ((odd << 6) & !EVEN)).to_le_bytes()
}
