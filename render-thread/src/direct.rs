//! Android's `drawSoftware`: the UI thread locks a rectangle of the surface and draws in it.

use std::{fmt, sync::Arc, time::Instant};

use tracing::info_span;
use viewroot_display_list::{
    Color, DirectSurface, IRect, Image, ImmediateCanvas, RenderError, RenderWork, Size, Timestamp,
    UiTimes, check_pixel_size,
};

use crate::{
    RendererOptions, Target,
    canvas::{Caches, Pixels, SkiaCanvas},
    counters::trace_work,
    overlay::{Annotator, Stages},
    present::{Annotated, SoftWindow},
    rects::RectExt,
    region::Region,
};

/// A double-buffered surface that views draw straight into, with no display lists and no thread.
pub struct DirectRenderer {
    /// What was last posted, and the buffer to lock next.
    front: Pixels,
    back: Pixels,
    /// Where `back` is out of date.
    stale: IRect,
    window: Option<SoftWindow>,
    caches: Arc<Caches>,
    annotator: Annotator,
    annotated: Annotated,
    /// The stages that led up to the next drawing.
    times: UiTimes,
}

impl DirectRenderer {
    /// Opens `target`. There are always two buffers, whatever age a headless target names.
    pub fn new(target: Target, options: RendererOptions) -> Result<Self, RenderError> {
        let window = match target {
            Target::Headless(_) => None,
            Target::Window(window) => Some(SoftWindow::open(window)?),
        };
        Ok(Self {
            front: Pixels::default(),
            back: Pixels::default(),
            stale: IRect::zero(),
            window,
            caches: Arc::new(Caches::new(options.cache_budget)),
            annotator: Annotator::new(options.overlays),
            annotated: Annotated::default(),
            times: UiTimes::default(),
        })
    }

    /// Brings the back buffer up to date outside `dirty`, and returns what must be drawn.
    fn lock(&mut self, size: Size, dirty: IRect) -> IRect {
        let whole = IRect::from_size(size);
        self.back.resize(size);
        if self.front.size() != size {
            return whole;
        }
        self.stale.without(dirty).for_each(|rect| self.back.copy_from(&self.front, rect));
        dirty.meet(whole)
    }

    /// Presents the back buffer, in which `dirty` was drawn.
    fn post(&mut self, dirty: IRect) -> Result<(), RenderError> {
        std::mem::swap(&mut self.front, &mut self.back);
        let (size, was_annotated) = (self.front.size(), self.annotator.is_showing());
        let overlay = self.annotator.record(size, &dirty);
        self.annotated.update(&self.front, overlay.as_ref(), &self.caches);
        let changed =
            if was_annotated || overlay.is_some() { IRect::from_size(size) } else { dirty };
        let Some(window) = &mut self.window else { return Ok(()) };
        window.present(self.annotated.or(&self.front), &Region::from(changed))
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
        let mut canvas = SkiaCanvas::on_sheet(self.back.sheet(), &self.caches, time);
        canvas.start(dirty);
        canvas.clear(Color::TRANSPARENT);
        draw(&mut canvas);
        work.ops_replayed = canvas.finish();
        work.pixels_painted = dirty.pixels() as usize;
        work.cache_bytes = self.caches.bytes();

        let drawn = Instant::now();
        info_span!("unlockCanvasAndPost").in_scope(|| self.post(dirty))?;
        let own_stages = [locked - start, drawn - locked, drawn.elapsed()];
        self.annotator.completed(Stages::new(&std::mem::take(&mut self.times), own_stages));
        trace_work(&work);
        Ok(work)
    }

    fn read_pixels(&mut self) -> Result<Image, RenderError> {
        let drawn = !self.front.size().is_empty();
        drawn.then(|| self.annotated.or(&self.front).to_image()).ok_or(RenderError::NothingDrawn)
    }
}

impl fmt::Debug for DirectRenderer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DirectRenderer").field("size", &self.front.size()).finish_non_exhaustive()
    }
}
