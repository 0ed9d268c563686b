//! Adding, moving and removing views.
//!
//! # Invariant
//! The views form a forest no deeper than [`MAX_DEPTH`], so every pass can recurse. A change that
//! would break that is refused whole. `tests/ui/tree.rs` checks each refusal.

use std::panic::Location;

use crate::{
    protocol::{Dismissal, RequestKind, ViewId},
    root::{Notification, ViewRoot},
    tree::Flags,
    view::{IntoView, UpdateCx, View},
};

/// The most levels that a tree may have: the 256 that a layout file may use, and room for a window
/// around it.
pub const MAX_DEPTH: usize = 272;

/// Why a view could not be put where it was asked to go. The tree is as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TreeError {
    /// The view was removed, or belongs to another window.
    #[error("{0:?} was removed, or belongs to another window")]
    Stale(ViewId),
    /// The view is somewhere already.
    #[error("{0:?} already has a place; call detach_view first")]
    HasParent(ViewId),
    /// The view would be inside itself.
    #[error("{0:?} would be inside itself")]
    Cycle(ViewId),
    /// The tree would be deeper than [`MAX_DEPTH`].
    #[error("the tree would be more than {MAX_DEPTH} levels deep")]
    TooDeep,
}

impl ViewRoot {
    /// Creates a view with no parent, so that its id is known before it is placed. It lives until
    /// it is removed.
    pub fn create<T: IntoView>(&mut self, view: T) -> T::Id {
        view.into_view(self)
    }

    pub(crate) fn create_boxed(&mut self, view: Box<dyn View>) -> ViewId {
        let class_name = view.class_name();
        let id = self.tree.insert(view, class_name);
        self.notify(id, Notification::Created);
        id
    }

    /// Makes a view fill the window, and removes the one that did.
    #[track_caller]
    pub fn set_view<T: IntoView>(&mut self, view: T) -> T::Id {
        self.check_window_call("set_view");
        let typed = view.into_view(self);
        let id = typed.into();
        if self.tree.top != Some(id) && self.tree.contains(id) {
            self.detach_view(id);
            if let Some(old) = self.tree.top {
                self.remove_view(old);
            }
            self.tree.top = Some(id);
            self.inherit_context(id);
            self.inherit_clip(id);
            self.edit(id).request_layout();
        }
        typed
    }

    /// Adds a view as the last child of `parent`.
    ///
    /// # Errors
    /// If either id is stale, the view has a parent already or would be inside itself, or the tree
    /// would be deeper than [`MAX_DEPTH`].
    #[track_caller]
    pub fn add_view<T: IntoView>(
        &mut self,
        parent: impl Into<ViewId>,
        view: T,
    ) -> Result<T::Id, TreeError> {
        self.insert_view(parent, usize::MAX, view)
    }

    /// Adds a view as child number `index` of `parent`, or as the last if there are fewer.
    ///
    /// # Errors
    /// If either id is stale, the view has a parent already or would be inside itself, or the tree
    /// would be deeper than [`MAX_DEPTH`].
    #[track_caller]
    pub fn insert_view<T: IntoView>(
        &mut self,
        parent: impl Into<ViewId>,
        index: usize,
        view: T,
    ) -> Result<T::Id, TreeError> {
        let parent = parent.into();
        let typed = self.create_for(parent, view)?;
        let id = typed.into();
        let children = self.tree[parent].children.edit();
        children.insert(index.min(children.len()), id);
        self.children_changed(parent);
        self.link(parent, id);
        self.transition_added(parent, id);
        Ok(typed)
    }

    /// Makes a view child number `index` of the parent that it has, or the last.
    #[track_caller]
    pub fn move_view(&mut self, view: impl Into<ViewId>, index: usize) {
        let id = view.into();
        let Some(parent) = self.tree[id].parent else { return };
        self.check_edit(parent);
        if let Some(from) = self.tree[parent].children.iter().position(|&child| child == id) {
            let children = self.tree[parent].children.edit();
            children.remove(from);
            children.insert(index.min(children.len()), id);
            self.children_changed(parent);
            self.invalidator().damage_in_parent(id);
        }
    }

    /// Takes a view out of its parent, and keeps it to be added somewhere again.
    #[track_caller]
    pub fn detach_view(&mut self, view: impl Into<ViewId>) {
        let id = view.into();
        self.check_edit(id);
        if !self.tree.popups.is_empty() {
            self.close_popup(id, Dismissal::Requested);
        }
        self.invalidator().damage_in_parent(id);
        if self.tree.top == Some(id) {
            self.tree.top = None;
            if let Some(layer) = self.tree.popup_layer {
                self.invalidator().invalidate_lost_child(layer);
            }
            self.layout_requester().request_from_top();
            self.repaint_all();
        } else if let Some(parent) = self.tree[id].parent {
            if self.tree[id].has(Flags::GUEST) {
                self.dismiss_guest(parent, id);
            } else {
                self.tree[parent].children.edit().retain(|&child| child != id);
                self.children_changed(parent);
            }
            self.invalidator().invalidate_lost_child(parent);
            self.tree[id].parent = None;
            self.recount_levels(parent);
        }
        self.tree[id].flags.remove(Flags::LAID_OUT | Flags::GUEST);
        self.detach(id);
    }

