//! What a view may do while it draws.

use std::ops::Deref;

use viewroot_display_list::Timestamp;

use super::ViewTree;
use crate::{protocol::ViewId, tree::ViewState};

/// Lets a view read its own state and its children's while it draws. It can change nothing.
pub struct DrawCx<'a> {
    pub(crate) tree: &'a ViewTree,
    pub(crate) view: &'a ViewState,
    pub(crate) frame_time: Timestamp,
}

impl Deref for DrawCx<'_> {
    type Target = ViewState;

    #[inline]
    fn deref(&self) -> &ViewState {
        self.view
    }
}

impl DrawCx<'_> {
    /// The state of a child.
    #[inline]
    pub fn child(&self, child: ViewId) -> &ViewState {
        &self.tree[child]
    }

    /// The frame time.
    pub fn now(&self) -> Timestamp {
        self.frame_time
    }
}
