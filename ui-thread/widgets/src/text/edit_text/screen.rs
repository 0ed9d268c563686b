//! What a field shows, and where: bullets, text being composed, scrolling, caret and selection.
//!
//! The label holds the text as it is shown, so offsets in it are not always offsets in the buffer.

use std::{ops::Range, time::Duration};

use unicode_segmentation::UnicodeSegmentation;
use viewroot_core::{TaskId, UpdateCx, ViewState};
use viewroot_display_list::{Canvas, IPoint, Vector};
use viewroot_text::{Caret, Span, Text};

use super::{EditText, TextEdit};
use crate::text::selection::{Selectable, Selection, Source, pointer::Gesture};

const BULLET: &str = "•";
const BLINK: Duration = Duration::from_millis(500);
/// After so many blinks with no input the caret stays lit, and the window can sleep.
const BLINKS: u8 = 20;

/// Text that an input method has not finished. It is shown at the caret, and is not in the buffer.
#[derive(Debug)]
pub(super) struct Preedit {
    /// Where it is in the buffer.
    pub at: usize,
    pub text: String,
    pub cursor: usize,
}

#[derive(Debug, Default)]
pub(super) struct Blink {
    is_hidden: bool,
    timer: Option<TaskId>,
}

impl Selectable for EditText {
    fn source(&self) -> &dyn Source {
        self.buffer.text()
    }

    fn selected(&self) -> Selection {
        self.buffer.selection()
    }

    fn put_selection(&mut self, cx: &mut UpdateCx, selection: Selection) {
        self.buffer.select(selection);
        self.drop_preedit(cx);
        self.caret_moved(cx);
    }

    fn gesture_mut(&mut self) -> &mut Gesture {
        &mut self.gesture
    }

    fn focus_for_pointer(&mut self, cx: &mut UpdateCx) -> bool {
        let was_focused = cx.is_focused();
        let selects_all = cx.request_focus() && !was_focused && self.selects_all_on_focus;
        !selects_all && self.preedit.is_none() && cx.is_focused()
    }

    fn is_secret(&self) -> bool {
        self.is_password
    }

    fn shown_caret(&self) -> Caret {
        let caret = self.buffer.selection().caret;
        let composed = self.preedit.as_ref().map_or("", |preedit| &preedit.text[..preedit.cursor]);
        Caret { offset: self.shown_offset(caret.offset) + self.shown_length(composed), ..caret }
    }

    fn shown_selection(&self) -> Range<usize> {
        let bytes = self.selection();
        self.shown_offset(bytes.start)..self.shown_offset(bytes.end)
    }

    /// Nothing may be being composed.
    fn in_source(&self, shown: Caret) -> Caret {
        if !self.is_password {
            return shown;
        }
        let graphemes = self.value().graphemes(true).take(shown.offset / BULLET.len());
        Caret { offset: graphemes.map(str::len).sum(), ..shown }
    }

    fn origin(&self, view: &ViewState) -> IPoint {
        self.label.text_origin(view) - self.scroll.to_vector()
    }

    fn can_scroll_text(&self, view: &ViewState, distance: Vector) -> bool {
        self.scrolled_by(view, distance) != self.scroll
    }

    fn scroll_text(&mut self, view: &ViewState, distance: Vector) -> bool {
        let scroll = self.scrolled_by(view, distance);
        std::mem::replace(&mut self.scroll, scroll) != scroll
    }
}

impl EditText {
    /// Gives the label all of its text anew.
    pub(super) fn show_all(&mut self) {
        let text = self.value();
        let mut shown = Text::from(self.masked(text));
        if let Some(preedit) = &self.preedit {
            let (before, after) = text.split_at(preedit.at);
            let parts = [before, &preedit.text, after].map(|part| self.masked(part));
            let composing = parts[0].len()..parts[0].len() + parts[1].len();
            shown = Text::from(parts.concat()).with_span(composing, Span::Underline);
        }
        self.label.put_text(shown);
    }

    /// Makes in the label an edit that has been made in the buffer, and ends any composing.
    pub(super) fn show_edit(&mut self, edit: &TextEdit) {
        self.set_preedit(None);
        // A password has just been shown anew.
        if !self.is_password {
            self.label.splice_text(edit.replaced.clone(), edit.inserted.as_str().into());
        }
    }

