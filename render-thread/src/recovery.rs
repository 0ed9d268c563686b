//! Opens a surface again after it is lost, in software if GL will not come back.

use std::sync::Arc;

use tracing::{debug, warn};
use viewroot_display_list::{FrameReport, Image, RenderError};

use crate::{
    Backend, BackendInfo, Target, gl::GlSurface, region::Region, replay::PreparedScene,
    software::Caches, surface::Surface,
};

pub(crate) struct RecoverableSurface {
    /// `None` after a loss, until the next drawing.
    surface: Option<Surface>,
    target: Target,
    caches: Arc<Caches>,
    info: BackendInfo,
    info_changed: bool,
    has_given_up_gl: bool,
    /// How many more swaps a test has asked to fail.
    failing_swaps: u32,
}

impl RecoverableSurface {
    pub(crate) fn open(
        backend: Backend,
        target: &Target,
        caches: &Arc<Caches>,
    ) -> Result<Self, RenderError> {
        let (surface, info) = Surface::open(backend, target, caches)?;
        debug!("drawing with {info}");
        Ok(Self {
            surface: Some(surface),
            target: target.clone(),
            caches: Arc::clone(caches),
            info,
            info_changed: false,
            has_given_up_gl: false,
            failing_swaps: 0,
        })
    }

    pub(crate) fn get_or_reopen(&mut self) -> Result<&mut Surface, RenderError> {
        let surface = match self.surface.take() {
            Some(surface) => surface,
            None => self.reopen()?,
        };
        Ok(self.surface.insert(surface))
    }

    pub(crate) fn close(&mut self) {
        self.surface = None;
    }

    /// Has the next surface be a software one.
    pub(crate) fn give_up_gl(&mut self) {
        self.has_given_up_gl = true;
    }

    /// Opens another surface of the same kind, or failing that a software one.
    fn reopen(&mut self) -> Result<Surface, RenderError> {
        let backend = self.info.backend;
        if backend == Backend::Gl && self.has_given_up_gl {
            return self.fall_back_to_software(&RenderError::NoGl("it keeps failing".into()));
        }
        match Surface::open(backend, &self.target, &self.caches) {
            Ok((surface, _)) => Ok(surface),
            Err(error) if backend == Backend::Gl => self.fall_back_to_software(&error),
            Err(error) => Err(error),
        }
    }

    fn fall_back_to_software(&mut self, cause: &RenderError) -> Result<Surface, RenderError> {
        let (surface, info) = Surface::open(Backend::Software, &self.target, &self.caches)?;
        self.info = BackendInfo { reason: format!("GL was lost ({cause})"), ..info };
        self.info_changed = true;
        warn!("drawing with {}", self.info);
        Ok(surface)
    }

    pub(crate) fn present(
        &mut self,
        changed: &Region,
        report: &mut FrameReport,
    ) -> Result<(), RenderError> {
        if self.failing_swaps > 0 {
            self.failing_swaps -= 1;
            return Err(RenderError::Surface("a fault was injected".into()));
        }
        let surface = self.surface.as_mut().ok_or(RenderError::NothingDrawn)?;
        surface.present(changed, report)
    }

    pub(crate) fn read_pixels(
        &mut self,
        prepared: &PreparedScene<'_>,
    ) -> Result<Image, RenderError> {
        let surface = self.surface.as_mut().ok_or(RenderError::NothingDrawn)?;
        surface.read_pixels(prepared)
    }

    pub(crate) fn info(&self) -> &BackendInfo {
        &self.info
    }

    pub(crate) fn take_info_changed(&mut self) -> bool {
        std::mem::take(&mut self.info_changed)
    }

    /// The surface, if it is open and is GL's.
    pub(crate) fn gl(&self) -> Option<&GlSurface> {
        match self.surface.as_ref()? {
            Surface::Gl(surface) => Some(surface),
            Surface::Software(_) => None,
        }
    }

    pub(crate) fn gl_mut(&mut self) -> Option<&mut GlSurface> {
        match self.surface.as_mut()? {
            Surface::Gl(surface) => Some(surface),
            Surface::Software(_) => None,
        }
    }

    pub(crate) fn inject_failing_swaps(&mut self, count: u32) {
        self.failing_swaps = count;
    }

    pub(crate) fn inject_gpu_reset(&mut self) {
        if let Some(surface) = self.gl_mut() {
            surface.inject_reset();
        }
    }
}
