//! A `SurfaceView` and its producer: what each learns of the other, and who is woken.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    thread,
    time::Duration,
};

use viewroot_display_list::{Image, Op, Section, Size};
use viewroot_ui_thread::{
    Build, Id, Visibility, px,
    testing::Harness,
    widgets::{FrameLayout, SurfaceProducer, SurfaceView},
};

use crate::app_files::AppFiles;

fn show() -> (Harness, Id<SurfaceView>, SurfaceProducer) {
    let mut ui = Harness::new(100, 100).strict();
    let view = SurfaceView::new();
    let producer = view.producer();
    let view = ui.create(view.size(px(40), px(20)));
    ui.set_view(FrameLayout::new().child(view));
    ui.settle();
    (ui, view, producer)
}

fn image() -> Image {
    Image::from_rgba(Size::new(1, 1), vec![255; 4]).unwrap()
}

#[test]
fn an_image_reaches_the_display_list_without_waking_the_ui_thread() {
    let (mut ui, view, producer) = show();
    let wakes = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&wakes);
    ui.set_waker(Arc::new(move || {
        counter.fetch_add(1, Ordering::Relaxed);
    }));

    let image = image();
    let queued = image.clone();
    thread::spawn(move || producer.queue(queued)).join().unwrap().unwrap();

    assert_eq!(wakes.load(Ordering::Relaxed), 0);
    ui.assert_idle();
    let list = ui.nodes().node(view).unwrap().display_list.unwrap();
    let Op::Surface(queue, target) = &list.ops(Section::Content)[0].op else { panic!("{list}") };
    assert_eq!((queue.latest(), *target), (Some(image), ui.state(view).bounds()));
}

#[test]
fn a_producer_learns_each_size() {
    let unplaced = SurfaceView::new();
    assert_eq!(unplaced.producer().size(), Ok(Size::zero()));

    let (mut ui, view, producer) = show();
    assert_eq!(producer.size(), Ok(Size::new(40, 20)));

    ui.edit(view).edit_layout_params(|params| params.width = px(70).into());
    ui.settle();
    assert_eq!(producer.wait_until_visible(), Ok(Size::new(70, 20)));
}

#[test]
fn a_producer_learns_that_its_view_or_its_window_is_gone() {
    let (mut ui, view, producer) = show();
    ui.remove_view(view);
    assert!(producer.queue(image()).is_err() && producer.size().is_err());

    let (ui, _, producer) = show();
    drop(ui);
    assert!(producer.wait_until_visible().is_err());
}

#[test]
fn a_producer_sleeps_while_its_view_is_away() {
    type Step = fn(&mut Harness, Id<SurfaceView>);
    let hide: Step = |ui, view| ui.edit(view).set_visibility(Visibility::Invisible);
    let reveal: Step = |ui, view| ui.edit(view).set_visibility(Visibility::Visible);
    let detach: Step = |ui, view| ui.detach_view(view);
    let attach: Step = |ui, view| {
        let top = ui.top_view().unwrap();
        ui.add_view(top, view).unwrap();
    };
    let remove: Step = |ui, view| ui.remove_view(view);

    for (leave, then, comes_back) in
        [(hide, reveal, true), (detach, attach, true), (detach, remove, false)]
    {
        let (mut ui, view, producer) = show();
        leave(&mut ui, view);
        let (sender, woken) = mpsc::channel();
        let sleeper = thread::spawn(move || sender.send(producer.wait_until_visible()));
        assert!(woken.recv_timeout(Duration::from_millis(30)).is_err());

        then(&mut ui, view);
        ui.settle();

        let answer = woken.recv_timeout(Duration::from_secs(60)).unwrap();
        assert_eq!(answer.ok(), comes_back.then_some(Size::new(40, 20)));
        sleeper.join().unwrap().unwrap();
    }
}

#[test]
fn a_layout_file_makes_one_that_a_program_can_find_and_feed() {
    let xml = "<SurfaceView android:id='@+id/video' android:layout_width='30px' android:layout_height='10px'/>";
    let ui = AppFiles::new().show(&format!(
        "<FrameLayout android:layout_width='match_parent' android:layout_height='match_parent'>{xml}</FrameLayout>"
    ));

    let view = ui.find::<SurfaceView>("video").unwrap();
    assert_eq!(ui.get(view).unwrap().producer().size(), Ok(Size::new(30, 10)));
}
