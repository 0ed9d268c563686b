//! Saves the run when its X server dies. Xlib answers that by ending the process, from inside
//! whichever call notices, so the command never gets to return.

use std::ffi::c_int;

use viewroot::WindowHandle;
use winit::raw_window_handle::RawWindowHandle;
use x11_dl::xlib::{Display, Xlib};

use super::{Error, give_up};

/// Does nothing unless `window` is on an X server.
pub(super) fn save_if_server_dies(window: &WindowHandle) {
    let Some(window) = window.raw_window() else { return };
    let handle = window.window_handle().map(|handle| handle.as_raw());
    if !matches!(handle, Ok(RawWindowHandle::Xlib(_))) {
        return;
    }
    match Xlib::open() {
        // SAFETY: the handler has the type that Xlib expects, and never returns, as it must not.
        Ok(xlib) => _ = unsafe { (xlib.XSetIOErrorHandler)(Some(on_connection_lost)) },
        Err(error) => tracing::warn!("recordings are lost if the X server dies: {error}"),
    }
}

extern "C" fn on_connection_lost(_: *mut Display) -> c_int {
    give_up(&Error::Failed("the window system failed: the connection was lost".into()))
}
