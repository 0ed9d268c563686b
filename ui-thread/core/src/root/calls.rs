//! Calls into views and listeners, with no `Rc<RefCell>` tree and no re-entrancy.
//!
//! A view is *lent* out of the arena for each of its callbacks, so the callback can have the view
//! and the rest of the window at once. News for a view that is out on loan waits until it is back,
//! and listeners wait until every view is. `tests/ui/tree.rs` edits trees from inside both.

use std::collections::VecDeque;

use viewroot_display_list::IPoint;

use super::ViewRoot;
use crate::{
    schedule::Task,
    tree::{Listener, View, ViewId},
    update::UpdateCx,
};

/// How many listeners may run in one go. Past it the rest wait for the event loop's next turn, so
/// that two listeners that keep firing each other cannot hang the window.
const MAX_EMITTED_AT_ONCE: usize = 1 << 20;

/// Something that happened to a view.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Notice {
    Created,
    Attached,
    Detached,
    ContextChanged,
    VisibilityChanged,
    StateChanged,
    FocusChanged(bool),
    ScrollChanged(IPoint),
    Clicked,
}

#[derive(Default)]
pub(crate) struct Calls {
    loans: usize,
    undelivered: Vec<(ViewId, Notice)>,
    emitted: VecDeque<Task>,
    emitting: bool,
}

impl Calls {
    pub(crate) fn is_lending(&self) -> bool {
        self.loans > 0
    }

    pub(crate) fn has_emitted(&self) -> bool {
        !self.emitted.is_empty()
    }
}

impl ViewRoot {
    /// Calls `call` with a view and the window. `None` if the view is gone or already on loan.
    #[inline]
    pub(crate) fn lend<R>(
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

    /// The same, with a context for changing the view.
    pub(crate) fn lend_to_update<R>(
        &mut self,
        id: ViewId,
        call: impl FnOnce(&mut dyn View, &mut UpdateCx) -> R,
    ) -> Option<R> {
        self.lend(id, |view, ui| call(view, &mut UpdateCx::new(ui, id)))
    }

    pub(crate) fn notify(&mut self, id: ViewId, notice: Notice) {
        let delivered = self.lend_to_update(id, |view, cx| notice.deliver(view, cx));
        if delivered.is_none() && self.tree.contains(id) {
            self.calls.undelivered.push((id, notice));
        }
    }

    fn deliver_missed(&mut self, id: ViewId, view: &mut dyn View) {
        while let Some(index) = self.calls.undelivered.iter().position(|(to, _)| *to == id) {
            let (_, notice) = self.calls.undelivered.remove(index);
            notice.deliver(view, &mut UpdateCx::new(self, id));
        }
    }

    pub(crate) fn emit<T: 'static>(&mut self, listener: &Listener<T>, value: T) {
        if listener.is_set() {
            let listener = listener.clone();
            self.defer(Box::new(move |ui| _ = listener.call(ui, value)));
        }
    }

    /// Runs `task` with the listeners.
    pub(crate) fn defer(&mut self, task: Task) {
        self.calls.emitted.push_back(task);
    }

    /// Runs the listeners that are waiting, unless a view is on loan or a listener is running.
    pub(crate) fn run_emitted(&mut self) {
        if self.calls.is_lending() || self.calls.emitting {
            return;
        }
        self.calls.emitting = true;
        for _ in 0..MAX_EMITTED_AT_ONCE {
            let Some(task) = self.calls.emitted.pop_front() else { break };
            task(self);
        }
        self.calls.emitting = false;
    }
}

impl Notice {
    fn deliver(self, view: &mut dyn View, cx: &mut UpdateCx) {
        match self {
            Self::Created => view.on_create(cx),
            Self::Attached => view.on_attached(cx),
            Self::Detached => view.on_detached(cx),
            Self::ContextChanged => view.on_context_changed(cx),
            Self::VisibilityChanged => view.on_visibility_changed(cx),
            Self::StateChanged => view.on_state_changed(cx),
            Self::FocusChanged(focused) => view.on_focus_changed(cx, focused),
            Self::ScrollChanged(old) => view.on_scroll_changed(cx, old),
            Self::Clicked => view.on_click(cx),
        }
    }
}
