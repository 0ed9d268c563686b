//! The surroundings of a view.

use super::{Dimension, LayoutDirection, Theme, font_scale::curved};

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

/// The rules by which text is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextMetrics {
    /// Glyphs advance by fractions of a pixel, as the font was designed, and the font scale
    /// multiplies every size alike.
    #[default]
    Subpixel,
    /// As on Android 14. Each glyph advances by whole pixels before kerning, tab stops are 20
    /// pixels apart, and a font scale from 1.15 to 2 enlarges small text more than large.
    Android,
}

/// The configuration and theme that a view is shown in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Context {
    /// The device's and the user's settings.
    pub configuration: Configuration,
    /// The colours.
    pub theme: Theme,
    /// How text is measured. A context made from an app's resources has Android's metrics.
    pub text_metrics: TextMetrics,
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
        Self { configuration, theme, text_metrics: TextMetrics::default() }
    }

    /// A length in pixels, not rounded.
    #[inline]
    pub fn px_exact(&self, length: Dimension) -> f32 {
        let Configuration { density, font_scale, .. } = self.configuration;
        let pixels = match length {
            Dimension::Px(px) => px,
            Dimension::Dp(dp) => dp * density,
            Dimension::Sp(sp) => {
                if self.text_metrics == TextMetrics::Android
                    && let Some(dp) = curved(sp, font_scale)
                {
                    dp * density
                } else {
                    sp * (density * font_scale)
                }
            }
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
