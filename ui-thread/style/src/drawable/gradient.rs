//! A gradient that is placed relative to the shape that it fills.

use viewroot_display_list::{Gradient, GradientShape, Point, Rect, Vector};

use super::{DrawableCx, Extent};
use crate::values::StateColor;

/// A run of colours across a [`ShapeDrawable`](super::ShapeDrawable).
#[derive(Clone, Debug)]
pub struct ShapeGradient {
    kind: Kind,
    center: Vector,
    stops: Vec<(f32, StateColor)>,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Linear { degrees: f32 },
    Radial(Extent),
    Sweep,
}

impl ShapeGradient {
    /// A gradient from one side or corner to the opposite one. 0 degrees runs left to right and 90
    /// bottom to top; the angle is rounded to a multiple of 45.
    pub fn linear(degrees: f32, start: impl Into<StateColor>, end: impl Into<StateColor>) -> Self {
        Self::new(Kind::Linear { degrees }, start.into(), end.into())
    }

    /// A gradient outwards from the centre. A fractional radius is of the shape's shorter side.
    pub fn radial(
        radius: impl Into<Extent>,
        start: impl Into<StateColor>,
        end: impl Into<StateColor>,
    ) -> Self {
        Self::new(Kind::Radial(radius.into()), start.into(), end.into())
    }

    /// A gradient clockwise round the centre, from three o'clock.
    pub fn sweep(start: impl Into<StateColor>, end: impl Into<StateColor>) -> Self {
        Self::new(Kind::Sweep, start.into(), end.into())
    }

    fn new(kind: Kind, start: StateColor, end: StateColor) -> Self {
        Self { kind, center: Vector::splat(0.5), stops: vec![(0.0, start), (1.0, end)] }
    }

    /// Adds a colour between the ends, at a position from 0 to 1.
    #[must_use]
    pub fn through(mut self, position: f32, color: impl Into<StateColor>) -> Self {
        let position = if position.is_nan() { 0.5 } else { position.clamp(0.0, 1.0) };
        let index = self.stops.partition_point(|(at, _)| *at <= position);
        self.stops.insert(index.min(self.stops.len() - 1), (position, color.into()));
        self
    }

    /// Moves the centre of a radial or sweep gradient, in fractions of the width and height.
    #[must_use]
    pub fn center(mut self, x: f32, y: f32) -> Self {
        self.center = Vector::new(x, y);
        self
    }

    pub(super) fn colors(&self) -> impl Iterator<Item = &StateColor> {
        self.stops.iter().map(|(_, color)| color)
    }

    pub(super) fn place(&self, cx: &DrawableCx, area: Rect) -> Gradient {
        let at = |fraction: Vector| -> Point {
            area.min + area.size().to_vector().component_mul(fraction)
        };
        let shape = match self.kind {
            Kind::Linear { degrees } => {
                let (sin, cos) = ((degrees / 45.0).round() * 45.0).to_radians().sin_cos();
                let middle = Vector::splat(0.5);
                let reach = Vector::new(cos, -sin).round() / 2.0;
                GradientShape::Linear { from: at(middle - reach), to: at(middle + reach) }
            }
            Kind::Radial(radius) => GradientShape::Radial {
                center: at(self.center),
                radius: radius.of(cx, area.width().min(area.height())).max(0.001),
            },
            Kind::Sweep => GradientShape::Sweep { center: at(self.center) },
        };
        let stops = self.stops.iter().map(|(position, color)| (*position, cx.color(color)));
        Gradient::new(shape, stops.collect::<Vec<_>>())
    }
}
