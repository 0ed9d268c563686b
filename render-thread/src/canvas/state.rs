//! What a save remembers, and a restore brings back.

use super::place::Place;

#[derive(Clone, Copy)]
pub(super) struct State {
    pub(super) place: Place,
    /// Multiplied into every op.
    pub(super) opacity: f32,
    /// How many layers the device holds.
    pub(super) layers: u32,
    /// How many of the canvas's clips apply, and how many of those are outside the innermost layer.
    pub(super) clips: u32,
    pub(super) outer_clips: u32,
    /// Whether the bounds of a clip cut through pixels.
    pub(super) has_soft_clip: bool,
    /// Whether a shape clips what is drawn, so that nothing can be known to be opaque.
    pub(super) has_shape_clip: bool,
}

impl State {
    pub(super) fn new(place: Place) -> Self {
        Self {
            place,
            opacity: 1.0,
            layers: 0,
            clips: 0,
            outer_clips: 0,
            has_soft_clip: false,
            has_shape_clip: false,
        }
    }
}
