//! Frames cross to the render thread with no wait and no loss, and every wait ends.

use std::{
    sync::{Arc, mpsc},
    thread,
    time::Duration,
};

use viewroot_display_list::*;
use viewroot_render_thread::*;

use crate::support::{
    pictures::at,
    stage::{PATIENCE, ROOT, Stage, millis, open},
};

fn plain(background: Color) -> Frame {
    with!(Frame::default(), size = Size::new(16, 16), background = background)
}

fn wakes(renderer: &mut impl Renderer) -> mpsc::Receiver<()> {
    let (wake, woken) = mpsc::channel();
    renderer.set_waker(Arc::new(move || _ = wake.send(())));
    woken
}

#[test]
fn while_the_thread_is_blocked_frames_merge_into_one_and_no_change_is_lost() {
    let mut stage = Stage::new(200, 1);
    let hold = stage.thread.hold(PATIENCE).unwrap();
    for x in 0..200 {
        stage.add_box(ROOT, irect(x, 0, x + 1, 1), Color::rgb(x as u32));
        stage.submit();
    }
    assert_eq!(stage.renderer.poll(), None);
    drop(hold);

    assert_eq!(stage.reports().iter().map(|report| report.id).collect::<Vec<_>>(), [FrameId(200)]);
    let picture = stage.pixels();
    assert!((0..200).all(|x| at(&picture, x, 0) == Color::rgb(x as u32)));
}

#[test]
fn waits_on_a_blocked_thread_time_out_however_many_there_are() {
    let mut stage = Stage::new(8, 8);
    let (hold, short) = (stage.thread.hold(PATIENCE).unwrap(), Duration::from_millis(1));
    stage.submit();
    for _ in 0..20 {
        assert_eq!(stage.renderer.fence(short), Err(RenderError::TimedOut(short)));
        assert_eq!(stage.renderer.read_pixels(short), Err(RenderError::TimedOut(short)));
    }
    drop(hold);

    assert_eq!(at(&stage.pixels(), 0, 0), Color::WHITE);
}

#[test]
fn a_wait_with_no_time_limit_works() {
    let mut stage = Stage::new(8, 8);
    assert_eq!(stage.renderer.read_pixels(Duration::MAX), Err(RenderError::NothingDrawn));
}

#[test]
fn a_panic_wakes_every_window_and_is_reported_to_each_once() {
    let thread = RenderThread::spawn().unwrap();
    let mut windows = [(); 2].map(|()| open(&thread, Backend::Software));
    let woken = windows.each_mut().map(wakes);
    let stopped = RenderError::Stopped("it panicked: a fault was injected".into());

    assert_eq!(windows[0].remote().inject(Fault::Panic, PATIENCE), Err(stopped.clone()));

    for (window, woken) in windows.iter_mut().zip(woken) {
        woken.recv_timeout(PATIENCE).unwrap();
        assert_eq!(
            [window.poll(), window.poll()],
            [Some(RenderEvent::Failed(stopped.clone())), None]
        );
        assert_eq!(window.submit(plain(Color::RED)), Err(stopped.clone()));
        assert_eq!(window.fence(PATIENCE), Err(stopped.clone()));
    }
}

#[test]
fn threads_that_are_waiting_when_it_panics_are_all_let_go() {
    for _ in 0..5 {
        let remote = Stage::new(8, 8).renderer;
        thread::scope(|scope| {
            for remote in [(); 24].map(|()| remote.remote()) {
                scope.spawn(move || {
                    let error =
                        std::iter::repeat_with(|| remote.fence(PATIENCE)).find_map(Result::err);
                    assert!(error.unwrap().to_string().ends_with("a fault was injected"));
                });
            }
            remote.remote().inject(Fault::Panic, PATIENCE).unwrap_err();
        });
    }
}

/// Each window polls only when woken, so one lost wake-up or frame would leave it waiting.
#[test]
fn windows_that_race_on_one_thread_lose_no_frame_and_no_wake_up() {
    let thread = RenderThread::spawn().unwrap();
    let window = || {
        let mut renderer = open(&thread, Backend::Software);
        let (woken, mut sent, mut shown) = (wakes(&mut renderer), 0, 0);
        for burst in 0..300 {
            for _ in 0..=burst % 3 {
                sent += 1;
                renderer.submit(with!(plain(Color::rgb(sent as u32)), id = FrameId(sent))).unwrap();
            }
            while shown < sent {
                woken.recv_timeout(PATIENCE).unwrap();
                while let Some(RenderEvent::Completed(report)) = renderer.poll() {
                    assert!(std::mem::replace(&mut shown, report.id.0) < report.id.0);
                }
            }
        }
        assert_eq!(at(&renderer.read_pixels(PATIENCE).unwrap(), 0, 0), Color::rgb(sent as u32));
    };
    thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(window)));
}

#[test]
fn a_ui_thread_that_never_polls_gets_the_newest_reports_and_one_wake_up() {
    let mut stage = Stage::new(4, 4);
    let woken = wakes(&mut stage.renderer);
    for _ in 0..400 {
        stage.submit();
        stage.renderer.fence(PATIENCE).unwrap();
    }
    assert_eq!(woken.try_iter().count(), 1);
    let reports = stage.reports();
    assert_eq!((reports.len(), reports.last().unwrap().id), (256, FrameId(400)));
}

