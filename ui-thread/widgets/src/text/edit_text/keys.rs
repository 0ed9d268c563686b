//! What the keyboard and an input method do to a field.

use viewroot_core::{FocusDirection, ImeEvent, Key, KeyEvent, Modifiers, UpdateCx};
use viewroot_display_list::Point;
use viewroot_text::Caret;

use super::{EditText, backspace::after_backspace, buffer::Step, screen::Preedit};
use crate::popups::has_default_button_for;

impl EditText {
    /// Returns whether the field has a use for the key.
    pub(super) fn key_down(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let held = event.modifiers;
        // Some systems report AltGr, which types, as Control with Alt.
        let command =
            held.intersects(Modifiers::CONTROL | Modifiers::META) && !held.contains(Modifiers::ALT);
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
            Key::Left | Key::Right => {
                self.move_sideways(cx, event.key == Key::Right, command, shift)
            }
            Key::Home | Key::End => self.move_to_end(cx, event.key == Key::End, command, shift),
            Key::Up | Key::Down | Key::PageUp | Key::PageDown => {
                return self.move_vertically(cx, event.key, shift);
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
                    self.replace(cx, self.buffer.selection(), "", Step::Whole);
                }
                let cursor =
                    text.floor_char_boundary(cursor.as_ref().map_or(usize::MAX, |at| at.end));
                self.preedit = (!text.is_empty()).then_some(Preedit { text, cursor });
                self.update_label(cx);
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

    /// How far a deletion or a move by word reaches. A password is one word,
    /// so that its spaces stay secret.
    fn edge(&self, forwards: bool, by_word: bool) -> usize {
        match (by_word, self.is_password) {
            (false, _) if forwards => self.buffer.next_grapheme_edge(),
            (false, _) => after_backspace(&self.value()[..self.buffer.caret().offset]).len(),
            (true, false) => self.buffer.word_edge(forwards),
            (true, true) if forwards => self.value().len(),
            (true, true) => 0,
        }
    }

    fn delete(&mut self, cx: &mut UpdateCx, forwards: bool, by_word: bool) {
        let mut bytes = self.buffer.selection();
        if bytes.is_empty() {
            let edge = self.edge(forwards, by_word);
            bytes = bytes.start.min(edge)..bytes.end.max(edge);
        }
        self.replace(cx, bytes, "", Step::Keystroke);
    }

    fn move_caret(&mut self, cx: &mut UpdateCx, caret: Caret, extend: bool) {
        self.buffer.move_to(caret, extend);
        self.caret_moved(cx);
    }

    fn move_sideways(&mut self, cx: &mut UpdateCx, rightwards: bool, by_word: bool, extend: bool) {
        let block = self.label.block();
        let shown = self.shown_caret();
        let selection = self.selection();
        let forwards = rightwards != block.is_rtl_at(shown);
        let caret = if by_word {
            Caret::leading(self.edge(forwards, true))
        } else if !(extend || selection.is_empty()) {
            if forwards { Caret::trailing(selection.end) } else { Caret::leading(selection.start) }
        } else if rightwards {
            self.in_buffer(block.caret_right_of(shown))
        } else {
            self.in_buffer(block.caret_left_of(shown))
        };
        self.move_caret(cx, caret, extend);
    }

    fn move_to_end(&mut self, cx: &mut UpdateCx, forwards: bool, of_all: bool, extend: bool) {
        let (start, end) = self.label.block().line_ends(self.shown_caret());
        let caret = match (forwards, of_all) {
            (false, false) => self.in_buffer(start),
            (true, false) => self.in_buffer(end),
            (false, true) => Caret::leading(0),
            (true, true) => Caret::trailing(self.value().len()),
        };
        self.move_caret(cx, caret, extend);
    }

    /// Returns false if there is no line that way, so that the key can move focus.
    fn move_vertically(&mut self, cx: &mut UpdateCx, key: Key, extend: bool) -> bool {
        let line = self.caret_in_text(cx);
        let height = self.label.block().height() as f32;
        let page = (self.label.text_area(cx).height() as f32 - line.height()).max(1.0);
        let y = match key {
            Key::Up => line.min.y - 1.0,
            Key::PageUp => line.min.y - page,
            Key::Down => line.max.y + 1.0,
            _ => line.max.y + page,
        };
        let upwards = y < line.min.y;
        let is_last_line = if upwards { line.min.y <= 0.0 } else { line.max.y >= height };
        if is_last_line {
            if extend {
                self.move_to_end(cx, !upwards, true, true);
            }
            return extend;
        }
        let x = self.column.unwrap_or(line.min.x);
        let caret = self.label.block().caret_at(Point::new(x, y), self.label.line_align(cx));
        self.move_caret(cx, self.in_buffer(caret), extend);
        self.column = Some(x);
        true
    }
}
