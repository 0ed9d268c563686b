//! The pace of a real display, which the window system reports and both threads follow.
//!
//! Each frame that is presented asks the display to signal when it wants the next. That signal is the
//! next vsync. While no frame is waiting for one, vsyncs are predicted from the latest signal, so a
//! window that was at rest starts again in phase.
//!
//! # Promises
//! A display that does not signal gets no more frames, so no swap has to wait for it. It then counts as
//! hidden until it does. `tests/display_list/vsync.rs` checks the rules, and the app's `pacing.rs` real
//! displays.

use std::{
    collections::VecDeque,
    fmt,
    panic::{RefUnwindSafe, UnwindSafe},
    sync::{Arc, Mutex, MutexGuard, PoisonError, Weak},
    task::Poll,
    time::Duration,
};

use crate::{Clock, FrameReport, Timestamp, Waker};

/// How long a frame waits for its signal before the window counts as hidden.
const PATIENCE: Duration = Duration::from_millis(250);
/// How many frames' times of presentation are kept: more than wait for a sleeping UI thread.
const PRESENTATIONS_KEPT: usize = 512;

/// Counts a window's presented frames, from 1.
pub type Serial = u64;

/// How a window system is asked for signals. It answers through the [`Vsync`], on any thread.
pub trait VsyncSource: Send + Sync {
    /// Frame `serial` is about to be presented.
    fn before_present(&self, _serial: Serial) {}

    /// Frame `serial` has been presented.
    fn after_present(&self, _serial: Serial) {}

    /// Whether [`Vsync::note_presentation`] is called for each frame.
    fn reports_presentation(&self) -> bool {
        false
    }
}

/// What is known of one window's display. Clones share it. With no source it is a steady timer.
#[derive(Clone)]
pub struct Vsync(Arc<Shared>);

// A waker is called with no lock held, so its panic leaves nothing half changed.
impl UnwindSafe for Vsync {}
impl RefUnwindSafe for Vsync {}

struct Shared {
    state: Mutex<State>,
    clock: Clock,
    on_change: Waker,
}

#[derive(Default)]
struct State {
    /// Weak, since a source holds its window, and clocks outlive that.
    source: Option<Weak<dyn VsyncSource>>,
    /// The time of the latest signal.
    latest: Timestamp,
    interval: Option<Duration>,
    last_presented: Serial,
    last_signalled: Serial,
    /// Since when frames have been in flight with no signal.
    waiting_since: Timestamp,
    is_unmapped: bool,
    /// To be called once, at the next signal. Weak, since a thread lives as long as its waker.
    waiters: Vec<Weak<dyn Fn() + Send + Sync>>,
    presentations: VecDeque<Presentation>,
}

struct Presentation {
    serial: Serial,
    /// When the renderer began to present the frame.
    queued: Timestamp,
    shown: Poll<Option<Timestamp>>,
}

/// The window system's side.
impl Vsync {
    /// `on_change` is called when the window system changes [`is_hidden`](Self::is_hidden) or the
    /// [`interval`](Self::interval).
    pub fn new(clock: Clock, on_change: Waker) -> Self {
        Self(Arc::new(Shared { state: Mutex::default(), clock, on_change }))
    }

    /// Sets who is asked for signals, and stops waiting for the last source's.
    pub fn set_source(&self, source: Option<Weak<dyn VsyncSource>>) {
        let mut state = self.state();
        state.source = source;
        state.last_signalled = state.last_presented;
        state.is_unmapped = false;
        state.presentations.retain(|presentation| presentation.shown.is_ready());
        self.notify(state, true);
    }

    /// Sets the display's refresh period.
    pub fn set_interval(&self, interval: Duration) {
        let mut state = self.state();
        state.interval = Some(interval);
        self.notify(state, true);
    }

    /// The display has taken frame `serial` and all before it, and at `time` wanted the next.
    pub fn signal(&self, serial: Serial, time: Timestamp) {
        let now = self.0.clock.now();
        let mut state = self.state();
        let was_hidden = state.is_hidden(now);
        state.last_signalled = state.last_signalled.max(serial);
        state.latest = state.latest.max(time.min(now));
        state.waiting_since = now;
        self.notify(state, was_hidden);
    }

    /// Frame `serial` reached the screen at `shown`, or never did.
    pub fn note_presentation(&self, serial: Serial, shown: Option<Timestamp>) {
        let mut state = self.state();
        let mut latest_first = state.presentations.iter_mut().rev();
        if let Some(presentation) = latest_first.find(|it| it.serial == serial) {
            presentation.shown = Poll::Ready(shown);
        }
        self.notify(state, false);
    }

    /// Says that the window has left the screen, or has come back.
    pub fn set_unmapped(&self, is_unmapped: bool) {
        let mut state = self.state();
        if state.is_unmapped != is_unmapped {
            state.is_unmapped = is_unmapped;
            self.notify(state, true);
        }
    }

