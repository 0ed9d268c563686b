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
        match self.samples.back() {
            Some(&(last, _)) if last == time => _ = self.samples.pop_back(),
            Some(&(last, _)) if time - last > STOPPED_AFTER => self.samples.clear(),
            _ => {}
        }
        self.samples.push_back((time, position));
        while self.samples.len() > MAX_SAMPLES || time - self.samples[0].0 > HORIZON {
            self.samples.pop_front();
        }
    }

    /// In pixels a second.
    pub(super) fn velocity(&self, now: Timestamp) -> Vector {
        let recent = self.samples.back().filter(|(last, _)| now - *last <= STOPPED_AFTER);
        let Some(&(newest, _)) = recent else { return Vector::zero() };
        let slope = |coordinate: fn(Point) -> f32| {
            let age = |time| -(newest - time).as_secs_f64();
            slope_at_zero(self.samples.iter().map(|&(time, at)| (age(time), coordinate(at).into())))
        };
        Vector::new(slope(|point| point.x) as f32, slope(|point| point.y) as f32)
    }
}

/// Least squares through (t, y): a parabola, or a line if there are only two points.
fn slope_at_zero(points: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    let count = points.clone().count() as f64;
    type Term = fn((f64, f64)) -> f64;
    let (t, t2, y): (Term, Term, Term) = (|(t, _)| t, |(t, _)| t * t, |(_, y)| y);
    let covariance = |a: Term, b: Term| {
        let mean = |term: Term| points.clone().map(term).sum::<f64>() / count;
        let (mean_a, mean_b) = (mean(a), mean(b));
        points.clone().map(|point| (a(point) - mean_a) * (b(point) - mean_b)).sum::<f64>()
    };
    let slope = if count > 2.0 {
        (covariance(t, y) * covariance(t2, t2) - covariance(t2, y) * covariance(t, t2))
            / (covariance(t, t) * covariance(t2, t2) - covariance(t, t2).powi(2))
    } else {
        covariance(t, y) / covariance(t, t)
    };
    if slope.is_finite() { slope } else { 0.0 }
}
