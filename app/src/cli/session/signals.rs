//! Hears the requests to stop that come from outside the process.

use std::io;

/// Calls `on_signal`, on a thread of its own, for each Ctrl-C, request to terminate or hang-up.
#[cfg(unix)]
pub(super) fn watch(on_signal: fn()) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    let mut signals = signal_hook::iterator::Signals::new([SIGINT, SIGTERM])?;
    // Under `nohup`, a run goes on without its terminal.
    if !is_ignored(SIGHUP) {
        signals.add_signal(SIGHUP)?;
    }
    std::thread::Builder::new().name("signals".into()).spawn(move || {
        for _ in &mut signals {
            on_signal();
        }
    })?;
    Ok(())
}

/// Calls `on_signal`, on a thread of its own, for each Ctrl-C and when the console closes.
#[cfg(windows)]
pub(super) fn watch(on_signal: fn()) -> io::Result<()> {
    ctrlc::set_handler(on_signal).map_err(io::Error::other)
}

/// Ends the process without the libraries' exit handlers, which would free what other threads are
/// still drawing with.
pub(super) fn exit_at_once(status: i32) -> ! {
    #[cfg(unix)]
    signal_hook::low_level::exit(status);
    #[cfg(not(unix))]
    std::process::exit(status);
}

#[cfg(unix)]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: all zeroes are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut current: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut current) == 0
            && current.sa_sigaction == libc::SIG_IGN
    }
}
