//! Real windows, through winit.
//!
//! # Promises
//! With nothing to do, no thread wakes. A failure to draw, or a panic in a view or on the render
//! thread, closes the windows and comes back from [`App::run`]: no window is left frozen.
//! `tests/app/window.rs` checks both, and `wayland.rs` and `desktop.rs` beside it check the rest under
//! sway and openbox.
//!
//! | File | Job |
//! | --- | --- |
//! | `event_loop` | Gives each window its turn, and sleeps until the next is due. |
//! | `manager`, `params` | What programs ask of windows: Android's `WindowManager`. |
//! | `window` | Keeps one native window and its [`ViewRoot`] in step. |
//! | `native` | The native window, and what it was last told. |
//! | `desktop` | What winit leaves to each platform. |
//! | `input`, `clipboard` | The platform's events and clipboard, in the views' terms. |
//! | `access` | The views, in a screen reader's terms. |

mod access;
mod clipboard;
mod desktop;
mod event_loop;
mod input;
mod keys;
mod manager;
mod native;
mod pace;
mod params;
mod window;

use std::{cell::Cell, error::Error, rc::Rc};

use viewroot_display_list::RenderError;
use viewroot_ui_thread::{Context, Length, ViewRoot};

pub use manager::{WindowControl, WindowEvent, WindowHandle};
pub use params::WindowParams;

use crate::DrawOptions;

/// A program with windows.
///
/// ```no_run
/// use viewroot::prelude::*;
///
/// App::new().title("Hello").size(dp(320), dp(200)).run(|ui| {
///     ui.set_view(PlainView.on_click(|ui, me| ui.edit(me).set_background(Color::RED)));
/// })?;
/// # Ok::<(), viewroot::AppError>(())
/// ```
#[derive(Debug, Default)]
#[must_use = "nothing shows until `run` is called"]
pub struct App {
    params: WindowParams,
    context: Context,
    density: Option<f32>,
    options: DrawOptions,
    id: Option<String>,
    follows_dark_mode: bool,
}

/// Why an [`App`] stopped before its windows were closed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum AppError {
    /// Neither Wayland nor X11 could be reached.
    #[error("there is no display to open a window on: {0}")]
    NoDisplay(String),
    /// The window system refused a window, or went away.
    #[error("the window system failed: {0}")]
    WindowSystem(String),
    /// A renderer could not start, or failed in a way that starting again did not mend.
    #[error(transparent)]
    Render(#[from] RenderError),
    /// A view, a listener or a task panicked, with this message.
    #[error("the UI thread panicked: {0}")]
    Panicked(String),
    /// What was to fill the first window failed, with this message: see [`App::try_run`].
    #[error("{0}")]
    Build(String),
}

impl App {
    /// An app with one window of the [default](WindowParams::default) title and size.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the first window's title.
    pub fn title(self, title: impl Into<String>) -> Self {
        Self { params: self.params.title(title), ..self }
    }

    /// Sets the first window's [size](WindowParams::size).
    pub fn size(self, width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { params: self.params.size(width, height), ..self }
    }

    /// Sets everything about the first window.
    pub fn window(self, params: WindowParams) -> Self {
        Self { params, ..self }
    }

    /// Sets the theme, direction, locale and font scale that windows start with.
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// Fixes the pixels in one dp. Otherwise each window follows its display's scale factor.
    pub fn density(self, density: f32) -> Self {
        Self { density: Some(density), ..self }
    }

    /// Sets the name by which the desktop groups the app's windows and finds its `.desktop` file, such
    /// as `org.example.Notes`: Wayland's app id and X11's class. By default it is the executable's name.
    pub fn id(self, id: impl Into<String>) -> Self {
        Self { id: Some(id.into()), ..self }
    }

    /// Sets whether each window's `night` follows the desktop's dark mode, at the start and as that
    /// changes. It does not by default. A built-in theme changes with it. A program with a theme of
    /// its own changes that on [`WindowEvent::DarkModeChanged`].
    pub fn follow_dark_mode(self, follow: bool) -> Self {
        Self { follows_dark_mode: follow, ..self }
    }

    /// Sets how windows are drawn: a [`RenderPath`](crate::RenderPath), or that and more.
    pub fn renderer(self, options: impl Into<DrawOptions>) -> Self {
        Self { options: options.into(), ..self }
    }

    /// Opens the first window, has `build` fill it, and runs until the last window is closed. The
    /// calling thread becomes the UI thread. A process can run one app.
    ///
    /// # Errors
    /// If there is no display, the window system or a renderer fails, or a view, a listener or a task
    /// panics: [`AppError`] says which.
    pub fn run(self, build: impl FnOnce(&mut ViewRoot) + 'static) -> Result<(), AppError> {
        event_loop::run(self, Box::new(build))
    }

    /// [Runs](Self::run) an app whose `build` can fail, as one that inflates a layout can.
    ///
    /// # Errors
    /// If `build` fails, which closes the window, or where `run` does.
    pub fn try_run(
        self,
        build: impl FnOnce(&mut ViewRoot) -> Result<(), Box<dyn Error>> + 'static,
    ) -> Result<(), AppError> {
        let failure = Rc::new(Cell::new(None));
        let report = failure.clone();
        self.run(move |ui| {
            if let Err(error) = build(ui) {
                report.set(Some(AppError::Build(error.to_string())));
                if let Some(window) = ui.native_window() {
                    window.exit_app();
                }
            }
        })?;
        failure.take().map_or(Ok(()), Err)
    }
}
