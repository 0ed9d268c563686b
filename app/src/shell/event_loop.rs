//! The UI thread's loop: take the platform's events, give each window its turn, and sleep.

use std::{
    any::Any,
    collections::VecDeque,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use viewroot_display_list::{Clock, Waker};
use winit::{
    application::ApplicationHandler,
    error::EventLoopError,
    event::WindowEvent,
    event_loop::{ActiveEventLoop, ControlFlow, EventLoop},
    platform::run_on_demand::EventLoopExtRunOnDemand,
    window::{Theme, WindowId},
};

use super::{
    App, AppError, WindowHandle,
    desktop::Desktop,
    manager::{Job, Queue, Request},
    window::Window,
};
use crate::RendererControl;

struct Shell {
    app: App,
    windows: Vec<Window>,
    queue: Queue,
    /// `None` until the first turn.
    desktop: Option<Desktop>,
    /// Whether the desktop is dark, if it has said and the app follows it.
    is_dark: Option<bool>,
    waker: Waker,
    /// Whether a wake-up is on its way, so that a flood of posts sends only one.
    woken: Arc<AtomicBool>,
    outcome: Result<(), AppError>,
}

pub(super) fn run(app: App, build: Job) -> Result<(), AppError> {
    let mut builder = EventLoop::builder();
    Desktop::allow_any_thread(&mut builder);
    let mut event_loop = builder.build().map_err(|error| {
        // winit begins with the place in its own source where it gave up.
        let text = error.to_string();
        let cause = text.strip_prefix("os error at ").and_then(|rest| rest.split_once(": "));
        AppError::NoDisplay(cause.map_or(&*text, |(_, cause)| cause).trim_end_matches('.').into())
    })?;
    let (proxy, woken) = (event_loop.create_proxy(), Arc::new(AtomicBool::new(false)));
    let pending = Arc::clone(&woken);
    let waker = Arc::new(move || {
        if !pending.swap(true, Ordering::SeqCst) {
            // This fails only when the loop has ended, and there is nothing left to wake.
            let _ = proxy.send_event(());
        }
    });

    let queue = Queue::default();
    let window = WindowHandle::new(&queue, app.params.clone());
    queue.replace(Some([Request::Add { window, opener: None, build }].into()));
    let mut shell = Shell {
        app,
        windows: Vec::new(),
        queue,
        desktop: None,
        is_dark: None,
        waker,
        woken,
        outcome: Ok(()),
    };
    let ended = event_loop.run_app_on_demand(&mut shell);

    // The windows go while the connection to the display is still there, and with them their GL
    // objects. What they ask for meanwhile is dropped.
    shell.queue.take();
    shell.windows.clear();
    shell.outcome?;
    ended.map_err(|error| match error {
        EventLoopError::ExitFailure(_) => AppError::WindowSystem("the connection was lost".into()),
        other => AppError::WindowSystem(other.to_string()),
    })
}

impl Shell {
    /// Runs code that may call the program's. If that fails or panics, the app ends.
    fn guard(
        &mut self,
        event_loop: &ActiveEventLoop,
        work: impl FnOnce(&mut Self) -> Result<(), AppError>,
    ) {
        if self.outcome.is_ok() {
            self.outcome = catch_unwind(AssertUnwindSafe(|| work(self)))
                .unwrap_or_else(|panic| Err(AppError::Panicked(message_of(&*panic))));
        }
        if self.outcome.is_err() {
            event_loop.exit();
        }
    }

    fn connect(&self, event_loop: &ActiveEventLoop) -> Result<Desktop, AppError> {
        let id = self.app.id.clone().unwrap_or_else(executable_name);
        let mut desktop = Desktop::connect(event_loop, id)?;
        if self.app.follows_dark_mode {
            desktop.watch_dark_mode(self.waker.clone());
        }
        Ok(desktop)
    }

    fn turn(
        &mut self,
        event_loop: &ActiveEventLoop,
        desktop: &mut Desktop,
    ) -> Result<(), AppError> {
        self.woken.store(false, Ordering::SeqCst);
        if let Some(is_dark) = desktop.take_dark_mode() {
            self.set_dark_mode(is_dark);
        }
        self.windows.iter_mut().for_each(Window::run_due);
        // Requests that these make wait for the next turn, so that input is never starved.
        for request in self.queue.replace(Some(VecDeque::new())).unwrap_or_default() {
            self.serve(request, event_loop, desktop)?;
        }
        self.windows.retain(|window| !window.should_close());
        for index in 0..self.windows.len() {
            let is_blocked = self.is_blocked(index);
            self.windows[index].follow_views(event_loop, desktop, is_blocked)?;
        }
        desktop.end_turn();

        let waiting = self.queue.borrow().as_ref().is_some_and(|queue| !queue.is_empty())
            || self.windows.iter().any(Window::should_close);
        let wake = self.windows.iter().filter_map(Window::next_wake).min();
        event_loop.set_control_flow(match wake {
            _ if waiting => ControlFlow::Poll,
            Some(wake) => ControlFlow::wait_duration(wake - Clock::system().now()),
            None => ControlFlow::Wait,
        });
        if self.windows.is_empty() && !waiting {
            event_loop.exit();
        }
        Ok(())
    }

    fn serve(
        &mut self,
        request: Request,
        event_loop: &ActiveEventLoop,
        desktop: &Desktop,
    ) -> Result<(), AppError> {
        match request {
            Request::Add { window, .. } if window.is_closed() || event_loop.exiting() => {}
            Request::Add { window, opener: handle, build } => {
                let opener = self.windows.iter().find(|open| Some(&open.handle) == handle.as_ref());
                let mut options = self.app.options.for_next_window();
                if let Some(info) = opener.and_then(|opener| opener.ui.renderer_info()) {
                    options = options.path(info.path());
                }
                if let Some(path) = Desktop::ONLY_PATH {
                    options = options.path(path);
                }
                let context =
                    opener.map_or(&self.app.context, |opener| opener.ui.context()).clone();
                let owner = opener.map(|opener| &opener.handle);
                let waker = self.waker.clone();
                let mut window =
                    Window::open(event_loop, desktop, window, owner, context, options, waker)?;
                if self.app.follows_dark_mode
                    && opener.is_none()
                    && let Some(is_dark) = self.is_dark.or_else(|| window.desktop_is_dark())
                {
                    window.set_dark_mode(is_dark);
                }
                window.start(self.app.density, opener, build)?;
                self.windows.push(window);
            }
            Request::Run(handle, task) => {
                let window = self.windows.iter_mut().find(|window| window.handle == handle);
                if let Some(window) = window.filter(|_| !handle.is_closed()) {
                    task(&mut window.ui);
                }
            }
            Request::Exit => event_loop.exit(),
        }
        Ok(())
    }

    fn take_event(&mut self, id: WindowId, event: WindowEvent) {
        if let WindowEvent::ThemeChanged(theme) = event
            && self.app.follows_dark_mode
        {
            self.set_dark_mode(theme == Theme::Dark);
        }
        if let Some(index) = self.windows.iter().position(|window| window.id() == id) {
            let is_blocked = self.is_blocked(index);
            self.windows[index].take_event(event, is_blocked);
        }
    }

    /// Whether a modal dialog keeps the user from the window at `index`.
    fn is_blocked(&self, index: usize) -> bool {
        self.windows.iter().any(|dialog| dialog.blocks(&self.windows[index]))
    }

    fn set_dark_mode(&mut self, is_dark: bool) {
        if self.is_dark.replace(is_dark) != Some(is_dark) {
            self.windows.iter_mut().for_each(|window| window.set_dark_mode(is_dark));
        }
    }
}

impl ApplicationHandler for Shell {
    fn resumed(&mut self, _: &ActiveEventLoop) {}

    fn window_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        self.guard(event_loop, |shell| {
            shell.take_event(id, event);
            Ok(())
        });
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        let mut desktop = self.desktop.take();
        self.guard(event_loop, |shell| {
            let desktop = match &mut desktop {
                Some(desktop) => desktop,
                none => none.insert(shell.connect(event_loop)?),
            };
            shell.turn(event_loop, desktop)
        });
        self.desktop = desktop;
    }
}

fn executable_name() -> String {
    let path = std::env::current_exe().unwrap_or_else(|_| "viewroot".into());
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn message_of(panic: &(dyn Any + Send)) -> String {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message").to_owned()
}
