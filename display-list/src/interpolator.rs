//! Android's easing curves.

use std::f32::consts::PI;

use kurbo::{CubicBez, ParamCurve, common::solve_itp};

/// Maps the elapsed fraction of an animation to the fraction of the change that has happened.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Interpolator {
    /// A steady rate.
    Linear,
    /// Starts and ends slowly.
    #[default]
    AccelerateDecelerate,
    /// Starts slowly; more so with a larger factor.
    Accelerate(f32),
    /// Ends slowly; more so with a larger factor.
    Decelerate(f32),
    /// Passes the end and comes back; further with more tension.
    Overshoot(f32),
    /// Pulls back before it starts; further with more tension.
    Anticipate(f32),
    /// Pulls back, then passes the end.
    AnticipateOvershoot(f32),
    /// Bounces at the end.
    Bounce,
    /// Follows a sine wave for this many cycles.
    Cycle(f32),
    /// A Bézier curve from (0, 0) to (1, 1) with these control points: x1, y1, x2, y2.
    CubicBezier(f32, f32, f32, f32),
}

impl Interpolator {
    /// [`Accelerate`](Self::Accelerate) with Android's default factor.
    pub const ACCELERATE: Self = Self::Accelerate(1.0);
    /// [`Decelerate`](Self::Decelerate) with Android's default factor.
    pub const DECELERATE: Self = Self::Decelerate(1.0);
    /// [`Overshoot`](Self::Overshoot) with Android's default tension.
    pub const OVERSHOOT: Self = Self::Overshoot(2.0);
    /// [`Anticipate`](Self::Anticipate) with Android's default tension.
    pub const ANTICIPATE: Self = Self::Anticipate(2.0);
    /// [`AnticipateOvershoot`](Self::AnticipateOvershoot) with Android's default tension.
    pub const ANTICIPATE_OVERSHOOT: Self = Self::AnticipateOvershoot(3.0);
    /// Material's curve for things that stay on screen.
    pub const FAST_OUT_SLOW_IN: Self = Self::CubicBezier(0.4, 0.0, 0.2, 1.0);
    /// Material's curve for things that leave.
    pub const FAST_OUT_LINEAR_IN: Self = Self::CubicBezier(0.4, 0.0, 1.0, 1.0);
    /// Material's curve for things that arrive.
    pub const LINEAR_OUT_SLOW_IN: Self = Self::CubicBezier(0.0, 0.0, 0.2, 1.0);

    /// The curve's value at `t`, which is held between 0 and 1. Always finite.
    pub fn at(self, t: f32) -> f32 {
        let t = if t > 0.0 { t.min(1.0) } else { 0.0 };
        let value = match self {
            Self::Linear => t,
            Self::AccelerateDecelerate => (1.0 - (PI * t).cos()) / 2.0,
            Self::Accelerate(factor) => t.powf(2.0 * factor),
            Self::Decelerate(factor) => 1.0 - (1.0 - t).powf(2.0 * factor),
            Self::Anticipate(tension) => pull_back(t, tension),
            Self::Overshoot(tension) => 1.0 - pull_back(1.0 - t, tension),
            Self::AnticipateOvershoot(tension) if t < 0.5 => pull_back(2.0 * t, tension) / 2.0,
            Self::AnticipateOvershoot(tension) => 1.0 - pull_back(2.0 - 2.0 * t, tension) / 2.0,
            Self::Bounce => bounce(t),
            Self::Cycle(cycles) => (2.0 * PI * cycles * t).sin(),
            Self::CubicBezier(x1, y1, x2, y2) => bezier([x1, y1, x2, y2], t),
        };
        if value.is_finite() { value } else { t }
    }
}

fn pull_back(t: f32, tension: f32) -> f32 {
    t * t * (t + tension * (t - 1.0))
}

/// Four parabolas: the fall, and three rebounds of shrinking height.
fn bounce(t: f32) -> f32 {
    let t = t * 1.1226;
    let (middle, lowest) = match t {
        ..0.3535 => (0.0, 0.0),
        0.3535..0.7408 => (0.54719, 0.7),
        0.7408..0.9644 => (0.8526, 0.9),
        _ => (1.0435, 0.95),
    };
    lowest + 8.0 * (t - middle).powi(2)
}

fn bezier(controls: [f32; 4], t: f32) -> f32 {
    if t == 0.0 || t == 1.0 || !controls.iter().all(|c| c.is_finite()) {
        return t;
    }
    let [x1, y1, x2, y2] = controls.map(f64::from);
    let x = f64::from(t);
    let curve =
        CubicBez::new((0.0, 0.0), (x1.clamp(0.0, 1.0), y1), (x2.clamp(0.0, 1.0), y2), (1.0, 1.0));
    let along = solve_itp(|s| curve.eval(s).x - x, 0.0, 1.0, 1e-7, 1, 0.2, -x, 1.0 - x);
    curve.eval(along).y as f32
}
