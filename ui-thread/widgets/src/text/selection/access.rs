//! A selection as a screen reader reads and sets it. Offsets are in the text as it is shown, so a
//! reader learns nothing of a password but its length.

use unicode_segmentation::UnicodeSegmentation;
use viewroot_core::{EditableText, Grapheme, UpdateCx, ViewState};
use viewroot_display_list::Rect;
use viewroot_text::Caret;

use super::{Selectable, Selection};

pub(in crate::text) fn editable_text(widget: &impl Selectable, view: &ViewState) -> EditableText {
    let selection = widget.shown_selection();
    let mut text = EditableText::default();
    text.caret = widget.shown_caret().offset;
    text.anchor = if selection.is_empty() {
        text.caret
    } else if text.caret == selection.start {
        selection.end
    } else {
        selection.start
    };
    text.graphemes = graphemes(widget, view);
    text
}

fn graphemes(widget: &impl Selectable, view: &ViewState) -> Vec<Grapheme> {
    let block = widget.label().block();
    let origin = widget.origin(view).to_f32().to_vector();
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
        block.visit_graphemes(widget.label().line_align(view), add);
        return graphemes;
    }

    // A layout is due. Until then the text must still be there, or it would be read as deleted.
    let text = block.shown_text().as_str();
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

pub(in crate::text) fn select(
    widget: &mut impl Selectable,
    cx: &mut UpdateCx,
    anchor: usize,
    caret: usize,
) {
    let anchor = widget.in_source(Caret::leading(anchor)).offset;
    let caret = widget.in_source(Caret::leading(caret)).offset;
    widget.put_selection(cx, Selection::between(anchor, caret));
}
