//! Estimates a pointer's speed as Android does: a parabola fitted to its last 100 ms.

use std::{collections::VecDeque, time::Duration};

use viewroot_display_list::{Point, Timestamp, Vector};

const HORIZON: Duration = Duration::from_millis(100);
/// A pointer that has not reported for this long has stopped.
const STOPPED_AFTER: Duration = Duration::from_millis(40);
const MAX_SAMPLES: usize = 20;

#[derive(Default)]
pub(super) struct VelocityTracker {
    samples: VecDeque<(Timestamp, Point)>,
}

impl VelocityTracker {
    pub(super) fn add(&mut self, time: Timestamp, position: Point) {
        if let Some(&(last, _)) = self.samples.back() {
            if last == time {
                self.samples.pop_back();
            } else if time - last > STOPPED_AFTER {
                self.samples.clear();
            }
        }
        self.samples.push_back((time, position));
        while self.samples.len() > MAX_SAMPLES || time - self.samples[0].0 > HORIZON {
            self.samples.pop_front();
        }
    }

    /// In pixels a second.
    pub(super) fn velocity(&self, now: Timestamp) -> Vector {
        let Some(&(newest, _)) = self.samples.back() else { return Vector::zero() };
        if now - newest > STOPPED_AFTER {
            return Vector::zero();
        }
        let mut times = Vec::new();
        let mut xs = Vec::new();
        let mut ys = Vec::new();
        for &(time, position) in &self.samples {
            times.push(-(newest - time).as_secs_f64());
            xs.push(f64::from(position.x));
            ys.push(f64::from(position.y));
        }
        Vector::new(slope_at_zero(&times, &xs) as f32, slope_at_zero(&times, &ys) as f32)
    }
}

/// The slope at t = 0 of the least-squares parabola through the points (t, y), or of the line if
/// there are only two.
fn slope_at_zero(t: &[f64], y: &[f64]) -> f64 {
    let slope = if t.len() > 2 {
        let t2: Vec<_> = t.iter().map(|t| t * t).collect();
        let numerator =
            covariance(t, y) * covariance(&t2, &t2) - covariance(&t2, y) * covariance(t, &t2);
        let determinant = covariance(t, t) * covariance(&t2, &t2) - covariance(t, &t2).powi(2);
        numerator / determinant
    } else {
        covariance(t, y) / covariance(t, t)
    };
    if slope.is_finite() { slope } else { 0.0 }
}

/// Not divided by the number of values, which cancels out of a slope.
fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    let mean_a = mean(a);
    let mean_b = mean(b);
    a.iter().zip(b).map(|(a, b)| (a - mean_a) * (b - mean_b)).sum()
}
