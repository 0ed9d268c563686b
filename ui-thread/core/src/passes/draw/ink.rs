//! Finds, for the direct path, what a view covers when no clip says so.
//!
//! Most views are clipped to their bounds, and cost nothing here. Each of the others is recorded
//! once more whenever it changes, only to learn how far its drawing goes.

use viewroot_display_list::{IRect, Recorder, Rect, RenderProperties, Section, Timestamp};

use super::{DrawCx, invalidate::in_parent};
use crate::{
    root::ViewRoot,
    tree::{ViewId, ViewState},
};

/// The bounds of what a view draws itself, without its children.
#[derive(Clone, Copy, Default)]
pub(super) struct OwnInk {
    /// In its own coordinates.
    fixed: Rect,
    /// In its scrolled content.
    scrolling: Rect,
}

impl OwnInk {
    /// The part that moves with the view's scroll offset, in the view's own coordinates.
    pub(super) fn scrolling_part(&self, view: &ViewState) -> Rect {
        self.scrolling.translate(-view.scroll().to_f32().to_vector())
    }
}

/// A rectangle that holds a view and its descendants whatever they draw, if its clip or its effect
/// gives one.
#[inline]
pub(super) fn extent(properties: &RenderProperties) -> Option<Rect> {
    let clip = properties.clip();
    let Some(effect) = &properties.effect else { return clip };
    let output = effect.output_bounds(IRect::from_size(properties.size())).to_f32();
    Some(clip.map_or(output, |clip| clip.intersection(&output).unwrap_or_default()))
}

impl ViewRoot {
    /// A rectangle, in a view's coordinates, that holds it and its descendants as they were last
    /// drawn. Its own shadow is left out.
    pub(super) fn ink(&self, id: ViewId) -> Rect {
        let view = &self.tree[id];
        if let Some(extent) = extent(&view.properties) {
            return extent;
        }
        let own = self.drawing.inks.get(&id).copied().unwrap_or_default();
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
        for projection in self.drawing.projections.iter().filter(|it| it.receiver == id) {
            ink = ink.union(&projection.area);
        }
        for child in view.dependents().chain(view.extras.ghost_of) {
            let properties = &self.tree[child].properties;
            if self.tree[child].drawn_by() == Some(id) && properties.shows() {
                let area = self.ink_with_shadow(child);
                ink = ink.union(&in_parent(properties, area, view.scroll()));
            }
        }
        ink
    }

    /// The same, with its shadow.
    pub(super) fn ink_with_shadow(&self, id: ViewId) -> Rect {
        match self.tree[id].properties.shadow() {
            Some(shadow) => self.ink(id).union(&shadow.bounds()),
            None => self.ink(id),
        }
    }

    /// Records `sections` of a view as they would be drawn at `time`, and keeps only their bounds.
    pub(super) fn measure_ink(&self, id: ViewId, sections: &[Section], time: Timestamp) -> OwnInk {
        let cx = DrawCx::new(self.scene(time), id);
        let mut recorder = Recorder::new();
        for &section in sections {
            recorder.begin(section);
            cx.draw(section, &mut recorder);
        }
        let list = recorder.finish();

        let mut ink = OwnInk::default();
        for &section in sections {
            let mut bounds = list.bounds(section);
            let may_transform = list.ops(section).iter().any(|it| it.op.changes_state());
            if may_transform && !bounds.is_empty() {
                // Smoothing spreads a turned edge.
                bounds = bounds.inflate(1.0, 1.0);
            }
            let part = if section.scrolls() { &mut ink.scrolling } else { &mut ink.fixed };
            *part = part.union(&bounds);
        }
        ink
    }
}
