//! Adds, updates and removes windows.
//!
//! Requests come from listeners and tasks, while a window is borrowed. So they wait in a queue, which
//! the event loop empties before it next sleeps.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    fmt,
    rc::Rc,
};

use viewroot_ui_thread::ViewRoot;

use super::WindowParams;
use crate::host::sealed::Sealed;

pub(super) type Job = Box<dyn FnOnce(&mut ViewRoot)>;
type CloseListener = Rc<RefCell<dyn FnMut(&mut ViewRoot) -> bool>>;

pub(super) enum Request {
    Add { window: WindowHandle, opener: Option<WindowHandle>, build: Job },
    Run(WindowHandle, Job),
    Exit,
}

/// The requests that are waiting. `None` once the app has ended.
pub(super) type Queue = Rc<RefCell<Option<VecDeque<Request>>>>;

/// Reaches the native window that a [`ViewRoot`] is shown in.
pub trait WindowControl: Sealed {
    /// Its window, if it is an [`App`](crate::App)'s.
    fn native_window(&self) -> Option<WindowHandle>;
}

impl WindowControl for ViewRoot {
    fn native_window(&self) -> Option<WindowHandle> {
        self.service().cloned()
    }
}

/// One of an [`App`](crate::App)'s windows, and the way to add more.
///
/// Changes take effect once the running listener or task has returned. It stays on the UI thread:
/// other threads [post](viewroot_ui_thread::UiHandle::post) to the window's `ViewRoot`.
///
/// ```no_run
/// use viewroot::{WindowParams, prelude::*};
///
/// App::new().run(|ui| {
///     let Some(window) = ui.native_window() else { return };
///     ui.set_view(PlainView.on_click(move |_, _| {
///         window.add_window(WindowParams::dialog().title("Red"), |ui| {
///             ui.set_view(PlainView.background(Color::RED));
///         });
///     }));
/// })?;
/// # Ok::<(), viewroot::AppError>(())
/// ```
#[derive(Clone)]
pub struct WindowHandle(Rc<Shared>);

struct Shared {
    queue: Queue,
    params: RefCell<WindowParams>,
    closed: Cell<bool>,
    on_close_request: RefCell<Option<CloseListener>>,
}

impl WindowHandle {
    pub(super) fn new(queue: &Queue, params: WindowParams) -> Self {
        Self(Rc::new(Shared {
            queue: Rc::clone(queue),
            params: params.into(),
            closed: Cell::new(false),
            on_close_request: RefCell::default(),
        }))
    }

    /// Opens another window, with its own `ViewRoot` for `build` to fill. It starts with this one's
    /// theme and path, and shares its render thread.
    pub fn add_window(
        &self,
        params: WindowParams,
        build: impl FnOnce(&mut ViewRoot) + 'static,
    ) -> Self {
        let window = Self::new(&self.0.queue, params);
        let (opener, build) = (Some(self.clone()), Box::new(build));
        self.request(Request::Add { window: window.clone(), opener, build });
        window
    }

    /// What was last asked of the window.
    pub fn params(&self) -> WindowParams {
        self.0.params.borrow().clone()
    }

    /// Changes its title, size or visibility: `window.update(|params| params.title("Saved"))`.
    pub fn update(&self, change: impl FnOnce(WindowParams) -> WindowParams) {
        let params = change(self.params());
        *self.0.params.borrow_mut() = params;
    }

    /// Runs `task` with the window's views, unless it has closed by then.
    pub fn post(&self, task: impl FnOnce(&mut ViewRoot) + 'static) {
        self.request(Request::Run(self.clone(), Box::new(task)));
    }

    /// Calls `listener` when the user asks to close the window, which then closes only if it
    /// returns `true`.
    pub fn on_close_request(&self, listener: impl FnMut(&mut ViewRoot) -> bool + 'static) {
        self.0.on_close_request.replace(Some(Rc::new(RefCell::new(listener))));
    }

    /// Closes the window and its dialogs. The app ends with its last window.
    pub fn close(&self) {
        self.0.closed.set(true);
        // The listener may hold a handle, which would keep both alive.
        self.0.on_close_request.take();
    }

    /// Whether it has been closed.
    pub fn is_closed(&self) -> bool {
        self.0.closed.get()
    }

    /// Closes every window.
    pub fn exit_app(&self) {
        self.request(Request::Exit);
    }

    pub(super) fn has_params(&self, params: &WindowParams) -> bool {
        *self.0.params.borrow() == *params
    }

    pub(super) fn ask_to_close(&self, ui: &mut ViewRoot) {
        let listener = self.0.on_close_request.borrow().clone();
        if listener.is_none_or(|listener| listener.borrow_mut()(ui)) {
            self.close();
        }
    }

    fn request(&self, request: Request) {
        if let Some(queue) = &mut *self.0.queue.borrow_mut() {
            queue.push_back(request);
        }
    }
}

/// Handles are equal if they are of the same window.
impl PartialEq for WindowHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for WindowHandle {}

impl fmt::Debug for WindowHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "WindowHandle({:?})", self.params().title)
    }
}
