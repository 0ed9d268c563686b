//! The values that a slider can have.

use std::ops::RangeInclusive;

/// How many presses of an arrow key cross a slider that has no steps, or a great many.
const KEY_STEPS: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Scale {
    from: f32,
    to: f32,
    step: Option<f32>,
}

impl Scale {
    /// An end that is not finite counts as 0, a range that is empty holds just its start, and a step
    /// that is not positive is none.
    pub(super) fn new(range: RangeInclusive<f32>, step: f32) -> Self {
        let finite = |end: f32| if end.is_finite() { end } else { 0.0 };
        let from = finite(*range.start());
        let step = Some(step).filter(|step| step.is_finite() && *step > 0.0);
        Self { from, to: finite(*range.end()).max(from), step }
    }

    pub(super) fn range(self) -> RangeInclusive<f32> {
        self.from..=self.to
    }

    pub(super) fn step(self) -> f32 {
        self.step.unwrap_or(0.0)
    }

    fn span(self) -> f64 {
        f64::from(self.to) - f64::from(self.from)
    }

    /// How many steps cross the range, if it has steps. They are stretched to end at its end.
    pub(super) fn intervals(self) -> Option<f64> {
        Some((self.span() / f64::from(self.step?)).round().max(1.0))
    }

    /// How far along the range a value is, from 0 to 1.
    pub(super) fn fraction_of(self, value: f32) -> f64 {
        if self.span() == 0.0 {
            0.0
        } else {
            (f64::from(value) - f64::from(self.from)) / self.span()
        }
    }

    /// The nearest value to a place along the range.
    pub(super) fn value_at(self, fraction: f64) -> f32 {
        let mut fraction = if fraction.is_nan() { 0.0 } else { fraction.clamp(0.0, 1.0) };
        if let Some(intervals) = self.intervals() {
            fraction = (fraction * intervals).round() / intervals;
        }
        (f64::from(self.from) + fraction * self.span()) as f32
    }

    /// The nearest value to `value`. One that is not a number counts as the start.
    pub(super) fn snap(self, value: f32) -> f32 {
        if self.step.is_none() && self.range().contains(&value) {
            return value;
        }
        self.value_at(self.fraction_of(value))
    }

    /// The value that so many presses of an arrow key lead to.
    pub(super) fn stepped(self, value: f32, presses: i64) -> f32 {
        let press = match self.intervals() {
            Some(intervals) => (intervals / KEY_STEPS).round().max(1.0) / intervals,
            None => 1.0 / KEY_STEPS,
        };
        self.value_at(self.fraction_of(value) + press * presses as f64)
    }
}
