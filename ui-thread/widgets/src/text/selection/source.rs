//! Finding graphemes, words and paragraphs in text that need not be in one piece.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use viewroot_text::{Text, TextBlock};

/// Text that comes in chunks of whole lines, so that no grapheme or word is in two.
pub(in crate::text) trait Source {
    /// The offset after the last byte.
    fn end(&self) -> usize;

    /// The chunk that holds the byte `at`, or else the last, and where it starts.
    fn chunk(&self, at: usize) -> (usize, &str);

    /// The nearest offset at or before `at` that is between characters.
    fn floor(&self, at: usize) -> usize {
        let (start, chunk) = self.chunk(at);
        start + chunk.floor_char_boundary(at - start)
    }

    /// Some lines that end at `at`. Empty only at the start of the text.
    fn before(&self, at: usize) -> &str {
        let (start, chunk) = self.chunk(at.saturating_sub(1));
        &chunk[..at - start]
    }

    /// Some lines that start at `at`. Empty only at the end of the text.
    fn after(&self, at: usize) -> &str {
        let (start, chunk) = self.chunk(at);
        &chunk[at - start..]
    }

    /// The end of the grapheme that starts at `at`.
    fn grapheme_end(&self, at: usize) -> usize {
        at + self.after(at).graphemes(true).next().map_or(0, str::len)
    }

    /// The end of the next word from `at`.
    fn word_end(&self, mut at: usize) -> usize {
        while at < self.end() {
            let rest = self.after(at);
            if let Some((start, word)) = rest.split_word_bound_indices().find(is_word) {
                return at + start + word.len();
            }
            at += rest.len();
        }
        at
    }

    /// The start of the last word before `at`.
    fn word_start(&self, mut at: usize) -> usize {
        while at > 0 {
            let earlier = self.before(at);
            at -= earlier.len();
            if let Some((start, _)) = earlier.split_word_bound_indices().rfind(is_word) {
                return at + start;
            }
        }
        at
    }

    /// The word, or the gap between words, that holds the byte `at`.
    fn word_at(&self, at: usize) -> Range<usize> {
        let paragraph = self.paragraph_at(at);
        let text = &self.after(paragraph.start)[..paragraph.len()];
        let mut word = paragraph.clone();
        for (offset, part) in text.split_word_bound_indices() {
            let start = paragraph.start + offset;
            if start > at {
                break;
            }
            word = start..start + part.len();
        }
        word
    }

    fn paragraph_at(&self, at: usize) -> Range<usize> {
        let (base, chunk) = self.chunk(at);
        let at = chunk.floor_char_boundary(at - base);
        let start = chunk[..at].rfind('\n').map_or(0, |mark| mark + 1);
        let end = chunk[at..].find('\n').map_or(chunk.len(), |length| at + length);
        base + start..base + end
    }
}

fn is_word((_, part): &(usize, &str)) -> bool {
    !part.trim().is_empty()
}

impl Source for TextBlock {
    fn end(&self) -> usize {
        self.len()
    }

    fn chunk(&self, at: usize) -> (usize, &str) {
        self.chunk_at(at)
    }
}

impl Source for Text {
    fn end(&self) -> usize {
        self.as_str().len()
    }

    fn chunk(&self, _: usize) -> (usize, &str) {
        (0, self.as_str())
    }
}
