//! Finds where a line may end, in text of the repertoire, a word at a time.
//!
//! A line may always end in the spaces between two ordinary words, and Unicode's rules do not look
//! across such a place. A word of letters and digits has no break inside it. Any other is analysed by
//! parley, and remembered by its pattern: to those rules "12:30" and "09:45" are the same.

use parley_engine::{Analysis, AnalysisOptions, Analyzer};
use rustc_hash::FxHashMap;

use super::repertoire::{Class, class_of};

/// When it holds this many patterns, the cache starts afresh.
const MAX_PATTERNS: usize = 1024;
/// A longer pattern is unlikely to come again.
const MAX_PATTERN_BYTES: usize = 48;

#[derive(Default)]
pub(super) struct BreakFinder {
    /// For each character of the text in hand, whether a line may end before it.
    breaks: Vec<bool>,
    /// The same for each pattern.
    known: FxHashMap<Box<str>, Box<[bool]>>,
    pattern: String,
    analyzer: Analyzer,
    analysis: Analysis,
}

impl BreakFinder {
    /// For each character of `text`, whether a line may end before it.
    pub(super) fn find(&mut self, text: &str) -> &[bool] {
        self.breaks.clear();
        let mut word_start = 0;
        let mut is_plain = true;
        let mut after_space = false;
        // Whether the latest character that is not a space lets a break follow the spaces.
        let mut ends_word = false;
        for (offset, character) in text.char_indices() {
            let class = class_of(character);
            let is_alphanumeric = matches!(class, Some(Class::Letter(_) | Class::Digit));
            let is_space = class == Some(Class::Space);
            let starts_word = is_alphanumeric && after_space && ends_word;
            if starts_word {
                if !is_plain {
                    self.add_inner_breaks(&text[word_start..offset]);
                }
                word_start = offset;
                is_plain = true;
            }
            self.breaks.push(starts_word);
            is_plain &= is_alphanumeric || is_space && ends_word;
            after_space = is_space;
            if !is_space {
                ends_word = is_alphanumeric
                    || matches!(character, '.' | ',' | ':' | ';' | '!' | '?' | ')' | '%');
            }
        }
        if !is_plain {
            self.add_inner_breaks(&text[word_start..]);
        }
        &self.breaks
    }

    /// Sets the breaks inside `word`, whose characters are the latest that have been given one.
    fn add_inner_breaks(&mut self, word: &str) {
        self.pattern.clear();
        self.pattern.extend(word.chars().map(|character| match class_of(character) {
            Some(Class::Letter(_)) => 'a',
            Some(Class::Digit) => '0',
            _ => character,
        }));
        if let Some(known) = self.known.get(self.pattern.as_str()) {
            return copy_to_end(known, &mut self.breaks);
        }
        self.analyzer.analyze(&self.pattern, &AnalysisOptions::default(), &mut self.analysis);
        let characters = self.analysis.char_info().iter();
        let found: Box<[bool]> = characters.map(|info| info.is_soft_wrap_opportunity()).collect();
        copy_to_end(&found, &mut self.breaks);
        if self.known.len() >= MAX_PATTERNS {
            self.known.clear();
        }
        if self.pattern.len() <= MAX_PATTERN_BYTES {
            self.known.insert(self.pattern.as_str().into(), found);
        }
    }
}

/// Copies all but the first, which stands for the break before the word.
fn copy_to_end(word: &[bool], breaks: &mut [bool]) {
    let start = breaks.len() - word.len();
    breaks[start + 1..].copy_from_slice(&word[1..]);
}
