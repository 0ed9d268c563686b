//! Frame times as bars, in the colours of Android's "Profile HWUI rendering".

use std::{collections::VecDeque, time::Duration};

use viewroot_display_list::{Canvas, Color, FrameReport, Paint, Size, UiTimes, rect};

/// From the bottom: delay, input and animation, measure and layout, record, sync, issue, swap.
const COLORS: [u32; 7] = [0x00796b, 0x388e3c, 0x689f38, 0x2196f3, 0x4fc3f7, 0xf44336, 0xff9800];
/// Lines across the window, at these fractions of the time between vsyncs.
const GUIDES: [(f32, u32); 3] = [(0.8, 0x4caf50), (1.0, 0xcddc39), (1.5, 0xf44336)];
const ON_TIME_ALPHA: u8 = 0x8f;
const LATE_ALPHA: u8 = 0xdf;
const MAX_BARS: usize = 120;
/// The deadline is this far up the window, which needs no knowledge of the density.
const DEADLINE_HEIGHT: f32 = 0.2;
const SIXTY_HERTZ: Duration = Duration::from_nanos(16_666_667);

/// How long each stage of one frame took.
#[derive(Clone, Copy)]
pub(crate) struct FrameBar {
    lengths: [Duration; COLORS.len()],
    interval: Duration,
}

impl FrameBar {
    /// The UI thread's stages, then how long sync, issue and swap took.
    pub(crate) fn new(ui: &UiTimes, [sync, issue, swap]: [Duration; 3]) -> Self {
        let lengths = [
            ui.input_start - ui.intended_vsync,
            ui.traversal_start - ui.input_start,
            ui.draw_start - ui.traversal_start,
            ui.sync_queued - ui.draw_start,
            sync,
            issue,
            swap,
        ];
        Self { lengths, interval: if ui.interval.is_zero() { SIXTY_HERTZ } else { ui.interval } }
    }

    /// As in Android, the wait for the render thread is left out: it is the last frame's doing.
    pub(crate) fn of(FrameReport { ui, render, .. }: &FrameReport) -> Self {
        let sync = render.issue_start - render.sync_start;
        let issue = render.swap_start - render.issue_start;
        Self::new(ui, [sync, issue, render.completed - render.swap_start])
    }
}

/// The latest frames that were presented, newest first.
#[derive(Default)]
pub(super) struct Bars(VecDeque<FrameBar>);

impl Bars {
    pub(super) fn push(&mut self, bar: FrameBar) {
        self.0.truncate(MAX_BARS - 1);
        self.0.push_front(bar);
    }

    /// Draws the bars along the bottom of a window, with the newest on the right.
    pub(super) fn draw(&self, size: Size, canvas: &mut impl Canvas) {
        let (width, height) = size.to_f32().to_tuple();
        let y_of = |intervals: f32| (height * (1.0 - DEADLINE_HEIGHT * intervals)).max(0.0).round();
        let thickness = (width / MAX_BARS as f32).floor().max(3.0);
        let mut right = width;
        for FrameBar { lengths, interval } in &self.0 {
            let shares = lengths.map(|length| length.div_duration_f32(*interval));
            let late = shares.iter().sum::<f32>() > 1.0;
            let alpha = if late { LATE_ALPHA } else { ON_TIME_ALPHA };
            let left = right - if late { 2.0 * thickness } else { thickness };
            let mut below = 0.0;
            for (share, color) in shares.into_iter().zip(COLORS) {
                let piece = rect(left + 1.0, y_of(below + share), right, y_of(below));
                canvas.draw_rect(piece, &Paint::fill(Color::rgb(color).with_alpha(alpha)));
                below += share;
            }
            right = left;
        }
        for (intervals, color) in GUIDES {
            let line = rect(0.0, y_of(intervals) - 1.0, width, y_of(intervals) + 1.0);
            canvas.draw_rect(line, &Paint::fill(Color::rgb(color)));
        }
    }
}
