//! Where a window's frames go, and what comes back.

use std::time::Duration;

use viewroot_display_list::{
    FrameReport, IPoint, Image, Output, RenderError, RenderEvent, Renderer, Timestamp, Waker,
};

use crate::{
    root::ViewRoot,
    tree::{Flags, ViewId},
};

/// How long a fence waits. GL on a busy machine can take seconds over its first frame.
const FENCE_TIMEOUT: Duration = Duration::from_secs(60);

impl ViewRoot {
    /// Sets where drawing goes, and returns where it went before. The views keep all their state,
    /// and are drawn whole in the next frame.
    pub fn set_output(&mut self, output: Output) -> Output {
        let old = std::mem::replace(&mut self.drawing.output, output);
        let (waker, stopped) = (self.inbox.waker(), self.drawing.stopped);
        if let Some(renderer) = self.renderer() {
            renderer.set_stopped(stopped);
            waker.into_iter().for_each(|waker| renderer.set_waker(waker));
        }
        self.drawing.stale.clear();
        self.drawing.removed.clear();
        self.forget_seen_scrolls();
        for id in self.tree.ids() {
            let animated = self.animations.of(id).next().is_some();
            let flags = &mut self.tree[id].flags;
            flags.remove(Flags::SENT | Flags::QUEUED | Flags::LOST_CHILD);
            flags.set(Flags::STALE_ANIMATIONS, animated);
        }
        self.invalidate_all();
        old
    }

    /// Sets what other threads call to have [`run_due`](Self::run_due) called soon.
    pub fn set_waker(&mut self, waker: Waker) {
        self.inbox.set_waker(waker.clone());
        self.renderer().into_iter().for_each(|renderer| renderer.set_waker(waker.clone()));
    }

    /// Stops drawing, for a window that is hidden, or starts again by drawing it whole. Tasks and
    /// layout go on meanwhile.
    pub fn set_stopped(&mut self, stopped: bool) {
        if std::mem::replace(&mut self.drawing.stopped, stopped) != stopped {
            self.renderer().into_iter().for_each(|renderer| renderer.set_stopped(stopped));
            self.repaint_all();
        }
    }

    /// Draws a frame, and runs `callback` on the UI thread once that frame is on the surface.
    pub fn on_frame_commit(&mut self, callback: impl FnOnce(&mut ViewRoot) + 'static) {
        self.drawing.commit_callbacks.push((self.drawing.next_frame(), Box::new(callback)));
        self.drawing.forced = true;
        self.schedule_traversal();
    }

    /// Waits until the render thread has drawn every frame so far, and takes its reports.
    pub fn fence(&mut self) -> Result<(), RenderError> {
        self.renderer().map_or(Ok(()), |renderer| renderer.fence(FENCE_TIMEOUT))?;
        self.poll_renderer();
        self.take_render_error().map_or(Ok(()), Err)
    }

    /// The pixels of the latest frame, once it is drawn.
    pub fn screenshot(&mut self) -> Result<Image, RenderError> {
        self.fence()?;
        match &mut self.drawing.output {
            Output::None => Err(RenderError::NothingDrawn),
            Output::Threaded(renderer) => renderer.read_pixels(FENCE_TIMEOUT),
            Output::Direct(surface) => surface.read_pixels(),
        }
    }

    /// Tells a renderer on a manual clock that a vsync has come.
    pub fn pulse_renderer(&mut self, vsync: Timestamp) {
        self.renderer().into_iter().for_each(|renderer| renderer.pulse(vsync));
    }

    /// The first error that drawing has met since this was last called.
    pub fn take_render_error(&mut self) -> Option<RenderError> {
        self.drawing.error.take()
    }

    fn renderer(&mut self) -> Option<&mut dyn Renderer> {
        match &mut self.drawing.output {
            Output::Threaded(renderer) => Some(&mut **renderer),
            _ => None,
        }
    }

    pub(crate) fn poll_renderer(&mut self) {
        while let Some(event) = self.renderer().and_then(|renderer| renderer.poll()) {
            match event {
                RenderEvent::Completed(report) => self.frame_completed(report),
                RenderEvent::Failed(error) => self.drawing_failed(error),
                _ => {}
            }
        }
        self.run_emitted();
    }

    pub(super) fn frame_completed(&mut self, report: FrameReport) {
        if report.id >= self.drawing.scrolls_known_from {
            self.drawing.seen_scrolls.clone_from(&report.scrolls);
        }
        let committed = self.drawing.commit_callbacks.extract_if(.., |(id, _)| *id <= report.id);
        for (_, callback) in committed.collect::<Vec<_>>() {
            self.defer(callback);
        }
        self.tell(|all| &mut all.reports, |_| report.clone());
    }

    pub(super) fn drawing_failed(&mut self, error: RenderError) {
        tracing::error!("a frame was not drawn: {error}");
        self.drawing.repaint_all = true;
        self.drawing.error.get_or_insert(error);
    }

    /// Where the render thread last showed a view that it is scrolling.
    pub(crate) fn seen_scroll(&self, id: ViewId) -> Option<IPoint> {
        let seen = self.drawing.seen_scrolls.iter().find(|(node, _)| *node == id.node());
        seen.map(|(_, scroll)| *scroll)
    }

    /// The render thread makes no frames for a scroll that is out of sight, so its last report of
    /// one grows old.
    pub(crate) fn forget_scroll_if_unseen(&mut self, id: ViewId) {
        let mut lineage = std::iter::successors(Some(id), |&id| self.tree[id].drawn_by());
        if self.drawing.stopped || lineage.any(|id| !self.tree[id].properties.visible) {
            self.drawing.seen_scrolls.retain(|(node, _)| *node != id.node());
        }
    }

    pub(crate) fn forget_seen_scrolls(&mut self) {
        self.drawing.seen_scrolls.clear();
        self.drawing.scrolls_known_from = self.drawing.next_frame();
    }
}
