//! Code that a program hands to a view, to be told when something happens.

use std::{any::Any, cell::RefCell, collections::VecDeque, fmt, rc::Rc};

use viewroot_display_list::IPoint;

use super::Task;
use crate::{
    protocol::{
        ContextClick, Dismissal, HoverEvent, KeyEvent, LayoutChange, MotionEvent, ViewId,
        WindowInsets,
    },
    root::ViewRoot,
};

type Callback<T, R> = RefCell<dyn FnMut(&mut ViewRoot, T) -> R>;

/// A callback that is given the whole window and a `T`. The default does nothing.
///
/// A widget keeps one in a field and fires it with [`UpdateCx::emit`](crate::UpdateCx::emit).
pub struct Listener<T, R = ()>(Option<Rc<Callback<T, R>>>);

impl<T, R> Listener<T, R> {
    /// Wraps a callback.
    pub fn new(callback: impl FnMut(&mut ViewRoot, T) -> R + 'static) -> Self {
        Self(Some(Rc::new(RefCell::new(callback))))
    }

    /// Whether there is a callback.
    pub fn is_set(&self) -> bool {
        self.0.is_some()
    }

    /// Runs the callback now, unless there is none or it is already running.
    pub(crate) fn call(&self, ui: &mut ViewRoot, value: T) -> Option<R> {
        let mut callback = self.0.as_ref()?.try_borrow_mut().ok()?;
        Some(callback(ui, value))
    }
}

impl<T, R> Default for Listener<T, R> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T, R> Clone for Listener<T, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T, R> fmt::Debug for Listener<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_set() { "Listener(set)" } else { "Listener(none)" })
    }
}

/// The listeners that any view can have.
#[derive(Default)]
pub(crate) struct ViewListeners {
    pub(crate) click: Listener<ViewId>,
    pub(crate) long_click: Listener<ViewId>,
    pub(crate) context_click: Listener<ContextClick>,
    pub(crate) touch: Listener<MotionEvent, bool>,
    pub(crate) key: Listener<KeyEvent, bool>,
    pub(crate) hover: Listener<HoverEvent, bool>,
    pub(crate) apply_insets: Listener<WindowInsets, WindowInsets>,
    pub(crate) focus_change: Listener<bool>,
    pub(crate) scroll_change: Listener<IPoint>,
    pub(crate) popup_dismiss: Listener<Dismissal>,
    pub(crate) layout_change: Vec<Listener<LayoutChange>>,
    /// Owns what listens to the window on the view's behalf.
    pub(crate) kept_alive: Vec<Rc<dyn Any>>,
}

/// The listeners that have been fired, and wait until no view's callback is running.
#[derive(Default)]
pub(crate) struct PendingListeners(VecDeque<Task>);

impl PendingListeners {
    pub(crate) fn emit<T: 'static>(&mut self, listener: &Listener<T>, value: T) {
        if listener.is_set() {
            let listener = listener.clone();
            self.push(Box::new(move |ui| {
                listener.call(ui, value);
            }));
        }
    }

    /// Has `task` run with the listeners.
    pub(crate) fn push(&mut self, task: Task) {
        self.0.push_back(task);
    }

    pub(crate) fn pop(&mut self) -> Option<Task> {
        self.0.pop_front()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
