//! What a container must know before it takes a drag from its descendants.

use viewroot_core::{MotionEvent, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_display_list::{Axis, Point};
use viewroot_style::Dimension;

/// Slower than this in a second, a pointer that lifts was standing still.
const MIN_FLING: Dimension = Dimension::Dp(50.0);

/// The travel that the slop takes up, if a gesture has become a drag along `axis`.
pub(super) fn slop_of_drag(view: &ViewState, event: &MotionEvent, axis: Axis) -> Option<f32> {
    let along = axis.pick(event.travel.x, event.travel.y);
    let across = axis.pick(event.travel.y, event.travel.x);
    let slop = view.touch_slop();
    (along.abs() > slop.max(across.abs())).then(|| slop.copysign(along))
}

/// How fast a pointer that lifts is going along `axis`: zero if it is slow, or mostly goes across.
pub(super) fn release_velocity(view: &ViewState, event: &MotionEvent, axis: Axis) -> f32 {
    let along = axis.pick(event.velocity.x, event.velocity.y);
    let across = axis.pick(event.velocity.y, event.velocity.x);
    let least = view.context().px_exact(MIN_FLING).max(across.abs());
    if along.abs() > least { along } else { 0.0 }
}

/// The descendants of a container that lie under a point of it, innermost first.
pub(super) fn path_at(cx: &mut UpdateCx, container: ViewId, point: Point) -> Vec<ViewId> {
    let ui = &*cx.ui();
    let in_window = ui.transform_to_window(container).map_point(point);
    let topmost = in_window.and_then(|point| ui.view_at(point));
    topmost.map(|topmost| path_up_to(ui, topmost, container)).unwrap_or_default()
}

/// A view and its ancestors below `container`. Empty if it is not inside that.
pub(super) fn path_up_to(ui: &ViewRoot, view: ViewId, container: ViewId) -> Vec<ViewId> {
    let mut path = Vec::new();
    let mut next = Some(view);
    while let Some(id) = next {
        if id == container {
            return path;
        }
        path.push(id);
        next = ui.view(id).and_then(ViewState::parent);
    }
    Vec::new()
}

/// Whether any of some views has more content than fits along `axis`.
pub(super) fn any_scrolls(ui: &ViewRoot, views: &[ViewId], axis: Axis) -> bool {
    let mut states = views.iter().filter_map(|&id| ui.view(id));
    states.any(|view| view.is_enabled() && (view.can_scroll(axis, -1) || view.can_scroll(axis, 1)))
}
