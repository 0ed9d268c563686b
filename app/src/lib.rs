//! Android's view pipeline in Rust: a UI thread, display lists and a Skia render thread.
//!
//! ```no_run
//! use viewroot::prelude::*;
//!
//! fn main() -> Result<(), viewroot::AppError> {
//!     App::new().title("Counter").size(dp(320), dp(200)).run(|ui| {
//!         let label = ui.create(TextView::new("0"));
//!         let mut count = 0;
//!         let button = Button::new("Add one").on_click(move |ui, _| {
//!             count += 1;
//!             ui.set_text(label, count.to_string());
//!         });
//!         ui.set_view(LinearLayout::vertical().padding(dp(16)).child(label).child(button));
//!     })
//! }
//! ```
//!
//! | To | See |
//! | --- | --- |
//! | Open windows | [`App`], [`WindowHandle`] |
//! | Build and change views | [`ViewRoot`], [`Build`], [`widgets`], [`inflate`] |
//! | Write a view | [`View`], [`graphics::Canvas`] |
//! | Work from other threads | [`ViewRoot::spawn`], [`UiHandle`], [`ViewHandle`] |
//! | Choose how pixels are made | [`RenderPath`], [`RendererControl`] |
//! | Draw with no display | [`Offscreen`], [`picture`] |
//! | Find out why frames are slow | [`timing`] |
//! | Test | [`testing`] |
//!
//! # When something looks wrong
//!
//! | Symptom | Likely cause |
//! | --- | --- |
//! | A change shows late, or never | The view's setter does not call [`UpdateCx::invalidate`] or [`UpdateCx::request_layout`]. [`testing::Harness::assert_matches_full_repaint`] catches the first. |
//! | The app uses the processor while idle | Something keeps asking for frames. A harness's `assert_idle` names it. |
//! | Frames are slow | The build is not optimised, or see [`timing::Profiler`]. |
//! | No warnings appear | They are `tracing` events, and need a subscriber. |

mod host;
pub mod picture;
pub mod prelude;
mod shell;
pub mod testing;
pub mod timing;

pub use host::{DrawOptions, Offscreen, RenderPath, RendererControl, RendererInfo, UnknownPath};
pub use shell::{App, AppError, WindowControl, WindowEvent, WindowHandle, WindowParams};
pub use viewroot_display_list as graphics;
pub use viewroot_render_thread::{self as render, Bitmap, Overlays};
pub use viewroot_ui_thread::*;

/// Compiles and runs the manual's examples.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    mod readme {}
    #[doc = include_str!("../../docs/resources.md")]
    mod resources {}
    #[doc = include_str!("../../docs/threading.md")]
    mod threading {}
    #[doc = include_str!("../../docs/writing-views.md")]
    mod writing_views {}
    #[doc = include_str!("../../docs/wiring.md")]
    mod wiring {}
    #[doc = include_str!("../../docs/comparing.md")]
    mod comparing {}
    #[doc = include_str!("../../docs/tracing.md")]
    mod tracing {}
    #[doc = include_str!("../../docs/widgets/popups.md")]
    mod popups {}
    #[doc = include_str!("../../docs/widgets/lists.md")]
    mod lists {}
    #[doc = include_str!("../../docs/widgets/fields.md")]
    mod fields {}
    #[doc = include_str!("../../docs/widgets/navigation.md")]
    mod navigation {}
}
