//! Compiles GL's shaders ahead of a tour, which is never idle for long enough to do so by itself.

use std::time::Duration;

use viewroot::{RendererControl, ViewRoot, graphics::RenderError, render::Shaders};

const PATIENCE: Duration = Duration::from_secs(300);

/// Returns when `shaders` are compiled, or at once if `ui` is not drawn with GL.
pub(crate) fn warm_up(ui: &ViewRoot, shaders: Shaders) -> Result<(), RenderError> {
    if let Some(info) = ui.renderer_info()
        && let Some(remote) = info.remote()
    {
        remote.warm_up(shaders, PATIENCE)?;
    }
    Ok(())
}
