//! What any view does with a tap or with Enter: press, click, long click and context click.

use std::time::Duration;

use viewroot_display_list::{Axis, Point};

use crate::{
    passes::input::PendingPress,
    protocol::{
        ButtonEvent, ContextClick, Key, KeyEvent, MotionAction, MotionEvent, MouseButton,
        PointerKind,
    },
    root::Notification,
    tree::Flags,
    view::UpdateCx,
};

/// How long a finger rests in something that scrolls before it counts as pressing.
const TAP_TIMEOUT: Duration = Duration::from_millis(100);
const LONG_PRESS_TIMEOUT: Duration = Duration::from_millis(400);

impl UpdateCx<'_> {
    /// Clicks the view, as a tap would: calls its `on_click`, and then its listener.
    pub fn perform_click(&mut self) {
        self.ui.notify(self.id, Notification::Clicked);
        if let Some(listeners) = self.ui.view_listeners.get(&self.id) {
            self.ui.pending_listeners.emit(&listeners.click, self.id);
        }
    }

    /// The default `on_touch_event`. A clickable view takes the gesture even while it is disabled,
    /// so that the tap does not fall through to what is behind.
    pub fn click_on_touch(&mut self, event: &MotionEvent) -> bool {
        if !self.has(Flags::TAKES_TAPS) {
            return false;
        }
        if !self.is_enabled() {
            self.cancel_press();
            return true;
        }
        let near = self.bounds().inflate(self.touch_slop(), self.touch_slop());
        match event.action {
            MotionAction::Down => {
                let may_scroll = event.kind == PointerKind::Touch && self.is_in_scroller();
                self.begin_press(event.position, may_scroll);
            }
            MotionAction::Move if near.contains(event.position) => {}
            MotionAction::PointerDown | MotionAction::PointerUp => {}
            MotionAction::Up if near.contains(event.position) => self.finish_press(),
            _ => self.cancel_press(),
        }
        true
    }

    /// The default `on_key`: Enter and Space click the view that has focus.
    pub fn click_on_key(&mut self, event: &KeyEvent) -> bool {
        let clicks = self.is_focused() && self.has(Flags::CLICKABLE | Flags::LONG_CLICKABLE);
        let is_click_key = matches!(event.key, Key::Enter | Key::Space);
        if !clicks || !is_click_key || !self.ui.input.shows_focus(&self.ui.tree) {
            return false;
        }
        if !event.down {
            self.finish_press();
        } else if !event.repeat {
            self.begin_press(self.bounds().center(), false);
        }
        true
    }

    /// The default `on_mouse_button`: the secondary button calls the view's
    /// [context-click listener](Self::set_on_context_click), if it has one.
    pub fn context_click_on_button(&mut self, event: &ButtonEvent) -> bool {
        event.down
            && event.button == MouseButton::Secondary
            && self.perform_context_click(event.position)
    }

    /// The menu key, and Shift with F10, do the same for a view that has focus or holds it.
    pub(crate) fn context_click_on_key(&mut self, event: &KeyEvent) -> bool {
        event.asks_for_context_menu() && self.perform_context_click(self.bounds().center())
    }

    /// Calls the view's [context-click listener](Self::set_on_context_click) with a point in its
    /// unscrolled coordinates, and returns whether it has one.
    pub fn perform_context_click(&mut self, position: Point) -> bool {
        let Some(listeners) = self.ui.view_listeners.get(&self.id) else { return false };
        let click = ContextClick { view: self.id, position };
        self.ui.pending_listeners.emit(&listeners.context_click, click);
        listeners.context_click.is_set()
    }

    /// Ends a press on the view with no click.
    pub(crate) fn cancel_press(&mut self) {
        if self.take_press().is_some() {
            self.release();
        }
    }

    fn is_in_scroller(&self) -> bool {
        let mut ancestors = self.ui.tree.ancestry(self.id).skip(1);
        ancestors.any(|id| {
            let scrolls = |axis| {
                self.ui.tree[id].scroll_limits(axis).is_some_and(|limits| limits.min < limits.max)
            };
            scrolls(Axis::Horizontal) || scrolls(Axis::Vertical)
        })
    }

    /// A press that `may_scroll` instead shows only once the finger has rested.
    fn begin_press(&mut self, hotspot: Point, may_scroll: bool) {
        self.cancel_press();
        let id = self.id;
        let mut timers = Vec::new();
        if may_scroll {
            timers.push(self.ui.post_delayed(TAP_TIMEOUT, move |ui| ui.edit(id).press(hotspot)));
        } else {
            self.press(hotspot);
        }
        if self.has(Flags::LONG_CLICKABLE) {
            timers
                .push(self.ui.post_delayed(LONG_PRESS_TIMEOUT, move |ui| ui.edit(id).long_click()));
        }
        self.ui.input.press().begin(id, hotspot, timers);
    }

    fn finish_press(&mut self) {
        let Some(press) = self.take_press() else { return };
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

    fn take_press(&mut self) -> Option<PendingPress> {
        let press = self.ui.input.press().take(self.id)?;
        for &timer in &press.timers {
            self.ui.cancel(timer);
        }
        Some(press)
    }

    fn long_click(&mut self) {
        if self.ui.input.press().mark_long_clicked(self.id)
            && let Some(listeners) = self.ui.view_listeners.get(&self.id)
        {
            self.ui.pending_listeners.emit(&listeners.long_click, self.id);
        }
    }
}
