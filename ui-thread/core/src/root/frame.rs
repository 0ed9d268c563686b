//! `Choreographer.doFrame`: input, animation and the traversal, in that order and at one frame
//! time.
//!
//! `tests/ui/scheduling.rs` checks the order.

use std::time::Duration;

use tracing::info_span;
use viewroot_display_list::Timestamp;

use super::ViewRoot;

impl ViewRoot {
    /// Runs one turn of the event loop: takes messages from other threads, runs the tasks that are
    /// due, and runs a frame if its vsync has come.
    pub fn run_due(&mut self) {
        self.check_window_call("run_due");
        if self.is_busy() {
            return;
        }
        self.receive_messages();
        self.poll_renderer();
        self.run_due_tasks();
        if self.next_frame_time().is_some_and(|time| time <= self.clock().now()) {
            self.do_frame();
            self.run_due_tasks();
        }
        self.check_for_mistakes();
    }

    /// Runs a frame now, without waiting for its vsync.
    pub fn do_frame(&mut self) {
        self.check_window_call("do_frame");
        if self.is_busy() {
            return;
        }
        let mut times = self.scheduler.choreographer.begin_frame(&self.scheduler.clock);
        let frame = self.output.next_frame().0;

        times.input_start = self.clock().stamp();
        let began_ns = times.input_start.as_nanos();
        let _span = info_span!("Choreographer#doFrame", frame, began_ns).entered();
        info_span!("input", frame).in_scope(|| self.deliver_batched_input());

        times.animation_start = self.clock().stamp();
        info_span!("animation", frame).in_scope(|| self.run_animations(times.vsync));

        times.traversal_start = self.clock().stamp();
        if self.scheduler.choreographer.is_traversal_scheduled() {
            info_span!("traversal", frame).in_scope(|| self.traverse(times));
        }
        info_span!("commit", frame).in_scope(|| self.poll_renderer());

        let is_animating = self.animations.any_has_begun(times.vsync) && !self.output.is_stopped();
        let is_moving = is_animating || self.input.has_batched_moves();
        self.scheduler.choreographer.end_frame(times.vsync, is_moving);
    }

    /// When [`run_due`](Self::run_due) next has something to do, unless the waker is called first.
    /// `None` means that the thread can sleep until then.
    pub fn next_wake(&self) -> Option<Timestamp> {
        let listeners_due = (!self.pending_listeners.is_empty()).then(|| self.clock().now());
        let times = [self.next_frame_time(), self.scheduler.looper.next_due(), listeners_due];
        times.into_iter().flatten().min()
    }

    /// The window's time. All through a frame it is that frame's vsync, so that animations keep
    /// step.
    pub fn now(&self) -> Timestamp {
        self.scheduler.now()
    }

    /// The time between vsyncs: a sixtieth of a second until it is set.
    pub fn frame_interval(&self) -> Duration {
        self.scheduler.choreographer.interval()
    }

    /// Sets the time between vsyncs, from the display's refresh rate. It is at least 1 ms.
    pub fn set_frame_interval(&mut self, interval: Duration) {
        self.scheduler.choreographer.set_interval(interval);
    }

    fn run_animations(&mut self, time: Timestamp) {
        for (id, property) in self.animations.begin_frame(time) {
            self.watching_scroll(id, |ui| ui.animation_pass().step(id, property, time));
        }
        self.run_frame_callbacks(time);
        if !self.layout.is_requested() {
            self.input_pass().update_hover();
        }
        self.run_listeners();
    }

    /// Callbacks that these post are for the frame after.
    fn run_frame_callbacks(&mut self, time: Timestamp) {
        let Some(last) = self.scheduler.choreographer.last_callback() else { return };
        while let Some(callback) = self.scheduler.choreographer.pop_callback_up_to(last) {
            callback(self, time);
        }
    }

    /// The vsync that has been asked for, or at which an animation next needs a step.
    fn next_frame_time(&self) -> Option<Timestamp> {
        let choreographer = &self.scheduler.choreographer;
        let requested = choreographer.requested_vsync(self.clock());
        let animation_due = if self.output.is_stopped() {
            self.animations.next_end()
        } else {
            self.animations.next_start()
        };
        let animation_due = animation_due.map(|time| choreographer.vsync_after(time, self.clock()));
        [requested, animation_due].into_iter().flatten().min()
    }

    /// Whether this is a call from inside a frame or a callback, which must not start another.
    fn is_busy(&self) -> bool {
        self.scheduler.choreographer.frame_time().is_some() || self.calls.is_lending()
    }
}
