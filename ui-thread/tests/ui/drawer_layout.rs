//! `DrawerLayout`.

use std::time::Duration;

use viewroot_ui_thread::{
    Build, Element, Gravity, Id, Key, LayoutDirection, MATCH_PARENT, Modifiers, PlainView, ViewId,
    dp,
    testing::Harness,
    widgets::{DrawerLayout, LinearLayout, ScrollView},
};

use crate::probe::Log;

fn button(name: &'static str, height: i32, log: &Log) -> Element<PlainView> {
    let log = log.clone();
    PlainView.size(MATCH_PARENT, dp(height)).name(name).on_click(move |_, _| log.push(name))
}

/// A window 300 wide, with a drawer of 200 at its start.
fn show(layout: DrawerLayout, log: &Log) -> (Harness, Id<DrawerLayout>, ViewId) {
    let mut ui = Harness::new(300, 400).strict();
    let page = LinearLayout::vertical().width(MATCH_PARENT).child(button("page", 900, log));
    let drawer = LinearLayout::vertical()
        .size(dp(200), MATCH_PARENT)
        .layout_gravity(Gravity::START)
        .child(button("one", 50, log))
        .child(button("two", 50, log));
    let drawer = ui.create(drawer).id();
    let layout =
        ui.set_view(layout.child(ScrollView::new().name("content").child(page)).child(drawer));
    ui.settle();
    (ui, layout, drawer)
}

/// Where the drawer's left edge comes to rest, if it is in sight.
fn left_edge(ui: &mut Harness, drawer: ViewId) -> Option<f32> {
    ui.settle();
    ui.state(drawer).is_shown().then(|| ui.bounds_in_window(drawer).min.x)
}

#[test]
fn a_drag_from_the_edge_opens_the_drawer_in_either_direction() {
    for direction in [LayoutDirection::Ltr, LayoutDirection::Rtl] {
        let log = Log::new();
        let (mut ui, layout, drawer) = show(DrawerLayout::new(), &log);
        ui.edit(layout).set_layout_direction(Some(direction));
        ui.settle();
        let views = ui.view_count();
        let at = |x: f32| (if direction.is_rtl() { 300.0 - x } else { x }, 200.0);
        let open = Some(if direction.is_rtl() { 100.0 } else { 0.0 });

        ui.drag(at(5.0), at(90.0));
        assert_eq!(left_edge(&mut ui, drawer), None);
        ui.drag(at(5.0), at(150.0));
        assert_eq!(left_edge(&mut ui, drawer), open);
        ui.swipe(at(150.0), at(120.0), Duration::from_millis(33));
        assert_eq!(left_edge(&mut ui, drawer), None);
        assert_eq!((log.take().len(), ui.view_count()), (0, views));

        ui.drag(at(40.0), at(290.0));
        assert_eq!(left_edge(&mut ui, drawer), None);
        ui.assert_idle();
    }
}

#[test]
fn the_scrim_keeps_input_from_the_content_and_a_tap_on_it_shuts_the_drawer() {
    let log = Log::new();
    let (mut ui, _, drawer) = show(DrawerLayout::new().opened(Gravity::START), &log);
    ui.wheel((250.0, 200.0), (0.0, 64.0));
    ui.tap((100.0, 300.0));
    ui.tap((100.0, 20.0));
    assert_eq!(left_edge(&mut ui, drawer), Some(0.0));
    ui.tap((250.0, 200.0));
    assert_eq!(left_edge(&mut ui, drawer), None);
    assert_eq!(log.take(), ["one"]);
    assert_eq!(ui.state(ui.by_name("content")).scroll().y, 0);
}

#[test]
fn focus_stays_in_the_drawer_until_escape_gives_it_back() {
    let (mut ui, layout, drawer) = show(DrawerLayout::new(), &Log::new());
    ui.press_key(Key::Tab);
    ui.update(layout, |layout, cx| layout.open_drawer(cx, Gravity::START));
    ui.settle();
    let none = Modifiers::empty();
    let steps = [
        (none, Key::Right, "one"),
        (none, Key::Tab, "two"),
        (none, Key::Tab, "one"),
        (Modifiers::SHIFT, Key::Tab, "two"),
        (none, Key::Escape, "page"),
    ];
    for (modifiers, key, name) in steps {
        ui.press_key_with(modifiers, key);
        ui.settle();
        assert_eq!(ui.focused(), Some(ui.by_name(name)), "{key:?}");
    }
    assert_eq!(left_edge(&mut ui, drawer), None);
}

#[test]
fn only_the_program_moves_a_locked_drawer_and_the_listeners_hear() {
    let log = Log::new();
    let slides = Log::new();
    let (opened, closed, slid) = (log.clone(), log.clone(), slides.clone());
    let layout = DrawerLayout::new()
        .locked(true)
        .on_drawer_opened(move |_, _| opened.push("opened"))
        .on_drawer_closed(move |_, _| closed.push("closed"))
        .on_drawer_slide(move |_, fraction| slid.push(fraction.to_string()));
    let (mut ui, layout, drawer) = show(layout, &Log::new());
    ui.drag((5.0, 200.0), (250.0, 200.0));
    assert_eq!(left_edge(&mut ui, drawer), None);

    ui.update(layout, |layout, cx| layout.open_drawer(cx, Gravity::START));
    ui.settle();
    ui.press_key(Key::Escape);
    ui.tap((250.0, 200.0));
    assert_eq!(left_edge(&mut ui, drawer), Some(0.0));
    let slides = slides.take();
    assert!(slides.len() > 10 && slides.last().unwrap() == "1", "{slides:?}");

    ui.update(layout, |layout, cx| layout.close_drawers(cx));
    assert_eq!(left_edge(&mut ui, drawer), None);
    assert_eq!(log.take(), ["opened", "closed"]);
}

#[test]
fn removing_an_open_drawer_takes_the_scrim_away() {
    let log = Log::new();
    let (mut ui, layout, drawer) = show(DrawerLayout::new().opened(Gravity::START), &log);
    ui.remove_view(drawer);
    ui.settle();
    ui.tap((250.0, 200.0));
    assert_eq!(log.take(), ["page"]);
    assert!(!ui.get(layout).unwrap().is_open());
}
