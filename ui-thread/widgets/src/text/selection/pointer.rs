//! Placing the caret and selecting, with a mouse or a finger.
//!
//! A mouse selects as soon as it is down. A finger may be about to scroll, so it does nothing until
//! it lifts, rests or moves sideways.

use std::{ops::Range, time::Duration};

use viewroot_core::{Modifiers, MotionAction, MotionEvent, PointerKind, TaskId, UpdateCx};
use viewroot_display_list::{Point, Vector};
use viewroot_text::{Affinity, Caret};

use super::{Selectable, Selection};

const LONG_PRESS: Duration = Duration::from_millis(400);

#[derive(Clone, Debug, Default)]
pub(in crate::text) enum Gesture {
    #[default]
    None,
    /// A finger is down, and the task will select a word if it stays.
    Undecided(TaskId),
    /// The selection grows by this unit from the bytes that were picked first.
    Selecting(Unit, Range<usize>),
    /// The text follows a finger that was last at this height.
    Scrolling(f32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::text) enum Unit {
    Grapheme,
    Word,
    Paragraph,
}

/// Returns whether the event ends a click: a gesture that selected nothing and did not scroll.
pub(in crate::text) fn on_touch(
    view: &mut impl Selectable,
    cx: &mut UpdateCx,
    event: &MotionEvent,
) -> bool {
    let at = event.position;
    match (event.action, view.gesture_mut().clone()) {
        (MotionAction::Down, _) => begin_gesture(view, cx, event),
        (MotionAction::Move, Gesture::Undecided(_)) => decide(view, cx, event),
        (MotionAction::Move, Gesture::Selecting(..)) => extend_to(view, cx, at),
        (MotionAction::Move, Gesture::Scrolling(last)) => {
            *view.gesture_mut() = Gesture::Scrolling(at.y);
            if view.scroll_text(cx, Vector::new(0.0, last - at.y)) {
                cx.invalidate();
            }
        }
        (MotionAction::Move | MotionAction::PointerDown | MotionAction::PointerUp, _) => {}
        (MotionAction::Up, Gesture::Undecided(_)) => {
            begin_selecting(view, cx, Unit::Grapheme, at, false);
            end_gesture(view, cx);
            return true;
        }
        (MotionAction::Up, Gesture::Selecting(unit, _)) => {
            let has_rested = event.kind == PointerKind::Touch && event.tap_count <= 1;
            if has_rested && unit == Unit::Word {
                // The menu goes at the foot of the line that the finger has left. A point any lower
                // would be outside the selection.
                let below = at.y.max(view.caret_in_view(cx).max.y - 1.0);
                view.context_click(cx, Point::new(at.x, below));
            }
            end_gesture(view, cx);
            return view.selected().bytes().is_empty();
        }
        _ => end_gesture(view, cx),
    }
    false
}

/// Takes focus for a context click at `point`, and returns where the menu goes. A click outside the
/// selection moves the caret.
pub(in crate::text) fn prepare_for_menu(
    view: &mut impl Selectable,
    cx: &mut UpdateCx,
    point: Point,
) -> Point {
    let is_from_keyboard = cx.is_focused() && !cx.ui().is_in_touch_mode();
    view.focus_for_pointer(cx);
    if is_from_keyboard {
        let caret = view.caret_in_view(cx);
        return Point::new(caret.min.x, caret.max.y);
    }
    let offset = view.caret_at(cx, point).offset;
    let selected = view.selected().bytes();
    if offset < selected.start || offset > selected.end {
        view.put_selection(cx, Selection::between(offset, offset));
    }
    point
}

pub(in crate::text) fn end_gesture(view: &mut impl Selectable, cx: &mut UpdateCx) {
    set_gesture(view, cx, Gesture::None);
}

fn set_gesture(view: &mut impl Selectable, cx: &mut UpdateCx, gesture: Gesture) {
    if let Gesture::Undecided(timer) = std::mem::replace(view.gesture_mut(), gesture) {
        cx.ui().cancel(timer);
    }
}

fn begin_gesture<V: Selectable>(view: &mut V, cx: &mut UpdateCx, event: &MotionEvent) {
    let at = event.position;
    let extend = event.modifiers.contains(Modifiers::SHIFT);
    match (event.tap_count, event.kind) {
        (..=1, PointerKind::Touch) => {
            let timer = cx.post_delayed(LONG_PRESS, move |view: &mut V, cx| {
                begin_selecting(view, cx, Unit::Word, at, false);
            });
            set_gesture(view, cx, Gesture::Undecided(timer));
        }
        (..=1, _) => begin_selecting(view, cx, Unit::Grapheme, at, extend),
        (2, _) => begin_selecting(view, cx, Unit::Word, at, false),
        _ => begin_selecting(view, cx, Unit::Paragraph, at, false),
    }
}

fn decide(view: &mut impl Selectable, cx: &mut UpdateCx, event: &MotionEvent) {
    let travel = event.travel;
    if travel.x.abs() > cx.touch_slop().max(travel.y.abs()) {
        begin_selecting(view, cx, Unit::Grapheme, event.position - travel, false);
        extend_to(view, cx, event.position);
    } else if travel.y.abs() > cx.touch_slop() {
        set_gesture(view, cx, Gesture::Scrolling(event.position.y));
    }
    // Text that can scroll this way must claim the gesture before a scrolling parent does.
    if travel.y.abs() > travel.x.abs() && view.can_scroll_text(cx, Vector::new(0.0, -travel.y)) {
        cx.request_disallow_intercept();
    }
}

fn begin_selecting(
    view: &mut impl Selectable,
    cx: &mut UpdateCx,
    unit: Unit,
    at: Point,
    extend: bool,
) {
    if !view.focus_for_pointer(cx) {
        return end_gesture(view, cx);
    }
    let caret = view.caret_at(cx, at);
    let picked = unit_at(view, unit, caret);
    let selection = match unit {
        Unit::Grapheme => view.selected().moved_to(caret, extend),
        _ => Selection::between(picked.start, picked.end),
    };
    set_gesture(view, cx, Gesture::Selecting(unit, picked));
    cx.request_disallow_intercept();
    view.put_selection(cx, selection);
}

fn extend_to(view: &mut impl Selectable, cx: &mut UpdateCx, at: Point) {
    let Gesture::Selecting(unit, first) = view.gesture_mut().clone() else { return };
    let caret = view.caret_at(cx, at);
    let reached = unit_at(view, unit, caret);
    let selection = if unit == Unit::Grapheme {
        view.selected().moved_to(caret, true)
    } else if reached.start < first.start {
        Selection::between(first.end, reached.start)
    } else {
        Selection::between(first.start, reached.end.max(first.end))
    };
    view.put_selection(cx, selection);
}

fn unit_at(view: &impl Selectable, unit: Unit, caret: Caret) -> Range<usize> {
    let text = view.source();
    match unit {
        Unit::Grapheme => caret.offset..caret.offset,
        Unit::Word | Unit::Paragraph if view.is_secret() => 0..text.end(),
        Unit::Word if caret.affinity == Affinity::Before => {
            text.word_at(caret.offset.saturating_sub(1))
        }
        Unit::Word => text.word_at(caret.offset),
        Unit::Paragraph => text.paragraph_at(caret.offset),
    }
}
