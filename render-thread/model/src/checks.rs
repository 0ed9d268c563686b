//! What must hold, in whatever order the threads take their steps.

use std::{sync::Arc, time::Duration};

use shuttle::{
    Config, Runner,
    scheduler::{PctScheduler, RandomScheduler},
    thread,
};
use viewroot_display_list::{
    Clock, Frame, FrameId, NodeChange, NodeId, RenderError, RenderEvent, Renderer, Size,
};

use crate::{
    RendererOptions, Target,
    handoff::{RenderThread, ThreadedRenderer},
    pipeline::FATAL,
    primitives::{Receiver, bounded},
};

/// For each of the two schedulers.
const SCHEDULES: usize = 1000;
const SEED: u64 = 1;
const FOREVER: Duration = Duration::MAX;

fn explore(check: fn()) {
    let mut config = Config::new();
    config.stack_size = 1 << 20;
    Runner::new(RandomScheduler::new_from_seed(SEED, SCHEDULES), config.clone()).run(check);
    Runner::new(PctScheduler::new_from_seed(SEED, 3, SCHEDULES), config).run(check);
}

struct Window {
    renderer: ThreadedRenderer,
    target: Target,
}

impl Window {
    fn open(thread: &RenderThread) -> Self {
        let (target, options) = (Target::default(), RendererOptions::default());
        let renderer = ThreadedRenderer::new(thread, (), target.clone(), Clock::manual(), options);
        Self { renderer: renderer.unwrap(), target }
    }

    /// Frame `number` changes node `number`.
    fn submit(&mut self, number: u32) {
        let changes = vec![(NodeId::new(number), NodeChange::Remove)];
        let mut frame = Frame::new(FrameId(number.into()), Size::zero());
        frame.changes = changes;
        self.renderer.submit(frame).unwrap();
    }

    fn listen(&mut self) -> Receiver<()> {
        let (wake, wakes) = bounded(1);
        self.renderer.set_waker(Arc::new(move || _ = wake.try_send(())));
        wakes
    }

    /// Polls only when woken, as an event loop does, until an event is `wanted`.
    fn sleep_until(&mut self, wakes: &Receiver<()>, wanted: impl Fn(&RenderEvent) -> bool) {
        loop {
            wakes.recv().unwrap();
            let events: Vec<_> = std::iter::from_fn(|| self.renderer.poll()).collect();
            if events.iter().any(&wanted) {
                return;
            }
        }
    }

    fn drawn(&self) -> Vec<usize> {
        self.target.lock().unwrap().iter().map(|node| node.index()).collect()
    }
}

fn completes(number: u64) -> impl Fn(&RenderEvent) -> bool {
    move |event| matches!(event, RenderEvent::Completed(report) if report.id.0 == number)
}

#[test]
fn every_change_is_drawn_once_in_order_and_the_ui_thread_is_woken() {
    explore(|| {
        let mut window = Window::open(&RenderThread::spawn().unwrap());
        let wakes = window.listen();
        (1..=3).for_each(|number| window.submit(number));
        window.sleep_until(&wakes, completes(3));
        assert_eq!(window.drawn(), [1, 2, 3]);
    });
}

#[test]
fn a_waker_that_is_set_late_misses_nothing() {
    explore(|| {
        let mut window = Window::open(&RenderThread::spawn().unwrap());
        window.submit(1);
        let wakes = window.listen();
        window.sleep_until(&wakes, completes(1));
    });
}

#[test]
fn a_fence_follows_its_windows_frames_while_another_window_comes_and_goes() {
    explore(|| {
        let render_thread = RenderThread::spawn().unwrap();
        let mut window = Window::open(&render_thread);
        let other = thread::spawn(move || Window::open(&render_thread).submit(1));
        (1..=2).for_each(|number| window.submit(number));
        window.renderer.fence(FOREVER).unwrap();
        assert_eq!(window.drawn(), [1, 2]);
        drop(window);
        other.join().unwrap();
    });
}

#[test]
fn another_threads_fence_follows_a_frame_that_is_being_merged() {
    explore(|| {
        let mut window = Window::open(&RenderThread::spawn().unwrap());
        let (remote, target) = (window.renderer.remote(), window.target.clone());
        window.submit(1);
        let waiter = thread::spawn(move || {
            remote.fence(FOREVER).unwrap();
            assert!(!target.lock().unwrap().is_empty());
        });
        window.submit(2);
        waiter.join().unwrap();
    });
}

#[test]
fn closing_with_frames_in_flight_frees_the_surface_before_it_returns() {
    explore(|| {
        let render_thread = RenderThread::spawn().unwrap();
        let mut window = Window::open(&render_thread);
        (1..=2).for_each(|number| window.submit(number));
        drop(window.renderer);
        assert_eq!(Arc::strong_count(&window.target), 1);
    });
}

#[test]
fn a_panic_wakes_the_window_and_lets_waiters_go_with_its_message() {
    explore(|| {
        let tells = |error: &RenderError| error.to_string().contains("a fatal frame");
        let mut window = Window::open(&RenderThread::spawn().unwrap());
        let remote = window.renderer.remote();
        let waiter = thread::spawn(move || remote.fence(FOREVER));
        window.renderer.submit(Frame::new(FATAL, Size::zero())).unwrap();
        let wakes = window.listen();
        window.sleep_until(&wakes, |event| matches!(event, RenderEvent::Failed(why) if tells(why)));
        assert!(waiter.join().unwrap().as_ref().err().is_none_or(tells));
    });
}