    /// The wakers are called with no lock held.
    fn notify(&self, mut state: MutexGuard<State>, has_changed: bool) {
        let waiters = std::mem::take(&mut state.waiters);
        drop(state);
        for waker in waiters.iter().filter_map(Weak::upgrade) {
            waker();
        }
        if has_changed {
            (self.0.on_change)();
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The side of the threads that draw.
impl Vsync {
    /// Runs `present`, which gives the window a frame, and asks for that frame's signal.
    ///
    /// # Errors
    /// Those of `present`. No signal is then waited for.
    pub fn present<E>(&self, present: impl FnOnce() -> Result<(), E>) -> Result<(), E> {
        let Some((source, serial)) = self.begin_present() else { return present() };
        source.before_present(serial);
        present()?;
        let mut state = self.state();
        if state.frames_in_flight() == 0 {
            state.waiting_since = self.0.clock.now();
        }
        state.last_presented = serial;
        drop(state);
        source.after_present(serial);
        Ok(())
    }

    fn begin_present(&self) -> Option<(Arc<dyn VsyncSource>, Serial)> {
        let mut state = self.state();
        let source = state.source.as_ref()?.upgrade()?;
        let serial = state.last_presented + 1;
        if source.reports_presentation() {
            if state.presentations.len() == PRESENTATIONS_KEPT {
                state.presentations.pop_front();
            }
            let queued = self.0.clock.now();
            state.presentations.push_back(Presentation { serial, queued, shown: Poll::Pending });
        }
        Some((source, serial))
    }

    /// How many presented frames the display has yet to take.
    pub fn frames_in_flight(&self) -> u64 {
        self.state().frames_in_flight()
    }

    /// When the window will count as hidden, unless the display takes a frame first.
    pub fn end_of_patience(&self) -> Timestamp {
        self.state().waiting_since + PATIENCE
    }

    /// Whether the window is off the screen, or its display has stopped taking frames.
    pub fn is_hidden(&self) -> bool {
        self.state().is_hidden(self.0.clock.now())
    }

    /// The display's refresh period, if it is known.
    pub fn interval(&self) -> Option<Duration> {
        self.state().interval
    }

    /// Has `waker` called once, when the display next says anything. Call this before looking at what
    /// it has said so far, so that nothing is missed.
    pub fn wake_at_next_signal(&self, waker: &Waker) {
        let waker = Arc::downgrade(waker);
        let waiters = &mut self.state().waiters;
        if !waiters.iter().any(|other| other.ptr_eq(&waker)) {
            waiters.push(waker);
        }
    }

    /// When the frame of `report` reached the screen. It is ready with `None` if the window system does
    /// not say, or has not said by [`presentation_deadline`](Self::presentation_deadline), or if the
    /// frame never did.
    pub fn presentation_of(&self, report: &FrameReport) -> Poll<Option<Timestamp>> {
        let state = self.state();
        let presenting = report.render.swap_start..=report.render.completed;
        match state.presentations.iter().rev().find(|it| presenting.contains(&it.queued)) {
            Some(presentation) if presentation.shown.is_ready() => presentation.shown,
            Some(_) if self.0.clock.now() < Self::presentation_deadline(report) => Poll::Pending,
            _ => Poll::Ready(None),
        }
    }

    /// When to stop waiting to hear of the frame of `report`. Some compositors never say.
    pub fn presentation_deadline(report: &FrameReport) -> Timestamp {
        report.render.completed + PATIENCE
    }

    /// See [`Clock::last_vsync`].
    pub(crate) fn last(&self, time: Timestamp, interval: Duration) -> Timestamp {
        self.state().predict_last(time, interval)
    }

    /// See [`Clock::next_vsync`].
    pub(crate) fn next(
        &self,
        last_frame: Timestamp,
        requested: Timestamp,
        interval: Duration,
    ) -> Timestamp {
        let state = self.state();
        let period = state.interval.unwrap_or(interval);
        let halfway = last_frame + interval.saturating_sub(period / 2);
        // A compositor that was idle signals at once, and expects the next frame within one period. So any
        // signal will do, unless the program has asked for fewer frames than the display shows.
        let skips_vsyncs = interval > period + period / 2;
        let earliest = requested.max(if skips_vsyncs { halfway } else { last_frame });
        if state.latest > earliest {
            return state.latest;
        }
        if state.frames_in_flight() > 0 && !state.is_hidden(self.0.clock.now()) {
            return state.waiting_since + PATIENCE;
        }
        state.predict_last(requested.max(halfway), interval) + period
    }
}

impl State {
    fn frames_in_flight(&self) -> u64 {
        self.last_presented.saturating_sub(self.last_signalled)
    }

    fn is_hidden(&self, now: Timestamp) -> bool {
        let has_stalled = self.frames_in_flight() > 0 && now >= self.waiting_since + PATIENCE;
        self.is_unmapped || has_stalled
    }

    /// The latest vsync at or before `time`, if the display has kept its pace since its latest signal.
    fn predict_last(&self, time: Timestamp, interval: Duration) -> Timestamp {
        let since_signal = Timestamp::default() + (time - self.latest);
        let whole_periods = since_signal.last_vsync(self.interval.unwrap_or(interval));
        self.latest + (whole_periods - Timestamp::default())
    }
}

impl fmt::Debug for Vsync {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Vsync").field("interval", &self.interval()).finish_non_exhaustive()
    }
}
