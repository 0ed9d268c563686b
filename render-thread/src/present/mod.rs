//! Owns the surfaces, and puts finished pixels on screen.
//!
//! Each backend draws into one picture that it keeps, so what must be painted is the *frame damage*
//! alone. A window's buffers take turns and are each a few frames old, so what is copied to one is
//! its *buffer damage*: the frame damage of all the frames that it missed.

mod annotated;
mod draw_calls;
mod egl;
mod gl;
mod history;
mod software;
mod surface;
mod window;

pub(crate) use annotated::Annotated;
pub(crate) use surface::Surface;
pub(crate) use window::SoftWindow;
