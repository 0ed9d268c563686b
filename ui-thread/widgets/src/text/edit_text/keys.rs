//! What the keyboard and an input method do to a field.

use viewroot_core::{FocusDirection, ImeEvent, Key, KeyEvent, Modifiers, UpdateCx};

use super::{EditText, backspace::after_backspace, buffer::Step, screen::Preedit};
use crate::{
    popups::has_default_button_for,
    text::selection::{Source, keys},
};

impl EditText {
    /// Returns whether the field has a use for the key.
    pub(super) fn key_down(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let held = event.modifiers;
        let command = keys::is_command(event);
        let shift = held.contains(Modifiers::SHIFT);
        let typed = event.text.as_deref().filter(|text| !text.contains(char::is_control));
        if matches!(event.key, Key::Tab | Key::Escape | Key::Function(_)) {
            return false;
        }
        if self.preedit.is_some() {
            // The keys are the input method's while it composes.
            return true;
        }
        match event.key {
            Key::Character(letter) if command => return self.shortcut(cx, letter, shift),
            Key::Enter if self.leaves_enter_to_dialog(cx) => return false,
            Key::Enter if command || self.is_single_line() => self.submit(cx),
            Key::Enter => self.insert(cx, "\n", Step::Keystroke),
            Key::Insert if held == Modifiers::SHIFT => self.paste(cx),
            Key::Insert if held == Modifiers::CONTROL => self.copy(cx),
            Key::Delete if shift => self.cut(cx),
            Key::Backspace | Key::Delete => self.delete(cx, event.key == Key::Delete, command),
            Key::Left
            | Key::Right
            | Key::Home
            | Key::End
            | Key::Up
            | Key::Down
            | Key::PageUp
            | Key::PageDown => {
                return keys::navigate(self, cx, event);
            }
            _ => {
                let space = (event.key == Key::Space).then_some(" ");
                match typed.or(space) {
                    Some(text) if !command => self.insert(cx, text, Step::Keystroke),
                    _ => return false,
                }
            }
        }
        true
    }

    pub(super) fn compose(&mut self, cx: &mut UpdateCx, event: &ImeEvent) {
        match event {
            ImeEvent::Preedit { text, cursor } => {
                let text = text.replace(|c: char| c.is_control() || c.is_whitespace(), " ");
                if !text.is_empty() {
                    self.replace(cx, self.selection(), "", Step::Whole);
                }
                let cursor =
                    text.floor_char_boundary(cursor.as_ref().map_or(usize::MAX, |at| at.end));
                let at = self.buffer.selection().caret.offset;
                self.set_preedit((!text.is_empty()).then_some(Preedit { at, text, cursor }));
                self.label_changed(cx);
            }
            ImeEvent::Commit(text) => self.insert(cx, text, Step::Whole),
            _ => {}
        }
    }

    fn shortcut(&mut self, cx: &mut UpdateCx, letter: char, shift: bool) -> bool {
        match (letter, shift) {
            ('a', false) => self.select_all(cx),
            ('c', false) => self.copy(cx),
            ('x', false) => self.cut(cx),
            ('v', _) => self.paste(cx),
            ('z', false) => self.undo(cx),
            ('z', true) | ('y', false) => self.redo(cx),
            _ => return false,
        }
        true
    }

    fn leaves_enter_to_dialog(&self, cx: &mut UpdateCx) -> bool {
        let id = cx.id();
        self.is_single_line() && !self.on_submit.is_set() && has_default_button_for(cx.ui(), id)
    }

    fn submit(&mut self, cx: &mut UpdateCx) {
        if self.on_submit.is_set() {
            cx.emit(&self.on_submit, self.value().to_owned());
        } else if self.is_single_line() {
            cx.ui().move_focus(FocusDirection::Forward);
        }
    }

    /// How far a deletion reaches.
    fn edge(&self, forwards: bool, by_word: bool) -> usize {
        let text = self.buffer.text();
        let at = self.buffer.selection().caret.offset;
        if by_word {
            keys::word_edge(self, forwards)
        } else if forwards {
            text.grapheme_end(at)
        } else {
            let before = text.before(at);
            at - before.len() + after_backspace(before).len()
        }
    }

    fn delete(&mut self, cx: &mut UpdateCx, forwards: bool, by_word: bool) {
        let mut bytes = self.selection();
        if bytes.is_empty() {
            let edge = self.edge(forwards, by_word);
            bytes = bytes.start.min(edge)..bytes.end.max(edge);
        }
        self.replace(cx, bytes, "", Step::Keystroke);
    }
}
