//! Clips that are more than a rectangle of whole pixels.
//!
//! Every view clips to its bounds, so a turned view has a turned clip, and nearly all that it draws
//! lies inside that anyway. Applying the clip would cost more than the op. So clips wait here, and
//! each op gets only those that cut it.

use smallvec::SmallVec;
use viewroot_display_list::{IRect, Point, Rect, RoundRect, Shape, Transform};

use super::place::Place;
use crate::rects::{RectExt, UNBOUNDED};

/// An overlap of less than this many pixels is rounding error.
const SLIVER: f32 = 1.0 / 64.0;

/// What is known of where an op's edge runs.
#[derive(Clone, Copy)]
pub(super) enum OpOutline<'a> {
    Unknown,
    Within(Rect),
    Of(&'a Shape),
}

pub(crate) struct Clip {
    /// Tells it from the canvas's other clips, past and present.
    pub(crate) id: u64,
    pub(crate) shape: Shape,
    /// Where it was set. Its clip is the pixels that the shape can let through.
    pub(crate) place: Place,
    /// The device pixels that it is rounded to, if it is an upright rectangle.
    rounded: Option<IRect>,
    /// From grid coordinates to the shape's.
    from_grid: Transform,
}

impl Clip {
    fn was_set_at(&self, place: &Place) -> bool {
        place.offset == self.place.offset && place.transform == self.place.transform
    }

    /// Holds `bounds`, drawn at `place`, in the shape's coordinates.
    fn map_to_shape(&self, place: &Place, bounds: Rect) -> Rect {
        if self.was_set_at(place) {
            return bounds;
        }
        let moved = (place.offset.to_i64() - self.place.offset.to_i64()).to_f32();
        let to_grid = place.transform.unwrap_or_default().then(&Transform::translation(moved));
        to_grid.then(&self.from_grid).map_rect(bounds)
    }

    /// Whether `bounds`, drawn at `place`, is known to lie inside the shape.
    fn contains(&self, place: &Place, bounds: Rect) -> bool {
        let bounds = self.map_to_shape(place, bounds).inflate(-SLIVER, -SLIVER);
        match &self.shape {
            Shape::Rect(rect) => rect.contains_box(&bounds),
            Shape::RoundRect(round) => round_rect_contains(round, bounds),
            _ => false,
        }
    }

    /// Whether an op's outline is known to lie inside the shape.
    fn contains_outline(&self, place: &Place, outline: OpOutline<'_>) -> bool {
        match outline {
            OpOutline::Unknown => false,
            OpOutline::Within(bounds) => self.contains(place, bounds),
            OpOutline::Of(shape) => {
                self.contains(place, shape.bounds())
                    || (self.was_set_at(place) && *shape == self.shape)
            }
        }
    }

    /// Whether it lets all of every pixel in the place's clip through.
    fn contains_pixels(&self, place: &Place) -> bool {
        let device = Place::new(place.clip);
        self.contains(&device, place.clip.to_f32().inflate(SLIVER, SLIVER))
    }
}

fn round_rect_contains(RoundRect { rect, radii }: &RoundRect, inner: Rect) -> bool {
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
    pub(super) fn push(&mut self, shape: &Shape, place: Place, rounded: Option<IRect>) {
        let from_grid = place.transform.and_then(|all| all.inverse()).unwrap_or_default();
        self.clips.push(Clip { id: self.next_id, shape: shape.clone(), place, rounded, from_grid });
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
    pub(super) fn may_show(&self, place: &Place, bounds: Rect) -> bool {
        let mut place = place;
        let mut remaining = bounds;
        for clip in self.clips.iter().rev() {
            let inside = clip.shape.bounds().inflate(-SLIVER, -SLIVER);
            let Some(cut) = clip.map_to_shape(place, remaining).intersection(&inside) else {
                return false;
            };
            place = &clip.place;
            remaining = cut;
        }
        true
    }

    /// Whether the clips from `first` on let all of every pixel in the place's clip through.
    pub(super) fn contain_pixels(&self, first: usize, place: &Place) -> bool {
        self.clips[first..].iter().all(|clip| clip.contains_pixels(place))
    }

    /// The clips from `first` on that cut something drawn at `place`: the pixels that the upright
    /// rectangles among them leave, and the other shapes.
    ///
    /// A shape whose edge runs along a clip's is not cut by it, and so is not smoothed twice. That
    /// depends on the op and the clip alone, and so is the same in every repaint.
    #[inline]
    pub(super) fn cutting(
        &self,
        first: usize,
        place: &Place,
        outline: OpOutline<'_>,
    ) -> (IRect, SmallVec<[&Clip; 4]>) {
        let mut pixels = UNBOUNDED;
        let mut shapes = SmallVec::new();
        for clip in &self.clips[first..] {
            if clip.contains_outline(place, outline) {
                continue;
            }
            match clip.rounded {
                Some(rounded) => pixels = pixels.intersect(rounded),
                None if clip.contains_pixels(place) => {}
                None => shapes.push(clip),
            }
        }
        (pixels, shapes)
    }
}
