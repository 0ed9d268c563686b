//! Where drawing lands on the device.

use euclid::default::Vector2D;
use viewroot_display_list::{IRect, Point, Rect, Transform, Vector, round_out};

use crate::rects::{Offset, RectExt};

/// Whole-pixel offsets stay within this, so that adding a coordinate to one cannot overflow.
const MAX_OFFSET: i64 = 1 << 30;
/// Beside the others, a matrix entry this small moves no pixel of the largest surface by half.
const NOISE: f32 = 1.0 / 65_536.0;

/// A transform and a clip.
///
/// The transform is kept in two parts: any whole-pixel moves that it began with, and the rest.
/// Coverage is worked out in *grid* coordinates, after the rest and before the moves. Rounding is
/// then the same wherever a node is scrolled to, and so are the cache keys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// From local to grid coordinates; `None` if they are the same.
    pub(crate) transform: Option<Transform>,
    /// From grid to device coordinates.
    pub(crate) offset: Offset,
    /// The device pixels that may change.
    pub(crate) clip: IRect,
    /// What `clip` would be if everything were being repainted.
    pub(crate) full_clip: IRect,
}

impl Place {
    pub(crate) fn new(clip: IRect) -> Self {
        Self { transform: None, offset: Offset::zero(), clip, full_clip: clip }
    }

    /// Narrows the clip to `area` of the device.
    #[inline]
    pub(crate) fn clip_to(&mut self, area: IRect) {
        self.clip = self.clip.intersect(area);
        self.full_clip = self.full_clip.intersect(area);
    }

    #[inline]
    pub(crate) fn shift(&mut self, by: Vector2D<i64>) {
        let offset = self.offset.to_i64() + by;
        if self.transform.is_none() && offset.x.abs().max(offset.y.abs()) < MAX_OFFSET {
            self.offset = Offset::new(offset.x as i32, offset.y as i32);
        } else {
            self.concat_rest(&Transform::translation(by.to_f32()));
        }
    }

    #[inline]
    pub(crate) fn translate(&mut self, by: Vector) {
        let whole = Offset::new(by.x as i32, by.y as i32);
        if whole.to_f32() == by {
            self.shift(whole.to_i64());
        } else {
            self.concat_rest(&Transform::translation(by));
        }
    }

    pub(crate) fn concat(&mut self, transform: &Transform) {
        match transform.as_translation() {
            Some(by) => self.translate(by),
            None => self.concat_rest(transform),
        }
    }

    fn concat_rest(&mut self, transform: &Transform) {
        let all = self.transform.map_or(*transform, |outer| transform.then(&outer));
        if all.is_finite() && all.inverse().is_some() {
            self.transform = Some(without_noise(all));
        } else {
            self.clip = IRect::zero();
        }
    }

    #[inline]
    pub(crate) fn rect_on_grid(&self, rect: Rect) -> Rect {
        self.transform.as_ref().map_or(rect, |transform| transform.map_rect(rect))
    }

    #[inline]
    pub(crate) fn point_on_grid(&self, point: Point) -> Option<Point> {
        self.transform.as_ref().map_or(Some(point), |transform| transform.map_point(point))
    }

    /// The same place, with its clip cut to the pixels that `bounds` touches.
    #[inline]
    pub(crate) fn within(&self, bounds: Rect) -> Self {
        let mut place = *self;
        place.clip_to(round_out(self.rect_on_grid(bounds)).moved(self.offset));
        place
    }

    /// How much the transform stretches a circle at `point` in the direction that it stretches least.
    pub(crate) fn least_scale(&self, point: Point) -> f32 {
        let Some((x, y)) = self.axes_at(point) else { return 0.0 };
        x.cross(y).abs() / x.length().max(y.length())
    }

    /// The same for the direction that it stretches most, within a factor of the root of two.
    pub(crate) fn greatest_scale(&self, point: Point) -> f32 {
        self.axes_at(point).map_or(0.0, |(x, y)| x.length().max(y.length()))
    }

    /// What a step along each local axis from `point` becomes on the grid.
    pub(crate) fn axes_at(&self, point: Point) -> Option<(Vector, Vector)> {
        let [a, b, _, c, d, _, g, h, i] = self.transform.unwrap_or_default().to_rows();
        let w = g * point.x + h * point.y + i;
        let at = self.point_on_grid(point)?;
        let x = Vector::new(a - g * at.x, c - g * at.y);
        let y = Vector::new(b - h * at.x, d - h * at.y);
        Some((x / w, y / w))
    }

    /// Whether parallel lines meet.
    pub(crate) fn has_perspective(&self) -> bool {
        self.transform.is_some_and(|transform| transform.to_rows()[6..] != [0.0, 0.0, 1.0])
    }

    /// The scale along each axis, if upright rectangles stay upright.
    pub(crate) fn upright_scale(&self) -> Option<Vector> {
        match self.transform.map(|transform| transform.to_rows()) {
            None => Some(Vector::one()),
            Some([x, 0.0, _, 0.0, y, _, 0.0, 0.0, 1.0]) => Some(Vector::new(x, y)),
            Some(_) => None,
        }
    }

    /// The device pixels of `rect`, if it stays upright and either its edges fall between pixels or
    /// `snap` lets them be rounded until they do.
    #[inline]
    pub(crate) fn whole_pixels(&self, rect: Rect, snap: bool) -> Option<IRect> {
        self.upright_scale()?;
        let exact = self.rect_on_grid(rect);
        let rounded = exact.round();
        if !snap && rounded != exact {
            return None;
        }
        Some(round_out(rounded).moved(self.offset))
    }

    /// A local rectangle that holds everything that could touch the clip.
    pub(crate) fn local_clip(&self) -> Rect {
        if self.clip.is_empty() {
            return Rect::zero();
        }
        let on_grid = self.clip.moved_back(self.offset);
        let Some(transform) = &self.transform else { return on_grid.to_f32() };
        let Some(inverse) = transform.inverse() else { return Rect::zero() };
        // The spare pixel is for smoothed edges and rounded glyph positions.
        inverse.map_rect(on_grid.grown(1).to_f32())
    }
}

/// Zeroes what rounding has left of the entries of a turn by right angles, such as two of 45 degrees.
/// GPUs tear a rectangle that is turned by next to nothing, and the exact one has faster ways.
fn without_noise(transform: Transform) -> Transform {
    let mut rows = transform.to_rows();
    for (top, bottom) in [(0, 3), (1, 4)] {
        let threshold = NOISE * rows[top].abs().max(rows[bottom].abs());
        for entry in [top, bottom] {
            if rows[entry].abs() < threshold {
                rows[entry] = 0.0;
            }
        }
    }
    Transform::from_rows(rows)
}
