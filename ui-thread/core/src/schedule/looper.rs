//! The UI thread's queue of tasks, in order of time.
//!
//! # The sync barrier
//! Once a traversal is scheduled, tasks that come due later wait until it has run. A flood of posts
//! therefore cannot delay a frame, and a task posted after a change sees that change laid out.
//! `tests/ui/scheduling.rs` checks both.

use std::collections::BTreeMap;

use viewroot_display_list::Timestamp;

use crate::protocol::TaskId;

pub(crate) type Task<W> = Box<dyn FnOnce(&mut W)>;

pub(crate) struct Looper<W> {
    queue: BTreeMap<TaskId, Task<W>>,
    last_serial: u64,
    barrier: Option<TaskId>,
}

impl<W> Looper<W> {
    pub(super) fn new() -> Self {
        Self { queue: BTreeMap::new(), last_serial: 0, barrier: None }
    }

    /// An id that sorts behind every task so far that is due by `due`.
    pub(crate) fn next_id(&mut self, due: Timestamp) -> TaskId {
        self.last_serial += 1;
        TaskId { due, serial: self.last_serial }
    }

    pub(crate) fn post_at(&mut self, due: Timestamp, task: Task<W>) -> TaskId {
        let id = self.next_id(due);
        self.queue.insert(id, task);
        id
    }

    pub(super) fn cancel(&mut self, id: TaskId) -> bool {
        self.queue.remove(&id).is_some()
    }

    pub(super) fn post_sync_barrier(&mut self, now: Timestamp) {
        self.barrier = Some(self.next_id(now));
    }

    pub(super) fn remove_sync_barrier(&mut self) {
        self.barrier = None;
    }

    /// When the first task that may run is due.
    pub(crate) fn next_due(&self) -> Option<Timestamp> {
        self.first_runnable().map(|id| id.due)
    }

    /// Takes the first task that may run, if it sorts before `limit`.
    pub(crate) fn pop_before(&mut self, limit: TaskId) -> Option<Task<W>> {
        let id = self.first_runnable().filter(|&id| id < limit)?;
        self.queue.remove(&id)
    }

    fn first_runnable(&self) -> Option<TaskId> {
        let (&first, _) = self.queue.first_key_value()?;
        let is_held = self.barrier.is_some_and(|barrier| barrier < first);
        (!is_held).then_some(first)
    }
}
