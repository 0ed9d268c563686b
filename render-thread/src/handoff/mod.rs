//! Carries frames to the render thread, and reports back.
//!
//! # Promises
//! Handing over a frame never waits and loses no change. Every wait ends with a time-out or a
//! disconnect. With nothing to draw, the thread sleeps. A window whose display is behind waits its
//! turn, and the others go on. `tests/render/handoff.rs` checks these,
//! and `model/` checks the same code under thousands of schedules.

mod link;
mod pacing;
mod renderer;
mod request;
mod thread;
mod window;
mod worker;

pub use renderer::{RenderRemote, ThreadedRenderer};
pub use request::Shaders;
pub use thread::{Hold, RenderThread};
