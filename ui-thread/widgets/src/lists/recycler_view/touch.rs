//! Decides what a gesture is: a click, a scroll, a swipe of a row or a drag of one.

use viewroot_core::{Modifiers, MotionAction, MotionEvent, PointerKind, UpdateCx, ViewId};
use viewroot_display_list::Point;

use super::{RecyclerView, animator::seen_bounds};

/// What the list has seen of the gesture that its rows are getting.
#[derive(Default)]
pub(super) struct Pointer {
    pub(super) press: Option<Press>,
    /// How the last gesture ended, until a row says that it was a click.
    click: Option<(PointerKind, Modifiers)>,
}

#[derive(Clone, Copy)]
pub(super) struct Press {
    pub(super) kind: PointerKind,
    /// Where the pointer went down, in the unscrolled list.
    pub(super) position: Point,
    row: Option<ViewId>,
}

impl Pointer {
    pub(super) fn note_click(&mut self, kind: PointerKind, modifiers: Modifiers) {
        self.click = Some((kind, modifiers));
    }

    /// `None` for a click that no pointer made.
    pub(super) fn take_click(&mut self) -> Option<(PointerKind, Modifiers)> {
        self.click.take()
    }
}

impl RecyclerView {
    pub(super) fn intercept_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if self.handle_row_gesture(cx, event) {
            return true;
        }
        if event.action == MotionAction::Up && self.has_cursor() {
            self.pointer.note_click(event.kind, event.modifiers);
            // Any click has come by then.
            let (owner, list) = (self.owner(), cx.id());
            cx.post(move |ui| owner.update(ui, list, |list, _| list.pointer.click = None));
        }
        self.input.on_intercept_touch_event(cx, event)
    }

    pub(super) fn handle_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if self.handle_row_gesture(cx, event) {
            return true;
        }
        let ends = matches!(event.action, MotionAction::Up | MotionAction::Cancel);
        if ends && self.input.is_dragging() && self.snapper.is_on() {
            self.end_drag_on_an_item(cx, event);
            return true;
        }
        self.input.on_touch_event(cx, event)
    }

    /// The item whose row a pointer is dragging or swiping.
    pub(super) fn held_position(&self) -> Option<usize> {
        let row = self.dragger.row().or(self.swiper.row())?;
        self.position_of(row).filter(|&position| position < self.rows.count())
    }

    /// Ends a drag or a swipe of a row.
    pub(super) fn let_go(&mut self, cx: &mut UpdateCx) {
        self.drop_dragged_row(cx);
        self.cancel_swipe(cx);
    }

    /// Returns whether the gesture is a drag or a swipe of a row.
    fn handle_row_gesture(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        match event.action {
            MotionAction::Down if self.has_cursor() => {
                self.let_go(cx);
                let is_under = |&row: &ViewId| seen_bounds(cx, row).contains(event.position);
                let row = self.rows.bound.values().map(|row| row.view).find(is_under);
                self.pointer.press =
                    Some(Press { kind: event.kind, position: event.position, row });
            }
            MotionAction::Move => self.take_hold(cx, event),
            MotionAction::Up | MotionAction::Cancel => self.pointer.press = None,
            _ => {}
        }
        self.continue_drag(cx, event) || self.continue_swipe(cx, event)
    }

    /// Begins a swipe or a mouse's drag, once the pointer has gone far enough to tell.
    fn take_hold(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        if self.input.is_dragging() || self.held_position().is_some() {
            return;
        }
        let Some(Press { row: Some(row), position: down, kind }) = self.pointer.press else {
            return;
        };
        let Some(position) = self.enabled_position_of(cx, row) else { return };
        let along = self.flow.along(event.travel).abs();
        let across = self.flow.axis.pick(event.travel.y, event.travel.x);
        if along.max(across.abs()) <= cx.touch_slop() {
            return;
        }
        let drags = kind == PointerKind::Mouse && self.dragger.on_move.is_set();
        let swipes = across.abs() > along && self.swiper.on_dismiss.is_set();
        if drags && !(swipes && self.lanes.count == 1) {
            self.lift(cx, position, down);
        } else if swipes {
            self.begin_swipe(cx, position, across);
        }
    }
}
