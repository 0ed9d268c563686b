//! One window's frames, from their changes to their pixels: sync, prepare, replay, present.

use std::sync::Arc;

use tracing::{debug, info_span, warn};
use viewroot_display_list::{
    Clock, Color, Frame, FrameId, FrameReport, IRect, Image, RenderError, Size, Timestamp, UiTimes,
    Waker, check_pixel_size,
};

use crate::{
    Backend, BackendInfo, RendererOptions, Target,
    canvas::mipmaps,
    counters::{trace_gl_work, trace_work},
    overlay::{Annotator, Drawn, Stages},
    prepare::{Damage, Layers, Tracker},
    rects::RectExt,
    replay::PreparedScene,
    software::Caches,
    surface::Surface,
    sync::Scene,
};

/// What a renderer was asked to be.
#[derive(Clone)]
pub(crate) struct Setup {
    pub(crate) backend: Backend,
    pub(crate) target: Target,
    pub(crate) clock: Clock,
    pub(crate) options: RendererOptions,
    /// Has the render thread look at its windows.
    pub(crate) doorbell: Waker,
}

pub(crate) struct Pipeline {
    scene: Scene,
    tracker: Tracker,
    damage: Damage,
    layers: Layers,
    caches: Arc<Caches>,
    annotator: Annotator,
    /// `None` after a loss, until the next drawing.
    surface: Option<Surface>,
    setup: Setup,
    info: BackendInfo,
    /// The latest frame from the UI thread, with its size and background.
    id: FrameId,
    size: Size,
    background: Color,
    /// The size of the picture that the surface holds: zero if its pixels are not to be trusted.
    valid: Size,
    stopped: bool,
    /// Whether the surface is behind the scene, through a stop or a loss.
    behind: bool,
    /// Whether the last drawing failed, so that only a new frame is worth another try.
    failed: bool,
    gl_is_gone: bool,
    restarted: bool,
    /// How many more swaps a test has asked to fail.
    failing_swaps: u32,
}

impl Pipeline {
    pub(crate) fn open(setup: Setup) -> Result<Self, RenderError> {
        let caches = Arc::new(Caches::new(0));
        let (surface, info) = Surface::open(setup.backend, &setup.target, &caches)?;
        debug!("drawing with {info}");
        Ok(Self {
            scene: Scene::new(setup.doorbell.clone()),
            tracker: Tracker::default(),
            damage: Damage::default(),
            layers: Layers::default(),
            caches,
            annotator: Annotator::new(setup.options.overlays.clone()),
            surface: Some(surface),
            setup,
            info,
            id: FrameId::default(),
            size: Size::zero(),
            background: Color::TRANSPARENT,
            valid: Size::zero(),
            stopped: false,
            behind: false,
            failed: false,
            gl_is_gone: false,
            restarted: false,
            failing_swaps: 0,
        })
    }

    /// Applies a frame from the UI thread, and draws it with animations as they are at `time`.
    pub(crate) fn draw_frame(
        &mut self,
        frame: Frame,
        time: Timestamp,
    ) -> Result<FrameReport, RenderError> {
        let began_ns = frame.times.input_start.as_nanos();
        let _span = info_span!("DrawFrames", frame = frame.id.0, began_ns).entered();
        if frame.repaint_all {
            self.layers.discard_pixels();
        }
        if frame.repaint_all || frame.background != self.background {
            self.valid = Size::zero();
        }
        (self.id, self.size, self.background) = (frame.id, frame.size, frame.background);
        let report = FrameReport::new(frame.id, frame.times);
        self.run(Some(frame), time, report)
    }

    /// Moves animations on, with no frame from the UI thread.
    pub(crate) fn draw_own_frame(&mut self, ui: UiTimes) -> Result<FrameReport, RenderError> {
        let _span = info_span!("prepareAndDraw", frame = self.id.0).entered();
        let mut report = FrameReport::new(self.id, ui);
        report.render_thread_only = true;
        self.run(None, ui.vsync, report)
    }

