//! viewroot's render thread: it turns [`Frame`](viewroot_display_list::Frame)s into pixels.
//!
//! ```
//! use std::time::Duration;
//! # mod viewroot { pub use {viewroot_display_list as graphics, viewroot_render_thread as render}; }
//! use viewroot::graphics::{Clock, Color, Frame, FrameId, IPoint, Renderer, Size};
//! use viewroot::render::{Backend, RenderThread, RendererOptions, Target, ThreadedRenderer};
//!
//! let mut renderer = ThreadedRenderer::new(
//!     &RenderThread::spawn()?,
//!     Backend::Software,
//!     Target::headless(),
//!     Clock::system(),
//!     RendererOptions::default(),
//! )?;
//! let mut frame = Frame::new(FrameId(1), Size::new(8, 8));
//! frame.background = Color::RED;
//! renderer.submit(frame)?;
//!
//! let picture = renderer.read_pixels(Duration::from_secs(30))?;
//! assert_eq!(picture.pixel(IPoint::new(4, 4)), Some(Color::RED));
//! # Ok::<(), viewroot_display_list::RenderError>(())
//! ```
//!
//! # The way of a frame
//!
//! | Folder | Job |
//! | --- | --- |
//! | `handoff` | Carries frames to the thread and reports back, and paces animation. |
//! | `sync` | Applies a frame's changes to the tree of nodes, and notes what they replaced. |
//! | `prepare` | Works out from those notes which pixels of the window and its layers are out of date. |
//! | `replay` | Draws the nodes that touch those pixels, on a `canvas`. |
//! | `canvas` | Keeps the transform and the clips, and hands each op to a back end. |
//! | `software`, `gl` | The back ends: each makes the pixels, and puts them on screen. |
//!
//! `pipeline.rs` runs them in that order, with `overlay` before presenting if debug [`Overlays`] are
//! on. [`DirectRenderer`] and [`Bitmap`] use the software back end with no thread and no tree.
//!
//! # Invariant
//! A frame drawn incrementally equals the same state drawn from scratch, within 2/255.
//! `tests/render/incremental.rs` checks that after every frame of random edits.

mod bitmap;
mod canvas;
mod counters;
mod direct;
mod fault;
mod gl;
mod handoff;
mod options;
mod overlay;
mod overlay_switch;
mod pipeline;
mod prepare;
mod primitives;
mod recovery;
mod rects;
mod region;
mod replay;
mod skia;
mod software;
mod surface;
mod sync;

pub use bitmap::Bitmap;
pub use direct::DirectRenderer;
#[doc(hidden)]
pub use fault::Fault;
pub use handoff::{Hold, RenderRemote, RenderThread, Shaders, ThreadedRenderer};
pub use options::{
    Backend, BackendInfo, BufferAge, GlDriver, NativeWindow, RendererOptions, Target,
};
pub use overlay_switch::{OverlaySwitch, Overlays};
