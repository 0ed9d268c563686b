//! Which views are drawn away from their parents. `update/ghosts.rs` makes and places the ghosts.

use crate::protocol::ViewId;

/// A guest of some host that draws another view, in the stead of that view's parent.
#[derive(Clone)]
pub(crate) struct Ghost {
    pub(crate) id: ViewId,
    /// What it shows.
    pub(crate) view: ViewId,
    /// Outermost first.
    pub(crate) stand_ins: Vec<StandIn>,
}

/// A view inside a ghost that moves as one of the shown view's ancestors does.
#[derive(Clone, Copy)]
pub(crate) struct StandIn {
    pub(crate) id: ViewId,
    pub(crate) original: ViewId,
}

pub(crate) type Ghosts = Vec<Ghost>;
