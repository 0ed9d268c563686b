//! Records one window's overlays as a display list, which any backend can draw.

use viewroot_display_list::{Canvas, Color, DisplayList, IRect, Image, Paint, Recorder, Size};

use super::{
    bars::{Bars, Stages},
    switch::{OverlaySwitch, Overlays},
};

/// Frames take turns, so that a place that is painted again and again flashes.
const DAMAGE_TINTS: [Color; 2] = [Color::argb(0x7fff_0000), Color::argb(0x3fff_0000)];
const LAYER_TINT: Color = Color::argb(0x7f00_ff00);

/// What a path can tell about the frame that it has just drawn, in the window's coordinates.
pub(crate) trait Findings {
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
impl Findings for IRect {
    fn painted(&self) -> &[IRect] {
        std::slice::from_ref(self)
    }
}

pub(crate) struct Annotator {
    switch: OverlaySwitch,
    /// The overlays of the last picture presented.
    shown: Overlays,
    bars: Bars,
    flashes: usize,
}

impl Annotator {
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
    pub(crate) fn completed(&mut self, stages: Stages) {
        self.bars.push(stages);
    }

    /// What to draw over this frame, if any overlay is on.
    pub(crate) fn record(&mut self, size: Size, findings: &impl Findings) -> Option<DisplayList> {
        self.shown = self.switch.get();
        let mut canvas = self.is_showing().then(Recorder::new)?;
        if let Some(tints) = self.shown.overdraw.then(|| findings.overdraw(size)).flatten() {
            canvas.draw_image(&tints, tints.bounds(), &Paint::default());
        }
        if self.shown.damage && findings.painted().iter().any(|rect| !rect.is_empty()) {
            tint(&mut canvas, findings.painted(), DAMAGE_TINTS[self.flashes % 2]);
            self.flashes += 1;
        }
        if self.shown.layer_updates {
            tint(&mut canvas, &findings.updated_layers(), LAYER_TINT);
        }
        if self.shown.frame_bars {
            self.bars.draw(size, &mut canvas);
        }
        Some(canvas.finish())
    }
}

fn tint(canvas: &mut impl Canvas, rects: &[IRect], color: Color) {
    rects.iter().for_each(|rect| canvas.draw_rect(rect.to_f32(), &Paint::fill(color)));
}