    /// Removes a view and everything in it, for good. Their ids go stale.
    ///
    /// If its parent has a layout transition, it is drawn for a while longer as it fades out. A
    /// view that an `on_detached` puts somewhere else meanwhile stays there.
    #[track_caller]
    pub fn remove_view(&mut self, view: impl Into<ViewId>) {
        let id = view.into();
        if self.transition_removed(id) {
            return;
        }
        self.detach_view(id);
        if !self.has_place(id) {
            self.destroy(id);
        }
    }

    /// Removes all of a view's children.
    #[track_caller]
    pub fn remove_all_views(&mut self, parent: impl Into<ViewId>) {
        let parent = parent.into();
        let children = self.tree[parent].children();
        if self.tree[parent].extras.transition.is_none() {
            // All at once, so that no child has to be searched for.
            self.tree[parent].children = Default::default();
        }
        for child in children {
            self.remove_view(child);
        }
    }

    /// Creates `view` if need be, and checks that `parent` can take it.
    pub(super) fn create_for<T: IntoView>(
        &mut self,
        parent: ViewId,
        view: T,
    ) -> Result<T::Id, TreeError> {
        self.check_edit(parent);
        let count = self.tree.len();
        let typed = view.into_view(self);
        let id = typed.into();
        let is_new = self.tree.len() > count;
        self.finish_detaching(id);
        let allowed = self.can_hold(parent, id);
        if allowed.is_err() && is_new && !self.has_place(id) {
            // The caller will never learn its id.
            self.destroy(id);
        }
        allowed.map(|()| typed)
    }

    fn can_hold(&self, parent: ViewId, id: ViewId) -> Result<(), TreeError> {
        self.tree.get(parent).ok_or(TreeError::Stale(parent))?;
        let view = self.tree.get(id).ok_or(TreeError::Stale(id))?;
        if self.has_place(id) {
            return Err(TreeError::HasParent(id));
        }
        let ghosts_make_cycle = !self.ghosts.is_empty() && self.can_be_drawn_within(parent, id);
        if self.tree.is_within(parent, id) || ghosts_make_cycle {
            return Err(TreeError::Cycle(id));
        }
        let levels = self.tree.ancestry(parent).count() + 1 + usize::from(view.levels_below);
        if levels > MAX_DEPTH { Err(TreeError::TooDeep) } else { Ok(()) }
    }

    fn has_place(&self, id: ViewId) -> bool {
        self.tree.get(id).is_some_and(|view| view.parent.is_some()) || self.tree.top == Some(id)
    }

    /// Joins a view to the parent that now lists it.
    pub(super) fn link(&mut self, parent: ViewId, id: ViewId) {
        self.tree[id].parent = Some(parent);
        self.tree[id].params.mark_extra_unread();
        let mut below = id;
        while let Some(above) = self.tree[below].parent {
            let levels = self.tree[below].levels_below + 1;
            if self.tree[above].levels_below >= levels {
                break;
            }
            self.tree[above].levels_below = levels;
            below = above;
        }
        self.inherit_clip(id);
        self.inherit_context(id);
        self.inherit_state(id);
        if self.tree.uses_optical_bounds {
            self.layout_requester().request(id);
        }
        if self.tree[parent].is_attached() && self.tree[id].parent == Some(parent) {
            self.attach(id);
            self.invalidator().damage_in_parent(id);
        }
    }

    fn recount_levels(&mut self, from: ViewId) {
        let mut next = Some(from);
        while let Some(id) = next {
            let old = self.tree[id].levels_below;
            let mut levels = 0;
            for child in self.tree[id].children_and_guests() {
                levels = levels.max(self.tree[child].levels_below + 1);
                if levels == old {
                    return;
                }
            }
            self.tree[id].levels_below = levels;
            next = self.tree[id].parent;
        }
    }

    #[track_caller]
    pub(super) fn children_changed(&mut self, parent: ViewId) {
        self.work.log_request(&self.tree, parent, RequestKind::Layout, Location::caller());
        self.layout_requester().request(parent);
        self.invalidator().invalidate_children(parent);
        self.arm_transition(parent);
        self.gather_children_state(parent);
    }

    fn destroy(&mut self, id: ViewId) {
        // One that was never attached has not yet parted from its ghost.
        self.remove_ghost_of(id);
        for child in self.tree[id].children_and_guests() {
            self.destroy(child);
        }
        self.invalidator().forget(id);
        self.animation_pass().skip_to_end(id);
        self.awaiting_attachment.remove(&id);
        self.cancel_futures_of(id);
        self.view_listeners.remove(&id);
        self.checks.forget(id);
        self.tree.remove(id);
    }
}

impl UpdateCx<'_> {
    /// Adds a view as its last child.
    ///
    /// # Errors
    /// If either id is stale, the view has a parent already or would be inside itself, or the tree
    /// would be deeper than [`MAX_DEPTH`].
    #[track_caller]
    pub fn add_child<T: IntoView>(&mut self, view: T) -> Result<T::Id, TreeError> {
        self.ui.add_view(self.id, view)
    }
}
