//! The surface that GL draws on.
//!
//! A frame is drawn straight into the window's next buffer, which is a few frames old, so its *buffer
//! damage* is repainted: the damage of all the frames that it missed. That needs the buffer's age. Where
//! the driver does not tell it, or debug overlays spoil the buffers, the picture is *retained* in a
//! texture instead, and copied to the buffer whole.

use std::{cell::RefCell, sync::Arc};

use skia_safe::{self as sk, gpu::SyncCpu};
use tracing::info_span;
use viewroot_display_list::{
    DisplayList, EVERYWHERE, FrameReport, IRect, Image, RenderError, RenderWork, Section, Size,
    Timestamp,
};

use super::{
    buffers::{Buffer, Buffers, failed, fit},
    counters,
    device::{GlCanvas, Gpu},
    driver::ResetStatus,
    egl::Egl,
    seams,
    textures::Textures,
    timer::GpuTimer,
    warm_up::WarmUp,
};
use crate::{
    GlDriver, Target, prepare::DamageHistory, rects::RectExt, region::Region,
    replay::PreparedScene, skia::rgba_info, software::Caches,
};

/// Each buffer of a new size has no age in its first turn. More in a row means that none ever will.
const MAX_NEW_BUFFERS: usize = 3;

/// The fields drop in order, so every GL object goes before the context.
pub(crate) struct GlSurface {
    buffers: Buffers,
    /// The buffer that is being drawn in.
    current: Option<sk::Surface>,
    retained: Option<sk::Surface>,
    size: Size,
    history: DamageHistory,
    /// How many buffers in a row have had no age.
    ageless: usize,
    /// The debug overlays that were last presented.
    overlay: Option<DisplayList>,
    warm_up: WarmUp,
    timer: Option<GpuTimer>,
    reset_status: Option<ResetStatus>,
    caches: Arc<Caches>,
    textures: RefCell<Textures>,
    egl: Egl,
}

impl GlSurface {
    pub(crate) fn open(
        target: &Target,
        caches: &Arc<Caches>,
    ) -> Result<(Self, GlDriver), RenderError> {
        let egl = Egl::open(target)?;
        let (context, interface) = egl.start_skia()?;
        let has = |extension: &str| interface.has_extension(extension);
        let driver = egl.driver();
        let surface = Self {
            buffers: Buffers::new(target),
            current: None,
            retained: None,
            size: Size::zero(),
            history: DamageHistory::default(),
            ageless: 0,
            overlay: None,
            warm_up: WarmUp::new(),
            timer: GpuTimer::new(&egl.display(), has, driver.is_software),
            reset_status: ResetStatus::load(&egl.display(), has).filter(|_| egl.is_robust()),
            caches: Arc::clone(caches),
            textures: RefCell::new(Textures::new(context)),
            egl,
        };
        Ok((surface, driver))
    }

    /// Makes ready for a picture of `size`. Skia's own cache, which holds the glyph atlas and spare
    /// textures for passing layers, follows the renderer's `budget`.
    pub(crate) fn prepare(&mut self, size: Size, budget: usize) -> Result<(), RenderError> {
        self.egl.make_current()?;
        if std::mem::replace(&mut self.size, size) != size {
            self.egl.resize(size)?;
            self.ageless = 0;
            self.textures.get_mut().context.set_resource_cache_limit(budget.max(16 << 20));
        }
        Ok(())
    }

    /// Brings the next buffer up to date with a picture that differs from the last in `damage`.
    pub(crate) fn draw(
        &mut self,
        prepared: &PreparedScene<'_>,
        damage: &Region,
        has_debug_overlay: bool,
    ) -> Result<RenderWork, RenderError> {
        let whole = Region::from(IRect::from_size(self.size));
        let textures = self.textures.get_mut();
        let Buffer { mut surface, age } = self.buffers.next(&self.egl, textures, self.size)?;
        self.current = Some(surface.clone());
        self.ageless = if age == 0 { self.ageless + 1 } else { 0 };
        let changed = if self.overlay.is_some() { &whole } else { damage };
        let missed = self.history.buffer_damage(self.size, changed, age);

        if self.ageless <= MAX_NEW_BUFFERS && !has_debug_overlay {
            self.retained = None;
            return Ok(self.paint(&mut surface, prepared, &missed));
        }
        let Buffer { surface: mut retained, age } = fit(textures, &mut self.retained, self.size)?;
        let work = self.paint(&mut retained, prepared, if age == 0 { &whole } else { damage });
        let mut copying = sk::Paint::default();
        copying.set_blend_mode(sk::BlendMode::Src);
        surface.canvas().draw_image(retained.image_snapshot(), (0, 0), Some(&copying));
        Ok(work)
    }

    pub(crate) fn set_debug_overlay(&mut self, overlay: Option<DisplayList>) {
        self.overlay = overlay;
        if let Some(mut buffer) = self.current.clone() {
            self.draw_overlay(&mut buffer);
        }
    }

