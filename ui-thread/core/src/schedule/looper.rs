//! The UI thread's queue of tasks, in order of time.
//!
//! # The sync barrier
//! Once a traversal is scheduled, tasks that come due later wait until it has run. A flood of posts
//! therefore cannot delay a frame, and a task posted after a change sees that change laid out.
//! `tests/ui/scheduling.rs` checks both.

use std::{collections::BTreeMap, time::Duration};

use viewroot_display_list::Timestamp;

use crate::root::ViewRoot;

pub(crate) type Task = Box<dyn FnOnce(&mut ViewRoot)>;

/// Names a task or a frame callback, so that it can be [cancelled](ViewRoot::cancel).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TaskId {
    due: Timestamp,
    /// Orders tasks that are due together.
    serial: u64,
}

#[derive(Default)]
pub(crate) struct Looper {
    queue: BTreeMap<TaskId, Task>,
    serial: u64,
    barrier: Option<TaskId>,
}

impl Looper {
    /// A place in the queue behind everything so far that is due by then.
    pub(crate) fn place(&mut self, due: Timestamp) -> TaskId {
        self.serial += 1;
        TaskId { due, serial: self.serial }
    }

    pub(crate) fn push(&mut self, due: Timestamp, task: Task) -> TaskId {
        let id = self.place(due);
        self.queue.insert(id, task);
        id
    }

    pub(crate) fn raise_barrier(&mut self, now: Timestamp) {
        self.barrier = Some(self.place(now));
    }

    pub(crate) fn lower_barrier(&mut self) {
        self.barrier = None;
    }

    /// The first task that is not behind the barrier.
    fn next(&self) -> Option<TaskId> {
        let (&first, _) = self.queue.first_key_value()?;
        self.barrier.is_none_or(|barrier| first < barrier).then_some(first)
    }

    pub(crate) fn next_due(&self) -> Option<Timestamp> {
        self.next().map(|id| id.due)
    }

    pub(crate) fn pop_before(&mut self, limit: TaskId) -> Option<Task> {
        self.queue.remove(&self.next().filter(|&id| id < limit)?)
    }
}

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
        self.looper.push(self.clock.now() + delay, Box::new(task))
    }

    /// Drops a task or a frame callback. Returns whether it had yet to run.
    pub fn cancel(&mut self, task: TaskId) -> bool {
        self.looper.queue.remove(&task).is_some() || self.choreographer.cancel(task)
    }

    /// Runs the tasks that are due. What they post waits for the next call, so this always ends.
    pub(crate) fn run_tasks(&mut self) {
        let limit = self.looper.place(self.clock.now());
        self.run_emitted();
        while let Some(task) = self.looper.pop_before(limit) {
            task(self);
            self.run_emitted();
        }
    }
}
