//! The text of a field, its selection and its history. Nothing here knows about pixels.

use std::{collections::VecDeque, ops::Range};

use unicode_segmentation::UnicodeSegmentation;
use viewroot_text::Caret;

const MAX_UNDO_STEPS: usize = 1000;

#[derive(Debug, Default)]
pub(super) struct Buffer {
    text: String,
    /// The end of the selection that stays put.
    anchor: usize,
    /// The end that moves.
    caret: Caret,
    undo: VecDeque<Edit>,
    redo: Vec<Edit>,
    /// Whether the next keystroke may join the last step of the history.
    typing: bool,
}

#[derive(Debug)]
struct Edit {
    at: usize,
    removed: String,
    inserted: String,
    /// The anchor and the caret before it.
    anchor: usize,
    caret: usize,
}

impl Edit {
    /// Takes in `next` if it carries on the same word, or the same run of deletions.
    fn try_merge(&mut self, next: &Self) -> bool {
        let deletes = self.inserted.is_empty() && next.inserted.is_empty();
        let starts_word = self.inserted.ends_with(char::is_whitespace)
            && !next.inserted.starts_with(char::is_whitespace);
        let follows = !self.inserted.is_empty() && next.at == self.at + self.inserted.len();
        if follows && next.removed.is_empty() && !starts_word {
            self.inserted.push_str(&next.inserted);
        } else if deletes && next.at + next.removed.len() == self.at {
            self.removed.insert_str(0, &next.removed);
            self.at = next.at;
        } else if deletes && next.at == self.at {
            self.removed.push_str(&next.removed);
        } else {
            return false;
        }
        true
    }
}

/// Whether an edit is a step of the history by itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Keystroke,
    Whole,
}

impl Buffer {
    /// With the caret at the end, and no history.
    pub(super) fn new(text: String) -> Self {
        Self { anchor: text.len(), caret: Caret::leading(text.len()), text, ..Self::default() }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn caret(&self) -> Caret {
        self.caret
    }

    pub(super) fn selection(&self) -> Range<usize> {
        self.anchor.min(self.caret.offset)..self.anchor.max(self.caret.offset)
    }

    /// Moves the caret, and the anchor with it unless the selection is to `extend`.
    pub(super) fn move_to(&mut self, mut caret: Caret, extend: bool) {
        caret.offset = self.text.floor_char_boundary(caret.offset);
        self.caret = caret;
        self.typing = false;
        if !extend {
            self.anchor = caret.offset;
        }
    }

    pub(super) fn select(&mut self, anchor: usize, caret: usize) {
        self.move_to(Caret::leading(anchor), false);
        let caret = if caret > anchor { Caret::trailing(caret) } else { Caret::leading(caret) };
        self.move_to(caret, true);
    }

    /// Returns whether there was anything to do.
    pub(super) fn replace(&mut self, bytes: Range<usize>, with: &str, step: Step) -> bool {
        if bytes.is_empty() && with.is_empty() {
            return false;
        }
        let removed = self.text[bytes.clone()].to_owned();
        let inserted = with.to_owned();
        let edit = Edit {
            at: bytes.start,
            removed,
            inserted,
            anchor: self.anchor,
            caret: self.caret.offset,
        };
        let may_join = self.typing && step == Step::Keystroke;
        self.apply(&edit);
        let merged = may_join && self.undo.back_mut().is_some_and(|last| last.try_merge(&edit));
        if !merged {
            self.undo.push_back(edit);
        }
        if self.undo.len() > MAX_UNDO_STEPS {
            self.undo.pop_front();
        }
        self.redo.clear();
        self.typing = step == Step::Keystroke;
        true
    }

    pub(super) fn undo(&mut self) -> bool {
        let Some(edit) = self.undo.pop_back() else { return false };
        self.text.replace_range(edit.at..edit.at + edit.inserted.len(), &edit.removed);
        self.select(edit.anchor, edit.caret);
        self.redo.push(edit);
        true
    }

    pub(super) fn redo(&mut self) -> bool {
        let Some(edit) = self.redo.pop() else { return false };
        self.apply(&edit);
        self.undo.push_back(edit);
        true
    }

    fn apply(&mut self, edit: &Edit) {
        self.text.replace_range(edit.at..edit.at + edit.removed.len(), &edit.inserted);
        self.move_to(Caret::trailing(edit.at + edit.inserted.len()), false);
    }

    /// The end of the grapheme after the caret.
    pub(super) fn next_grapheme_edge(&self) -> usize {
        let at = self.caret.offset;
        at + self.text[at..].graphemes(true).next().map_or(0, str::len)
    }

    /// The far edge of the next word from the caret.
    pub(super) fn word_edge(&self, forwards: bool) -> usize {
        let at = self.caret.offset;
        let is_word = |(_, part): &(usize, &str)| !part.trim().is_empty();
        if forwards {
            let word = self.text[at..].split_word_bound_indices().find(is_word);
            word.map_or(self.text.len(), |(start, word)| at + start + word.len())
        } else {
            self.text[..at].split_word_bound_indices().rfind(is_word).map_or(0, |(start, _)| start)
        }
    }

    /// The word, or the gap between words, that holds the byte `at`.
    pub(super) fn word_at(&self, at: usize) -> Range<usize> {
        let paragraph = self.paragraph_at(at);
        let mut word = paragraph.clone();
        for (offset, part) in self.text[paragraph.clone()].split_word_bound_indices() {
            let start = paragraph.start + offset;
            if start > at {
                break;
            }
            word = start..start + part.len();
        }
        word
    }

    pub(super) fn paragraph_at(&self, at: usize) -> Range<usize> {
        let at = self.text.floor_char_boundary(at);
        let start = self.text[..at].rfind('\n').map_or(0, |mark| mark + 1);
        start..self.text[at..].find('\n').map_or(self.text.len(), |length| at + length)
    }
}
