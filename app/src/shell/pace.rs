//! Keeps a window's UI thread in step with its display.

use std::time::{Duration, Instant};

use viewroot_display_list::{Clock, Timestamp, Vsync, Waker};
use viewroot_ui_thread::ViewRoot;
use winit::window::Window;

use crate::host::presented;

/// No event says that a monitor has a new mode, nor on Wayland that a window has a new monitor. So a
/// window that is awake anyway looks this often.
const MONITOR_CHECK: Duration = Duration::from_millis(200);

pub(super) struct Pace {
    vsync: Vsync,
    waker: Waker,
    /// The monitor's refresh period, and when it was last looked at.
    monitor_interval: Option<Duration>,
    monitor_checked: Instant,
    /// The display's period that the views were last told. A program's own stands until it changes.
    applied_interval: Option<Duration>,
}

impl Pace {
    pub(super) fn new(waker: Waker) -> Self {
        Self {
            vsync: Vsync::new(Clock::system(), waker.clone()),
            waker,
            monitor_interval: None,
            monitor_checked: Instant::now(),
            applied_interval: None,
        }
    }

    /// The clock for the window's views and its renderer.
    pub(super) fn clock(&self) -> Clock {
        Clock::system().with_vsync(self.vsync.clone())
    }

    pub(super) fn is_hidden(&self) -> bool {
        self.vsync.is_hidden()
    }

    pub(super) fn follow_monitor(&mut self, window: &Window) {
        self.monitor_checked = Instant::now();
        let rate = window.current_monitor().and_then(|monitor| monitor.refresh_rate_millihertz());
        if let Some(interval) = rate.and_then(|rate| Duration::from_secs(1000).checked_div(rate))
            && self.monitor_interval.replace(interval) != Some(interval)
        {
            self.vsync.set_interval(interval);
        }
    }

    pub(super) fn follow_monitor_at_times(&mut self, window: &Window) {
        if self.vsync.interval().is_none() || self.monitor_checked.elapsed() > MONITOR_CHECK {
            self.follow_monitor(window);
        }
    }

    pub(super) fn apply_interval(&mut self, ui: &mut ViewRoot) {
        if let Some(interval) = self.vsync.interval()
            && self.applied_interval.replace(interval) != Some(interval)
        {
            ui.set_frame_interval(interval);
            // The render thread learns it from a frame.
            ui.on_frame_commit(|_| {});
        }
    }

    pub(super) fn run_due(&mut self, ui: &mut ViewRoot) {
        self.apply_interval(ui);
        ui.run_due();
        presented::deliver(ui);
    }

    /// When `ui` next has work. If it has any, the display's next signal wakes the thread too.
    pub(super) fn next_wake(&self, ui: &ViewRoot) -> Option<Timestamp> {
        let next_work = || [ui.next_wake(), presented::next_due(ui)].into_iter().flatten().min();
        next_work()?;
        self.vsync.wake_at_next_signal(&self.waker);
        // Again, in case the signal has just come.
        next_work()
    }
}
