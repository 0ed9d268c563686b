//! String resources: escapes, quotes, white space and simple markup.

use std::ops::Range;

use viewroot_display_list::Color;

use super::{
    literal,
    pseudolocale::Pseudolocale,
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
    /// `<font size>`, in dp.
    Size(f32),
    /// `<sup>`.
    Superscript,
    /// `<sub>`.
    Subscript,
}

/// A string resource and its markup.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StyledText {
    /// The characters.
    pub text: String,
    /// Ranges of bytes, outer ones first.
    pub spans: Vec<(Range<usize>, Markup)>,
    /// The bytes of each `<a href>`, with its target.
    pub links: Vec<(Range<usize>, String)>,
}

/// Reads the content of a `<string>` or an `<item>`. `unknown` hears of markup that is dropped.
pub(super) fn from_element(
    element: &Element,
    pseudolocale: Option<Pseudolocale>,
    unknown: &mut dyn FnMut(&Element),
) -> Result<StyledText, BadEscape> {
    let mut reader = Reader { is_styled: has_spans(element), ..Reader::default() };
    reader.content(element, unknown)?;
    if reader.is_styled {
        reader.push_pending_space();
    }
    if let Some(pseudolocale) = pseudolocale {
        let rewrite = pseudolocale.rewrite(&reader.result.text, &reader.untranslated);
        for (bytes, _) in &mut reader.result.spans {
            *bytes = rewrite.moved(bytes);
        }
        for (bytes, _) in &mut reader.result.links {
            *bytes = rewrite.moved(bytes);
        }
        reader.result.text = rewrite.text;
    }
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
    /// The bytes of each `<xliff:g>`.
    untranslated: Vec<Range<usize>>,
    verbatim: bool,
    /// Whether the string has spans. aapt2 does not trim such a one.
    is_styled: bool,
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
            if !is_span(child) {
                let start = self.result.text.len();
                self.content(child, unknown)?;
                self.untranslated.push(start..self.result.text.len());
                continue;
            }
            self.pass_span_edge();
            let start = self.result.text.len();
            let index = self.result.spans.len();
            self.content(child, unknown)?;
            self.pass_span_edge();
            let bytes = start..self.result.text.len();
            for markup in markup(child) {
                self.result.spans.insert(index, (bytes.clone(), markup));
            }
            if let ("a", Some(target)) = (&*child.name, child.attribute_text(":href")) {
                self.result.links.push((bytes, target.to_owned()));
            }
            if is_unsupported(child) {
                unknown(child);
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

    /// Neither a run of white space nor a quotation carries on past the edge of a span.
    fn pass_span_edge(&mut self) {
        self.push_pending_space();
        self.in_quotes = false;
    }

    fn push_pending_space(&mut self) {
        let is_trimmed = self.result.text.is_empty() && !self.is_styled;
        if std::mem::take(&mut self.space_pending) && !is_trimmed {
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

/// Every tag but `<xliff:g>` is a span to aapt2, whether or not Android knows it.
fn is_span(element: &Element) -> bool {
    &*element.name != "g"
}

fn has_spans(element: &Element) -> bool {
    element.children().any(|child| is_span(child) || has_spans(child))
}

/// Android passes over any other tag in a resource, HTML's `<strong>` and `<em>` among them.
fn markup(element: &Element) -> Vec<Markup> {
    let only = match &*element.name {
        "b" => Markup::Bold,
        "i" => Markup::Italic,
        "u" => Markup::Underline,
        "a" if element.attribute_text(":href").is_some() => Markup::Underline,
        "strike" => Markup::Strikethrough,
        "tt" => Markup::Monospace,
        "big" => Markup::Scale(1.25),
        "small" => Markup::Scale(0.8),
        "sup" => Markup::Superscript,
        "sub" => Markup::Subscript,
        "font" => {
            let color = font_color(element).and_then(literal::color).map(Markup::Color);
            let size = element.attribute_text(":size").and_then(literal::float).map(Markup::Size);
            return color.into_iter().chain(size).collect();
        }
        _ => return Vec::new(),
    };
    vec![only]
}

fn font_color(font: &Element) -> Option<&str> {
    font.attribute_text(":color").or(font.attribute_text(":fgcolor"))
}

/// Whether Android draws something for a tag that [`markup`] leaves out.
fn is_unsupported(element: &Element) -> bool {
    let has = |name| element.attribute_text(name).is_some();
    match &*element.name {
        "li" => true,
        "font" => {
            let has_named_color =
                font_color(element).is_some_and(|color| literal::color(color).is_none());
            has_named_color || has(":bgcolor") || has(":face") || has(":height")
        }
        _ => false,
    }
}
