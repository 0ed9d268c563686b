//! What a view may do outside the passes: anything. Its methods for that are in `update`.

use std::{ops::Deref, panic::Location};

use viewroot_display_list::Timestamp;

use super::ViewListeners;
use crate::{protocol::ViewId, root::ViewRoot, tree::ViewState};

/// Changes one view. [`ViewRoot::edit`] and [`ViewRoot::update`] give one, and so do a view's own
/// callbacks for input and life cycle.
pub struct UpdateCx<'a> {
    pub(crate) ui: &'a mut ViewRoot,
    pub(crate) id: ViewId,
    /// The line of the program that asked for this context, to blame for the work that it causes.
    pub(crate) caller: Option<&'static Location<'static>>,
}

impl Deref for UpdateCx<'_> {
    type Target = ViewState;

    #[inline]
    fn deref(&self) -> &ViewState {
        &self.ui.tree[self.id]
    }
}

impl<'a> UpdateCx<'a> {
    #[inline]
    pub(crate) fn new(ui: &'a mut ViewRoot, id: ViewId) -> Self {
        Self { ui, id, caller: None }
    }

    pub(crate) fn state_mut(&mut self) -> &mut ViewState {
        &mut self.ui.tree[self.id]
    }

    /// Does nothing for a stale id.
    pub(crate) fn edit_listeners(&mut self, edit: impl FnOnce(&mut ViewListeners)) {
        if self.ui.tree.contains(self.id) {
            edit(self.ui.view_listeners.entry(self.id).or_default());
        }
    }

    /// The whole window, to reach other views. A view whose callback is running is out on loan:
    /// its state can be read and edited, but [`ViewRoot::update`] and [`ViewRoot::get`] miss it.
    pub fn ui(&mut self) -> &mut ViewRoot {
        self.ui
    }

    /// The state of a child.
    pub fn child(&self, child: ViewId) -> &ViewState {
        &self.ui.tree[child]
    }

    /// The time: see [`ViewRoot::now`].
    pub fn now(&self) -> Timestamp {
        self.ui.now()
    }
}
