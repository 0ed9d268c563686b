//! Turns any number of requests into one frame at the next vsync.
//!
//! A frame runs input, animation and the traversal in that order, all at one frame time. With no
//! request there is no vsync, and the thread sleeps. `tests/ui/scheduling.rs` checks that.

use std::{collections::VecDeque, time::Duration};

use tracing::info_span;
use viewroot_display_list::{Timestamp, UiTimes};

use super::TaskId;
use crate::root::ViewRoot;

type FrameCallback = Box<dyn FnOnce(&mut ViewRoot, Timestamp)>;

pub(crate) struct Choreographer {
    pub(crate) interval: Duration,
    /// The vsync that a frame has been asked for at.
    vsync: Option<Timestamp>,
    /// The time of the frame that is under way.
    pub(crate) frame_time: Option<Timestamp>,
    pub(crate) traversal_scheduled: bool,
    callbacks: VecDeque<(TaskId, FrameCallback)>,
}

impl Default for Choreographer {
    fn default() -> Self {
        Self {
            interval: Duration::from_nanos(16_666_667),
            vsync: None,
            frame_time: None,
            traversal_scheduled: false,
            callbacks: VecDeque::new(),
        }
    }
}

impl Choreographer {
    pub(super) fn cancel(&mut self, task: TaskId) -> bool {
        let index = self.callbacks.iter().position(|(id, _)| *id == task);
        index.and_then(|index| self.callbacks.remove(index)).is_some()
    }
}

impl ViewRoot {
    /// The time. All through a frame it is that frame's vsync, so that animations keep step.
    pub fn now(&self) -> Timestamp {
        self.choreographer.frame_time.unwrap_or_else(|| self.clock.now())
    }

    /// The time between vsyncs: a sixtieth of a second until it is set.
    pub fn frame_interval(&self) -> Duration {
        self.choreographer.interval
    }

    /// Sets the time between vsyncs, from the display's refresh rate. It is at least 1 ms.
    pub fn set_frame_interval(&mut self, interval: Duration) {
        self.choreographer.interval = interval.max(Duration::from_millis(1));
    }

    /// Runs `callback` with the frame time, in the animation stage of the next frame.
    pub fn post_frame_callback(
        &mut self,
        callback: impl FnOnce(&mut ViewRoot, Timestamp) + 'static,
    ) -> TaskId {
        let id = self.looper.place(Timestamp::default());
        self.choreographer.callbacks.push_back((id, Box::new(callback)));
        self.request_vsync();
        id
    }

    /// When [`run_due`](Self::run_due) next has something to do, unless the waker is called first.
    /// `None` means that the thread can sleep until then.
    pub fn next_wake(&self) -> Option<Timestamp> {
        let times = [self.choreographer.vsync, self.looper.next_due(), self.next_animation_start()];
        let listeners = self.calls.has_emitted().then(|| self.clock.now());
        times.into_iter().flatten().chain(listeners).min()
    }

    /// One turn of the event loop: takes messages from other threads, runs the tasks that are due,
    /// and runs a frame if its vsync has come.
    pub fn run_due(&mut self) {
        if self.is_busy() {
            return;
        }
        self.receive_messages();
        self.poll_renderer();
        self.run_tasks();
        let due = [self.choreographer.vsync, self.next_animation_start()];
        if due.into_iter().flatten().any(|time| time <= self.clock.now()) {
            self.do_frame();
            self.run_tasks();
        }
    }

    /// Runs a frame now, without waiting for its vsync.
    pub fn do_frame(&mut self) {
        if self.is_busy() {
            return;
        }
        let (start, interval) = (self.clock.now(), self.choreographer.interval);
        let vsync = start.last_vsync(interval);
        let intended_vsync = self.choreographer.vsync.map_or(vsync, |asked| asked.min(vsync));
        let frame = self.drawing.next_frame().0;
        let mut times = UiTimes::at(vsync, interval);
        times.intended_vsync = intended_vsync;
        times.input_start = self.clock.stamp();
        let began_ns = times.input_start.as_nanos();
        let _span = info_span!("Choreographer#doFrame", frame, began_ns).entered();
        self.choreographer.frame_time = Some(vsync);

        info_span!("input", frame).in_scope(|| self.deliver_batched_input());

        times.animation_start = self.clock.stamp();
        info_span!("animation", frame).in_scope(|| {
            self.step_animations(vsync);
            self.run_frame_callbacks(vsync);
            self.run_emitted();
        });

        times.traversal_start = self.clock.stamp();
        if self.choreographer.traversal_scheduled {
            info_span!("traversal", frame).in_scope(|| self.traverse(times));
        }
        info_span!("commit", frame).in_scope(|| self.poll_renderer());

        self.choreographer.frame_time = None;
        let more = self.choreographer.traversal_scheduled
            || !self.choreographer.callbacks.is_empty()
            || self.has_running_animations(vsync)
            || self.has_batched_input();
        self.choreographer.vsync = more.then(|| vsync + interval);
    }

    #[inline]
    pub(crate) fn schedule_traversal(&mut self) {
        if !self.choreographer.traversal_scheduled {
            self.choreographer.traversal_scheduled = true;
            self.looper.raise_barrier(self.clock.now());
            self.request_vsync();
        }
    }

    pub(crate) fn unschedule_traversal(&mut self) {
        self.choreographer.traversal_scheduled = false;
        self.looper.lower_barrier();
    }

    pub(crate) fn request_vsync(&mut self) {
        let Choreographer { vsync, interval, .. } = &mut self.choreographer;
        vsync.get_or_insert_with(|| self.clock.now().next_vsync(*interval));
    }

    /// Callbacks that these post are for the frame after.
    fn run_frame_callbacks(&mut self, time: Timestamp) {
        let limit = self.looper.place(Timestamp::default());
        while let Some((_, callback)) =
            self.choreographer.callbacks.pop_front_if(|(id, _)| *id < limit)
        {
            callback(self, time);
        }
    }

    /// Whether this is a call from inside a frame or a callback, which must not start another.
    pub(crate) fn is_busy(&self) -> bool {
        self.choreographer.frame_time.is_some() || self.calls.is_lending()
    }
}
