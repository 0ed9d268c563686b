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
    link::{Fault, Link},
    thread::{CLOSE_TIMEOUT, RenderThread},
    worker::{Request, Shaders},
};
use crate::{Backend, BackendInfo, RendererOptions, Target, pipeline::Setup};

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
    /// Fails with [`RenderError::NoGl`] if [`Backend::Gl`] is asked for and GL cannot start.
    pub fn new(
        thread: &RenderThread,
        backend: Backend,
        target: Target,
        clock: Clock,
        options: RendererOptions,
    ) -> Result<Self, RenderError> {
        let doorbell = thread.doorbell();
        options.overlays.watch(&doorbell);
        let setup = Setup { backend, target, clock, options, doorbell };
        let link = thread.ask(OPEN_TIMEOUT, |reply| Request::Open(setup, reply))?;
        Ok(Self { remote: RenderRemote { thread: thread.clone(), link }, reported_panic: false })
    }

    /// Which backend is in use now, and why.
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
        self.remote.thread.ring();
        Ok(())
    }

    fn poll(&mut self) -> Option<RenderEvent> {
        self.remote.link.take_event().or_else(|| {
            let error = self.remote.thread.check().err()?;
            (!std::mem::replace(&mut self.reported_panic, true))
                .then_some(RenderEvent::Failed(error))
        })
    }

    fn set_waker(&mut self, waker: Waker) {
        self.remote.link.set_waker(waker);
        // An earlier panic left no event, and had no waker to call.
        if self.remote.thread.check().is_err() {
            self.remote.link.wake();
        }
    }

    fn set_stopped(&mut self, stopped: bool) {
        if self.remote.link.stopped.swap(stopped, Ordering::AcqRel) != stopped {
            self.remote.thread.ring();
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
    /// As [`ThreadedRenderer::info`].
    pub fn info(&self) -> BackendInfo {
        self.link.info.lock().clone()
    }

    /// As [`Renderer::pulse`].
    pub fn pulse(&self, vsync: Timestamp) {
        self.link.put_pulse(vsync);
        self.thread.ring();
    }

    /// As [`Renderer::fence`].
    pub fn fence(&self, timeout: Duration) -> Result<(), RenderError> {
        self.thread.ask(timeout, Request::Fence)
    }

    /// As [`Renderer::read_pixels`].
    pub fn read_pixels(&self, timeout: Duration) -> Result<Image, RenderError> {
        self.thread.ask(timeout, |reply| Request::ReadPixels(Arc::clone(&self.link), reply))
    }

    /// Compiles GL `shaders` before a frame needs them, and waits until that is done.
    ///
    /// A window compiles the common ones by itself once it is idle, a little at a time. Call this before timing
    /// frames, or before an animation that starts at once. In software it does nothing.
    ///
    /// Fails if the render thread has gone, or takes longer than `timeout`.
    pub fn warm_up(&self, shaders: Shaders, timeout: Duration) -> Result<(), RenderError> {
        self.thread.ask(timeout, |reply| Request::WarmUp(Arc::clone(&self.link), shaders, reply))
    }

    /// Makes something go wrong, and waits until the renderer has dealt with it. For tests.
    pub fn inject(&self, fault: Fault, timeout: Duration) -> Result<(), RenderError> {
        self.thread.ask(timeout, |reply| Request::Inject(Arc::clone(&self.link), fault, reply))
    }
}

impl fmt::Debug for RenderRemote {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RenderRemote").field("info", &self.info()).finish_non_exhaustive()
    }
}
