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
    event::WindowEvent,
    event_loop::{ActiveEventLoop, ControlFlow, EventLoop},
    platform::{run_on_demand::EventLoopExtRunOnDemand, x11::EventLoopBuilderExtX11},
    window::WindowId,
};

use super::{
    App, AppError, WindowHandle,
    clipboard::SystemClipboard,
    manager::{Job, Queue, Request},
    window::Window,
};
use crate::RendererControl;

struct Shell {
    app: App,
    windows: Vec<Window>,
    queue: Queue,
    clipboard: SystemClipboard,
    waker: Waker,
    /// Whether a wake-up is on its way, so that a flood of posts sends only one.
    woken: Arc<AtomicBool>,
    outcome: Result<(), AppError>,
}

pub(super) fn run(app: App, build: Job) -> Result<(), AppError> {
    let mut event_loop = EventLoop::builder().with_any_thread(true).build().map_err(|error| {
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
    let (windows, clipboard) = (Vec::new(), SystemClipboard::default());
    let mut shell = Shell { app, windows, queue, clipboard, waker, woken, outcome: Ok(()) };
    let ended = event_loop.run_app_on_demand(&mut shell);

    // The windows go while the connection to the display is still there, and with them their GL
    // objects. What they ask for meanwhile is dropped.
    shell.queue.take();
    shell.windows.clear();
    shell.outcome.and(ended.map_err(|error| AppError::WindowSystem(error.to_string())))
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

    fn turn(&mut self, event_loop: &ActiveEventLoop) -> Result<(), AppError> {
        self.woken.store(false, Ordering::SeqCst);
        self.windows.iter_mut().for_each(|window| window.ui.run_due());
        // Requests that these make wait for the next turn, so that input is never starved.
        for request in self.queue.replace(Some(VecDeque::new())).unwrap_or_default() {
            self.serve(request, event_loop)?;
        }
        self.windows.retain(|window| !window.should_close());
        self.windows.iter_mut().try_for_each(Window::follow_views)?;

        let waiting = self.queue.borrow().as_ref().is_some_and(|queue| !queue.is_empty())
            || self.windows.iter().any(Window::should_close);
        let wake = self.windows.iter().filter_map(|window| window.ui.next_wake()).min();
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

    fn serve(&mut self, request: Request, event_loop: &ActiveEventLoop) -> Result<(), AppError> {
        match request {
            Request::Add { window, .. } if window.is_closed() || event_loop.exiting() => {}
            Request::Add { window, opener, build } => {
                let opener = self.windows.iter().find(|open| Some(&open.handle) == opener.as_ref());
                let mut options = self.app.options.for_next_window();
                if let Some(info) = opener.and_then(|opener| opener.ui.renderer_info()) {
                    options = options.path(info.path());
                }
                let context =
                    opener.map_or(&self.app.context, |opener| opener.ui.context()).clone();
                let mut window = Window::open(event_loop, window, context, self.app.density)?;
                window.ui.set_waker(self.waker.clone());
                window.ui.set_clipboard(self.clipboard.clone());
                window.start(options, opener, build)?;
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
}

impl ApplicationHandler for Shell {
    fn resumed(&mut self, _: &ActiveEventLoop) {}

    fn window_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        self.guard(event_loop, |shell| {
            if let Some(window) = shell.windows.iter_mut().find(|window| window.id() == id) {
                window.take_event(event);
            }
            Ok(())
        });
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        self.guard(event_loop, |shell| shell.turn(event_loop));
    }
}

fn message_of(panic: &(dyn Any + Send)) -> String {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message").to_owned()
}
