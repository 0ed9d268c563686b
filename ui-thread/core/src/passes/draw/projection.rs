//! Finds, for the direct path, the backgrounds that are drawn on an ancestor.
//!
//! Any view between the two can move such a background, so it is not tracked change by change.
//! While one has anything to draw, each frame dirties where it was and where it is.

use viewroot_display_list::{Recorder, Rect, Section, Transform};

use super::DrawCx;
use crate::{
    root::ViewRoot,
    tree::{Tree, ViewId},
};

pub(super) struct Projection {
    pub(super) view: ViewId,
    pub(super) receiver: ViewId,
    /// From the view's coordinates to the receiver's.
    pub(super) transform: Transform,
    /// What it inks there.
    pub(super) area: Rect,
}

impl Tree {
    /// The ancestor that draws a view's background for it, if one does.
    pub(super) fn receiver_of(&self, id: ViewId) -> Option<ViewId> {
        let first = self[id].drawn_by().filter(|_| self[id].properties.project_background);
        std::iter::successors(first, |&above| self[above].drawn_by())
            .find(|&above| self[above].properties.projection_receiver)
    }
}

impl ViewRoot {
    pub(super) fn find_projections(&mut self) {
        let found = self.drawing.projectors.iter().filter_map(|&id| self.projection_of(id));
        let found: Vec<_> = found.collect();
        let old = std::mem::take(&mut self.drawing.projections);
        for projection in old.iter().chain(&found) {
            self.damage_inside(projection.receiver, projection.area.inflate(1.0, 1.0));
        }
        // A background that begins or ceases to be projected leaves or returns to its own view.
        for (these, others) in [(&old, &found), (&found, &old)] {
            for projection in these {
                if others.iter().all(|other| other.view != projection.view) {
                    self.damage_all_inside(projection.view);
                }
            }
        }
        self.drawing.projections = found;
    }

    fn projection_of(&self, view: ViewId) -> Option<Projection> {
        let receiver = self.tree.receiver_of(view).filter(|_| self.tree[view].is_shown())?;
        let (mut id, mut transform) = (view, Transform::default());
        while id != receiver {
            let parent = self.tree[id].drawn_by().filter(|_| self.tree[id].properties.shows())?;
            transform =
                transform.then(&self.tree[id].properties.to_parent(self.tree[parent].scroll()));
            id = parent;
        }
        // Recorded only to learn its extent.
        let mut recorder = Recorder::new();
        DrawCx::new(self.scene(self.now()), view).draw(Section::Background, &mut recorder);
        let ink = recorder.finish().bounds(Section::Content);
        (!ink.is_empty()).then(|| Projection {
            view,
            receiver,
            transform,
            area: transform.map_rect(ink),
        })
    }
}
