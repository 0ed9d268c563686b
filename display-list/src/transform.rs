//! Maps of the plane, perspective included.

use euclid::{Angle, default::Transform3D};

use crate::{EVERYWHERE, Point, Rect, Vector, is_finite};

/// A map from one plane to another: what Android calls a `Matrix`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform(Transform3D<f32>);

impl Default for Transform {
    fn default() -> Self {
        Self(Transform3D::identity())
    }
}

impl Transform {
    /// A transform that moves by `offset`.
    pub fn translation(offset: Vector) -> Self {
        Self(Transform3D::translation(offset.x, offset.y, 0.0))
    }

    /// A transform that scales about the origin.
    pub fn scale(x: f32, y: f32) -> Self {
        Self(Transform3D::scale(x, y, 1.0))
    }

    /// A transform that turns clockwise about the origin. A turn by right angles is exact.
    pub fn rotation(degrees: f32) -> Self {
        let (sin, cos) = sin_cos(degrees);
        Self::from_rows([cos, -sin, 0.0, sin, cos, 0.0, 0.0, 0.0, 1.0])
    }

    /// A transform that tilts about the x and y axes, as seen by a camera `distance` pixels before
    /// the origin.
    pub fn tilt(x_degrees: f32, y_degrees: f32, distance: f32) -> Self {
        let tilted = Transform3D::rotation(0.0, 1.0, 0.0, Angle::degrees(y_degrees))
            .then_rotate(1.0, 0.0, 0.0, Angle::degrees(x_degrees))
            .then(&Transform3D::perspective(distance));
        Self(tilted.project_to_2d())
    }

    /// Builds a transform from the rows of a 3 x 3 matrix that multiplies column vectors.
    #[rustfmt::skip]
    pub fn from_rows([a, b, c, d, e, f, g, h, i]: [f32; 9]) -> Self {
        Self(Transform3D::new(
            a, d, 0.0, g,
            b, e, 0.0, h,
            0.0, 0.0, 1.0, 0.0,
            c, f, 0.0, i,
        ))
    }

    /// The rows of the 3 x 3 matrix that multiplies column vectors, in Skia's and Android's order.
    pub fn to_rows(&self) -> [f32; 9] {
        let m = &self.0;
        [m.m11, m.m21, m.m41, m.m12, m.m22, m.m42, m.m14, m.m24, m.m44]
    }

    /// This transform followed by `next`.
    #[must_use]
    pub fn then(&self, next: &Self) -> Self {
        Self(self.0.then(&next.0))
    }

    /// The transform that undoes this one, unless this one flattens the plane.
    pub fn inverse(&self) -> Option<Self> {
        // Most have no perspective, and the inverse of a 2 x 2 matrix is far quicker.
        let inverse = match self.to_rows() {
            [.., 0.0, 0.0, 1.0] => self.0.to_2d().inverse()?.to_3d(),
            _ => self.0.inverse()?,
        };
        Some(Self(inverse)).filter(Self::is_finite)
    }

    /// Whether every entry is a finite number.
    pub fn is_finite(&self) -> bool {
        self.to_rows().iter().all(|entry| entry.is_finite())
    }

    /// The offset, if moving is all that this does.
    #[inline]
    pub fn as_translation(&self) -> Option<Vector> {
        match self.to_rows() {
            [1.0, 0.0, x, 0.0, 1.0, y, 0.0, 0.0, 1.0] => Some(Vector::new(x, y)),
            _ => None,
        }
    }

    /// Where `point` lands, unless that is behind the camera.
    pub fn map_point(&self, point: Point) -> Option<Point> {
        self.0.transform_point2d(point)
    }

    /// A rectangle that holds all of `rect` once mapped: [`EVERYWHERE`] if part of it passes behind
    /// the camera.
    #[inline]
    pub fn map_rect(&self, rect: Rect) -> Rect {
        if rect.is_empty() {
            return Rect::zero();
        }
        if let Some(offset) = self.as_translation() {
            return rect.translate(offset);
        }
        let mapped = self.0.outer_transformed_box2d(&rect);
        mapped.filter(|&mapped| is_finite(mapped)).unwrap_or(EVERYWHERE)
    }
}

/// The sine and cosine of an angle in degrees, which are exactly 0, 1 or -1 at right angles.
fn sin_cos(degrees: f32) -> (f32, f32) {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let quarters = degrees / 90.0;
    if quarters == quarters as i32 as f32 { (sin.round(), cos.round()) } else { (sin, cos) }
}
