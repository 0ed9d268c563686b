//! Selecting text, as a field and a selectable `TextView` both do it.
//!
//! A view implements [`Selectable`], and hands its input to `pointer`, `keys` and `access`.

pub(super) mod access;
pub(super) mod keys;
pub(super) mod pointer;
mod source;

use std::ops::Range;

pub(super) use source::Source;
use viewroot_core::{UpdateCx, ViewState};
use viewroot_display_list::{Canvas, IPoint, Paint, Point, Rect, Vector};
use viewroot_style::{ColorRole, StateColor, dp};
use viewroot_text::Caret;

use super::TextWidget;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Selection {
    /// The end that stays put.
    pub anchor: usize,
    /// The end that moves.
    pub caret: Caret,
    /// The x that the caret keeps to while it moves up and down through shorter lines.
    pub column: Option<f32>,
}

impl Selection {
    /// Nothing selected.
    pub(super) fn at(caret: Caret) -> Self {
        Self { anchor: caret.offset, caret, column: None }
    }

    pub(super) fn between(anchor: usize, caret: usize) -> Self {
        let caret = if caret > anchor { Caret::trailing(caret) } else { Caret::leading(caret) };
        Self { anchor, caret, column: None }
    }

    /// With the caret moved, and the anchor too unless the selection is to `extend`.
    pub(super) fn moved_to(self, caret: Caret, extend: bool) -> Self {
        if extend { Self { anchor: self.anchor, caret, column: None } } else { Self::at(caret) }
    }

    /// Cut to the text, and moved back to whole characters.
    pub(super) fn within(mut self, text: &dyn Source) -> Self {
        self.anchor = text.floor(self.anchor);
        self.caret.offset = text.floor(self.caret.offset);
        self
    }

    pub(super) fn bytes(self) -> Range<usize> {
        self.anchor.min(self.caret.offset)..self.anchor.max(self.caret.offset)
    }
}

/// A text widget with a selection. That is in its source, which may differ from what its label shows.
pub(super) trait Selectable: TextWidget {
    fn source(&self) -> &dyn Source;

    fn selected(&self) -> Selection;

    /// Keeps a new selection, and shows it.
    fn put_selection(&mut self, cx: &mut UpdateCx, selection: Selection);

    fn gesture_mut(&mut self) -> &mut pointer::Gesture;

    /// Takes focus for a pointer that is about to select, and returns whether it may.
    fn focus_for_pointer(&mut self, cx: &mut UpdateCx) -> bool;

    /// Asks for the context menu at a point of the view.
    fn context_click(&mut self, cx: &mut UpdateCx, point: Point) {
        cx.perform_context_click(point);
    }

    /// A secret is one word, so that its spaces cannot be found out.
    fn is_secret(&self) -> bool {
        false
    }

    /// The caret, in the label.
    fn shown_caret(&self) -> Caret {
        self.selected().caret
    }

    /// The selected bytes of the label.
    fn shown_selection(&self) -> Range<usize> {
        self.selected().bytes()
    }

    /// A caret of the label, in the source.
    fn in_source(&self, shown: Caret) -> Caret {
        shown
    }

    /// Where the text's top left corner is in the view.
    fn origin(&self, view: &ViewState) -> IPoint {
        self.label().text_origin(view)
    }

    fn can_scroll_text(&self, _view: &ViewState, _distance: Vector) -> bool {
        false
    }

    /// Scrolls as far as the text allows, and returns whether it moved.
    fn scroll_text(&mut self, _view: &ViewState, _distance: Vector) -> bool {
        false
    }

    /// The caret of the source that is nearest to a point of the view.
    fn caret_at(&self, view: &ViewState, point: Point) -> Caret {
        let label = self.label();
        let in_text = point - self.origin(view).to_f32().to_vector();
        self.in_source(label.block().caret_at(in_text, label.line_align(view)))
    }

    /// The caret's line, measured from the text's top left corner.
    fn caret_in_text(&self, view: &ViewState) -> Rect {
        let label = self.label();
        label.block().caret_bounds(self.shown_caret(), label.line_align(view))
    }

    /// The caret as it is drawn. One at the very edge of the text's room is nudged inside.
    fn caret_in_view(&self, view: &ViewState) -> Rect {
        let line = self.caret_in_text(view).translate(self.origin(view).to_f32().to_vector());
        let area = self.label().text_area(view).to_f32();
        let width = view.px(dp(2)) as f32;
        let left = (line.min.x - width / 2.0).round().min(area.max.x - width).max(area.min.x);
        Rect::new(Point::new(left, line.min.y), Point::new(left + width, line.max.y))
    }

    /// The rectangles of the view that cover some of the label's bytes, on the lines that touch
    /// some `rows` of the view.
    fn bounds_of(&self, view: &ViewState, bytes: Range<usize>, rows: Range<i32>) -> Vec<Rect> {
        let label = self.label();
        let origin = self.origin(view);
        let rows = rows.start.saturating_sub(origin.y)..rows.end.saturating_sub(origin.y);
        let mut bounds = label.block().range_bounds(bytes, label.line_align(view), rows);
        for part in &mut bounds {
            *part = part.translate(origin.to_f32().to_vector());
        }
        bounds
    }

    /// Highlights what is selected in some `rows` of the view, if it has focus.
    fn draw_selection(&self, view: &ViewState, canvas: &mut dyn Canvas, rows: Range<i32>) {
        if view.is_focused() && !self.selected().bytes().is_empty() {
            let paint = Paint::fill(view.color(ColorRole::Primary.faded(0.3)));
            for part in self.bounds_of(view, self.shown_selection(), rows) {
                canvas.draw_rect(part.round(), &paint);
            }
        }
    }

    fn draw_caret(&self, view: &ViewState, canvas: &mut dyn Canvas, color: Option<StateColor>) {
        let color = view.color(color.unwrap_or(ColorRole::Primary.into()));
        canvas.draw_rect(self.caret_in_view(view), &Paint::fill(color));
    }
}
