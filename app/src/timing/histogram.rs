//! Percentiles of any number of durations, in bounded memory.

use std::{collections::BTreeMap, fmt, time::Duration};

/// Counts durations, each kept to three significant digits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Histogram {
    counts: BTreeMap<Duration, u64>,
    len: u64,
    sum: Duration,
}

impl Histogram {
    /// Counts one more duration.
    pub fn add(&mut self, duration: Duration) {
        let nanos = u64::try_from(duration.as_nanos()).unwrap_or(u64::MAX);
        let step = 10_u64.pow(nanos.max(1).ilog10().saturating_sub(2));
        let rounded = Duration::from_nanos(nanos - nanos % step);
        *self.counts.entry(rounded).or_default() += 1;
        self.len += 1;
        self.sum = self.sum.saturating_add(duration);
    }

    /// How many durations have been counted.
    pub fn count(&self) -> u64 {
        self.len
    }

    /// The least duration that `percent` in a hundred do not exceed. Zero if none were counted.
    pub fn percentile(&self, percent: u8) -> Duration {
        let rank = (self.len * u64::from(percent.min(100))).div_ceil(100);
        let mut seen = 0;
        for (&duration, &count) in &self.counts {
            seen += count;
            if seen >= rank {
                return duration;
            }
        }
        Duration::ZERO
    }

    /// The mean of the durations. Zero if none were counted.
    pub fn mean(&self) -> Duration {
        self.sum.div_f64(self.len.max(1) as f64)
    }
}

/// Prints a duration in milliseconds.
pub(super) struct Ms(pub(super) Duration);

impl fmt::Display for Ms {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:.2}ms", self.0.as_secs_f64() * 1e3))
    }
}
