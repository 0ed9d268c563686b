//! `SwipeRefreshLayout`.

use std::time::Duration;

use viewroot_ui_thread::{
    AccessAction, Build, Id, IntoView, Key, MATCH_PARENT,
    MotionAction::{Down, Move, Up},
    PlainView, dp,
    testing::Harness,
    widgets::{
        AppBarLayout, CoordinatorLayout, CoordinatorParams, ScrollFlags, ScrollView,
        ScrollingViewBehavior, SwipeRefreshLayout,
    },
};

use crate::probe::Log;

fn page(length: i32) -> impl IntoView {
    ScrollView::new().name("page").child(PlainView.with(move |cx| cx.set_min_height(dp(length))))
}

fn logging(log: &Log) -> SwipeRefreshLayout {
    let log = log.clone();
    SwipeRefreshLayout::new().on_refresh(move |_| log.push("refresh"))
}

fn show(content: impl IntoView + 'static) -> (Harness, Id<SwipeRefreshLayout>, Log) {
    let mut ui = Harness::new(200, 400).strict();
    let log = Log::new();
    let layout = ui.set_view(logging(&log).child(content));
    ui.settle();
    (ui, layout, log)
}

fn pull(ui: &mut Harness, distance: f32) {
    ui.drag((100.0, 150.0), (100.0, 158.0 + distance));
    ui.advance(Duration::from_secs(1));
}

#[test]
fn a_long_enough_pull_refreshes_once_whatever_the_content() {
    let screens = [show(page(2000)), show(page(10)), show(PlainView.on_click(|_, _| panic!()))];
    for (mut ui, layout, log) in screens {
        let views = ui.view_count();
        pull(&mut ui, 60.0);
        assert_eq!((log.take().len(), ui.view_count()), (0, views));
        pull(&mut ui, 70.0);
        assert_eq!((log.take().len(), ui.view_count()), (1, views + 1));
        assert!(ui.get(layout).unwrap().is_refreshing());
        assert!(!ui.press_key(Key::Function(5)));

        ui.update(layout, |layout, cx| layout.set_refreshing(cx, false));
        ui.settle();
        assert_eq!((log.take().len(), ui.view_count()), (0, views));
        ui.assert_idle();
    }
}

#[test]
fn a_fling_a_wheel_or_a_pull_that_is_taken_back_does_not_refresh() {
    let (mut ui, _, log) = show(page(2000));
    ui.touch(Down, (100.0, 100.0));
    for y in [300.0, 8.0] {
        ui.touch(Move, (100.0, y));
        ui.advance(Duration::from_millis(100));
    }
    ui.touch(Up, (100.0, 8.0));
    assert_eq!(ui.state(ui.by_name("page")).scroll().y, 100);

    ui.swipe((100.0, 100.0), (100.0, 190.0), Duration::from_millis(33));
    ui.settle();
    ui.wheel((100.0, 100.0), (0.0, -500.0));
    ui.settle();
    assert_eq!((ui.state(ui.by_name("page")).scroll().y, log.take().len()), (0, 0));
}

#[test]
fn a_key_or_a_screen_reader_refreshes_unless_the_layout_is_disabled() {
    let (mut ui, layout, log) = show(page(2000));
    for enabled in [true, false] {
        ui.edit(layout).set_enabled(enabled);
        assert_eq!(ui.press_key(Key::Function(5)), enabled);
        ui.update(layout, |layout, cx| layout.set_refreshing(cx, false));
        assert_eq!(ui.perform_access_action(layout, &AccessAction::Custom(0)), enabled);
        ui.update(layout, |layout, cx| layout.set_refreshing(cx, false));
    }
    pull(&mut ui, 200.0);
    assert_eq!(log.take(), ["refresh", "refresh"]);
}

#[test]
fn an_app_bar_expands_before_the_pull_begins() {
    let mut ui = Harness::new(200, 400).strict();
    let log = Log::new();
    let section = PlainView.size(MATCH_PARENT, dp(100)).layout_extra(ScrollFlags::SCROLL);
    let bar = ui.create(AppBarLayout::new().expanded(false).width(MATCH_PARENT).child(section));
    let below = CoordinatorParams::new().behavior(ScrollingViewBehavior::new());
    let content = logging(&log).size(MATCH_PARENT, MATCH_PARENT).layout_extra(below);
    ui.set_view(CoordinatorLayout::new().child(bar).child(content.child(page(2000))));
    ui.settle();

    pull(&mut ui, 150.0);
    assert_eq!((ui.get(bar).unwrap().offset(), log.take().len()), (0, 0));
    pull(&mut ui, 70.0);
    assert_eq!(log.take(), ["refresh"]);
}
