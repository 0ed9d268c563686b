//! Chooses a back end, and hides which it was.

use std::{path::Path, sync::Arc};

use tracing::info_span;
use viewroot_display_list::{DisplayList, FrameReport, Image, RenderError, RenderWork, Size};

use crate::{
    Backend, BackendInfo, Target,
    gl::GlSurface,
    prepare::Damage,
    region::Region,
    replay::PreparedScene,
    software::{Caches, SoftSurface},
};

/// On Linux, a GPU's driver makes one of these.
const GPU_DEVICES: [&str; 4] = ["/dev/dri", "/dev/nvidiactl", "/dev/dxg", "/dev/mali0"];

pub(crate) enum Surface {
    Software(Box<SoftSurface>),
    Gl(Box<GlSurface>),
}

impl Surface {
    pub(crate) fn open(
        backend: Backend,
        target: &Target,
        caches: &Arc<Caches>,
    ) -> Result<(Self, BackendInfo), RenderError> {
        match backend {
            Backend::Software => Self::open_software(target, caches, "it was asked for"),
            Backend::Gl => Self::open_gl(target, caches, "it was asked for"),
            Backend::Auto => Self::open_best(target, caches),
        }
    }

    /// GL on a real GPU, and otherwise software.
    fn open_best(
        target: &Target,
        caches: &Arc<Caches>,
    ) -> Result<(Self, BackendInfo), RenderError> {
        // Loading a software GL, only to hear its name, takes longer than the whole first frame.
        if !may_have_gpu() {
            return Self::open_software(target, caches, "there is no GPU");
        }
        let (surface, info) = match Self::open_gl(target, caches, "there is a GPU") {
            Ok(opened) => opened,
            Err(error) => return Self::open_software(target, caches, &error.to_string()),
        };
        if let Some(driver) = &info.driver
            && driver.is_software
        {
            drop(surface);
            let reason = format!("the GL driver, {}, is a software one", driver.name);
            return Self::open_software(target, caches, &reason);
        }
        Ok((surface, info))
    }

    fn open_gl(
        target: &Target,
        caches: &Arc<Caches>,
        reason: &str,
    ) -> Result<(Self, BackendInfo), RenderError> {
        let (surface, driver) = GlSurface::open(target, caches)?;
        let info =
            BackendInfo { backend: Backend::Gl, reason: reason.into(), driver: Some(driver) };
        Ok((Self::Gl(Box::new(surface)), info))
    }

    fn open_software(
        target: &Target,
        caches: &Arc<Caches>,
        reason: &str,
    ) -> Result<(Self, BackendInfo), RenderError> {
        let surface = SoftSurface::open(target, caches)?;
        let info = BackendInfo { backend: Backend::Software, reason: reason.into(), driver: None };
        Ok((Self::Software(Box::new(surface)), info))
    }

    /// Makes ready for a picture of `size`, and returns whether it can be drawn from its damage alone.
    pub(crate) fn begin_frame(
        &mut self,
        size: Size,
        cache_budget: usize,
    ) -> Result<bool, RenderError> {
        match self {
            Self::Software(surface) => Ok(surface.resize(size)),
            // It knows the age of each buffer, and so what else that lacks.
            Self::Gl(surface) => surface.prepare(size, cache_budget).map(|()| true),
        }
    }

    pub(crate) fn draw(
        &mut self,
        prepared: &PreparedScene<'_>,
        damage: &Damage,
        has_debug_overlay: bool,
    ) -> Result<RenderWork, RenderError> {
        match self {
            Self::Software(surface) => Ok(surface.draw(prepared, damage)),
            Self::Gl(surface) => surface.draw(prepared, &damage.repaint, has_debug_overlay),
        }
    }

    /// Sets what is presented over the picture, which itself stays as it is.
    pub(crate) fn set_debug_overlay(&mut self, overlay: Option<DisplayList>) {
        match self {
            Self::Software(surface) => surface.set_debug_overlay(overlay.as_ref()),
            Self::Gl(surface) => surface.set_debug_overlay(overlay),
        }
    }

    /// Shows the picture, which differs from the last in `changed`, and notes any work of the GPU's.
    pub(crate) fn present(
        &mut self,
        changed: &Region,
        report: &mut FrameReport,
    ) -> Result<(), RenderError> {
        match self {
            Self::Software(surface) => {
                info_span!("swapBuffers", frame = report.id.0).in_scope(|| surface.present(changed))
            }
            Self::Gl(surface) => surface.present(changed, report),
        }
    }

    /// Copies the pixels last presented, which are those of `prepared`.
    pub(crate) fn read_pixels(
        &mut self,
        prepared: &PreparedScene<'_>,
    ) -> Result<Image, RenderError> {
        match self {
            Self::Software(surface) => surface.read_pixels(),
            Self::Gl(surface) => surface.read_pixels(prepared),
        }
    }
}

fn may_have_gpu() -> bool {
    !cfg!(target_os = "linux") || GPU_DEVICES.iter().any(|device| Path::new(device).exists())
}
