//! Decides what a gesture is: a click, a scroll, a swipe of a row or a drag of one.

use viewroot_core::{Modifiers, MotionAction, MotionEvent, PointerKind, UpdateCx};
use viewroot_display_list::Point;

use super::{RecyclerView, animator::seen_bounds, changes::Changes};

/// What the list has seen of the gesture that its rows are getting.
#[derive(Default)]
pub(super) struct Pointer {
    pub(super) press: Option<Press>,
    /// How the last gesture ended, until a row says that it was a click.
    click: Option<(PointerKind, Modifiers)>,
}

/// A pointer that is down on an item, and has not yet taken hold of it.
#[derive(Clone, Copy)]
pub(super) struct Press {
    pub(super) kind: PointerKind,
    /// Where the pointer went down, in the unscrolled list.
    pub(super) point: Point,
    item: usize,
    /// Whether a mouse has rested so long that the row will not take its lifting for a click.
    pub(super) has_rested: bool,
}

impl Pointer {
    pub(super) fn follow(&mut self, changes: &Changes) {
        self.press = self.press.and_then(|it| Some(Press { item: changes.follow(it.item)?, ..it }));
    }

    /// `None` for a click that no pointer made.
    pub(super) fn take_click(&mut self) -> Option<(PointerKind, Modifiers)> {
        self.click.take()
    }
}

impl RecyclerView {
    pub(super) fn intercept_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let press = self.pointer.press;
        if self.handle_row_gesture(cx, event) {
            return true;
        }
        if let Some(press) = press
            && event.action == MotionAction::Up
        {
            self.pointer.click = Some((event.kind, event.modifiers));
            if press.has_rested
                && self.position_at(cx, event.position) == Some(press.item)
                && let Some(row) = self.row_at(press.item)
            {
                self.click_row(cx, row);
            }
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
                self.pointer.press = self.position_at(cx, event.position).map(|item| Press {
                    kind: event.kind,
                    point: event.position,
                    item,
                    has_rested: false,
                });
            }
            MotionAction::Move => self.take_hold(cx, event),
            MotionAction::Up | MotionAction::Cancel => self.pointer.press = None,
            _ => {}
        }
        self.continue_drag(cx, event) || self.continue_swipe(cx, event)
    }

    /// The item whose row is seen at a point of the list.
    fn position_at(&self, cx: &UpdateCx, point: Point) -> Option<usize> {
        let mut rows = self.rows.bound.iter();
        let (&position, _) = rows.rfind(|(_, row)| seen_bounds(cx, row.view).contains(point))?;
        Some(position)
    }

    /// Begins a swipe or a mouse's drag, once the pointer has gone far enough to tell.
    fn take_hold(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        if self.input.is_dragging() || self.held_position().is_some() {
            return;
        }
        let Some(Press { kind, point, item: position, .. }) = self.pointer.press else { return };
        if !cx.is_enabled() || !self.rows.is_enabled(position) {
            return;
        }
        let along = self.flow.along(event.travel).abs();
        let across = self.flow.axis.pick(event.travel.y, event.travel.x);
        if along.max(across.abs()) <= cx.touch_slop() {
            return;
        }
        let drags = kind == PointerKind::Mouse && self.dragger.on_move.is_set();
        let swipes = across.abs() > along && self.swiper.on_dismiss.is_set();
        if drags && !(swipes && self.lanes.count == 1) {
            self.lift(cx, position, point);
        } else if swipes {
            self.begin_swipe(cx, position, across);
        }
    }
}
