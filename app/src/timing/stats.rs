//! A summary of many frames, like that of `dumpsys gfxinfo`.

use std::fmt;

use viewroot_display_list::FrameReport;

use super::{FrameTiming, Histogram, JankCause, Stage, histogram::Ms};

/// Percentiles, jank and its causes, over any number of frames. It prints as a summary.
#[derive(Clone, Debug, Default)]
pub struct FrameStats {
    total: Histogram,
    ui_thread: Histogram,
    render_thread: Histogram,
    stages: [Histogram; Stage::ALL.len()],
    janky: u64,
    causes: [u64; JankCause::ALL.len()],
    render_thread_only: u64,
    pixels_painted: u64,
    gpu: Histogram,
    draw_calls: u64,
    bytes_uploaded: u64,
    shaders_compiled: u64,
}

impl FrameStats {
    /// Adds one frame's report to the statistics.
    pub fn add(&mut self, report: &FrameReport) {
        let timing = FrameTiming::of(report);
        self.total.add(timing.total());
        self.render_thread.add(timing.render_thread());
        if report.render_thread_only {
            self.render_thread_only += 1;
        } else {
            self.ui_thread.add(timing.ui_thread());
        }
        for &stage in Stage::ALL {
            if !report.render_thread_only || stage >= Stage::Sync {
                self.stages[stage as usize].add(timing.stage(stage));
            }
        }
        if timing.is_janky() {
            self.janky += 1;
        }
        for cause in timing.causes() {
            self.causes[cause as usize] += 1;
        }
        self.pixels_painted += report.work.pixels_painted as u64;
        if let Some(time) = report.render.gpu {
            self.gpu.add(time);
        }
        self.draw_calls += report.work.draw_calls as u64;
        self.bytes_uploaded += report.work.bytes_uploaded as u64;
        self.shaders_compiled += report.work.shaders_compiled as u64;
    }

    /// How many frames have been counted.
    pub fn frames(&self) -> u64 {
        self.total.count()
    }

    /// How many frames [missed their deadline](FrameTiming::is_janky).
    pub fn janky_frames(&self) -> u64 {
        self.janky
    }

    /// How many janky frames had this cause. A frame may have several.
    pub fn janky_because(&self, cause: JankCause) -> u64 {
        self.causes[cause as usize]
    }

    /// How many pixels all the frames painted.
    pub fn pixels_painted(&self) -> u64 {
        self.pixels_painted
    }

    /// The draw calls that all the frames made to GL.
    pub fn draw_calls(&self) -> u64 {
        self.draw_calls
    }

    /// The bytes of pixels that all the frames sent to GL textures.
    pub fn bytes_uploaded(&self) -> u64 {
        self.bytes_uploaded
    }

    /// The GL programs that were linked during the frames.
    pub fn shaders_compiled(&self) -> u64 {
        self.shaders_compiled
    }

    /// The [GPU's time](super::RenderTimes::gpu) in each frame that reported one. It is empty
    /// without GL, or if the driver has no timer queries.
    pub fn gpu(&self) -> &Histogram {
        &self.gpu
    }

    /// Each frame's [`FrameTiming::total`].
    pub fn total(&self) -> &Histogram {
        &self.total
    }

    /// [`FrameTiming::ui_thread`] of each frame that the UI thread had a part in.
    pub fn ui_thread(&self) -> &Histogram {
        &self.ui_thread
    }

    /// Each frame's [`FrameTiming::render_thread`].
    pub fn render_thread(&self) -> &Histogram {
        &self.render_thread
    }

    /// The time in `stage` of each frame that went through it.
    pub fn stage(&self, stage: Stage) -> &Histogram {
        &self.stages[stage as usize]
    }

    /// The part of the summary that only frames drawn with GL have.
    fn fmt_gl(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.gpu.count() > 0 {
            fmt_row(f, &"gpu", &self.gpu)?;
        }
        let amounts = [
            ("Draw calls", self.draw_calls),
            ("Bytes uploaded", self.bytes_uploaded),
            ("Shaders compiled", self.shaders_compiled),
        ];
        if amounts.iter().all(|&(_, total)| total == 0) {
            return Ok(());
        }
        writeln!(f)?;
        for (label, total) in amounts {
            let mean = total as f64 / self.frames() as f64;
            write!(f, "\n{label}: {total} ({mean:.1} a frame)")?;
        }
        Ok(())
    }
}

impl fmt::Display for FrameStats {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let share = 100.0 * self.janky as f64 / self.frames().max(1) as f64;
        writeln!(f, "Total frames rendered: {}", self.frames())?;
        writeln!(f, "Drawn by the render thread alone: {}", self.render_thread_only)?;
        writeln!(f, "Janky frames: {} ({share:.2}%)", self.janky)?;
        for percent in [50, 90, 95, 99] {
            writeln!(f, "{percent}th percentile: {}", Ms(self.total.percentile(percent)))?;
        }
        for &cause in JankCause::ALL {
            writeln!(f, "Number {cause}: {}", self.janky_because(cause))?;
        }
        write!(f, "\n{:<10}{:>10}{:>10}{:>10}{:>10}", "Stage", "50th", "90th", "99th", "worst")?;
        for &stage in Stage::ALL {
            fmt_row(f, &stage, self.stage(stage))?;
        }
        self.fmt_gl(f)
    }
}

fn fmt_row(f: &mut fmt::Formatter<'_>, label: &dyn fmt::Display, times: &Histogram) -> fmt::Result {
    write!(f, "\n{label:<10}")?;
    for percent in [50, 90, 99, 100] {
        write!(f, "{:>10}", Ms(times.percentile(percent)))?;
    }
    Ok(())
}
