//! Finds the backgrounds that are drawn on an ancestor.
//!
//! Any view between the two can move such a background, so it is not tracked change by change.
//! While one has anything to draw, each frame dirties where it was and where it is.

use viewroot_display_list::{Recorder, Rect, Section, Transform};

use super::DirectState;
use crate::{passes::draw::ViewPainter, protocol::ViewId, view::ViewTree};

pub(super) struct Projection {
    pub(super) view: ViewId,
    pub(super) receiver: ViewId,
    /// From the view's coordinates to the receiver's.
    pub(super) transform: Transform,
    /// What it inks there.
    pub(super) area: Rect,
}

impl DirectState {
    /// Dirties each projected background where it was and where it is.
    pub(crate) fn update_projections(&mut self, painter: &ViewPainter) {
        let tree = painter.tree;
        let old = std::mem::take(&mut self.projections);
        let new: Vec<_> =
            self.projectors.iter().filter_map(|&id| Projection::find(painter, id)).collect();
        for projection in old.iter().chain(&new) {
            self.damage_area(tree, projection.receiver, projection.area.inflate(1.0, 1.0));
        }
        // A background that begins or ceases to be projected leaves or returns to its own view.
        for (these, others) in [(&old, &new), (&new, &old)] {
            for projection in these {
                if others.iter().all(|other| other.view != projection.view) {
                    self.damage_contents(tree, projection.view);
                }
            }
        }
        self.projections = new;
    }
}

impl Projection {
    /// `None` if the view's background is not projected, is hidden, or draws nothing now.
    fn find(painter: &ViewPainter, view: ViewId) -> Option<Self> {
        let tree = painter.tree;
        if !tree[view].is_shown() {
            return None;
        }
        let receiver = receiver_of(tree, view)?;
        let mut transform = Transform::default();
        let mut id = view;
        while id != receiver {
            let parent = tree[id].drawn_by()?;
            let properties = &tree[id].properties;
            if !properties.shows() {
                return None;
            }
            transform = transform.then(&properties.to_parent(tree[parent].scroll()));
            id = parent;
        }

        // Recorded only to learn its bounds.
        let mut recorder = Recorder::new();
        painter.draw(&tree[view], Section::Background, &mut recorder);
        let ink = recorder.finish().bounds(Section::Content);
        if ink.is_empty() {
            return None;
        }
        Some(Self { view, receiver, transform, area: transform.map_rect(ink) })
    }
}

/// The ancestor that draws a view's background for it, if one does.
pub(super) fn receiver_of(tree: &ViewTree, id: ViewId) -> Option<ViewId> {
    if !tree[id].properties.project_background {
        return None;
    }
    let mut ancestors = tree.drawing_ancestry(id).skip(1);
    ancestors.find(|&ancestor| tree[ancestor].properties.projection_receiver)
}
