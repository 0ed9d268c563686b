//! The surroundings of a view.

use super::{Dimension, LayoutDirection, Theme};

/// The largest length that layout deals in: what Android's 24-bit measured size can hold.
const MAX_LENGTH: f32 = 0x00ff_ffff as f32;

/// What the device and the user have settled.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Configuration {
    /// Pixels in one dp.
    pub density: f32,
    /// How much larger than normal the user wants text.
    pub font_scale: f32,
    /// Whether the dark theme is in use.
    pub night: bool,
    /// The direction that views inherit.
    pub layout_direction: LayoutDirection,
    /// A BCP 47 language tag.
    pub locale: String,
    /// Whether the screen is round.
    pub round: bool,
}

impl Default for Configuration {
    fn default() -> Self {
        Self {
            density: 1.0,
            font_scale: 1.0,
            night: false,
            layout_direction: LayoutDirection::Ltr,
            locale: "en-US".into(),
            round: false,
        }
    }
}

/// The configuration and theme that a view is shown in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Context {
    /// The device's and the user's settings.
    pub configuration: Configuration,
    /// The colours.
    pub theme: Theme,
}

impl Default for Context {
    fn default() -> Self {
        Self::new(Configuration::default())
    }
}

impl Context {
    /// A context with the built-in light or dark theme.
    pub fn new(configuration: Configuration) -> Self {
        let theme = if configuration.night { Theme::dark() } else { Theme::light() };
        Self { configuration, theme }
    }

    /// A length in pixels, not rounded.
    #[inline]
    pub fn px_exact(&self, length: Dimension) -> f32 {
        let Configuration { density, font_scale, .. } = self.configuration;
        let pixels = match length {
            Dimension::Px(px) => px,
            Dimension::Dp(dp) => dp * density,
            Dimension::Sp(sp) => sp * (density * font_scale),
        };
        if pixels.is_nan() { 0.0 } else { pixels.clamp(-MAX_LENGTH, MAX_LENGTH) }
    }

    /// A length in whole pixels, rounded as Android rounds sizes: to the nearest, but never from
    /// something to nothing.
    #[inline]
    pub fn px(&self, length: Dimension) -> i32 {
        let exact = self.px_exact(length);
        match exact.round() as i32 {
            0 if exact != 0.0 => exact.signum() as i32,
            rounded => rounded,
        }
    }
}
