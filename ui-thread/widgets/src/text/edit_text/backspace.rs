//! How much Backspace deletes.
//!
//! As on Android it takes one code point, so that a Thai tone mark or an Indic vowel sign can be
//! typed again without its letter. A sequence that is one symbol to its user goes whole. The buffer
//! holds no carriage returns, so a line break is always one code point.

use icu_properties::{
    CodePointMapData, CodePointSetData,
    props::{
        BinaryProperty, CanonicalCombiningClass, EmojiModifier, EmojiModifierBase,
        ExtendedPictographic, RegionalIndicator, VariationSelector,
    },
};

const ZERO_WIDTH_JOINER: char = '\u{200d}';
const KEYCAP: char = '\u{20e3}';
const CANCEL_TAG: char = '\u{e007f}';

/// What Backspace leaves of the text before the caret.
pub(super) fn after_backspace(text: &str) -> &str {
    strip_emoji_sequence(text)
        .or_else(|| strip_flag(text))
        .or_else(|| strip_keycap(text))
        .or_else(|| strip_variation_sequence(text))
        .or_else(|| text.strip_suffix(|_: char| true))
        .unwrap_or(text)
}

fn strip_emoji_sequence(text: &str) -> Option<&str> {
    let mut rest = strip_emoji(text)?;
    while let Some(shorter) = rest.strip_suffix(ZERO_WIDTH_JOINER).and_then(strip_emoji) {
        rest = shorter;
    }
    Some(rest)
}

/// One emoji, with its skin tone, its variation selector or the tags that name a region.
fn strip_emoji(text: &str) -> Option<&str> {
    if let Some(rest) = text.strip_suffix(has::<EmojiModifier>) {
        return without_selector(rest).strip_suffix(has::<EmojiModifierBase>);
    }
    let untagged = match text.strip_suffix(CANCEL_TAG) {
        Some(rest) => rest.trim_end_matches(|c| ('\u{e0020}'..CANCEL_TAG).contains(&c)),
        None => text,
    };
    without_selector(untagged).strip_suffix(has::<ExtendedPictographic>)
}

/// Regional indicators pair up from the first of a run.
fn strip_flag(text: &str) -> Option<&str> {
    let run = text.chars().rev().take_while(|&c| has::<RegionalIndicator>(c)).count();
    if !run.is_multiple_of(2) {
        return None;
    }
    text.strip_suffix(has::<RegionalIndicator>)?.strip_suffix(has::<RegionalIndicator>)
}

fn strip_keycap(text: &str) -> Option<&str> {
    let rest = without_selector(text.strip_suffix(KEYCAP)?);
    rest.strip_suffix(|c| matches!(c, '0'..='9' | '#' | '*'))
}

fn strip_variation_sequence(text: &str) -> Option<&str> {
    let classes = CodePointMapData::<CanonicalCombiningClass>::new();
    let is_base =
        |c| !has::<VariationSelector>(c) && classes.get(c) == CanonicalCombiningClass::NotReordered;
    text.strip_suffix(has::<VariationSelector>)?.strip_suffix(is_base)
}

fn without_selector(text: &str) -> &str {
    text.strip_suffix(has::<VariationSelector>).unwrap_or(text)
}

fn has<Property: BinaryProperty>(character: char) -> bool {
    CodePointSetData::new::<Property>().contains(character)
}
