//! Failures that tests can cause.

/// Something that can go wrong, for tests to [inject](crate::RenderRemote::inject).
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The surface is lost, with its pixels and any GL context.
    SurfaceLost,
    /// The same, and GL will not start again.
    GlLost,
    /// The render thread panics.
    Panic,
    /// This many swaps fail, from the next on. A frame is tried three times before it is given up.
    SwapsFail(u32),
    /// The GL driver reports, after the next frame, that the GPU was reset.
    GpuReset,
}
