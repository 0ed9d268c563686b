//! The render thread's `primitives`, made of shuttle's.

use std::{collections::VecDeque, iter, sync::Arc, time::Duration};

use crossbeam_channel::{
    RecvError, RecvTimeoutError, SendError, SendTimeoutError, TryRecvError, TrySendError,
};
use shuttle::sync::{Condvar, MutexGuard, atomic::Ordering};
pub(crate) use shuttle::{
    sync::atomic::{AtomicBool, AtomicU64},
    thread,
};

#[derive(Debug)]
pub(crate) struct Mutex<T>(shuttle::sync::Mutex<T>);

impl<T> Mutex<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(shuttle::sync::Mutex::new(value))
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap()
    }
}

/// The flag is what shuttle sees.
pub(crate) struct OnceLock<T>(std::sync::OnceLock<T>, AtomicBool);

impl<T> OnceLock<T> {
    pub(crate) fn new() -> Self {
        Self(std::sync::OnceLock::new(), AtomicBool::new(false))
    }

    pub(crate) fn get(&self) -> Option<&T> {
        self.1.load(Ordering::SeqCst).then(|| self.0.get()).flatten()
    }

    pub(crate) fn get_or_init(&self, make: impl FnOnce() -> T) -> &T {
        let value = self.0.get_or_init(make);
        self.1.store(true, Ordering::SeqCst);
        value
    }
}

/// A bounded channel, as crossbeam's: what is in it stays there until both ends have gone.
#[derive(Debug)]
struct Channel<T> {
    state: Mutex<State<T>>,
    changed: Condvar,
    capacity: usize,
}

#[derive(Debug)]
struct State<T> {
    queue: VecDeque<T>,
    senders: usize,
    disconnected: bool,
}

#[derive(Debug)]
pub(crate) struct Sender<T>(Arc<Channel<T>>);

#[derive(Debug)]
pub(crate) struct Receiver<T>(Arc<Channel<T>>);

/// With a capacity of 0 nothing can be sent. The hand-off uses such channels only to disconnect.
pub(crate) fn bounded<T>(capacity: usize) -> (Sender<T>, Receiver<T>) {
    let state = Mutex::new(State { queue: VecDeque::new(), senders: 1, disconnected: false });
    let channel = Arc::new(Channel { state, changed: Condvar::new(), capacity });
    (Sender(channel.clone()), Receiver(channel))
}

pub(crate) type SignalSender<T> = Sender<T>;
pub(crate) type SignalReceiver<T> = Receiver<T>;

pub(crate) fn signal<T>() -> (Sender<T>, Receiver<T>) {
    bounded(1)
}

pub(crate) fn receive<T>(channel: &Receiver<T>, timeout: Duration) -> Result<T, RecvTimeoutError> {
    channel.recv_timeout(timeout)
}

impl<T> Channel<T> {
    /// Locks it once `blocked` is false, or an end has gone.
    fn wait_while(&self, blocked: impl Fn(&VecDeque<T>) -> bool) -> MutexGuard<'_, State<T>> {
        let waits = |state: &mut State<T>| !state.disconnected && blocked(&state.queue);
        self.changed.wait_while(self.state.lock(), waits).unwrap()
    }

    fn push(&self, mut state: MutexGuard<'_, State<T>>, value: T) -> Result<(), TrySendError<T>> {
        if state.disconnected {
            return Err(TrySendError::Disconnected(value));
        } else if state.queue.len() == self.capacity {
            return Err(TrySendError::Full(value));
        }
        state.queue.push_back(value);
        self.changed.notify_all();
        Ok(())
    }

    fn pop(&self, mut state: MutexGuard<'_, State<T>>) -> Result<T, TryRecvError> {
        let lack =
            if state.disconnected { TryRecvError::Disconnected } else { TryRecvError::Empty };
        state.queue.pop_front().ok_or(lack).inspect(|_| self.changed.notify_all())
    }

    fn disconnect(&self) {
        self.state.lock().disconnected = true;
        self.changed.notify_all();
    }
}

impl<T> Sender<T> {
    pub(crate) fn try_send(&self, value: T) -> Result<(), TrySendError<T>> {
        self.0.push(self.0.state.lock(), value)
    }

    pub(crate) fn send(&self, value: T) -> Result<(), SendError<T>> {
        let state = self.0.wait_while(|queue| queue.len() == self.0.capacity);
        self.0.push(state, value).map_err(|error| SendError(error.into_inner()))
    }

    pub(crate) fn send_timeout(&self, value: T, _: Duration) -> Result<(), SendTimeoutError<T>> {
        Ok(self.send(value)?)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.state.lock().queue.len()
    }
}

impl<T> Receiver<T> {
    pub(crate) fn try_recv(&self) -> Result<T, TryRecvError> {
        self.0.pop(self.0.state.lock())
    }

    pub(crate) fn recv(&self) -> Result<T, RecvError> {
        self.0.pop(self.0.wait_while(VecDeque::is_empty)).map_err(|_| RecvError)
    }

    pub(crate) fn recv_timeout(&self, _: Duration) -> Result<T, RecvTimeoutError> {
        Ok(self.recv()?)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = T> {
        iter::from_fn(|| self.recv().ok())
    }

    pub(crate) fn try_iter(&self) -> impl Iterator<Item = T> {
        iter::from_fn(|| self.try_recv().ok())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.state.lock().queue.is_empty()
    }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Self {
        self.0.state.lock().senders += 1;
        Self(self.0.clone())
    }
}

/// The channel disconnects when its last sender goes.
impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        let mut state = self.0.state.lock();
        state.senders -= 1;
        state.disconnected |= state.senders == 0;
        self.0.changed.notify_all();
    }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}
