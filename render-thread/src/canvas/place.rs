//! Where drawing lands on the device.

use euclid::default::Vector2D;
use viewroot_display_list::{IRect, Point, Rect, Transform, Vector, round_out};

use crate::rects::{Offset, RectExt};

/// Whole-pixel offsets stay within this, so that adding a coordinate to one cannot overflow.
const MAX_OFFSET: i64 = 1 << 30;

/// A transform and a clip.
///
/// The transform is kept in two parts: any whole-pixel moves that it began with, and the rest.
/// Coverage is worked out in *grid* coordinates, after the rest and before the moves. Rounding is
/// then the same wherever a node is scrolled to, and so are the cache keys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// From local to grid coordinates; `None` if they are the same.
    pub(super) transform: Option<Transform>,
    /// From grid to device coordinates.
    pub(super) offset: Offset,
    /// The device pixels that may change.
    pub(super) clip: IRect,
}

impl Place {
    pub(super) fn new(clip: IRect) -> Self {
        Self { transform: None, offset: Offset::zero(), clip }
    }

    #[inline]
    pub(super) fn shift(&mut self, by: Vector2D<i64>) {
        let offset = self.offset.to_i64() + by;
        if self.transform.is_none() && offset.x.abs().max(offset.y.abs()) < MAX_OFFSET {
            self.offset = Offset::new(offset.x as i32, offset.y as i32);
        } else {
            self.concat_rest(&Transform::translation(by.to_f32()));
        }
    }

    #[inline]
    pub(super) fn translate(&mut self, by: Vector) {
        let whole = Offset::new(by.x as i32, by.y as i32);
        if whole.to_f32() == by {
            self.shift(whole.to_i64());
        } else {
            self.concat_rest(&Transform::translation(by));
        }
    }

    pub(super) fn concat(&mut self, transform: &Transform) {
        match transform.as_translation() {
            Some(by) => self.translate(by),
            None => self.concat_rest(transform),
        }
    }

    fn concat_rest(&mut self, transform: &Transform) {
        let all = self.transform.map_or(*transform, |outer| transform.then(&outer));
        if all.is_finite() && all.inverse().is_some() {
            self.transform = Some(all);
        } else {
            self.clip = IRect::zero();
        }
    }

    #[inline]
    pub(super) fn rect_on_grid(&self, rect: Rect) -> Rect {
        self.transform.as_ref().map_or(rect, |transform| transform.map_rect(rect))
    }

    #[inline]
    pub(super) fn point_on_grid(&self, point: Point) -> Option<Point> {
        self.transform.as_ref().map_or(Some(point), |transform| transform.map_point(point))
    }

    /// The same place, with its clip cut to the pixels that `bounds` touches.
    #[inline]
    pub(super) fn within(&self, bounds: Rect) -> Self {
        Self {
            clip: round_out(self.rect_on_grid(bounds)).moved(self.offset).meet(self.clip),
            ..*self
        }
    }

    /// The scale along each axis, if upright rectangles stay upright.
    pub(super) fn upright_scale(&self) -> Option<Vector> {
        match self.transform.map(|transform| transform.to_rows()) {
            None => Some(Vector::one()),
            Some([x, 0.0, _, 0.0, y, _, 0.0, 0.0, 1.0]) => Some(Vector::new(x, y)),
            Some(_) => None,
        }
    }

    /// The device pixels of `rect`, if it stays upright and either its edges fall between pixels or
    /// `snap` lets them be rounded until they do.
    #[inline]
    pub(super) fn whole_pixels(&self, rect: Rect, snap: bool) -> Option<IRect> {
        self.upright_scale()?;
        let exact = self.rect_on_grid(rect);
        let rounded = exact.round();
        (snap || rounded == exact).then(|| round_out(rounded).moved(self.offset))
    }

    /// A local rectangle that holds everything that could touch the clip.
    pub(super) fn local_clip(&self) -> Rect {
        let on_grid = self.clip.moved_back(self.offset);
        match &self.transform {
            _ if self.clip.is_empty() => Rect::zero(),
            None => on_grid.to_f32(),
            // The spare pixel is for smoothed edges and rounded glyph positions.
            Some(transform) => transform
                .inverse()
                .map_or(Rect::zero(), |inverse| inverse.map_rect(on_grid.grown(1).to_f32())),
        }
    }
}
