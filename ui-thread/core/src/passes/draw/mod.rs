//! Turns views into a frame for the render thread, or straight into pixels.
//!
//! | File | Job |
//! | --- | --- |
//! | `invalidate` | Notes what is out of date. |
//! | `sections` | What one view draws, on either path. |
//! | `record` | The threaded paths: records the stale views into a `Frame`. |
//! | `direct` | The direct path: walks the tree inside the dirty rectangle. |
//! | `ink`, `watch`, `projection` | What the direct path must know to find that rectangle. |
//! | `output` | Chooses between them, and takes back the renderer's reports. |

mod debug;
mod direct;
mod ink;
mod invalidate;
mod output;
mod projection;
mod record;
mod screen_scale;
mod sections;
mod watch;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use tracing::info_span;
use viewroot_display_list::{
    FrameId, IPoint, IRect, NodeId, Output, Recorder, Rect, RenderError, Size, Timestamp, UiTimes,
};

pub use sections::DrawCx;

use crate::{root::ViewRoot, schedule::Task, tree::ViewId};

#[derive(Default)]
pub(crate) struct Drawing {
    output: Output,
    stopped: bool,
    last_frame: FrameId,
    /// The size of that frame.
    drawn_size: Size,
    /// No pixel of the surface is to be trusted.
    repaint_all: bool,
    /// A frame must be drawn, even if nothing has changed.
    forced: bool,
    commit_callbacks: Vec<(FrameId, Task)>,
    error: Option<RenderError>,
    pub(crate) shows_layout_bounds: bool,
    accessibility_focus: Option<ViewId>,
    /// Where its highlight was last drawn, in the top view.
    highlight: Option<Rect>,
    /// Where the render thread last showed each view that it is scrolling.
    seen_scrolls: Vec<(NodeId, IPoint)>,
    /// Reports of frames before this one are about scrolls that have since been replaced.
    scrolls_known_from: FrameId,
    /// The views whose images are decoded to fit the screen.
    image_views: BTreeSet<ViewId>,

    /// The views to record. On the direct path, those whose ink must be measured.
    stale: Vec<ViewId>,

    // The threaded paths.
    removed: Vec<NodeId>,
    recorder: Recorder,

    // The direct path.
    dirty: IRect,
    /// Views with no clip whose old ink has been dirtied. The new is known only after layout.
    moved: BTreeSet<ViewId>,
    /// Containers that drew no content, and may do so now that their children have changed.
    regrouped: BTreeSet<ViewId>,
    /// Of the views that have no clip.
    inks: FxHashMap<ViewId, ink::OwnInk>,
    layers: FxHashMap<ViewId, direct::Layer>,
    projectors: BTreeSet<ViewId>,
    projections: Vec<projection::Projection>,
    /// Views that drew a ripple or a spinner that has not come to rest.
    moving: Vec<ViewId>,
}

impl Drawing {
    pub(crate) fn next_frame(&self) -> FrameId {
        FrameId(self.last_frame.0 + 1)
    }
}

impl ViewRoot {
    /// Draws what is out of date, and returns the frame if there was any.
    pub(crate) fn draw(&mut self, mut times: UiTimes) -> Option<FrameId> {
        let size = self.size();
        if self.drawing.stopped || size.is_empty() {
            self.drawing.repaint_all = true;
            self.drawing.stale.retain(|&id| self.tree.contains(id));
            self.drawing.moved.clear();
            self.drawing.regrouped.clear();
            self.drawing.layers.clear();
            return None;
        }
        self.place_ghosts();
        self.place_highlight();
        self.update_screen_scales();
        if !self.has_something_to_draw(times.vsync) {
            return None;
        }
        self.tell(|all| &mut all.draw, |id| id);
        if self.drawing.is_direct() {
            // For what those listeners changed.
            self.damage_new_ink(times.vsync);
        }

        let id = self.drawing.next_frame();
        let _span = info_span!("draw", frame = id.0).entered();
        times.draw_start = self.clock.stamp();
        let mut output = std::mem::take(&mut self.drawing.output);
        let outcome = match &mut output {
            Output::None => Ok(None),
            Output::Threaded(renderer) => {
                let frame = self.record_frame(id, times);
                info_span!("syncAndDrawFrame", frame = id.0)
                    .in_scope(|| renderer.submit(frame))
                    .map(|()| None)
            }
            Output::Direct(surface) => self.draw_direct(&mut **surface, id, times).map(Some),
        };
        let drawing = &mut self.drawing;
        (drawing.output, drawing.last_frame, drawing.drawn_size) = (output, id, size);
        (drawing.repaint_all, drawing.forced) = (false, false);
        match outcome {
            // Deferred, so that what its listeners change is for the next frame.
            Ok(Some(report)) => self.defer(Box::new(|ui| ui.frame_completed(report))),
            Ok(None) => {}
            Err(error) => self.drawing_failed(error),
        }
        Some(id)
    }

    fn has_something_to_draw(&mut self, time: Timestamp) -> bool {
        let changed = match self.drawing.output {
            Output::None => return false,
            Output::Threaded(_) => {
                !self.drawing.stale.is_empty() || !self.drawing.removed.is_empty()
            }
            Output::Direct(_) => {
                self.finish_damage(time);
                !self.drawing.dirty.is_empty()
            }
        };
        let drawing = &self.drawing;
        changed || drawing.repaint_all || drawing.forced || drawing.drawn_size != self.size()
    }
}
