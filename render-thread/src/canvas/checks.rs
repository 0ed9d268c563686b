//! Keeps absurd geometry away from the devices.

use viewroot_display_list::{Rect, Shape, Stroke, kurbo};

/// Geometry that reaches further than this draws nothing. `EVERYWHERE` is well inside it.
const MAX_COORDINATE: f32 = 1e9;
/// An outline with more dashes than this draws nothing, rather than take seconds.
const MAX_DASHES: f32 = 50_000.0;

/// Whether every edge is a number of a reasonable size.
#[inline]
pub(crate) fn is_sane(Rect { min, max }: Rect) -> bool {
    let sane = |edge: f32| edge.abs() <= MAX_COORDINATE;
    sane(min.x) && sane(min.y) && sane(max.x) && sane(max.y)
}

/// Whether filling `shape`, or outlining it with `stroke`, makes sense.
#[inline]
pub(super) fn is_drawable(shape: &Shape, stroke: Option<&Stroke>) -> bool {
    let well_formed = match shape {
        Shape::RoundRect(round) => round.radii.iter().all(|radius| radius.is_finite()),
        Shape::Line(from, to) => stroke.is_some() && from.is_finite() && to.is_finite(),
        _ => true,
    };
    let pen_is_usable = |stroke: &Stroke| {
        let period = stroke.dash.as_ref().map_or(0.0, |dash| dash.intervals.iter().sum());
        stroke.width.is_finite() && (period <= 0.0 || length(shape) / period <= MAX_DASHES)
    };
    well_formed && !shape.bounds().is_negative() && stroke.is_none_or(pen_is_usable)
}

/// Whether the shape is a rectangle with sharp corners.
#[inline]
pub(super) fn is_rectangle(shape: &Shape) -> bool {
    match shape {
        Shape::Rect(_) => true,
        Shape::RoundRect(round) => round.radii == [0.0; 4],
        _ => false,
    }
}

/// At least the length of the outline.
fn length(shape: &Shape) -> f32 {
    let pieces = match shape {
        Shape::Path(path) => return kurbo::Shape::perimeter(path.curves(), 1e3) as f32,
        Shape::Line(..) => 1.0,
        _ => 2.0,
    };
    pieces * (shape.bounds().width() + shape.bounds().height())
}
