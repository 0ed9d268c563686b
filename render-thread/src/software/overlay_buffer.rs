//! Draws debug overlays on a copy of a picture in memory.

use std::sync::Arc;

use viewroot_display_list::{DisplayList, EVERYWHERE, IRect, Section, Timestamp};

use super::{Caches, PixelBuffer, SoftCanvas};

/// A picture with its overlays, while any is on.
#[derive(Default)]
pub(crate) struct OverlayBuffer(Option<PixelBuffer>);

impl OverlayBuffer {
    pub(crate) fn update(
        &mut self,
        picture: &PixelBuffer,
        overlay: Option<&DisplayList>,
        caches: &Arc<Caches>,
    ) {
        let Some(overlay) = overlay else {
            self.0 = None;
            return;
        };
        let copy = self.0.get_or_insert_default();
        copy.resize(picture.size());
        copy.copy_from(picture, IRect::from_size(picture.size()));
        let mut canvas =
            SoftCanvas::for_render_target(copy.as_render_target(), caches, Timestamp::default());
        overlay.replay(Section::Content, EVERYWHERE, &mut canvas);
    }

    /// What to present for `picture`.
    pub(crate) fn shown_for<'a>(&'a self, picture: &'a PixelBuffer) -> &'a PixelBuffer {
        self.0.as_ref().unwrap_or(picture)
    }
}
