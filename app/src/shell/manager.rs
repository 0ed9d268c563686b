//! Adds, updates and removes windows.
//!
//! Requests come from listeners and tasks, while a window is borrowed. So they wait in a queue, which
//! the event loop empties before it next sleeps.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    fmt,
    path::PathBuf,
    rc::Rc,
    sync::Arc,
};

use viewroot_render_thread::NativeWindow;
use viewroot_ui_thread::ViewRoot;
use winit::window::{Window, WindowId};

use super::WindowParams;
use crate::host::sealed::Sealed;

pub(super) type Job = Box<dyn FnOnce(&mut ViewRoot)>;
type CloseListener = Rc<RefCell<dyn FnMut(&mut ViewRoot) -> bool>>;
type EventListener = Rc<RefCell<dyn FnMut(&mut ViewRoot, WindowEvent)>>;

/// What the desktop tells a window, beside input. See [`WindowHandle::on_event`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WindowEvent {
    /// The window has gained the keyboard, or lost it.
    FocusChanged(bool),
    /// The user has dropped this file on the window. Each of several files is an event. Wayland
    /// reports none.
    FileDropped(PathBuf),
    /// The desktop has turned dark, or light, and the window's `night` with it. Only an app that
    /// [follows the dark mode](crate::App::follow_dark_mode) is told.
    DarkModeChanged(bool),
}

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
    on_event: RefCell<Option<EventListener>>,
    native: RefCell<Option<Arc<Window>>>,
    /// Whether the native window has shown a frame.
    is_on_screen: Cell<bool>,
}

impl WindowHandle {
    pub(super) fn new(queue: &Queue, params: WindowParams) -> Self {
        Self(Rc::new(Shared {
            queue: Rc::clone(queue),
            params: params.into(),
            closed: Cell::new(false),
            on_close_request: RefCell::default(),
            on_event: RefCell::default(),
            native: RefCell::default(),
            is_on_screen: Cell::new(false),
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

    /// Changes its title, size or state: `window.update(|params| params.title("Saved"))`.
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

    /// Calls `listener` with each [`WindowEvent`], in place of any earlier listener.
    pub fn on_event(&self, listener: impl FnMut(&mut ViewRoot, WindowEvent) + 'static) {
        self.0.on_event.replace(Some(Rc::new(RefCell::new(listener))));
    }

    /// The platform's window, for libraries that take the handles of `raw-window-handle` 0.6, such as
    /// file choosers. `None` before the window has opened and after it has gone.
    ///
    /// The platform's window stays for as long as the result is held, so hold it briefly. On Wayland a
    /// window that is hidden gets a new one.
    pub fn raw_window(&self) -> Option<Arc<dyn NativeWindow>> {
        Some(self.native()?)
    }

    /// Closes the window and its dialogs. The app ends with its last window.
    pub fn close(&self) {
        self.0.closed.set(true);
        // A listener may hold a handle, which would keep both alive.
        self.0.on_close_request.take();
        self.0.on_event.take();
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

    pub(super) fn notify(&self, ui: &mut ViewRoot, event: WindowEvent) {
        let listener = self.0.on_event.borrow().clone();
        if let Some(listener) = listener {
            listener.borrow_mut()(ui, event);
        }
    }

    pub(super) fn native(&self) -> Option<Arc<Window>> {
        self.0.native.borrow().clone()
    }

    pub(super) fn set_native(&self, native: Option<&Arc<Window>>) {
        self.0.native.replace(native.cloned());
        self.0.is_on_screen.set(false);
    }

    pub(super) fn set_on_screen(&self) {
        self.0.is_on_screen.set(true);
    }

    /// The id of the native window, once that has shown a frame.
    pub(super) fn id_on_screen(&self) -> Option<WindowId> {
        self.native().filter(|_| self.0.is_on_screen.get()).map(|native| native.id())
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
