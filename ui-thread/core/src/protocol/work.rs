//! An account of each traversal, for tests that count work and for finding out why a frame was
//! slow.

use std::{panic::Location, time::Duration};

use viewroot_display_list::FrameId;

use super::ViewId;

/// Which of a view's callbacks ran.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// `on_measure`.
    Measure,
    /// `on_layout`.
    Layout,
    /// The view's drawing, into a display list or straight onto the surface.
    Draw,
}

/// One callback of one view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ViewCost {
    /// The view that was called.
    pub view: ViewId,
    /// Which of its callbacks ran.
    pub stage: Stage,
    /// How long the callback took in real time, less the time that its children took.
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
    /// The view that the request was for.
    pub view: ViewId,
    /// What the request asked for.
    pub kind: RequestKind,
    /// Where the program called [`ViewRoot::update`](crate::ViewRoot::update) or
    /// [`ViewRoot::edit`](crate::ViewRoot::edit); or, for a view that asked from one of its
    /// callbacks, where it did.
    pub location: &'static Location<'static>,
}

/// What one traversal did: see [`ViewRoot::on_frame_work`](crate::ViewRoot::on_frame_work).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FrameWork {
    /// The frame that the traversal drew, if it drew one.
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
