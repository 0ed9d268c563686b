//! What the two passes that draw have in common: what one view draws, and what a frame is made
//! from.

mod marks;
mod painter;

use viewroot_display_list::{Clock, Color, FrameId, Size, UiTimes};
use viewroot_style::ColorRole;

pub(crate) use marks::DebugMarks;
pub(crate) use painter::ViewPainter;

use super::work_log::WorkLog;
use crate::view::ViewTree;

/// One frame to draw, and all that drawing it may touch.
pub(crate) struct DrawJob<'a> {
    pub(crate) id: FrameId,
    pub(crate) size: Size,
    /// No pixel of the surface is to be trusted.
    pub(crate) repaint_all: bool,
    pub(crate) times: UiTimes,
    pub(crate) marks: DebugMarks,
    pub(crate) tree: &'a mut ViewTree,
    pub(crate) work: &'a mut WorkLog,
    pub(crate) clock: &'a Clock,
}

impl DrawJob<'_> {
    /// The colour behind the top view.
    pub(crate) fn background(&self) -> Color {
        self.tree.context.theme.color(ColorRole::Background)
    }
}