    fn run(
        &mut self,
        frame: Option<Frame>,
        time: Timestamp,
        mut report: FrameReport,
    ) -> Result<FrameReport, RenderError> {
        report.render.sync_start = self.setup.clock.stamp();
        let layer_budget = self.caches.begin_frame(self.cache_budget());
        self.layers.begin_frame(layer_budget);
        self.sync(frame, time);
        report.scrolls = self.scene.animated_scrolls();
        report.render.issue_start = self.setup.clock.stamp();
        report.render.swap_start = report.render.issue_start;
        let outcome = self.draw_unless_skipped(&mut report);
        self.failed = outcome.is_err();
        if self.failed {
            self.valid = Size::zero();
        }
        self.layers.end_frame();
        mipmaps::sweep();
        report.work.cache_bytes = self.layers.bytes() + self.caches.bytes();
        report.render.completed = self.setup.clock.stamp();
        if !report.damage.is_empty() {
            self.annotator.completed(Stages::of(&report));
            trace_work(&report.work);
            if self.info.backend == Backend::Gl {
                trace_gl_work(&report);
            }
        }
        outcome.map(|()| report)
    }

    fn cache_budget(&self) -> usize {
        self.setup.options.cache_budget_for(self.size)
    }

    fn sync(&mut self, frame: Option<Frame>, time: Timestamp) {
        let _span = info_span!("syncFrameState", frame = self.id.0).entered();
        self.scene.sync(frame, time);
        let _span = info_span!("prepareTree", frame = self.id.0).entered();
        let window = IRect::from_size(self.size);
        let can_shift = self.valid == self.size && self.info.backend == Backend::Software;
        self.damage.reset(window, can_shift);
        self.tracker.run(&mut self.scene, &mut self.layers, &mut self.damage);
        self.damage.repaint.extend(window.subtract(IRect::from_size(self.valid)));
    }

    fn draw_unless_skipped(&mut self, report: &mut FrameReport) -> Result<(), RenderError> {
        self.behind = self.stopped;
        if self.stopped || self.size.is_empty() {
            debug!("Frame skipped: {}", if self.stopped { "ContextIsStopped" } else { "NoBuffer" });
            self.valid = Size::zero();
            return Ok(());
        }
        if self.damage.is_empty() && self.valid == self.size && !self.annotator.is_stale() {
            debug!("Frame skipped: NothingToDraw");
            return Ok(());
        }
        check_pixel_size(self.size)?;
        let mut outcome = self.draw(report);
        // First the same backend afresh, and then, if that was GL, software.
        for give_up_gl in [false, true] {
            let Err(error) = &outcome else { break };
            warn!("{error}; starting again");
            self.gl_is_gone |= give_up_gl;
            self.drop_surface();
            outcome = self.draw(report);
        }
        outcome
    }

    fn draw(&mut self, report: &mut FrameReport) -> Result<(), RenderError> {
        let (window, cache_budget) = (IRect::from_size(self.size), self.cache_budget());
        let surface = match self.surface.take() {
            Some(surface) => surface,
            None => self.restart()?,
        };
        let surface = self.surface.insert(surface);
        if !surface.prepare(self.size, cache_budget)? || self.valid.is_empty() {
            self.damage.reset(window, false);
            self.damage.repaint.add(window);
        }
        let prepared =
            PreparedScene { scene: &self.scene, layers: &self.layers, background: self.background };
        let dirty = self.damage.repaint.bounds();
        report.work = info_span!("Drawing", frame = self.id.0, ?dirty)
            .in_scope(|| surface.draw(&prepared, &self.damage, self.annotator.will_show()))?;
        let was_annotated = self.annotator.is_showing();
        let drawn =
            Drawn { prepared: &prepared, repaint: &self.damage.repaint, caches: &self.caches };
        surface.set_debug_overlay(self.annotator.record(self.size, &drawn));

        report.render.swap_start = self.setup.clock.stamp();
        if let Some(fewer) = self.failing_swaps.checked_sub(1) {
            self.failing_swaps = fewer;
            return Err(RenderError::Surface("a fault was injected".into()));
        }
        let changed = if self.valid == self.size { self.damage.changed() } else { window.into() };
        let shown =
            if was_annotated || self.annotator.is_showing() { &window.into() } else { &changed };
        surface.present(shown, report)?;
        report.damage = changed.rects().to_vec();
        self.valid = self.size;
        Ok(())
    }

