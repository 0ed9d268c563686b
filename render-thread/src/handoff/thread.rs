//! The handle to the render thread.

use std::{
    fmt,
    sync::Arc,
    time::{Duration, Instant},
};

use crossbeam_channel::{RecvTimeoutError, SendTimeoutError};
use viewroot_display_list::{RenderError, Waker};

use super::worker::{self, Reply, Request};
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
    /// Rung after anything is left for the thread. One ring stands for any number.
    doorbell: SignalSender<()>,
    requests: Sender<Request>,
    /// The message of the panic that ended the thread.
    panic: Arc<OnceLock<String>>,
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
        if let Some(thread) = self.thread.take().filter(|_| finished) {
            // A panic has already been reported to every renderer.
            drop(thread.join());
        }
    }
}

/// Keeps the render thread from doing anything until it is dropped.
#[derive(Debug)]
#[must_use = "the render thread goes on as soon as this is dropped"]
pub struct Hold {
    _release: Sender<()>,
}

impl RenderThread {
    /// Starts a render thread.
    pub fn spawn() -> Result<Self, RenderError> {
        let (doorbell, rings) = signal();
        let (requests, inbox) = bounded(MAX_REQUESTS);
        let (alive, running) = bounded(0);
        let panic = Arc::new(OnceLock::new());
        let last_words = Arc::clone(&panic);
        let thread = thread::Builder::new()
            .name("RenderThread".into())
            .stack_size(STACK_BYTES)
            .spawn(move || {
                worker::run(rings, inbox, &last_words);
                drop(alive);
            })
            .map_err(|error| RenderError::Stopped(format!("it could not start: {error}")))?;
        let _exit = Exit { running, thread: Some(thread) };
        Ok(Self(Arc::new(Shared { doorbell, requests, panic, _exit })))
    }

    /// Lets the thread finish what it has been given, then holds it as a slow frame would. For tests.
    pub fn hold(&self, timeout: Duration) -> Result<Hold, RenderError> {
        let (_release, released) = bounded(0);
        self.ask(timeout, |reply| Request::Hold(released, reply)).map(|()| Hold { _release })
    }

    /// Has the thread look at its windows. Never waits.
    pub(super) fn ring(&self) {
        // If the bell is already ringing the thread will look, and if it has gone `check` says so.
        let _ = self.0.doorbell.try_send(());
    }

    /// Does what [`ring`](Self::ring) does. The thread does not exit until it is dropped.
    pub(super) fn doorbell(&self) -> Waker {
        let doorbell = self.0.doorbell.clone();
        Arc::new(move || _ = doorbell.try_send(()))
    }

    /// Fails if the thread has panicked.
    pub(super) fn check(&self) -> Result<(), RenderError> {
        self.0.panic.get().map_or(Ok(()), |message| Err(RenderError::Stopped(message.clone())))
    }

    /// Sends a request, and waits for the answer.
    pub(super) fn ask<T>(
        &self,
        timeout: Duration,
        request: impl FnOnce(Reply<T>) -> Request,
    ) -> Result<T, RenderError> {
        self.check()?;
        let gone = || self.check().err().unwrap_or(RenderError::Stopped("it has exited".into()));
        let start = Instant::now();
        let (reply, answer) = signal();
        self.0.requests.send_timeout(request(reply), timeout).map_err(|error| match error {
            SendTimeoutError::Timeout(_) => RenderError::TimedOut(timeout),
            SendTimeoutError::Disconnected(_) => gone(),
        })?;
        self.ring();
        receive(&answer, timeout.saturating_sub(start.elapsed())).map_err(|error| match error {
            RecvTimeoutError::Timeout => RenderError::TimedOut(timeout),
            RecvTimeoutError::Disconnected => gone(),
        })?
    }
}

impl fmt::Debug for RenderThread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RenderThread").finish_non_exhaustive()
    }
}