    /// Has the GPU draw the frame, shows it, and adds what that took to `report`.
    pub(crate) fn present(
        &mut self,
        changed: &Region,
        report: &mut FrameReport,
    ) -> Result<(), RenderError> {
        info_span!("flush commands", frame = report.id.0).in_scope(|| self.flush())?;
        self.current = None;
        if self.textures.get_mut().seen.blur {
            self.expect_blurs();
        }
        let _span = info_span!("eglSwapBuffersWithDamageKHR", frame = report.id.0).entered();
        let (bleed, mut swapped) = (self.textures.get_mut().seen.bleed, Region::default());
        let window = IRect::from_size(self.size);
        swapped.extend(changed.rects().iter().map(|rect| rect.grown(bleed).intersect(window)));
        self.egl.swap(self.size, &swapped)?;
        counters::take(&mut report.work);
        report.render.gpu = self.timer.as_mut().and_then(GpuTimer::latest);
        Ok(())
    }

    /// Copies the pixels last presented. A window gives none back, so `prepared` is drawn again.
    pub(crate) fn read_pixels(
        &mut self,
        prepared: &PreparedScene<'_>,
    ) -> Result<Image, RenderError> {
        if self.size.is_empty() {
            return Err(RenderError::NothingDrawn);
        }
        self.egl.make_current()?;
        let mut shown = match self.buffers.last() {
            Some(buffer) => buffer,
            None => {
                let mut copy = fit(self.textures.get_mut(), &mut None, self.size)?.surface;
                self.paint(&mut copy, prepared, &IRect::from_size(self.size).into());
                self.draw_overlay(&mut copy);
                copy
            }
        };
        let info = rgba_info(self.size);
        let mut bytes = vec![0; info.compute_min_byte_size()];
        let was_read = shown.read_pixels(&info, &mut bytes, info.min_row_bytes(), (0, 0));
        counters::take(&mut RenderWork::default());
        if !was_read {
            return Err(failed("read the pixels"));
        }
        Ok(Image::from_premultiplied(self.size, bytes)?)
    }

    pub(crate) fn is_warm(&self) -> bool {
        self.warm_up.is_done()
    }

    /// Has the warm-up go on to the shaders of blurs.
    pub(crate) fn expect_blurs(&mut self) {
        self.warm_up.expect_blurs();
    }

    /// Compiles the next shader or so of those that frames commonly need.
    pub(crate) fn warm_up_a_little(&mut self) {
        if self.egl.make_current().is_err() {
            return self.warm_up.give_up();
        }
        self.warm_up.step(Gpu { textures: &self.textures, caches: &self.caches });
        counters::take(&mut RenderWork::default());
    }

    /// Has the driver seem to report that the GPU was reset. For tests.
    pub(crate) fn inject_reset(&mut self) {
        self.reset_status = self.reset_status.and(Some(ResetStatus::INJECTED));
    }

    /// A canvas on the part of `surface` that the window shows.
    fn canvas<'a>(&'a self, surface: &'a mut sk::Surface, time: Timestamp) -> GlCanvas<'a> {
        let gpu = Gpu { textures: &self.textures, caches: &self.caches };
        gpu.canvas(surface, IRect::from_size(self.size), time)
    }

    fn paint(
        &self,
        surface: &mut sk::Surface,
        prepared: &PreparedScene<'_>,
        damage: &Region,
    ) -> RenderWork {
        let (window, time) = (IRect::from_size(self.size), prepared.time());
        let bleed = self.textures.borrow().seen.bleed;
        let rects = seams::grow(damage, bleed, window, time, |probe, rect| {
            _ = prepared.paint(probe, [rect])
        });
        prepared.paint(&mut self.canvas(surface, time), rects)
    }

    fn draw_overlay(&self, surface: &mut sk::Surface) {
        let Some(overlay) = &self.overlay else { return };
        let mut canvas = self.canvas(surface, Timestamp::default());
        overlay.replay(Section::Content, EVERYWHERE, &mut canvas);
        canvas.finish();
    }

    fn flush(&mut self) -> Result<(), RenderError> {
        let textures = self.textures.get_mut();
        let mut issue = || _ = textures.context.flush(None);
        match &mut self.timer {
            Some(timer) => timer.time(issue),
            None => issue(),
        }
        // With no swap to wait on, waiting here is what makes a fence mean finished pixels.
        textures.context.submit(if self.egl.has_window() { SyncCpu::No } else { SyncCpu::Yes });
        textures.sweep();
        if self.reset_status.is_some_and(ResetStatus::was_reset) {
            textures.context.abandon();
            return Err(failed("go on: the GPU was reset"));
        }
        if textures.context.abandoned() || textures.context.oomed() {
            return Err(failed("go on: its context is lost or out of memory"));
        }
        Ok(())
    }
}

impl Drop for GlSurface {
    fn drop(&mut self) {
        // Deleting this context's objects while another's is current would delete that one's.
        let context = &mut self.textures.get_mut().context;
        match self.egl.make_current() {
            Ok(()) => context.release_resources_and_abandon(),
            Err(_) => context.abandon(),
        };
    }
}
