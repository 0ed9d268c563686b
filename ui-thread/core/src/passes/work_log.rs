//! Keeps the account of a traversal, while anyone listens for it.

use std::{
    panic::Location,
    time::{Duration, Instant},
};

use viewroot_display_list::FrameId;

use crate::{
    protocol::{FrameWork, Request, RequestKind, Stage, ViewCost, ViewId},
    view::ViewTree,
};

#[derive(Default)]
pub(crate) struct WorkLog {
    enabled: bool,
    current: FrameWork,
    /// The time spent so far in callbacks nested in the one that is running.
    nested: Duration,
}

/// A callback that is being timed.
pub(crate) struct Stopwatch {
    start: Instant,
    outer_nested: Duration,
}

impl WorkLog {
    /// Returns whether it was enabled before.
    pub(crate) fn set_enabled(&mut self, enabled: bool) -> bool {
        std::mem::replace(&mut self.enabled, enabled)
    }

    #[inline]
    pub(crate) fn log_request(
        &mut self,
        tree: &ViewTree,
        view: ViewId,
        kind: RequestKind,
        location: &'static Location<'static>,
    ) {
        if !self.enabled {
            return;
        }
        // A view that is still being built costs no frame. The call that adds it to the window does.
        let is_in_window = tree[view].is_attached() || tree.top == Some(view);
        let request = Request { view, kind, location };
        if is_in_window && self.current.requests.last() != Some(&request) {
            self.current.requests.push(request);
        }
    }

    #[inline]
    pub(crate) fn start(&mut self) -> Option<Stopwatch> {
        if !self.enabled {
            return None;
        }
        let outer_nested = std::mem::take(&mut self.nested);
        Some(Stopwatch { start: Instant::now(), outer_nested })
    }

    #[inline]
    pub(crate) fn stop(&mut self, stopwatch: Option<Stopwatch>, view: ViewId, stage: Stage) {
        if let Some(stopwatch) = stopwatch {
            self.log_cost(stopwatch, view, stage);
        }
    }

    /// Closes the account of a traversal that drew `frame`, and begins the next.
    pub(crate) fn finish(&mut self, frame: Option<FrameId>) -> Option<FrameWork> {
        if !self.enabled {
            return None;
        }
        self.current.frame = frame;
        Some(std::mem::take(&mut self.current))
    }

    #[cold]
    fn log_cost(&mut self, stopwatch: Stopwatch, view: ViewId, stage: Stage) {
        let total = stopwatch.start.elapsed();
        let own_time = total.saturating_sub(self.nested);
        self.current.costs.push(ViewCost { view, stage, own_time });
        self.nested = stopwatch.outer_nested + total;
    }
}
