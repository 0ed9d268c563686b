//! One window's frames, from their changes to their pixels: sync, prepare, replay, present.

use std::sync::Arc;

use tracing::{debug, info_span, warn};
use viewroot_display_list::{
    Clock, Color, Frame, FrameId, FrameReport, IRect, Image, RenderError, Size, Timestamp, UiTimes,
    Waker, check_pixel_size,
};

use crate::{
    Backend, BackendInfo, Fault, RendererOptions, Target,
    canvas::mipmaps,
    counters::{trace_gl_work, trace_work},
    overlay::{FrameBar, OverlayRecorder, ReplayedFrame},
    prepare::{Damage, DamageTracker, Layers},
    recovery::RecoverableSurface,
    rects::RectExt,
    region::Region,
    replay::PreparedScene,
    software::Caches,
    sync::Scene,
};

/// What a renderer was asked to be.
#[derive(Clone)]
pub(crate) struct PipelineConfig {
    pub(crate) backend: Backend,
    pub(crate) target: Target,
    pub(crate) clock: Clock,
    pub(crate) options: RendererOptions,
    /// Has the render thread look at its windows.
    pub(crate) waker: Waker,
}

pub(crate) struct Pipeline {
    config: PipelineConfig,
    scene: Scene,
    damage_tracker: DamageTracker,
    damage: Damage,
    layers: Layers,
    caches: Arc<Caches>,
    overlay_recorder: OverlayRecorder,
    surface: RecoverableSurface,
    /// The latest frame from the UI thread, with its size and background.
    frame_id: FrameId,
    size: Size,
    background: Color,
    /// The size of the picture that the surface holds: zero if its pixels are not to be trusted.
    valid_size: Size,
    is_stopped: bool,
    /// Whether the surface is behind the scene, through a stop or a loss.
    is_behind: bool,
    /// Whether the last drawing failed, so that only a new frame is worth another try.
    has_failed: bool,
}

