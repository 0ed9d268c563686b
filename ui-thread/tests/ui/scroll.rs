//! The scrolling that every view has.

use viewroot_display_list::{Axis::Vertical, Fling, ScrollLimits};
use viewroot_ui_thread::{ViewId, testing::Harness};

use crate::probe::{Log, column, ms};

fn scroller(range: i32) -> (Harness, ViewId) {
    let (mut ui, column, [_, _]) = column();
    ui.edit(column).edit_scroll_setup(|setup| setup.vertical_scrollbar = true);
    ui.edit(column).set_scroll_limits(Vertical, ScrollLimits::new(0, range));
    ui.settle();
    (ui, column)
}

#[test]
fn a_scroll_records_nothing_stays_in_its_limits_and_is_heard_once_a_frame() {
    let ((mut ui, view), log) = (scroller(50), Log::new());
    let mut note = log.note("scrolled");
    ui.on_scroll_changed(move |ui, _| note(ui));
    assert_eq!([30, 30, 30].map(|step| ui.edit(view).scroll_by(Vertical, step)), [30, 20, 0]);
    let frame = ui.next_frame();
    assert_eq!(
        (frame.laid_out(), frame.recorded(), log.take()),
        (vec![], vec![], vec!["scrolled"])
    );

    ui.edit(view).set_scroll_limits(Vertical, ScrollLimits::new(0, 10));
    ui.next_frame();
    assert_eq!(ui.nodes().node(view).unwrap().properties.scroll.y, 10);
}

#[test]
fn scrollbars_show_while_scrolling_and_then_fade() {
    let (mut ui, view) = scroller(50);
    let shown = |ui: &Harness| ui.state(view).properties().scrollbar_alpha;
    assert_eq!(shown(&ui), 0.0);
    ui.edit(view).scroll_by(Vertical, 5);
    ui.advance(ms(390));
    assert_eq!(shown(&ui), 1.0);
    ui.advance(ms(300));
    assert_eq!(shown(&ui), 0.0);
    ui.assert_idle();
}

#[test]
fn a_fling_moves_each_frame_and_stops_at_its_distance_or_the_limit() {
    let ((mut ui, view), offsets) = (scroller(10_000), Log::new());
    let log = offsets.clone();
    ui.edit(view).set_on_scroll_change(move |_, scroll| log.push(scroll.y));
    ui.edit(view).fling(Vertical, 2000.0);
    assert!(ui.settle().frames().len() <= 3, "the render thread draws the frames between");
    let offsets = offsets.take();
    assert!(offsets.len() > 20 && offsets.is_sorted());
    assert_eq!(offsets.last(), Some(&Fling::new(2000.0, 1.0).distance()));

    ui.edit(view).fling(Vertical, -8000.0);
    ui.advance(ms(300));
    assert_eq!((ui.state(view).scroll().y, ui.edit(view).is_scrolling()), (0, false));
}

#[test]
fn a_fling_holds_at_the_edge_of_what_is_recorded_and_goes_on_without_a_jump() {
    let (mut ui, view) = scroller(100_000);
    ui.edit(view).set_recorded_scroll_range(Vertical, Some(ScrollLimits::new(0, 200)));
    ui.edit(view).fling(Vertical, 6000.0);
    ui.advance(ms(400));
    assert_eq!(ui.state(view).scroll().y, 200);
    ui.edit(view).set_recorded_scroll_range(Vertical, None);
    ui.next_frame();
    assert!((201..=300).contains(&ui.state(view).scroll().y));
}

#[test]
fn smooth_scrolls_add_up() {
    let (mut ui, view) = scroller(1000);
    ui.edit(view).smooth_scroll_by(Vertical, 100);
    ui.advance(ms(50));
    assert!((1..100).contains(&ui.state(view).scroll().y));
    ui.edit(view).smooth_scroll_by(Vertical, 100);
    ui.settle();
    assert_eq!(ui.state(view).scroll().y, 200);
}