    /// Shows `preedit` in place of what was being composed.
    pub(super) fn set_preedit(&mut self, preedit: Option<Preedit>) {
        let old = std::mem::replace(&mut self.preedit, preedit);
        if self.is_password {
            // An edit can join or split graphemes, so the bullets are counted again.
            return self.show_all();
        }
        if let Some(old) = old {
            self.label.splice_text(old.at..old.at + old.text.len(), Text::default());
        }
        if let Some(Preedit { at, text, .. }) = &self.preedit {
            let underlined = Text::from(text).with_span(0..text.len(), Span::Underline);
            self.label.splice_text(*at..*at, underlined);
        }
    }

    fn masked(&self, text: &str) -> String {
        if self.is_password { BULLET.repeat(text.graphemes(true).count()) } else { text.into() }
    }

    fn shown_length(&self, text: &str) -> usize {
        if self.is_password { BULLET.len() * text.graphemes(true).count() } else { text.len() }
    }

    /// An offset of the buffer, in the label.
    fn shown_offset(&self, offset: usize) -> usize {
        if self.is_password { self.shown_length(&self.value()[..offset]) } else { offset }
    }

    /// The scroll offset that is as near to `distance` away as the text allows.
    fn scrolled_by(&self, view: &ViewState, distance: Vector) -> IPoint {
        let block = self.label.block();
        let excess = (block.size() - self.label.text_area(view).size()).max((0, 0).into());
        // A line that is too long starts at its own side, so right-to-left text spills leftwards.
        let left = if block.is_rtl_at(Caret::default()) { -excess.width } else { 0 };
        let (least, most) = (IPoint::new(left, 0), IPoint::new(left + excess.width, excess.height));
        let wanted = (self.scroll.to_f32() + distance).round();
        wanted.clamp(least.to_f32(), most.to_f32()).to_i32()
    }

    pub(super) fn scroll_to_caret(&mut self, view: &ViewState) {
        let caret =
            self.caret_in_text(view).round_out().translate(-self.scroll.to_f32().to_vector());
        let room = self.label.text_area(view).size().to_f32();
        let nearest = |near: f32, far: f32, room: f32| (far - room).max(0.0).min(near);
        let x = nearest(caret.min.x, caret.max.x, room.width);
        self.scroll_text(view, Vector::new(x, nearest(caret.min.y, caret.max.y, room.height)));
    }

    /// Lights the caret, and sets it blinking if it shows. An inactive window has none.
    pub(super) fn restart_blink(&mut self, cx: &mut UpdateCx) {
        if let Some(timer) = std::mem::take(&mut self.blink).timer {
            cx.ui().cancel(timer);
        }
        if !cx.ui().has_window_focus() {
            self.blink.is_hidden = true;
        } else if self.shows_caret(cx) {
            self.blink_later(cx, 2 * BLINKS);
        }
    }

    fn blink_later(&mut self, cx: &mut UpdateCx, changes_left: u8) {
        if changes_left == 0 {
            self.blink.timer = None;
            return;
        }
        let timer = cx.post_delayed(BLINK, move |field: &mut Self, cx| {
            field.blink.is_hidden = !field.blink.is_hidden;
            let caret = field.caret_in_view(cx).to_i32();
            cx.invalidate_rect(caret.translate(-cx.scroll().to_vector()));
            field.blink_later(cx, changes_left - 1);
        });
        self.blink.timer = Some(timer);
    }

    fn shows_caret(&self, view: &ViewState) -> bool {
        self.has_caret && view.is_focused() && self.selection().is_empty()
    }

    pub(super) fn draw(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        self.label.draw_drawables(view, canvas);
        let rows = self.band.rows(view);
        canvas.save();
        canvas.clip_rect(self.label.text_clip(view).to_f32());
        self.draw_selection(view, canvas, rows.clone());
        self.label.draw_rows(view, canvas, self.origin(view), rows);
        if self.shows_caret(view) && !self.blink.is_hidden {
            self.draw_caret(view, canvas, self.host.caret_color.clone());
        }
        canvas.restore();
    }
}
