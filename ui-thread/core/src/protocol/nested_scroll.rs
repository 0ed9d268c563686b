//! What a view hears of a scroll that the user makes in one of its descendants.

use viewroot_display_list::Axis;

use super::ViewId;

/// What makes a view scroll.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScrollSource {
    /// A finger or the mouse is dragging the content.
    Drag,
    /// The content is coasting after a drag.
    Fling,
    /// A wheel or a touchpad.
    Wheel,
    /// A key, a scrollbar or a screen reader.
    Command,
}

/// A scroll of a descendant, as one of its ancestors sees it: see
/// [`View::on_start_nested_scroll`](crate::View::on_start_nested_scroll).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NestedScroll {
    /// The view that the user is scrolling.
    pub target: ViewId,
    /// The ancestor's child that holds the target, or is it.
    pub child: ViewId,
    /// The axis of the scroll.
    pub axis: Axis,
    /// What makes the scroll. That of a drag becomes `Fling` if the drag ends in one.
    pub source: ScrollSource,
}
