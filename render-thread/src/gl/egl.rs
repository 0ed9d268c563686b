//! A GL context, on a window or on nothing. It is EGL's, but where `platform` chooses otherwise.

use std::{fmt::Display as Describe, num::NonZeroU32, sync::Arc};

use glutin::{
    config::{Config, ConfigSurfaceTypes, ConfigTemplateBuilder, GetGlConfig},
    context::{ContextApi, ContextAttributesBuilder, PossiblyCurrentContext, Robustness},
    display::{Display, GetGlDisplay},
    prelude::*,
    surface::{Surface, SurfaceAttributesBuilder, SwapInterval, WindowSurface},
};
use raw_window_handle::RawWindowHandle;
use skia_safe::gpu;
use smallvec::SmallVec;
use viewroot_display_list::{IRect, RenderError, Size};

use super::{
    counters, driver,
    platform::{self, no_gl},
};
use crate::{GlDriver, NativeWindow, Target, region::Region};

/// Skia's default is too few for the warm-up and a program's own together.
const MAX_PROGRAMS: i32 = 1024;
/// Skia fills some paths and clips through the stencil buffer.
const STENCIL_BITS: u8 = 8;

/// The fields drop in order: the surface, the context, and only then the window.
pub(super) struct Egl {
    surface: Option<Surface<WindowSurface>>,
    context: PossiblyCurrentContext,
    /// Whether the driver tells the context when the GPU is reset.
    is_robust: bool,
    window: Option<Arc<dyn NativeWindow>>,
}

fn lost(cause: impl Describe) -> RenderError {
    RenderError::Surface(cause.to_string())
}

/// A side of a surface, which cannot be empty.
fn side(pixels: i32) -> NonZeroU32 {
    NonZeroU32::new(pixels as u32).unwrap_or(NonZeroU32::MIN)
}

impl Egl {
    /// Makes a context, and leaves it current.
    pub(super) fn open(target: &Target) -> Result<Self, RenderError> {
        keep_freed_memory();
        match target {
            Target::Window(window) => Self::on_window(window),
            Target::Headless(_) => {
                let mut outcome = Err(no_gl("EGL lists no device"));
                for display in platform::headless_displays()? {
                    outcome = display.and_then(|display| Self::on_nothing(&display));
                    if outcome.is_ok() {
                        break;
                    }
                }
                outcome
            }
        }
    }

    fn on_nothing(display: &Display) -> Result<Self, RenderError> {
        let template = ConfigTemplateBuilder::new().with_surface_type(ConfigSurfaceTypes::empty());
        let (context, is_robust) = create_context(display, &choose_config(display, template)?)?;
        let egl = Self { surface: None, context, is_robust, window: None };
        egl.make_current().map_err(no_gl).map(|()| egl)
    }

    fn on_window(window: &Arc<dyn NativeWindow>) -> Result<Self, RenderError> {
        let handle = window.window_handle().map_err(no_gl)?.as_raw();
        // SAFETY: the result holds the window, and so its display, until after the context has gone.
        let display = unsafe { platform::window_display(&**window) }?;
        let template = ConfigTemplateBuilder::new()
            .with_alpha_size(0)
            .with_stencil_size(0)
            .compatible_with_native_window(handle);
        let config = choose_config(&display, template)?;
        let (context, is_robust) = create_context(&display, &config)?;
        let mut egl = Self { surface: None, context, is_robust, window: Some(Arc::clone(window)) };
        egl.open_surface(handle, Size::zero()).map(|()| egl)
    }

    /// Makes a surface on the window, whose handle this is, and leaves it current.
    fn open_surface(&mut self, handle: RawWindowHandle, size: Size) -> Result<(), RenderError> {
        let (context, display, config) =
            (&self.context, self.context.display(), self.context.config());
        let attributes = SurfaceAttributesBuilder::<WindowSurface>::new().with_srgb(Some(false));
        let attributes = attributes.build(handle, side(size.width), side(size.height));
        // SAFETY: the window outlives the surface, since this holds it.
        let surface =
            unsafe { display.create_window_surface(&config, &attributes) }.map_err(no_gl)?;
        context.make_current(&surface).map_err(no_gl)?;
        // Wayland never tears, and would block a hidden window's swap, and so every other window.
        let interval = match handle {
            RawWindowHandle::Wayland(_) => SwapInterval::DontWait,
            _ => SwapInterval::Wait(NonZeroU32::MIN),
        };
        if let Err(error) = surface.set_swap_interval(context, interval) {
            tracing::debug!("the swap interval stays as it is: {error}");
        }
        self.surface = Some(surface);
        Ok(())
    }

    /// Makes the window's next buffer one of `size`. The context must be current.
    ///
    /// A driver may keep a buffer of the old size for a frame or two, which leaves a window that then
    /// rests wrong. On Wayland it does once it has taken the buffer, as making a context current can;
    /// on X11 Mesa's software driver does. A new surface has the right size at once.
    pub(super) fn resize(&mut self, size: Size) -> Result<(), RenderError> {
        let (Some(window), Some(surface)) = (&self.window, &self.surface) else { return Ok(()) };
        let handle = window.window_handle().map_err(lost)?.as_raw();
        let (width, height) = (side(size.width), side(size.height));
        surface.resize(&self.context, width, height);
        let is_stale = match handle {
            RawWindowHandle::Wayland(_) => {
                surface.width() != Some(width.get()) || surface.height() != Some(height.get())
            }
            RawWindowHandle::Xlib(_) | RawWindowHandle::Xcb(_) => self.driver().is_software,
            _ => false,
        };
        if !is_stale {
            return Ok(());
        }
        self.context.make_not_current_in_place().map_err(lost)?;
        self.surface = None;
        self.open_surface(handle, size)
    }

