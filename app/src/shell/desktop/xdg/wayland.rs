//! The requests to a Wayland compositor that winit cannot make. They go over winit's connection.

use std::{ffi::c_void, fmt::Display, ptr::NonNull, sync::Arc};

use viewroot_display_list::{Vsync, VsyncSource};
use viewroot_render_thread::NativeWindow;
use wayland_client::{
    Connection, EventQueue, Proxy,
    backend::{Backend, ObjectId},
    globals::{GlobalList, registry_queue_init},
};
use wayland_protocols::xdg::shell::client::xdg_toplevel::XdgToplevel;
use winit::{
    event_loop::OwnedDisplayHandle,
    platform::wayland::WindowExtWayland,
    raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle},
    window::Window,
};

use super::{
    Refusal,
    clipboard::WaylandClipboard,
    discard::Discard,
    frame_callbacks::FrameCallbacks,
    subsurface::{Globals, Subsurface},
};
use crate::shell::AppError;

pub(super) struct Wayland {
    pub(super) clipboard: WaylandClipboard,
    /// `None` if windows are drawn on directly.
    globals: Option<Globals>,
    queue: EventQueue<Discard>,
    frame_callbacks: FrameCallbacks,
    connection: Connection,
    /// Dropped last, since everything above borrows its display.
    _display: OwnedDisplayHandle,
}

impl Wayland {
    /// Gives `None` if `display` is not Wayland's.
    pub(super) fn connect(display: OwnedDisplayHandle) -> Result<Option<Self>, AppError> {
        let RawDisplayHandle::Wayland(raw) = display.display_handle().map_err(failed)?.as_raw()
        else {
            return Ok(None);
        };
        // SAFETY: the display is winit's. This holds it, and so does each window that has objects
        // on these connections, and the thread that reads the second.
        let backend = || unsafe { Backend::from_foreign_display(raw.display.as_ptr().cast()) };
        let connection = Connection::from_backend(backend());
        let (list, queue) = registry_queue_init(&connection).map_err(failed)?;
        let globals =
            if scales_buffers(&list) { Globals::bind(&list, queue.handle()) } else { None };
        let clipboard = WaylandClipboard::start(display.clone()).map_err(failed)?;

        // With a queue of its own, so that no other thread takes its events.
        let second = Connection::from_backend(backend());
        let (list, events) = registry_queue_init(&second).map_err(failed)?;
        let frame_callbacks =
            FrameCallbacks::start(second, &list, events, display.clone()).map_err(failed)?;
        Ok(Some(Self { clipboard, globals, queue, frame_callbacks, connection, _display: display }))
    }

    /// A surface over `window` to draw on, unless the window's own will do.
    pub(super) fn subsurface(&self, window: &Arc<Window>) -> Result<Option<Subsurface>, AppError> {
        let Some(globals) = &self.globals else { return Ok(None) };
        let RawWindowHandle::Wayland(raw) = window.window_handle().map_err(failed)?.as_raw() else {
            return Ok(None);
        };
        // SAFETY: it is the window's `wl_surface`, and the subsurface holds the window.
        let parent = unsafe { proxy(&self.connection, raw.surface) }.map_err(failed)?;
        Ok(Some(Subsurface::new(globals.clone(), window, parent, self.connection.clone())))
    }

    /// Has `vsync` follow the frames that are drawn on `target`, for as long as the result is kept.
    pub(super) fn follow_frames(
        &self,
        target: Arc<dyn NativeWindow>,
        vsync: &Vsync,
    ) -> Result<Arc<dyn VsyncSource>, Refusal> {
        let RawWindowHandle::Wayland(raw) = target.window_handle()?.as_raw() else {
            return Err("it is not a Wayland window".into());
        };
        // SAFETY: it is the target's `wl_surface`, and the source holds the target.
        let surface = unsafe { proxy(&self.frame_callbacks.connection, raw.surface) }?;
        Ok(self.frame_callbacks.follow(surface, target, vsync))
    }

    pub(super) fn set_parent(&self, dialog: &Window, owner: &Window) -> Result<(), Refusal> {
        let toplevel = |window: &Window| -> Result<XdgToplevel, Refusal> {
            let pointer = window.xdg_toplevel().ok_or("it is not a Wayland window")?;
            // SAFETY: it is the window's `xdg_toplevel`, and is used only while that is borrowed.
            unsafe { proxy(&self.connection, pointer) }
        };
        toplevel(dialog)?.set_parent(Some(&toplevel(owner)?));
        Ok(())
    }

    /// Frees the events that have come for the objects made here.
    pub(super) fn discard_events(&mut self) {
        // winit hears of a broken connection too, and ends the app.
        let _ = self.queue.dispatch_pending(&mut Discard);
    }
}

/// # Safety
/// `pointer` must be a `wl_proxy` of the connection's display that outlives the result.
unsafe fn proxy<P: Proxy>(connection: &Connection, pointer: NonNull<c_void>) -> Result<P, Refusal> {
    // SAFETY: the caller has promised it.
    let id = unsafe { ObjectId::from_ptr(P::interface(), pointer.as_ptr().cast()) }?;
    Ok(P::from_id(connection, id)?)
}

/// Whether winit sets the buffer scale of its windows. With fractional scales it uses a viewport.
fn scales_buffers(globals: &GlobalList) -> bool {
    let fractional = "wp_fractional_scale_manager_v1";
    globals.contents().with_list(|list| list.iter().all(|global| global.interface != fractional))
}

fn failed(cause: impl Display) -> AppError {
    AppError::WindowSystem(cause.to_string())
}
