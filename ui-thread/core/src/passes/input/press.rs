//! The presses, of fingers or keys, that may yet be clicks. A view has one at most.

use viewroot_display_list::Point;

use crate::protocol::{TaskId, ViewId};

/// A press that will be a click if it ends in time and in place.
pub(crate) struct PendingPress {
    view: ViewId,
    pub(crate) hotspot: Point,
    /// The tasks that will show the press, and make a long click of it.
    pub(crate) timers: Vec<TaskId>,
    pub(crate) long_clicked: bool,
}

#[derive(Default)]
pub(crate) struct PressState(Vec<PendingPress>);

impl PressState {
    pub(crate) fn begin(&mut self, view: ViewId, hotspot: Point, timers: Vec<TaskId>) {
        self.0.push(PendingPress { view, hotspot, timers, long_clicked: false });
    }

    pub(super) fn views(&self) -> Vec<ViewId> {
        self.0.iter().map(|press| press.view).collect()
    }

    /// Returns whether there is a press on `view` to make a long click of.
    pub(crate) fn mark_long_clicked(&mut self, view: ViewId) -> bool {
        let Some(press) = self.0.iter_mut().find(|press| press.view == view) else { return false };
        press.long_clicked = true;
        true
    }

    /// Ends the press on `view`, if there is one.
    pub(crate) fn take(&mut self, view: ViewId) -> Option<PendingPress> {
        let index = self.0.iter().position(|press| press.view == view)?;
        Some(self.0.remove(index))
    }
}
