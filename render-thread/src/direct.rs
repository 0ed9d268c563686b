//! Android's `drawSoftware`: the UI thread locks a rectangle of the surface and draws in it.

use std::{fmt, sync::Arc};

use tracing::info_span;
use viewroot_display_list::{
    Color, DirectSurface, IRect, Image, ImmediateCanvas, RenderError, RenderWork, Size, Timestamp,
    check_pixel_size,
};

use crate::{
    RendererOptions, Target,
    canvas::{Caches, Pixels, SkiaCanvas},
    present::SoftWindow,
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
}

impl DirectSurface for DirectRenderer {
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
        let dirty = info_span!("lockCanvas").in_scope(|| self.lock(size, dirty));
        // Set first, so that the buffers are mended even if a view panics while it draws.
        self.stale = dirty;
        let mut canvas = SkiaCanvas::on_sheet(self.back.sheet(), &self.caches, time);
        canvas.start(dirty);
        canvas.clear(Color::TRANSPARENT);
        draw(&mut canvas);
        work.ops_replayed = canvas.finish();
        work.pixels_painted = dirty.pixels() as usize;
        work.cache_bytes = self.caches.bytes();

        let _span = info_span!("unlockCanvasAndPost").entered();
        std::mem::swap(&mut self.front, &mut self.back);
        if let Some(window) = &mut self.window {
            window.present(&self.front, &Region::from(dirty))?;
        }
        Ok(work)
    }

    fn read_pixels(&mut self) -> Result<Image, RenderError> {
        let drawn = !self.front.size().is_empty();
        drawn.then(|| self.front.to_image()).ok_or(RenderError::NothingDrawn)
    }
}

impl fmt::Debug for DirectRenderer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DirectRenderer").field("size", &self.front.size()).finish_non_exhaustive()
    }
}
