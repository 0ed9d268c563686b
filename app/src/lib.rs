//! Android's view pipeline in Rust: a UI thread, display lists and a Skia render thread.
