//! What surrounds every command: the log, the trace, and Ctrl-C.
//!
//! # Promise
//! However a run ends, short of `SIGKILL` or a crash, its trace is a whole file and no draft is left.
//! So are its stats and capture, if it was stopped or had begun to show frames. The first signal asks
//! the command to stop and save its work. A second one, a command that does not stop, or the death
//! of the X server has the work saved from outside it.

mod signals;
#[cfg(not(any(windows, target_os = "macos")))]
mod x11;

use std::{
    io::{self, IsTerminal},
    panic::{AssertUnwindSafe, catch_unwind},
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
    thread,
    time::Duration,
};

use parking_lot::Mutex;
use tracing::level_filters::LevelFilter;
use tracing_subscriber::{
    EnvFilter,
    filter::{FilterExt, Targets},
    fmt,
    prelude::*,
};
use viewroot::{
    UiHandle, ViewRoot, WindowControl, WindowHandle,
    timing::{COUNTERS, Trace},
};

use super::{
    error::{Error, Result},
    files::{self, OutputFile},
    recording::Recording,
};

/// How long a command has to stop by itself after a signal.
const GRACE: Duration = Duration::from_secs(3);
/// How long saving has after that. It takes for ever if a file is a pipe that nobody reads.
const TIME_TO_SAVE: Duration = Duration::from_secs(20);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static WINDOW: Mutex<Option<UiHandle>> = Mutex::new(None);
static RECORDINGS: Mutex<Vec<Recording>> = Mutex::new(Vec::new());
static TRACE: Mutex<Option<(Trace<OutputFile>, PathBuf)>> = Mutex::new(None);

/// Runs `command` with the log on standard error and, if asked for, a trace.
pub(crate) fn run(trace_path: Option<&Path>, command: impl FnOnce() -> Result) -> Result {
    signals::watch(on_signal)?;
    let trace = trace_path.map(OutputFile::create).transpose()?.map(Trace::new);
    *TRACE.lock() = trace.clone().zip(trace_path.map(Path::to_owned));
    let filter = |level: LevelFilter| {
        EnvFilter::builder().with_default_directive(level.into()).from_env_lossy()
    };
    let log = fmt::layer()
        .with_writer(io::stderr)
        .with_ansi(io::stderr().is_terminal())
        .log_internal_errors(false)
        .without_time();
    // RUST_LOG can add to a trace, and never takes the frame's own sections out of it.
    let frames = Targets::new()
        .with_target("viewroot", LevelFilter::INFO)
        .with_target(COUNTERS, LevelFilter::DEBUG);
    let traced = frames.or(filter(LevelFilter::OFF));
    tracing_subscriber::registry()
        .with(log.with_filter(filter(LevelFilter::WARN)))
        .with(trace.map(|trace| trace.with_filter(traced)))
        .try_init()?;

    let outcome = catch_panic(command);
    let saved = save(outcome.as_ref().err());
    match outcome {
        Ok(()) | Err(Error::Interrupted | Error::PipeClosed) if saved.is_err() => saved,
        Ok(()) => check_interrupt(),
        failed => failed,
    }
}

/// Makes a panic, whose message has been printed already, an ordinary failure.
pub(crate) fn catch_panic<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(Error::Failed("viewroot met a bug of its own, shown above".into())))
}

/// Fails once the user has asked the command to stop.
pub(crate) fn check_interrupt() -> Result {
    if INTERRUPTED.load(Ordering::SeqCst) { Err(Error::Interrupted) } else { Ok(()) }
}

/// Has `recording` saved if the command ends without finishing it.
pub(crate) fn look_after(recording: Recording) {
    RECORDINGS.lock().push(recording);
}

/// Has the app that `ui` belongs to end when the user asks the command to stop, and the run saved if
/// the window system dies.
pub(crate) fn exit_on_interrupt(ui: &mut ViewRoot) {
    *WINDOW.lock() = Some(ui.handle());
    #[cfg(not(any(windows, target_os = "macos")))]
    if let Some(window) = ui.native_window() {
        x11::save_if_server_dies(&window);
    }
    if check_interrupt().is_err() {
        exit_app(ui);
    }
}

pub(crate) fn exit_app(ui: &mut ViewRoot) {
    ui.native_window().inspect(WindowHandle::exit_app);
}

fn finish_trace() -> Result {
    // The lock is held throughout, so that the process cannot exit halfway through.
    let mut slot = TRACE.lock();
    let Some((trace, path)) = slot.take() else { return Ok(()) };
    trace.finish().map_err(|error| Error::writing(&path, error))?.commit()
}

/// Saves whatever the command has not, now that it has ended, perhaps with `error`.
fn save(error: Option<&Error>) -> Result {
    let has_failed = matches!(error, Some(Error::Failed(_) | Error::Usage(_)));
    // The lock is held throughout, so that the process cannot exit halfway through.
    let mut recordings = RECORDINGS.lock();
    for recording in recordings.drain(..) {
        if has_failed && !recording.has_shown_frames() {
            recording.discard();
        } else if let Err(error) = recording.finish() {
            error.report();
        }
    }
    finish_trace()
}

fn on_signal() {
    if INTERRUPTED.swap(true, Ordering::SeqCst) {
        give_up(&Error::Interrupted);
    }
    thread::spawn(|| {
        thread::sleep(GRACE);
        give_up(&Error::Interrupted);
    });
    if let Some(window) = WINDOW.lock().take() {
        // If the window has closed, the command is ending anyway.
        let _ = window.post(exit_app);
    }
}

/// Saves the run and ends the process, whatever the command is doing.
fn give_up(cause: &Error) -> ! {
    let status = cause.status().into();
    thread::spawn(move || {
        thread::sleep(TIME_TO_SAVE);
        files::remove_drafts();
        signals::exit_at_once(status);
    });
    cause.report();
    if let Err(error) = save(Some(cause)) {
        error.report();
    }
    files::remove_drafts();
    signals::exit_at_once(status)
}
