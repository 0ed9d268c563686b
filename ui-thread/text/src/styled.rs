//! A string with styles on parts of it.

use std::{borrow::Cow, fmt, ops::Range};

use viewroot_display_list::Color;

use super::Typeface;

/// A change of style for part of a [`Text`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Span {
    /// Heavier, as by [`Typeface::bold`].
    Bold,
    /// Leaning.
    Italic,
    /// With a line below.
    Underline,
    /// With a line through the text.
    Strikethrough,
    /// In this colour, whatever the view's state.
    Color(Color),
    /// This many times the size of the text around it.
    RelativeSize(f32),
    /// In another family. Text that is bold or italic stays so.
    Typeface(Typeface),
    /// Raised above the baseline.
    Superscript,
    /// Lowered below the baseline.
    Subscript,
}

/// What a text view shows: a string, and any [`Span`]s on it. A string converts to one.
///
/// ```
/// use viewroot::text::{Span, Text};
///
/// let warning = Text::from("Do not press").with_span(3..6, Span::Bold);
/// assert_eq!(warning.as_str(), "Do not press");
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    string: String,
    spans: Vec<(Range<usize>, Span)>,
}

impl Text {
    /// Styles the bytes in `range`, which is cut to the text and widened to whole characters.
    /// Where spans overlap, they apply in the order in which they were added.
    #[must_use]
    pub fn with_span(mut self, range: Range<usize>, span: Span) -> Self {
        if range.start < range.end.min(self.string.len()) {
            let start = self.string.floor_char_boundary(range.start);
            self.spans.push((start..self.string.ceil_char_boundary(range.end), span));
        }
        self
    }

    /// The characters, without their styles.
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.string
    }

    /// Whether there are no characters.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.string.is_empty()
    }

    /// Each span with its range of bytes.
    pub fn spans(&self) -> &[(Range<usize>, Span)] {
        &self.spans
    }

    /// The text with each character replaced by what `write` appends, and its spans moved to match.
    pub(super) fn map_chars(&self, mut write: impl FnMut(char, &mut String)) -> Self {
        let mut string = String::with_capacity(self.string.len());
        let mut moved = Vec::new();
        for character in self.string.chars() {
            if !self.spans.is_empty() {
                moved.resize(moved.len() + character.len_utf8(), string.len());
            }
            write(character, &mut string);
        }
        let place = |offset: usize| moved.get(offset).copied().unwrap_or(string.len());
        let spans =
            self.spans.iter().map(|(at, span)| (place(at.start)..place(at.end), span.clone()));
        Self { spans: spans.collect(), string }
    }
}

impl From<String> for Text {
    fn from(string: String) -> Self {
        Self { string, spans: Vec::new() }
    }
}

impl From<&str> for Text {
    fn from(string: &str) -> Self {
        string.to_owned().into()
    }
}

impl From<&String> for Text {
    fn from(string: &String) -> Self {
        string.clone().into()
    }
}

impl From<Cow<'_, str>> for Text {
    fn from(string: Cow<'_, str>) -> Self {
        string.into_owned().into()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.string.fmt(f)
    }
}
