//! Shows pixels from memory in a window.

use std::{num::NonZeroU32, sync::Arc};

use smallvec::SmallVec;
use softbuffer::{Context, SoftBufferError};
use viewroot_display_list::{IRect, RenderError};

use super::buffer::PixelBuffer;
use crate::{NativeWindow, prepare::DamageHistory, region::Region};

pub(crate) struct SoftWindow {
    surface: softbuffer::Surface<Arc<dyn NativeWindow>, Arc<dyn NativeWindow>>,
    history: DamageHistory,
}

impl SoftWindow {
    pub(crate) fn open(window: Arc<dyn NativeWindow>) -> Result<Self, RenderError> {
        let context = Context::new(Arc::clone(&window)).map_err(failed)?;
        let surface = softbuffer::Surface::new(&context, window).map_err(failed)?;
        Ok(Self { surface, history: DamageHistory::default() })
    }

    /// Shows `pixels`, which differ from those last shown only in `changed`.
    pub(crate) fn present(
        &mut self,
        pixels: &PixelBuffer,
        changed: &Region,
    ) -> Result<(), RenderError> {
        let Some(whole) = soft_rect(&IRect::from_size(pixels.size())) else { return Ok(()) };
        self.surface.resize(whole.width, whole.height).map_err(failed)?;
        let mut buffer = self.surface.buffer_mut().map_err(failed)?;
        let missed = self.history.buffer_damage(pixels.size(), changed, buffer.age().into());
        for &rect in missed.rects() {
            pixels.copy_into(
                bytemuck::cast_slice_mut(&mut buffer),
                whole.width.get() as usize,
                rect,
            );
        }
        let damage: SmallVec<[_; 8]> = changed.rects().iter().filter_map(soft_rect).collect();
        buffer.present_with_damage(&damage).map_err(failed)
    }
}

fn soft_rect(rect: &IRect) -> Option<softbuffer::Rect> {
    let rect = rect.try_cast::<u32>()?;
    let (width, height) = (NonZeroU32::new(rect.width())?, NonZeroU32::new(rect.height())?);
    Some(softbuffer::Rect { x: rect.min.x, y: rect.min.y, width, height })
}

fn failed(error: SoftBufferError) -> RenderError {
    RenderError::Surface(error.to_string())
}
