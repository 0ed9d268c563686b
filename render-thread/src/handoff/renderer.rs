//! The UI thread's end of one window's drawing.

use std::{
    fmt,
    sync::{Arc, atomic::Ordering},
    time::Duration,
};

use viewroot_display_list::{
    Clock, Frame, Image, RenderError, RenderEvent, Renderer, Timestamp, Waker,
};

use super::{
    link::Link,
    request::{Request, Shaders},
    thread::{CLOSE_TIMEOUT, RenderThread},
};
use crate::{Backend, BackendInfo, Fault, RendererOptions, Target, pipeline::PipelineConfig};

/// Long enough for a GL driver to load from a cold disk on a busy machine.
const OPEN_TIMEOUT: Duration = Duration::from_secs(60);

/// Draws one window's frames on a [`RenderThread`].
pub struct ThreadedRenderer {
    remote: RenderRemote,
    reported_panic: bool,
}

impl ThreadedRenderer {
    /// Opens `target` on the render thread, and waits to hear how that went.
    ///
    /// # Errors
    /// [`RenderError::NoGl`] if [`Backend::Gl`] is asked for and GL cannot start,
    /// [`RenderError::Surface`] if the window cannot be drawn on, and [`RenderError::Stopped`] or
    /// [`RenderError::TimedOut`] if the render thread has gone or does not answer within a minute.
    pub fn new(
        thread: &RenderThread,
        backend: Backend,
        target: Target,
        clock: Clock,
        options: RendererOptions,
    ) -> Result<Self, RenderError> {
        let waker = thread.waker();
        options.overlays.watch(&waker);
        let config = PipelineConfig { backend, target, clock, options, waker };
        let link = thread.request(OPEN_TIMEOUT, |reply| Request::Open(config, reply))?;
        Ok(Self { remote: RenderRemote { thread: thread.clone(), link }, reported_panic: false })
    }

    /// Which back end the renderer is using now, and why.
    pub fn info(&self) -> BackendInfo {
        self.remote.info()
    }

    /// A handle that stays usable, from any thread, once a window owns the renderer.
    pub fn remote(&self) -> RenderRemote {
        self.remote.clone()
    }
}

impl Renderer for ThreadedRenderer {
    fn submit(&mut self, frame: Frame) -> Result<(), RenderError> {
        self.remote.thread.check()?;
        self.remote.link.put_frame(frame);
        self.remote.thread.wake();
        Ok(())
    }

    fn poll(&mut self) -> Option<RenderEvent> {
        if let Some(event) = self.remote.link.take_event() {
            return Some(event);
        }
        if !self.reported_panic
            && let Err(error) = self.remote.thread.check()
        {
            self.reported_panic = true;
            return Some(RenderEvent::Failed(error));
        }
        None
    }

    fn set_waker(&mut self, waker: Waker) {
        self.remote.link.set_waker(waker);
        // An earlier panic left no event, and had no waker to call.
        if self.remote.thread.check().is_err() {
            self.remote.link.wake_ui_thread();
        }
    }

    fn set_stopped(&mut self, stopped: bool) {
        let was_stopped = self.remote.link.stopped.swap(stopped, Ordering::AcqRel);
        if was_stopped != stopped {
            self.remote.thread.wake();
        }
    }

    fn pulse(&mut self, vsync: Timestamp) {
        self.remote.pulse(vsync);
    }

    fn fence(&mut self, timeout: Duration) -> Result<(), RenderError> {
        self.remote.fence(timeout)
    }

    fn read_pixels(&mut self, timeout: Duration) -> Result<Image, RenderError> {
        self.remote.read_pixels(timeout)
    }
}

impl Drop for ThreadedRenderer {
    fn drop(&mut self) {
        self.remote.link.closed.store(true, Ordering::Release);
        // If the thread is stuck it closes the window later, and keeps it alive until then.
        drop(self.remote.fence(CLOSE_TIMEOUT));
    }
}

impl fmt::Debug for ThreadedRenderer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ThreadedRenderer").field("info", &self.info()).finish_non_exhaustive()
    }
}

/// Reaches a [`ThreadedRenderer`] from any thread, even while the UI thread is busy.
#[derive(Clone)]
pub struct RenderRemote {
    thread: RenderThread,
    link: Arc<Link>,
}

impl RenderRemote {
    /// Which back end the renderer is using now, and why.
    pub fn info(&self) -> BackendInfo {
        self.link.info.lock().clone()
    }

    /// Tells a renderer on a manual clock that a vsync has come, for its own animation frames.
    pub fn pulse(&self, vsync: Timestamp) {
        self.link.put_pulse(vsync);
        self.thread.wake();
    }

    /// Waits until every frame that has been handed over is drawn.
    ///
    /// # Errors
    /// [`RenderError::Stopped`] if the render thread has gone, and [`RenderError::TimedOut`] if it
    /// takes longer than `timeout`.
    pub fn fence(&self, timeout: Duration) -> Result<(), RenderError> {
        self.thread.request(timeout, Request::Fence)
    }

    /// Waits until every frame that has been handed over is drawn, and copies the pixels.
    ///
    /// # Errors
    /// [`RenderError::NothingDrawn`] before the first frame, [`RenderError::Surface`] if GL cannot
    /// read them back, and otherwise as [`fence`](Self::fence).
    pub fn read_pixels(&self, timeout: Duration) -> Result<Image, RenderError> {
        self.thread.request(timeout, |reply| Request::ReadPixels(Arc::clone(&self.link), reply))
    }

    /// Compiles GL `shaders` before a frame needs them, and waits until that is done.
    ///
    /// A window compiles the common ones by itself once it is idle, a little at a time. Call this
    /// before timing frames, or before an animation that starts at once. In software it does nothing.
    ///
    /// # Errors
    /// [`RenderError::Stopped`] if the render thread has gone, and [`RenderError::TimedOut`] if it
    /// takes longer than `timeout`.
    pub fn warm_up(&self, shaders: Shaders, timeout: Duration) -> Result<(), RenderError> {
        self.thread
            .request(timeout, |reply| Request::WarmUp(Arc::clone(&self.link), shaders, reply))
    }

    /// Makes something go wrong, and waits until the renderer has dealt with it. For tests.
    #[doc(hidden)]
    pub fn inject(&self, fault: Fault, timeout: Duration) -> Result<(), RenderError> {
        self.thread.request(timeout, |reply| Request::Inject(Arc::clone(&self.link), fault, reply))
    }
}

impl fmt::Debug for RenderRemote {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RenderRemote").field("info", &self.info()).finish_non_exhaustive()
    }
}
