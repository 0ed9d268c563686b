//! The one press, of a finger or a key, that may yet be a click.

use viewroot_display_list::Point;

use crate::protocol::{TaskId, ViewId};

/// A press that will be a click if it ends in time and in place.
pub(crate) struct PendingPress {
    pub(crate) view: ViewId,
    pub(crate) hotspot: Point,
    /// The tasks that will show the press, and make a long click of it.
    pub(crate) timers: Vec<TaskId>,
    pub(crate) long_clicked: bool,
}

#[derive(Default)]
pub(crate) struct PressState(Option<PendingPress>);

impl PressState {
    pub(crate) fn begin(&mut self, view: ViewId, hotspot: Point, timers: Vec<TaskId>) {
        self.0 = Some(PendingPress { view, hotspot, timers, long_clicked: false });
    }

    pub(crate) fn view(&self) -> Option<ViewId> {
        self.0.as_ref().map(|press| press.view)
    }

    /// Returns whether there is a press to make a long click of.
    pub(crate) fn mark_long_clicked(&mut self) -> bool {
        let Some(press) = &mut self.0 else { return false };
        press.long_clicked = true;
        true
    }

    /// Ends the press, if it is on `view`.
    pub(crate) fn take(&mut self, view: ViewId) -> Option<PendingPress> {
        self.0.take_if(|press| press.view == view)
    }
}
