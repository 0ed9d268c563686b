//! The render thread's end of one window: it takes each frame, and sends its report back.

use std::{
    sync::{Arc, atomic::Ordering},
    time::{Duration, Instant},
};

use viewroot_display_list::{Clock, FrameReport, RenderError, RenderEvent, Timestamp, Waker};

use super::{link::Link, pacing::Pacing, request::Shaders};
use crate::{
    Fault,
    pipeline::{Pipeline, PipelineConfig},
};

/// With this many frames that the display has yet to take, another swap might wait for a buffer.
const MAX_FRAMES_IN_FLIGHT: u64 = 2;

pub(super) struct Window {
    pub(super) link: Arc<Link>,
    pub(super) pipeline: Pipeline,
    pacing: Pacing,
    clock: Clock,
    /// Has the render thread look at its windows.
    waker: Waker,
    /// The latest pulse that has been acted on.
    pulse: Timestamp,
    last_frame: Instant,
}

impl Window {
    pub(super) fn open(config: PipelineConfig) -> Result<Self, RenderError> {
        let clock = config.clock.clone();
        let waker = Arc::clone(&config.waker);
        let pipeline = Pipeline::open(config)?;
        Ok(Self {
            link: Arc::new(Link::new(pipeline.info().clone())),
            pipeline,
            pacing: Pacing::new(),
            clock,
            waker,
            pulse: Timestamp::default(),
            last_frame: Instant::now(),
        })
    }

    pub(super) fn is_closed(&self) -> bool {
        self.link.closed.load(Ordering::Acquire)
    }

    /// Draws the UI thread's frame if one is waiting, or else a frame of its own if one is due.
    ///
    /// If the display is behind, the frame stays where later ones merge into it, and the thread is free for
    /// other windows. A caller who `is_waiting` gets it drawn all the same.
    pub(super) fn draw_if_due(&mut self, is_waiting: bool) {
        let is_stopped = self.link.stopped.load(Ordering::Acquire);
        self.pipeline.set_stopped(is_stopped);
        if !is_stopped && self.is_held_by_display() && !is_waiting {
            return;
        }
        let pulse = self.link.last_pulse();
        let is_new_pulse = pulse > self.pulse;
        self.pulse = pulse;

        if let Some(frame) = self.link.take_frame() {
            let time = self.pacing.begin_ui_frame(&frame.times, pulse);
            let outcome = self.pipeline.draw_frame(frame, time);
            self.report(outcome);
        } else if let Some(vsync) = self.own_vsync(is_new_pulse) {
            let times = self.pacing.begin_own_frame(vsync);
            let outcome = self.pipeline.draw_own_frame(times);
            self.report(outcome);
        }
    }

    fn is_held_by_display(&self) -> bool {
        let Some(vsync) = self.clock.vsync() else { return false };
        vsync.wake_at_next_signal(&self.waker);
        if vsync.is_hidden() {
            // It stops the window, and whatever feeds it.
            self.link.wake_ui_thread();
            return true;
        }
        vsync.frames_in_flight() >= MAX_FRAMES_IN_FLIGHT
    }

    /// The vsync for which to draw with no frame from the UI thread, if any.
    fn own_vsync(&self, is_new_pulse: bool) -> Option<Timestamp> {
        if self.pipeline.needs_redraw() {
            return Some(self.pulse);
        }
        let animation_start = self.pipeline.next_animation_time()?;
        if self.clock.is_manual() {
            let is_due = is_new_pulse && self.pacing.is_due(self.pulse, animation_start);
            return is_due.then_some(self.pulse);
        }
        let is_due = self.clock.now() >= self.pacing.deadline(animation_start, &self.clock);
        is_due.then(|| self.pacing.last_vsync(&self.clock))
    }

    fn report(&mut self, outcome: Result<FrameReport, RenderError>) {
        self.last_frame = Instant::now();
        if self.pipeline.take_info_changed() {
            *self.link.info.lock() = self.pipeline.info().clone();
        }
        self.link.put_event(match outcome {
            Ok(report) => RenderEvent::Completed(report),
            Err(error) => RenderEvent::Failed(error),
        });
    }

    /// How long the thread may sleep before an animation needs a frame, if one will.
    pub(super) fn time_to_own_frame(&self) -> Option<Duration> {
        if self.clock.is_manual() {
            return None;
        }
        let animation_start = self.pipeline.next_animation_time()?;
        if let Some(vsync) = self.clock.vsync() {
            vsync.wake_at_next_signal(&self.waker);
            if vsync.is_hidden() {
                return None;
            }
            if vsync.frames_in_flight() >= MAX_FRAMES_IN_FLIGHT {
                return Some(vsync.end_of_patience() - self.clock.now());
            }
        }
        Some(self.pacing.deadline(animation_start, &self.clock) - self.clock.now())
    }

    pub(super) fn is_animating(&self) -> bool {
        self.pipeline.next_animation_time().is_some()
    }

    pub(super) fn time_since_last_frame(&self) -> Duration {
        self.last_frame.elapsed()
    }

    pub(super) fn warm_up(&mut self, shaders: Shaders) {
        if shaders == Shaders::WithBlurs {
            self.pipeline.expect_blurs();
        }
        while self.pipeline.has_shaders_to_warm_up() {
            self.pipeline.warm_up_a_little();
        }
    }

    pub(super) fn inject(&mut self, fault: Fault) {
        self.pipeline.inject(fault);
        self.draw_if_due(true);
    }
}
