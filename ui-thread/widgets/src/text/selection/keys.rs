//! Moving the caret and selecting, with the keyboard.

use viewroot_core::{Key, KeyEvent, Modifiers, UpdateCx};
use viewroot_display_list::Point;
use viewroot_text::Caret;

use super::Selectable;

/// Whether Control, or a Mac's Command, is down.
pub(in crate::text) fn is_command(event: &KeyEvent) -> bool {
    // Some systems report AltGr, which types, as Control with Alt.
    let held = event.modifiers;
    held.intersects(Modifiers::CONTROL | Modifiers::META) && !held.contains(Modifiers::ALT)
}

/// Acts on an arrow, Home, End or a page key. Returns false for any other, and if there is no line
/// to go to, so that the key can move focus.
pub(in crate::text) fn navigate(
    view: &mut impl Selectable,
    cx: &mut UpdateCx,
    event: &KeyEvent,
) -> bool {
    let command = is_command(event);
    let extend = event.modifiers.contains(Modifiers::SHIFT);
    let caret = match event.key {
        Key::Left | Key::Right => sideways(view, event.key == Key::Right, command, extend),
        Key::Home | Key::End => end_of(view, event.key == Key::End, command),
        Key::Up | Key::Down | Key::PageUp | Key::PageDown => {
            return move_vertically(view, cx, event.key, extend);
        }
        _ => return false,
    };
    view.put_selection(cx, view.selected().moved_to(caret, extend));
    true
}

/// The far edge of the next word from the caret.
pub(in crate::text) fn word_edge(view: &impl Selectable, forwards: bool) -> usize {
    let text = view.source();
    let at = view.selected().caret.offset;
    match (forwards, view.is_secret()) {
        (true, false) => text.word_end(at),
        (false, false) => text.word_start(at),
        (true, true) => text.end(),
        (false, true) => 0,
    }
}

fn sideways(view: &impl Selectable, rightwards: bool, by_word: bool, extend: bool) -> Caret {
    let block = view.label().block();
    let shown = view.shown_caret();
    let selected = view.selected().bytes();
    let forwards = rightwards != block.is_rtl_at(shown);
    if by_word {
        Caret::leading(word_edge(view, forwards))
    } else if !(extend || selected.is_empty()) {
        if forwards { Caret::trailing(selected.end) } else { Caret::leading(selected.start) }
    } else if rightwards {
        view.in_source(block.caret_right_of(shown))
    } else {
        view.in_source(block.caret_left_of(shown))
    }
}

/// An end of the caret's line, or of all the text.
fn end_of(view: &impl Selectable, forwards: bool, of_all: bool) -> Caret {
    let (start, end) = view.label().block().line_ends(view.shown_caret());
    match (forwards, of_all) {
        (false, false) => view.in_source(start),
        (true, false) => view.in_source(end),
        (false, true) => Caret::leading(0),
        (true, true) => Caret::trailing(view.source().end()),
    }
}

fn move_vertically(view: &mut impl Selectable, cx: &mut UpdateCx, key: Key, extend: bool) -> bool {
    let window_height = cx.ui().size().height;
    let label = view.label();
    let line = view.caret_in_text(cx);
    let room = label.text_area(cx).height().min(window_height);
    let page = (room as f32 - line.height()).max(1.0);
    let y = match key {
        Key::Up => line.min.y - 1.0,
        Key::PageUp => line.min.y - page,
        Key::Down => line.max.y + 1.0,
        _ => line.max.y + page,
    };
    let upwards = y < line.min.y;
    let height = label.block().height() as f32;
    let is_last_line = if upwards { line.min.y <= 0.0 } else { line.max.y >= height };
    if is_last_line {
        if extend {
            let end = end_of(view, !upwards, true);
            view.put_selection(cx, view.selected().moved_to(end, true));
        }
        return extend;
    }
    let x = view.selected().column.unwrap_or(line.min.x);
    let caret = label.block().caret_at(Point::new(x, y), label.line_align(cx));
    let mut selection = view.selected().moved_to(view.in_source(caret), extend);
    selection.column = Some(x);
    view.put_selection(cx, selection);
    true
}
