//! Motion while the UI thread is held. The clock is fake, so nothing here is timed.

use std::{cell::RefCell, rc::Rc, thread, time::Duration};

use viewroot::{
    Offscreen,
    graphics::{FrameReport, Image},
    prelude::*,
};

const WINDOW: Size = Size::new(60, 200);
/// Half a second's worth.
const VSYNCS: usize = 30;
const PATIENCE: Duration = Duration::from_secs(60);
const ROW_HEIGHT: i32 = 20;

/// What the surface got while the UI thread was held.
struct Held {
    presented: Vec<FrameReport>,
    /// After each vsync. The direct path has no other thread that could be asked for them.
    pictures: Vec<Image>,
}

/// Holds this thread, which is the UI thread, while another plays the display.
fn hold(ui: &mut Offscreen) -> Held {
    ui.next_frame().unwrap();
    let reports = Rc::new(RefCell::new(Vec::new()));
    let noted = Rc::clone(&reports);
    ui.on_frame_report(move |_, report| noted.borrow_mut().push(report));

    let (clock, interval) = (ui.clock().clone(), ui.frame_interval());
    let remote = ui.renderer_info().unwrap().remote().cloned();
    let vsync = move |_| {
        clock.advance_to(clock.now().next_vsync(interval));
        remote.as_ref()?.pulse(clock.now());
        Some(remote.as_ref()?.read_pixels(PATIENCE).unwrap())
    };
    let pictures = thread::spawn(|| (0..VSYNCS).filter_map(vsync).collect()).join().unwrap();

    ui.fence().unwrap();
    let mut presented = reports.take();
    presented.retain(|report| !report.damage.is_empty());
    Held { presented, pictures }
}

/// A red bar that moves down by two pixels a frame.
fn sliding_bar(path: RenderPath) -> Offscreen {
    let mut ui = Offscreen::new(WINDOW, Context::default(), path).unwrap();
    let bar = ui.create(PlainView.size(MATCH_PARENT, px(10)).background(Color::RED));
    ui.set_view(FrameLayout::new().child(bar));
    ui.next_frame().unwrap();
    let slide = ui.animate(bar).translation_y(120.0).duration(Duration::from_secs(1));
    slide.interpolator(Interpolator::Linear).start();
    ui
}

fn top_of_bar(picture: &Image) -> i32 {
    (0..WINDOW.height).find(|&y| picture.pixel((5, y).into()) == Some(Color::RED)).unwrap()
}

/// Each row's colour is its position.
fn flung_list(path: RenderPath) -> Offscreen {
    let mut ui = Offscreen::new(WINDOW, Context::default(), path).unwrap();
    let list = ui.set_view(ListView::from_fn(
        10_000,
        |ui| ui.create(PlainView.size(MATCH_PARENT, px(ROW_HEIGHT))),
        |ui, &row, position| ui.edit(row).set_background(Color::rgb(position as u32)),
    ));
    ui.next_frame().unwrap();
    ui.edit(list).fling(Axis::Vertical, 4000.0);
    ui
}

/// Fails unless rows fill the picture, in order.
fn offset_of_list(picture: &Image) -> i32 {
    let row_at = |y| (picture.pixel((5, y).into()).unwrap().to_argb() & 0xff_ffff) as i32;
    let second = (1..).find(|&y| row_at(y) != row_at(0)).unwrap();
    let offset = (row_at(0) + 1) * ROW_HEIGHT - second;
    (0..WINDOW.height).for_each(|y| assert_eq!(row_at(y), (offset + y) / ROW_HEIGHT, "at y = {y}"));
    offset
}

type Motion = (fn(RenderPath) -> Offscreen, fn(&Image) -> i32);

const MOTIONS: [Motion; 2] = [(sliding_bar, top_of_bar), (flung_list, offset_of_list)];

#[test]
fn on_software_an_animation_and_a_fling_move_on_at_every_vsync() {
    for (start, position) in MOTIONS {
        let mut ui = start(RenderPath::Software);
        let Held { presented, pictures } = hold(&mut ui);

        assert_eq!(presented.len(), VSYNCS);
        assert!(presented.iter().all(|report| report.render_thread_only));
        let mut positions: Vec<_> = pictures.iter().map(position).collect();
        positions.push(position(&ui.render().unwrap()));
        assert!(positions.is_sorted_by(|a, b| a < b), "{positions:?}");
    }
}

#[test]
fn on_direct_they_stand_still_and_then_jump_to_where_software_is() {
    for (start, position) in MOTIONS {
        let [mut direct, mut software] = [RenderPath::Direct, RenderPath::Software].map(start);
        assert_eq!(hold(&mut direct).presented, []);
        let Held { pictures, .. } = hold(&mut software);

        assert!(position(&direct.screenshot().unwrap()) < position(&pictures[0]));
        assert_eq!(position(&direct.render().unwrap()), position(&software.render().unwrap()));
    }
}
