//! Which views are under a point, through transforms and scroll offsets.

use viewroot_display_list::Point;

use crate::{
    root::ViewRoot,
    tree::{ViewId, Visibility},
};

impl ViewRoot {
    /// The topmost view under a point of the window.
    pub fn view_at(&self, position: Point) -> Option<ViewId> {
        self.views_at(position).first().copied()
    }

    /// Every view under a point of the window, front to back: children before their parents.
    pub(super) fn views_at(&self, position: Point) -> Vec<ViewId> {
        let mut found = Vec::new();
        if let Some((top, local)) = self.top.and_then(|top| self.hit(top, position)) {
            self.gather(top, local, &mut found);
        }
        found
    }

    fn gather(&self, id: ViewId, local: Point, found: &mut Vec<ViewId>) {
        for (child, local) in self.children_at(id, local) {
            self.gather(child, local, found);
        }
        found.push(id);
    }

    /// The children under a point of a view, front to back, each with the point in its own terms.
    pub(super) fn children_at(&self, id: ViewId, local: Point) -> Vec<(ViewId, Point)> {
        let mut children = self.tree.children_in_drawing_order(id);
        self.tree.sort_by_z(&mut children);
        children.into_iter().rev().filter_map(|child| self.hit(child, local)).collect()
    }

    /// The point in a view's own coordinates, if it is on the view.
    pub(super) fn hit(&self, id: ViewId, in_parent: Point) -> Option<(ViewId, Point)> {
        let view = &self.tree[id];
        let local = self.tree.to_parent(id).inverse()?.map_point(in_parent)?;
        let takes_input = view.is_shown() && view.visibility == Visibility::Visible;
        (takes_input && view.bounds().contains(local)).then_some((id, local))
    }

    /// A point of the window in a view's coordinates: its origin, if the view is edge on.
    pub(super) fn point_in(&self, id: ViewId, position: Point) -> Point {
        let inverse = self.tree.to_window(id).inverse();
        inverse.and_then(|inverse| inverse.map_point(position)).unwrap_or_default()
    }
}
