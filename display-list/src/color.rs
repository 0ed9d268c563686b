//! Colours.

use std::fmt;

/// An sRGB colour with straight alpha, packed as `0xAARRGGBB` like Android's.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Color(u32);

impl Color {
    /// No colour at all.
    pub const TRANSPARENT: Self = Self(0);
    /// Opaque black, `#000000`.
    pub const BLACK: Self = Self::rgb(0x000000);
    /// Android's opaque grey, `#888888`.
    pub const GRAY: Self = Self::rgb(0x888888);
    /// Opaque white, `#ffffff`.
    pub const WHITE: Self = Self::rgb(0xffffff);
    /// Opaque red, `#ff0000`.
    pub const RED: Self = Self::rgb(0xff0000);
    /// Opaque green, `#00ff00`.
    pub const GREEN: Self = Self::rgb(0x00ff00);
    /// Opaque blue, `#0000ff`.
    pub const BLUE: Self = Self::rgb(0x0000ff);
    /// Opaque yellow, `#ffff00`.
    pub const YELLOW: Self = Self::rgb(0xffff00);

    /// An opaque colour from `0xRRGGBB`.
    pub const fn rgb(rgb: u32) -> Self {
        Self(0xff00_0000 | rgb)
    }

    /// A colour from `0xAARRGGBB`.
    pub const fn argb(argb: u32) -> Self {
        Self(argb)
    }

    /// A colour from its red, green, blue and alpha.
    pub const fn from_rgba([r, g, b, a]: [u8; 4]) -> Self {
        Self(u32::from_be_bytes([a, r, g, b]))
    }

    /// The colour as `0xAARRGGBB`.
    pub const fn to_argb(self) -> u32 {
        self.0
    }

    /// The colour's red, green, blue and alpha, each from 0 to 255.
    pub const fn to_rgba(self) -> [u8; 4] {
        self.0.rotate_left(8).to_be_bytes()
    }

    /// The alpha, from 0 for transparent to 255 for opaque.
    pub const fn alpha(self) -> u8 {
        (self.0 >> 24) as u8
    }

    /// Whether the alpha is 255, so that nothing shows through the colour.
    pub const fn is_opaque(self) -> bool {
        self.alpha() == u8::MAX
    }

    /// The same colour with another alpha.
    #[must_use]
    pub const fn with_alpha(self, alpha: u8) -> Self {
        Self(self.0 & 0x00ff_ffff | (alpha as u32) << 24)
    }

    /// The same colour with its alpha multiplied by `opacity`, from 0 to 1.
    #[must_use]
    pub fn faded(self, opacity: f32) -> Self {
        self.with_alpha((f32::from(self.alpha()) * opacity.clamp(0.0, 1.0)).round() as u8)
    }

    /// The colour `fraction` of the way to `other`, channel by channel.
    #[must_use]
    pub fn mix(self, other: Self, fraction: f32) -> Self {
        let (from, to) = (self.to_rgba().map(f32::from), other.to_rgba().map(f32::from));
        Self::from_rgba(std::array::from_fn(|i| {
            (from[i] + (to[i] - from[i]) * fraction).round() as u8
        }))
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:08x}", self.0)
    }
}

impl fmt::Debug for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
