//! Futures on the UI thread.

use std::{
    cell::{Cell, RefCell},
    future::{pending, poll_fn},
    pin::pin,
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    task::Poll,
    thread,
    time::Duration,
};

use viewroot_ui_thread::{
    AsyncCx, PlainView,
    testing::Harness,
    widgets::{SetText, TextView},
};

const SECOND: Duration = Duration::from_secs(1);

#[test]
fn work_runs_on_another_thread_and_its_result_on_this_one() {
    let mut ui = Harness::new(100, 40).strict();
    let label = ui.set_view(TextView::new("Waiting"));
    let (open, gate) = mpsc::channel();
    let threads = Rc::new(Cell::new(None));
    let seen = threads.clone();
    let task = ui.spawn(async move |cx| {
        let worker = cx.on_worker(move || gate.recv().map(|()| thread::current().id())).await;
        seen.set(Some((worker.unwrap(), thread::current().id())));
        cx.with(|ui| ui.set_text(label, "Done"));
    });
    ui.settle();
    assert_eq!((ui.text_of(label), ui.next_wake()), (Some("Waiting"), None));

    open.send(()).unwrap();
    let activity = ui.wait_for(task);

    let (worker, resumed) = threads.get().unwrap();
    assert_ne!(worker, resumed);
    assert_eq!(resumed, thread::current().id());
    assert_eq!(activity.recorded(), [label.id()]);
    assert!(!ui.cancel(task));
}

#[test]
fn sleeps_end_on_time_and_wake_nothing_between() {
    let mut ui = Harness::new(10, 10);
    ui.settle();
    let start = ui.now();
    let times = Rc::new(RefCell::new(Vec::new()));
    let seen = times.clone();
    ui.spawn(async move |cx| {
        for _ in 0..3 {
            cx.sleep(SECOND).await;
            seen.borrow_mut().push(cx.with(|ui| ui.now()));
        }
    });
    ui.advance(Duration::ZERO);
    assert_eq!(ui.next_wake(), Some(start + SECOND));

    ui.advance(3 * SECOND);

    assert_eq!(*times.borrow(), [1, 2, 3].map(|seconds| start + seconds * SECOND));
    assert_eq!(ui.next_wake(), None);
}

#[test]
fn many_wakes_from_another_thread_make_one_poll() {
    let mut ui = Harness::new(10, 10);
    let wakes = Arc::new(AtomicUsize::new(0));
    let wakers = Rc::new(RefCell::new(Vec::new()));
    let seen = wakers.clone();
    ui.spawn(async move |_| {
        poll_fn(|context| {
            seen.borrow_mut().push(context.waker().clone());
            Poll::Pending
        })
        .await
    });
    ui.settle();
    let counter = wakes.clone();
    ui.set_waker(Arc::new(move || _ = counter.fetch_add(1, Ordering::SeqCst)));

    let waker = wakers.borrow()[0].clone();
    thread::spawn(move || (0..100).for_each(|_| waker.wake_by_ref())).join().unwrap();
    ui.advance(SECOND);

    assert_eq!((wakes.load(Ordering::SeqCst), wakers.borrow().len()), (1, 2));
}

#[test]
fn a_future_is_dropped_with_its_timer_when_cancelled_or_orphaned() {
    for ending in ["cancel", "remove", "close"] {
        let mut ui = Harness::new(10, 10);
        let view = ui.set_view(PlainView);
        let held = Rc::new(());
        let inside = held.clone();
        let task = ui.edit(view).spawn(async move |cx| {
            cx.sleep(100 * SECOND).await;
            panic!("{inside:?} was not dropped");
        });
        ui.settle();
        assert_eq!(Rc::strong_count(&held), 2);

        match ending {
            "cancel" => assert!(ui.cancel(task)),
            "remove" => ui.remove_view(view),
            _ => ui = Harness::new(10, 10),
        }
        ui.settle();

        assert_eq!((Rc::strong_count(&held), ui.next_wake()), (1, None), "{ending}");
    }
}

#[test]
fn a_future_may_cancel_itself_and_give_up_a_sleep() {
    let mut ui = Harness::new(10, 10);
    ui.settle();
    let own_id = Rc::new(Cell::new(None));
    let inside = own_id.clone();
    own_id.set(Some(ui.spawn(async move |cx| {
        first_of_two_sleeps(cx).await;
        assert!(cx.with(|ui| ui.cancel(inside.get().unwrap())));
        assert_eq!(cx.with(|_| cx.try_with(|_| ())), None);
        pending().await
    })));

    ui.advance(SECOND);

    assert_eq!((Rc::strong_count(&own_id), ui.next_wake()), (1, None));
}

async fn first_of_two_sleeps(cx: &AsyncCx) {
    let mut long = pin!(cx.sleep(100 * SECOND));
    let mut short = pin!(cx.sleep(SECOND));
    poll_fn(|context| {
        assert!(long.as_mut().poll(context).is_pending());
        short.as_mut().poll(context)
    })
    .await;
}

#[test]
#[should_panic = "no luck"]
fn a_workers_panic_reaches_the_future() {
    let mut ui = Harness::new(10, 10);
    let task = ui.spawn(async |cx| cx.on_worker(|| panic!("no luck")).await);
    ui.wait_for(task);
}

#[test]
fn the_harness_waits_for_a_threads_post() {
    let mut ui = Harness::new(100, 40);
    let label = ui.set_view(TextView::new(""));
    let handle = ui.handle();
    thread::spawn(move || {
        thread::sleep(Duration::from_millis(50));
        handle.post(move |ui| ui.set_text(label, "Here"))
    });

    ui.wait_until(|ui| ui.text_of(label) != Some(""));

    assert_eq!(ui.text_of(label), Some("Here"));
}
