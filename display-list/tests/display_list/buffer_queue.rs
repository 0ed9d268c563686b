//! A buffer queue keeps one image, and tells its watchers of each.

use std::sync::{
    Arc, Mutex,
    atomic::{AtomicUsize, Ordering},
};

use viewroot_display_list::{BufferQueue, Image, Size, Waker};

fn image() -> Image {
    Image::from_rgba(Size::new(1, 1), vec![0; 4]).unwrap()
}

#[test]
fn a_new_image_replaces_the_last_and_frees_it() {
    let queue = BufferQueue::new();
    assert_eq!(queue.latest(), None);
    queue.queue(image());
    let first = queue.latest().unwrap().downgrade();

    let second = image();
    queue.clone().queue(second.clone());

    assert_eq!(queue.latest(), Some(second));
    assert!(!first.is_alive());
}

#[test]
fn a_queue_equals_only_its_clones() {
    let queue = BufferQueue::new();
    assert_eq!(queue, queue.clone());
    assert_ne!(queue, BufferQueue::new());
}

#[test]
fn a_watcher_is_called_once_for_each_image_until_it_is_dropped() {
    let calls = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&calls);
    let waker: Waker = Arc::new(move || {
        counter.fetch_add(1, Ordering::Relaxed);
    });
    let queue = BufferQueue::new();
    queue.watch(&waker);
    queue.watch(&waker.clone());

    queue.queue(image());
    queue.queue(image());
    drop(waker);
    queue.queue(image());

    assert_eq!(calls.load(Ordering::Relaxed), 2);
    assert_eq!(Arc::strong_count(&calls), 1);
}

#[test]
fn a_watcher_runs_on_the_producers_thread_and_can_use_the_queue() {
    let queue = BufferQueue::new();
    let seen = Arc::new(Mutex::new(None));
    let (watched, report) = (queue.clone(), Arc::clone(&seen));
    let waker: Waker = Arc::new(move || {
        *report.lock().unwrap() = Some((std::thread::current().id(), watched.latest()));
    });
    queue.watch(&waker);

    let image = image();
    let queued = image.clone();
    let producer = std::thread::spawn(move || queue.queue(queued));
    let producer_id = producer.thread().id();
    producer.join().unwrap();

    assert_eq!(*seen.lock().unwrap(), Some((producer_id, Some(image))));
}
