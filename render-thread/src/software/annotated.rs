//! Draws debug overlays on a copy of a picture in memory.

use std::sync::Arc;

use viewroot_display_list::{DisplayList, EVERYWHERE, IRect, Section, Timestamp};

use super::{Caches, PixelBuffer, SoftCanvas};

/// A picture with its overlays, while any is on.
#[derive(Default)]
pub(crate) struct Annotated(Option<PixelBuffer>);

impl Annotated {
    pub(crate) fn update(
        &mut self,
        picture: &PixelBuffer,
        overlay: Option<&DisplayList>,
        caches: &Arc<Caches>,
    ) {
        let Some(overlay) = overlay else { return self.0 = None };
        let copy = self.0.get_or_insert_default();
        copy.resize(picture.size());
        copy.copy_from(picture, IRect::from_size(picture.size()));
        let mut canvas = SoftCanvas::on_sheet(copy.sheet(), caches, Timestamp::default());
        overlay.replay(Section::Content, EVERYWHERE, &mut canvas);
    }

    /// What to present for `picture`.
    pub(crate) fn or<'a>(&'a self, picture: &'a PixelBuffer) -> &'a PixelBuffer {
        self.0.as_ref().unwrap_or(picture)
    }
}
