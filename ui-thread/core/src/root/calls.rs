//! Calls into views and listeners, with no `Rc<RefCell>` tree and no re-entrancy.
//!
//! A view is *lent* out of the arena for each of its callbacks, so the callback can have the view
//! and the rest of the window at once. A notification for a view that is out on loan waits until it
//! is back, and listeners wait until every view is. `tests/ui/tree.rs` edits trees from inside
//! both.

use viewroot_display_list::IPoint;

use super::ViewRoot;
use crate::{
    protocol::ViewId,
    tree::Flags,
    view::{UpdateCx, View},
};

/// How many listeners may run in one go. Past it the rest wait for the event loop's next turn, so
/// that two listeners that keep firing each other cannot hang the window.
const MAX_LISTENERS_AT_ONCE: usize = 1 << 20;

/// Something that happened to a view.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Notification {
    Created,
    Attached,
    Detached,
    ContextChanged,
    VisibilityChanged,
    StateChanged,
    FocusChanged(bool),
    WindowFocusChanged(bool),
    ScrollChanged(IPoint),
    Clicked,
}

#[derive(Default)]
pub(super) struct Calls {
    loans: usize,
    /// For views that were on loan.
    undelivered: Vec<(ViewId, Notification)>,
    is_running_listeners: bool,
}

impl Calls {
    pub(super) fn is_lending(&self) -> bool {
        self.loans > 0
    }
}

impl ViewRoot {
    /// Calls `call` with a view and the window. `None` if the view is gone or already on loan.
    #[inline(always)]
    pub(super) fn lend<R>(
        &mut self,
        id: ViewId,
        call: impl FnOnce(&mut dyn View, &mut Self) -> R,
    ) -> Option<R> {
        let mut view = self.tree.lend(id)?;
        self.calls.loans += 1;
        let result = call(&mut *view, self);
        if !self.calls.undelivered.is_empty() {
            self.deliver_missed(id, &mut *view);
        }
        self.calls.loans -= 1;
        self.tree.give_back(id, view);
        Some(result)
    }

    /// Lends a view to `call`, with a context for changing it.
    pub(crate) fn call_view<R>(
        &mut self,
        id: ViewId,
        call: impl FnOnce(&mut dyn View, &mut UpdateCx) -> R,
    ) -> Option<R> {
        self.lend(id, |view, ui| call(view, &mut UpdateCx::new(ui, id)))
    }

    pub(crate) fn notify(&mut self, id: ViewId, notification: Notification) {
        let delivered = self.call_view(id, |view, cx| notification.deliver(view, cx));
        if delivered.is_none() && self.tree.contains(id) {
            self.calls.undelivered.push((id, notification));
        }
    }

    /// Makes a change, and then notifies whoever follows a view's scroll offset if that has moved.
    pub(crate) fn watching_scroll(&mut self, id: ViewId, change: impl FnOnce(&mut Self)) {
        let old = self.tree[id].scroll();
        change(self);
        if self.tree[id].scroll() != old {
            self.notify_scrolled(id, old);
        }
    }

    /// Runs the listeners that are waiting, unless a view is on loan or a listener is running.
    pub(super) fn run_listeners(&mut self) {
        if self.calls.is_lending() || self.calls.is_running_listeners {
            return;
        }
        self.calls.is_running_listeners = true;
        for _ in 0..MAX_LISTENERS_AT_ONCE {
            let Some(listener) = self.pending_listeners.pop() else { break };
            listener(self);
        }
        self.calls.is_running_listeners = false;
    }

    fn notify_scrolled(&mut self, id: ViewId, old: IPoint) {
        if self.tree[id].has(Flags::AUTOFILLED) {
            // That highlight is recorded among the scrolled content, and must stay put.
            self.invalidator().invalidate(id);
        }
        self.observers.note_scroll_change();
        self.scheduler.schedule_traversal();
        self.notify(id, Notification::ScrollChanged(old));
        if let Some(listeners) = self.view_listeners.get(&id) {
            self.pending_listeners.emit(&listeners.scroll_change, self.tree[id].scroll());
        }
    }

    fn deliver_missed(&mut self, id: ViewId, view: &mut dyn View) {
        while let Some(index) = self.calls.undelivered.iter().position(|(to, _)| *to == id) {
            let (_, notification) = self.calls.undelivered.remove(index);
            notification.deliver(view, &mut UpdateCx::new(self, id));
        }
    }
}

impl Notification {
    fn deliver(self, view: &mut dyn View, cx: &mut UpdateCx) {
        match self {
            Self::Created => view.on_create(cx),
            Self::Attached => view.on_attached(cx),
            Self::Detached => view.on_detached(cx),
            Self::ContextChanged => view.on_context_changed(cx),
            Self::VisibilityChanged => view.on_visibility_changed(cx),
            Self::StateChanged => view.on_state_changed(cx),
            Self::FocusChanged(focused) => view.on_focus_changed(cx, focused),
            Self::WindowFocusChanged(focused) => view.on_window_focus_changed(cx, focused),
            Self::ScrollChanged(old) => view.on_scroll_changed(cx, old),
            Self::Clicked => view.on_click(cx),
        }
    }
}
