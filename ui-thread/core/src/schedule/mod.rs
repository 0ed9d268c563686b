//! When things run on the UI thread: queued tasks, and frames.
//!
//! Nothing here knows what a task or a frame does. `W` is whatever they are given: the window.

mod choreographer;
mod looper;

use std::time::Duration;

use viewroot_display_list::{Clock, Timestamp};

use crate::protocol::TaskId;
use choreographer::{Choreographer, FrameCallback};
use looper::Looper;
pub(crate) use looper::Task;

/// A looper and a choreographer on one clock, with the steps that need both.
pub(crate) struct Scheduler<W> {
    pub(crate) clock: Clock,
    pub(crate) looper: Looper<W>,
    pub(crate) choreographer: Choreographer<W>,
}

impl<W> Scheduler<W> {
    pub(crate) fn new(clock: Clock) -> Self {
        Self { clock, looper: Looper::new(), choreographer: Choreographer::new() }
    }

    /// Asks for a traversal at the next vsync. Tasks posted from now on wait for it.
    #[inline]
    pub(crate) fn schedule_traversal(&mut self) {
        if !self.choreographer.is_traversal_scheduled() {
            self.choreographer.set_traversal_scheduled(true);
            self.looper.post_sync_barrier(self.clock.now());
            self.request_vsync();
        }
    }

    pub(crate) fn unschedule_traversal(&mut self) {
        self.choreographer.set_traversal_scheduled(false);
        self.looper.remove_sync_barrier();
    }

    pub(crate) fn request_vsync(&mut self) {
        self.choreographer.request_vsync(&self.clock);
    }

    /// The frame time during a frame, and otherwise the clock's.
    pub(crate) fn now(&self) -> Timestamp {
        self.choreographer.frame_time().unwrap_or_else(|| self.clock.now())
    }

    pub(crate) fn post_delayed(&mut self, delay: Duration, task: Task<W>) -> TaskId {
        self.looper.post_at(self.clock.now() + delay, task)
    }

    pub(crate) fn post_frame_callback(&mut self, callback: FrameCallback<W>) -> TaskId {
        // The looper issues all ids, so that a callback's is never a task's too.
        let id = self.looper.next_id(Timestamp::default());
        self.choreographer.post_frame_callback(id, callback);
        self.request_vsync();
        id
    }

    /// Returns whether the task or frame callback had yet to run.
    pub(crate) fn cancel(&mut self, id: TaskId) -> bool {
        self.looper.cancel(id) || self.choreographer.cancel(id)
    }
}
