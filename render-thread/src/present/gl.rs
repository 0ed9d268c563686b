//! The surface that GL draws on.

use std::{cell::RefCell, collections::VecDeque, sync::Arc};

use skia_safe::{self as sk, gpu};
use tracing::info_span;
use viewroot_display_list::{
    DisplayList, EVERYWHERE, FrameId, IRect, Image, RenderError, RenderWork, Section, Size,
    Timestamp,
};

use super::{draw_calls, egl::Egl, history::History};
use crate::{
    BufferAge, GlDriver, Target,
    canvas::{Caches, Gpu, SkiaCanvas, Textures, rgba_info, sk_irect, surface_props},
    region::Region,
    replay::Picture,
};

/// The fields drop in order, so every GL object goes before the context.
pub(crate) struct GlSurface {
    /// The picture, in the corner of a texture that may be larger.
    picture: Option<sk::Surface>,
    /// A copy with the debug overlays, while any is on.
    annotated: Option<sk::Surface>,
    size: Size,
    /// With no window, buffers that take turns as a window's would; the last presented is at the back.
    buffers: VecDeque<Option<sk::Surface>>,
    history: History,
    textures: RefCell<Textures>,
    egl: Egl,
}

fn failed(what: &str) -> RenderError {
    RenderError::Surface(format!("GL could not {what}"))
}

impl GlSurface {
    pub(super) fn open(target: &Target, budget: usize) -> Result<(Self, GlDriver), RenderError> {
        let egl = Egl::open(target)?;
        let mut context = egl.start_skia()?;
        // Skia's own cache holds the glyph atlas, and spare textures for passing layers.
        context.set_resource_cache_limit((budget / 2).max(16 << 20));
        let buffers = match target {
            Target::Headless(BufferAge::One) | Target::Window(_) => 0,
            Target::Headless(age) => *age as usize,
        };
        let driver = egl.driver();
        let (buffers, textures) =
            (vec![None; buffers].into(), RefCell::new(Textures::new(context)));
        Ok((
            Self {
                picture: None,
                annotated: None,
                size: Size::zero(),
                buffers,
                history: History::default(),
                textures,
                egl,
            },
            driver,
        ))
    }

    pub(super) fn prepare(&mut self, size: Size) -> Result<bool, RenderError> {
        self.egl.make_current()?;
        if std::mem::replace(&mut self.size, size) != size {
            self.egl.notice_resize()?;
        }
        fit(self.textures.get_mut(), &mut self.picture, size)
    }

    pub(super) fn draw(
        &mut self,
        picture: &Picture<'_>,
        repaint: &Region,
    ) -> Result<RenderWork, RenderError> {
        let surface = self.picture.as_mut().ok_or(RenderError::NothingDrawn)?;
        let device = Gpu::new(surface.canvas(), &self.textures, picture.caches);
        let canvas =
            SkiaCanvas::new(device, IRect::from_size(self.size), picture.caches, picture.time());
        Ok(picture.paint(canvas, repaint.rects().iter().copied()))
    }

    pub(super) fn annotate(
        &mut self,
        overlay: Option<&DisplayList>,
        caches: &Arc<Caches>,
    ) -> Result<(), RenderError> {
        match overlay {
            Some(_) => _ = fit(self.textures.get_mut(), &mut self.annotated, self.size)?,
            None => self.annotated = None,
        }
        if let (Some(overlay), Some(picture), Some(annotated)) =
            (overlay, &mut self.picture, &mut self.annotated)
        {
            let whole = IRect::from_size(self.size);
            copy(picture, annotated, &whole.into());
            let device = Gpu::new(annotated.canvas(), &self.textures, caches);
            let mut canvas = SkiaCanvas::new(device, whole, caches, Timestamp::default());
            overlay.replay(Section::Content, EVERYWHERE, &mut canvas);
        }
        Ok(())
    }

