//! The characters that can be shaped from the cache.
//!
//! Each is a grapheme of its own, is drawn, and is never right to left, so a paragraph of them needs
//! no Unicode analysis but for its line breaks.

use std::ops::RangeInclusive;

/// One past the last of them.
pub(super) const END: usize = 0x20c1;

/// A font may treat the same digit or space differently among the letters of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Script {
    Latin = 1,
    Greek,
    Cyrillic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Letter(Script),
    Digit,
    Space,
    /// Punctuation or a symbol.
    Other,
}

/// `None` for a character outside the repertoire.
#[inline]
pub(super) fn class_of(character: char) -> Option<Class> {
    Some(match character {
        'a'..='z' | 'A'..='Z' => Class::Letter(Script::Latin),
        '0'..='9' => Class::Digit,
        ' ' => Class::Space,
        '\u{ad}' => return None,
        'ª' | 'º' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' => {
            Class::Letter(Script::Latin)
        }
        '\u{386}' | '\u{388}'..='\u{3ce}' if character.is_alphabetic() => {
            Class::Letter(Script::Greek)
        }
        '\u{400}'..='\u{481}' | '\u{48a}'..='\u{4ff}' => Class::Letter(Script::Cyrillic),
        '!'..='~' | '\u{a0}'..='ÿ' | '\u{2010}'..='\u{2027}' | '\u{20a0}'..='\u{20c0}' => {
            Class::Other
        }
        _ => return None,
    })
}

pub(super) fn characters() -> impl Iterator<Item = char> {
    const BLOCKS: [RangeInclusive<char>; 2] = [' '..='\u{4ff}', '\u{1e00}'..='\u{20c0}'];
    BLOCKS.into_iter().flatten().filter(|&character| class_of(character).is_some())
}

/// The script that `text` is shaped in. `None` if it has letters of two, or any character outside
/// the repertoire.
pub(super) fn script_of(text: &str) -> Option<Script> {
    let mut found = None;
    for character in text.chars() {
        if let Class::Letter(script) = class_of(character)?
            && *found.get_or_insert(script) != script
        {
            return None;
        }
    }
    Some(found.unwrap_or(Script::Latin))
}
