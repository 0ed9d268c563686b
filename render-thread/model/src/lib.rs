//! The hand-off between the threads, run by [shuttle] under thousands of schedules.
//!
//! `handoff` is the render thread's own source. Only what lies around it is replaced: `primitives`
//! lets shuttle switch threads at each step, and `pipeline` notes frames instead of drawing them.
//!
//! No time-out ever fires here, so a lost wake-up shows as a deadlock. Shuttle treats every atomic
//! as sequentially consistent, so it does not check their orderings. A check that fails prints its
//! schedule, and then aborts as the handles drop.

#![cfg(test)]

#[allow(dead_code, unused_imports, reason = "the checks use only a part of it")]
#[path = "../../src/handoff/mod.rs"]
mod handoff;

#[allow(dead_code, reason = "no fault is injected")]
#[path = "../../src/fault.rs"]
mod fault;

mod checks;
mod pipeline;
mod primitives;

use fault::Fault;
use pipeline::{Backend, BackendInfo, RendererOptions, Target};

mod replay {
    pub(crate) const STACK_BYTES: usize = 1 << 20;
}
