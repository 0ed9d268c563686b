//! Swipe to dismiss: a row follows the pointer across the list, and flies out or springs back.

use std::time::Duration;

use viewroot_core::{Listener, MotionAction, MotionEvent, UpdateCx, ViewId};
use viewroot_display_list::{Interpolator, Vector};
use viewroot_style::Dimension;

use super::{
    RecyclerView,
    animator::{is_at_rest, slide_home},
    changes::Changes,
};
use crate::layouts::axis::extent;

/// Faster than this in a second, a swipe dismisses however short it is.
const ESCAPE_VELOCITY: Dimension = Dimension::Dp(600.0);
const FLY_OUT: Duration = Duration::from_millis(200);

#[derive(Default)]
pub(super) struct Swiper {
    pub(super) on_dismiss: Listener<usize>,
    swipe: Option<Swipe>,
    /// The items whose rows are flying out, and that the listener has yet to hear of.
    leaving: Vec<usize>,
    /// The item that the listener is hearing of.
    announced: Option<usize>,
}

#[derive(Clone, Copy)]
struct Swipe {
    row: ViewId,
    /// The travel that the slop took up.
    slop: f32,
}

impl Swiper {
    pub(super) fn row(&self) -> Option<ViewId> {
        self.swipe.map(|swipe| swipe.row)
    }

    pub(super) fn forget_positions(&mut self) {
        self.leaving.clear();
        self.announced = None;
    }
}

impl RecyclerView {
    /// Asks for an item to be removed, with no swipe. Returns whether anything listens.
    pub(super) fn dismiss(&mut self, cx: &mut UpdateCx, position: usize) -> bool {
        cx.emit(&self.swiper.on_dismiss, position);
        self.swiper.on_dismiss.is_set()
    }

    /// `travel` is across the list. Something in the row that can scroll that way keeps the gesture.
    pub(super) fn begin_swipe(&mut self, cx: &mut UpdateCx, position: usize, travel: f32) {
        let Some(row) = self.rows.bound.get_mut(&position) else { return };
        let cross = self.flow.axis.cross();
        let ui = &*cx.ui();
        let scrolls = |id| ui.view(id).is_some_and(|view| view.can_scroll(cross, -travel as i32));
        if ui.descendants(row.view).any(scrolls) || self.swiper.leaving.contains(&position) {
            return;
        }
        row.is_displaced = true;
        self.pointer.press = None;
        self.swiper.swipe = Some(Swipe { row: row.view, slop: cx.touch_slop().copysign(travel) });
        cx.request_disallow_intercept();
    }

    /// Returns whether the gesture is a swipe.
    pub(super) fn continue_swipe(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let Some(Swipe { row, slop }) = self.swiper.swipe else { return false };
        let Some(position) = self.held_position() else {
            // The items have changed, and the list was not told how.
            self.swiper.swipe = None;
            return true;
        };
        let axis = self.flow.axis;
        let across = |vector: Vector| axis.pick(vector.y, vector.x);
        let distance = across(event.travel) - slop;
        let (x, y) = axis.pack(0.0, distance);
        cx.ui().edit(row).set_translation(x, y);

        let velocity = across(event.velocity);
        let is_fast = velocity.abs() > cx.context().px_exact(ESCAPE_VELOCITY);
        let is_far = distance.abs() > extent(cx.child(row).size(), axis.cross()) as f32 / 2.0;
        let dismisses = if is_fast { velocity * distance > 0.0 } else { is_far };
        match event.action {
            MotionAction::Up if dismisses => self.fly_out(cx, position, row, distance),
            MotionAction::Up | MotionAction::Cancel => self.cancel_swipe(cx),
            _ => {}
        }
        true
    }

    /// To be called while the rows still have their old positions.
    pub(super) fn follow_swiped_items(&mut self, changes: &Changes) {
        let position = self.swiper.row().and_then(|row| self.position_of(row));
        let swiper = &mut self.swiper;
        if position.is_some_and(|position| changes.follow(position).is_none()) {
            swiper.swipe = None;
        }
        swiper.leaving = swiper.leaving.iter().filter_map(|&it| changes.follow(it)).collect();
        swiper.announced = swiper.announced.and_then(|position| changes.follow(position));
    }

    pub(super) fn cancel_swipe(&mut self, cx: &mut UpdateCx) {
        if let Some(swipe) = self.swiper.swipe.take()
            && let Some(position) = self.position_of(swipe.row)
        {
            self.spring_back(cx, position);
        }
    }

    /// A row that is recycled in flight never reaches the end of its animation.
    pub(super) fn check_on_dismissals(&mut self, cx: &mut UpdateCx) {
        if self.swiper.leaving.iter().any(|&position| self.row_at(position).is_none()) {
            self.owner().post(cx, Self::announce_dismissal);
        }
    }

    fn fly_out(&mut self, cx: &mut UpdateCx, position: usize, row: ViewId, direction: f32) {
        self.swiper.swipe = None;
        self.swiper.leaving.push(position);
        let axis = self.flow.axis;
        let breadth = extent(cx.size(), axis.cross()) as f32;
        let (x, y) = axis.pack(0.0, breadth.copysign(direction));
        let (owner, list) = (self.owner(), cx.id());
        let flight = cx.ui().animate(row).translation_x(x).translation_y(y);
        let flight = flight.duration(FLY_OUT).interpolator(Interpolator::DECELERATE);
        flight.with_end_action(move |ui| owner.update(ui, list, Self::announce_dismissal)).start();
    }

    /// Tells the listener of one item at a time, since removing one renumbers the others.
    fn announce_dismissal(&mut self, cx: &mut UpdateCx) {
        if self.swiper.announced.is_some() {
            return;
        }
        let has_left = |&at: &usize| self.row_at(at).is_none_or(|row| is_at_rest(cx, row));
        let Some(index) = self.swiper.leaving.iter().position(has_left) else { return };
        let position = self.swiper.leaving.remove(index);
        self.swiper.announced = Some(position);
        if position < self.rows.count() {
            self.dismiss(cx, position);
        }

        let (owner, list) = (self.owner(), cx.id());
        let afterwards = Listener::new(move |ui, ()| {
            owner.update(ui, list, |list, cx| {
                if let Some(kept) = list.swiper.announced.take() {
                    list.spring_back(cx, kept);
                }
                list.announce_dismissal(cx);
            });
        });
        cx.emit(&afterwards, ());
    }

    pub(super) fn spring_back(&mut self, cx: &mut UpdateCx, position: usize) {
        if let Some(row) = self.rows.bound.get_mut(&position) {
            row.is_displaced = false;
            slide_home(cx.ui().animate(row.view)).start();
        }
    }
}
