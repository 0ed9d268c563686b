//! Which views are under a point, through transforms and scroll offsets.

use viewroot_display_list::Point;

use crate::{
    protocol::{ViewId, Visibility},
    tree::Popup,
    view::ViewTree,
};

/// A view, and a point on it in its own coordinates.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub(super) view: ViewId,
    point: Point,
}

impl Hit {
    /// A point of the window, whether or not it is on the view.
    pub(super) fn at(tree: &ViewTree, view: ViewId, position: Point) -> Self {
        Self { view, point: to_local(tree, view, position) }
    }
}

/// The topmost view under a point of the window, its parent, and so on to the top.
pub(super) fn path_at(tree: &ViewTree, position: Point) -> Vec<ViewId> {
    match views_at(tree, position).first() {
        Some(&topmost) => tree.ancestry(topmost).collect(),
        None => Vec::new(),
    }
}

/// Every view under a point of the window, front to back: children before their parents.
pub(crate) fn views_at(tree: &ViewTree, position: Point) -> Vec<ViewId> {
    let mut found = Vec::new();
    if let Some(top) = hit_top(tree, position) {
        collect_views(tree, top, &mut found);
    }
    found
}

/// The frontmost popup under a point of the window, or else the top view, unless a popup keeps
/// pointers from it.
pub(super) fn hit_top(tree: &ViewTree, position: Point) -> Option<Hit> {
    for popup in tree.popups.iter().rev() {
        let hit = hit_popup(tree, popup, position);
        if hit.is_some() || popup.params.touch_modal {
            return hit;
        }
    }
    hit_test(tree, tree.top?, position)
}

/// A popup's view, if it takes a pointer at a point of the window.
pub(super) fn hit_popup(tree: &ViewTree, popup: &Popup, position: Point) -> Option<Hit> {
    hit_test(tree, popup.view, position).filter(|_| popup.params.touchable)
}

/// The children under a point of their parent, front to back.
pub(super) fn hit_children(tree: &ViewTree, parent: Hit) -> Vec<Hit> {
    let mut children = tree.children_in_drawing_order(parent.view);
    children.retain(|&child| hit_test(tree, child, parent.point).is_some());
    tree.sort_by_z(&mut children);
    let front_to_back = children.into_iter().rev();
    front_to_back.filter_map(|child| hit_test(tree, child, parent.point)).collect()
}

/// A point of the window in a view's coordinates: its origin, if the view is edge on.
pub(super) fn to_local(tree: &ViewTree, id: ViewId, position: Point) -> Point {
    let inverse = tree.to_window(id).inverse();
    inverse.and_then(|inverse| inverse.map_point(position)).unwrap_or_default()
}

fn collect_views(tree: &ViewTree, hit: Hit, found: &mut Vec<ViewId>) {
    for child in hit_children(tree, hit) {
        collect_views(tree, child, found);
    }
    found.push(hit.view);
}

fn hit_test(tree: &ViewTree, id: ViewId, in_parent: Point) -> Option<Hit> {
    let view = &tree[id];
    let point = tree.to_parent(id).inverse()?.map_point(in_parent)?;
    let takes_input = view.is_shown() && view.visibility == Visibility::Visible;
    (takes_input && view.bounds().contains(point)).then_some(Hit { view: id, point })
}