impl Pipeline {
    pub(crate) fn open(config: PipelineConfig) -> Result<Self, RenderError> {
        let caches = Arc::new(Caches::new(0));
        let surface = RecoverableSurface::open(config.backend, &config.target, &caches)?;
        Ok(Self {
            scene: Scene::new(config.waker.clone()),
            damage_tracker: DamageTracker::default(),
            damage: Damage::default(),
            layers: Layers::default(),
            caches,
            overlay_recorder: OverlayRecorder::new(config.options.overlays.clone()),
            surface,
            config,
            frame_id: FrameId::default(),
            size: Size::zero(),
            background: Color::TRANSPARENT,
            valid_size: Size::zero(),
            is_stopped: false,
            is_behind: false,
            has_failed: false,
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
            self.valid_size = Size::zero();
        }
        self.frame_id = frame.id;
        self.size = frame.size;
        self.background = frame.background;
        let report = FrameReport::new(frame.id, frame.times);
        self.run(Some(frame), time, report)
    }

    /// Moves animations on, with no frame from the UI thread.
    pub(crate) fn draw_own_frame(&mut self, times: UiTimes) -> Result<FrameReport, RenderError> {
        let _span = info_span!("prepareAndDraw", frame = self.frame_id.0).entered();
        let mut report = FrameReport::new(self.frame_id, times);
        report.render_thread_only = true;
        self.run(None, times.vsync, report)
    }

    /// The steps of a frame, in order.
    fn run(
        &mut self,
        frame: Option<Frame>,
        time: Timestamp,
        mut report: FrameReport,
    ) -> Result<FrameReport, RenderError> {
        self.begin_frame(&mut report);
        info_span!("syncFrameState", frame = self.frame_id.0).in_scope(|| {
            self.scene.sync(frame, time);
            self.prepare();
        });
        report.scrolls = self.scene.animated_scrolls();
        let outcome = self.draw_unless_skipped(&mut report);
        self.has_failed = outcome.is_err();
        self.end_frame(&mut report);
        outcome?;
        Ok(report)
    }

    fn begin_frame(&mut self, report: &mut FrameReport) {
        report.render.sync_start = self.config.clock.stamp();
        let layer_budget = self.caches.begin_frame(self.cache_budget());
        self.layers.begin_frame(layer_budget);
    }

    /// Works out the damage: which pixels of the window and of its layers are out of date.
    fn prepare(&mut self) {
        let _span = info_span!("prepareTree", frame = self.frame_id.0).entered();
        let window = IRect::from_size(self.size);
        let can_shift = self.valid_size == self.size && self.info().backend == Backend::Software;
        self.damage.reset(window, can_shift);
        self.damage_tracker.run(&mut self.scene, &mut self.layers, &mut self.damage);
        let never_drawn = window.subtract(IRect::from_size(self.valid_size));
        self.damage.repaint.extend(never_drawn);
    }

    fn draw_unless_skipped(&mut self, report: &mut FrameReport) -> Result<(), RenderError> {
        report.render.issue_start = self.config.clock.stamp();
        report.render.swap_start = report.render.issue_start;
        self.is_behind = self.is_stopped;
        if self.is_stopped || self.size.is_empty() {
            let reason = if self.is_stopped { "ContextIsStopped" } else { "NoBuffer" };
            debug!("Frame skipped: {reason}");
            self.valid_size = Size::zero();
            return Ok(());
        }
        let is_up_to_date = self.damage.is_empty() && self.valid_size == self.size;
        if is_up_to_date && !self.overlay_recorder.is_stale() {
            debug!("Frame skipped: NothingToDraw");
            return Ok(());
        }
        check_pixel_size(self.size)?;
        self.draw_with_retries(report)
    }

    /// After a failure, tries the same back end afresh, and then, if that was GL, software.
    fn draw_with_retries(&mut self, report: &mut FrameReport) -> Result<(), RenderError> {
        let Err(error) = self.draw(report) else { return Ok(()) };
        warn!("{error}; starting again");
        self.close_surface();

        let Err(error) = self.draw(report) else { return Ok(()) };
        warn!("{error}; starting again");
        self.surface.give_up_gl();
        self.close_surface();

        self.draw(report)
    }

    fn draw(&mut self, report: &mut FrameReport) -> Result<(), RenderError> {
        let had_debug_overlay = self.overlay_recorder.is_showing();
        self.replay(report)?;
        let covers_window = had_debug_overlay || self.overlay_recorder.is_showing();
        self.present(covers_window, report)
    }

    /// Has the back end replay the nodes that touch the damage, and draw any debug overlay.
    fn replay(&mut self, report: &mut FrameReport) -> Result<(), RenderError> {
        let cache_budget = self.cache_budget();
        let surface = self.surface.get_or_reopen()?;
        let kept_pixels = surface.begin_frame(self.size, cache_budget)?;
        if !kept_pixels || self.valid_size.is_empty() {
            self.damage.repaint_all();
        }

        let prepared =
            PreparedScene { scene: &self.scene, layers: &self.layers, background: self.background };
        let dirty = self.damage.repaint.bounds();
        let has_debug_overlay = self.overlay_recorder.will_show();
        let span = info_span!("Drawing", frame = self.frame_id.0, ?dirty);
        report.work = span.in_scope(|| surface.draw(&prepared, &self.damage, has_debug_overlay))?;

        let replayed = ReplayedFrame {
            prepared: &prepared,
            repaint: &self.damage.repaint,
            caches: &self.caches,
        };
        let debug_overlay = self.overlay_recorder.record(self.size, &replayed);
        surface.set_debug_overlay(debug_overlay);
        Ok(())
    }

    /// Shows the new pixels. A debug overlay that is shown or taken away `covers_window`.
    fn present(
        &mut self,
        covers_window: bool,
        report: &mut FrameReport,
    ) -> Result<(), RenderError> {
        report.render.swap_start = self.config.clock.stamp();
        let window = Region::from(IRect::from_size(self.size));
        let was_resized = self.valid_size != self.size;
        let frame_damage = if was_resized { window.clone() } else { self.damage.frame_damage() };
        let presented = if covers_window { &window } else { &frame_damage };
        let mut present = || self.surface.present(presented, report);
        match self.config.clock.vsync() {
            Some(vsync) => vsync.present(present)?,
            None => present()?,
        }
        report.damage = frame_damage.rects().to_vec();
        self.valid_size = self.size;
        Ok(())
    }

    fn end_frame(&mut self, report: &mut FrameReport) {
        if self.has_failed {
            self.valid_size = Size::zero();
        }
        self.layers.end_frame();
        mipmaps::sweep();
        report.work.cache_bytes = self.layers.bytes() + self.caches.bytes();
        report.render.completed = self.config.clock.stamp();
        if report.damage.is_empty() {
            return;
        }
        self.overlay_recorder.add_bar(FrameBar::of(report));
        trace_work(&report.work);
        if self.info().backend == Backend::Gl {
            trace_gl_work(report);
        }
    }

    fn cache_budget(&self) -> usize {
        self.config.options.cache_budget_for(self.size)
    }

    fn close_surface(&mut self) {
        // The layers' textures go before the GL context that they are in.
        self.layers.discard_pixels();
        self.surface.close();
        self.valid_size = Size::zero();
    }
}

/// What the hand-off asks between frames.
impl Pipeline {
    pub(crate) fn set_stopped(&mut self, is_stopped: bool) {
        self.is_stopped = is_stopped;
    }

