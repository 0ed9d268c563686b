//! What the system says of this process.

use std::{fs, path::Path, time::Duration};

use rustix::time::{ClockId, clock_gettime};

use crate::cli::error::{Error, Result};

/// The processor time of all its threads so far.
pub(super) fn cpu_time() -> Duration {
    read(ClockId::ProcessCPUTime)
}

/// A time that other processes can compare with their own.
pub(super) fn monotonic_time() -> Duration {
    read(ClockId::Monotonic)
}

/// The most memory that it has had resident, mapped files included.
pub(super) fn peak_rss_kb() -> Result<u64> {
    status("VmHWM:")
}

/// Its resident heap and stacks.
pub(super) fn anonymous_rss_kb() -> Result<u64> {
    status("RssAnon:")
}

/// A time as the results give it: in microseconds, to a tenth.
pub(super) fn micros(time: Duration) -> f64 {
    (time.as_secs_f64() * 1e7).round() / 10.0
}

fn read(clock: ClockId) -> Duration {
    clock_gettime(clock).try_into().unwrap_or_default()
}

fn status(field: &str) -> Result<u64> {
    let path = Path::new("/proc/self/status");
    let status = fs::read_to_string(path).map_err(|error| Error::about(path, error))?;
    let value = status.split_whitespace().skip_while(|&word| word != field).nth(1);
    let value = value.and_then(|value| value.parse().ok());
    value.ok_or_else(|| Error::about(path, format_args!("it has no {field} line")))
}
