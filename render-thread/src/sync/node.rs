//! A node, with what the render thread has worked out about it.
//!
//! Three spaces matter. *Local* coordinates are the node's own, unscrolled. Its *content* is local
//! plus its scroll offset, and is where its children's frames are. All bounds are whole pixels, so
//! they stay exact at the far end of a very long list.

use viewroot_display_list::{
    DisplayList, Fade, IPoint, IRect, LayerType, NodeId, RenderNode, RenderProperties, round_out,
};

use super::child_index::ChildIndex;
use crate::rects::{ALL, Offset, RectExt};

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
    pub(crate) family: Option<Box<Family>>,
}

/// Where a node's children are.
#[derive(Default)]
pub(crate) struct Family {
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
        self.list().and_then(|list| list.children().clip).unwrap_or(ALL)
    }

    /// Holds the node and its shadow, in its parent's content.
    pub(crate) fn footprint(&self) -> IRect {
        let properties = self.properties();
        if !properties.shows() {
            return IRect::zero();
        }
        let shadow = properties.shadow().map_or(IRect::zero(), |shadow| round_out(shadow.bounds()));
        properties.in_parent(self.ink.union(&shadow))
    }

    /// Pixels of its parent's content that the node hides.
    #[inline]
    pub(crate) fn cover(&self) -> IRect {
        let properties = self.properties();
        let is_solid = !self.opaque.is_empty() && properties.visible && properties.alpha >= 1.0;
        let origin = is_solid.then(|| properties.whole_origin()).flatten();
        origin.map_or(IRect::zero(), |origin| self.opaque.moved(origin))
    }
}

/// A node's geometry in whole pixels.
pub(crate) trait Placement {
    /// Its origin in its parent's content, if it is only moved.
    fn whole_origin(&self) -> Option<Offset>;
    /// Holds what a local rectangle can touch in its parent's content.
    fn in_parent(&self, rect: IRect) -> IRect;
    /// The bounds of all its own clips.
    fn clip_box(&self) -> IRect;
    /// Whether it has a layer whatever its alpha, through its layer type or its effect.
    fn asks_for_layer(&self) -> bool;
    /// What its effect, if it has one, makes of the pixels `input`.
    fn effect_bounds(&self, input: IRect) -> IRect;
    /// Whether its alpha needs a layer that it has not asked for.
    fn is_group(&self) -> bool;
    /// What orders it among its siblings. Never NaN, nor minus zero.
    fn height(&self) -> f32;
    /// Its fading edges now.
    fn fades(&self) -> Vec<Fade>;
}

impl Placement for RenderProperties {
    #[inline]
    fn whole_origin(&self) -> Option<Offset> {
        let moved = self.offset(self.frame.min).filter(|moved| moved.is_finite())?;
        let IPoint { x, y, .. } = self.frame.min;
        Some(Offset::new(x.saturating_add(moved.x as i32), y.saturating_add(moved.y as i32)))
    }

    #[inline]
    fn in_parent(&self, rect: IRect) -> IRect {
        if rect.is_empty() {
            return IRect::zero();
        }
        if let Some(origin) = self.whole_origin() {
            return rect.moved(origin);
        }
        let transform = self.to_parent(self.frame.min);
        if !transform.is_finite() {
            return IRect::zero();
        }
        // The spare pixel is for smoothed edges and rounded glyph positions.
        round_out(transform.map_rect(rect.to_f32())).grown(1).moved(self.frame.min.to_vector())
    }

    #[inline]
    fn clip_box(&self) -> IRect {
        let clip = self.clip().map_or(ALL, round_out);
        match self.outline.as_ref().filter(|_| self.clip_to_outline) {
            Some(outline) => clip.intersect(round_out(outline.shape.rect)),
            None => clip,
        }
    }

    #[inline]
    fn asks_for_layer(&self) -> bool {
        self.layer != LayerType::None || self.effect.is_some()
    }

    #[inline]
    fn effect_bounds(&self, input: IRect) -> IRect {
        self.effect.as_ref().map_or(input, |effect| effect.output_bounds(input))
    }

    #[inline]
    fn is_group(&self) -> bool {
        self.alpha < 1.0 && self.overlapping && !self.asks_for_layer()
    }

    #[inline]
    fn height(&self) -> f32 {
        if self.z().is_nan() { 0.0 } else { self.z() + 0.0 }
    }

    #[inline]
    fn fades(&self) -> Vec<Fade> {
        self.scrolling.as_ref().map(|scrolling| scrolling.fades(self)).unwrap_or_default()
    }
}

/// Whether `fades` erase the content, which must then be drawn in a layer of the node's bounds.
#[inline]
pub(crate) fn layered_fades(properties: &RenderProperties, fades: &[Fade]) -> bool {
    !fades.is_empty()
        && properties.scrolling.as_ref().is_some_and(|scrolling| scrolling.solid_color.is_none())
}
