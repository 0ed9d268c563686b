//! One window of the platform's, and what it was last told.

use std::{cell::Cell, rc::Rc, sync::Arc};

use viewroot_display_list::{IRect, Image, Size, VsyncSource};
use viewroot_render_thread::Target;
use viewroot_ui_thread::{PointerIcon, ViewId, ViewRoot};
use winit::{
    dpi::{PhysicalPosition, PhysicalSize},
    event_loop::ActiveEventLoop,
    window::{CursorIcon, Fullscreen, Icon, ImePurpose, Window},
};

use super::{
    AppError, WindowParams,
    access::Access,
    desktop::{Desktop, Surface},
};

pub(super) struct Native {
    pub(super) access: Access,
    _vsync_source: Option<Arc<dyn VsyncSource>>,
    surface: Surface,
    pub(super) window: Arc<Window>,
    /// Whether the window has changed since a frame was last asked for.
    needs_frame: bool,
    /// Set when such a frame is on the surface.
    has_new_frame: Rc<Cell<bool>>,
    pointer_icon: PointerIcon,
    ime_area: Option<IRect>,
    ime_client: Option<ImeClient>,
}

impl Native {
    /// Makes a hidden window for `ui`.
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        desktop: &Desktop,
        params: &WindowParams,
        owner: Option<&Window>,
        ui: &ViewRoot,
    ) -> Result<Self, AppError> {
        let attributes = desktop
            .window_attributes(owner)
            .with_title(&params.title)
            .with_window_icon(params.icon.as_ref().and_then(to_icon))
            .with_visible(false);
        let window = event_loop.create_window(attributes);
        let window = Arc::new(window.map_err(|error| AppError::WindowSystem(error.to_string()))?);
        let surface = desktop.surface(&window)?;
        let vsync = ui.clock().vsync();
        Ok(Self {
            _vsync_source: vsync.and_then(|vsync| desktop.follow_display(&window, &surface, vsync)),
            access: Access::new(event_loop, &window, ui),
            surface,
            window,
            needs_frame: true,
            has_new_frame: Rc::default(),
            pointer_icon: PointerIcon::default(),
            ime_area: None,
            ime_client: None,
        })
    }

    pub(super) fn target(&self) -> Target {
        Target::Window(self.surface.target())
    }

    /// Notes a change of the window's size or state, which shows with the next frame.
    pub(super) fn note_change(&mut self) {
        self.surface.follow_size();
        self.needs_frame = true;
    }

    /// Shows each change once a frame has been drawn for it, and returns whether it showed one.
    pub(super) fn commit_changes(&mut self, ui: &mut ViewRoot) -> bool {
        if std::mem::take(&mut self.needs_frame) {
            let has_new_frame = Rc::clone(&self.has_new_frame);
            ui.on_frame_commit(move |_| has_new_frame.set(true));
        }
        let is_due = self.has_new_frame.take();
        if is_due {
            self.surface.commit();
        }
        is_due
    }

    /// Asks for a size. Some platforms answer at once, and then send no event.
    pub(super) fn request_size(&mut self, size: Size) -> Option<Size> {
        let given = self.window.request_inner_size(to_physical(size));
        self.note_change();
        given.map(from_physical)
    }

    /// Sets the sizes between which the user can resize it.
    pub(super) fn set_size_limits(&self, min: Option<Size>, max: Option<Size>) {
        // A minimum above the maximum is an error on Wayland, even for one frame.
        self.window.set_max_inner_size(None::<PhysicalSize<u32>>);
        self.window.set_min_inner_size(min.map(to_physical));
        self.window.set_max_inner_size(max.map(to_physical));
    }

    pub(super) fn set_icon(&self, icon: Option<&Image>) {
        self.window.set_window_icon(icon.and_then(to_icon));
    }

    pub(super) fn set_fullscreen(&self, fullscreen: bool) {
        self.window.set_fullscreen(fullscreen.then_some(Fullscreen::Borderless(None)));
    }

    pub(super) fn set_pointer_icon(&mut self, icon: PointerIcon) {
        if std::mem::replace(&mut self.pointer_icon, icon) != icon {
            self.window.set_cursor(cursor_of(icon));
            self.window.set_cursor_visible(icon != PointerIcon::None);
        }
    }

    /// Tells the input method where the caret is, or that there is none, and what is being typed.
    pub(super) fn follow_text_input(&mut self, ui: &ViewRoot) {
        let area = ui.ime_area();
        let client = area
            .and(ui.focused())
            .map(|view| ImeClient { view, is_password: ui.is_ime_password() });
        let mut before = std::mem::replace(&mut self.ime_area, area);
        if std::mem::replace(&mut self.ime_client, client) != client {
            // The last field has kept what was being composed, so the method must start afresh.
            self.window.set_ime_allowed(false);
            before = None;
            if let Some(client) = client {
                let purpose =
                    if client.is_password { ImePurpose::Password } else { ImePurpose::Normal };
                self.window.set_ime_allowed(true);
                self.window.set_ime_purpose(purpose);
            }
        }
        if let Some(caret) = area.filter(|_| area != before) {
            let position = PhysicalPosition::new(caret.min.x, caret.min.y);
            self.window.set_ime_cursor_area(position, to_physical(caret.size()));
        }
    }
}

