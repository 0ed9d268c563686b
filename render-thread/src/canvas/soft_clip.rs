//! Clips whose bounds cut through pixels.
//!
//! Something just outside such a clip could tint those pixels, yet the recorder and the damage pass
//! both take it to be clipped away. So the canvas rejects it too.

use viewroot_display_list::{Rect, Transform};

use super::place::Place;

/// An overlap of less than this many pixels is rounding error.
const SLIVER: f32 = 1.0 / 64.0;

pub(super) struct SoftClip {
    bounds: Rect,
    /// From grid coordinates to those of `bounds`.
    from_grid: Transform,
    place: Place,
}

impl SoftClip {
    pub(super) fn new(bounds: Rect, place: Place) -> Self {
        let from_grid = place.transform.and_then(|all| all.inverse()).unwrap_or_default();
        Self { bounds, from_grid, place }
    }

    /// The part of `bounds`, drawn at `place`, that is inside this clip, in this clip's coordinates.
    fn cut(&self, place: &Place, bounds: Rect) -> Option<Rect> {
        let moved = (place.offset.to_i64() - self.place.offset.to_i64()).to_f32();
        let to_clip = place.transform.unwrap_or_default().then(&Transform::translation(moved));
        let bounds = to_clip.then(&self.from_grid).map_rect(bounds);
        bounds.intersection(&self.bounds.inflate(-SLIVER, -SLIVER))
    }
}

/// Whether anything of `bounds` is left by `clips`. They cut it in turn from the innermost, as they
/// do damage: two clips that only abut both tint the pixels between them, yet leave nothing.
#[inline]
pub(super) fn admit(clips: &[SoftClip], place: &Place, bounds: Rect) -> bool {
    let mut outwards = clips.iter().rev();
    outwards
        .try_fold((place, bounds), |(place, left), clip| {
            Some((&clip.place, clip.cut(place, left)?))
        })
        .is_some()
}
