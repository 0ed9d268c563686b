//! A node, with what the render thread has worked out about it.
//!
//! Three spaces matter. *Local* coordinates are the node's own, unscrolled. Its *content* is local
//! plus its scroll offset, and is where its children's frames are. All bounds are whole pixels, so
//! they stay exact at the far end of a very long list.

use viewroot_display_list::{DisplayList, IRect, NodeId, RenderNode, RenderProperties, round_out};

use super::{child_index::ChildIndex, geometry::NodeGeometry};
use crate::rects::{RectExt, UNBOUNDED};

#[derive(Default)]
pub(crate) struct Node {
    pub(crate) state: RenderNode,
    /// The node whose list names this one.
    pub(crate) parent: Option<NodeId>,
    /// Where in the parent's index it is.
    pub(crate) slot: u32,
    /// Where in this frame's edits it is, if the edit there has its id.
    pub(super) edit: u32,
    /// Holds every pixel that the subtree draws, after its clips and without its own shadow. Local.
    pub(crate) ink: IRect,
    /// Pixels that the subtree is known to draw opaquely, before its own alpha. Local.
    pub(crate) opaque: IRect,
    /// `None` for a node with no children.
    pub(crate) indexes: Option<Box<ChildIndexes>>,
}

/// Where a node's children are.
#[derive(Default)]
pub(crate) struct ChildIndexes {
    pub(crate) children: ChildIndex,
    pub(crate) overlay: ChildIndex,
}

impl Node {
    #[inline]
    pub(crate) fn properties(&self) -> &RenderProperties {
        &self.state.properties
    }

    #[inline]
    pub(crate) fn list(&self) -> Option<&DisplayList> {
        self.state.display_list.as_deref()
    }

    /// The clip on the children, in local coordinates.
    #[inline]
    pub(crate) fn children_clip(&self) -> IRect {
        self.list().and_then(|list| list.children().clip).unwrap_or(UNBOUNDED)
    }

    /// Whether its list names any overlay nodes.
    #[inline]
    pub(crate) fn has_overlay_nodes(&self) -> bool {
        self.indexes.as_ref().is_some_and(|indexes| !indexes.overlay.leaves().is_empty())
    }

    /// Holds the node and its shadow, in its parent's content.
    pub(crate) fn bounds_in_parent(&self) -> IRect {
        let properties = self.properties();
        if !properties.shows() {
            return IRect::zero();
        }
        let shadow = properties.shadow().map_or(IRect::zero(), |shadow| round_out(shadow.bounds()));
        properties.map_to_parent(self.ink.union(&shadow))
    }

    /// Pixels of its parent's content that the node hides.
    #[inline]
    pub(crate) fn opaque_in_parent(&self) -> IRect {
        let properties = self.properties();
        let is_solid = !self.opaque.is_empty() && properties.visible && properties.alpha >= 1.0;
        if is_solid && let Some(origin) = properties.integer_origin() {
            return self.opaque.moved(origin);
        }
        IRect::zero()
    }
}
