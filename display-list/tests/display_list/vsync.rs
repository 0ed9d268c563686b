//! Vsyncs follow a display's signals, and a display that gives none is hidden.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    task::Poll,
    time::Duration,
};

use viewroot_display_list::*;

const INTERVAL: Duration = Duration::from_millis(10);

fn ms(millis: u64) -> Timestamp {
    Timestamp::from_nanos(millis * 1_000_000)
}

struct Compositor;

impl VsyncSource for Compositor {
    fn reports_presentation(&self) -> bool {
        true
    }
}

struct Display {
    clock: Clock,
    vsync: Vsync,
    visibility_changes: Arc<AtomicUsize>,
    _source: Arc<dyn VsyncSource>,
}

impl Display {
    fn new() -> Self {
        let clock = Clock::manual();
        let (waker, visibility_changes) = counter();
        let vsync = Vsync::new(clock.clone(), waker);
        let source: Arc<dyn VsyncSource> = Arc::new(Compositor);
        vsync.set_source(Some(Arc::downgrade(&source)));
        visibility_changes.store(0, Ordering::Relaxed);
        Self { clock: clock.with_vsync(vsync.clone()), vsync, visibility_changes, _source: source }
    }

    fn present_at(&self, time: Timestamp) {
        self.clock.advance_to(time);
        self.vsync.present(|| Ok::<(), ()>(())).unwrap();
    }

    fn signal_at(&self, serial: Serial, time: Timestamp) {
        self.clock.advance_to(time);
        self.vsync.signal(serial, time);
    }

    /// When the frame that follows one at `last_frame` begins.
    fn vsync_after(&self, last_frame: Timestamp) -> Timestamp {
        self.clock.next_vsync(last_frame, last_frame, INTERVAL)
    }
}

fn counter() -> (Waker, Arc<AtomicUsize>) {
    let calls = Arc::new(AtomicUsize::new(0));
    let counted = Arc::clone(&calls);
    (Arc::new(move || _ = counted.fetch_add(1, Ordering::Relaxed)), calls)
}

#[test]
fn the_frame_after_a_presented_one_waits_for_its_signal_however_early_or_late() {
    for signal in [ms(13), ms(17), ms(20), ms(33)] {
        let display = Display::new();
        display.present_at(ms(12));
        assert!(display.vsync_after(ms(10)) > ms(200));

        display.signal_at(1, signal);
        assert_eq!(display.vsync_after(ms(10)), signal);
        assert_eq!(display.clock.last_vsync(signal, INTERVAL), signal);
    }
}

#[test]
fn a_window_at_rest_starts_again_in_phase_and_at_the_displays_rate() {
    let display = Display::new();
    display.present_at(ms(1));
    display.signal_at(1, ms(3));
    assert_eq!(display.clock.next_vsync(ms(0), ms(1000), INTERVAL), ms(1003));
    assert_eq!(display.clock.last_vsync(ms(1002), INTERVAL), ms(993));

    display.vsync.set_interval(Duration::from_millis(7));
    assert_eq!(display.clock.next_vsync(ms(0), ms(700), INTERVAL), ms(703));
}

#[test]
fn a_program_can_ask_for_every_other_vsync() {
    let display = Display::new();
    display.vsync.set_interval(INTERVAL);
    display.present_at(ms(12));
    display.signal_at(1, ms(20));
    assert_eq!(display.clock.next_vsync(ms(10), ms(10), 2 * INTERVAL), ms(30));
}

#[test]
fn a_display_that_stops_signalling_is_hidden_until_it_signals_and_time_goes_on() {
    let display = Display::new();
    let (waker, wakes) = counter();
    display.present_at(ms(12));
    display.vsync.wake_at_next_signal(&waker);
    display.vsync.wake_at_next_signal(&waker);
    assert!(!display.vsync.is_hidden());

    display.clock.advance_to(display.vsync_after(ms(10)));
    assert!(display.vsync.is_hidden());
    assert_eq!(display.vsync_after(ms(300)), ms(310));

    display.signal_at(1, ms(5000));
    display.signal_at(1, ms(5010));
    assert!(!display.vsync.is_hidden());
    assert_eq!(display.visibility_changes.load(Ordering::Relaxed), 1);
    assert_eq!(wakes.load(Ordering::Relaxed), 1);
}

#[test]
fn nothing_is_waited_for_after_a_failed_swap_or_from_a_source_that_has_gone() {
    let display = Display::new();
    assert_eq!(display.vsync.present(|| Err("lost")), Err("lost"));
    assert_eq!(display.vsync.frames_in_flight(), 0);

    display.present_at(ms(1));
    display.vsync.set_source(None);
    display.present_at(ms(2));
    assert_eq!(display.vsync.frames_in_flight(), 0);
}

#[test]
fn each_report_finds_its_own_time_of_presentation() {
    let display = Display::new();
    let shown = |swapped| {
        let report = with!(FrameReport::default(), render = RenderTimes::at(swapped));
        display.vsync.presentation_of(&report)
    };
    for time in [ms(2), ms(12), ms(22)] {
        display.present_at(time);
    }
    display.vsync.note_presentation(1, None);
    display.vsync.note_presentation(2, Some(ms(20)));

    assert_eq!(shown(ms(2)), Poll::Ready(None));
    assert_eq!(shown(ms(12)), Poll::Ready(Some(ms(20))));
    assert_eq!(shown(ms(22)), Poll::Pending);
    assert_eq!(shown(ms(15)), Poll::Ready(None));

    display.clock.advance_to(ms(1000));
    assert_eq!(shown(ms(22)), Poll::Ready(None));
}
