//! One pixel in memory: premultiplied blue, green, red and alpha, which is what windows take.

use viewroot_display_list::Color;

pub(super) type Pixel = [u8; 4];

/// Multiplies two fractions of 255, rounding to the nearest.
#[inline]
pub(super) fn multiply(a: u8, b: u8) -> u8 {
    (((u32::from(a) * u32::from(b) + 128) * 257) >> 16) as u8
}

#[inline]
pub(super) fn premultiply(color: Color) -> Pixel {
    let [r, g, b, a] = color.to_rgba();
    [multiply(b, a), multiply(g, a), multiply(r, a), a]
}
