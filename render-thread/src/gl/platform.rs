//! Chooses the way to GL: EGL on Linux, WGL and then EGL on Windows, and CGL on macOS.

use glutin::{
    context::PossiblyCurrentContext,
    display::{Display, DisplayApiPreference},
    surface::{Rect, Surface, WindowSurface},
};
use raw_window_handle::RawWindowHandle;
use viewroot_display_list::RenderError;

use crate::NativeWindow;

/// The display to draw on `window` through.
///
/// # Safety
/// The window must outlive the display and all that is made from it.
pub(super) unsafe fn window_display(window: &dyn NativeWindow) -> Result<Display, RenderError> {
    let api = window_api(window.window_handle().map_err(no_gl)?.as_raw())?;
    let display = window.display_handle().map_err(no_gl)?.as_raw();
    // SAFETY: the caller keeps the window, and so both of its handles, alive.
    unsafe { Display::new(display, api) }.map_err(no_gl)
}

#[cfg(not(any(windows, target_os = "macos")))]
fn window_api(window: RawWindowHandle) -> Result<DisplayApiPreference, RenderError> {
    // glutin would panic for want of the library.
    if matches!(window, RawWindowHandle::Wayland(_)) && !wayland_sys::egl::is_lib_available() {
        return Err(no_gl("libwayland-egl.so.1 cannot be loaded"));
    }
    Ok(DisplayApiPreference::Egl)
}

#[cfg(windows)]
fn window_api(window: RawWindowHandle) -> Result<DisplayApiPreference, RenderError> {
    Ok(DisplayApiPreference::WglThenEgl(Some(window)))
}

/// glutin hands CGL's work on a window to the main thread, which is waiting for this one.
#[cfg(target_os = "macos")]
fn window_api(_: RawWindowHandle) -> Result<DisplayApiPreference, RenderError> {
    Err(no_gl("on macOS the render thread cannot draw in a window"))
}

/// The displays that need no window, each opened when its turn comes. A real GPU is listed before a
/// software one.
#[cfg(not(target_os = "macos"))]
pub(super) fn headless_displays()
-> Result<impl Iterator<Item = Result<Display, RenderError>>, RenderError> {
    use glutin::api::egl;
    let devices = egl::device::Device::query_devices().map_err(no_gl)?;
    Ok(devices.map(|device| {
        // SAFETY: no native display is passed, so none can dangle.
        let display = unsafe { egl::display::Display::with_device(&device, None) };
        display.map(Display::Egl).map_err(no_gl)
    }))
}

/// The one display that there is.
#[cfg(target_os = "macos")]
pub(super) fn headless_displays()
-> Result<impl Iterator<Item = Result<Display, RenderError>>, RenderError> {
    let handle = raw_window_handle::AppKitDisplayHandle::new().into();
    // SAFETY: AppKit's display handle holds nothing that could dangle.
    let display = unsafe { Display::new(handle, DisplayApiPreference::Cgl) };
    Ok(std::iter::once(display.map_err(no_gl)))
}

pub(super) fn make_current_surfaceless(
    context: &PossiblyCurrentContext,
) -> glutin::error::Result<()> {
    match context {
        #[cfg(not(target_os = "macos"))]
        PossiblyCurrentContext::Egl(context) => context.make_current_surfaceless(),
        #[cfg(windows)]
        PossiblyCurrentContext::Wgl(context) => context.make_current_surfaceless(),
        #[cfg(target_os = "macos")]
        PossiblyCurrentContext::Cgl(context) => context.make_current_surfaceless(),
        // Another crate in the program may turn on more of glutin's back ends.
        #[allow(unreachable_patterns)]
        _ => Err(glutin::error::ErrorKind::NotSupported("a context with no surface").into()),
    }
}

/// Presents the surface's buffer. Only EGL can be told of the damage.
pub(super) fn swap(
    surface: &Surface<WindowSurface>,
    context: &PossiblyCurrentContext,
    #[cfg_attr(target_os = "macos", expect(unused_variables))] damage: &[Rect],
) -> glutin::error::Result<()> {
    match (surface, context) {
        #[cfg(not(target_os = "macos"))]
        (Surface::Egl(surface), PossiblyCurrentContext::Egl(context)) => {
            surface.swap_buffers_with_damage(context, damage)
        }
        #[allow(unreachable_patterns)]
        _ => glutin::surface::GlSurface::swap_buffers(surface, context),
    }
}

pub(super) fn no_gl(cause: impl std::fmt::Display) -> RenderError {
    RenderError::NoGl(cause.to_string())
}