    /// Whether there is something to draw at once, with no new frame and no animation.
    pub(crate) fn needs_redraw(&self) -> bool {
        let overlays_switched = !self.valid_size.is_empty() && self.overlay_recorder.is_stale();
        (self.is_behind || overlays_switched) && !self.is_stopped
    }

    /// From when an animation will need frames, if one will.
    pub(crate) fn next_animation_time(&self) -> Option<Timestamp> {
        if self.is_stopped || self.has_failed || self.size.is_empty() {
            return None;
        }
        self.scene.next_animation_time(!self.damage.is_empty())
    }

    pub(crate) fn read_pixels(&mut self) -> Result<Image, RenderError> {
        let prepared =
            PreparedScene { scene: &self.scene, layers: &self.layers, background: self.background };
        self.surface.read_pixels(&prepared)
    }

    pub(crate) fn info(&self) -> &BackendInfo {
        self.surface.info()
    }

    /// Whether [`info`](Self::info) has changed since this was last asked.
    pub(crate) fn take_info_changed(&mut self) -> bool {
        self.surface.take_info_changed()
    }

    pub(crate) fn has_shaders_to_warm_up(&self) -> bool {
        self.surface.gl().is_some_and(|surface| !surface.is_warm())
    }

    /// Whether to compile shaders unasked: only a window has a user who would see a frame stall.
    pub(crate) fn warms_up_when_idle(&self) -> bool {
        let has_window = matches!(self.config.target, Target::Window(_));
        self.has_shaders_to_warm_up() && has_window && !self.is_stopped
    }

    pub(crate) fn expect_blurs(&mut self) {
        if let Some(surface) = self.surface.gl_mut() {
            surface.expect_blurs();
        }
    }

    pub(crate) fn warm_up_a_little(&mut self) {
        if let Some(surface) = self.surface.gl_mut() {
            info_span!("warmUpShaders").in_scope(|| surface.warm_up_a_little());
        }
    }

    pub(crate) fn inject(&mut self, fault: Fault) {
        match fault {
            Fault::SurfaceLost => self.lose_surface(),
            Fault::GlLost => {
                self.surface.give_up_gl();
                self.lose_surface();
            }
            Fault::SwapsFail(count) => self.surface.inject_failing_swaps(count),
            Fault::GpuReset => self.surface.inject_gpu_reset(),
            Fault::Panic => panic!("a fault was injected"),
        }
    }

    fn lose_surface(&mut self) {
        warn!("the surface was lost; starting again");
        self.is_behind |= !self.valid_size.is_empty();
        self.close_surface();
    }
}
