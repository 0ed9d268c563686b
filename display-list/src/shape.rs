//! Outlines that can be filled, stroked or clipped to.

use std::{f32::consts::SQRT_2, sync::Arc};

use kurbo::{BezPath, Shape as _};

use crate::{Cap, Join, Paint, Point, Rect, rect};

/// How far, in pixels, a Bézier may stray from the arc that it stands for.
const CURVE_TOLERANCE: f64 = 0.02;

/// An outline that can be filled, stroked or clipped to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// An upright rectangle.
    Rect(Rect),
    /// A rectangle with rounded corners.
    RoundRect(RoundRect),
    /// The ellipse that fits a rectangle.
    Oval(Rect),
    /// A straight line, which only a stroke shows.
    Line(Point, Point),
    /// Any lines and curves.
    Path(Path),
}

impl Shape {
    /// A rectangle that holds the outline.
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Rect(rect) | Self::Oval(rect) => *rect,
            Self::RoundRect(round) => round.rect,
            Self::Line(from, to) => Rect::new(from.min(*to), from.max(*to)),
            Self::Path(path) => path.bounds(),
        }
    }

    /// A rectangle that holds everything that `paint` draws for this shape.
    pub fn ink_bounds(&self, paint: &Paint) -> Rect {
        let Some(stroke) = &paint.stroke else { return self.bounds() };
        let corner = match self {
            Self::Path(_) if stroke.join == Join::Miter => stroke.miter_limit.max(1.0),
            Self::Path(_) | Self::Rect(_) | Self::RoundRect(_) | Self::Oval(_) | Self::Line(..) => {
                1.0
            }
        };
        let end = if stroke.cap == Cap::Square { SQRT_2 } else { 1.0 };
        let reach = stroke.drawn_width() / 2.0 * corner.max(end);
        self.bounds().inflate(reach, reach)
    }
}

/// A rectangle with a circular arc at each corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RoundRect {
    /// The rectangle before rounding.
    pub rect: Rect,
    /// The radii, clockwise from the top left. Radii too large for a side shrink in proportion.
    pub radii: [f32; 4],
}

impl RoundRect {
    /// A rectangle with the same radius at every corner.
    pub fn new(rect: Rect, radius: f32) -> Self {
        Self { rect, radii: [radius; 4] }
    }
}

/// Which parts of a path that crosses itself are inside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum FillRule {
    /// A point is inside if the outline winds round it more often one way than the other.
    #[default]
    NonZero,
    /// A point is inside if it is within an odd number of outlines.
    EvenOdd,
}

/// Immutable lines and curves. Cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub struct Path(Arc<PathData>);

#[derive(Debug, PartialEq)]
struct PathData {
    bounds: Rect,
    fill_rule: FillRule,
    curves: BezPath,
}

impl Path {
    /// Freezes a `kurbo` path, which can also be parsed from SVG path data.
    pub fn new(curves: BezPath, fill_rule: FillRule) -> Self {
        let kurbo::Rect { x0, y0, x1, y1 } = curves.control_box();
        let bounds = if curves.is_finite() {
            rect(x0 as f32, y0 as f32, x1 as f32, y1 as f32)
        } else {
            rect(f32::NAN, f32::NAN, f32::NAN, f32::NAN)
        };
        Self(Arc::new(PathData { bounds, fill_rule, curves }))
    }

    /// Straight lines through `points`, left open.
    pub fn polyline(points: impl IntoIterator<Item = Point>) -> Self {
        let mut curves = BezPath::new();
        for point in points {
            if curves.elements().is_empty() {
                curves.move_to(widen(point));
            } else {
                curves.line_to(widen(point));
            }
        }
        curves.into()
    }

    /// Part of the ellipse in `oval`, in degrees clockwise from three o'clock. A `wedge` is closed
    /// through the centre.
    pub fn arc(oval: Rect, start: f32, sweep: f32, wedge: bool) -> Self {
        // The number of curves grows with the radius, so an absurd one must not get that far.
        let radii = (oval.size().to_vector() / 2.0).to_f64();
        if !(radii.length() < 1e9 && start.is_finite() && sweep.is_finite()) {
            return BezPath::new().into();
        }
        let arc = kurbo::Arc::new(
            widen(oval.center()),
            (radii.x, radii.y),
            f64::from(start).to_radians(),
            f64::from(sweep.clamp(-360.0, 360.0)).to_radians(),
            0.0,
        );
        let mut curves = arc.to_path(CURVE_TOLERANCE);
        if wedge {
            curves.line_to(arc.center);
            curves.close_path();
        }
        curves.into()
    }

    /// The path's lines and curves.
    pub fn curves(&self) -> &BezPath {
        &self.0.curves
    }

    /// The rule that says which parts of the path are inside it.
    pub fn fill_rule(&self) -> FillRule {
        self.0.fill_rule
    }

    /// A rectangle that holds every control point.
    pub fn bounds(&self) -> Rect {
        self.0.bounds
    }
}

impl From<BezPath> for Path {
    fn from(curves: BezPath) -> Self {
        Self::new(curves, FillRule::NonZero)
    }
}

fn widen(point: Point) -> kurbo::Point {
    kurbo::Point::new(point.x.into(), point.y.into())
}