#[test]
fn a_stopped_window_draws_nothing_and_is_drawn_whole_when_it_returns() {
    let mut stage = Stage::new(40, 40);
    let dot = stage.add_box(ROOT, irect(0, 0, 10, 10), Color::RED);
    stage.show();
    stage.renderer.set_stopped(true);
    stage.animate(dot, AnimatedProperty::TranslationX, 30.0, 100);
    assert_eq!(stage.show().damage, []);
    assert_eq!(stage.pulse(millis(50)), None);

    stage.renderer.set_stopped(false);

    assert_eq!(stage.wait_for_report().damage, [irect(0, 0, 40, 40)]);
    stage.assert_matches_scratch();
}

/// A frame that keeps `image` alive for as long as the render thread keeps the frame's node.
fn holding(image: &Image) -> Frame {
    let mut recorder = Recorder::new();
    recorder.draw_image(image, image.bounds(), &Paint::default());
    let properties = with!(RenderProperties::default(), frame = irect(0, 0, 16, 16));
    let list = NodeChange::DisplayList(recorder.finish().into());
    let changes = vec![(ROOT, NodeChange::Properties(properties)), (ROOT, list)];
    with!(plain(Color::WHITE), root = Some(ROOT), changes = changes)
}

#[test]
fn a_thousand_windows_close_with_frames_in_flight_and_leave_nothing_behind() {
    let (thread, image) =
        (RenderThread::spawn().unwrap(), crate::support::art::checkers(4, Color::BLUE));
    let mut survivor = open(&thread, Backend::Software);
    for index in 0..1000 {
        let mut renderer =
            open(&thread, if index % 250 == 0 { Backend::Gl } else { Backend::Software });
        (0..3).for_each(|_| renderer.submit(holding(&image)).unwrap());
    }
    let kept = image.downgrade();
    drop(image);

    survivor.submit(plain(Color::RED)).unwrap();
    assert_eq!(at(&survivor.read_pixels(PATIENCE).unwrap(), 0, 0), Color::RED);
    assert!(!kept.is_alive());
}

#[test]
fn the_thread_exits_with_its_last_handle() {
    thread_local!(static OWNED: std::cell::OnceCell<mpsc::Sender<()>> = const { std::cell::OnceCell::new() });
    let mut renderer = open(&RenderThread::spawn().unwrap(), Backend::Software);
    let (alive, exited) = mpsc::channel();
    // The waker runs on the render thread, which then owns a sender until it exits.
    renderer.set_waker(Arc::new(move || OWNED.with(|owned| _ = owned.set(alive.clone()))));
    renderer.submit(plain(Color::RED)).unwrap();
    renderer.fence(PATIENCE).unwrap();

    drop(renderer);

    assert_eq!(exited.recv_timeout(PATIENCE), Err(mpsc::RecvTimeoutError::Disconnected));
}

#[test]
fn closing_a_window_whose_thread_is_blocked_gives_up_waiting() {
    let thread = RenderThread::spawn().unwrap();
    let renderer = open(&thread, Backend::Software);
    let (remote, hold) = (renderer.remote(), thread.hold(PATIENCE).unwrap());

    drop(renderer);
    drop(hold);

    let error = remote.read_pixels(PATIENCE).unwrap_err();
    assert_eq!(error, RenderError::Stopped("its renderer was dropped".into()));
}

/// A display that takes a frame only when the test says so.
struct StuckDisplay;

impl VsyncSource for StuckDisplay {}

#[test]
fn a_window_whose_display_is_stuck_gets_no_third_swap_and_holds_up_no_other() {
    let (thread, clock) = (RenderThread::spawn().unwrap(), Clock::manual());
    let vsync = Vsync::new(clock.clone(), Arc::new(|| {}));
    let display: Arc<dyn VsyncSource> = Arc::new(StuckDisplay);
    vsync.set_source(Some(Arc::downgrade(&display)));
    let [mut stuck, mut other] = [clock.clone().with_vsync(vsync.clone()), clock].map(|clock| {
        let (target, options) = (Target::headless(), RendererOptions::default());
        ThreadedRenderer::new(&thread, Backend::Software, target, clock, options).unwrap()
    });
    let (stuck_wakes, other_wakes) = (wakes(&mut stuck), wakes(&mut other));
    let frame = |number: u64| with!(plain(Color::rgb(number as u32)), id = FrameId(number));
    let next_drawn = |renderer: &mut ThreadedRenderer, wakes: &mpsc::Receiver<()>| loop {
        match renderer.poll() {
            Some(RenderEvent::Completed(report)) => break report.id.0,
            _ => wakes.recv_timeout(PATIENCE).unwrap(),
        }
    };

    for number in 1..=5 {
        stuck.submit(frame(number)).unwrap();
        other.submit(frame(number)).unwrap();
        assert_eq!(next_drawn(&mut other, &other_wakes), number);
        if number <= 2 {
            assert_eq!(next_drawn(&mut stuck, &stuck_wakes), number);
        }
    }
    assert_eq!(vsync.frames_in_flight(), 2);

    vsync.signal(2, Timestamp::default());
    assert_eq!(next_drawn(&mut stuck, &stuck_wakes), 5);
    assert_eq!(stuck.read_pixels(PATIENCE).unwrap().pixel(IPoint::zero()), Some(Color::rgb(5)));
}
