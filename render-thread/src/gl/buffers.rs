//! The buffers that take turns on screen: a window's, or textures that stand in for them.

use std::collections::VecDeque;

use skia_safe::{self as sk, gpu};
use viewroot_display_list::{RenderError, Size};

use super::{egl::Egl, textures::Textures};
use crate::{Target, skia::surface_props};

/// A buffer to draw the next frame in.
pub(super) struct Buffer {
    pub(super) surface: sk::Surface,
    /// How many frames ago it was presented; 0 if its pixels are unknown.
    pub(super) age: usize,
}

pub(super) enum Buffers {
    Window,
    /// The one last handed out is at the back.
    Textures(VecDeque<Option<sk::Surface>>),
}

pub(super) fn failed(what: &str) -> RenderError {
    RenderError::Surface(format!("GL could not {what}"))
}

impl Buffers {
    pub(super) fn new(target: &Target) -> Self {
        match target {
            Target::Window(_) => Self::Window,
            Target::Headless(age) => Self::Textures(vec![None; *age as usize].into()),
        }
    }

    /// The buffer whose turn it is.
    pub(super) fn next(
        &mut self,
        egl: &Egl,
        textures: &mut Textures,
        size: Size,
    ) -> Result<Buffer, RenderError> {
        let Self::Textures(all) = self else {
            let age = egl.next_buffer(size);
            let surface = wrap_window(&mut textures.context, size, egl.stencil_bits());
            return Ok(Buffer {
                surface: surface.ok_or_else(|| failed("draw on the window"))?,
                age,
            });
        };
        let count = all.len();
        all.rotate_left(1);
        let buffer = fit(textures, &mut all[count - 1], size)?;
        Ok(Buffer { age: buffer.age * count, ..buffer })
    }

    /// The buffer last handed out, if its pixels can still be read.
    pub(super) fn last(&self) -> Option<sk::Surface> {
        match self {
            Self::Window => None,
            Self::Textures(all) => all.back()?.clone(),
        }
    }
}

fn wrap_window(
    context: &mut gpu::DirectContext,
    size: Size,
    stencil: usize,
) -> Option<sk::Surface> {
    let info =
        gpu::gl::FramebufferInfo { format: gpu::gl::Format::RGBA8.into(), ..Default::default() };
    let target = gpu::backend_render_targets::make_gl(size.to_tuple(), None, stencil, info);
    let (origin, color) = (gpu::SurfaceOrigin::BottomLeft, sk::ColorType::RGBA8888);
    gpu::surfaces::wrap_backend_render_target(
        context,
        &target,
        origin,
        color,
        None,
        Some(&surface_props()),
    )
}

/// Makes `texture` of `size`. Its age is 1 if it has kept its pixels.
///
/// It has no room to spare, because a GPU rounds edges differently on a surface of another size.
pub(super) fn fit(
    textures: &mut Textures,
    texture: &mut Option<sk::Surface>,
    size: Size,
) -> Result<Buffer, RenderError> {
    if let Some(surface) = texture.take()
        && Size::new(surface.width(), surface.height()) == size
    {
        *texture = Some(surface.clone());
        return Ok(Buffer { surface, age: 1 });
    }
    let Some(surface) = textures.new_surface(size) else {
        return Err(failed(&format!("make a surface of {} x {}", size.width, size.height)));
    };
    *texture = Some(surface.clone());
    Ok(Buffer { surface, age: 0 })
}
