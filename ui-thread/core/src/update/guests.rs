//! Views that a container draws without laying them out or sending them input: overlays, transient
//! views, ghosts, and children on their way out.
//!
//! Each is taken away with [`ViewRoot::remove_view`]. `tests/ui/draw.rs` checks where they are
//! drawn.

use viewroot_display_list::{IRect, Size};

use super::TreeError;
use crate::{
    protocol::{MeasureSpecs, ViewId},
    root::ViewRoot,
    tree::{Flags, Guest, GuestPlace},
    view::IntoView,
};

impl ViewRoot {
    /// Draws a view over all of `host`'s children, at `frame` in its scrolled content.
    ///
    /// # Errors
    /// If either id is stale, the view has a parent already or would be inside itself, or the tree
    /// would be deeper than [`MAX_DEPTH`](crate::MAX_DEPTH).
    pub fn add_overlay<T: IntoView>(
        &mut self,
        host: impl Into<ViewId>,
        view: T,
        frame: IRect,
    ) -> Result<T::Id, TreeError> {
        self.add_guest(host.into(), view, frame, GuestPlace::Overlay)
    }

    /// Draws a view at `frame`, just behind child number `index` of `host`.
    ///
    /// # Errors
    /// If either id is stale, the view has a parent already or would be inside itself, or the tree
    /// would be deeper than [`MAX_DEPTH`](crate::MAX_DEPTH).
    pub fn add_transient_view<T: IntoView>(
        &mut self,
        host: impl Into<ViewId>,
        index: usize,
        view: T,
        frame: IRect,
    ) -> Result<T::Id, TreeError> {
        self.add_guest(host.into(), view, frame, GuestPlace::Transient(index))
    }

    /// Puts a view that needs no layout in `host`'s overlay.
    pub(super) fn add_bare_overlay(&mut self, host: ViewId, id: ViewId) {
        self.tree[host].extras_mut().guests.push(Guest { view: id, place: GuestPlace::Overlay });
        self.tree[id].flags.insert(Flags::GUEST | Flags::LAID_OUT);
        self.invalidator().invalidate_children(host);
        self.link(host, id);
    }

    /// Turns a child into a transient view, so that its siblings close up while it is still drawn.
    #[track_caller]
    pub(crate) fn turn_into_guest(&mut self, id: ViewId) {
        let Some(parent) = self.tree[id].parent else { return };
        let Some(index) = self.tree[parent].children.iter().position(|&child| child == id) else {
            return;
        };
        let host = &mut self.tree[parent];
        host.children.edit().remove(index);
        host.extras_mut().guests.push(Guest { view: id, place: GuestPlace::Transient(index) });
        self.tree[id].flags.insert(Flags::GUEST);
        for inside in self.tree.descendants(id).collect::<Vec<_>>() {
            self.input_pass().withdraw(inside);
        }
        self.children_changed(parent);
    }

    pub(super) fn dismiss_guest(&mut self, host: ViewId, id: ViewId) {
        self.tree[host].extras_mut().guests.retain(|guest| guest.view != id);
        self.release_ghosted(id);
    }

    fn add_guest<T: IntoView>(
        &mut self,
        host: ViewId,
        view: T,
        frame: IRect,
        place: GuestPlace,
    ) -> Result<T::Id, TreeError> {
        let typed = self.create_for(host, view)?;
        let id = typed.into();
        self.tree[host].extras_mut().guests.push(Guest { view: id, place });
        self.tree[id].flags.insert(Flags::GUEST | Flags::LAID_OUT);
        self.tree[id].parent = Some(host);
        self.set_frame(id, frame);
        if self.tree[id].parent != Some(host) {
            // It has moved or removed itself, on hearing of its size.
            return Ok(typed);
        }
        let size = self.tree[id].size().max(Size::zero());
        self.tree[id].cache.last_specs = Some(MeasureSpecs::exactly(size));
        self.invalidator().invalidate_children(host);
        self.link(host, id);
        self.layout_requester().request_in_place(id);
        Ok(typed)
    }
}
