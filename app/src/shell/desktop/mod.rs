//! What winit leaves to each platform. Both modules have the same `Desktop` and `Surface`.

#[cfg(any(windows, target_os = "macos"))]
mod other;
#[cfg(not(any(windows, target_os = "macos")))]
mod xdg;

#[cfg(any(windows, target_os = "macos"))]
pub(super) use other::{Desktop, Surface};
#[cfg(not(any(windows, target_os = "macos")))]
pub(super) use xdg::{Desktop, Surface};
