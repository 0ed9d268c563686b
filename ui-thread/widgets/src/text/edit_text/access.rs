//! A field as a screen reader reads and works it. Offsets are in the text as it is shown, so a
//! reader learns nothing of a password but its length.

use unicode_segmentation::UnicodeSegmentation;
use viewroot_core::{AccessAction, EditableText, Grapheme, UpdateCx, ViewState};
use viewroot_display_list::Rect;
use viewroot_text::Caret;

use super::EditText;

impl EditText {
    pub(super) fn editable_text(&self, view: &ViewState) -> EditableText {
        let selection = self.shown_selection();
        let mut text = EditableText::default();
        text.caret = self.shown_caret().offset;
        text.anchor = if selection.is_empty() {
            text.caret
        } else if text.caret == selection.start {
            selection.end
        } else {
            selection.start
        };
        text.graphemes = self.graphemes(view);
        text
    }

    fn graphemes(&self, view: &ViewState) -> Vec<Grapheme> {
        let block = self.label.block();
        let origin = self.origin(view).to_f32().to_vector();
        let mut graphemes = Vec::new();
        let mut add = |line, start, bounds: Rect, is_rtl| {
            let mut grapheme = Grapheme::default();
            grapheme.start = start;
            grapheme.line = line;
            grapheme.bounds = bounds.translate(origin);
            grapheme.is_rtl = is_rtl;
            graphemes.push(grapheme);
        };
        if block.line_count() > 0 {
            block.visit_graphemes(self.label.line_align(view), add);
            return graphemes;
        }

        // A layout is due. Until then the text must still be there, or it would be read as deleted.
        let text = block.text().as_str();
        let mut line = 0;
        for (start, grapheme) in text.grapheme_indices(true) {
            add(line, start, Rect::zero(), false);
            line += usize::from(grapheme == "\n");
        }
        if text.is_empty() || text.ends_with('\n') {
            add(line, text.len(), Rect::zero(), false);
        }
        graphemes
    }

    /// Returns whether the field has a use for the action.
    pub(super) fn perform(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            AccessAction::SetText(ref text) => {
                self.select_all(cx);
                self.replace_selection(cx, text);
            }
            AccessAction::SetSelection { anchor, caret } if self.preedit.is_none() => {
                let anchor = self.in_buffer(Caret::leading(anchor)).offset;
                let caret = self.in_buffer(Caret::leading(caret)).offset;
                self.set_selection(cx, anchor..caret);
            }
            _ => return false,
        }
        true
    }
}
