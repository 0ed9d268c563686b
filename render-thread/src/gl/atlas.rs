//! Makes polygons of the shapes that Skia draws through its atlas of paths.
//!
//! Skia draws a small concave shape into a multisampled atlas on the GPU, anew in every frame, and
//! shades the window through that.
//!
//! # Invariant
//! A shape has the same pixels wherever in the atlas it lands, which depends on what else is repainted.
//! Moving a curve there rounds its points differently, and now and then carries an edge across a
//! sample. The corners of these polygons are on a grid, so they move exactly.
//!
//! A polygon is also cheaper. It is already stroked and turned, and Skia gives a turned path as much of
//! the atlas as holds its turned bounds, which can be twice what it needs.

use skia_safe::{self as sk, path_utils::fill_path_with_paint};
use smallvec::SmallVec;
use viewroot_display_list::{
    Cap, IPoint, Join, RoundRect, Shape, Stroke, Transform,
    kurbo::{self, PathEl},
};

use crate::{
    canvas::Place,
    skia::{flatten, set_stroke, sk_matrix},
};

/// The atlas takes the paths whose bounds hold no more pixels than this.
const MAX_PIXELS: f32 = 256.0 * 256.0;
/// How far, in pixels, a side may stray from its curve. Skia's own stray by a quarter.
const TOLERANCE: f64 = 0.125;
/// How many steps of the grid there are to a pixel: as many as a GPU rounds corners to.
const GRID_STEPS: f64 = 256.0;
/// Skia makes its own triangles for a convex outline if the pen is no wider than this, in pixels.
const MAX_CONVEX_PEN: f32 = 20.0;

/// Whether `shape` is small enough for the atlas, and under a transform that it allows.
pub(super) fn fits(place: &Place, shape: &Shape) -> bool {
    !place.has_perspective() && place.rect_on_grid(shape.bounds()).area() <= MAX_PIXELS
}

/// Whether Skia has no better way than the atlas to stroke `shape`, of which `path` gives its form.
pub(super) fn takes_stroke(
    place: &Place,
    shape: &Shape,
    pen: &Stroke,
    path: impl FnOnce() -> sk::Path,
) -> bool {
    let matrix = matrix(place.transform);
    if is_hairline(&matrix, pen) {
        return false;
    }
    let has_round_joins = pen.join == Join::Round;
    let has_shader = match shape {
        Shape::Rect(_) => matrix.rect_stays_rect() && !has_round_joins,
        Shape::RoundRect(round) => {
            let has_corners_to_join = round.radii[0] <= 0.0;
            matrix.rect_stays_rect()
                && has_equal_corners(round)
                && !(has_corners_to_join && has_round_joins)
        }
        Shape::Oval(oval) => oval.width() == oval.height() || !has_round_joins,
        _ => false,
    };
    if has_shader {
        return pen.dash.is_some();
    }
    let path = path();
    if let Some((from, to)) = path.is_line() {
        let is_slanted = from.x != to.x && from.y != to.y;
        let has_round_caps = pen.cap == Cap::Round;
        return match pen.dash {
            Some(_) => is_slanted || has_round_caps,
            None => is_slanted && has_round_caps,
        };
    }
    let is_convex_ring = path.is_convex() && path.is_last_contour_closed();
    let is_plain_pen = pen.dash.is_none()
        && !has_round_joins
        && matrix.is_similarity()
        && pen.drawn_width() * matrix.max_scale() <= MAX_CONVEX_PEN;
    !(is_convex_ring && is_plain_pen)
}

/// Whether Skia has no better way than the atlas to clip to `shape`.
pub(super) fn takes_clip(place: &Place, shape: &Shape) -> bool {
    let matrix = matrix(place.transform);
    let has_shader = match shape {
        Shape::Rect(_) => true,
        Shape::Oval(_) => matrix.rect_stays_rect(),
        Shape::RoundRect(round) => {
            let is_circular_tab = matrix.is_similarity() && is_tab(round);
            matrix.rect_stays_rect() && (has_equal_corners(round) || is_circular_tab)
        }
        _ => false,
    };
    !has_shader
}

/// What `path` covers after `transform`, filled or else stroked with `pen`. `None` if Skia cannot
/// work that out.
pub(super) fn polygon(
    path: &sk::Path,
    pen: Option<&Stroke>,
    transform: Option<Transform>,
) -> Option<sk::Path> {
    let matrix = matrix(transform);
    let filled = match pen {
        Some(pen) => outline(path, pen, matrix.max_scale())?.try_make_transform(&matrix)?,
        None => path.try_make_transform(&matrix)?,
    };
    let mut lines = Vec::with_capacity(2 * filled.count_points());
    let mut polygon = sk::PathBuilder::new_with_fill_type(filled.fill_type());
    for element in flatten(&filled, IPoint::zero(), TOLERANCE, &mut lines) {
        match *element {
            PathEl::MoveTo(corner) => _ = polygon.move_to(snapped(corner)),
            PathEl::LineTo(corner) => _ = polygon.line_to(snapped(corner)),
            _ => {}
        }
    }
    Some(polygon.detach())
}

/// What [`polygon`] makes of the fill of a path that has no curves. It is quicker to make than to keep,
/// and Skia is told so.
pub(super) fn with_corners_moved(polygon: &sk::Path, transform: Option<Transform>) -> sk::Path {
    let mut corners = SmallVec::<[sk::Point; 32]>::from_slice(polygon.points());
    matrix(transform).map_points_inplace(&mut corners);
    for corner in &mut corners {
        *corner = snapped(kurbo::Point::new(corner.x.into(), corner.y.into()));
    }
    sk::Path::raw(&corners, polygon.verbs(), &[], polygon.fill_type(), true)
}

/// A path whose fill is the stroke of `path`, precise enough to be drawn at `scale`.
fn outline(path: &sk::Path, pen: &Stroke, scale: f32) -> Option<sk::Path> {
    let mut paint = sk::Paint::default();
    set_stroke(&mut paint, pen);
    let mut outline = sk::PathBuilder::new();
    let precision = sk::Matrix::scale((scale, scale));
    fill_path_with_paint(path, &paint, &mut outline, None, precision).then(|| outline.detach())
}

fn snapped(point: kurbo::Point) -> sk::Point {
    let snap = |length: f64| {
        // Unlike `f64::round`, this needs no call into the maths library.
        let steps = (length * GRID_STEPS + 0.5_f64.copysign(length)) as i64;
        (steps as f64 / GRID_STEPS) as f32
    };
    sk::Point::new(snap(point.x), snap(point.y))
}

fn matrix(transform: Option<Transform>) -> sk::Matrix {
    sk_matrix(&transform.unwrap_or_default())
}

/// Whether the pen is at most a pixel wide each way, by the rough measure of length that Skia uses.
fn is_hairline(matrix: &sk::Matrix, pen: &Stroke) -> bool {
    let length = |x: f32, y: f32| x.abs().max(y.abs()) + x.abs().min(y.abs()) / 2.0;
    let across = length(matrix.scale_x(), matrix.skew_y());
    let down = length(matrix.skew_x(), matrix.scale_y());
    pen.drawn_width() * across.max(down) <= 1.0
}

fn has_equal_corners(round: &RoundRect) -> bool {
    round.radii == [round.radii[0]; 4]
}

/// Whether only one corner is round, or two neighbours are equally so.
fn is_tab(round: &RoundRect) -> bool {
    (0..4).any(|first| {
        let [a, b, c, d] = [0, 1, 2, 3].map(|step| round.radii[(first + step) % 4]);
        (b == a || b == 0.0) && c == 0.0 && d == 0.0
    })
}
