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
}

impl FrameStats {
    /// Counts a frame.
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
        self.janky += u64::from(timing.is_janky());
        timing.causes().for_each(|cause| self.causes[cause as usize] += 1);
        self.pixels_painted += report.work.pixels_painted as u64;
    }

    /// How many frames have been counted.
    pub fn frames(&self) -> u64 {
        self.total.count()
    }

    /// How many of them [missed their deadline](FrameTiming::is_janky).
    pub fn janky_frames(&self) -> u64 {
        self.janky
    }

    /// How many janky frames had this cause. A frame may have several.
    pub fn janky_because(&self, cause: JankCause) -> u64 {
        self.causes[cause as usize]
    }

    /// The pixels painted in all of them.
    pub fn pixels_painted(&self) -> u64 {
        self.pixels_painted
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
            write!(f, "\n{stage:<10}")?;
            for percent in [50, 90, 99, 100] {
                write!(f, "{:>10}", Ms(self.stage(stage).percentile(percent)))?;
            }
        }
        Ok(())
    }
}
