//! Android's view pipeline in Rust: a UI thread, display lists and a Skia render thread.

mod host;
pub mod picture;
pub mod prelude;
mod shell;
pub mod testing;
pub mod timing;

pub use host::{DrawOptions, Offscreen, RenderPath, RendererControl, RendererInfo, UnknownPath};
pub use shell::{App, AppError, WindowControl, WindowHandle, WindowParams};
pub use viewroot_display_list as graphics;
pub use viewroot_render_thread::{self as render, Bitmap, Overlays};
pub use viewroot_ui_thread::*;
