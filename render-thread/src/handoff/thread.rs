//! The handle to the render thread.

use std::{
    fmt,
    sync::Arc,
    time::{Duration, Instant},
};

use crossbeam_channel::{RecvTimeoutError, SendTimeoutError};
use viewroot_display_list::{RenderError, Waker};

use super::{
    request::{Reply, Request},
    worker,
};
use crate::{
    primitives::{OnceLock, Receiver, Sender, SignalSender, bounded, receive, signal, thread},
    replay::STACK_BYTES,
};

/// How many callers can have a request waiting before the next has to wait for room.
const MAX_REQUESTS: usize = 16;
/// How long dropping a handle waits for the thread to tidy up.
pub(super) const CLOSE_TIMEOUT: Duration = Duration::from_secs(2);

/// A handle to one thread, named "RenderThread", that draws for any number of windows.
///
/// The thread exits when the last clone of the handle and the last renderer have gone.
#[derive(Clone)]
pub struct RenderThread(Arc<Shared>);

/// The fields drop in order: the channels disconnect, which ends the thread, and then `_exit` waits.
struct Shared {
    /// Sent after anything is left for the thread. One signal stands for any number.
    wake_signal: SignalSender<()>,
    requests: Sender<Request>,
    /// The message of the panic that ended the thread.
    panic_message: Arc<OnceLock<String>>,
    _exit: Exit,
}

/// Waits, when dropped, for the thread to exit: a process must not end while GL is shutting down.
struct Exit {
    /// Disconnects as the thread's last act.
    running: Receiver<()>,
    thread: Option<thread::JoinHandle<()>>,
}

impl Drop for Exit {
    fn drop(&mut self) {
        let finished = self.running.recv_timeout(CLOSE_TIMEOUT) != Err(RecvTimeoutError::Timeout);
        if finished && let Some(thread) = self.thread.take() {
            // A panic has already been reported to every renderer.
            drop(thread.join());
        }
    }
}

/// Keeps the render thread from doing anything until it is dropped.
#[doc(hidden)]
#[derive(Debug)]
#[must_use = "the render thread goes on as soon as this is dropped"]
pub struct Hold {
    _release: Sender<()>,
}

impl RenderThread {
    /// Starts a render thread.
    ///
    /// # Errors
    /// [`RenderError::Stopped`] if the system cannot start another thread.
    pub fn spawn() -> Result<Self, RenderError> {
        let (wake_sender, wake_receiver) = signal();
        let (request_sender, request_receiver) = bounded(MAX_REQUESTS);
        let (alive, running) = bounded(0);
        let panic_message = Arc::new(OnceLock::new());
        let threads_message = Arc::clone(&panic_message);
        let thread = thread::Builder::new()
            .name("RenderThread".into())
            .stack_size(STACK_BYTES)
            .spawn(move || {
                worker::run(wake_receiver, request_receiver, &threads_message);
                drop(alive);
            })
            .map_err(|error| RenderError::Stopped(format!("it could not start: {error}")))?;
        Ok(Self(Arc::new(Shared {
            wake_signal: wake_sender,
            requests: request_sender,
            panic_message,
            _exit: Exit { running, thread: Some(thread) },
        })))
    }

    /// Lets the thread finish what it has been given, then holds it as a slow frame would. For tests.
    #[doc(hidden)]
    pub fn hold(&self, timeout: Duration) -> Result<Hold, RenderError> {
        let (_release, released) = bounded(0);
        self.request(timeout, |reply| Request::Hold(released, reply))?;
        Ok(Hold { _release })
    }

    /// Has the thread look at its windows. Never waits.
    pub(super) fn wake(&self) {
        // If a signal is already waiting the thread will look, and if it has gone `check` says so.
        let _ = self.0.wake_signal.try_send(());
    }

    /// Does what [`wake`](Self::wake) does. The thread does not exit until it is dropped.
    pub(super) fn waker(&self) -> Waker {
        let wake_signal = self.0.wake_signal.clone();
        Arc::new(move || _ = wake_signal.try_send(()))
    }

    /// Fails if the thread has panicked.
    pub(super) fn check(&self) -> Result<(), RenderError> {
        match self.0.panic_message.get() {
            Some(message) => Err(RenderError::Stopped(message.clone())),
            None => Ok(()),
        }
    }

    /// Sends a request, and waits for the answer.
    pub(super) fn request<T>(
        &self,
        timeout: Duration,
        request: impl FnOnce(Reply<T>) -> Request,
    ) -> Result<T, RenderError> {
        self.check()?;
        let start = Instant::now();
        let (reply, answer) = signal();
        match self.0.requests.send_timeout(request(reply), timeout) {
            Ok(()) => self.wake(),
            Err(SendTimeoutError::Timeout(_)) => return Err(RenderError::TimedOut(timeout)),
            Err(SendTimeoutError::Disconnected(_)) => return Err(self.why_stopped()),
        }
        let remaining = timeout.saturating_sub(start.elapsed());
        match receive(&answer, remaining) {
            Ok(outcome) => outcome,
            Err(RecvTimeoutError::Timeout) => Err(RenderError::TimedOut(timeout)),
            Err(RecvTimeoutError::Disconnected) => Err(self.why_stopped()),
        }
    }

    fn why_stopped(&self) -> RenderError {
        self.check().err().unwrap_or(RenderError::Stopped("it has exited".into()))
    }
}

impl fmt::Debug for RenderThread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RenderThread").finish_non_exhaustive()
    }
}
