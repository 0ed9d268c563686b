//! The render thread's loop.

use std::{
    any::Any,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{Arc, atomic::Ordering},
    time::{Duration, Instant},
};

use crossbeam_channel::RecvTimeoutError;
use viewroot_display_list::{Clock, FrameReport, Image, RenderError, RenderEvent, Timestamp};

use super::{
    link::{Fault, Link},
    pacing::Pacing,
};
use crate::{
    pipeline::{Pipeline, Setup},
    primitives::{OnceLock, Receiver, SignalReceiver, SignalSender, receive},
};

/// A window that has drawn nothing for this long is idle, and not just between frames.
const IDLE_AFTER: Duration = Duration::from_millis(100);

pub(super) type Reply<T> = SignalSender<Result<T, RenderError>>;

/// Which GL shaders to [compile ahead](crate::RenderRemote::warm_up).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shaders {
    /// Those that frames commonly need, and those of blurs if one has been drawn.
    Common,
    /// Those of blurs in any case. They take longer than all the rest.
    WithBlurs,
}

/// Something that a caller waits for. It is answered after every frame that came before it.
pub(super) enum Request {
    Open(Setup, Reply<Arc<Link>>),
    Fence(Reply<()>),
    ReadPixels(Arc<Link>, Reply<Image>),
    WarmUp(Arc<Link>, Shaders, Reply<()>),
    Inject(Arc<Link>, Fault, Reply<()>),
    /// Waits for the channel to disconnect.
    Hold(Receiver<()>, Reply<()>),
}

/// Serves windows until the doorbell disconnects. A panic's message goes into `panic` before any
/// waiting caller is let go, so that each can say what happened.
pub(super) fn run(
    doorbell: SignalReceiver<()>,
    inbox: Receiver<Request>,
    panic: &OnceLock<String>,
) {
    let mut worker = Worker::default();
    let Err(payload) = catch_unwind(AssertUnwindSafe(|| worker.serve(&doorbell, &inbox))) else {
        return;
    };
    panic.get_or_init(|| format!("it panicked: {}", message(&*payload)));
    worker.windows.iter().for_each(|window| window.link.wake());
    drop(worker);
    // A request left in a bounded channel would keep its caller waiting until the time-out.
    inbox.iter().for_each(drop);
}

fn message(payload: &(dyn Any + Send)) -> &str {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message")
}

#[derive(Default)]
struct Worker {
    windows: Vec<Window>,
    requests: Vec<Request>,
}

impl Worker {
    fn serve(&mut self, doorbell: &SignalReceiver<()>, inbox: &Receiver<Request>) {
        while self.sleep(doorbell) {
            // Requests are taken first, so the frames that were sent before them are seen below.
            self.requests.extend(inbox.try_iter());
            self.windows.retain(|window| !window.link.closed.load(Ordering::Acquire));
            self.windows.iter_mut().for_each(Window::draw_if_due);
            self.requests.iter().for_each(|request| answer(request, &mut self.windows));
            self.requests.clear();
            self.warm_up_if_idle();
        }
    }

    /// Waits for the doorbell, the next animation frame or an idle moment that has a use. Returns
    /// whether anyone is left to serve.
    fn sleep(&self, doorbell: &SignalReceiver<()>) -> bool {
        let frames = self.windows.iter().filter_map(Window::time_to_own_frame);
        let wait = frames.chain(self.time_to_warm_up()).min();
        receive(doorbell, wait.unwrap_or(Duration::MAX)) != Err(RecvTimeoutError::Disconnected)
    }

    /// How long until every window is idle, if one has shaders to compile and none is animating.
    fn time_to_warm_up(&self) -> Option<Duration> {
        let any =
            |test: fn(&Pipeline) -> bool| self.windows.iter().any(|window| test(&window.pipeline));
        if !any(Pipeline::warms_up_when_idle) || any(|pipeline| pipeline.next_motion().is_some()) {
            return None;
        }
        self.windows
            .iter()
            .map(|window| IDLE_AFTER.saturating_sub(window.last_frame.elapsed()))
            .max()
    }

    /// One step at a time, so that a frame which comes meanwhile waits for no more than that.
    fn warm_up_if_idle(&mut self) {
        if self.time_to_warm_up() == Some(Duration::ZERO)
            && let Some(window) =
                self.windows.iter_mut().find(|window| window.pipeline.warms_up_when_idle())
        {
            window.pipeline.warm_up_a_little();
        }
    }
}

