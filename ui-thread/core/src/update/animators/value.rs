//! Animates a number on the UI thread, for whatever is not a node's property. It moves only while
//! that thread is free.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot_display_list::{Interpolator, Repeat, Timestamp, Timing};

use crate::{root::ViewRoot, view::Task};

/// Calls back with a new value in each frame. It lasts 300 ms unless told otherwise.
///
/// ```
/// # use viewroot::{PlainView, ValueAnimator, px, testing::Harness};
/// # let mut ui = Harness::new(100, 100);
/// # let panel = ui.set_view(PlainView);
/// ValueAnimator::new(0.0, 24.0).start(&mut ui, move |ui, value| {
///     ui.edit(panel).set_padding(px(value));
/// });
/// # ui.settle();
/// # assert_eq!(ui.state(panel).padding().left, 24);
/// ```
#[must_use = "call `start` to run the animation"]
pub struct ValueAnimator {
    from: f32,
    to: f32,
    timing: Timing,
    delay: Duration,
    end_action: Option<Task>,
}

/// Stops a [`ValueAnimator`]. Dropping it lets the animation run on.
#[derive(Clone, Debug, Default)]
pub struct AnimatorHandle {
    running: Rc<Cell<bool>>,
}

impl AnimatorHandle {
    /// Stops the animation where it is, without its end action.
    pub fn cancel(&self) {
        self.running.set(false);
    }

    /// Whether the animation has neither ended nor been cancelled.
    pub fn is_running(&self) -> bool {
        self.running.get()
    }
}

impl ValueAnimator {
    /// An animation from one value to another.
    pub fn new(from: f32, to: f32) -> Self {
        Self { from, to, timing: Timing::default(), delay: Duration::ZERO, end_action: None }
    }

    /// Sets how long one run lasts.
    pub fn duration(self, duration: Duration) -> Self {
        Self { timing: Timing { duration, ..self.timing }, ..self }
    }

    /// Sets the easing.
    pub fn interpolator(self, interpolator: Interpolator) -> Self {
        Self { timing: Timing { interpolator, ..self.timing }, ..self }
    }

    /// Sets what follows the first run.
    pub fn repeat(self, repeat: Repeat) -> Self {
        Self { timing: Timing { repeat, ..self.timing }, ..self }
    }

    /// Sets how long the animation waits before it begins.
    pub fn delay(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    /// Sets what to do after the last value.
    pub fn with_end_action(self, action: impl FnOnce(&mut ViewRoot) + 'static) -> Self {
        Self { end_action: Some(Box::new(action)), ..self }
    }

    /// Runs the animation. The last call of `update` has exactly the final value.
    pub fn start(
        self,
        ui: &mut ViewRoot,
        update: impl FnMut(&mut ViewRoot, f32) + 'static,
    ) -> AnimatorHandle {
        let handle = AnimatorHandle { running: Rc::new(Cell::new(true)) };
        let delay = self.delay;
        let start = ui.now() + delay;
        let run = Run { animator: self, start, update: Box::new(update), handle: handle.clone() };
        if delay.is_zero() {
            run.schedule(ui);
        } else {
            ui.post_delayed(delay, |ui| run.schedule(ui));
        }
        handle
    }
}

type Update = Box<dyn FnMut(&mut ViewRoot, f32)>;

struct Run {
    animator: ValueAnimator,
    start: Timestamp,
    update: Update,
    handle: AnimatorHandle,
}

impl Run {
    fn schedule(self, ui: &mut ViewRoot) {
        if !self.handle.is_running() {
            return;
        }
        if ui.is_stopped() {
            self.sleep(ui);
        } else {
            ui.post_frame_callback(|ui, time| self.step(ui, time));
        }
    }

    /// Takes no step until the window is shown again or the animation ends, whichever is first.
    fn sleep(self, ui: &mut ViewRoot) {
        let total = self.animator.timing.total();
        let remaining =
            (total != Duration::MAX).then(|| total.saturating_sub(ui.now() - self.start));
        let sleeper = Rc::new(Cell::new(Some(self)));

        let for_end = sleeper.clone();
        let timer = remaining.map(|remaining| {
            ui.post_delayed(remaining, move |ui| {
                if let Some(run) = for_end.take() {
                    run.step(ui, ui.now());
                }
            })
        });
        ui.awaiting_start.push(Box::new(move |ui| {
            if let Some(timer) = timer {
                ui.cancel(timer);
            }
            if let Some(run) = sleeper.take() {
                run.schedule(ui);
            }
        }));
    }

    fn step(mut self, ui: &mut ViewRoot, time: Timestamp) {
        if !self.handle.is_running() {
            return;
        }
        let ValueAnimator { from, to, timing, .. } = &self.animator;
        let elapsed = time - self.start;
        let progress = timing.progress(elapsed);
        (self.update)(ui, from * (1.0 - progress) + to * progress);
        if elapsed < timing.total() {
            self.schedule(ui);
            return;
        }
        // The last update may itself have cancelled the animation.
        let was_running = self.handle.running.replace(false);
        if was_running && let Some(action) = self.animator.end_action {
            action(ui);
        }
    }
}
