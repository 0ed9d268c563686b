//! Wayland and X11.

mod clipboard;
mod discard;
mod frame_callbacks;
mod portal;
mod subsurface;
mod vblank;
mod wayland;
mod x11;

use std::sync::Arc;

use crossbeam_channel::Receiver;
use viewroot_display_list::{Vsync, VsyncSource, Waker};
use viewroot_render_thread::NativeWindow;
use viewroot_ui_thread::ViewRoot;
use winit::{
    event_loop::{ActiveEventLoop, EventLoopBuilder},
    platform::x11::{EventLoopBuilderExtX11, WindowAttributesExtX11, WindowType},
    window::{Window, WindowAttributes},
};

use crate::{
    RenderPath,
    shell::{AppError, clipboard::SystemClipboard},
};
use subsurface::Subsurface;
use vblank::Vblanks;
use wayland::Wayland;

/// An app's link to the desktop.
pub(in crate::shell) struct Desktop {
    app_id: String,
    /// `None` on X11.
    wayland: Option<Wayland>,
    /// `None` on Wayland, and if the X server refuses a second connection.
    vblanks: Option<Vblanks>,
    x11_clipboard: SystemClipboard,
    dark_mode: Option<Receiver<bool>>,
}

impl Desktop {
    /// The one path that can draw in a window, where not all can.
    pub(in crate::shell) const ONLY_PATH: Option<RenderPath> = None;

    pub(in crate::shell) fn allow_any_thread(builder: &mut EventLoopBuilder<()>) {
        builder.with_any_thread(true);
    }

    pub(in crate::shell) fn connect(
        event_loop: &ActiveEventLoop,
        app_id: String,
    ) -> Result<Self, AppError> {
        let wayland = Wayland::connect(event_loop.owned_display_handle())?;
        let vblanks = if wayland.is_none() { or_timer(Vblanks::start()) } else { None };
        Ok(Self {
            app_id,
            wayland,
            vblanks,
            x11_clipboard: SystemClipboard::default(),
            dark_mode: None,
        })
    }

    /// Has `waker` called whenever [`take_dark_mode`](Self::take_dark_mode) has something new.
    pub(in crate::shell) fn watch_dark_mode(&mut self, waker: Waker) {
        self.dark_mode = Some(portal::watch_dark_mode(waker));
    }

    /// Whether the desktop is dark, if it has said so since this was last called.
    pub(in crate::shell) fn take_dark_mode(&mut self) -> Option<bool> {
        self.dark_mode.as_ref()?.try_iter().last()
    }

    pub(in crate::shell) fn set_clipboard_of(&self, ui: &mut ViewRoot) {
        match &self.wayland {
            Some(wayland) => ui.set_clipboard(wayland.clipboard.clone()),
            None => ui.set_clipboard(self.x11_clipboard.clone()),
        }
    }

    /// What a new window needs here. Only a dialog has an `owner`.
    pub(in crate::shell) fn window_attributes(&self, owner: Option<&Window>) -> WindowAttributes {
        let kind = if owner.is_some() { WindowType::Dialog } else { WindowType::Normal };
        // The name is Wayland's app id too.
        Window::default_attributes()
            .with_name(&self.app_id, &self.app_id)
            .with_x11_window_type(vec![kind])
    }

    /// Has `dialog` stay over `owner`.
    pub(in crate::shell) fn set_owner(&self, dialog: &Window, owner: &Window, modal: bool) {
        let outcome = match &self.wayland {
            Some(wayland) => wayland.set_parent(dialog, owner),
            None => x11::set_owner(dialog, owner, modal),
        };
        if let Err(error) = outcome {
            tracing::warn!("a dialog may fall behind its owner: {error}");
        }
    }

    /// On Wayland a window shows from its first frame until it is destroyed.
    pub(in crate::shell) fn can_hide_windows(&self) -> bool {
        self.wayland.is_none()
    }

    pub(in crate::shell) fn surface(&self, window: &Arc<Window>) -> Result<Surface, AppError> {
        let subsurface = match &self.wayland {
            Some(wayland) => wayland.subsurface(window)?,
            None => None,
        };
        Ok(match subsurface {
            Some(subsurface) => Surface::Subsurface(Box::new(subsurface)),
            None => Surface::Window(Arc::clone(window)),
        })
    }

    /// Has `vsync` follow the display that `window` is on. The result must be kept as long as the window.
    pub(in crate::shell) fn follow_display(
        &self,
        window: &Window,
        surface: &Surface,
        vsync: &Vsync,
    ) -> Option<Arc<dyn VsyncSource>> {
        or_timer(match &self.wayland {
            Some(wayland) => wayland.follow_frames(surface.target(), vsync),
            None => {
                let vblanks = self.vblanks.as_ref()?;
                x11::id_of(window).and_then(|id| vblanks.follow(id, vsync))
            }
        })
    }

    /// To be called before the event loop sleeps.
    pub(in crate::shell) fn end_turn(&mut self) {
        if let Some(wayland) = &mut self.wayland {
            wayland.discard_events();
        }
    }
}

/// What a window's frames are drawn on.
pub(in crate::shell) enum Surface {
    Window(Arc<Window>),
    Subsurface(Box<Subsurface>),
}

impl Surface {
    pub(in crate::shell) fn target(&self) -> Arc<dyn NativeWindow> {
        match self {
            Self::Window(window) => window.clone(),
            Self::Subsurface(subsurface) => subsurface.target(),
        }
    }

    /// Has the next frame fill the window, whose size has changed.
    pub(in crate::shell) fn follow_size(&self) {
        if let Self::Subsurface(subsurface) = self {
            subsurface.follow_size();
        }
    }

    /// Applies the window's own changes, once a frame has been drawn for them.
    pub(in crate::shell) fn commit(&mut self) {
        if let Self::Subsurface(subsurface) = self {
            subsurface.commit_parent();
        }
    }
}

/// Why the desktop did not do something that the app can do without.
type Refusal = Box<dyn std::error::Error>;

fn or_timer<T>(outcome: Result<T, Refusal>) -> Option<T> {
    outcome.inspect_err(|error| tracing::warn!("vsync is a timer: {error}")).ok()
}
