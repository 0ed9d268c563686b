//! Turns any number of requests into one frame at the next vsync.
//!
//! With no request there is no vsync, and the thread sleeps. `tests/ui/scheduling.rs` checks that.
//! The clock says when vsyncs are: those of the window's display, or else a steady timer's.

use std::{collections::VecDeque, time::Duration};

use viewroot_display_list::{Clock, Timestamp, UiTimes};

use crate::protocol::TaskId;

const DEFAULT_INTERVAL: Duration = Duration::from_nanos(16_666_667);
const SHORTEST_INTERVAL: Duration = Duration::from_millis(1);

pub(crate) type FrameCallback<W> = Box<dyn FnOnce(&mut W, Timestamp)>;

/// A frame that has been asked for.
#[derive(Clone, Copy)]
struct FrameRequest {
    time: Timestamp,
    /// The vsync that was then expected next.
    intended_vsync: Timestamp,
}

pub(crate) struct Choreographer<W> {
    interval: Duration,
    request: Option<FrameRequest>,
    /// The vsync of the latest frame.
    last_frame: Timestamp,
    /// The vsync of the frame that is under way.
    frame_time: Option<Timestamp>,
    traversal_scheduled: bool,
    callbacks: VecDeque<(TaskId, FrameCallback<W>)>,
}

impl<W> Choreographer<W> {
    pub(super) fn new() -> Self {
        Self {
            interval: DEFAULT_INTERVAL,
            request: None,
            last_frame: Timestamp::default(),
            frame_time: None,
            traversal_scheduled: false,
            callbacks: VecDeque::new(),
        }
    }

    /// Asks for a frame at the next vsync, unless one has been asked for already.
    pub(super) fn request_vsync(&mut self, clock: &Clock) {
        if self.request.is_none() {
            let time = clock.now();
            let intended_vsync = clock.last_vsync(time, self.interval) + self.interval;
            self.request = Some(FrameRequest { time, intended_vsync });
        }
    }

    /// When to begin the frame that has been asked for. A display's signal can bring that forward.
    pub(crate) fn requested_vsync(&self, clock: &Clock) -> Option<Timestamp> {
        let request = self.request?;
        Some(self.vsync_after(request.time, clock))
    }

    /// When to begin the first frame after `time`.
    pub(crate) fn vsync_after(&self, time: Timestamp, clock: &Clock) -> Timestamp {
        clock.next_vsync(self.last_frame, time, self.interval)
    }

    /// Begins the frame of the latest vsync, which is later than the one asked for if the thread
    /// was busy.
    pub(crate) fn begin_frame(&mut self, clock: &Clock) -> UiTimes {
        let mut vsync = clock.last_vsync(clock.now(), self.interval);
        if clock.vsync().is_some() {
            // A signal moves the display's phase, but time does not go back.
            vsync = vsync.max(self.last_frame);
        }
        self.frame_time = Some(vsync);
        self.last_frame = vsync;

        let mut times = UiTimes::at(vsync, self.interval);
        // A signal is never exactly when it was expected, and that is no missed vsync.
        if let Some(request) = self.request
            && vsync - request.intended_vsync >= self.interval / 2
        {
            times.intended_vsync = request.intended_vsync;
        }
        times
    }

    /// Ends the frame of `vsync`. The next vsync gets one too if anything waits for it, here or,
    /// as `others_wait` says, elsewhere.
    pub(crate) fn end_frame(&mut self, vsync: Timestamp, others_wait: bool) {
        self.frame_time = None;
        let needs_frame = others_wait || self.traversal_scheduled || !self.callbacks.is_empty();
        let request = FrameRequest { time: vsync, intended_vsync: vsync + self.interval };
        self.request = needs_frame.then_some(request);
    }

    /// The vsync of the frame that is under way, if one is.
    pub(crate) fn frame_time(&self) -> Option<Timestamp> {
        self.frame_time
    }

    pub(crate) fn interval(&self) -> Duration {
        self.interval
    }

    pub(crate) fn set_interval(&mut self, interval: Duration) {
        self.interval = interval.max(SHORTEST_INTERVAL);
    }

    #[inline]
    pub(crate) fn is_traversal_scheduled(&self) -> bool {
        self.traversal_scheduled
    }

    pub(super) fn set_traversal_scheduled(&mut self, scheduled: bool) {
        self.traversal_scheduled = scheduled;
    }

    pub(super) fn post_frame_callback(&mut self, id: TaskId, callback: FrameCallback<W>) {
        self.callbacks.push_back((id, callback));
    }

    /// The id of the frame callback that was posted last.
    pub(crate) fn last_callback(&self) -> Option<TaskId> {
        self.callbacks.back().map(|(id, _)| *id)
    }

    /// Takes the first frame callback, unless it was posted after `last`.
    pub(crate) fn pop_callback_up_to(&mut self, last: TaskId) -> Option<FrameCallback<W>> {
        let (_, callback) = self.callbacks.pop_front_if(|(id, _)| *id <= last)?;
        Some(callback)
    }

    pub(super) fn cancel(&mut self, id: TaskId) -> bool {
        let Some(index) = self.callbacks.iter().position(|(other, _)| *other == id) else {
            return false;
        };
        self.callbacks.remove(index);
        true
    }
}
