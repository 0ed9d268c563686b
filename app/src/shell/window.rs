//! Keeps a native window and its views in step, in both directions.

use viewroot_display_list::{Output, Size, Timestamp, Waker};
use viewroot_ui_thread::{ChildSize, Context, Length, MATCH_PARENT, Theme, ViewRoot};
use winit::{
    dpi::PhysicalPosition, event::WindowEvent as NativeEvent, event_loop::ActiveEventLoop,
    window::WindowId,
};

use super::{
    AppError, WindowEvent, WindowHandle, WindowParams,
    desktop::Desktop,
    input::Input,
    manager::Job,
    native::{Native, from_physical},
    pace::Pace,
};
use crate::{DrawOptions, RendererControl, host};

/// The room that a window has if the size of its display is unknown.
const ASSUMED_DISPLAY: Size = Size::new(1920, 1080);

pub(super) struct Window {
    /// The renderer inside holds the native window too, so GL's objects always go before it does.
    pub(super) ui: ViewRoot,
    native: Native,
    pub(super) handle: WindowHandle,
    /// The window that a dialog stays over and closes with.
    owner: Option<WindowHandle>,
    /// The owner's native window, as of when it was last on screen and the desktop was told of it.
    known_owner: Option<WindowId>,
    options: DrawOptions,
    input: Input,
    follows_scale: bool,
    pace: Pace,
    occluded: bool,
    /// What the native window was last told.
    params: WindowParams,
    asked_size: Size,
}

