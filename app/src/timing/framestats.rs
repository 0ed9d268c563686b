//! Frames as CSV, in the columns of `dumpsys gfxinfo framestats`.

use std::io::{self, Write};

use viewroot_display_list::FrameReport;

/// Android's flag for a frame that the render thread drew by itself.
const RENDER_THREAD_ONLY: u64 = 2;
/// Android's flag for a frame that changed no pixel.
const SKIPPED: u64 = 8;

/// Writes a header and then a row a frame. Times are nanoseconds on the frames' clock.
#[derive(Debug)]
pub struct FramestatsWriter<W> {
    out: W,
}

impl<W: Write> FramestatsWriter<W> {
    /// Writes the header to `out`.
    pub fn new(mut out: W) -> io::Result<Self> {
        let names = columns(&FrameReport::default()).map(|(name, _)| name);
        writeln!(out, "{}", names.join(","))?;
        Ok(Self { out })
    }

    /// Writes one frame's row.
    pub fn write(&mut self, report: &FrameReport) -> io::Result<()> {
        let values = columns(report).map(|(_, value)| value.to_string());
        writeln!(self.out, "{}", values.join(","))
    }

    /// Gives the writer back, unflushed.
    pub fn into_inner(self) -> W {
        self.out
    }
}

fn columns(report: &FrameReport) -> [(&'static str, u64); 24] {
    let (ui, render) = (&report.ui, &report.render);
    let flags = if report.render_thread_only { RENDER_THREAD_ONLY } else { 0 }
        | if report.damage.is_empty() { SKIPPED } else { 0 };
    let interval = u64::try_from(ui.interval.as_nanos()).unwrap_or(u64::MAX);
    let (swap_start, completed) = (render.swap_start.as_nanos(), render.completed.as_nanos());
    [
        ("Flags", flags),
        ("FrameTimelineVsyncId", report.id.0),
        ("IntendedVsync", ui.intended_vsync.as_nanos()),
        ("Vsync", ui.vsync.as_nanos()),
        ("InputEventId", 0),
        ("HandleInputStart", ui.input_start.as_nanos()),
        ("AnimationStart", ui.animation_start.as_nanos()),
        ("PerformTraversalsStart", ui.traversal_start.as_nanos()),
        ("DrawStart", ui.draw_start.as_nanos()),
        ("FrameDeadline", (ui.intended_vsync + ui.interval).as_nanos()),
        ("FrameStartTime", ui.input_start.as_nanos()),
        ("FrameInterval", interval),
        ("WorkloadTarget", interval),
        ("SyncQueued", ui.sync_queued.as_nanos()),
        ("SyncStart", render.sync_start.as_nanos()),
        ("IssueDrawCommandsStart", render.issue_start.as_nanos()),
        ("SwapBuffers", swap_start),
        ("FrameCompleted", completed),
        ("DequeueBufferDuration", 0),
        ("QueueBufferDuration", completed.saturating_sub(swap_start)),
        ("GpuCompleted", completed),
        ("SwapBuffersCompleted", completed),
        ("DisplayPresentTime", 0),
        ("CommandSubmissionCompleted", swap_start),
    ]
}
