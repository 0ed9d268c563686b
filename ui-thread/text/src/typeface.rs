//! A font, as a program asks for it.

use std::sync::Arc;

use super::{FontError, library};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Family {
    SansSerif,
    Condensed,
    Serif,
    Monospace,
    Cursive,
    Named(Arc<str>),
    /// Fonts that have no name, so that only the text that is given them uses them.
    Private(Arc<[PrivateFont]>),
}

/// A file that the library has loaded, with the style that it stands for in its family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct PrivateFont {
    pub file: usize,
    pub weight: u16,
    pub italic: bool,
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

    /// The first font in `data`, at its own weight and slant. Unlike one that is
    /// [registered](super::register_font), it is used only by text that is given this typeface. It
    /// stays loaded until the program ends.
    ///
    /// # Errors
    /// If `data` is not a TrueType or OpenType font or collection.
    pub fn from_data(data: impl AsRef<[u8]> + Send + Sync + 'static) -> Result<Self, FontError> {
        let font = library::load_private(data).ok_or(FontError::NotAFont(None))?;
        Ok(Self {
            family: Family::Private([font].into()),
            weight: font.weight,
            italic: font.italic,
        })
    }

    /// The most regular member of a family that is made of `faces`, each [from
    /// data](Self::from_data). Each stands for the weight and slant that it has been given here,
    /// whatever its file says. `None` if no face is from data.
    pub fn from_faces(faces: &[Self]) -> Option<Self> {
        let mut fonts = Vec::new();
        for face in faces {
            if let Family::Private(own) = &face.family {
                let file = nearest(own, face.weight, face.italic)?.file;
                fonts.push(PrivateFont { file, weight: face.weight, italic: face.italic });
            }
        }
        let PrivateFont { weight, italic, .. } = nearest(&fonts, 400, false)?;
        Some(Self { family: Family::Private(fonts.into()), weight, italic })
    }

    /// Whether the family that the typeface stands for has been found. If not, another takes its
    /// place.
    pub fn is_available(&self) -> bool {
        library::is_available(self)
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

/// As on Android, the wrong slant counts as much as two steps of weight.
pub(super) fn nearest(fonts: &[PrivateFont], weight: u16, italic: bool) -> Option<PrivateFont> {
    let distance = |font: &PrivateFont| {
        let slant = if font.italic == italic { 0 } else { 2 };
        (font.weight / 100).abs_diff(weight / 100) + slant
    };
    fonts.iter().copied().min_by_key(distance)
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
