//! A gap between other views.

use viewroot_core::{MeasureCx, MeasureSpec, Measured, UpdateCx, View, Visibility};

/// A view that takes up room and draws nothing. Unlike a [`PlainView`](viewroot_core::PlainView),
/// it wraps to its minimum size.
#[derive(Clone, Copy, Debug, Default)]
pub struct Space;

impl Space {
    /// A gap. Give it a size or a weight.
    pub fn new() -> Self {
        Self
    }
}

impl View for Space {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_visibility(Visibility::Invisible);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let minimum = cx.suggested_minimum();
        Measured::new(w.resolve(minimum.width), h.resolve(minimum.height))
    }
}
