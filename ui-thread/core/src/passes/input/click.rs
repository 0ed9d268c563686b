//! What any view does with a tap or with Enter: press, click and long click.

use std::time::Duration;

use viewroot_display_list::{Axis, Point};

use super::{Key, KeyEvent, MotionAction, MotionEvent, PointerKind};
use crate::{
    root::{Notice, ViewRoot},
    schedule::TaskId,
    tree::{Flags, ViewId},
    update::UpdateCx,
};

/// How long a finger rests in something that scrolls before it counts as pressing.
const TAP_TIMEOUT: Duration = Duration::from_millis(100);
const LONG_PRESS_TIMEOUT: Duration = Duration::from_millis(400);

/// A press that will be a click if it ends in time and in place.
pub(super) struct PendingPress {
    view: ViewId,
    hotspot: Point,
    timers: Vec<TaskId>,
    long_clicked: bool,
}

impl UpdateCx<'_> {
    /// Clicks the view, as a tap would: calls its `on_click`, and then its listener.
    pub fn perform_click(&mut self) {
        self.ui.notify(self.id, Notice::Clicked);
        let listener = self.extras.on_click.clone();
        self.ui.emit(&listener, self.id);
    }

    /// The default `on_touch_event`. A clickable view takes the gesture even while it is disabled,
    /// so that the tap does not fall through to what is behind.
    pub fn click_on_touch(&mut self, event: &MotionEvent) -> bool {
        if !self.has(Flags::CLICKABLE | Flags::LONG_CLICKABLE | Flags::FOCUSABLE_IN_TOUCH_MODE) {
            return false;
        }
        let near = self.bounds().inflate(self.touch_slop(), self.touch_slop());
        match event.action {
            _ if !self.is_enabled() => self.ui.abandon_press(self.id),
            MotionAction::Down => {
                let may_scroll = event.kind == PointerKind::Touch && self.is_in_scroller();
                self.begin_press(event.position, may_scroll);
            }
            MotionAction::Move if near.contains(event.position) => {}
            MotionAction::Up if near.contains(event.position) => self.finish_press(),
            _ => self.ui.abandon_press(self.id),
        }
        true
    }

    /// The default `on_key`: Enter and Space click the view that has focus.
    pub fn click_on_key(&mut self, event: &KeyEvent) -> bool {
        let clicks = self.is_focused() && self.has(Flags::CLICKABLE | Flags::LONG_CLICKABLE);
        if !clicks || !matches!(event.key, Key::Enter | Key::Space) || !self.ui.shows_focus() {
            return false;
        }
        if !event.down {
            self.finish_press();
        } else if !event.repeat {
            self.begin_press(self.bounds().center(), false);
        }
        true
    }

    fn is_in_scroller(&self) -> bool {
        self.ui.tree.ancestry(self.id).skip(1).any(|id| {
            let limits =
                [Axis::Horizontal, Axis::Vertical].map(|axis| self.child(id).scroll_limits(axis));
            limits.into_iter().flatten().any(|limits| limits.min < limits.max)
        })
    }

    fn begin_press(&mut self, hotspot: Point, wait: bool) {
        if let Some(other) = self.ui.input.press.as_ref().map(|press| press.view) {
            self.ui.abandon_press(other);
        }
        let (view, mut timers) = (self.id, Vec::new());
        if wait {
            timers.push(self.ui.post_delayed(TAP_TIMEOUT, move |ui| ui.edit(view).press(hotspot)));
        } else {
            self.press(hotspot);
        }
        if self.has(Flags::LONG_CLICKABLE) {
            timers.push(self.ui.post_delayed(LONG_PRESS_TIMEOUT, move |ui| ui.long_click(view)));
        }
        self.ui.input.press = Some(PendingPress { view, hotspot, timers, long_clicked: false });
    }

    fn finish_press(&mut self) {
        let Some(press) = self.ui.take_press(self.id) else { return };
        // A tap too quick to have shown as a press still gets its ripple.
        self.press(press.hotspot);
        self.release();
        if self.has(Flags::FOCUSABLE_IN_TOUCH_MODE) {
            self.request_focus();
        }
        if self.is_clickable() && !press.long_clicked {
            self.perform_click();
        }
    }
}

impl ViewRoot {
    pub(crate) fn abandon_press(&mut self, id: ViewId) {
        if self.take_press(id).is_some() {
            UpdateCx::new(self, id).release();
        }
    }

    fn take_press(&mut self, id: ViewId) -> Option<PendingPress> {
        let press = self.input.press.take_if(|press| press.view == id)?;
        press.timers.iter().for_each(|&timer| _ = self.cancel(timer));
        Some(press)
    }

    fn long_click(&mut self, id: ViewId) {
        if let Some(press) = &mut self.input.press {
            press.long_clicked = true;
            self.emit(&self.tree[id].extras.on_long_click.clone(), id);
        }
    }
}
