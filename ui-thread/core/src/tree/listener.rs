//! Code that a program hands to a view, to be told when something happens.

use std::{cell::RefCell, fmt, rc::Rc};

use crate::root::ViewRoot;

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