    pub(super) fn make_current(&self) -> Result<(), RenderError> {
        match &self.surface {
            _ if self.context.is_current() => Ok(()),
            Some(surface) => self.context.make_current(surface).map_err(lost),
            None => platform::make_current_surfaceless(&self.context).map_err(lost),
        }
    }

    /// Starts Skia on the context, which must be current.
    pub(super) fn start_skia(
        &self,
    ) -> Result<(gpu::DirectContext, gpu::gl::Interface), RenderError> {
        let display = self.display();
        let interface = gpu::gl::Interface::new_load_with_cstr(|name| match name.to_bytes() {
            // Given this, Skia would query EGL through pointers that the loader does not serve.
            b"eglGetCurrentDisplay" => std::ptr::null(),
            // SAFETY: the address is the one that EGL gives for the name.
            _ => unsafe { counters::intercept(name, display.get_proc_address(name)) },
        });
        let lacking = || no_gl("the driver lacks what Skia needs");
        let interface = interface.ok_or_else(lacking)?;
        let mut options = gpu::ContextOptions::new();
        options.runtime_program_cache_size = MAX_PROGRAMS;
        let context = gpu::direct_contexts::make_gl(interface.clone(), &options);
        Ok((context.ok_or_else(lacking)?, interface))
    }

    pub(super) fn display(&self) -> Display {
        self.context.display()
    }

    /// The driver of the context, which must be current.
    pub(super) fn driver(&self) -> GlDriver {
        driver::identify(&self.display())
    }

    pub(super) fn is_robust(&self) -> bool {
        self.is_robust
    }

    pub(super) fn stencil_bits(&self) -> usize {
        if self.context.config().stencil_size() >= STENCIL_BITS { STENCIL_BITS.into() } else { 0 }
    }

    pub(super) fn has_window(&self) -> bool {
        self.surface.is_some()
    }

    /// Sizes the window's next buffer, and returns its age.
    pub(super) fn next_buffer(&self, size: Size) -> usize {
        let Some(surface) = &self.surface else { return 0 };
        surface.resize(&self.context, side(size.width), side(size.height));
        let age = surface.buffer_age();
        tracing::trace!("the window's buffer has age {age}");
        age as usize
    }

    /// Presents the window's buffer, and tells the compositor what has changed.
    pub(super) fn swap(&self, size: Size, changed: &Region) -> Result<(), RenderError> {
        let Some(surface) = &self.surface else { return Ok(()) };
        let flipped = |rect: &IRect| {
            glutin::surface::Rect::new(
                rect.min.x,
                size.height - rect.max.y,
                rect.width(),
                rect.height(),
            )
        };
        let damage: SmallVec<[_; 8]> = changed.rects().iter().map(flipped).collect();
        platform::swap(surface, &self.context, &damage).map_err(lost)
    }
}

impl Drop for Egl {
    fn drop(&mut self) {
        // EGL puts off destroying what is current, which here would be until after the window.
        drop(self.context.make_not_current_in_place());
    }
}

/// Skia and the driver take a few megabytes for each frame's commands, and free them after it. glibc
/// would hand those back to the system and fault them in again, which costs up to a millisecond a frame.
/// It stops doing so for amounts smaller than the largest block that it has seen freed.
fn keep_freed_memory() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(8 << 20)));
}

fn choose_config(
    display: &Display,
    template: ConfigTemplateBuilder,
) -> Result<Config, RenderError> {
    // SAFETY: any window that the template names is alive, since the caller holds it.
    let configs = unsafe { display.find_configs(template.build()) }.map_err(no_gl)?;
    let eight_bits = glutin::config::ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 };
    let cost = |config: &Config| {
        let wrong_colors = config.color_buffer_type() != Some(eight_bits);
        (wrong_colors, config.num_samples(), config.stencil_size() < STENCIL_BITS)
    };
    configs.min_by_key(cost).ok_or_else(|| no_gl("EGL has no suitable configuration"))
}

/// A context, and whether it is robust. One that is not may hang or crash when the GPU is reset.
fn create_context(
    display: &Display,
    config: &Config,
) -> Result<(PossiblyCurrentContext, bool), RenderError> {
    let create = |api, robustness| {
        let attributes = ContextAttributesBuilder::new().with_context_api(api);
        let attributes = attributes.with_robustness(robustness).build(None);
        // SAFETY: the attributes name no window.
        let context = unsafe { display.create_context(config, &attributes) };
        context.map(|context| {
            (context.treat_as_possibly_current(), robustness != Robustness::NotRobust)
        })
    };
    let for_api = |api| {
        create(api, Robustness::RobustLoseContextOnReset)
            .or_else(|_| create(api, Robustness::NotRobust))
    };
    for_api(ContextApi::OpenGl(None)).or_else(|_| for_api(ContextApi::Gles(None))).map_err(no_gl)
}
