//! Finds a view's *ink*, the bounds of what it draws, when no clip gives them.
//!
//! Most views are clipped to their bounds, and cost nothing here. Each of the others is recorded
//! once more whenever it changes, only to learn how far its drawing goes.

use viewroot_display_list::{EVERYWHERE, IPoint, IRect, Recorder, Rect, RenderProperties, Section};

use super::DirectState;
use crate::{passes::draw::ViewPainter, protocol::ViewId, tree::ViewState, view::ViewTree};

/// The bounds of what a view draws itself, without its children.
#[derive(Clone, Copy, Default)]
pub(super) struct OwnInk {
    /// In its own coordinates.
    fixed: Rect,
    /// In its scrolled content.
    scrolling: Rect,
}

impl OwnInk {
    /// Records `sections` of a view, and keeps only their bounds.
    pub(super) fn find(painter: &ViewPainter, view: &ViewState, sections: &[Section]) -> Self {
        let mut recorder = Recorder::new();
        for &section in sections {
            recorder.begin(section);
            painter.draw(view, section, &mut recorder);
        }
        let list = recorder.finish();

        let mut ink = Self::default();
        for &section in sections {
            let mut bounds = list.bounds(section);
            let may_transform = list.ops(section).iter().any(|item| item.op.changes_state());
            if may_transform && !bounds.is_empty() {
                // Smoothing spreads a turned edge.
                bounds = bounds.inflate(1.0, 1.0);
            }
            let part = if section.scrolls() { &mut ink.scrolling } else { &mut ink.fixed };
            *part = part.union(&bounds);
        }
        ink
    }

    /// The part that moves with the view's scroll offset, in the view's own coordinates.
    pub(super) fn scrolling_part(&self, view: &ViewState) -> Rect {
        self.scrolling.translate(-view.scroll().to_f32().to_vector())
    }
}

/// A rectangle that holds a view and its descendants whatever they draw, if its clip or its effect
/// gives one.
#[inline]
pub(super) fn bounds_by_clip(properties: &RenderProperties) -> Option<Rect> {
    let clip = properties.clip();
    let Some(effect) = &properties.effect else { return clip };
    let output = effect.output_bounds(IRect::from_size(properties.size())).to_f32();
    Some(clip.map_or(output, |clip| clip.intersection(&output).unwrap_or_default()))
}

impl DirectState {
    /// A rectangle, in a view's coordinates, that holds it and its descendants as they were last
    /// drawn. Its own shadow is left out.
    fn ink(&self, tree: &ViewTree, id: ViewId) -> Rect {
        let view = &tree[id];
        if let Some(bounds) = bounds_by_clip(&view.properties) {
            return bounds;
        }
        let own = self.inks.get(&id).copied().unwrap_or_default();
        let mut ink = own.fixed.union(&own.scrolling_part(view));
        if let Some(scrolling) = &view.properties.scrolling {
            for fade in scrolling.fades(&view.properties) {
                ink = ink.union(&fade.rect);
            }
            // A bar can be thicker than its view.
            for bar in scrolling.bar_bounds(&view.properties) {
                ink = ink.union(&bar);
            }
        }
        for projection in self.projections.iter().filter(|projection| projection.receiver == id) {
            ink = ink.union(&projection.area);
        }
        for child in view.children_and_guests().chain(view.extras.ghost_of) {
            let properties = &tree[child].properties;
            if tree[child].drawn_by() == Some(id) && properties.shows() {
                let area = self.ink_with_shadow(tree, child);
                ink = ink.union(&area_in_parent(properties, area, view.scroll()));
            }
        }
        ink
    }

    /// A view's [ink](Self::ink), and its shadow.
    pub(super) fn ink_with_shadow(&self, tree: &ViewTree, id: ViewId) -> Rect {
        match tree[id].properties.shadow() {
            Some(shadow) => self.ink(tree, id).union(&shadow.bounds()),
            None => self.ink(tree, id),
        }
    }
}

/// The part of its parent, in unscrolled coordinates, that `area` of a view can touch.
pub(super) fn area_in_parent(
    properties: &RenderProperties,
    area: Rect,
    parent_scroll: IPoint,
) -> Rect {
    if area.is_empty() {
        return Rect::zero();
    }
    if let Some(offset) = properties.offset(parent_scroll) {
        return area.translate(offset);
    }
    let is_unbounded = area.contains_box(&EVERYWHERE.scale(0.5, 0.5));
    if is_unbounded {
        return EVERYWHERE;
    }
    // Filtering spreads an edge by a pixel on either side of the transform.
    let mapped = properties.to_parent(parent_scroll).map_rect(area.inflate(1.0, 1.0));
    mapped.inflate(1.0, 1.0)
}
