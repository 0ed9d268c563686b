//! An account of each traversal, for tests that count work and for finding out why a frame was slow.

use std::{
    panic::Location,
    time::{Duration, Instant},
};

use viewroot_display_list::FrameId;

use super::ViewRoot;
use crate::tree::ViewId;

/// Which of a view's callbacks ran.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// `on_measure`.
    Measure,
    /// `on_layout`.
    Layout,
    /// Its drawing, into a display list or straight onto the surface.
    Draw,
}

/// One callback of one view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ViewCost {
    /// Whose it was.
    pub view: ViewId,
    /// Which it was.
    pub stage: Stage,
    /// How long it took in real time, less the time that its children took.
    pub own_time: Duration,
}

/// What was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RequestKind {
    /// To be measured or laid out again.
    Layout,
    /// To be drawn again.
    Invalidate,
}

/// A call that gave a traversal work to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// The view that it was for.
    pub view: ViewId,
    /// What it asked for.
    pub kind: RequestKind,
    /// Where the program called [`ViewRoot::update`] or [`ViewRoot::edit`]; or, for a view that
    /// asked from one of its callbacks, where it did.
    pub location: &'static Location<'static>,
}

/// What one traversal did: see [`ViewRoot::on_frame_work`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FrameWork {
    /// The frame that it drew, if it drew one.
    pub frame: Option<FrameId>,
    /// The requests since the traversal before, in order.
    pub requests: Vec<Request>,
    /// Each callback, in the order that they returned.
    pub costs: Vec<ViewCost>,
}

impl FrameWork {
    /// The view of each callback of one stage. A view that was called twice is there twice.
    pub fn views(&self, stage: Stage) -> impl Iterator<Item = ViewId> + '_ {
        self.costs.iter().filter(move |cost| cost.stage == stage).map(|cost| cost.view)
    }
}

#[derive(Default)]
pub(crate) struct WorkLog {
    pub(super) enabled: bool,
    pub(super) current: FrameWork,
    /// The time spent so far in callbacks nested in the one that is running.
    nested: Duration,
}

/// A callback that is being timed.
pub(crate) struct Stopwatch {
    start: Instant,
    outer_nested: Duration,
}

impl WorkLog {
    #[inline]
    pub(crate) fn start(&mut self) -> Option<Stopwatch> {
        let outer_nested = self.enabled.then(|| std::mem::take(&mut self.nested))?;
        Some(Stopwatch { start: Instant::now(), outer_nested })
    }

    #[inline]
    pub(crate) fn stop(&mut self, stopwatch: Option<Stopwatch>, view: ViewId, stage: Stage) {
        if let Some(stopwatch) = stopwatch {
            self.note(stopwatch, view, stage);
        }
    }

    #[cold]
    fn note(&mut self, Stopwatch { start, outer_nested }: Stopwatch, view: ViewId, stage: Stage) {
        let total = start.elapsed();
        let own_time = total.saturating_sub(self.nested);
        self.current.costs.push(ViewCost { view, stage, own_time });
        self.nested = outer_nested + total;
    }
}

impl ViewRoot {
    /// A view that is still being built costs no frame. The call that adds it to the window does.
    #[inline]
    pub(crate) fn log_request(
        &mut self,
        view: ViewId,
        kind: RequestKind,
        location: &'static Location<'static>,
    ) {
        let request = Request { view, kind, location };
        if self.work.enabled
            && (self.tree[view].is_attached() || self.top == Some(view))
            && self.work.current.requests.last() != Some(&request)
        {
            self.work.current.requests.push(request);
        }
    }

    #[inline]
    pub(crate) fn timed<R>(
        &mut self,
        view: ViewId,
        stage: Stage,
        call: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let stopwatch = self.work.start();
        let result = call(self);
        self.work.stop(stopwatch, view, stage);
        result
    }
}
