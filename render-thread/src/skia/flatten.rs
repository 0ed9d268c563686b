//! Turns curves into lines.
//!
//! Vello would do this to within a quarter of a pixel, which leaves small circles visibly lighter at
//! the edge than Android draws them. Skia's paths also hold conics, which it does not take.

use skia_safe::{self as sk, PathVerb};
use viewroot_display_list::{
    IPoint,
    kurbo::{PathEl, Point, Vec2},
};

/// Enough to stay within 0.03 pixels of a circle as large as the largest surface.
const MAX_STEPS: f64 = 512.0;

/// `path`, less `origin`, as moves and lines that stray from its curves by at most `tolerance` pixels.
/// They are kept in `lines`.
pub(crate) fn flatten<'a>(
    path: &sk::Path,
    origin: IPoint,
    tolerance: f64,
    lines: &'a mut Vec<PathEl>,
) -> &'a [PathEl] {
    lines.clear();
    let origin = Vec2::new(origin.x.into(), origin.y.into());
    let to_vector = |point: &sk::Point| Vec2::new(point.x.into(), point.y.into()) - origin;
    let mut points = path.points().iter().map(to_vector);
    let mut next = || points.next().unwrap_or_default();
    let mut weights = path.conic_weights().iter().copied().map(f64::from);
    let mut last = Vec2::ZERO;
    for verb in path.verbs() {
        last = match verb {
            PathVerb::Move => push(lines, PathEl::MoveTo, next()),
            PathVerb::Line => push(lines, PathEl::LineTo, next()),
            PathVerb::Quad => conic(lines, tolerance, [last, next(), next()], 1.0),
            PathVerb::Conic => {
                conic(lines, tolerance, [last, next(), next()], weights.next().unwrap_or(1.0))
            }
            PathVerb::Cubic => cubic(lines, tolerance, [last, next(), next(), next()]),
            // Filling closes every contour, and Skia starts the next with a move.
            PathVerb::Close => last,
        };
    }
    lines
}

fn push(lines: &mut Vec<PathEl>, element: fn(Point) -> PathEl, to: Vec2) -> Vec2 {
    lines.push(element(to.to_point()));
    to
}

fn conic(
    lines: &mut Vec<PathEl>,
    tolerance: f64,
    [from, control, to]: [Vec2; 3],
    weight: f64,
) -> Vec2 {
    let bend = (from - 2.0 * control + to).length() * weight.max(1.0);
    subdivide(lines, tolerance, 2.0 * bend, |t, rest| {
        let (a, b, c) = (rest * rest, 2.0 * weight * t * rest, t * t);
        (a * from + b * control + c * to) / (a + b + c)
    });
    push(lines, PathEl::LineTo, to)
}

fn cubic(lines: &mut Vec<PathEl>, tolerance: f64, [from, first, second, to]: [Vec2; 4]) -> Vec2 {
    let bend = (from - 2.0 * first + second).length().max((first - 2.0 * second + to).length());
    subdivide(lines, tolerance, 6.0 * bend, |t, rest| {
        let (early, late) = (rest * from + 3.0 * t * first, 3.0 * rest * second + t * to);
        rest * rest * early + t * t * late
    });
    push(lines, PathEl::LineTo, to)
}

/// Adds a curve's inner points, at even steps of `t` and `1 - t`. By Wang's formula, their number
/// follows from the greatest `acceleration` along the curve.
#[inline]
fn subdivide(
    lines: &mut Vec<PathEl>,
    tolerance: f64,
    acceleration: f64,
    at: impl Fn(f64, f64) -> Vec2,
) {
    let steps = (acceleration / (8.0 * tolerance)).sqrt().min(MAX_STEPS) as u32 + 1;
    for step in 1..steps {
        let t = f64::from(step) / f64::from(steps);
        lines.push(PathEl::LineTo(at(t, 1.0 - t).to_point()));
    }
}
