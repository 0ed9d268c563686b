//! Views that a container draws without laying them out or sending them input: overlays, transient
//! views, ghosts, and children on their way out.
//!
//! Each is taken away with [`ViewRoot::remove_view`]. `tests/ui/draw.rs` checks where they are drawn.

use viewroot_display_list::{IRect, Point};

use super::TreeError;
use crate::{
    passes::measure::MeasureSpec,
    root::ViewRoot,
    tree::{Flags, Guest, GuestPlace, IntoView, PlainView, ViewId},
};

impl ViewRoot {
    /// Draws a view over all of `host`'s children, at `frame` in its scrolled content.
    pub fn add_overlay<T: IntoView>(
        &mut self,
        host: impl Into<ViewId>,
        view: T,
        frame: IRect,
    ) -> Result<T::Id, TreeError> {
        self.add_guest(host.into(), view, frame, GuestPlace::Overlay)
    }

    /// Draws a view at `frame`, just behind child number `index` of `host`.
    pub fn add_transient_view<T: IntoView>(
        &mut self,
        host: impl Into<ViewId>,
        index: usize,
        view: T,
        frame: IRect,
    ) -> Result<T::Id, TreeError> {
        self.add_guest(host.into(), view, frame, GuestPlace::Transient(index))
    }

    /// Draws `view` in `host`'s overlay instead of in its own parent, at the same place on screen
    /// but free of the clips in between. It is still laid out, and gets input, where it was.
    /// Returns the ghost, whose removal sends the view back.
    pub fn add_ghost(
        &mut self,
        host: impl Into<ViewId>,
        view: impl Into<ViewId>,
    ) -> Result<ViewId, TreeError> {
        let (host, id) = (host.into(), view.into());
        let below = self.tree.get(id).ok_or(TreeError::Stale(id))?.levels_below;
        let parent = self.tree[id].parent.ok_or(TreeError::Cycle(id))?;
        let hosts = || std::iter::successors(Some(host), |&above| self.tree[above].drawn_by());
        if self.tree.is_within(host, id) || hosts().any(|above| above == id) {
            return Err(TreeError::Cycle(id));
        }
        if hosts().count() + 2 + usize::from(below) > super::MAX_DEPTH {
            return Err(TreeError::TooDeep);
        }
        self.remove_ghost_of(id);
        let ghost = self.add_overlay(host, PlainView, IRect::zero())?.id();
        self.damage_in_parent(id);
        self.tree[ghost].extras_mut().ghost_of = Some(id);
        self.tree[id].extras_mut().ghost = Some(ghost);
        self.inherit_clip(ghost);
        self.mark_stale(parent, Flags::STALE_LIST | Flags::LOST_CHILD);
        self.ghosts.push(ghost);
        self.damage_in_parent(id);
        Ok(ghost)
    }

    /// Keeps each ghost over the parent that it stands in for.
    pub(crate) fn place_ghosts(&mut self) {
        for ghost in self.ghosts.clone() {
            let (Some(id), Some(host)) =
                (self.tree[ghost].extras.ghost_of, self.tree[ghost].parent)
            else {
                continue;
            };
            let Some(parent) = self.tree[id].parent else { continue };
            let Some(into_host) = self.tree.to_window(host).inverse() else { continue };
            let corner = self.tree.to_window(parent).then(&into_host).map_point(Point::zero());
            let Some(corner) = corner.and_then(|corner| corner.round().try_cast::<i64>()) else {
                continue;
            };
            let origin = corner + self.tree[host].scroll().to_i64().to_vector();
            let far = origin + self.tree[parent].size().to_i64();
            let Some((min, max)) = origin.try_cast().zip(far.try_cast()) else { continue };
            let place = (IRect::new(min, max), self.tree[parent].scroll());
            let (shown, now) = (self.tree[parent].is_shown(), &self.tree[ghost].properties);
            if ((now.frame, now.scroll), now.visible) != (place, shown) {
                self.change_properties(ghost, |node| {
                    ((node.frame, node.scroll), node.visible) = (place, shown);
                });
            }
        }
    }

    pub(super) fn remove_ghost_of(&mut self, id: ViewId) {
        if let Some(ghost) = self.tree[id].extras.ghost {
            self.remove_view(ghost);
        }
        // A ghost whose host has left the window gives its view back.
        self.release_ghosted(id);
    }

    fn release_ghosted(&mut self, ghost: ViewId) {
        let Some(id) = self.tree[ghost].extras.ghost_of else { return };
        self.ghosts.retain(|&other| other != ghost);
        self.tree[ghost].extras_mut().ghost_of = None;
        self.tree[id].extras_mut().ghost = None;
        self.mark_stale(ghost, Flags::STALE_LIST | Flags::LOST_CHILD);
        if let Some(parent) = self.tree[id].parent {
            self.mark_stale(parent, Flags::STALE_LIST);
        }
        self.damage_in_parent(id);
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
            self.withdraw_from_input(inside);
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
        self.set_frame(id, frame);
        let size = self.tree[id].size().max(Default::default());
        self.tree[id]
            .cache
            .ask((MeasureSpec::exactly(size.width), MeasureSpec::exactly(size.height)));
        self.mark_stale(host, Flags::STALE_LIST);
        self.link(host, id);
        self.request_layout_in_place(id);
        Ok(typed)
    }
}
