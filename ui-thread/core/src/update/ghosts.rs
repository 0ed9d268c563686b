//! Ghosts: a view is drawn in another container's overlay, where it would have been on screen.
//!
//! While the view's ancestors stand still, the ghost is simply placed over its parent. Once one is
//! animated or transformed, each ancestor that the host does not share gets a *stand-in* inside the
//! ghost: a node with the same geometry and animations, but no clip, alpha or drawing. So the
//! render thread moves the view as it moves them. A host that moves by itself is followed by this
//! thread.
//!
//! The `viewroot` crate's `tests/app/ghosts.rs` checks the pixels.

use std::sync::Arc;

use viewroot_display_list::{Axis, IPoint, IRect, Point, Scrolling, Transform};

use super::{MAX_DEPTH, TreeError};
use crate::{
    passes::animation::moves_pixels,
    protocol::ViewId,
    root::ViewRoot,
    tree::{Flags, Ghost, StandIn},
    view::{IntoView, PlainView},
};

/// The way between a ghost's host and its view's parent.
struct Route {
    /// The nearest view that is, or holds, both.
    shared: ViewId,
    /// From the host up to the child of `shared`.
    host_side: Vec<ViewId>,
    /// From the parent up to the child of `shared`.
    view_side: Vec<ViewId>,
}

impl ViewRoot {
    /// Draws `view` in `host`'s overlay instead of in its own parent, at the same place on screen
    /// but free of the clips in between. It is still laid out, and gets input, where it was.
    /// Returns the ghost, whose removal sends the view back.
    ///
    /// # Errors
    /// If the view has no parent, if the host is inside it by way of other ghosts or not, or if the
    /// tree would be too deep.
    pub fn add_ghost(
        &mut self,
        host: impl Into<ViewId>,
        view: impl Into<ViewId>,
    ) -> Result<ViewId, TreeError> {
        let host = host.into();
        let id = view.into();
        self.tree.get(id).ok_or(TreeError::Stale(id))?;
        let parent = self.tree[id].parent.ok_or(TreeError::Cycle(id))?;
        if self.can_be_drawn_within(host, id) {
            return Err(TreeError::Cycle(id));
        }
        if !self.has_depth_for(host, 1, id) {
            return Err(TreeError::TooDeep);
        }
        self.remove_ghost_of(id);
        let ghost = self.add_overlay(host, PlainView, IRect::zero())?.id();
        self.invalidator().damage_in_parent(id);
        self.ghosts.push(Ghost { id: ghost, view: id, stand_ins: Vec::new() });
        self.draw_in(ghost, id);
        self.invalidator().invalidate_lost_child(parent);
        Ok(ghost)
    }

    /// Keeps each ghost over the parent that it stands for, and each stand-in like its original.
    pub(crate) fn place_ghosts(&mut self) {
        for index in 0..self.ghosts.len() {
            let Some(route) = self.ghosts.get(index).and_then(|ghost| self.route(ghost)) else {
                continue;
            };
            if self.ghosts[index].stand_ins.is_empty() && self.needs_stand_ins(&route) {
                self.add_stand_ins(index, &route);
            }
            let ghost = self.ghosts[index].clone();
            self.place_ghost(&ghost, &route);
            for stand_in in ghost.stand_ins {
                self.copy_geometry(stand_in);
            }
        }
    }

    /// Follows a view that is shown or hidden, or is about to be.
    pub(super) fn damage_ghost_of(&mut self, id: ViewId) {
        if let Some(ghost) = self.tree[id].extras.ghost {
            self.invalidator().damage_in_parent(ghost);
        }
    }

    /// For a view that leaves the window, whether it has a ghost or is one.
    pub(super) fn remove_ghost_of(&mut self, id: ViewId) {
        if let Some(ghost) = self.ghosts.iter().find(|ghost| ghost.view == id) {
            self.remove_view(ghost.id);
        }
        self.release_ghosted(id);
    }

    /// If `id` is a ghost, gives its view back.
    pub(super) fn release_ghosted(&mut self, id: ViewId) {
        let Some(index) = self.ghosts.iter().position(|ghost| ghost.id == id) else { return };
        let Ghost { view, stand_ins, .. } = self.ghosts.remove(index);
        for holder in stand_ins.iter().map(|stand_in| stand_in.id).chain([id]) {
            self.tree[holder].extras_mut().ghost_of = None;
            self.invalidator().invalidate_lost_child(holder);
        }
        self.tree[view].extras_mut().ghost = None;
        if let Some(parent) = self.tree[view].parent {
            self.invalidator().invalidate_children(parent);
        }
        self.invalidator().damage_in_parent(view);
    }

    /// Whether `id` draws `inner`, or would if some ghosts were removed.
    pub(super) fn can_be_drawn_within(&self, inner: ViewId, id: ViewId) -> bool {
        let mut starts = vec![inner];
        let mut next = 0;
        while let Some(&start) = starts.get(next) {
            for above in self.tree.ancestry(start) {
                if above == id {
                    return true;
                }
                let ghost = self.tree[above].extras.ghost;
                if let Some(ghost) = ghost.filter(|ghost| !starts.contains(ghost)) {
                    starts.push(ghost);
                }
            }
            next += 1;
        }
        false
    }