    /// Opens another surface of the same kind, or failing that a software one.
    fn restart(&mut self) -> Result<Surface, RenderError> {
        let open = |backend| Surface::open(backend, &self.setup.target, &self.caches);
        let again = match self.info.backend {
            Backend::Gl if self.gl_is_gone => Err(RenderError::NoGl("it keeps failing".into())),
            backend => open(backend),
        };
        match again {
            Err(error) if self.info.backend == Backend::Gl => {
                let (surface, info) = open(Backend::Software)?;
                self.info = BackendInfo { reason: format!("GL was lost ({error})"), ..info };
                self.restarted = true;
                warn!("drawing with {}", self.info);
                Ok(surface)
            }
            again => Ok(again?.0),
        }
    }

    fn drop_surface(&mut self) {
        self.layers.discard_pixels();
        self.surface = None;
        self.valid = Size::zero();
    }

    pub(crate) fn lose_surface(&mut self) {
        warn!("the surface was lost; starting again");
        self.behind |= !self.valid.is_empty();
        self.drop_surface();
    }

    pub(crate) fn lose_gl(&mut self) {
        self.gl_is_gone = true;
        self.lose_surface();
    }

    pub(crate) fn fail_swaps(&mut self, count: u32) {
        self.failing_swaps = count;
    }

    pub(crate) fn reset_gpu(&mut self) {
        if let Some(Surface::Gl(surface)) = &mut self.surface {
            surface.inject_reset();
        }
    }

    pub(crate) fn read_pixels(&mut self) -> Result<Image, RenderError> {
        let prepared =
            PreparedScene { scene: &self.scene, layers: &self.layers, background: self.background };
        self.surface.as_mut().ok_or(RenderError::NothingDrawn)?.read_pixels(&prepared)
    }

    /// Whether common shaders are still to be compiled.
    pub(crate) fn is_cold(&self) -> bool {
        matches!(&self.surface, Some(Surface::Gl(surface)) if !surface.is_warm())
    }

    /// Whether to compile them unasked: only a window has a user who would see a frame stall.
    pub(crate) fn warms_up_when_idle(&self) -> bool {
        self.is_cold() && matches!(self.setup.target, Target::Window(_)) && !self.stopped
    }

    pub(crate) fn expect_blurs(&mut self) {
        if let Some(Surface::Gl(surface)) = &mut self.surface {
            surface.expect_blurs();
        }
    }

    pub(crate) fn warm_up_a_little(&mut self) {
        if let Some(Surface::Gl(surface)) = &mut self.surface {
            info_span!("warmUpShaders").in_scope(|| surface.warm_up_a_little());
        }
    }

    pub(crate) fn set_stopped(&mut self, stopped: bool) {
        self.stopped = stopped;
    }

    /// Whether there is something to draw at once, with no new frame and no animation.
    pub(crate) fn owes_picture(&self) -> bool {
        let restyled = !self.valid.is_empty() && self.annotator.is_stale();
        (self.behind || restyled) && !self.stopped
    }

    /// From when an animation will need frames, if one will.
    pub(crate) fn next_motion(&self) -> Option<Timestamp> {
        let can_draw = !self.stopped && !self.failed && !self.size.is_empty();
        self.scene.next_motion(!self.damage.is_empty()).filter(|_| can_draw)
    }

    pub(crate) fn info(&self) -> &BackendInfo {
        &self.info
    }

    /// Whether [`info`](Self::info) has changed since this was last asked.
    pub(crate) fn take_restarted(&mut self) -> bool {
        std::mem::take(&mut self.restarted)
    }
}
