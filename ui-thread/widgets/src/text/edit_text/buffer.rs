//! The text of a field, its selection and its history. Nothing here knows about pixels.

use std::{collections::VecDeque, ops::Range};

use viewroot_text::{Caret, TextBlock};

use crate::text::selection::Selection;

const MAX_UNDO_STEPS: usize = 1000;

/// One change to the text of an [`EditText`](super::EditText).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextEdit {
    /// The bytes of the old text that are gone.
    pub replaced: Range<usize>,
    /// What is in their place.
    pub inserted: String,
}

#[derive(Debug)]
pub(super) struct Buffer {
    /// Never laid out: it serves as a rope.
    text: TextBlock,
    selection: Selection,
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
        Self {
            selection: Selection::at(Caret::leading(text.len())),
            text: TextBlock::new(text, Default::default()).editable(),
            undo: VecDeque::new(),
            redo: Vec::new(),
            typing: false,
        }
    }

    pub(super) fn text(&self) -> &TextBlock {
        &self.text
    }

    pub(super) fn selection(&self) -> Selection {
        self.selection
    }

    pub(super) fn select(&mut self, selection: Selection) {
        self.selection = selection.within(&self.text);
        self.typing = false;
    }

    /// `None` if there was nothing to do.
    pub(super) fn replace(
        &mut self,
        bytes: Range<usize>,
        with: &str,
        step: Step,
    ) -> Option<TextEdit> {
        if bytes.is_empty() && with.is_empty() {
            return None;
        }
        let edit = Edit {
            at: bytes.start,
            removed: self.text.slice(bytes).into_owned(),
            inserted: with.to_owned(),
            anchor: self.selection.anchor,
            caret: self.selection.caret.offset,
        };
        let may_join = self.typing && step == Step::Keystroke;
        let change = self.apply(&edit);
        let merged = may_join && self.undo.back_mut().is_some_and(|last| last.try_merge(&edit));
        if !merged {
            self.undo.push_back(edit);
        }
        if self.undo.len() > MAX_UNDO_STEPS {
            self.undo.pop_front();
        }
        self.redo.clear();
        self.typing = step == Step::Keystroke;
        Some(change)
    }

    pub(super) fn undo(&mut self) -> Option<TextEdit> {
        let edit = self.undo.pop_back()?;
        let change = self.splice(edit.at, &edit.inserted, &edit.removed);
        self.select(Selection::between(edit.anchor, edit.caret));
        self.redo.push(edit);
        Some(change)
    }

    pub(super) fn redo(&mut self) -> Option<TextEdit> {
        let edit = self.redo.pop()?;
        let change = self.apply(&edit);
        self.undo.push_back(edit);
        Some(change)
    }

    fn apply(&mut self, edit: &Edit) -> TextEdit {
        let change = self.splice(edit.at, &edit.removed, &edit.inserted);
        self.select(Selection::at(Caret::trailing(edit.at + edit.inserted.len())));
        change
    }

    fn splice(&mut self, at: usize, old: &str, new: &str) -> TextEdit {
        let replaced = at..at + old.len();
        self.text.replace_range(replaced.clone(), new);
        TextEdit { replaced, inserted: new.to_owned() }
    }
}
