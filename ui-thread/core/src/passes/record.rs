//! Records the stale views, and gathers what changed into a [`Frame`].
//!
//! # Invariant
//! The work here follows the number of views that changed. No tree is walked: a list names its
//! children by id, so a child is recorded without its parent. `tests/ui/invalidation.rs` checks
//! that in a tree of 10,000 views.

use std::sync::Arc;

use tracing::info_span;
use viewroot_display_list::{Animation, Frame, NodeChange, NodeId, Recorder};

use super::draw::{DrawJob, ViewPainter};
use crate::{
    protocol::{Stage, ViewId},
    tree::{Flags, ViewState},
    view::ViewTree,
};

/// What the render thread has yet to be told.
#[derive(Default)]
pub(crate) struct RecordState {
    stale: Vec<ViewId>,
    removed: Vec<NodeId>,
    /// Kept between frames for its buffers.
    recorder: Recorder,
}

impl RecordState {
    /// Queues a view if there is anything to send for it, and returns whether there is.
    #[inline]
    pub(crate) fn offer(&mut self, view: &ViewState) -> bool {
        let must_record = view.flags.contains(Flags::SHOWN | Flags::STALE_LIST);
        let must_update =
            view.is_attached() && view.has(Flags::STALE_PROPERTIES | Flags::STALE_ANIMATIONS);
        let must_drop_child = view.flags.contains(Flags::SENT | Flags::LOST_CHILD);
        let is_due = must_record || must_update || must_drop_child;
        if is_due {
            self.stale.push(view.id);
        }
        is_due
    }

    /// Makes the frame that takes the render thread's nodes to the state of the views.
    pub(crate) fn record_frame(
        &mut self,
        job: &mut DrawJob,
        animations_of: impl Fn(ViewId) -> Box<[Animation]>,
    ) -> Frame {
        let _span = info_span!("Record View#draw()", frame = job.id.0).entered();
        let mut frame = Frame::new(job.id, job.size);
        frame.changes.reserve(self.removed.len() + self.stale.len());

        // Removals go first, because a new view may have taken a removed one's id.
        for node in self.removed.drain(..) {
            frame.changes.push((node, NodeChange::Remove));
        }
        for id in self.stale.drain(..) {
            let Some(view) = job.tree.get(id) else { continue };
            let mut flags = view.flags - Flags::QUEUED;
            let changes_before = frame.changes.len();
            let mut send = |change| frame.changes.push((id.node(), change));

            if flags.contains(Flags::ATTACHED | Flags::STALE_PROPERTIES) {
                send(NodeChange::Properties(view.properties.clone()));
                flags.remove(Flags::STALE_PROPERTIES);
            }
            if flags.contains(Flags::ATTACHED | Flags::STALE_ANIMATIONS) {
                send(NodeChange::Animations(animations_of(id)));
                flags.remove(Flags::STALE_ANIMATIONS);
            }
            if flags.contains(Flags::SHOWN | Flags::STALE_LIST) {
                let painter = ViewPainter::new(job.tree, job.marks, job.times.vsync);
                let stopwatch = job.work.start();
                let list = painter.record(view, &mut self.recorder);
                job.work.stop(stopwatch, id, Stage::Draw);
                send(NodeChange::DisplayList(Arc::new(list)));
                flags.remove(Flags::STALE_LIST);
            } else if flags.contains(Flags::SENT | Flags::LOST_CHILD) {
                // It is hidden, so it need not draw. But no node may be named by two lists.
                send(NodeChange::DisplayList(Arc::default()));
            }

            flags.remove(Flags::LOST_CHILD);
            if frame.changes.len() > changes_before {
                flags.insert(Flags::SENT);
            }
            job.tree[id].flags = flags;
        }

        let sent_root = job.tree.drawn_root().filter(|&root| job.tree[root].has(Flags::SENT));
        frame.root = sent_root.map(ViewId::node);
        frame.background = job.background();
        frame.repaint_all = job.repaint_all;
        frame.times = job.times;
        frame.times.sync_queued = job.clock.stamp();
        frame
    }

    pub(crate) fn remove_node(&mut self, node: NodeId) {
        self.removed.push(node);
    }

    pub(crate) fn has_changes(&self) -> bool {
        !self.stale.is_empty() || !self.removed.is_empty()
    }

    /// Keeps the queue from growing while nothing is drawn.
    pub(crate) fn skip_frame(&mut self, tree: &ViewTree) {
        self.stale.retain(|&id| tree.contains(id));
    }

    /// Starts again, for a renderer that has been sent nothing.
    pub(crate) fn reset(&mut self) {
        self.stale.clear();
        self.removed.clear();
    }
}
