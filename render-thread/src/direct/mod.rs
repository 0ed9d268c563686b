//! Android's `drawSoftware`: the UI thread locks a rectangle of the surface and draws in it.

mod compositor;

use std::{fmt, sync::Arc, time::Instant};

use parking_lot::Mutex;
use tracing::{info_span, warn};
use viewroot_display_list::{
    Clock, Color, DirectSurface, IRect, Image, ImmediateCanvas, RenderError, RenderWork, Size,
    Timestamp, UiTimes, Waker, check_pixel_size,
};

use self::compositor::Compositor;
use crate::{
    RendererOptions, Target,
    canvas::{Hole, mipmaps},
    counters::trace_work,
    overlay::{FrameBar, OverlayRecorder},
    rects::RectExt,
    region::Region,
    software::{Caches, PixelBuffer, SoftCanvas, SoftWindow},
};

/// A double-buffered surface that views draw straight into, with no display lists and no thread.
pub struct DirectRenderer {
    /// Holds the buffer that was last posted.
    compositor: Arc<Mutex<Compositor>>,
    /// Runs the compositor, on the thread that has queued an image.
    on_queued: Waker,
    /// The buffer to lock next, and where it is out of date.
    back: PixelBuffer,
    stale: IRect,
    caches: Arc<Caches>,
    overlay_recorder: OverlayRecorder,
    options: RendererOptions,
    /// The stages that led up to the next drawing.
    times: UiTimes,
}

impl DirectRenderer {
    /// Opens `target`. There are always two buffers, whatever age a headless target names.
    ///
    /// # Errors
    /// [`RenderError::Surface`] if the window cannot be drawn on.
    pub fn new(target: Target, options: RendererOptions) -> Result<Self, RenderError> {
        let window = match target {
            Target::Headless(_) => None,
            Target::Window(window) => Some(SoftWindow::open(window)?),
        };
        let caches = Arc::new(Caches::new(options.cache_budget));
        let compositor = Arc::new(Mutex::new(Compositor::new(window, Arc::clone(&caches))));
        let shared = Arc::downgrade(&compositor);
        let on_queued = Arc::new(move || {
            if let Some(compositor) = shared.upgrade()
                && let Err(error) = compositor.lock().present(Region::default())
            {
                warn!("a surface's image was not shown: {error}");
            }
        });
        Ok(Self {
            compositor,
            on_queued,
            back: PixelBuffer::default(),
            stale: IRect::zero(),
            caches,
            overlay_recorder: OverlayRecorder::new(options.overlays.clone()),
            options,
            times: UiTimes::default(),
        })
    }

    /// Tells the display that `clock` follows, if it follows one, of each frame.
    #[doc(hidden)]
    #[must_use]
    pub fn with_clock(self, clock: &Clock) -> Self {
        self.compositor.lock().vsync = clock.vsync().cloned();
        self
    }

    /// Brings the back buffer up to date outside `dirty`, and returns what must be drawn.
    fn lock(&mut self, size: Size, dirty: IRect) -> IRect {
        let whole = IRect::from_size(size);
        let compositor = self.compositor.lock();
        self.back.resize(size);
        if compositor.front.size() != size {
            return whole;
        }
        let dirty = compositor.with_whole_holes(dirty.intersect(whole));
        for rect in self.stale.subtract(dirty) {
            self.back.copy_from(&compositor.front, rect);
        }
        dirty
    }

    /// Presents the back buffer, in which `dirty` was drawn and left with `holes`.
    fn post(&mut self, dirty: IRect, holes: Vec<Hole>) -> Result<(), RenderError> {
        for hole in &holes {
            hole.queue.watch(&self.on_queued);
        }
        let overlay = self.overlay_recorder.record(self.back.size(), &dirty);
        let mut compositor = self.compositor.lock();
        std::mem::swap(&mut compositor.front, &mut self.back);
        compositor.post(dirty, holes, overlay)
    }
}

impl DirectSurface for DirectRenderer {
    fn set_times(&mut self, times: &UiTimes) {
        // Nothing is recorded here: the drawing itself is timed below.
        self.times = *times;
        self.times.sync_queued = times.draw_start;
    }

    fn draw(
        &mut self,
        size: Size,
        dirty: IRect,
        time: Timestamp,
        draw: &mut dyn FnMut(&mut dyn ImmediateCanvas),
    ) -> Result<RenderWork, RenderError> {
        check_pixel_size(size)?;
        let mut work = RenderWork::default();
        if size.is_empty() {
            return Ok(work);
        }
        let start = Instant::now();
        let dirty = info_span!("lockCanvas").in_scope(|| self.lock(size, dirty));
        let locked = Instant::now();
        // Set first, so that the buffers are mended even if a view panics while it draws.
        self.stale = dirty;
        self.caches.begin_frame(self.options.cache_budget_for(size));
        let mut canvas =
            SoftCanvas::for_render_target(self.back.as_render_target(), &self.caches, time);
        canvas.holes = Some(Vec::new());
        canvas.start(dirty);
        canvas.clear(Color::TRANSPARENT);
        draw(&mut canvas);
        work.ops_replayed = canvas.finish();
        work.pixels_painted = dirty.pixel_count() as usize;
        work.cache_bytes = self.caches.bytes();
        let holes = canvas.holes.take().unwrap_or_default();
        drop(canvas);
        mipmaps::sweep();

        let drawn = Instant::now();
        info_span!("unlockCanvasAndPost").in_scope(|| self.post(dirty, holes))?;
        let own_stages = [locked - start, drawn - locked, drawn.elapsed()];
        let times = std::mem::take(&mut self.times);
        self.overlay_recorder.add_bar(FrameBar::new(&times, own_stages));
        trace_work(&work);
        Ok(work)
    }

    fn read_pixels(&mut self) -> Result<Image, RenderError> {
        self.compositor.lock().read_pixels().ok_or(RenderError::NothingDrawn)
    }
}

impl fmt::Debug for DirectRenderer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.compositor.lock().front.size();
        f.debug_struct("DirectRenderer").field("size", &size).finish_non_exhaustive()
    }
}
