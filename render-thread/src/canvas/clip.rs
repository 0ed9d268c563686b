//! Clips that are more than a rectangle of whole pixels.
//!
//! Every view clips to its bounds, so a turned view has a turned clip, and nearly all that it draws
//! lies inside that anyway. Applying the clip would cost more than the op. So clips wait here, and
//! each op gets only those that cut it.

use smallvec::SmallVec;
use viewroot_display_list::{Point, Rect, RoundRect, Shape, Transform};

use super::place::Place;

/// An overlap of less than this many pixels is rounding error.
const SLIVER: f32 = 1.0 / 64.0;

pub(crate) struct Clip {
    /// Tells it from the canvas's other clips, past and present.
    pub(crate) id: u64,
    pub(crate) shape: Shape,
    /// Where it was set. Its clip is the pixels that the shape can let through.
    pub(crate) place: Place,
    /// Whether the place's clip is all there is to it: an upright rectangle, rounded to pixels.
    is_rounded: bool,
    /// From grid coordinates to the shape's.
    from_grid: Transform,
}

impl Clip {
    /// Holds `bounds`, drawn at `place`, in the shape's coordinates.
    fn to_own(&self, place: &Place, bounds: Rect) -> Rect {
        if place.offset == self.place.offset && place.transform == self.place.transform {
            return bounds;
        }
        let moved = (place.offset.to_i64() - self.place.offset.to_i64()).to_f32();
        let to_grid = place.transform.unwrap_or_default().then(&Transform::translation(moved));
        to_grid.then(&self.from_grid).map_rect(bounds)
    }

    /// Whether `bounds`, drawn at `place`, is known to lie inside the shape.
    fn holds(&self, place: &Place, bounds: Rect) -> bool {
        let bounds = self.to_own(place, bounds).inflate(-SLIVER, -SLIVER);
        match &self.shape {
            Shape::Rect(rect) => rect.contains_box(&bounds),
            Shape::RoundRect(round) => round_rect_holds(round, bounds),
            _ => false,
        }
    }

    /// Whether it lets all of every pixel in the place's clip through.
    fn holds_pixels(&self, place: &Place) -> bool {
        let device = Place::new(place.clip);
        self.holds(&device, place.clip.to_f32().inflate(SLIVER, SLIVER))
    }
}

fn round_rect_holds(RoundRect { rect, radii }: &RoundRect, inner: Rect) -> bool {
    // How far each corner of `inner` is from the same corner of `rect`, clockwise from the top left.
    let (near, far) = (inner.min - rect.min, rect.max - inner.max);
    let insets = [(near.x, near.y), (far.x, near.y), (far.x, far.y), (near.x, far.y)];
    insets.into_iter().zip(radii).all(|((x, y), &radius)| {
        let from_center = Point::new(radius - x, radius - y).max(Point::zero()).to_vector();
        x >= 0.0 && y >= 0.0 && from_center.length() <= radius.max(0.0)
    })
}

/// The canvas's clips, outermost first.
#[derive(Default)]
pub(super) struct ClipStack {
    clips: Vec<Clip>,
    next_id: u64,
}

impl ClipStack {
    pub(super) fn push(&mut self, shape: &Shape, place: Place, is_rounded: bool) {
        let from_grid = place.transform.and_then(|all| all.inverse()).unwrap_or_default();
        self.clips.push(Clip {
            id: self.next_id,
            shape: shape.clone(),
            place,
            is_rounded,
            from_grid,
        });
        self.next_id += 1;
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.clips.len()
    }

    #[inline]
    pub(super) fn truncate(&mut self, len: usize) {
        self.clips.truncate(len);
    }

    /// Whether anything of `bounds` is left by the clips' own bounds.
    ///
    /// Something just outside a clip could tint the pixels that the clip's edge cuts through, yet the
    /// recorder and the damage pass both take it to be clipped away. So the canvas rejects it too.
    /// The clips cut in turn from the innermost, as they do damage: two that only abut leave nothing.
    #[inline]
    pub(super) fn admits(&self, place: &Place, bounds: Rect) -> bool {
        let (mut place, mut left) = (place, bounds);
        for clip in self.clips.iter().rev() {
            let inside = clip.shape.bounds().inflate(-SLIVER, -SLIVER);
            let Some(cut) = clip.to_own(place, left).intersection(&inside) else { return false };
            (place, left) = (&clip.place, cut);
        }
        true
    }

    /// Those from `first` on that cut something drawn at `place`, whose outline is within `outline`
    /// if that is known.
    ///
    /// A shape whose edge runs along a clip's is not cut by it, and so is not smoothed twice. That
    /// depends on the op and the clip alone, and so is the same in every repaint.
    #[inline]
    pub(super) fn cutting(
        &self,
        first: usize,
        place: &Place,
        outline: Option<Rect>,
    ) -> SmallVec<[&Clip; 4]> {
        let cuts = |clip: &&Clip| {
            let holds_outline = || outline.is_some_and(|outline| clip.holds(place, outline));
            !(clip.is_rounded || holds_outline() || clip.holds_pixels(place))
        };
        self.clips[first..].iter().filter(cuts).collect()
    }
}
