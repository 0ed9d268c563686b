//! Keeps a native window and its views in step, in both directions.

use std::{sync::Arc, time::Duration};

use viewroot_display_list::{Clock, IRect, Size};
use viewroot_render_thread::Target;
use viewroot_ui_thread::{ChildSize, Context, Length, MATCH_PARENT, PointerIcon, ViewRoot};
use winit::{
    dpi::{PhysicalPosition, PhysicalSize},
    event::WindowEvent,
    event_loop::ActiveEventLoop,
    platform::x11::{WindowAttributesExtX11, WindowType},
    window::{CursorIcon, WindowId},
};

use super::{AppError, WindowHandle, WindowParams, access::Access, input::Input, manager::Job};
use crate::{DrawOptions, host};

/// The room that a window has if the size of its display is unknown.
const ASSUMED_DISPLAY: Size = Size::new(1920, 1080);

pub(super) struct Window {
    /// The renderer inside holds the native window too, so GL's objects always go before it does.
    pub(super) ui: ViewRoot,
    access: Access,
    native: Arc<winit::window::Window>,
    pub(super) handle: WindowHandle,
    /// The window that a dialog closes with.
    owner: Option<WindowHandle>,
    input: Input,
    follows_scale: bool,
    occluded: bool,
    /// What the native window was last told.
    params: WindowParams,
    asked_size: Size,
    icon: PointerIcon,
    ime_area: Option<IRect>,
}

