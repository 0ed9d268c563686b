//! The message that crosses to the render thread.

use std::{collections::HashSet, mem, time::Duration};

use crate::{Color, NodeChange, NodeId, Size, Timestamp};

/// Counts a window's frames, from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FrameId(pub u64);

/// What changed in a window since its last frame.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Frame {
    /// Which frame this is.
    pub id: FrameId,
    /// The size of the surface.
    pub size: Size,
    /// The colour behind the root.
    pub background: Color,
    /// The node at the top of the tree. With none, the window is empty.
    pub root: Option<NodeId>,
    /// The changes to the nodes, to be applied in order.
    pub changes: Vec<(NodeId, NodeChange)>,
    /// Whether the surface's pixels are not to be trusted: it was hidden or lost, say. A renderer
    /// then draws everything, reusing no pixels that it kept from earlier frames.
    pub repaint_all: bool,
    /// When the UI thread did its part.
    pub times: UiTimes,
}

impl Frame {
    /// A frame with no changes and no root.
    pub fn new(id: FrameId, size: Size) -> Self {
        Self { id, size, ..Self::default() }
    }

    /// Folds in the frame that follows, as if the two had been one.
    pub fn merge(&mut self, mut later: Self) {
        self.changes.append(&mut later.changes);
        // Only the last change of each kind to each node matters. Dropping the others keeps a
        // stalled renderer's backlog in proportion to the tree, however long the stall.
        let mut seen = HashSet::new();
        self.changes.reverse();
        self.changes.retain(|(node, change)| seen.insert((*node, mem::discriminant(change))));
        self.changes.reverse();
        later.changes = mem::take(&mut self.changes);
        later.repaint_all |= self.repaint_all;
        *self = later;
    }
}

/// When the UI thread began each stage of a frame. The names are those of Android's framestats.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct UiTimes {
    /// The vsync that the frame was meant for.
    pub intended_vsync: Timestamp,
    /// The vsync that the frame used: the frame time, at which animations are evaluated.
    pub vsync: Timestamp,
    /// The time between vsyncs.
    pub interval: Duration,
    /// When the UI thread began to handle input.
    pub input_start: Timestamp,
    /// When the UI thread began to run animators.
    pub animation_start: Timestamp,
    /// When measure and layout began.
    pub traversal_start: Timestamp,
    /// When recording, or direct drawing, began.
    pub draw_start: Timestamp,
    /// When the frame was handed to the renderer.
    pub sync_queued: Timestamp,
}

impl UiTimes {
    /// The stages of a frame for `vsync` in which the UI thread has done nothing.
    pub fn at(vsync: Timestamp, interval: Duration) -> Self {
        Self {
            intended_vsync: vsync,
            vsync,
            interval,
            input_start: vsync,
            animation_start: vsync,
            traversal_start: vsync,
            draw_start: vsync,
            sync_queued: vsync,
        }
    }
}
