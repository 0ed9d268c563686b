//! A font, as a program asks for it.

use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Family {
    SansSerif,
    Condensed,
    Serif,
    Monospace,
    Cursive,
    Named(Arc<str>),
}

/// A font family, a weight and a slant. A family's name converts to one.
///
/// ```
/// use viewroot::text::Typeface;
///
/// assert_eq!(Typeface::named("sans-serif-medium"), Typeface::SANS_SERIF.with_weight(500));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Typeface {
    pub(super) family: Family,
    weight: u16,
    italic: bool,
}

impl Typeface {
    /// Roboto, or the system's sans-serif font where that is missing. The default.
    pub const SANS_SERIF: Self = Self::regular(Family::SansSerif);
    /// Noto Serif, or the system's serif font.
    pub const SERIF: Self = Self::regular(Family::Serif);
    /// A font whose glyphs are all of one width.
    pub const MONOSPACE: Self = Self::regular(Family::Monospace);

    const fn regular(family: Family) -> Self {
        Self { family, weight: 400, italic: false }
    }

    /// The typeface with one of Android's family names, such as `sans-serif-light`, or the name of
    /// an installed or [registered](super::register_font) family. One that cannot be found is drawn
    /// in the default family, with a warning.
    pub fn named(name: &str) -> Self {
        let (family, weight) = match name.trim().to_ascii_lowercase().as_str() {
            "" | "sans" | "sans-serif" | "sans-serif-regular" | "roboto" => {
                (Family::SansSerif, 400)
            }
            "sans-serif-thin" => (Family::SansSerif, 100),
            "sans-serif-light" => (Family::SansSerif, 300),
            "sans-serif-medium" => (Family::SansSerif, 500),
            "sans-serif-black" => (Family::SansSerif, 900),
            "sans-serif-condensed" => (Family::Condensed, 400),
            "sans-serif-condensed-light" => (Family::Condensed, 300),
            "sans-serif-condensed-medium" => (Family::Condensed, 500),
            "serif" => (Family::Serif, 400),
            "monospace" | "sans-serif-monospace" | "serif-monospace" => (Family::Monospace, 400),
            "cursive" | "casual" => (Family::Cursive, 400),
            _ => (Family::Named(name.trim().into()), 400),
        };
        Self::regular(family).with_weight(weight)
    }

    /// This typeface at a weight from 1 to 1000, where 400 is regular and 700 is bold.
    #[must_use]
    pub fn with_weight(mut self, weight: u16) -> Self {
        self.weight = weight.clamp(1, 1000);
        self
    }

    /// This typeface, leaning or upright.
    #[must_use]
    pub fn with_italic(mut self, italic: bool) -> Self {
        self.italic = italic;
        self
    }

    /// This typeface made 300 heavier, which is what bold means on Android. One that is bold
    /// already stays as it is.
    #[must_use]
    pub fn bold(self) -> Self {
        let weight = if self.weight < 700 { self.weight + 300 } else { self.weight };
        self.with_weight(weight)
    }

    /// The typeface's weight, from 1 to 1000.
    pub fn weight(&self) -> u16 {
        self.weight
    }

    /// Whether the typeface leans.
    pub fn is_italic(&self) -> bool {
        self.italic
    }
}

impl Default for Typeface {
    fn default() -> Self {
        Self::SANS_SERIF
    }
}

impl From<&str> for Typeface {
    fn from(name: &str) -> Self {
        Self::named(name)
    }
}
