//! Android's `Handler`: code that the UI thread posts to itself.

use std::time::Duration;

use viewroot_display_list::Timestamp;

use super::ViewRoot;
use crate::protocol::TaskId;

impl ViewRoot {
    /// Runs `task` on the UI thread, after those already posted.
    pub fn post(&mut self, task: impl FnOnce(&mut ViewRoot) + 'static) -> TaskId {
        self.post_delayed(Duration::ZERO, task)
    }

    /// Runs `task` on the UI thread once `delay` has passed.
    pub fn post_delayed(
        &mut self,
        delay: Duration,
        task: impl FnOnce(&mut ViewRoot) + 'static,
    ) -> TaskId {
        self.scheduler.post_delayed(delay, Box::new(task))
    }

    /// Runs `callback` with the frame time, in the animation stage of the next frame.
    pub fn post_frame_callback(
        &mut self,
        callback: impl FnOnce(&mut ViewRoot, Timestamp) + 'static,
    ) -> TaskId {
        self.scheduler.post_frame_callback(Box::new(callback))
    }

    /// Drops a task, a frame callback or a [future](Self::spawn), and returns whether it had yet to
    /// run, or to end.
    pub fn cancel(&mut self, task: TaskId) -> bool {
        self.scheduler.cancel(task) || self.cancel_future(task)
    }

    /// What these tasks post waits for the next call, so this always ends.
    pub(super) fn run_due_tasks(&mut self) {
        let now = self.clock().now();
        let limit = self.scheduler.looper.next_id(now);
        self.run_listeners();
        while let Some(task) = self.scheduler.looper.pop_before(limit) {
            task(self);
            self.run_listeners();
        }
    }
}
