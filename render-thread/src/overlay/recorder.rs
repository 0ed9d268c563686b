//! Records one window's overlays as a display list, which any back end can draw.

use viewroot_display_list::{Canvas, Color, DisplayList, IRect, Image, Paint, Recorder, Size};

use super::bars::{Bars, FrameBar};
use crate::{OverlaySwitch, Overlays};

/// Frames take turns, so that a place that is painted again and again flashes.
const DAMAGE_TINTS: [Color; 2] = [Color::argb(0x7fff_0000), Color::argb(0x3fff_0000)];
const LAYER_TINT: Color = Color::argb(0x7f00_ff00);

/// What a path knows of the frame that it has just drawn, in the window's coordinates.
pub(crate) trait FrameFacts {
    fn painted(&self) -> &[IRect];

    fn updated_layers(&self) -> Vec<IRect> {
        Vec::new()
    }

    /// The tints for a window of `size`.
    fn overdraw(&self, _size: Size) -> Option<Image> {
        None
    }
}

/// The direct path knows only its dirty rectangle.
impl FrameFacts for IRect {
    fn painted(&self) -> &[IRect] {
        std::slice::from_ref(self)
    }
}

pub(crate) struct OverlayRecorder {
    switch: OverlaySwitch,
    /// The overlays of the last picture presented.
    shown: Overlays,
    bars: Bars,
    flashes: usize,
}

impl OverlayRecorder {
    pub(crate) fn new(switch: OverlaySwitch) -> Self {
        Self { switch, shown: Overlays::default(), bars: Bars::default(), flashes: 0 }
    }

    /// Whether overlays have been switched since the last picture.
    pub(crate) fn is_stale(&self) -> bool {
        self.switch.get() != self.shown
    }

    /// Whether the last picture had any overlay.
    pub(crate) fn is_showing(&self) -> bool {
        self.shown != Overlays::default()
    }

    /// Whether the next picture will have any overlay.
    pub(crate) fn will_show(&self) -> bool {
        self.switch.get() != Overlays::default()
    }

    /// Notes a frame that was presented. Its bar shows from the next one on.
    pub(crate) fn add_bar(&mut self, bar: FrameBar) {
        self.bars.push(bar);
    }

    /// What to draw over this frame, if any overlay is on.
    pub(crate) fn record(&mut self, size: Size, facts: &impl FrameFacts) -> Option<DisplayList> {
        self.shown = self.switch.get();
        if !self.is_showing() {
            return None;
        }
        let mut canvas = Recorder::new();
        if self.shown.overdraw
            && let Some(tints) = facts.overdraw(size)
        {
            canvas.draw_image(&tints, tints.bounds(), &Paint::default());
        }
        if self.shown.damage && facts.painted().iter().any(|rect| !rect.is_empty()) {
            tint(&mut canvas, facts.painted(), DAMAGE_TINTS[self.flashes % 2]);
            self.flashes += 1;
        }
        if self.shown.layer_updates {
            tint(&mut canvas, &facts.updated_layers(), LAYER_TINT);
        }
        if self.shown.frame_bars {
            self.bars.draw(size, &mut canvas);
        }
        Some(canvas.finish())
    }
}

fn tint(canvas: &mut impl Canvas, rects: &[IRect], color: Color) {
    for rect in rects {
        canvas.draw_rect(rect.to_f32(), &Paint::fill(color));
    }
}
