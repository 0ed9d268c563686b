//! Android's view pipeline in Rust: a UI thread, display lists and a Skia render thread.

pub mod picture;
pub mod timing;

pub use viewroot_display_list as graphics;
