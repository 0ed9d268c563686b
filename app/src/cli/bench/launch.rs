//! `first-frame`: the time from starting this program to its first finished pixels.

use std::{env, path::Path, process::Command, time::Duration};

use serde::{Deserialize, Serialize};
use viewroot::RenderPath;

use super::{
    frames::{Stage, Timing},
    meters::{cpu_time, monotonic_time, peak_rss_kb},
    scenes,
};
use crate::cli::{
    error::{Error, Result, print},
    session::check_interrupt,
};

const WARM_UP: usize = 3;

/// How things stood when a launch had its pixels.
#[derive(Serialize, Deserialize)]
struct Arrival {
    time: Duration,
    cpu: Duration,
    peak_rss_kb: u64,
}

pub(super) fn time(path: RenderPath, launches: usize, png: Option<&Path>) -> Result<Timing> {
    for number in 0..WARM_UP {
        launch(path, png.filter(|_| number == 0))?;
    }
    let all = (0..launches).map(|_| launch(path, None)).collect::<Result<Vec<_>>>()?;
    let times = all.iter().map(|arrival| arrival.time).collect();
    let mut timing = Timing::new(times, all.iter().map(|arrival| arrival.cpu).sum());
    timing.peak_rss_kb = all.iter().map(|arrival| arrival.peak_rss_kb).max();
    Ok(timing)
}

/// What each launched program does.
pub(super) fn arrive(path: RenderPath, png: Option<&Path>) -> Result {
    let mut stage = Stage::new(path, scenes::list_scroll)?;
    stage.frame(0)?;
    let arrival = Arrival { time: monotonic_time(), cpu: cpu_time(), peak_rss_kb: peak_rss_kb()? };
    print(serde_json::to_string(&arrival)?)?;
    stage.save(png)
}

/// The time of the result is from just before the spawn.
fn launch(path: RenderPath, png: Option<&Path>) -> Result<Arrival> {
    let mut command = Command::new(env::current_exe()?);
    command.args(["bench", "first-frame-child", "--renderer", path.name()]);
    if let Some(png) = png {
        command.arg("--png").arg(png);
    }
    let start = monotonic_time();
    let output = command.output()?;
    check_interrupt()?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        let said = said.trim().trim_start_matches("error: ");
        return Err(Error::Failed(format!("a launch ended with {}: {said}", output.status)));
    }
    // A picture that is saved to standard output follows the line.
    let line = output.stdout.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let arrival: Arrival = serde_json::from_slice(line)?;
    Ok(Arrival { time: arrival.time.saturating_sub(start), ..arrival })
}
