//! The translations that aapt2 makes up, to show which text is not translated or has no room to grow.

use std::ops::Range;

use super::{rewrite::Rewrite, xml::Element};

const PLAIN: &str = "abcdefghijklmnopqrstuvwxyzABCDEGHIJKLMNOPQRSTUVWXYZ!?$";
const ACCENTED: &str = "åɓçðéƒĝĥîĵķļḿñöþQŕšţûVŵхýžÅβÇÐÉĜĤÎĴĶĻḾÑÖÞqŔŠŢÛvŴ×ÝŽ¡¿€";
const FILLER: &str = "one two three four five six seven eight nine ten eleven twelve thirteen";

/// A right-to-left mark and override, and what ends them.
const REVERSED: [&str; 2] = ["\u{200f}\u{202e}", "\u{202c}\u{200f}"];

#[derive(Clone, Copy)]
pub(super) enum Pseudolocale {
    /// `en-XA`: accented, lengthened and in brackets.
    Accented,
    /// `ar-XB`: each word runs from right to left.
    Reversed,
}

impl Pseudolocale {
    /// The one that a device's `locale` names, if it applies to this entry of a `values` file.
    pub(super) fn for_string(entry: &Element, locale: &str) -> Option<Self> {
        let mut tags = locale.split(['-', '_']);
        let pseudolocale = match (tags.next()?, tags.next()?.to_ascii_uppercase().as_str()) {
            ("en", "XA") => Self::Accented,
            ("ar", "XB") => Self::Reversed,
            _ => return None,
        };
        let source = &entry.place.source;
        let folder = source.path.parent()?.file_name()?.to_str()?;
        let is_translated = folder.contains("XA") || folder.contains("XB");
        let is_exempt = source.built_in
            || source.path.file_name()?.to_str()?.starts_with("donottranslate")
            || entry.attribute_text(":translatable") == Some("false");
        let is_string = &*entry.name == "string" || entry.attribute(":quantity").is_some();
        (is_string && !is_translated && !is_exempt).then_some(pseudolocale)
    }

    /// Translates `text`, but for the bytes in `untranslated`.
    pub(super) fn rewrite(self, text: &str, untranslated: &[Range<usize>]) -> Rewrite {
        match self {
            Self::Accented => accented(text, untranslated),
            Self::Reversed => reversed(text),
        }
    }
}

fn accented(text: &str, untranslated: &[Range<usize>]) -> Rewrite {
    let mut result = Rewrite::default();
    result.text.push('[');
    let mut letters = 0;
    while let Some(character) = text[result.position()..].chars().next() {
        let rest = &text[result.position()..];
        let old = &rest[..character.len_utf8()];
        if untranslated.iter().any(|bytes| bytes.contains(&result.position())) {
            result.replace(old, old);
        } else if let Some(specifier) = leading_specifier(rest) {
            let is_argument = !specifier.ends_with(['%', 'n']);
            let marked = format!("»{specifier}«");
            result.replace(specifier, if is_argument { &marked } else { specifier });
        } else {
            let accented = PLAIN.find(character).and_then(|index| ACCENTED.chars().nth(index));
            result.replace(old, accented.unwrap_or(character).encode_utf8(&mut [0; 4]));
            letters += 1;
        }
    }
    // A phrase doubles, and a few words grow by half.
    let is_phrase = text.split_whitespace().count() > 3;
    let wanted = if is_phrase { letters } else { letters / 2 };
    let mut added = 0;
    for word in FILLER.split(' ').cycle() {
        if letters == 0 || added > wanted + 1 {
            break;
        }
        result.text.extend([" ", word]);
        added += 1 + word.len();
    }
    result.text.push(']');
    result
}

/// The format specifier that `text` starts with, such as `%1$.2f`.
fn leading_specifier(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('%')?;
    let conversion =
        rest.trim_start_matches(|c: char| c.is_ascii_digit() || "$#+-,.(<".contains(c));
    let is_complete = conversion.starts_with(|c: char| c.is_ascii_alphabetic() || c == '%');
    is_complete.then(|| &text[..text.len() - conversion.len() + 1])
}

fn reversed(text: &str) -> Rewrite {
    let mut result = Rewrite::default();
    let mut in_word = false;
    for (start, character) in text.char_indices() {
        if in_word == character.is_ascii_whitespace() {
            result.text.push_str(REVERSED[usize::from(in_word)]);
            in_word = !in_word;
        }
        let old = &text[start..start + character.len_utf8()];
        result.replace(old, old);
    }
    if in_word {
        result.text.push_str(REVERSED[1]);
    }
    result
}
