//! `checkThread`, and posting from other threads.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    thread,
};

use viewroot_display_list::{Color, Repeat};
use viewroot_ui_thread::{HandleError, PlainView, View, WindowClosed};

use crate::probe::{column, grid, ms};

fn on_worker<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let worker = thread::Builder::new().name("worker".into());
    thread::scope(|scope| worker.spawn_scoped(scope, work).unwrap().join().unwrap())
}

#[test]
fn among_ten_thousand_views_a_mutation_from_another_thread_changes_nothing() {
    let (mut ui, cells) = grid();
    let handle = ui.view_handle(ui.downcast::<PlainView>(cells[77]).unwrap());
    let results = on_worker(|| {
        [handle.update(|_, cx| cx.set_alpha(0.0)), handle.invalidate(), handle.request_layout()]
    });
    for result in results {
        let Err(HandleError::CalledFromWrongThread(error)) = result else { panic!("{result:?}") };
        let message = error.to_string();
        let here = thread::current();
        for part in ["'worker'", here.name().unwrap(), "`post`"] {
            assert!(message.contains(part), "{message}");
        }
    }
    ui.assert_idle();
    assert_eq!(ui.state(cells[77]).properties().alpha, 1.0);

    handle.update(|_, cx| cx.set_background(Color::BLUE)).unwrap();
    assert_eq!(ui.next_frame().recorded(), [cells[77]]);
}

#[test]
fn post_invalidate_works_from_anywhere_now_later_or_on_the_next_frame() {
    let (mut ui, _, [view]) = column();
    let wakes = Arc::new(AtomicUsize::new(0));
    let counter = wakes.clone();
    ui.set_waker(Arc::new(move || _ = counter.fetch_add(1, Ordering::Relaxed)));
    let handle = ui.view_handle(ui.downcast::<PlainView>(view).unwrap());

    on_worker(|| handle.post_invalidate()).unwrap();
    assert_eq!(wakes.load(Ordering::Relaxed), 1);
    assert_eq!(ui.next_frame().recorded(), [view]);
    on_worker(|| handle.post_invalidate_on_animation()).unwrap();
    assert_eq!(ui.next_frame().recorded(), [view]);
    on_worker(|| handle.post_invalidate_delayed(ms(100))).unwrap();
    assert_eq!(ui.advance(ms(99)).recorded(), []);
    assert_eq!(ui.advance(ms(20)).recorded(), [view]);

    drop(ui);
    assert_eq!(handle.post_invalidate(), Err(WindowClosed));
    assert_eq!(handle.invalidate(), Err(WindowClosed.into()));
}

#[derive(Default)]
struct Inboxes([Vec<usize>; 8]);

impl View for Inboxes {}

#[test]
fn eight_threads_posts_each_run_once_and_in_order_while_the_window_animates() {
    const POSTS: usize = 500;
    let (mut ui, column, [spinner]) = column();
    let inboxes = ui.add_view(column, Inboxes::default()).unwrap();
    ui.animate(spinner).rotation(360.0).repeat(Repeat::RestartForever).start();
    let senders: Vec<_> = (0..8)
        .map(|sender| {
            let handle = ui.view_handle(inboxes);
            thread::spawn(move || {
                for number in 0..POSTS {
                    handle.post(move |view, _| view.0[sender].push(number)).unwrap();
                    handle.post_invalidate().unwrap();
                    handle.update(move |view, _| view.0[sender].clear()).unwrap_err();
                }
            })
        })
        .collect();
    while !senders.iter().all(thread::JoinHandle::is_finished) {
        ui.next_frame();
    }
    senders.into_iter().for_each(|sender| sender.join().unwrap());
    ui.cancel_animations(spinner);
    ui.settle();
    assert_eq!(ui.get(inboxes).unwrap().0, std::array::from_fn(|_| Vec::from_iter(0..POSTS)));
}
