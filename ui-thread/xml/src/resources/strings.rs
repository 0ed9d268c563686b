//! String resources: escapes, quotes, white space and simple markup.

use std::ops::Range;

use viewroot_display_list::Color;

use super::{
    literal,
    xml::{Content, Element},
};

/// How a part of a string resource is marked up.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Markup {
    /// `<b>`.
    Bold,
    /// `<i>`.
    Italic,
    /// `<u>`, or a link.
    Underline,
    /// `<strike>`.
    Strikethrough,
    /// `<tt>`.
    Monospace,
    /// `<big>` or `<small>`: the size is multiplied by this.
    Scale(f32),
    /// `<font color>`.
    Color(Color),
}

/// A string resource and its markup.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StyledText {
    /// The characters.
    pub text: String,
    /// Ranges of bytes, outer ones first.
    pub spans: Vec<(Range<usize>, Markup)>,
}

/// Reads the content of a `<string>` or an `<item>`. `unknown` hears of markup that is dropped.
pub(super) fn from_element(
    element: &Element,
    unknown: &mut dyn FnMut(&Element),
) -> Result<StyledText, BadEscape> {
    let mut reader = Reader::default();
    reader.content(element, unknown)?;
    Ok(reader.result)
}

/// Reads the text of a style's item, by the same rules.
pub(super) fn from_item(text: &str) -> Result<StyledText, BadEscape> {
    let mut reader = Reader::default();
    reader.text(text)?;
    Ok(reader.result)
}

/// Reads an attribute's value, where quotes and spaces are ordinary characters.
pub(super) fn from_attribute(text: &str) -> Result<StyledText, BadEscape> {
    let mut reader = Reader { verbatim: true, ..Reader::default() };
    reader.text(text)?;
    Ok(reader.result)
}

/// A `\u` without four hexadecimal digits after it.
pub(super) struct BadEscape;

#[derive(Default)]
struct Reader {
    result: StyledText,
    verbatim: bool,
    in_quotes: bool,
    /// White space has been passed, and counts as one space if anything follows it.
    space_pending: bool,
}

impl Reader {
    fn content(
        &mut self,
        element: &Element,
        unknown: &mut dyn FnMut(&Element),
    ) -> Result<(), BadEscape> {
        for content in &element.content {
            let child = match content {
                Content::Text(text) => {
                    self.text(text)?;
                    continue;
                }
                Content::Element(child) => child,
            };
            self.push_pending_space();
            let start = self.result.text.len();
            let index = self.result.spans.len();
            self.content(child, unknown)?;
            match markup(child) {
                Some(markup) => {
                    self.result.spans.insert(index, (start..self.result.text.len(), markup));
                }
                None if matches!(&*child.name, "g" | "annotation") => {}
                None => unknown(child),
            }
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), BadEscape> {
        let mut characters = text.chars();
        while let Some(character) = characters.next() {
            match character {
                '\\' => match characters.next() {
                    Some('n') => self.push('\n'),
                    Some('t') => self.push('\t'),
                    Some('u') => self.push(unicode_escape(&mut characters)?),
                    Some(other) => self.push(other),
                    None => {}
                },
                '"' if !self.verbatim => self.in_quotes = !self.in_quotes,
                ' ' | '\n' | '\t' if !self.verbatim && !self.in_quotes => self.space_pending = true,
                _ => self.push(character),
            }
        }
        Ok(())
    }

    fn push(&mut self, character: char) {
        self.push_pending_space();
        self.result.text.push(character);
    }

    fn push_pending_space(&mut self) {
        if std::mem::take(&mut self.space_pending) && !self.result.text.is_empty() {
            self.result.text.push(' ');
        }
    }
}

/// Reads what follows `\u`, and a second escape too if the first is half of a surrogate pair.
fn unicode_escape(characters: &mut std::str::Chars) -> Result<char, BadEscape> {
    let unit = |text: &str| {
        let digits = text.get(..4).filter(|digits| digits.bytes().all(|b| b.is_ascii_hexdigit()));
        u16::from_str_radix(digits?, 16).ok()
    };
    let rest = characters.as_str();
    let first = unit(rest).ok_or(BadEscape)?;
    let second = rest[4..].strip_prefix("\\u").and_then(unit);
    let decoded = char::decode_utf16([first].into_iter().chain(second)).next().and_then(Result::ok);
    let length = if decoded.is_some_and(|c| c.len_utf16() == 2) { 10 } else { 4 };
    *characters = rest[length..].chars();
    Ok(decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
}

fn markup(element: &Element) -> Option<Markup> {
    Some(match &*element.name {
        "b" | "strong" => Markup::Bold,
        "i" | "em" | "cite" | "dfn" => Markup::Italic,
        "u" | "a" => Markup::Underline,
        "strike" | "s" | "del" => Markup::Strikethrough,
        "tt" => Markup::Monospace,
        "big" => Markup::Scale(1.25),
        "small" => Markup::Scale(0.8),
        "font" => {
            let color = element.attribute_text(":color").or(element.attribute_text(":fgcolor"));
            Markup::Color(literal::color(color?)?)
        }
        _ => return None,
    })
}
