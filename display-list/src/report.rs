//! The message that comes back from the render thread.

use std::time::Duration;

use crate::{FrameId, IPoint, IRect, NodeId, Timestamp, UiTimes};

/// When the renderer began each stage of a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderTimes {
    /// When the renderer began to apply the frame's changes.
    pub sync_start: Timestamp,
    /// When the renderer began to replay display lists.
    pub issue_start: Timestamp,
    /// When the renderer began to present the pixels.
    pub swap_start: Timestamp,
    /// When the pixels were finished and presented.
    pub completed: Timestamp,
    /// How long the GPU drew for, by a timer query. It is `None` without GL, or if the driver has no
    /// timer queries. When drawing into memory it is this frame's time. In a window it is that of
    /// the latest frame that the GPU has finished, since waiting for this one would stall.
    pub gpu: Option<Duration>,
    /// When the frame reached the screen, where the window system says. That is known only after the
    /// report is made, so only the reports given to `on_frame_presented` have it.
    pub presented: Option<Timestamp>,
}

impl RenderTimes {
    /// Stages that all begin and end at `time`, with no time on a GPU.
    pub fn at(time: Timestamp) -> Self {
        Self {
            sync_start: time,
            issue_start: time,
            swap_start: time,
            completed: time,
            ..Self::default()
        }
    }
}

/// How much a renderer did for a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderWork {
    /// Nodes looked at while drawing, whether or not they were then drawn.
    pub nodes_visited: usize,
    /// How many ops were drawn.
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
    /// How many bytes the layer, mask and glyph caches held after the frame.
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
    /// When the renderer began each stage.
    pub render: RenderTimes,
    /// Where this picture differs from the last. If nowhere, nothing was presented.
    pub damage: Vec<IRect>,
    /// How much work the renderer did for the frame.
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
