//! Works through many files on every core, and reports on them in order.

use std::{
    collections::HashMap,
    num::NonZero,
    path::PathBuf,
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{
    error::{Error, Result},
    session::{catch_panic, check_interrupt},
};

/// As much as a main thread has, for trees at the depth limit.
const STACK_BYTES: usize = 8 << 20;

/// A progress bar on standard error, if that is a terminal. It goes away when dropped.
pub(crate) fn progress(length: u64, doing: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}");
    (ProgressBar::new(length).with_message(doing).with_finish(ProgressFinish::AndClear))
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Calls `work` with the index of each file, on threads that each have a state of their own, and
/// then `report` on this thread. A file that fails in either is reported, and the rest go on.
pub(crate) fn for_each<S, T: Send>(
    files: &[PathBuf],
    doing: &'static str,
    state: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, usize) -> Result<T> + Sync,
    mut report: impl FnMut(usize, T) -> Result,
) -> Result {
    let (next, bar) = (AtomicUsize::new(0), progress(files.len() as u64, doing));
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    thread::scope(|scope| {
        let (sender, results) = crossbeam_channel::bounded(cores);
        for number in 1..=cores.min(files.len()) {
            let (sender, next, state, work) = (sender.clone(), &next, &state, &work);
            let builder =
                thread::Builder::new().name(format!("ui-{number}")).stack_size(STACK_BYTES);
            builder.spawn_scoped(scope, move || {
                let mut state = state();
                while let index = next.fetch_add(1, Ordering::Relaxed)
                    && index < files.len()
                    && check_interrupt().is_ok()
                    && sender.send((index, catch_panic(|| work(&mut state, index)))).is_ok()
                {
                }
            })?;
        }
        drop(sender);

        let (mut early, mut done, mut failures) = (HashMap::new(), 0, 0);
        for (index, result) in results {
            early.insert(index, result);
            bar.inc(1);
            while let Some(result) = early.remove(&done) {
                match bar.suspend(|| result.and_then(|value| report(done, value))) {
                    Err(error @ Error::Failed(_)) if files.len() > 1 => {
                        bar.suspend(|| error.report());
                        failures += 1;
                    }
                    other => other?,
                }
                done += 1;
            }
        }
        check_interrupt()?;
        match failures {
            0 => Ok(()),
            _ => Err(Error::Failed(format!("{failures} of {} layouts failed", files.len()))),
        }
    })
}
