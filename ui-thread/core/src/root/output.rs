//! Connects a window to where its frames go, and takes what comes back.

use std::time::Duration;

use viewroot_display_list::{
    FrameReport, Image, Output, RenderError, RenderEvent, Timestamp, Waker,
};

use super::ViewRoot;
use crate::tree::Flags;

/// How long a fence waits. GL on a busy machine can take seconds over its first frame.
const FENCE_TIMEOUT: Duration = Duration::from_secs(60);

impl ViewRoot {
    /// Sets where drawing goes, and returns where it went before. The views keep all their state,
    /// and are drawn whole in the next frame.
    pub fn set_output(&mut self, output: Output) -> Output {
        self.check_window_call("set_output");
        let old = self.output.replace(output);
        if let Some(renderer) = self.output.renderer()
            && let Some(waker) = self.inbox.waker()
        {
            renderer.set_waker(waker);
        }

        self.record.reset();
        self.direct.reset();
        self.animations.forget_shown_scrolls(self.output.next_frame());
        for id in self.tree.ids() {
            let is_animated = self.animations.of(id).next().is_some();
            let flags = &mut self.tree[id].flags;
            flags.remove(Flags::SENT | Flags::QUEUED | Flags::LOST_CHILD);
            // One that is marked already stays so: an output that comes back may have its old ones.
            if is_animated {
                flags.insert(Flags::STALE_ANIMATIONS);
            }
        }
        self.invalidate_all();
        old
    }

    /// Sets what other threads call to have [`run_due`](Self::run_due) called soon.
    pub fn set_waker(&mut self, waker: Waker) {
        self.inbox.set_waker(waker.clone());
        if let Some(renderer) = self.output.renderer() {
            renderer.set_waker(waker);
        }
    }

    /// Stops drawing, for a window that is hidden, or starts again by drawing it whole. Tasks and
    /// layout go on meanwhile. An animation takes no step until it ends.
    pub fn set_stopped(&mut self, stopped: bool) {
        if self.output.is_stopped() != stopped {
            self.output.set_stopped(stopped);
            self.repaint_all();
            for task in std::mem::take(&mut self.awaiting_start) {
                self.post(task);
            }
        }
    }

    /// Whether the window is [stopped](Self::set_stopped), so that nothing in it can be seen.
    pub fn is_stopped(&self) -> bool {
        self.output.is_stopped()
    }

    /// Draws a frame, and runs `callback` on the UI thread once that frame is on the surface.
    pub fn on_frame_commit(&mut self, callback: impl FnOnce(&mut ViewRoot) + 'static) {
        self.output.add_commit_callback(Box::new(callback));
        self.scheduler.schedule_traversal();
    }

    /// Waits until the render thread has drawn every frame so far, and takes its reports.
    ///
    /// # Errors
    /// If a frame could not be drawn, or the render thread has ended or takes over a minute.
    pub fn fence(&mut self) -> Result<(), RenderError> {
        if let Some(renderer) = self.output.renderer() {
            renderer.fence(FENCE_TIMEOUT)?;
        }
        self.poll_renderer();
        match self.take_render_error() {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }

    /// The pixels of the latest frame, once it is drawn.
    ///
    /// # Errors
    /// If nothing has been drawn, or where [`fence`](Self::fence) fails.
    pub fn screenshot(&mut self) -> Result<Image, RenderError> {
        self.fence()?;
        match self.output.output() {
            Output::None => Err(RenderError::NothingDrawn),
            Output::Threaded(renderer) => renderer.read_pixels(FENCE_TIMEOUT),
            Output::Direct(surface) => surface.read_pixels(),
        }
    }

    /// Tells a renderer on a manual clock that a vsync has come. The harness does this.
    #[doc(hidden)]
    pub fn pulse_renderer(&mut self, vsync: Timestamp) {
        if let Some(renderer) = self.output.renderer() {
            renderer.pulse(vsync);
        }
    }

    /// The first error that drawing has met since this was last called.
    pub fn take_render_error(&mut self) -> Option<RenderError> {
        self.output.take_error()
    }

    pub(super) fn poll_renderer(&mut self) {
        while let Some(event) = self.output.renderer().and_then(|renderer| renderer.poll()) {
            match event {
                RenderEvent::Completed(report) => self.frame_completed(&report),
                RenderEvent::Failed(error) => self.output.frame_failed(error),
                _ => {}
            }
        }
        self.run_listeners();
    }

    pub(super) fn frame_completed(&mut self, report: &FrameReport) {
        self.animations.take_report(report);
        for callback in self.output.take_commit_callbacks(report.id) {
            self.pending_listeners.push(callback);
        }
        self.dispatch_on_frame_report(report);
    }
}
