//! Turns any number of requests into one frame at the next vsync.
//!
//! With no request there is no vsync, and the thread sleeps. `tests/ui/scheduling.rs` checks that.

use std::{collections::VecDeque, time::Duration};

use viewroot_display_list::{Clock, Timestamp, UiTimes};

use crate::protocol::TaskId;

const DEFAULT_INTERVAL: Duration = Duration::from_nanos(16_666_667);
const SHORTEST_INTERVAL: Duration = Duration::from_millis(1);

pub(crate) type FrameCallback<W> = Box<dyn FnOnce(&mut W, Timestamp)>;

pub(crate) struct Choreographer<W> {
    interval: Duration,
    /// The vsync that a frame has been asked for at.
    requested_vsync: Option<Timestamp>,
    /// The vsync of the frame that is under way.
    frame_time: Option<Timestamp>,
    traversal_scheduled: bool,
    callbacks: VecDeque<(TaskId, FrameCallback<W>)>,
}

impl<W> Choreographer<W> {
    pub(super) fn new() -> Self {
        Self {
            interval: DEFAULT_INTERVAL,
            requested_vsync: None,
            frame_time: None,
            traversal_scheduled: false,
            callbacks: VecDeque::new(),
        }
    }

    /// Asks for a frame at the next vsync, unless one has been asked for already.
    pub(super) fn request_vsync(&mut self, clock: &Clock) {
        if self.requested_vsync.is_none() {
            self.requested_vsync = Some(clock.now().next_vsync(self.interval));
        }
    }

    pub(crate) fn requested_vsync(&self) -> Option<Timestamp> {
        self.requested_vsync
    }

    /// Begins the frame of the latest vsync, which is later than the one asked for if the thread
    /// was busy.
    pub(crate) fn begin_frame(&mut self, now: Timestamp) -> UiTimes {
        let vsync = now.last_vsync(self.interval);
        self.frame_time = Some(vsync);

        let mut times = UiTimes::at(vsync, self.interval);
        times.intended_vsync = self.requested_vsync.unwrap_or(vsync).min(vsync);
        times
    }

    /// Ends the frame of `vsync`. The next vsync gets one too if anything waits for it, here or,
    /// as `others_wait` says, elsewhere.
    pub(crate) fn end_frame(&mut self, vsync: Timestamp, others_wait: bool) {
        self.frame_time = None;
        let needs_frame = others_wait || self.traversal_scheduled || !self.callbacks.is_empty();
        self.requested_vsync = needs_frame.then(|| vsync + self.interval);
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
