//! The message that crosses to the render thread, and the one that comes back.

use std::{sync::Arc, time::Duration};

use crate::{
    Animation, Color, DisplayList, IPoint, IRect, NodeId, RenderProperties, Size, Timestamp,
};

/// Counts a window's frames, from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FrameId(pub u64);

/// One change to one node. The first change to name a node creates it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum NodeChange {
    /// Replaces its properties.
    Properties(RenderProperties),
    /// Replaces its display list.
    DisplayList(Arc<DisplayList>),
    /// Replaces its animations.
    Animations(Box<[Animation]>),
    /// Forgets it, but not its children. Its id may then name a new node, even in the same frame;
    /// if so, the list that names the new node comes in that frame too, and may equal the old one.
    Remove,
}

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
    /// To be applied in order.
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
        let mut seen = std::collections::HashSet::new();
        self.changes.reverse();
        self.changes.retain(|(node, change)| seen.insert((*node, std::mem::discriminant(change))));
        self.changes.reverse();
        later.changes = std::mem::take(&mut self.changes);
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
    /// The vsync that it used: the frame time, at which animations are evaluated.
    pub vsync: Timestamp,
    /// The time between vsyncs.
    pub interval: Duration,
    /// Input began.
    pub input_start: Timestamp,
    /// Animators began.
    pub animation_start: Timestamp,
    /// Measure and layout began.
    pub traversal_start: Timestamp,
    /// Recording, or direct drawing, began.
    pub draw_start: Timestamp,
    /// The frame was handed over.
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

/// When the renderer began each stage of a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderTimes {
    /// Applying the changes began.
    pub sync_start: Timestamp,
    /// Replay began.
    pub issue_start: Timestamp,
    /// Presenting began.
    pub swap_start: Timestamp,
    /// The pixels were finished and presented.
    pub completed: Timestamp,
    /// How long the GPU drew for, by a timer query. It is `None` without GL, or if the driver has no
    /// timer queries. When drawing into memory it is this frame's time. In a window it is that of
    /// the latest frame that the GPU has finished, since waiting for this one would stall.
    pub gpu: Option<Duration>,
}

impl RenderTimes {
    /// Stages that all begin and end at `time`, with no time on a GPU.
    pub fn at(time: Timestamp) -> Self {
        Self { sync_start: time, issue_start: time, swap_start: time, completed: time, gpu: None }
    }
}

/// How much a renderer did for a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderWork {
    /// Nodes looked at while drawing, whether or not they were then drawn.
    pub nodes_visited: usize,
    /// Ops drawn.
    pub ops_replayed: usize,
    /// Layers whose pixels were drawn again.
    pub layers_updated: usize,
    /// Pixels of the surface that were painted. Pixels that were only moved do not count.
    pub pixels_painted: usize,
    /// Draw calls made to GL.
    pub draw_calls: usize,
    /// Bytes of pixels sent to GL textures.
    pub bytes_uploaded: usize,
    /// GL programs linked during the frame.
    pub shaders_compiled: usize,
    /// The size of the layer, mask and glyph caches afterwards.
    pub cache_bytes: usize,
}

/// What became of a frame.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FrameReport {
    /// The latest frame from the UI thread that is now on the surface. Every earlier one is too.
    pub id: FrameId,
    /// Whether the render thread drew this one by itself, to move an animation on.
    pub render_thread_only: bool,
    /// The UI thread's stages. In a frame of the render thread's own, all are the vsync.
    pub ui: UiTimes,
    /// The renderer's stages.
    pub render: RenderTimes,
    /// Where this picture differs from the last. If nowhere, nothing was presented.
    pub damage: Vec<IRect>,
    /// How much it took.
    pub work: RenderWork,
    /// The offset on screen of each node with a scroll animation.
    pub scrolls: Vec<(NodeId, IPoint)>,
}

impl FrameReport {
    /// A report that a renderer has yet to fill in.
    pub fn new(id: FrameId, ui: UiTimes) -> Self {
        Self { id, ui, ..Self::default() }
    }
}
