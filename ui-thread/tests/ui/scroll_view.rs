//! `ScrollView` and `HorizontalScrollView`, and the gestures that all scrolling widgets share.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot_display_list::Fling;
use viewroot_ui_thread::{
    Build, Configuration, Context, Edges, Element, Key, LayoutDirection, MATCH_PARENT,
    MotionAction, PlainView, ViewId, dp, px,
    testing::Harness,
    widgets::{HorizontalScrollView, LinearLayout, ScrollView},
};

fn page(length: i32) -> Element<PlainView> {
    PlainView.with(move |cx| {
        cx.set_min_width(dp(length));
        cx.set_min_height(dp(length));
    })
}

fn show(content: Element<PlainView>) -> (Harness, ViewId) {
    let mut ui = Harness::new(200, 200).strict();
    let scroller = ui.set_view(ScrollView::new().child(content)).id();
    ui.settle();
    (ui, scroller)
}

#[test]
fn a_drag_starts_after_the_slop_takes_the_click_and_records_nothing() {
    let clicks = Rc::new(Cell::new(0));
    let counted = clicks.clone();
    let (mut ui, scroller) = show(page(1000).on_click(move |_, _| counted.set(counted.get() + 1)));
    ui.drag((100.0, 150.0), (100.0, 143.0));
    ui.settle();
    assert_eq!((ui.state(scroller).scroll().y, clicks.get()), (0, 1));

    ui.drag((100.0, 150.0), (100.0, 50.0));
    let work = ui.settle();
    assert_eq!((ui.state(scroller).scroll().y, clicks.get()), (92, 1));
    assert!(work.measured().is_empty() && work.recorded().is_empty());
}

#[test]
fn a_fling_has_a_least_and_a_greatest_speed() {
    let fastest = Fling::new(8000.0, 1.0).distance();
    for (distance, millis, coast) in [(20, 500, 0), (1000, 50, fastest)] {
        let (mut ui, scroller) = show(page(100_000));
        ui.swipe((100.0, 190.0), (100.0, 190.0 - distance as f32), Duration::from_millis(millis));
        ui.settle();
        assert_eq!(ui.state(scroller).scroll().y, distance - 8 + coast);
    }
}

#[test]
fn a_touch_stops_a_fling_and_clicks_nothing() {
    let (mut ui, scroller) = show(page(100_000).on_click(|_, _| panic!("clicked")));
    ui.swipe((100.0, 190.0), (100.0, 10.0), Duration::from_millis(50));
    ui.advance(Duration::from_millis(200));
    let seen = ui.state(scroller).scroll().y;
    ui.touch(MotionAction::Down, (100.0, 100.0));
    ui.touch(MotionAction::Up, (100.0, 100.0));
    ui.settle();
    assert!(seen > 400);
    assert_eq!(ui.state(scroller).scroll().y, seen);
}

#[test]
fn the_innermost_view_that_can_move_does_and_passes_on_the_rest() {
    let mut ui = Harness::new(200, 200).strict();
    let inner = ui.create(ScrollView::new().size(MATCH_PARENT, px(100)).child(page(130)));
    let across =
        ui.create(HorizontalScrollView::new().size(MATCH_PARENT, px(100)).child(page(900)));
    let column = LinearLayout::vertical().child(inner).child(across).child(page(900));
    let outer = ui.set_view(ScrollView::new().child(column));
    ui.settle();
    let offsets = |ui: &mut Harness| {
        ui.settle();
        [ui.state(inner).scroll().y, ui.state(across).scroll().x, ui.state(outer).scroll().y]
    };

    ui.drag((150.0, 150.0), (92.0, 130.0));
    assert_eq!(offsets(&mut ui), [0, 50, 0]);
    ui.drag((100.0, 90.0), (100.0, 42.0));
    assert_eq!(offsets(&mut ui), [30, 50, 10]);
    ui.wheel((100.0, 50.0), (0.0, -20.0));
    assert_eq!(offsets(&mut ui), [10, 50, 10]);
    ui.wheel((100.0, 50.0), (0.0, 25.0));
    assert_eq!(offsets(&mut ui), [30, 50, 10]);
    ui.wheel((100.0, 50.0), (0.0, 25.0));
    assert_eq!(offsets(&mut ui), [30, 50, 35]);
}

#[test]
fn keys_scroll_content_that_has_nothing_to_focus_to_the_end_of_its_margin() {
    let (mut ui, scroller) = show(page(1000).margin(Edges::all(dp(10))));
    ui.press_key(Key::Tab);
    for (key, offset) in [(Key::Down, 64), (Key::PageDown, 239), (Key::End, 820), (Key::Home, 0)] {
        assert!(ui.press_key(key));
        ui.settle();
        assert_eq!(ui.state(scroller).scroll().y, offset);
    }
}

#[test]
fn arrows_scroll_until_the_next_control_is_near_and_then_focus_it() {
    let mut ui = Harness::new(200, 200).strict();
    let [first, second] = [(); 2].map(|()| ui.create(page(20).on_click(|_, _| {})));
    ui.set_view(
        ScrollView::new()
            .child(LinearLayout::vertical().child(first).child(page(300)).child(second)),
    );
    ui.settle();
    ui.press_key(Key::Tab);
    for focused in [first, second] {
        ui.press_key(Key::Down);
        ui.settle();
        assert_eq!(ui.focused(), Some(focused.id()));
    }
    assert_eq!(ui.bounds_in_window(second).max.y, 200.0);
}

#[test]
fn fill_viewport_stretches_a_short_child() {
    let (mut ui, scroller) = show(page(50));
    let child = ui.state(scroller).children()[0];
    assert_eq!(ui.state(child).size().height, 50);
    let scroller = ui.downcast::<ScrollView>(scroller).unwrap();
    ui.update(scroller, |view, cx| view.set_fill_viewport(cx, true));
    ui.settle();
    assert_eq!(ui.state(child).size().height, 200);
}

#[test]
fn right_to_left_content_starts_at_the_right_and_stays_there() {
    let mut configuration = Configuration::default();
    configuration.layout_direction = LayoutDirection::Rtl;
    let mut ui = Harness::with_context(200, 200, Context::new(configuration)).strict();
    let content = ui.create(page(500));
    ui.set_view(HorizontalScrollView::new().child(content));
    for width in [500, 900, 100, 300] {
        ui.edit(content).set_min_width(dp(width));
        ui.settle();
        assert_eq!(ui.bounds_in_window(content).max.x, 200.0);
    }
}
