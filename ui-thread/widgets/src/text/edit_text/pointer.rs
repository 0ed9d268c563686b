//! Placing the caret and selecting, with a mouse or a finger.
//!
//! A mouse selects as soon as it is down. A finger may be about to scroll, so it does nothing until
//! it lifts, rests or moves sideways.

use std::{ops::Range, time::Duration};

use viewroot_core::{Modifiers, MotionAction, MotionEvent, PointerKind, TaskId, UpdateCx};
use viewroot_display_list::{Point, Vector};
use viewroot_text::{Affinity, Caret};

use super::EditText;

const LONG_PRESS: Duration = Duration::from_millis(400);

#[derive(Debug, Default)]
pub(super) enum Gesture {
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
pub(super) enum Unit {
    Grapheme,
    Word,
    Paragraph,
}

impl EditText {
    pub(super) fn on_pointer(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let at = event.position;
        match (event.action, &self.gesture) {
            (MotionAction::Down, _) => self.begin_gesture(cx, event),
            (MotionAction::Move, Gesture::Undecided(_)) => self.decide(cx, event),
            (MotionAction::Move, Gesture::Selecting(..)) => self.extend_to(cx, at),
            (MotionAction::Move, &Gesture::Scrolling(last)) => {
                self.gesture = Gesture::Scrolling(at.y);
                if self.scroll_by(cx, Vector::new(0.0, last - at.y)) {
                    cx.invalidate();
                }
            }
            (MotionAction::Move | MotionAction::PointerDown | MotionAction::PointerUp, _) => {}
            (MotionAction::Up, Gesture::Undecided(_)) => {
                self.begin_selecting(cx, Unit::Grapheme, at, false);
                self.set_gesture(cx, Gesture::None);
                cx.perform_click();
            }
            (MotionAction::Up, Gesture::Selecting(..)) if self.selection().is_empty() => {
                self.set_gesture(cx, Gesture::None);
                cx.perform_click();
            }
            _ => self.set_gesture(cx, Gesture::None),
        }
    }

    pub(super) fn set_gesture(&mut self, cx: &mut UpdateCx, gesture: Gesture) {
        if let Gesture::Undecided(timer) = std::mem::replace(&mut self.gesture, gesture) {
            cx.ui().cancel(timer);
        }
    }

    fn begin_gesture(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let at = event.position;
        let extend = event.modifiers.contains(Modifiers::SHIFT);
        match (event.tap_count, event.kind) {
            (..=1, PointerKind::Touch) => {
                let timer = cx.post_delayed(LONG_PRESS, move |field: &mut Self, cx| {
                    field.begin_selecting(cx, Unit::Word, at, false);
                });
                self.set_gesture(cx, Gesture::Undecided(timer));
            }
            (..=1, _) => self.begin_selecting(cx, Unit::Grapheme, at, extend),
            (2, _) => self.begin_selecting(cx, Unit::Word, at, false),
            _ => self.begin_selecting(cx, Unit::Paragraph, at, false),
        }
    }

    fn decide(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let travel = event.travel;
        if travel.x.abs() > cx.touch_slop().max(travel.y.abs()) {
            self.begin_selecting(cx, Unit::Grapheme, event.position - travel, false);
            self.extend_to(cx, event.position);
        } else if travel.y.abs() > cx.touch_slop() {
            self.set_gesture(cx, Gesture::Scrolling(event.position.y));
        }
        // Text that can scroll this way must claim the gesture before a scrolling parent does.
        let before = self.scroll;
        if self.scroll_by(cx, Vector::new(0.0, -travel.y)) && travel.y.abs() > travel.x.abs() {
            cx.request_disallow_intercept();
        }
        self.scroll = before;
    }

    fn begin_selecting(&mut self, cx: &mut UpdateCx, unit: Unit, at: Point, extend: bool) {
        let was_focused = cx.is_focused();
        let selects_all = cx.request_focus() && !was_focused && self.selects_all_on_focus;
        if selects_all || self.preedit.is_some() || !cx.is_focused() {
            return self.set_gesture(cx, Gesture::None);
        }
        let caret = self.caret_at(cx, at);
        let picked = self.unit_at(unit, caret);
        match unit {
            Unit::Grapheme => self.buffer.move_to(caret, extend),
            _ => self.buffer.select(picked.start, picked.end),
        }
        self.set_gesture(cx, Gesture::Selecting(unit, picked));
        cx.request_disallow_intercept();
        self.caret_moved(cx);
    }

    fn extend_to(&mut self, cx: &mut UpdateCx, at: Point) {
        let Gesture::Selecting(unit, first) = &self.gesture else { return };
        let caret = self.caret_at(cx, at);
        let reached = self.unit_at(*unit, caret);
        if *unit == Unit::Grapheme {
            self.buffer.move_to(caret, true);
        } else if reached.start < first.start {
            self.buffer.select(first.end, reached.start);
        } else {
            self.buffer.select(first.start, reached.end.max(first.end));
        }
        self.caret_moved(cx);
    }

    fn unit_at(&self, unit: Unit, caret: Caret) -> Range<usize> {
        match unit {
            Unit::Grapheme => caret.offset..caret.offset,
            Unit::Word | Unit::Paragraph if self.is_password => 0..self.value().len(),
            Unit::Word if caret.affinity == Affinity::Before => {
                self.buffer.word_at(caret.offset.saturating_sub(1))
            }
            Unit::Word => self.buffer.word_at(caret.offset),
            Unit::Paragraph => self.buffer.paragraph_at(caret.offset),
        }
    }
}