/// The longest side of an icon. A larger one may not fit in a request to the X server.
const MAX_ICON_SIDE: u32 = 512;

fn to_icon(image: &Image) -> Option<Icon> {
    let size = image.size().try_cast::<u32>().filter(|size| !size.is_empty())?;
    let mut pixels = image::RgbaImage::from_raw(size.width, size.height, image.to_rgba())?;
    if size.width.max(size.height) > MAX_ICON_SIDE {
        let whole = image::DynamicImage::from(pixels);
        pixels = whole.thumbnail(MAX_ICON_SIDE, MAX_ICON_SIDE).into_rgba8();
    }
    let (width, height) = pixels.dimensions();
    Icon::from_rgba(pixels.into_raw(), width, height).ok()
}

/// No platform has a window with no pixels, and X11 none past 15 bits a side.
fn to_physical(size: Size) -> PhysicalSize<u32> {
    let side = |pixels: i32| pixels.clamp(1, i16::MAX.into()).unsigned_abs();
    PhysicalSize::new(side(size.width), side(size.height))
}

pub(super) fn from_physical(size: PhysicalSize<u32>) -> Size {
    let side = |pixels: u32| pixels.try_into().unwrap_or(i32::MAX);
    Size::new(side(size.width), side(size.height))
}

/// The field that an input method is typing in.
#[derive(Clone, Copy, PartialEq)]
struct ImeClient {
    view: ViewId,
    is_password: bool,
}

fn cursor_of(icon: PointerIcon) -> CursorIcon {
    match icon {
        PointerIcon::Hand => CursorIcon::Pointer,
        PointerIcon::Text => CursorIcon::Text,
        PointerIcon::Crosshair => CursorIcon::Crosshair,
        PointerIcon::Wait => CursorIcon::Wait,
        PointerIcon::Progress => CursorIcon::Progress,
        PointerIcon::Help => CursorIcon::Help,
        PointerIcon::NotAllowed => CursorIcon::NotAllowed,
        PointerIcon::ContextMenu => CursorIcon::ContextMenu,
        PointerIcon::Cell => CursorIcon::Cell,
        PointerIcon::Copy => CursorIcon::Copy,
        PointerIcon::Alias => CursorIcon::Alias,
        PointerIcon::Grab => CursorIcon::Grab,
        PointerIcon::Grabbing => CursorIcon::Grabbing,
        PointerIcon::AllScroll => CursorIcon::AllScroll,
        PointerIcon::HorizontalResize => CursorIcon::EwResize,
        PointerIcon::VerticalResize => CursorIcon::NsResize,
        PointerIcon::TopLeftDiagonalResize => CursorIcon::NwseResize,
        PointerIcon::TopRightDiagonalResize => CursorIcon::NeswResize,
        PointerIcon::ZoomIn => CursorIcon::ZoomIn,
        PointerIcon::ZoomOut => CursorIcon::ZoomOut,
        _ => CursorIcon::Default,
    }
}
