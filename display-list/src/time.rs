//! The time that both threads agree on.

use std::{
    ops::{Add, Sub},
    sync::{
        Arc, LazyLock,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

use crate::Vsync;

static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);

/// A moment on a monotonic clock, in nanoseconds. Arithmetic on it saturates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp(u64);

impl Timestamp {
    /// Later than any real moment.
    pub const NEVER: Self = Self(u64::MAX);

    /// The moment this many nanoseconds after the clock's start.
    pub const fn from_nanos(nanos: u64) -> Self {
        Self(nanos)
    }

    /// Nanoseconds since the clock's start.
    pub const fn as_nanos(self) -> u64 {
        self.0
    }

    /// The latest vsync at or before this moment. With no display to follow, vsyncs fall on multiples
    /// of the interval, so the two threads keep step without talking.
    #[must_use]
    pub fn last_vsync(self, interval: Duration) -> Self {
        Self(self.0 - self.0 % nanos(interval).max(1))
    }

    /// The first vsync after this moment.
    #[must_use]
    pub fn next_vsync(self, interval: Duration) -> Self {
        self.last_vsync(interval) + interval
    }
}

fn nanos(duration: Duration) -> u64 {
    duration.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl Add<Duration> for Timestamp {
    type Output = Self;

    fn add(self, duration: Duration) -> Self {
        Self(self.0.saturating_add(nanos(duration)))
    }
}

impl Sub for Timestamp {
    type Output = Duration;

    fn sub(self, earlier: Self) -> Duration {
        Duration::from_nanos(self.0.saturating_sub(earlier.0))
    }
}

/// A source of [`Timestamp`]s. Clones tell the same time.
#[derive(Clone, Debug, Default)]
pub struct Clock {
    manual: Option<Arc<AtomicU64>>,
    /// On a stepped clock, the real time at which it last moved.
    moved_at: Option<Arc<AtomicU64>>,
    vsync: Option<Vsync>,
}

impl Clock {
    /// Real time, counted from its first use in the process.
    pub fn system() -> Self {
        Self::default()
    }

    /// A clock that starts at zero and moves only when told to.
    pub fn manual() -> Self {
        Self { manual: Some(Arc::default()), moved_at: None, vsync: None }
    }

    /// A manual clock whose [stamps](Self::stamp) measure real time. Frames on it are the same in
    /// every run, and their reports still say how long each stage took.
    pub fn stepped() -> Self {
        let real_now = AtomicU64::new(nanos(EPOCH.elapsed()));
        Self { moved_at: Some(Arc::new(real_now)), ..Self::manual() }
    }

    /// Whether this clock moves only when told to, so that there is no use in sleeping on it.
    pub fn is_manual(&self) -> bool {
        self.manual.is_some()
    }

    /// The clock's present time.
    pub fn now(&self) -> Timestamp {
        Timestamp(match &self.manual {
            Some(time) => time.load(Ordering::Acquire),
            None => nanos(EPOCH.elapsed()),
        })
    }

    /// The time to put in a frame's report. A [stepped](Self::stepped) clock adds the real time since
    /// it last moved; on any other this is [`now`](Self::now).
    pub fn stamp(&self) -> Timestamp {
        let Some(moved_at) = &self.moved_at else { return self.now() };
        let moved_at = Timestamp(moved_at.load(Ordering::Acquire));
        self.now() + (Self::system().now() - moved_at)
    }

    /// This clock, with its vsyncs in step with a display.
    #[doc(hidden)]
    #[must_use]
    pub fn with_vsync(self, vsync: Vsync) -> Self {
        Self { vsync: Some(vsync), ..self }
    }

    /// The display that this clock's vsyncs follow.
    #[doc(hidden)]
    pub fn vsync(&self) -> Option<&Vsync> {
        self.vsync.as_ref()
    }

    /// The latest vsync at or before `time`. Vsyncs are `interval` apart, unless a display says otherwise.
    #[doc(hidden)]
    pub fn last_vsync(&self, time: Timestamp, interval: Duration) -> Timestamp {
        match &self.vsync {
            Some(vsync) => vsync.last(time, interval),
            None => time.last_vsync(interval),
        }
    }

    /// When to begin a frame that was `requested` at that time, after one at the vsync `last_frame`.
    /// While a display has yet to take a frame, this is when to give up on it: its signal brings the
    /// answer forward.
    #[doc(hidden)]
    pub fn next_vsync(
        &self,
        last_frame: Timestamp,
        requested: Timestamp,
        interval: Duration,
    ) -> Timestamp {
        match &self.vsync {
            Some(vsync) => vsync.next(last_frame, requested, interval),
            None => requested.max(last_frame).next_vsync(interval),
        }
    }

    /// Moves a manual clock forward to `time`. Real time cannot be moved, and no clock goes back.
    pub fn advance_to(&self, time: Timestamp) {
        if let Some(now) = &self.manual {
            now.fetch_max(time.0, Ordering::AcqRel);
        }
        if let Some(moved_at) = &self.moved_at {
            moved_at.store(nanos(EPOCH.elapsed()), Ordering::Release);
        }
    }
}
