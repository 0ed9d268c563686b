//! Where a window's frames go, and what comes back.

use viewroot_display_list::{FrameId, Output, RenderError, Renderer, Size};

use crate::view::Task;

/// Which kind of [`Output`] a window has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DrawPath {
    None,
    Threaded,
    Direct,
}

#[derive(Default)]
pub(crate) struct OutputState {
    output: Output,
    stopped: bool,
    last_frame: FrameId,
    last_size: Size,
    /// No pixel of the surface is to be trusted.
    repaint_all: bool,
    /// A frame must be drawn, even if nothing has changed.
    forced: bool,
    commit_callbacks: Vec<(FrameId, Task)>,
    error: Option<RenderError>,
}

impl OutputState {
    #[inline]
    pub(crate) fn path(&self) -> DrawPath {
        match self.output {
            Output::None => DrawPath::None,
            Output::Threaded(_) => DrawPath::Threaded,
            Output::Direct(_) => DrawPath::Direct,
        }
    }

    pub(crate) fn output(&mut self) -> &mut Output {
        &mut self.output
    }

    pub(crate) fn renderer(&mut self) -> Option<&mut dyn Renderer> {
        match &mut self.output {
            Output::Threaded(renderer) => Some(&mut **renderer),
            _ => None,
        }
    }

    /// Returns the output before.
    pub(crate) fn replace(&mut self, mut output: Output) -> Output {
        if let Output::Threaded(renderer) = &mut output {
            renderer.set_stopped(self.stopped);
        }
        std::mem::replace(&mut self.output, output)
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.stopped
    }

    pub(crate) fn set_stopped(&mut self, stopped: bool) {
        self.stopped = stopped;
        if let Some(renderer) = self.renderer() {
            renderer.set_stopped(stopped);
        }
    }

    pub(crate) fn next_frame(&self) -> FrameId {
        FrameId(self.last_frame.0 + 1)
    }

    pub(crate) fn request_full_repaint(&mut self) {
        self.repaint_all = true;
    }

    pub(crate) fn needs_full_repaint(&self) -> bool {
        self.repaint_all
    }

    pub(crate) fn last_size(&self) -> Size {
        self.last_size
    }

    /// Whether a window of this size needs a frame even though no view has changed.
    pub(crate) fn needs_frame(&self, size: Size) -> bool {
        self.repaint_all || self.forced || self.last_size != size
    }

    /// Notes that the next frame has gone to the output.
    pub(crate) fn frame_submitted(&mut self, size: Size) {
        self.last_frame = self.next_frame();
        self.last_size = size;
        self.repaint_all = false;
        self.forced = false;
    }

    pub(crate) fn frame_failed(&mut self, error: RenderError) {
        tracing::error!("a frame was not drawn: {error}");
        self.repaint_all = true;
        self.error.get_or_insert(error);
    }

    pub(crate) fn take_error(&mut self) -> Option<RenderError> {
        self.error.take()
    }

    /// Forces a frame, and keeps `callback` until that frame is on the surface.
    pub(crate) fn add_commit_callback(&mut self, callback: Task) {
        self.commit_callbacks.push((self.next_frame(), callback));
        self.forced = true;
    }

    /// Takes the callbacks that were waiting for `frame`, or for one before it.
    pub(crate) fn take_commit_callbacks(&mut self, frame: FrameId) -> impl Iterator<Item = Task> {
        let committed = self.commit_callbacks.extract_if(.., move |(awaited, _)| *awaited <= frame);
        committed.map(|(_, callback)| callback)
    }
}
