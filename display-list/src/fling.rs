//! How far content coasts after a finger lets go: the physics of Android's `OverScroller`.

use std::{sync::LazyLock, time::Duration};

const FRICTION: f32 = 0.015;
/// Where, as a fraction of the fling's time, its speed would reach the end if it held.
const INFLEXION: f32 = 0.35;
/// Gravity in inches a second squared, times Android's tuning factor.
const DECELERATION_INCHES: f32 = 9.806_65 * 39.37 * 0.84;
const PIXELS_PER_INCH_AT_DENSITY_1: f32 = 160.0;
/// Far beyond any finger, and small enough that the distance fits an `i32`.
const MAX_VELOCITY: f32 = 1e6;
const SAMPLES: usize = 100;

/// The fraction of the distance covered at each hundredth of the time.
///
/// The curve is a cubic Bézier in time and distance. Android samples it with a bisection that stops
/// within 1e-5 and then joins the samples with lines; positions match to the pixel only if both
/// approximations are kept.
static PROGRESS: LazyLock<[f32; SAMPLES + 1]> = LazyLock::new(|| {
    let bezier = |s: f32, first: f32, second: f32| {
        3.0 * s * (1.0 - s) * ((1.0 - s) * first + s * second) + s * s * s
    };
    let mut table = [1.0; SAMPLES + 1];
    let mut low = 0.0_f32;
    for (i, sample) in table[..SAMPLES].iter_mut().enumerate() {
        let mut high = 1.0;
        *sample = loop {
            let s = low + (high - low) / 2.0;
            let error = bezier(s, INFLEXION / 2.0, INFLEXION) - i as f32 / SAMPLES as f32;
            if error.abs() < 1e-5 {
                break bezier(s, 0.5, 1.0);
            }
            if error > 0.0 {
                high = s;
            } else {
                low = s;
            }
        };
    }
    table
});

/// A coast to a stop along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fling {
    pub(crate) distance: i32,
    pub(crate) millis: u32,
}

impl Fling {
    /// A fling that starts at `velocity` pixels a second, on a screen of `density` pixels a dp.
    pub fn new(velocity: f32, density: f32) -> Self {
        let speed = velocity.abs().min(MAX_VELOCITY);
        if velocity.is_nan() || speed == 0.0 {
            return Self { distance: 0, millis: 0 };
        }
        let drag = FRICTION * (DECELERATION_INCHES * PIXELS_PER_INCH_AT_DENSITY_1 * density);
        let rate = f64::from((0.78_f64.ln() / 0.9_f64.ln()) as f32);
        let seconds = f64::from(INFLEXION * speed / drag).powf(1.0 / (rate - 1.0));
        let distance = f64::from(drag) * seconds.powf(rate);
        Self {
            distance: distance.copysign(velocity.into()) as i32,
            millis: (1000.0 * seconds) as u32,
        }
    }

    /// How many pixels the fling covers, with the sign of its velocity.
    pub fn distance(&self) -> i32 {
        self.distance
    }

    /// How long the fling lasts.
    pub fn duration(&self) -> Duration {
        Duration::from_millis(self.millis.into())
    }

    /// How many pixels the fling has covered after `elapsed`.
    pub fn offset_at(&self, elapsed: Duration) -> i32 {
        if elapsed >= self.duration() {
            return self.distance;
        }
        // The table's first sample is only nearly zero, which a long fling would show as a jump.
        if elapsed.is_zero() {
            return 0;
        }
        let time = (elapsed.as_secs_f64() * 1000.0) as f32 / self.millis as f32;
        let index = ((time * SAMPLES as f32) as usize).min(SAMPLES - 1);
        let within = time * SAMPLES as f32 - index as f32;
        let progress = PROGRESS[index] + within * (PROGRESS[index + 1] - PROGRESS[index]);
        (progress * self.distance as f32 + 0.5).floor() as i32
    }
}
