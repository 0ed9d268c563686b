//! Tells when a path is an arc of a circle.
//!
//! Spinners, gauges and progress rings are new in every frame. Skia strokes an arc with one small
//! shader, several times as fast as it does the same curves as a path.

use viewroot_display_list::{
    Path, Point, Rect,
    kurbo::{self, CubicBez, ParamCurve, PathEl, PathSeg},
};

/// How far, in pixels, a curve may be from the circle.
const TOLERANCE: f64 = 0.03;
/// A flatter arc than this loses too much to rounding in the shader.
const MAX_RADIUS: f64 = 4096.0;

pub(super) struct Arc {
    pub(super) circle: Rect,
    /// In degrees clockwise from three o'clock.
    pub(super) start: f32,
    pub(super) sweep: f32,
}

impl Arc {
    /// `None` unless `path` is one open run of curves that goes less than once round a circle.
    pub(super) fn of(path: &Path) -> Option<Self> {
        let [PathEl::MoveTo(start), rest @ ..] = path.curves().elements() else { return None };
        if !rest.iter().all(|element| matches!(element, PathEl::CurveTo(..))) {
            return None;
        }
        let mut curves =
            path.curves().segments().map(|segment: PathSeg| segment.to_cubic()).peekable();
        let center = center_of(curves.peek()?);
        let radius = start.distance(center);

        let (mut sweep, mut last) = (0.0, *start - center);
        for curve in curves {
            for t in [0.25, 0.5, 0.75, 1.0] {
                let next = curve.eval(t) - center;
                let turn = last.cross(next).atan2(last.dot(next)).to_degrees();
                let goes_on = (next.length() - radius).abs() <= TOLERANCE && turn * sweep >= 0.0;
                if !goes_on {
                    return None;
                }
                (sweep, last) = (sweep + turn, next);
            }
        }
        let middle = Point::new(center.x as f32, center.y as f32);
        (radius <= MAX_RADIUS && sweep.abs() < 359.9).then(|| Self {
            circle: Rect::new(middle, middle).inflate(radius as f32, radius as f32),
            start: (*start - center).atan2().to_degrees() as f32,
            sweep: sweep as f32,
        })
    }
}

/// The centre of the circle through a curve's ends and middle. It is not finite if they are in line.
fn center_of(curve: &CubicBez) -> kurbo::Point {
    let (middle, end) = (curve.eval(0.5) - curve.p0, curve.p3 - curve.p0);
    let towards = end * middle.hypot2() - middle * end.hypot2();
    curve.p0 - towards.turn_90() / (2.0 * middle.cross(end))
}