impl Window {
    /// Makes the native window, hidden, and an empty root.
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        desktop: &Desktop,
        handle: WindowHandle,
        opener: Option<&WindowHandle>,
        context: Context,
        options: DrawOptions,
        waker: Waker,
    ) -> Result<Self, AppError> {
        let params = handle.params().visible(false);
        let owner = opener.filter(|_| params.dialog).cloned();
        let pace = Pace::new(waker.clone());
        let mut ui = ViewRoot::new(context, pace.clock());
        ui.set_waker(waker);
        ui.set_service(handle.clone());
        desktop.set_clipboard_of(&mut ui);
        let native_owner = owner.as_ref().and_then(WindowHandle::native);
        let native = Native::open(event_loop, desktop, &params, native_owner.as_deref(), &ui)?;
        handle.set_native(Some(&native.window));
        Ok(Self {
            ui,
            native,
            handle,
            owner,
            known_owner: None,
            options,
            input: Input::default(),
            follows_scale: true,
            pace,
            occluded: false,
            params,
            asked_size: Size::zero(),
        })
    }

    /// Starts the renderer and builds the views. The window shows at the end of this turn.
    pub(super) fn start(
        &mut self,
        density: Option<f32>,
        opener: Option<&Self>,
        build: Job,
    ) -> Result<(), AppError> {
        self.follows_scale = density.is_none();
        self.set_density(density.unwrap_or(self.native.window.scale_factor() as f32));
        self.follow_display();
        self.apply_size();
        let info = host::attach(&mut self.ui, self.options.clone(), self.native.target())?;
        tracing::debug!("drawing {:?} with {info}", self.params.title);
        self.ui.set_stopped(true);
        build(&mut self.ui);
        if self.params.wraps_content() {
            self.ui.perform_traversals();
            self.resize_native(self.ui.size());
        }
        // Wayland does not say where windows are, and places them itself.
        if let Some(opener) = opener.filter(|_| self.params.dialog)
            && let Ok(corner) = opener.native.window.inner_position()
        {
            let gap = (opener.ui.size() - self.asked_size) / 2;
            let position = PhysicalPosition::new(corner.x + gap.width, corner.y + gap.height);
            self.native.window.set_outer_position(position);
        }
        Ok(())
    }

    pub(super) fn id(&self) -> WindowId {
        self.native.window.id()
    }

    pub(super) fn should_close(&self) -> bool {
        self.handle.is_closed() || self.owner.as_ref().is_some_and(WindowHandle::is_closed)
    }

    /// Whether this is a modal dialog that keeps input from `other`.
    pub(super) fn blocks(&self, other: &Self) -> bool {
        let is_modal = self.params.modal && self.params.visible && !self.handle.is_closed();
        is_modal && self.owner.as_ref() == Some(&other.handle)
    }

    /// Whether the desktop is dark, on the platforms that say so through a window.
    pub(super) fn desktop_is_dark(&self) -> Option<bool> {
        Some(self.native.window.theme()? == winit::window::Theme::Dark)
    }

    /// Follows a change of the desktop's dark mode. A theme of the program's own stays.
    pub(super) fn set_dark_mode(&mut self, is_dark: bool) {
        let mut context = self.ui.context().clone();
        if context.configuration.night == is_dark {
            return;
        }
        context.configuration.night = is_dark;
        if [Theme::light(), Theme::dark()].contains(&context.theme) {
            context.theme = if is_dark { Theme::dark() } else { Theme::light() };
        }
        self.ui.set_context(context);
        self.handle.notify(&mut self.ui, WindowEvent::DarkModeChanged(is_dark));
    }

    /// Tells the views what the platform says. While it `is_blocked` by a modal dialog, the user can
    /// start nothing in it.
    pub(super) fn take_event(&mut self, event: NativeEvent, is_blocked: bool) {
        self.native.access.take_event(&self.native.window, &event);
        match event {
            NativeEvent::CloseRequested | NativeEvent::DroppedFile(_) if is_blocked => {}
            NativeEvent::CloseRequested => self.handle.ask_to_close(&mut self.ui),
            NativeEvent::Destroyed => self.handle.close(),
            NativeEvent::DroppedFile(path) => {
                self.handle.notify(&mut self.ui, WindowEvent::FileDropped(path));
            }
            NativeEvent::Focused(has_focus) => {
                self.ui.set_window_focus(has_focus);
                self.handle.notify(&mut self.ui, WindowEvent::FocusChanged(has_focus));
            }
            NativeEvent::Resized(size) => {
                self.native.note_change();
                self.resized(from_physical(size));
            }
            NativeEvent::Moved(_) => self.follow_display(),
            NativeEvent::ScaleFactorChanged { scale_factor, .. } => self.rescaled(scale_factor),
            NativeEvent::Occluded(occluded) => self.occluded = occluded,
            // Nothing here asks for a redraw, so it is the platform that has lost the pixels.
            NativeEvent::RedrawRequested => {
                self.native.note_change();
                self.ui.repaint_all();
            }
            other => self.input.dispatch(other, &mut self.ui, is_blocked),
        }
    }

    /// Runs the tasks and the frame that are due.
    pub(super) fn run_due(&mut self) {
        if self.pace.is_hidden() {
            self.ui.set_stopped(true);
        }
        self.pace.follow_monitor_at_times(&self.native.window);
        self.pace.run_due(&mut self.ui);
    }

    /// When to call [`run_due`](Self::run_due) next, unless the waker is called first.
    pub(super) fn next_wake(&self) -> Option<Timestamp> {
        self.pace.next_wake(&self.ui)
    }

    /// Tells the platform what the views and the program want, and reports a failure to draw.
    pub(super) fn follow_views(
        &mut self,
        event_loop: &ActiveEventLoop,
        desktop: &Desktop,
        is_blocked: bool,
    ) -> Result<(), AppError> {
        if !self.handle.has_params(&self.params) {
            self.apply_params(event_loop, desktop)?;
        }
        let is_shown = self.params.visible && !self.occluded;
        self.ui.set_stopped(!is_shown || self.pace.is_hidden());
        if self.params.wraps_content() && self.ui.size() != self.asked_size {
            self.resize_native(self.ui.size());
        }
        self.follow_owner(desktop);
        // A compositor signals only a window that has been committed, so this cannot wait for a signal.
        if is_shown && self.native.commit_changes(&mut self.ui) {
            self.handle.set_on_screen();
        }
        self.native.set_pointer_icon(self.ui.pointer_icon());
        self.native.follow_text_input(&self.ui);
        self.native.access.follow_views(&mut self.ui, &self.params.title, is_blocked);
        self.ui.take_render_error().map_or(Ok(()), |error| Err(error.into()))
    }

    fn apply_params(
        &mut self,
        event_loop: &ActiveEventLoop,
        desktop: &Desktop,
    ) -> Result<(), AppError> {
        let old = std::mem::replace(&mut self.params, self.handle.params());
        if self.params.title != old.title {
            self.native.window.set_title(&self.params.title);
        }
        if self.params.icon != old.icon {
            self.native.set_icon(self.params.icon.as_ref());
        }
        if (self.params.width, self.params.height) != (old.width, old.height) {
            self.apply_size();
        } else if self.params.min_size != old.min_size {
            self.apply_min_size();
        }
        if self.params.visible && self.params.fullscreen != (old.visible && old.fullscreen) {
            self.native.set_fullscreen(self.params.fullscreen);
        }
        match (old.visible, self.params.visible) {
            (false, true) => self.show(desktop),
            (true, false) if desktop.can_hide_windows() => self.hide(old.fullscreen),
            (true, false) => self.replace_native(event_loop, desktop, old.fullscreen)?,
            _ => {}
        }
        Ok(())
    }

    fn show(&mut self, desktop: &Desktop) {
        if let Some(owner) = self.owner.as_ref().and_then(WindowHandle::native) {
            desktop.set_owner(&self.native.window, &owner, self.params.modal);
        }
        self.known_owner = self.owner.as_ref().and_then(WindowHandle::id_on_screen);
        self.native.window.set_visible(true);
    }

    fn hide(&mut self, was_fullscreen: bool) {
        // A window manager forgets the state of a hidden window, and winit would not ask again.
        if was_fullscreen {
            self.native.set_fullscreen(false);
        }
        self.native.window.set_visible(false);
    }

    /// Hides the window by making another, which shows only when it is first drawn on.
    fn replace_native(
        &mut self,
        event_loop: &ActiveEventLoop,
        desktop: &Desktop,
        was_fullscreen: bool,
    ) -> Result<(), AppError> {
        let mut options = self.options.clone();
        if let Some(info) = self.ui.renderer_info() {
            options = options.path(info.path());
        }
        self.ui.set_stopped(true);
        drop(self.ui.set_output(Output::None));

        let owner = self.owner.as_ref().and_then(WindowHandle::native);
        let native = Native::open(event_loop, desktop, &self.params, owner.as_deref(), &self.ui)?;
        let old = std::mem::replace(&mut self.native, native).window;
        self.handle.set_native(Some(&self.native.window));
        host::attach(&mut self.ui, options, self.native.target())?;

        // The new window has its own scale until it is on a display.
        self.rescaled(self.native.window.scale_factor());
        self.apply_size();
        if old.is_maximized() {
            self.native.window.set_maximized(true);
        } else if !self.params.wraps_content() && !was_fullscreen {
            let size = old.inner_size().to_logical::<f64>(old.scale_factor());
            let size = size.to_physical(self.native.window.scale_factor());
            self.resize_native(from_physical(size));
        }
        // The old window's own last events find nobody.
        self.input = Input::default();
        self.occluded = false;
        self.ui.set_window_focus(false);
        if old.has_focus() {
            self.handle.notify(&mut self.ui, WindowEvent::FocusChanged(false));
        }
        Ok(())
    }

    /// Wayland takes only an owner that is on screen, and a hidden one comes back as a new window.
    fn follow_owner(&mut self, desktop: &Desktop) {
        let Some(owner) = self.owner.as_ref().filter(|_| self.params.visible) else { return };
        let id = owner.id_on_screen();
        if std::mem::replace(&mut self.known_owner, id) != id
            && let Some(owner) = owner.native().filter(|_| id.is_some())
        {
            desktop.set_owner(&self.native.window, &owner, self.params.modal);
        }
    }

    fn apply_size(&mut self) {
        let WindowParams { width, height, .. } = self.params;
        let monitor = self.native.window.current_monitor();
        let display = monitor.map(|monitor| from_physical(monitor.size()));
        let display = display.filter(|size| !size.is_empty()).unwrap_or(ASSUMED_DISPLAY);
        self.native.window.set_resizable(!self.params.wraps_content());
        if self.params.wraps_content() {
            self.asked_size = Size::zero();
            self.ui.set_window_layout(width, height);
            return self.ui.set_size(display);
        }
        let side = |length: Length, whole| match length.resolve(self.ui.context()) {
            ChildSize::Px(pixels) => pixels,
            _ => whole,
        };
        let size = Size::new(side(width, display.width), side(height, display.height));
        let size = size.max(self.min_size().unwrap_or_default());
        self.native.set_size_limits(self.min_size(), None);
        self.ui.set_window_layout(MATCH_PARENT, MATCH_PARENT);
        self.ui.set_size(size);
        self.native.window.set_maximized((width, height) == (MATCH_PARENT, MATCH_PARENT));
        self.resize_native(size);
    }

    fn min_size(&self) -> Option<Size> {
        let (width, height) = self.params.min_size?;
        Some(Size::new(self.ui.context().px(width), self.ui.context().px(height)))
    }

    fn apply_min_size(&mut self) {
        if self.params.wraps_content() {
            return;
        }
        self.native.set_size_limits(self.min_size(), None);
        let size = from_physical(self.native.window.inner_size());
        let allowed = size.max(self.min_size().unwrap_or_default());
        if allowed != size {
            self.resize_native(allowed);
        }
    }

    fn resize_native(&mut self, size: Size) {
        self.asked_size = size;
        if self.params.wraps_content() {
            self.native.set_size_limits(Some(size), Some(size));
        }
        if let Some(given) = self.native.request_size(size) {
            self.resized(given);
        }
    }

    fn resized(&mut self, size: Size) {
        if !self.params.wraps_content() {
            self.ui.set_size(size);
        }
    }

    fn rescaled(&mut self, scale: f64) {
        if self.follows_scale {
            self.set_density(scale as f32);
        }
        if self.params.wraps_content() {
            // The platform has scaled the window, even if its content has kept its size.
            self.ui.perform_traversals();
            self.asked_size = Size::zero();
        } else {
            self.native.set_size_limits(self.min_size(), None);
        }
        self.follow_display();
    }

    fn set_density(&mut self, density: f32) {
        let mut context = self.ui.context().clone();
        context.configuration.density = density;
        self.ui.set_context(context);
    }

    fn follow_display(&mut self) {
        self.pace.follow_monitor(&self.native.window);
        self.pace.apply_interval(&mut self.ui);
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.handle.close();
        self.handle.set_native(None);
    }
}
