//! Everything that the two threads share for one window.

use std::sync::atomic::Ordering;

use crossbeam_channel::TrySendError;
use viewroot_display_list::{Frame, RenderEvent, Timestamp, Waker};

use crate::{
    BackendInfo,
    primitives::{AtomicBool, AtomicU64, Mutex, Receiver, Sender, bounded},
};

/// How many reports wait for a UI thread that is not polling: four seconds' worth at 60 Hz.
const MAX_EVENTS: usize = 256;

/// A bounded channel whose sender makes room instead of waiting.
struct MergingQueue<T> {
    sender: Sender<T>,
    receiver: Receiver<T>,
}

impl<T> MergingQueue<T> {
    fn new(capacity: usize) -> Self {
        let (sender, receiver) = bounded(capacity);
        Self { sender, receiver }
    }

    /// Sends `value`. While there is no room, takes the oldest back and hands both to `merge`.
    fn send(&self, mut value: T, merge: impl Fn(T, T) -> T) {
        while let Err(TrySendError::Full(refused)) = self.sender.try_send(value) {
            value = match self.receiver.try_recv() {
                Ok(oldest) => merge(oldest, refused),
                Err(_) => refused,
            };
        }
    }
}

pub(super) struct Link {
    frames: MergingQueue<Frame>,
    /// Held while a frame goes in or out. A merge empties the channel for a moment, and a fence
    /// that was answered then would miss the earlier frame.
    exchange: Mutex<()>,
    events: MergingQueue<RenderEvent>,
    /// Whether the UI thread has been woken and has not polled since.
    woken: AtomicBool,
    /// On a manual clock, the latest vsync, in nanoseconds.
    pulse: AtomicU64,
    /// Wakes the UI thread.
    waker: Mutex<Option<Waker>>,
    pub(super) stopped: AtomicBool,
    pub(super) closed: AtomicBool,
    pub(super) info: Mutex<BackendInfo>,
}

impl Link {
    pub(super) fn new(info: BackendInfo) -> Self {
        Self {
            frames: MergingQueue::new(1),
            exchange: Mutex::new(()),
            events: MergingQueue::new(MAX_EVENTS),
            woken: AtomicBool::new(false),
            pulse: AtomicU64::new(0),
            waker: Mutex::new(None),
            stopped: AtomicBool::new(false),
            closed: AtomicBool::new(false),
            info: Mutex::new(info),
        }
    }

    /// Leaves a frame for the render thread, merged with the last if that is still waiting. All
    /// that is pending is then in the channel, so the UI thread is free to go idle.
    pub(super) fn put_frame(&self, frame: Frame) {
        let _exchange = self.exchange.lock();
        self.frames.send(frame, |mut earlier, later| {
            earlier.merge(later);
            earlier
        });
    }

    pub(super) fn take_frame(&self) -> Option<Frame> {
        let _exchange = self.exchange.lock();
        self.frames.receiver.try_recv().ok()
    }

    pub(super) fn put_pulse(&self, vsync: Timestamp) {
        self.pulse.fetch_max(vsync.as_nanos(), Ordering::AcqRel);
    }

    pub(super) fn last_pulse(&self) -> Timestamp {
        Timestamp::from_nanos(self.pulse.load(Ordering::Acquire))
    }

    /// Leaves an event for the UI thread, in place of the oldest if there is no room: a report
    /// speaks for all earlier frames too.
    pub(super) fn put_event(&self, event: RenderEvent) {
        // A frame of the render thread's own that scrolled nothing is only statistics. Those wait
        // until the UI thread is up anyway, or until they are in danger of being dropped.
        let can_wait = matches!(&event, RenderEvent::Completed(report)
            if report.render_thread_only && report.scrolls.is_empty());
        self.events.send(event, |_, newest| newest);
        if !can_wait || self.events.sender.len() >= MAX_EVENTS / 2 {
            self.wake_ui_thread();
        }
    }

    pub(super) fn take_event(&self) -> Option<RenderEvent> {
        self.woken.swap(false, Ordering::AcqRel);
        self.events.receiver.try_recv().ok()
    }

    pub(super) fn set_waker(&self, waker: Waker) {
        *self.waker.lock() = Some(waker);
        self.woken.swap(false, Ordering::AcqRel);
        if !self.events.receiver.is_empty() {
            self.wake_ui_thread();
        }
    }

    /// Wakes the UI thread, unless it has been woken and has not polled since.
    pub(super) fn wake_ui_thread(&self) {
        let was_woken = self.woken.swap(true, Ordering::AcqRel);
        if was_woken {
            return;
        }
        // Cloned, so that it is called with no lock held.
        let waker = self.waker.lock().clone();
        if let Some(waker) = waker {
            waker();
        }
    }
}
