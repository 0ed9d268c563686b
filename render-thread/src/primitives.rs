//! All that `handoff` synchronises with.
//!
//! `model/` compiles `handoff` against its own version of this module, to try the threads' steps in
//! many orders. So `handoff` takes no channel, lock, atomic or thread from anywhere else.

use std::{sync::mpsc, time::Duration};
pub(crate) use std::{
    sync::{
        OnceLock,
        atomic::{AtomicBool, AtomicU64},
    },
    thread,
};

use crossbeam_channel::RecvTimeoutError;
pub(crate) use crossbeam_channel::{Receiver, Sender, bounded};
pub(crate) use parking_lot::Mutex;

// The channels that a thread sleeps on in every frame. Crossbeam's yield the processor first, which
// on a busy machine hands another program a time slice, and turns a frame of 20 µs into one of 4 ms.
pub(crate) type SignalSender<T> = mpsc::SyncSender<T>;
pub(crate) type SignalReceiver<T> = mpsc::Receiver<T>;

/// Such a channel, with room for one value.
pub(crate) fn signal<T>() -> (SignalSender<T>, SignalReceiver<T>) {
    mpsc::sync_channel(1)
}

/// Sleeps until `channel` has a value.
pub(crate) fn receive<T>(
    channel: &SignalReceiver<T>,
    timeout: Duration,
) -> Result<T, RecvTimeoutError> {
    channel.recv_timeout(timeout).map_err(|error| match error {
        mpsc::RecvTimeoutError::Timeout => RecvTimeoutError::Timeout,
        mpsc::RecvTimeoutError::Disconnected => RecvTimeoutError::Disconnected,
    })
}
