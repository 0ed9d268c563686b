//! Decides when the render thread draws a frame of its own.

use std::time::Duration;

use viewroot_display_list::{Clock, Timestamp, UiTimes};

/// Stands in until a frame gives the display's interval.
const SIXTY_HERTZ: Duration = Duration::from_nanos(16_666_667);

/// The animation time of one window, which never goes back.
pub(super) struct Pacing {
    time: Timestamp,
    interval: Duration,
    /// Whether the last frame was the UI thread's, so that the next probably will be.
    ui_is_drawing: bool,
}

impl Pacing {
    pub(super) fn new() -> Self {
        Self { time: Timestamp::default(), interval: SIXTY_HERTZ, ui_is_drawing: false }
    }

    /// The time at which to draw a frame from the UI thread. One that is late shows its changes,
    /// with animations where they have got to.
    pub(super) fn begin_ui_frame(&mut self, times: &UiTimes, pulse: Timestamp) -> Timestamp {
        if !times.interval.is_zero() {
            self.interval = times.interval;
        }
        self.ui_is_drawing = true;
        self.time = self.time.max(times.vsync).max(pulse);
        self.time
    }

    /// The stages of a frame of the render thread's own at `vsync`.
    pub(super) fn begin_own_frame(&mut self, vsync: Timestamp) -> UiTimes {
        self.ui_is_drawing = false;
        self.time = self.time.max(vsync);
        UiTimes::at(self.time, self.interval)
    }

    /// Whether a pulse at `vsync` calls for a frame, if something moves from `animation_start` on.
    pub(super) fn is_due(&self, vsync: Timestamp, animation_start: Timestamp) -> bool {
        vsync > self.time && vsync >= animation_start
    }

    /// When to wake for what moves from `animation_start` on. The UI thread's frame for the same vsync has
    /// a head start, so that one drawing serves both.
    pub(super) fn deadline(&self, animation_start: Timestamp, clock: &Clock) -> Timestamp {
        let head_start = if self.ui_is_drawing { self.interval / 2 } else { self.interval / 4 };
        clock.next_vsync(self.time, animation_start, self.interval) + head_start
    }

    pub(super) fn last_vsync(&self, clock: &Clock) -> Timestamp {
        clock.last_vsync(clock.now(), self.interval)
    }
}
