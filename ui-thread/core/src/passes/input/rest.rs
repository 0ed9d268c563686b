//! A pointer that rests: the mouse brings up a tooltip, and a finger a context menu or a tooltip.
//!
//! No timer runs unless there is a view with one of those under the pointer.

use std::time::Duration;

use viewroot_display_list::Point;

use super::{
    InputPass,
    hit::{path_at, to_local},
};
use crate::{
    protocol::{TaskId, ViewId},
    tree::Flags,
};

const HOVER_TIMEOUT: Duration = Duration::from_millis(500);
const LONG_PRESS_TIMEOUT: Duration = Duration::from_millis(400);
/// How long a tooltip stays after the finger has lifted.
const LINGER: Duration = Duration::from_millis(1500);

/// What a timer is waiting to do.
#[derive(Clone, Copy)]
pub(crate) enum RestTimer {
    Hover,
    LongPress,
    Linger,
}

#[derive(Default)]
pub(super) struct RestState {
    /// The view that the pointer is resting on, or that has had its turn.
    view: Option<ViewId>,
    /// Whether it is a finger that rests there, and not the mouse.
    is_finger: bool,
    timer: Option<TaskId>,
    tooltip: Option<ViewId>,
}

impl InputPass<'_> {
    /// `path` is the view under the mouse and its ancestors.
    pub(super) fn rest_mouse(&mut self, path: &[ViewId]) {
        let tree = self.host.tree();
        let view = path.iter().copied().find(|&id| tree[id].extras.tooltip.is_some());
        let state = self.rest_state();
        let is_unchanged = if state.is_finger { view.is_none() } else { view == state.view };
        if !is_unchanged {
            self.begin_rest(view, false);
            if view.is_some() {
                self.start_rest_timer(HOVER_TIMEOUT, RestTimer::Hover);
            }
        }
    }

    /// For a first finger that has gone down, and been taken by `target` if by any view.
    pub(super) fn rest_finger(&mut self, position: Point, target: Option<ViewId>) {
        let tree = self.host.tree();
        let mut view = None;
        if !target.is_some_and(|target| tree[target].has(Flags::LONG_CLICKABLE)) {
            let answers =
                |&id: &ViewId| self.has_context_menu(id) || tree[id].tooltip_text().is_some();
            view = path_at(tree, position).into_iter().find(answers);
        }
        self.begin_rest(view, true);
        if view.is_some() {
            self.start_rest_timer(LONG_PRESS_TIMEOUT, RestTimer::LongPress);
        }
    }

    /// For a press, a key or the wheel. The tooltip stays away until the mouse has left its view.
    pub(super) fn interrupt_rest(&mut self) {
        if let Some(timer) = self.rest_state().timer.take() {
            self.host.cancel_timer(timer);
        }
        if let Some(tooltip) = self.rest_state().tooltip.take() {
            self.host.cancel_popup(tooltip);
        }
    }

    /// For a finger that has lifted, or been taken away by the system.
    pub(super) fn lift_resting_finger(&mut self) {
        if !self.rest_state().is_finger {
            return;
        }
        if self.rest_state().tooltip.is_some() {
            self.start_rest_timer(LINGER, RestTimer::Linger);
        } else {
            self.begin_rest(None, false);
        }
    }

    /// For a view that has gone, or whose tooltip has changed.
    pub(crate) fn withdraw_tooltip(&mut self, id: ViewId) {
        if self.rest_state().view == Some(id) {
            // The next traversal closes a tooltip whose anchor has gone.
            if !self.host.tree()[id].is_shown() {
                self.rest_state().tooltip = None;
            }
            self.begin_rest(None, false);
        }
    }

    pub(crate) fn on_rest_timer(&mut self, timer: RestTimer) {
        self.rest_state().timer = None;
        let Some(view) = self.rest_state().view else { return };
        match timer {
            RestTimer::Hover => self.rest_state().tooltip = self.host.show_tooltip(view, false),
            RestTimer::LongPress => self.long_press(view),
            RestTimer::Linger => self.begin_rest(None, false),
        }
    }

    fn long_press(&mut self, view: ViewId) {
        let slop = self.host.tree()[view].touch_slop();
        let Some(gesture) = &self.host.input().gesture else { return };
        let Some(position) = gesture.resting_position(slop) else { return };
        self.cancel_gesture();
        if self.has_context_menu(view) {
            self.host.context_click(view, to_local(self.host.tree(), view, position));
        } else if self.rest_state().view == Some(view) {
            self.rest_state().tooltip = self.host.show_tooltip(view, true);
        }
    }

    fn has_context_menu(&self, id: ViewId) -> bool {
        self.host.tree()[id].is_enabled() && self.host.has_context_click_listener(id)
    }

    fn begin_rest(&mut self, view: Option<ViewId>, is_finger: bool) {
        self.interrupt_rest();
        *self.rest_state() = RestState { view, is_finger, timer: None, tooltip: None };
    }

    fn start_rest_timer(&mut self, delay: Duration, timer: RestTimer) {
        let new = self.host.start_timer(delay, timer);
        if let Some(old) = self.rest_state().timer.replace(new) {
            self.host.cancel_timer(old);
        }
    }

    fn rest_state(&mut self) -> &mut RestState {
        &mut self.host.input_mut().rest
    }
}
