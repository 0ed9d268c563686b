//! The two ways that pixels get made, as the UI thread sees them.

use std::time::Duration;

use crate::{
    Frame, FrameReport, IRect, Image, ImageError, ImmediateCanvas, RenderWork, Size, Timestamp,
    UiTimes, Waker,
};

/// Why pixels could not be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RenderError {
    /// GL could not start.
    #[error("GL is not available: {0}")]
    NoGl(String),
    /// A surface could not be made, drawn on or read.
    #[error("the surface failed: {0}")]
    Surface(String),
    /// The surface would be past the size limit.
    #[error(transparent)]
    Size(#[from] ImageError),
    /// The render thread is gone.
    #[error("the render thread stopped: {0}")]
    Stopped(String),
    /// The render thread did not answer in time.
    #[error("the render thread did not answer within {0:?}")]
    TimedOut(Duration),
    /// There are no pixels, because the window has no renderer or has drawn nothing yet.
    #[error("nothing has been drawn")]
    NothingDrawn,
}

/// A message from the render thread.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "nearly every event is the large one")]
pub enum RenderEvent {
    /// A frame is finished.
    Completed(FrameReport),
    /// Drawing failed in a way that starting again did not mend.
    Failed(RenderError),
}

/// The UI thread's end of a renderer that works elsewhere.
pub trait Renderer {
    /// Hands over a frame, and never waits. If the renderer is behind, frames merge.
    ///
    /// # Errors
    /// [`RenderError::Stopped`] if the render thread has gone. A frame that cannot be drawn is
    /// reported later, as a [`RenderEvent::Failed`].
    fn submit(&mut self, frame: Frame) -> Result<(), RenderError>;

    /// Takes the renderer's next message, if there is one, and never waits.
    fn poll(&mut self) -> Option<RenderEvent>;

    /// Sets what to call when there is something to [`poll`](Self::poll).
    fn set_waker(&mut self, waker: Waker);

    /// Stops or resumes drawing, the renderer's own animation frames included.
    fn set_stopped(&mut self, stopped: bool);

    /// Tells a renderer on a manual clock that a vsync has come, for its own animation frames.
    fn pulse(&mut self, vsync: Timestamp);

    /// Waits until everything handed over so far is drawn, and its reports can be polled.
    ///
    /// # Errors
    /// [`RenderError::Stopped`] if the render thread has gone, and [`RenderError::TimedOut`] if it
    /// takes longer than `timeout`.
    fn fence(&mut self, timeout: Duration) -> Result<(), RenderError>;

    /// Waits until everything handed over so far is drawn, then copies the pixels last presented.
    ///
    /// # Errors
    /// [`RenderError::NothingDrawn`] before the first frame, [`RenderError::Surface`] if the pixels
    /// cannot be read back, and otherwise as [`fence`](Self::fence).
    fn read_pixels(&mut self, timeout: Duration) -> Result<Image, RenderError>;
}

/// Pixels that the UI thread draws on itself: Android's `Surface.lockCanvas`.
pub trait DirectSurface {
    /// Tells the surface how long the stages before the next [`draw`](Self::draw) took, for its
    /// frame-time bars.
    fn set_times(&mut self, _times: &UiTimes) {}

    /// Locks `dirty` on a surface of `size`, calls `draw` with a canvas clipped to it and cleared
    /// to transparent, and posts the result.
    ///
    /// The clip may be wider than `dirty`: a new buffer has no pixels to keep. Animated drawings
    /// show as they are at `time`.
    ///
    /// # Errors
    /// [`RenderError::Size`] if `size` is past the limit, and [`RenderError::Surface`] if the
    /// window does not take the pixels.
    fn draw(
        &mut self,
        size: Size,
        dirty: IRect,
        time: Timestamp,
        draw: &mut dyn FnMut(&mut dyn ImmediateCanvas),
    ) -> Result<RenderWork, RenderError>;

    /// Copies the pixels last posted.
    ///
    /// # Errors
    /// [`RenderError::NothingDrawn`] before the first drawing.
    fn read_pixels(&mut self) -> Result<Image, RenderError>;
}

/// Where a window's drawing goes.
#[derive(Default)]
pub enum Output {
    /// Nowhere: the tree is measured and laid out, and never drawn.
    #[default]
    None,
    /// Into display lists, for a renderer.
    Threaded(Box<dyn Renderer>),
    /// Straight onto a surface.
    Direct(Box<dyn DirectSurface>),
}
