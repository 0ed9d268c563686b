//! How a window is to be drawn.

use std::{cell::OnceCell, fmt, io::Write, rc::Rc};

use viewroot_display_list::{Capture, Clock, Output, RenderError, Renderer};
use viewroot_render_thread::{
    BufferAge, DirectRenderer, OverlaySwitch, Overlays, RenderThread, RendererOptions, Target,
    ThreadedRenderer,
};

use super::{RenderPath, RendererInfo};

/// Wraps a renderer, so that its frames are saved too.
type Tee = Rc<dyn Fn(ThreadedRenderer) -> Box<dyn Renderer>>;

/// A [`RenderPath`], which converts to this, and the settings that go with it.
///
/// Windows drawn with clones of one value share a render thread, which starts when the first of
/// them needs it, and one set of overlays.
#[derive(Clone, Default)]
#[must_use]
pub struct DrawOptions {
    path: RenderPath,
    age: BufferAge,
    pub(super) renderer: RendererOptions,
    capture: Option<Tee>,
    thread: Rc<OnceCell<RenderThread>>,
}

impl From<RenderPath> for DrawOptions {
    fn from(path: RenderPath) -> Self {
        Self::default().path(path)
    }
}

impl DrawOptions {
    /// Sets the path: [`RenderPath::Auto`] by default.
    pub fn path(self, path: RenderPath) -> Self {
        Self { path, ..self }
    }

    /// Sets how many buffers take turns when drawing into memory. A window has its own number.
    pub fn buffer_age(self, age: BufferAge) -> Self {
        Self { age, ..self }
    }

    /// Sets how many bytes each window's layer, mask and glyph caches may hold. By default that is
    /// 64 MiB, or twelve times the window's own pixels if that is more.
    pub fn cache_budget(mut self, bytes: usize) -> Self {
        self.renderer = self.renderer.with_cache_budget(bytes);
        self
    }

    /// Sets the debug overlays that are on at first.
    pub fn overlays(mut self, overlays: Overlays) -> Self {
        self.renderer.overlays = OverlaySwitch::default();
        self.renderer.overlays.set(overlays);
        self
    }

    /// Saves the first window's frames in `capture`. The direct path has no frames to save.
    pub fn capture<W: Write + 'static>(self, capture: Capture<W>) -> Self {
        Self { capture: Some(Rc::new(move |renderer| Box::new(capture.tee(renderer)))), ..self }
    }

    /// The options for one window, leaving those for the next: a capture holds only one.
    pub(crate) fn for_next_window(&mut self) -> Self {
        Self { capture: self.capture.take(), ..self.clone() }
    }

    pub(crate) fn headless_target(&self) -> Target {
        Target::Headless(self.age)
    }

    pub(crate) fn open(
        &self,
        target: Target,
        clock: &Clock,
    ) -> Result<(Output, RendererInfo), RenderError> {
        let options = self.renderer.clone();
        let Some(backend) = self.path.backend() else {
            let surface = DirectRenderer::new(target, options)?.with_clock(clock);
            return Ok((Output::Direct(Box::new(surface)), RendererInfo { remote: None }));
        };
        let renderer =
            ThreadedRenderer::new(self.thread()?, backend, target, clock.clone(), options)?;
        let info = RendererInfo { remote: Some(renderer.remote()) };
        let renderer = match &self.capture {
            Some(tee) => tee(renderer),
            None => Box::new(renderer),
        };
        Ok((Output::Threaded(renderer), info))
    }

    fn thread(&self) -> Result<&RenderThread, RenderError> {
        if let Some(thread) = self.thread.get() {
            return Ok(thread);
        }
        let thread = RenderThread::spawn()?;
        Ok(self.thread.get_or_init(|| thread))
    }
}

impl fmt::Debug for DrawOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DrawOptions")
            .field("path", &self.path)
            .field("age", &self.age)
            .field("renderer", &self.renderer)
            .finish_non_exhaustive()
    }
}