    /// Whether `view` can be drawn inside `host` with so many `levels` between them.
    fn has_depth_for(&self, host: ViewId, levels: usize, view: ViewId) -> bool {
        let above = self.tree.drawing_ancestry(host).count();
        above + levels + 1 + usize::from(self.tree[view].levels_below) <= MAX_DEPTH
    }

    /// Makes a ghost or a stand-in the one that draws `view`.
    fn draw_in(&mut self, holder: ViewId, view: ViewId) {
        self.tree[holder].extras_mut().ghost_of = Some(view);
        self.tree[view].extras_mut().ghost = Some(holder);
        self.inherit_clip(holder);
    }

    /// `None` until both ends are in the window. After that it cannot change, since a view that
    /// leaves its parent ends every ghost whose route it is on.
    fn route(&self, ghost: &Ghost) -> Option<Route> {
        let host = self.tree[ghost.id].parent.filter(|&host| self.tree[host].is_attached())?;
        let parent = self.tree[ghost.view].parent?;
        let mut host_side: Vec<_> = self.tree.ancestry(host).collect();
        let mut view_side: Vec<_> = self.tree.ancestry(parent).collect();
        let mut shared = None;
        while !host_side.is_empty() && host_side.last() == view_side.last() {
            shared = host_side.pop();
            view_side.pop();
        }
        Some(Route { shared: shared?, host_side, view_side })
    }

    fn needs_stand_ins(&self, route: &Route) -> bool {
        let is_transformed = |&id: &ViewId| !self.tree[id].properties.transform.only_translates();
        let is_animated =
            |&id: &ViewId| self.animations.of(id).any(|animation| moves_pixels(&animation));
        route.view_side.iter().chain(&route.host_side).any(is_transformed)
            || route.view_side.iter().any(is_animated)
    }

    fn add_stand_ins(&mut self, index: usize, route: &Route) {
        let Ghost { id: ghost, view, .. } = self.ghosts[index];
        if route.view_side.is_empty() || !self.has_depth_for(ghost, route.view_side.len(), view) {
            return;
        }
        self.invalidator().damage_in_parent(ghost);
        self.invalidator().invalidate_lost_child(ghost);
        let mut outer = ghost;
        for &original in route.view_side.iter().rev() {
            let id = PlainView.into_view(self).id();
            self.tree[id].flags.insert(Flags::STALE_ANIMATIONS);
            self.draw_in(id, view);
            self.add_bare_overlay(outer, id);
            self.ghosts[index].stand_ins.push(StandIn { id, original });
            outer = id;
        }
    }

    /// The ghost's frame lies over the view's parent. Its scroll offset lines its content up with
    /// that of the parent, or of the shared ancestor if stand-ins lead on from there.
    fn place_ghost(&mut self, ghost: &Ghost, route: &Route) -> Option<()> {
        let host = self.tree[ghost.id].parent?;
        let parent = self.tree[ghost.view].parent?;
        let into_host = self.transform_through(&route.host_side).inverse()?;
        let in_host = |to_shared: Transform| {
            let corner = to_shared.then(&into_host).map_point(Point::zero())?;
            let corner = corner.round().try_cast::<i32>()?.to_i64();
            Some(corner + self.tree[host].scroll().to_i64().to_vector())
        };
        let near = in_host(self.transform_through(&route.view_side))?;
        let far = near + self.tree[parent].size().to_i64();
        let frame = IRect::new(near.try_cast()?, far.try_cast()?);
        let scroll: IPoint = if ghost.stand_ins.is_empty() {
            self.tree[parent].scroll()
        } else {
            let from_shared = near - in_host(Transform::default())?;
            (self.tree[route.shared].scroll().to_i64() + from_shared).try_cast()?
        };

        let visible = self.tree[parent].is_shown();
        let old = &self.tree[ghost.id].properties;
        if old.frame != frame || old.scroll != scroll || old.visible != visible {
            self.invalidator().change_properties(ghost.id, |properties| {
                properties.frame = frame;
                properties.scroll = scroll;
                properties.visible = visible;
            });
        }
        Some(())
    }

    /// From the first view's coordinates to those of the last one's parent.
    fn transform_through(&self, views: &[ViewId]) -> Transform {
        let mut transform = Transform::default();
        for &id in views {
            transform = transform.then(&self.tree.to_parent(id));
        }
        transform
    }

    fn copy_geometry(&mut self, StandIn { id, original }: StandIn) {
        if self.tree[original].has(Flags::STALE_ANIMATIONS) {
            self.invalidator().mark_stale(id, Flags::STALE_ANIMATIONS | Flags::STALE_PROPERTIES);
        }
        let model = &self.tree[original].properties;
        let mut copy = self.tree[id].properties.clone();
        copy.frame = model.frame;
        copy.scroll = model.scroll;
        copy.transform = model.transform;
        copy.scrolling = model.scrolling.as_deref().map(limits_only).map(Arc::new);
        if copy != self.tree[id].properties {
            self.invalidator().change_properties(id, |properties| *properties = copy);
        }
    }
}

/// What stops a scroll, without what is drawn of one.
fn limits_only(scrolling: &Scrolling) -> Scrolling {
    let mut bare = Scrolling::default();
    for axis in [Axis::Horizontal, Axis::Vertical] {
        bare.axis_mut(axis).limits = scrolling.axis(axis).limits;
        bare.axis_mut(axis).recorded = scrolling.axis(axis).recorded;
    }
    bare
}
