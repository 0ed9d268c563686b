//! Keeps the threads on chosen cores. Waking a thread on another core can take longer than a small
//! frame, so such a frame's time depends on where the system happens to put them.

use clap::ValueEnum;
use core_affinity::CoreId;

use crate::cli::error::{Error, Result};

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(super) enum Pinning {
    /// Both on one core
    Together,
    /// Each on a core of its own
    Apart,
}

impl Pinning {
    /// Runs `start`, whose new threads stay on the renderer's core, and then moves the calling
    /// thread to the UI's. Fails if the process may not use enough cores.
    pub(super) fn start_renderer<T>(self, start: impl FnOnce() -> Result<T>) -> Result<T> {
        let cores = core_affinity::get_core_ids().unwrap_or_default();
        let (ui, renderer) = match (self, cores.as_slice()) {
            (_, []) => return Err(Error::Failed("the system does not name its cores".into())),
            (Self::Together, &[only, ..]) => (only, only),
            (Self::Apart, &[first, second, ..]) => (first, second),
            (Self::Apart, _) => return Err(Error::Failed("--pin apart needs two cores".into())),
        };
        // A thread begins with the cores of the thread that starts it.
        move_to(renderer)?;
        let started = start()?;
        move_to(ui)?;
        Ok(started)
    }
}

fn move_to(core: CoreId) -> Result {
    if core_affinity::set_for_current(core) {
        Ok(())
    } else {
        Err(Error::Failed(format!("the system would not keep a thread on core {}", core.id)))
    }
}
