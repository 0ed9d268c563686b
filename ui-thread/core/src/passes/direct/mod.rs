//! Android's `drawSoftware`: the views in one dirty rectangle draw straight onto the surface.
//!
//! | File | Job |
//! | --- | --- |
//! | `damage` | Grows the dirty rectangle as views change. |
//! | `ink`, `projection`, `watch` | What must be known of a view's drawing for that. |
//! | `walk` | Walks the tree inside the rectangle, and draws. |
//! | `layer` | Subtrees that are kept as pixels. |

mod damage;
mod ink;
mod layer;
mod projection;
mod walk;
mod watch;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use viewroot_display_list::{
    DirectSurface, FrameReport, IPoint, IRect, RenderError, RenderTimes, Size,
};

use super::draw::{DrawJob, ViewPainter};
use crate::{protocol::ViewId, tree::Flags, view::ViewTree};
use ink::OwnInk;
use layer::Layer;
use projection::Projection;
use walk::Walk;

#[derive(Default)]
pub(crate) struct DirectState {
    dirty: IRect,
    /// Views with no clip whose drawing has changed, so that their ink must be found again.
    stale_inks: Vec<ViewId>,
    /// Views with no clip whose old ink has been dirtied. The new is known only after layout.
    moved: BTreeSet<ViewId>,
    /// Containers that drew no content, and may do so now that their children have changed.
    changed_containers: BTreeSet<ViewId>,
    /// Of the views that have no clip.
    inks: FxHashMap<ViewId, OwnInk>,
    layers: FxHashMap<ViewId, Layer>,
    /// Views whose backgrounds are to be drawn on an ancestor.
    projectors: BTreeSet<ViewId>,
    projections: Vec<Projection>,
    /// Views that drew a ripple or a spinner that has not come to rest.
    animating: Vec<ViewId>,
}

impl DirectState {
    /// Paints the dirty rectangle of a surface whose last frame was `last_size`.
    pub(crate) fn draw_frame(
        &mut self,
        job: &mut DrawJob,
        surface: &mut dyn DirectSurface,
        last_size: Size,
    ) -> Result<FrameReport, RenderError> {
        let whole = IRect::from_size(job.size);
        let mut dirty = std::mem::take(&mut self.dirty).intersection(&whole).unwrap_or_default();
        if job.repaint_all || job.size != last_size {
            dirty = whole;
        }

        let background = job.background();
        let mut walk = Walk {
            painter: ViewPainter::new(job.tree, job.marks, job.times.vsync),
            projections: &self.projections,
            layers: &mut self.layers,
            animating: &mut self.animating,
            work: job.work,
            with_content: Vec::new(),
            is_pixel_exact: true,
            layers_updated: 0,
        };
        let mut report = FrameReport::new(job.id, job.times);
        let mut drawn_at = job.times.draw_start;
        if !dirty.is_empty() {
            surface.set_times(&job.times);
            report.work = surface.draw(job.size, dirty, job.times.vsync, &mut |canvas| {
                canvas.draw_color(background);
                walk.draw_siblings(canvas, job.tree.drawn_root().as_slice(), IPoint::zero());
                drawn_at = job.clock.stamp();
            })?;
            report.damage.push(dirty);
        }
        report.work.layers_updated = walk.layers_updated;
        for id in walk.with_content {
            job.tree[id].flags.insert(Flags::DRAWS_CONTENT);
        }

        report.ui.sync_queued = drawn_at;
        report.render = RenderTimes::at(drawn_at);
        report.render.completed = job.clock.stamp();
        Ok(report)
    }

    pub(crate) fn has_damage(&self) -> bool {
        !self.dirty.is_empty()
    }

    /// Takes the views that must be drawn again to move their ripples and spinners on, as there is
    /// no render thread to do that.
    pub(crate) fn take_animating_views(&mut self) -> Vec<ViewId> {
        std::mem::take(&mut self.animating)
    }

    pub(crate) fn set_projects(&mut self, id: ViewId, projects: bool) {
        if projects {
            self.projectors.insert(id);
        } else {
            self.projectors.remove(&id);
        }
    }

    pub(crate) fn discard_layer(&mut self, id: ViewId) {
        if !self.layers.is_empty() {
            self.layers.remove(&id);
        }
    }

    pub(crate) fn discard_layers(&mut self) {
        self.layers.clear();
    }

    /// Drops all that is kept of a view.
    pub(crate) fn forget(&mut self, id: ViewId) {
        self.discard_layer(id);
        self.projectors.remove(&id);
        if !self.inks.is_empty() {
            self.inks.remove(&id);
        }
    }

    /// Keeps the queues from growing while nothing is drawn. The next frame is painted whole.
    pub(crate) fn skip_frame(&mut self, tree: &ViewTree) {
        self.stale_inks.retain(|&id| tree.contains(id));
        self.moved.clear();
        self.changed_containers.clear();
        self.discard_layers();
    }

    /// Empties the queue, for another output.
    pub(crate) fn reset(&mut self) {
        self.stale_inks.clear();
    }
}
