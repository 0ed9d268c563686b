//! Chooses a backend, and hides which it was.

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
        let software = |reason: String| {
            let surface = Self::Software(Box::new(SoftSurface::open(target, caches)?));
            Ok((surface, BackendInfo { backend: Backend::Software, reason, driver: None }))
        };
        let gl = |surface, driver, reason: &str| {
            let info =
                BackendInfo { backend: Backend::Gl, reason: reason.into(), driver: Some(driver) };
            (Self::Gl(Box::new(surface)), info)
        };
        match backend {
            Backend::Software => software("it was asked for".into()),
            Backend::Gl => GlSurface::open(target, caches)
                .map(|(surface, driver)| gl(surface, driver, "it was asked for")),
            // Loading a software GL, only to hear its name, takes longer than the whole first frame.
            Backend::Auto if !may_have_gpu() => software("there is no GPU".into()),
            Backend::Auto => match GlSurface::open(target, caches) {
                Ok((surface, driver)) if !driver.is_software => {
                    Ok(gl(surface, driver, "there is a GPU"))
                }
                Ok((surface, driver)) => {
                    drop(surface);
                    software(format!("the GL driver, {}, is a software one", driver.name))
                }
                Err(error) => software(error.to_string()),
            },
        }
    }

    /// Makes ready for a picture of `size`, and returns whether it can be drawn from its damage alone.
    pub(crate) fn prepare(&mut self, size: Size, cache_budget: usize) -> Result<bool, RenderError> {
        match self {
            Self::Software(surface) => Ok(surface.prepare(size)),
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
