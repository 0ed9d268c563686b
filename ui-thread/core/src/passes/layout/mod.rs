//! Gives each view its frame.
//!
//! # Invariant
//! A view that has not moved and has not been measured again is not visited, nor is anything in it.
//! `tests/ui/layout.rs` counts the visits.

mod request;

use viewroot_display_list::{IRect, Size, irect};

pub(crate) use request::{Editor, LayoutRequester, LayoutState};

use super::{
    invalidate::Invalidator,
    measure::{MeasureHost, measure_before_layout},
};
use crate::{
    protocol::{LayoutChange, ViewId},
    tree::Flags,
    view::ViewTree,
};

/// What the layout pass may ask of its window.
pub(crate) trait LayoutHost: MeasureHost {
    fn tree_mut(&mut self) -> &mut ViewTree;

    /// Gives a view a frame that differs from its last, and has the change drawn.
    fn move_to_frame(&mut self, id: ViewId, frame: IRect, is_first_frame: bool);

    /// Calls a view's `on_layout`, which lays out its children in turn. If the view has been
    /// resized, `on_size_changed` comes first.
    fn call_on_layout(&mut self, id: ViewId, resized_from: Option<Size>);

    /// Lets a view's transition and listeners know that it has been laid out.
    fn dispatch_layout_change(&mut self, change: LayoutChange);

    fn layout_invalidator(&mut self) -> Invalidator<'_>;
}

/// Lays a view out in the frame that its parent chose.
#[inline(always)]
pub(crate) fn layout(host: &mut impl LayoutHost, id: ViewId, mut frame: IRect) {
    host.tree_mut().prefetch_after(id);
    measure_before_layout(host, id);

    let tree = host.tree_mut();
    if tree.uses_optical_bounds {
        frame = optical_frame(tree, id, frame);
    }
    let view = &tree[id];
    if view.frame() != frame || view.has(Flags::LAYOUT_REQUIRED) || !view.is_laid_out() {
        layout_afresh(host, id, frame);
    }
}

/// Lays a view out again where it is, if it still needs that.
pub(crate) fn layout_in_place(host: &mut impl LayoutHost, id: ViewId) {
    measure_before_layout(host, id);

    let view = &host.tree_mut()[id];
    let frame = view.frame();
    if view.is_attached() && view.is_laid_out() && view.has(Flags::LAYOUT_REQUIRED) {
        layout_afresh(host, id, frame);
    }
}

#[inline(never)]
fn layout_afresh(host: &mut impl LayoutHost, id: ViewId, frame: IRect) {
    let view = &mut host.tree_mut()[id];
    if view.has(Flags::LAYOUT_HELD) {
        view.flags.insert(Flags::LAYOUT_DEFERRED);
        invalidate_deferred(&mut host.layout_invalidator(), id);
        return;
    }
    let old_frame = view.frame();
    let old_size = view.size();
    let is_first_frame = !view.is_laid_out();
    view.flags.remove(Flags::LAYOUT_REQUIRED | Flags::MEASURE_REQUESTED);
    view.flags.insert(Flags::LAID_OUT);

    let mut resized_from = None;
    if frame != old_frame {
        host.move_to_frame(id, frame, is_first_frame);
        if host.tree_mut()[id].size() != old_size {
            resized_from = Some(old_size);
        }
    }
    host.call_on_layout(id, resized_from);
    if host.tree_mut()[id].has(Flags::TRANSITION_ARMED | Flags::HAS_LAYOUT_LISTENERS) {
        host.dispatch_layout_change(LayoutChange { view: id, old: old_frame, new: frame });
    }
}

/// Has the views that wait for a held layout drawn again. What they draw, such as lines of text or
/// dividers, may have changed already, and they would say so only from `on_layout`.
#[cold]
fn invalidate_deferred(invalidator: &mut Invalidator, id: ViewId) {
    invalidator.invalidate_children(id);
    for child in invalidator.tree[id].children() {
        if invalidator.tree[child].is_layout_requested() {
            invalidate_deferred(invalidator, child);
        }
    }
}

/// A parent that goes by optical bounds places the visible edges of its children, relative to its
/// own visible edges.
#[cold]
fn optical_frame(tree: &ViewTree, id: ViewId, frame: IRect) -> IRect {
    let Some(parent) = tree[id].parent else { return frame };
    if !tree[parent].has(Flags::OPTICAL_BOUNDS) {
        return frame;
    }
    let outer = tree[parent].optical_insets();
    let own = tree[id].optical_insets();
    irect(
        frame.min.x.saturating_add(outer.left - own.left),
        frame.min.y.saturating_add(outer.top - own.top),
        frame.max.x.saturating_add(outer.left + own.right),
        frame.max.y.saturating_add(outer.top + own.bottom),
    )
}
