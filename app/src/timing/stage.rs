//! Reads one frame's timestamps as stages, and judges whether it was late.

use std::{fmt, time::Duration};

use viewroot_display_list::FrameReport;

/// A part of a frame's life. Each begins where the one before it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// From the vsync that the frame was meant for until the UI thread began it.
    Delay,
    /// Handling input.
    Input,
    /// Running animators.
    Animation,
    /// Measuring and laying out.
    Layout,
    /// Recording display lists or, on the direct path, drawing.
    Draw,
    /// Waiting for the render thread to take the frame.
    Queue,
    /// Applying the changes and working out the damage.
    Sync,
    /// Replaying display lists.
    Replay,
    /// Finishing the pixels and presenting them.
    Swap,
}

impl Stage {
    /// Every stage, in order.
    pub const ALL: &[Self] = &[
        Self::Delay,
        Self::Input,
        Self::Animation,
        Self::Layout,
        Self::Draw,
        Self::Queue,
        Self::Sync,
        Self::Replay,
        Self::Swap,
    ];
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Delay => "delay",
            Self::Input => "input",
            Self::Animation => "animation",
            Self::Layout => "layout",
            Self::Draw => "draw",
            Self::Queue => "queue",
            Self::Sync => "sync",
            Self::Replay => "replay",
            Self::Swap => "swap",
        })
    }
}

/// Why a frame missed its deadline. The thresholds are those of Android's `JankTracker`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum JankCause {
    /// The UI thread was busy with something else until a later vsync.
    MissedVsync,
    /// The UI thread took half an interval or more.
    SlowUiThread,
    /// [`Stage::Sync`] took a fifth of an interval or more.
    SlowSync,
    /// Replay and swap took three quarters of an interval or more.
    SlowDrawing,
    /// The frame waited half an interval or more for the render thread to finish other work.
    RenderThreadBusy,
}

impl JankCause {
    /// Every cause.
    pub const ALL: &[Self] = &[
        Self::MissedVsync,
        Self::SlowUiThread,
        Self::SlowSync,
        Self::SlowDrawing,
        Self::RenderThreadBusy,
    ];
}

impl fmt::Display for JankCause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::MissedVsync => "Missed Vsync",
            Self::SlowUiThread => "Slow UI thread",
            Self::SlowSync => "Slow sync",
            Self::SlowDrawing => "Slow issue draw commands",
            Self::RenderThreadBusy => "Render thread busy",
        })
    }
}

/// How long each stage of one frame took.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameTiming {
    stages: [Duration; Stage::ALL.len()],
    /// How far the vsync that the frame used is behind the one it was meant for.
    vsync_delay: Duration,
    interval: Duration,
}

impl FrameTiming {
    /// Reads the timestamps of `report`.
    pub fn of(report: &FrameReport) -> Self {
        let (ui, render) = (&report.ui, &report.render);
        let ends = [
            ui.input_start,
            ui.animation_start,
            ui.traversal_start,
            ui.draw_start,
            ui.sync_queued,
            render.sync_start,
            render.issue_start,
            render.swap_start,
            render.completed,
        ];
        let mut start = ui.intended_vsync;
        let mut stages = [Duration::ZERO; Stage::ALL.len()];
        for (length, end) in stages.iter_mut().zip(ends) {
            *length = end - start;
            start = start.max(end);
        }
        Self { stages, vsync_delay: ui.vsync - ui.intended_vsync, interval: ui.interval }
    }

    /// The time spent in `stage`.
    pub fn stage(&self, stage: Stage) -> Duration {
        self.stages[stage as usize]
    }

    /// The stage that took longest.
    pub fn slowest_stage(&self) -> Stage {
        Stage::ALL.iter().copied().max_by_key(|&stage| self.stage(stage)).unwrap_or(Stage::Delay)
    }

    /// From the vsync that the frame was meant for until its pixels were presented.
    pub fn total(&self) -> Duration {
        self.between(Stage::Delay, Stage::Swap)
    }

    /// The UI thread's work: input, animation, layout and draw.
    pub fn ui_thread(&self) -> Duration {
        self.between(Stage::Input, Stage::Draw)
    }

    /// The render thread's work: sync, replay and swap.
    pub fn render_thread(&self) -> Duration {
        self.between(Stage::Sync, Stage::Swap)
    }

    /// Whether the frame was still unfinished at the vsync after the one it was meant for.
    pub fn is_janky(&self) -> bool {
        !self.interval.is_zero() && self.total() >= self.interval
    }

    /// Why the frame was janky: nothing if it was not, or if no one part is to blame.
    pub fn causes(&self) -> impl Iterator<Item = JankCause> {
        JankCause::ALL.iter().copied().filter(|&cause| self.is_janky() && self.has_cause(cause))
    }

    fn has_cause(&self, cause: JankCause) -> bool {
        let reaches = |time: Duration, share| time.div_duration_f64(self.interval) >= share;
        match cause {
            JankCause::MissedVsync => !self.vsync_delay.is_zero(),
            JankCause::SlowUiThread => reaches(
                self.between(Stage::Delay, Stage::Draw).saturating_sub(self.vsync_delay),
                0.5,
            ),
            JankCause::SlowSync => reaches(self.stage(Stage::Sync), 0.2),
            JankCause::SlowDrawing => reaches(self.between(Stage::Replay, Stage::Swap), 0.75),
            JankCause::RenderThreadBusy => reaches(self.stage(Stage::Queue), 0.5),
        }
    }

    fn between(&self, first: Stage, last: Stage) -> Duration {
        self.stages[first as usize..=last as usize].iter().sum()
    }
}
