//! A string with styles on parts of it.

use std::{borrow::Cow, fmt, ops::Range, sync::Arc};

use viewroot_display_list::Color;
use viewroot_style::Dimension;

use super::{Typeface, work};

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
    /// Of this size, whatever that of the text around it.
    Size(Dimension),
    /// Underlined, in the colour of links, and something to click in a `TextView`. It holds what
    /// the view's listener is told: a URL, or any name that the program likes.
    Link(Arc<str>),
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

    /// Appends some bytes of `other`, with the parts of its spans that cover them.
    pub(super) fn push_part(&mut self, other: &Self, bytes: Range<usize>) {
        work::count(bytes.len());
        let old_length = self.string.len();
        self.string.push_str(&other.string[bytes.clone()]);
        for (covered, span) in &other.spans {
            let start = covered.start.max(bytes.start);
            let end = covered.end.min(bytes.end);
            if start < end {
                let moved = start - bytes.start + old_length..end - bytes.start + old_length;
                self.spans.push((moved, span.clone()));
            }
        }
    }

    /// The bytes of this text that must give way to some of `new`, and those bytes of `new`.
    pub(super) fn difference(&self, new: &Self) -> (Range<usize>, Range<usize>) {
        let (old_string, new_string) = (self.as_str(), new.as_str());
        if !(self.spans.is_empty() && new.spans.is_empty()) {
            return (0..old_string.len(), 0..new_string.len());
        }
        work::count(old_string.len());
        let is_same = |(old, new): &(u8, u8)| old == new;
        let same_start = old_string.bytes().zip(new_string.bytes()).take_while(is_same).count();
        let start = old_string.floor_char_boundary(same_start);
        let from_ends = old_string[start..].bytes().rev().zip(new_string[start..].bytes().rev());
        let same_end = from_ends.take_while(is_same).count();
        let old_end = old_string.ceil_char_boundary(old_string.len() - same_end);
        let new_end = new_string.len() - (old_string.len() - old_end);
        (start..old_end, start..new_end)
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
