//! A Wayland surface that takes a frame of any size, at any time.
//!
//! # Invariant
//! The size of a committed buffer is a multiple of its surface's buffer scale. Anything else is a
//! protocol error, which ends the app.
//!
//! winit changes a window's buffer scale as soon as it hears of a new one, while the render thread may
//! be presenting a frame of the old size. So frames go to a subsurface, whose scale stays 1 and whose
//! viewport fits them to the window. The window's own surface, the *parent*, holds only a stretched
//! backdrop, and only the UI thread commits it. `tests/app/wayland.rs` checks every commit.

use std::{io, os::fd::AsFd, ptr::NonNull, sync::Arc};

use viewroot_render_thread::NativeWindow;
use wayland_client::{
    Connection, Proxy, QueueHandle,
    globals::GlobalList,
    protocol::{
        wl_buffer::WlBuffer,
        wl_compositor::WlCompositor,
        wl_shm::{Format, WlShm},
        wl_subcompositor::WlSubcompositor,
        wl_subsurface::WlSubsurface,
        wl_surface::WlSurface,
    },
};
use wayland_protocols::wp::viewporter::client::{
    wp_viewport::WpViewport, wp_viewporter::WpViewporter,
};
use winit::{
    dpi::LogicalSize,
    raw_window_handle::{
        DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WaylandWindowHandle,
        WindowHandle,
    },
    window::Window,
};

use super::discard::Discard;

/// The compositor's objects that a [`Subsurface`] is made with.
#[derive(Clone)]
pub(super) struct Globals {
    compositor: WlCompositor,
    subcompositor: WlSubcompositor,
    viewporter: WpViewporter,
    shm: WlShm,
    queue: QueueHandle<Discard>,
}

impl Globals {
    /// Gives `None` if the compositor lacks one.
    pub(super) fn bind(list: &GlobalList, queue: QueueHandle<Discard>) -> Option<Self> {
        Some(Self {
            // From version 4, damage is given in the buffer's pixels.
            compositor: list.bind(&queue, 1..=4, ()).ok()?,
            subcompositor: list.bind(&queue, 1..=1, ()).ok()?,
            viewporter: list.bind(&queue, 1..=1, ()).ok()?,
            shm: list.bind(&queue, 1..=1, ()).ok()?,
            queue,
        })
    }

    /// A black buffer that is one unit across at `scale`.
    fn backdrop(&self, scale: i32) -> io::Result<WlBuffer> {
        let stride = 4 * scale;
        let bytes = stride * scale;
        let file = match std::env::var_os("XDG_RUNTIME_DIR") {
            Some(folder) => tempfile::tempfile_in(folder).or_else(|_| tempfile::tempfile())?,
            None => tempfile::tempfile()?,
        };
        file.set_len(bytes.unsigned_abs().into())?;
        let pool = self.shm.create_pool(file.as_fd(), bytes, &self.queue, ());
        let buffer = pool.create_buffer(0, scale, scale, stride, Format::Xrgb8888, &self.queue, ());
        pool.destroy();
        Ok(buffer)
    }
}

/// The UI thread's end. The fields drop in order, and the last holds the window.
pub(in crate::shell) struct Subsurface {
    globals: Globals,
    parent: WlSurface,
    parent_viewport: WpViewport,
    /// The parent's buffer, and the scale that it is for.
    backdrop: Option<(WlBuffer, i32)>,
    content: Arc<Content>,
}

/// What frames are drawn on. It goes when no renderer holds it any more, and the window after it.
struct Content {
    surface: WlSurface,
    role: WlSubsurface,
    viewport: WpViewport,
    _connection: Connection,
    window: Arc<Window>,
}

impl Subsurface {
    pub(super) fn new(
        globals: Globals,
        window: &Arc<Window>,
        parent: WlSurface,
        connection: Connection,
    ) -> Self {
        let queue = &globals.queue;
        let surface = globals.compositor.create_surface(queue, ());
        let role = globals.subcompositor.get_subsurface(&surface, &parent, queue, ());
        role.set_desync();

        // Input passes through to the parent, where winit expects it.
        let region = globals.compositor.create_region(queue, ());
        surface.set_input_region(Some(&region));
        region.add(0, 0, i32::MAX, i32::MAX);
        surface.set_opaque_region(Some(&region));
        region.destroy();

        let viewport = globals.viewporter.get_viewport(&surface, queue, ());
        let parent_viewport = globals.viewporter.get_viewport(&parent, queue, ());
        let window = Arc::clone(window);
        let content =
            Arc::new(Content { surface, role, viewport, _connection: connection, window });
        Self { globals, parent, parent_viewport, backdrop: None, content }
    }

    pub(super) fn target(&self) -> Arc<dyn NativeWindow> {
        self.content.clone()
    }

    /// Has the next frame fill the window.
    pub(super) fn follow_size(&self) {
        let size = self.window_size();
        self.content.viewport.set_destination(size.width, size.height);
    }

    /// Shows the window, and applies whatever winit has asked for it.
    pub(super) fn commit_parent(&mut self) {
        let scale = self.content.window.scale_factor() as i32;
        let mut replaced = None;
        if self.backdrop.as_ref().is_none_or(|(_, made_for)| *made_for != scale) {
            let buffer = match self.globals.backdrop(scale) {
                Ok(buffer) => buffer,
                Err(error) => return tracing::error!("a window cannot be shown: {error}"),
            };
            self.parent.attach(Some(&buffer), 0, 0);
            self.parent.damage(0, 0, i32::MAX, i32::MAX);
            replaced = self.backdrop.replace((buffer, scale));
        }
        let size = self.window_size();
        self.parent_viewport.set_destination(size.width, size.height);
        self.parent.commit();
        if let Some((buffer, _)) = replaced {
            buffer.destroy();
        }
    }

    /// An empty viewport is a protocol error too.
    fn window_size(&self) -> LogicalSize<i32> {
        let window = &self.content.window;
        let size: LogicalSize<i32> = window.inner_size().to_logical(window.scale_factor());
        LogicalSize::new(size.width.max(1), size.height.max(1))
    }
}

impl Drop for Subsurface {
    fn drop(&mut self) {
        self.parent_viewport.destroy();
        if let Some((buffer, _)) = &self.backdrop {
            buffer.destroy();
        }
    }
}

impl HasWindowHandle for Content {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        let pointer = NonNull::new(self.surface.id().as_ptr()).ok_or(HandleError::Unavailable)?;
        // SAFETY: the surface is destroyed only when this is dropped.
        Ok(unsafe { WindowHandle::borrow_raw(WaylandWindowHandle::new(pointer.cast()).into()) })
    }
}

impl HasDisplayHandle for Content {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        self.window.display_handle()
    }
}

impl Drop for Content {
    fn drop(&mut self) {
        self.viewport.destroy();
        self.role.destroy();
        self.surface.destroy();
    }
}
