//! Adds up what the renderer says of the timed frames.

use std::{cell::RefCell, rc::Rc, time::Duration};

use serde::Serialize;
use viewroot::{
    ViewRoot,
    timing::{FrameReport, FrameTiming, Stage},
};

use super::meters::micros;

/// The renderer's part in the timed frames.
#[derive(Serialize)]
pub(super) struct Drawing {
    /// The mean for a frame, rounded up.
    draw_calls: usize,
    /// The median time from the start of replay until the flush: on GL, what no GPU would remove.
    issue_us: f64,
    /// The mean for a frame, rounded up.
    bytes_uploaded: usize,
    /// The total over all the frames.
    shaders_compiled: usize,
    /// The median, among the frames whose time on the GPU is known.
    gpu_us: Option<f64>,
}

/// The sum of one frame's reports. There are two if the render thread also drew by itself.
#[derive(Default)]
struct FrameCost {
    issue: Duration,
    gpu: Option<Duration>,
    draw_calls: usize,
    bytes_uploaded: usize,
    shaders_compiled: usize,
}

impl FrameCost {
    fn add(&mut self, report: &FrameReport) {
        self.issue += FrameTiming::of(report).stage(Stage::Replay);
        if let Some(gpu) = report.render.gpu {
            *self.gpu.get_or_insert_default() += gpu;
        }
        self.draw_calls += report.work.draw_calls;
        self.bytes_uploaded += report.work.bytes_uploaded;
        self.shaders_compiled += report.work.shaders_compiled;
    }
}

pub(super) struct Tally {
    current: Rc<RefCell<FrameCost>>,
    frames: Vec<FrameCost>,
}

impl Tally {
    /// Counts every report that `ui` gets from now on.
    pub(super) fn listen(ui: &mut ViewRoot) -> Self {
        let current = Rc::new(RefCell::new(FrameCost::default()));
        let shared = Rc::clone(&current);
        ui.on_frame_report(move |_, report| shared.borrow_mut().add(&report));
        Self { current, frames: Vec::new() }
    }

    /// Takes the reports since the last call as one frame.
    pub(super) fn end_frame(&mut self) {
        self.frames.push(self.current.take());
    }

    pub(super) fn finish(self) -> Drawing {
        let frames = &self.frames;
        let total = |amount: fn(&FrameCost) -> usize| frames.iter().map(amount).sum::<usize>();
        let count = frames.len().max(1);
        Drawing {
            draw_calls: total(|frame| frame.draw_calls).div_ceil(count),
            issue_us: median_us(frames.iter().map(|frame| frame.issue)).unwrap_or_default(),
            bytes_uploaded: total(|frame| frame.bytes_uploaded).div_ceil(count),
            shaders_compiled: total(|frame| frame.shaders_compiled),
            gpu_us: median_us(frames.iter().filter_map(|frame| frame.gpu)),
        }
    }
}

fn median_us(times: impl Iterator<Item = Duration>) -> Option<f64> {
    let mut times: Vec<_> = times.collect();
    times.sort_unstable();
    times.get(times.len() / 2).copied().map(micros)
}
