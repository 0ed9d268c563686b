//! Every change to a field's text or selection, whoever asks for it.

use std::{ops::Range, time::Duration};

use unicode_segmentation::UnicodeSegmentation;
use viewroot_core::UpdateCx;

use super::{EditText, TextEdit, buffer::Step};
use crate::text::selection::{Selectable, Selection};

impl EditText {
    /// The bytes of the [value](Self::value) that are selected. If none are, the caret is there.
    pub fn selection(&self) -> Range<usize> {
        self.buffer.selection().bytes()
    }

    /// Selects some bytes, cut to the text and to whole characters. The caret goes at their end.
    pub fn set_selection(&mut self, cx: &mut UpdateCx, bytes: Range<usize>) {
        self.buffer.select(Selection::between(bytes.start, bytes.end));
        self.drop_preedit(cx);
        self.caret_moved(cx);
    }

    /// Selects all of the text.
    pub fn select_all(&mut self, cx: &mut UpdateCx) {
        self.set_selection(cx, 0..usize::MAX);
    }

    /// Puts `text` in place of the selection, as pasting it would.
    pub fn replace_selection(&mut self, cx: &mut UpdateCx, text: &str) {
        self.insert(cx, text, Step::Whole);
    }

    /// Copies the selection to the clipboard, unless it is part of a password.
    pub fn copy(&self, cx: &mut UpdateCx) {
        if !(self.is_password || self.selection().is_empty()) {
            cx.ui().clipboard().set_text(&self.buffer.text().slice(self.selection()));
        }
    }

    /// Copies the selection and removes it, unless it is part of a password.
    pub fn cut(&mut self, cx: &mut UpdateCx) {
        if !self.is_password {
            self.copy(cx);
            self.replace(cx, self.selection(), "", Step::Whole);
        }
    }

    /// Puts the clipboard's text in place of the selection.
    pub fn paste(&mut self, cx: &mut UpdateCx) {
        if let Some(text) = cx.ui().clipboard().text().filter(|text| !text.is_empty()) {
            self.replace_selection(cx, &text);
        }
    }

    /// Takes back the last edit. Typing is taken back a word at a time.
    pub fn undo(&mut self, cx: &mut UpdateCx) {
        if let Some(edit) = self.buffer.undo() {
            self.value_changed(cx, edit);
        }
    }

    /// Makes again the last edit that [`undo`](Self::undo) took back.
    pub fn redo(&mut self, cx: &mut UpdateCx) {
        if let Some(edit) = self.buffer.redo() {
            self.value_changed(cx, edit);
        }
    }

    /// Puts as much of `text` as the field takes in place of the selection. If it takes none, the
    /// selection stays.
    pub(super) fn insert(&mut self, cx: &mut UpdateCx, text: &str, step: Step) {
        self.drop_preedit(cx);
        let bytes = self.selection();
        let mut taken = with_plain_breaks(text);
        if self.is_single_line() {
            taken = taken.replace('\n', " ");
        }
        taken.retain(|c| (self.accepts)(c) && (c == '\n' || c == '\t' || !c.is_control()));
        if let Some(number) = self.number {
            let value = self.value();
            taken = number.filter(&value[..bytes.start], &taken, &value[bytes.end..]);
        }
        // A grapheme is at least one byte, so few enough bytes need no counting.
        if let Some(most) = self.max_length
            && self.buffer.text().len() + taken.len() > most
        {
            let value = self.value();
            let kept = [&value[..bytes.start], &value[bytes.end..]];
            let used: usize = kept.iter().map(|part| part.graphemes(true).count()).sum();
            taken = taken.graphemes(true).take(most.saturating_sub(used)).collect();
        }
        if text.is_empty() || !taken.is_empty() {
            self.replace(cx, bytes, &taken, step);
        }
    }

    pub(super) fn replace(
        &mut self,
        cx: &mut UpdateCx,
        bytes: Range<usize>,
        with: &str,
        step: Step,
    ) {
        if let Some(edit) = self.buffer.replace(bytes, with, step) {
            self.value_changed(cx, edit);
        }
    }

    pub(super) fn value_changed(&mut self, cx: &mut UpdateCx, edit: TextEdit) {
        self.show_edit(&edit);
        self.label_changed(cx);
        self.suggest(cx);
        cx.emit(&self.on_edit, edit);
        if self.on_change.is_set() {
            cx.emit(&self.on_change, self.value().to_owned());
        }
    }

    /// Keeps what an input method was composing, as if it had been typed.
    pub(super) fn commit_preedit(&mut self, cx: &mut UpdateCx) {
        if let Some(preedit) = &self.preedit {
            let text = preedit.text.clone();
            self.insert(cx, &text, Step::Whole);
        }
    }

    pub(super) fn drop_preedit(&mut self, cx: &mut UpdateCx) {
        if self.preedit.is_some() {
            self.set_preedit(None);
            self.label_changed(cx);
        }
    }

    pub(super) fn label_changed(&mut self, cx: &mut UpdateCx) {
        self.label.changed(cx);
        self.notify_host(cx);
        self.caret_moved(cx);
    }

    /// Shows the caret where it now is: in the field, in any scrolling parent, and to the input method.
    pub(super) fn caret_moved(&mut self, cx: &mut UpdateCx) {
        self.restart_blink(cx);
        cx.set_ime_password(self.is_password);
        cx.invalidate();
        if !cx.is_focused() {
            self.scroll_text(cx, Default::default());
        } else if cx.is_layout_requested() {
            // The task waits behind the traversal, which may make the field larger.
            cx.post_delayed(Duration::ZERO, Self::reveal_caret);
        } else {
            self.reveal_caret(cx);
        }
    }

    fn reveal_caret(&mut self, cx: &mut UpdateCx) {
        if cx.is_focused() {
            let before = self.scroll;
            self.scroll_to_caret(cx);
            if self.scroll != before {
                cx.invalidate();
            }
            let caret = self.caret_in_view(cx);
            cx.set_ime_area(caret);
            cx.reveal(caret);
        }
    }
}

/// With a line feed for each kind of line break.
pub(super) fn with_plain_breaks(text: &str) -> String {
    text.replace("\r\n", "\n").replace(['\r', '\u{2028}', '\u{2029}'], "\n")
}
