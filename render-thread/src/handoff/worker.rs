//! The render thread's loop.

use std::{
    any::Any,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::Arc,
    time::Duration,
};

use crossbeam_channel::RecvTimeoutError;
use viewroot_display_list::RenderError;

use super::{
    link::Link,
    request::{Reply, Request},
    window::Window,
};
use crate::{
    pipeline::PipelineConfig,
    primitives::{OnceLock, Receiver, SignalReceiver, receive},
};

/// A window that has drawn nothing for this long is idle, and not just between frames.
const IDLE_AFTER: Duration = Duration::from_millis(100);

/// Serves windows until the wake signal disconnects. A panic's message goes into `panic_message`
/// before any waiting caller is let go, so that each can say what happened.
pub(super) fn run(
    wake_signal: SignalReceiver<()>,
    requests: Receiver<Request>,
    panic_message: &OnceLock<String>,
) {
    let mut worker = Worker::default();
    let outcome = catch_unwind(AssertUnwindSafe(|| worker.serve(&wake_signal, &requests)));
    let Err(payload) = outcome else { return };
    panic_message.get_or_init(|| format!("it panicked: {}", message_of(&*payload)));
    for window in &worker.windows {
        window.link.wake_ui_thread();
    }
    drop(worker);
    // A request left in a bounded channel would keep its caller waiting until the time-out.
    for request in requests.iter() {
        drop(request);
    }
}

fn message_of(payload: &(dyn Any + Send)) -> &str {
    if let Some(message) = payload.downcast_ref::<String>() {
        return message;
    }
    payload.downcast_ref::<&str>().copied().unwrap_or("no message")
}

#[derive(Default)]
struct Worker {
    windows: Vec<Window>,
    /// Kept here until they are answered, so that a panic does not let their callers go too soon.
    pending: Vec<Request>,
}

impl Worker {
    fn serve(&mut self, wake_signal: &SignalReceiver<()>, requests: &Receiver<Request>) {
        while self.sleep(wake_signal) {
            // Requests are taken first, so the frames that were sent before them are seen below.
            self.pending.extend(requests.try_iter());
            self.windows.retain(|window| !window.is_closed());
            let is_waiting = !self.pending.is_empty();
            for window in &mut self.windows {
                window.draw_if_due(is_waiting);
            }
            for request in &self.pending {
                answer(request, &mut self.windows);
            }
            self.pending.clear();
            self.warm_up_if_idle();
        }
    }

    /// Waits for the wake signal, the next animation frame or an idle moment that has a use.
    /// Returns whether anyone is left to serve.
    fn sleep(&self, wake_signal: &SignalReceiver<()>) -> bool {
        let mut timeout = self.time_to_warm_up().unwrap_or(Duration::MAX);
        for window in &self.windows {
            if let Some(time) = window.time_to_own_frame() {
                timeout = timeout.min(time);
            }
        }
        receive(wake_signal, timeout) != Err(RecvTimeoutError::Disconnected)
    }

    /// How long until every window is idle, if one has shaders to compile and none is animating.
    fn time_to_warm_up(&self) -> Option<Duration> {
        let is_wanted = self.windows.iter().any(|window| window.pipeline.warms_up_when_idle());
        if !is_wanted || self.windows.iter().any(Window::is_animating) {
            return None;
        }
        let idle_for = self.windows.iter().map(Window::time_since_last_frame).min()?;
        Some(IDLE_AFTER.saturating_sub(idle_for))
    }

    /// One step at a time, so that a frame which comes meanwhile waits for no more than that.
    fn warm_up_if_idle(&mut self) {
        if self.time_to_warm_up() != Some(Duration::ZERO) {
            return;
        }
        for window in &mut self.windows {
            if window.pipeline.warms_up_when_idle() {
                window.pipeline.warm_up_a_little();
                break;
            }
        }
    }
}

fn answer(request: &Request, windows: &mut Vec<Window>) {
    match request {
        Request::Open(config, reply) => open_window(config, reply, windows),
        Request::Fence(reply) => send(reply, Ok(())),
        Request::ReadPixels(link, reply) => {
            let pixels = find(windows, link).and_then(|window| window.pipeline.read_pixels());
            send(reply, pixels);
        }
        Request::WarmUp(link, shaders, reply) => {
            let outcome = find(windows, link).map(|window| window.warm_up(*shaders));
            send(reply, outcome);
        }
        Request::Inject(link, fault, reply) => {
            let outcome = find(windows, link).map(|window| window.inject(*fault));
            send(reply, outcome);
        }
        Request::Hold(released, reply) => {
            send(reply, Ok(()));
            let _ = released.recv();
        }
    }
}

fn open_window(config: &PipelineConfig, reply: &Reply<Arc<Link>>, windows: &mut Vec<Window>) {
    match Window::open(config.clone()) {
        Ok(window) => {
            let caller_is_waiting = reply.send(Ok(Arc::clone(&window.link))).is_ok();
            if caller_is_waiting {
                windows.push(window);
            }
        }
        Err(error) => send(reply, Err(error)),
    }
}

/// A reply that cannot be sent is to a caller that has timed out, and is dropped.
fn send<T>(reply: &Reply<T>, outcome: Result<T, RenderError>) {
    drop(reply.send(outcome));
}

fn find<'a>(windows: &'a mut [Window], link: &Arc<Link>) -> Result<&'a mut Window, RenderError> {
    let window = windows.iter_mut().find(|window| Arc::ptr_eq(&window.link, link));
    window.ok_or_else(|| RenderError::Stopped("its renderer was dropped".into()))
}
