//! Frames as CSV, in the columns of `dumpsys gfxinfo framestats`.

use std::{
    io::{self, Write},
    time::Duration,
};

use viewroot_display_list::{FrameReport, Timestamp};

/// Android's flag for a frame that the render thread drew by itself.
const RENDER_THREAD_ONLY: u64 = 2;
/// Android's flag for a frame that changed no pixel.
const SKIPPED: u64 = 8;

/// A column's name, and its value in one frame.
type Column = (&'static str, u64);

/// Writes a header and then a row a frame. Times are nanoseconds on the frames' clock.
#[derive(Debug)]
pub struct FramestatsWriter<W> {
    out: W,
    has_gl_columns: bool,
}

impl<W: Write> FramestatsWriter<W> {
    /// Writes a header of Android's 24 columns to `out`.
    ///
    /// # Errors
    /// If writing to `out` fails.
    pub fn new(out: W) -> io::Result<Self> {
        Self { out, has_gl_columns: false }.with_header()
    }

    /// Writes a header of Android's 24 columns and then `GpuDuration`, `DrawCalls`, `BytesUploaded`
    /// and `ShadersCompiled`. All four are 0 in a frame drawn without GL, and the first is also 0
    /// when the GPU's time is not known.
    ///
    /// # Errors
    /// If writing to `out` fails.
    pub fn with_gl_columns(out: W) -> io::Result<Self> {
        Self { out, has_gl_columns: true }.with_header()
    }

    /// Writes one frame's row.
    ///
    /// # Errors
    /// If writing to the output fails.
    pub fn write(&mut self, report: &FrameReport) -> io::Result<()> {
        let values: Vec<_> = self.columns(report).map(|(_, value)| value.to_string()).collect();
        writeln!(self.out, "{}", values.join(","))
    }

    /// Gives the writer back, unflushed.
    pub fn into_inner(self) -> W {
        self.out
    }

    fn with_header(mut self) -> io::Result<Self> {
        let names: Vec<_> = self.columns(&FrameReport::default()).map(|(name, _)| name).collect();
        writeln!(self.out, "{}", names.join(","))?;
        Ok(self)
    }

    fn columns(&self, report: &FrameReport) -> impl Iterator<Item = Column> {
        let mut columns = Vec::from(android_columns(report));
        if self.has_gl_columns {
            columns.extend(gl_columns(report));
        }
        columns.into_iter()
    }
}

fn android_columns(report: &FrameReport) -> [Column; 24] {
    let (ui, render) = (&report.ui, &report.render);
    let mut flags = 0;
    if report.render_thread_only {
        flags |= RENDER_THREAD_ONLY;
    }
    if report.damage.is_empty() {
        flags |= SKIPPED;
    }
    let interval = nanos(ui.interval);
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
        ("DisplayPresentTime", render.presented.map_or(0, Timestamp::as_nanos)),
        ("CommandSubmissionCompleted", swap_start),
    ]
}

fn gl_columns(report: &FrameReport) -> [Column; 4] {
    [
        ("GpuDuration", report.render.gpu.map_or(0, nanos)),
        ("DrawCalls", report.work.draw_calls as u64),
        ("BytesUploaded", report.work.bytes_uploaded as u64),
        ("ShadersCompiled", report.work.shaders_compiled as u64),
    ]
}

fn nanos(duration: Duration) -> u64 {
    duration.as_nanos().try_into().unwrap_or(u64::MAX)
}