/// A reply that cannot be sent is to a caller that has timed out, and is dropped.
fn answer(request: &Request, windows: &mut Vec<Window>) {
    match request {
        Request::Open(setup, reply) => match Window::open(setup.clone()) {
            Ok(window) if reply.send(Ok(Arc::clone(&window.link))).is_ok() => windows.push(window),
            Ok(_) => {}
            Err(error) => drop(reply.send(Err(error))),
        },
        Request::Fence(reply) => drop(reply.send(Ok(()))),
        Request::ReadPixels(link, reply) => {
            drop(reply.send(find(windows, link).and_then(|window| window.pipeline.read_pixels())));
        }
        Request::WarmUp(link, shaders, reply) => {
            drop(reply.send(find(windows, link).map(|window| window.warm_up(*shaders))))
        }
        Request::Inject(link, fault, reply) => {
            drop(reply.send(find(windows, link).map(|window| window.inject(*fault))));
        }
        Request::Hold(released, reply) => {
            drop(reply.send(Ok(())));
            let _ = released.recv();
        }
    }
}

fn find<'a>(windows: &'a mut [Window], link: &Arc<Link>) -> Result<&'a mut Window, RenderError> {
    let window = windows.iter_mut().find(|window| Arc::ptr_eq(&window.link, link));
    window.ok_or_else(|| RenderError::Stopped("its renderer was dropped".into()))
}

/// The render thread's end of one window.
struct Window {
    link: Arc<Link>,
    pipeline: Pipeline,
    pacing: Pacing,
    clock: Clock,
    /// The latest pulse that has been acted on.
    pulse: Timestamp,
    last_frame: Instant,
}

impl Window {
    fn open(setup: Setup) -> Result<Self, RenderError> {
        let clock = setup.clock.clone();
        let pipeline = Pipeline::open(setup)?;
        let link = Arc::new(Link::new(pipeline.info().clone()));
        let (pulse, last_frame) = (Timestamp::default(), Instant::now());
        Ok(Self { link, pipeline, pacing: Pacing::new(), clock, pulse, last_frame })
    }

    fn draw_if_due(&mut self) {
        self.pipeline.set_stopped(self.link.stopped.load(Ordering::Acquire));
        let pulse = self.link.last_pulse();
        let is_new_pulse = std::mem::replace(&mut self.pulse, pulse) < pulse;
        let outcome = if let Some(frame) = self.link.take_frame() {
            let time = self.pacing.begin_ui_frame(&frame.times, pulse);
            self.pipeline.draw_frame(frame, time)
        } else if let Some(vsync) = self.own_vsync(pulse, is_new_pulse) {
            self.pipeline.draw_own_frame(self.pacing.begin_own_frame(vsync))
        } else {
            return;
        };
        self.last_frame = Instant::now();
        self.report(outcome);
    }

    /// The vsync for which to draw with no frame from the UI thread, if any.
    fn own_vsync(&self, pulse: Timestamp, is_new_pulse: bool) -> Option<Timestamp> {
        if self.pipeline.owes_picture() {
            return Some(pulse);
        }
        let motion = self.pipeline.next_motion()?;
        if self.clock.is_manual() {
            return (is_new_pulse && self.pacing.is_due(pulse, motion)).then_some(pulse);
        }
        let now = self.clock.now();
        (now >= self.pacing.deadline(motion)).then(|| self.pacing.last_vsync(now))
    }

    fn time_to_own_frame(&self) -> Option<Duration> {
        let motion = self.pipeline.next_motion().filter(|_| !self.clock.is_manual())?;
        Some(self.pacing.deadline(motion) - self.clock.now())
    }

    fn report(&mut self, outcome: Result<FrameReport, RenderError>) {
        if self.pipeline.take_restarted() {
            *self.link.info.lock() = self.pipeline.info().clone();
        }
        self.link.put_event(outcome.map_or_else(RenderEvent::Failed, RenderEvent::Completed));
    }

    fn warm_up(&mut self, shaders: Shaders) {
        if shaders == Shaders::WithBlurs {
            self.pipeline.expect_blurs();
        }
        while self.pipeline.is_cold() {
            self.pipeline.warm_up_a_little();
        }
    }

    fn inject(&mut self, fault: Fault) {
        match fault {
            Fault::SurfaceLost => self.pipeline.lose_surface(),
            Fault::GlLost => self.pipeline.lose_gl(),
            Fault::SwapsFail(count) => self.pipeline.fail_swaps(count),
            Fault::GpuReset => self.pipeline.reset_gpu(),
            Fault::Panic => panic!("a fault was injected"),
        }
        self.draw_if_due();
    }
}
