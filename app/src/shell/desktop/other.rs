//! macOS and Windows, where winit does nearly everything.

use std::sync::Arc;

use viewroot_display_list::{Vsync, VsyncSource, Waker};
use viewroot_render_thread::NativeWindow;
use viewroot_ui_thread::ViewRoot;
use winit::{
    event_loop::{ActiveEventLoop, EventLoopBuilder},
    raw_window_handle::{HasWindowHandle, RawWindowHandle},
    window::{Window, WindowAttributes},
};

use crate::{
    RenderPath,
    shell::{AppError, clipboard::SystemClipboard},
};

/// An app's link to the desktop.
pub(in crate::shell) struct Desktop {
    clipboard: SystemClipboard,
}

impl Desktop {
    /// AppKit lets only the main thread make a window's surface.
    pub(in crate::shell) const ONLY_PATH: Option<RenderPath> =
        if cfg!(target_os = "macos") { Some(RenderPath::Direct) } else { None };

    pub(in crate::shell) fn allow_any_thread(_builder: &mut EventLoopBuilder<()>) {
        #[cfg(windows)]
        winit::platform::windows::EventLoopBuilderExtWindows::with_any_thread(_builder, true);
    }

    pub(in crate::shell) fn connect(_: &ActiveEventLoop, _id: String) -> Result<Self, AppError> {
        Ok(Self { clipboard: SystemClipboard::default() })
    }

    /// winit reports the dark mode here, through each window.
    pub(in crate::shell) fn watch_dark_mode(&mut self, _: Waker) {}

    pub(in crate::shell) fn take_dark_mode(&mut self) -> Option<bool> {
        None
    }

    pub(in crate::shell) fn set_clipboard_of(&self, ui: &mut ViewRoot) {
        ui.set_clipboard(self.clipboard.clone());
    }

    /// A window's owner is fixed when it is made.
    pub(in crate::shell) fn window_attributes(&self, owner: Option<&Window>) -> WindowAttributes {
        let attributes = Window::default_attributes();
        let owner = owner.and_then(|owner| owner.window_handle().ok());
        match owner.map(|owner| owner.as_raw()) {
            #[cfg(windows)]
            Some(RawWindowHandle::Win32(owner)) => {
                use winit::platform::windows::WindowAttributesExtWindows;
                attributes.with_owner_window(owner.hwnd.get())
            }
            // SAFETY: the handle is of a window that is alive, and a dialog closes with its owner.
            owner @ Some(RawWindowHandle::AppKit(_)) => unsafe {
                attributes.with_parent_window(owner)
            },
            _ => attributes,
        }
    }

    pub(in crate::shell) fn set_owner(&self, _dialog: &Window, _owner: &Window, _modal: bool) {}

    pub(in crate::shell) fn can_hide_windows(&self) -> bool {
        true
    }

    pub(in crate::shell) fn surface(&self, window: &Arc<Window>) -> Result<Surface, AppError> {
        Ok(Surface(Arc::clone(window)))
    }

    /// Vsync stays a timer here.
    pub(in crate::shell) fn follow_display(
        &self,
        _: &Window,
        _: &Surface,
        _: &Vsync,
    ) -> Option<Arc<dyn VsyncSource>> {
        None
    }

    pub(in crate::shell) fn end_turn(&mut self) {}
}

/// What a window's frames are drawn on: the window itself.
pub(in crate::shell) struct Surface(Arc<Window>);

impl Surface {
    #[cfg(not(windows))]
    pub(in crate::shell) fn target(&self) -> Arc<dyn NativeWindow> {
        self.0.clone()
    }

    #[cfg(windows)]
    pub(in crate::shell) fn target(&self) -> Arc<dyn NativeWindow> {
        use winit::platform::windows::WindowBorrowExtWindows;
        // SAFETY: the render thread only draws on the window, which Windows allows any thread to do.
        Arc::new(windows::Drawable(unsafe { Arc::clone(&self.0).any_thread() }))
    }

    pub(in crate::shell) fn follow_size(&self) {}

    pub(in crate::shell) fn commit(&mut self) {}
}

#[cfg(windows)]
mod windows {
    use winit::{
        platform::windows::AnyThread,
        raw_window_handle::{DisplayHandle, HandleError, HasDisplayHandle, WindowHandle},
    };

    use super::{Arc, HasWindowHandle, Window};

    /// A window whose handles the render thread may have.
    pub(super) struct Drawable(pub(super) AnyThread<Arc<Window>>);

    impl HasWindowHandle for Drawable {
        fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
            self.0.window_handle()
        }
    }

    impl HasDisplayHandle for Drawable {
        fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
            Ok(DisplayHandle::windows())
        }
    }
}