impl Window {
    /// Makes the native window, hidden, and an empty root at its density.
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        handle: WindowHandle,
        context: Context,
        density: Option<f32>,
    ) -> Result<Self, AppError> {
        let params = handle.params();
        let kind = if params.dialog { WindowType::Dialog } else { WindowType::Normal };
        let attributes = winit::window::Window::default_attributes()
            .with_title(&params.title)
            .with_visible(false)
            .with_x11_window_type(vec![kind]);
        let native = (event_loop.create_window(attributes))
            .map_err(|error| AppError::WindowSystem(error.to_string()))?;
        let mut ui = ViewRoot::new(context, Clock::system());
        ui.set_service(handle.clone());
        let mut window = Self {
            access: Access::new(event_loop, &native, &ui),
            ui,
            native: Arc::new(native),
            handle,
            owner: None,
            input: Input::default(),
            follows_scale: density.is_none(),
            occluded: false,
            params: params.visible(false),
            asked_size: Size::zero(),
            icon: PointerIcon::default(),
            ime_area: None,
        };
        window.set_density(density.unwrap_or(window.native.scale_factor() as f32));
        window.follow_display();
        window.apply_size();
        Ok(window)
    }

    /// Starts the renderer and builds the views. The window shows at the end of this turn.
    pub(super) fn start(
        &mut self,
        options: DrawOptions,
        opener: Option<&Self>,
        build: Job,
    ) -> Result<(), AppError> {
        let info = host::attach(&mut self.ui, options, Target::Window(self.native.clone()))?;
        tracing::debug!("drawing {:?} with {info}", self.params.title);
        self.ui.set_stopped(true);
        build(&mut self.ui);
        if self.params.wraps_content() {
            self.ui.perform_traversals();
            self.resize_native(self.ui.size());
        }
        if let Some(opener) = opener.filter(|_| self.params.dialog) {
            self.owner = Some(opener.handle.clone());
            // Wayland does not say where windows are, and places them itself.
            if let Ok(corner) = opener.native.inner_position() {
                let gap = (opener.ui.size() - self.asked_size) / 2;
                let position = PhysicalPosition::new(corner.x + gap.width, corner.y + gap.height);
                self.native.set_outer_position(position);
            }
        }
        Ok(())
    }

    pub(super) fn id(&self) -> WindowId {
        self.native.id()
    }

    pub(super) fn should_close(&self) -> bool {
        self.handle.is_closed() || self.owner.as_ref().is_some_and(WindowHandle::is_closed)
    }

    /// Tells the views what the platform says.
    pub(super) fn take_event(&mut self, event: WindowEvent) {
        self.access.take_event(&self.native, &event);
        match event {
            WindowEvent::CloseRequested => self.handle.ask_to_close(&mut self.ui),
            WindowEvent::Destroyed => self.handle.close(),
            WindowEvent::Resized(size) => self.resized(size),
            WindowEvent::Moved(_) => self.follow_display(),
            WindowEvent::ScaleFactorChanged { scale_factor, .. } => {
                if self.follows_scale {
                    self.set_density(scale_factor as f32);
                }
                self.follow_display();
            }
            WindowEvent::Occluded(occluded) => self.occluded = occluded,
            // Nothing here asks for a redraw, so it is the platform that has lost the pixels.
            WindowEvent::RedrawRequested => self.ui.repaint_all(),
            other => self.input.dispatch(other, &mut self.ui),
        }
    }

    /// Tells the platform what the views and the program want, and reports a failure to draw.
    pub(super) fn follow_views(&mut self) -> Result<(), AppError> {
        if !self.handle.has_params(&self.params) {
            self.apply_params(self.handle.params());
        }
        self.ui.set_stopped(self.occluded || !self.params.visible);
        if self.params.wraps_content() && self.ui.size() != self.asked_size {
            self.resize_native(self.ui.size());
        }
        let icon = self.ui.pointer_icon();
        if std::mem::replace(&mut self.icon, icon) != icon {
            self.native.set_cursor(match icon {
                PointerIcon::Hand => CursorIcon::Pointer,
                PointerIcon::Text => CursorIcon::Text,
                PointerIcon::Crosshair => CursorIcon::Crosshair,
                _ => CursorIcon::Default,
            });
        }
        self.follow_caret();
        self.access.follow_views(&mut self.ui, &self.params.title);
        self.ui.take_render_error().map_or(Ok(()), |error| Err(error.into()))
    }

    fn follow_caret(&mut self) {
        let area = self.ui.ime_area();
        let before = std::mem::replace(&mut self.ime_area, area);
        if area.is_some() != before.is_some() {
            self.native.set_ime_allowed(area.is_some());
        }
        if let Some(caret) = area.filter(|_| area != before) {
            let position = PhysicalPosition::new(caret.min.x, caret.min.y);
            self.native.set_ime_cursor_area(position, to_physical(caret.size()));
        }
    }

    fn apply_params(&mut self, params: WindowParams) {
        let old = std::mem::replace(&mut self.params, params);
        if self.params.title != old.title {
            self.native.set_title(&self.params.title);
        }
        if (self.params.width, self.params.height) != (old.width, old.height) {
            self.apply_size();
        }
        if self.params.visible != old.visible {
            self.native.set_visible(self.params.visible);
        }
    }

    fn apply_size(&mut self) {
        let WindowParams { width, height, .. } = self.params;
        let display = self.native.current_monitor().map(|monitor| from_physical(monitor.size()));
        let display = display.filter(|size| !size.is_empty()).unwrap_or(ASSUMED_DISPLAY);
        self.native.set_resizable(!self.params.wraps_content());
        if self.params.wraps_content() {
            self.ui.set_window_layout(width, height);
            return self.ui.set_size(display);
        }
        let side = |length: Length, whole| match length.resolve(self.ui.context()) {
            ChildSize::Px(pixels) => pixels,
            _ => whole,
        };
        let size = Size::new(side(width, display.width), side(height, display.height));
        self.ui.set_window_layout(MATCH_PARENT, MATCH_PARENT);
        self.ui.set_size(size);
        self.native.set_maximized((width, height) == (MATCH_PARENT, MATCH_PARENT));
        self.resize_native(size);
    }

    fn resize_native(&mut self, size: Size) {
        self.asked_size = size;
        // Some platforms answer at once, and then send no event.
        if let Some(given) = self.native.request_inner_size(to_physical(size)) {
            self.resized(given);
        }
    }

    fn resized(&mut self, size: PhysicalSize<u32>) {
        if !self.params.wraps_content() {
            self.ui.set_size(from_physical(size));
        }
    }

    fn set_density(&mut self, density: f32) {
        let mut context = self.ui.context().clone();
        context.configuration.density = density;
        self.ui.set_context(context);
    }

    fn follow_display(&mut self) {
        let rate =
            self.native.current_monitor().and_then(|monitor| monitor.refresh_rate_millihertz());
        if let Some(interval) = rate.and_then(|rate| Duration::from_secs(1000).checked_div(rate)) {
            self.ui.set_frame_interval(interval);
        }
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.handle.close();
    }
}

/// No platform has a window with no pixels, and X11 none past 15 bits a side.
fn to_physical(size: Size) -> PhysicalSize<u32> {
    let side = |pixels: i32| pixels.clamp(1, i16::MAX.into()).unsigned_abs();
    PhysicalSize::new(side(size.width), side(size.height))
}

fn from_physical(size: PhysicalSize<u32>) -> Size {
    let side = |pixels: u32| pixels.try_into().unwrap_or(i32::MAX);
    Size::new(side(size.width), side(size.height))
}
