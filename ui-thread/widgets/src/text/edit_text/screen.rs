//! What a field shows, and where: bullets, text being composed, scrolling, caret and selection.
//!
//! The label holds the text as it is shown, so offsets in it are not always offsets in the buffer.

use std::{ops::Range, time::Duration};

use unicode_segmentation::UnicodeSegmentation;
use viewroot_core::{TaskId, UpdateCx, ViewState};
use viewroot_display_list::{Canvas, IPoint, Paint, Point, Rect, Vector};
use viewroot_style::{ColorRole, dp};
use viewroot_text::{Caret, Span, Text};

use super::EditText;

const BULLET: &str = "•";
const BLINK: Duration = Duration::from_millis(500);
/// After so many blinks with no input the caret stays lit, and the window can sleep.
const BLINKS: u8 = 20;

/// Text that an input method has not finished. It is shown at the caret, and is not in the buffer.
#[derive(Debug)]
pub(super) struct Preedit {
    pub text: String,
    pub cursor: usize,
}

#[derive(Debug, Default)]
pub(super) struct Blink {
    is_hidden: bool,
    timer: Option<TaskId>,
}

impl EditText {
    pub(super) fn shown_text(&self) -> Text {
        let text = self.buffer.text();
        let at = self.buffer.caret().offset;
        let Some(preedit) = &self.preedit else { return self.masked(text).into() };
        let parts = [&text[..at], &preedit.text, &text[at..]].map(|part| self.masked(part));
        let composing = parts[0].len()..parts[0].len() + parts[1].len();
        Text::from(parts.concat()).with_span(composing, Span::Underline)
    }

    fn masked(&self, text: &str) -> String {
        if self.is_password { BULLET.repeat(text.graphemes(true).count()) } else { text.into() }
    }

    fn shown_length(&self, text: &str) -> usize {
        if self.is_password { BULLET.len() * text.graphemes(true).count() } else { text.len() }
    }

    /// The buffer's caret, in the label.
    pub(super) fn shown_caret(&self) -> Caret {
        let caret = self.buffer.caret();
        let composed = self.preedit.as_ref().map_or("", |preedit| &preedit.text[..preedit.cursor]);
        let before = self.shown_length(&self.buffer.text()[..caret.offset]);
        Caret { offset: before + self.shown_length(composed), ..caret }
    }

    /// A caret of the label, in the buffer. Nothing may be being composed.
    pub(super) fn in_buffer(&self, shown: Caret) -> Caret {
        if !self.is_password {
            return shown;
        }
        let graphemes = self.buffer.text().graphemes(true).take(shown.offset / BULLET.len());
        Caret { offset: graphemes.map(str::len).sum(), ..shown }
    }

    /// The caret of the buffer that is nearest to a point of the view.
    pub(super) fn caret_at(&self, view: &ViewState, point: Point) -> Caret {
        let in_text = point - self.origin(view).to_f32().to_vector();
        self.in_buffer(self.label.block().caret_at(in_text, self.label.line_align(view)))
    }

    /// Where the text's top left corner is in the view.
    pub(super) fn origin(&self, view: &ViewState) -> IPoint {
        self.label.text_origin(view) - self.scroll.to_vector()
    }

    /// The caret's line, measured from the text's top left corner.
    pub(super) fn caret_in_text(&self, view: &ViewState) -> Rect {
        self.label.block().caret_bounds(self.shown_caret(), self.label.line_align(view))
    }

    /// The caret as it is drawn. One at the very edge of the text's room is nudged inside.
    pub(super) fn caret_in_view(&self, view: &ViewState) -> Rect {
        let line = self.caret_in_text(view).translate(self.origin(view).to_f32().to_vector());
        let area = self.label.text_area(view).to_f32();
        let width = view.px(dp(2)) as f32;
        let left = (line.min.x - width / 2.0).round().min(area.max.x - width).max(area.min.x);
        Rect::new(Point::new(left, line.min.y), Point::new(left + width, line.max.y))
    }

    /// Scrolls as far as the text allows, and returns whether it moved.
    pub(super) fn scroll_by(&mut self, view: &ViewState, distance: Vector) -> bool {
        let block = self.label.block();
        let excess = (block.size() - self.label.text_area(view).size()).max((0, 0).into());
        // A line that is too long starts at its own side, so right-to-left text spills leftwards.
        let left = if block.is_rtl_at(Caret::default()) { -excess.width } else { 0 };
        let (least, most) = (IPoint::new(left, 0), IPoint::new(left + excess.width, excess.height));
        let wanted = (self.scroll.to_f32() + distance).round();
        let scroll = wanted.clamp(least.to_f32(), most.to_f32()).to_i32();
        std::mem::replace(&mut self.scroll, scroll) != scroll
    }

    pub(super) fn scroll_to_caret(&mut self, view: &ViewState) {
        let caret =
            self.caret_in_text(view).round_out().translate(-self.scroll.to_f32().to_vector());
        let room = self.label.text_area(view).size().to_f32();
        let nearest = |near: f32, far: f32, room: f32| (far - room).max(0.0).min(near);
        let x = nearest(caret.min.x, caret.max.x, room.width);
        self.scroll_by(view, Vector::new(x, nearest(caret.min.y, caret.max.y, room.height)));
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
        self.has_caret && view.is_focused() && self.buffer.selection().is_empty()
    }

    pub(super) fn shown_selection(&self) -> Range<usize> {
        let text = self.buffer.text();
        let bytes = self.buffer.selection();
        self.shown_length(&text[..bytes.start])..self.shown_length(&text[..bytes.end])
    }

    pub(super) fn draw(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        self.label.draw_drawables(view, canvas);
        let origin = self.origin(view);
        canvas.save();
        canvas.clip_rect(self.label.text_clip(view).to_f32());
        if view.is_focused() && !self.buffer.selection().is_empty() {
            let paint = Paint::fill(view.color(ColorRole::Primary.faded(0.3)));
            let align = self.label.line_align(view);
            let rows = -origin.y..view.size().height - origin.y;
            for part in self.label.block().range_bounds(self.shown_selection(), align, rows) {
                canvas.draw_rect(part.translate(origin.to_f32().to_vector()).round(), &paint);
            }
        }
        self.label.draw_text(view, canvas, origin);
        if self.shows_caret(view) && !self.blink.is_hidden {
            canvas
                .draw_rect(self.caret_in_view(view), &Paint::fill(view.color(ColorRole::Primary)));
        }
        canvas.restore();
    }
}
