//! All that `handoff` synchronises with.
//!
//! `model/` compiles `handoff` against its own version of this module, to try the threads' steps in
//! many orders. So `handoff` takes no channel, lock, atomic or thread from anywhere else.

pub(crate) use std::{
    sync::{
        OnceLock,
        atomic::{AtomicBool, AtomicU64},
    },
    thread,
};

pub(crate) use crossbeam_channel::{Receiver, Sender, bounded};
pub(crate) use parking_lot::Mutex;
