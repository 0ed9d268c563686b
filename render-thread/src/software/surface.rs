//! The surface that the processor draws on.

use std::{collections::VecDeque, sync::Arc};

use viewroot_display_list::{DisplayList, Image, RenderError, RenderWork, Size};

use super::{
    bands::draw_in_bands, buffer::PixelBuffer, caches::Caches, overlay_buffer::OverlayBuffer,
    scroller::Scroller, window::SoftWindow,
};
use crate::{
    BufferAge, Target,
    prepare::{Damage, DamageHistory},
    region::Region,
    replay::PreparedScene,
};

enum Output {
    /// The picture is the one buffer.
    InPlace,
    /// Buffers that take turns; the one last presented is at the back.
    Buffers(VecDeque<PixelBuffer>, DamageHistory),
    Window(SoftWindow),
}

pub(crate) struct SoftSurface {
    picture: PixelBuffer,
    scroller: Scroller,
    overlay_buffer: OverlayBuffer,
    output: Output,
    caches: Arc<Caches>,
}

impl SoftSurface {
    pub(crate) fn open(target: &Target, caches: &Arc<Caches>) -> Result<Self, RenderError> {
        let output = match target {
            Target::Headless(BufferAge::One) => Output::InPlace,
            Target::Headless(age) => Output::Buffers(
                (0..*age as usize).map(|_| PixelBuffer::default()).collect(),
                DamageHistory::default(),
            ),
            Target::Window(window) => Output::Window(SoftWindow::open(window.clone())?),
        };
        Ok(Self {
            picture: PixelBuffer::default(),
            scroller: Scroller::default(),
            overlay_buffer: OverlayBuffer::default(),
            output,
            caches: Arc::clone(caches),
        })
    }

    /// Returns whether the pixels that both sizes share were kept.
    pub(crate) fn resize(&mut self, size: Size) -> bool {
        if self.picture.size() != size {
            self.scroller = Scroller::default();
        }
        self.picture.resize(size)
    }

    pub(crate) fn draw(&mut self, prepared: &PreparedScene<'_>, damage: &Damage) -> RenderWork {
        if let Some(shift) = damage.shift {
            self.scroller.shift(&mut self.picture, shift.area, shift.by);
        }
        for &rect in damage.repaint.rects() {
            self.scroller.painted(rect);
        }
        draw_in_bands(prepared, &mut self.picture, &damage.repaint, &self.caches)
    }

    pub(crate) fn set_debug_overlay(&mut self, overlay: Option<&DisplayList>) {
        self.overlay_buffer.update(&self.picture, overlay, &self.caches);
    }

    pub(crate) fn present(&mut self, changed: &Region) -> Result<(), RenderError> {
        let shown = self.overlay_buffer.shown_for(&self.picture);
        match &mut self.output {
            Output::InPlace => {}
            Output::Buffers(buffers, history) => {
                let size = shown.size();
                let age = if buffers[0].resize(size) { buffers.len() } else { 0 };
                for &rect in history.buffer_damage(size, changed, age).rects() {
                    buffers[0].copy_from(shown, rect);
                }
                buffers.rotate_left(1);
            }
            Output::Window(window) => window.present(shown, changed)?,
        }
        Ok(())
    }

    pub(crate) fn read_pixels(&self) -> Result<Image, RenderError> {
        let shown = match &self.output {
            Output::Buffers(buffers, _) => buffers.back(),
            Output::InPlace | Output::Window(_) => {
                Some(self.overlay_buffer.shown_for(&self.picture))
            }
        };
        match shown {
            Some(pixels) if !pixels.size().is_empty() => Ok(pixels.to_image()),
            _ => Err(RenderError::NothingDrawn),
        }
    }
}