    /// Returns the frame's number of draw calls.
    pub(super) fn present(
        &mut self,
        changed: &Region,
        frame: FrameId,
    ) -> Result<usize, RenderError> {
        let flush = info_span!("flush commands", frame = frame.0).entered();
        if let Some((mut buffer, age)) = self.next_buffer()? {
            let missed = self.history.buffer_damage(self.size, changed, age);
            let shown = self.annotated.as_mut().or(self.picture.as_mut());
            copy(shown.ok_or(RenderError::NothingDrawn)?, &mut buffer, &missed);
        }
        let textures = self.textures.get_mut();
        if self.egl.has_window() {
            textures.context.flush_and_submit();
        } else {
            // With no swap to wait on, this is what makes a fence mean finished pixels.
            textures.context.flush_submit_and_sync_cpu();
        }
        textures.sweep();
        if textures.context.abandoned() || textures.context.oomed() {
            return Err(failed("go on: its context is lost or out of memory"));
        }
        drop(flush);
        let _span = info_span!("eglSwapBuffersWithDamageKHR", frame = frame.0).entered();
        self.egl.swap(self.size, changed)?;
        Ok(draw_calls::take())
    }

    /// The buffer whose turn it is, and its age; none if the picture is the only buffer.
    fn next_buffer(&mut self) -> Result<Option<(sk::Surface, usize)>, RenderError> {
        let textures = self.textures.get_mut();
        if self.egl.has_window() {
            let age = self.egl.next_buffer(self.size);
            let info = gpu::gl::FramebufferInfo {
                format: gpu::gl::Format::RGBA8.into(),
                ..Default::default()
            };
            let target = gpu::backend_render_targets::make_gl(self.size.to_tuple(), None, 0, info);
            let (origin, color, props) =
                (gpu::SurfaceOrigin::BottomLeft, sk::ColorType::RGBA8888, surface_props());
            let buffer = gpu::surfaces::wrap_backend_render_target(
                &mut textures.context,
                &target,
                origin,
                color,
                None,
                Some(&props),
            );
            return Ok(Some((buffer.ok_or_else(|| failed("draw on the window"))?, age)));
        }
        let Some(mut buffer) = self.buffers.pop_front() else { return Ok(None) };
        let kept = fit(textures, &mut buffer, self.size)?;
        self.buffers.push_back(buffer.clone());
        Ok(buffer.map(|buffer| (buffer, if kept { self.buffers.len() } else { 0 })))
    }

    pub(super) fn read_pixels(&mut self) -> Result<Image, RenderError> {
        self.egl.make_current()?;
        let shown = match self.buffers.back_mut() {
            Some(buffer) => buffer.as_mut(),
            None => self.annotated.as_mut().or(self.picture.as_mut()),
        };
        let shown = shown.ok_or(RenderError::NothingDrawn)?;
        let mut bytes = vec![0; self.size.area() as usize * 4];
        if !shown.read_pixels(
            &rgba_info(self.size),
            &mut bytes,
            self.size.width as usize * 4,
            (0, 0),
        ) {
            return Err(failed("read the pixels"));
        }
        Ok(Image::from_premultiplied(self.size, bytes)?)
    }
}

impl Drop for GlSurface {
    fn drop(&mut self) {
        // Deleting this context's objects while another's is current would delete that one's.
        let context = &mut self.textures.get_mut().context;
        match self.egl.make_current() {
            Ok(()) => context.release_resources_and_abandon(),
            Err(_) => context.abandon(),
        };
    }
}

/// Makes `surface` large enough for `size`, and returns whether it has kept its pixels.
fn fit(
    textures: &mut Textures,
    surface: &mut Option<sk::Surface>,
    size: Size,
) -> Result<bool, RenderError> {
    let capacity = surface.as_ref().map(|surface| Size::new(surface.width(), surface.height()));
    if capacity
        .is_some_and(|capacity| capacity.contains(size) && capacity.area() / 16 <= size.area())
    {
        return Ok(true);
    }
    // A window that has been resized once is probably being dragged, so leave it room.
    let roomy = surface.take().and_then(|_| textures.new_surface(size + size / 4));
    let made = roomy.or_else(|| textures.new_surface(size));
    *surface =
        Some(made.ok_or_else(|| {
            failed(&format!("make a surface of {} x {}", size.width, size.height))
        })?);
    Ok(false)
}

fn copy(from: &mut sk::Surface, to: &mut sk::Surface, region: &Region) {
    let (image, mut paint) = (from.image_snapshot(), sk::Paint::default());
    paint.set_blend_mode(sk::BlendMode::Src);
    for &rect in region.rects() {
        let rect = sk::Rect::from(sk_irect(rect));
        to.canvas().draw_image_rect(
            &image,
            Some((&rect, sk::canvas::SrcRectConstraint::Fast)),
            rect,
            &paint,
        );
    }
}
