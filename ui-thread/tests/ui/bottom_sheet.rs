//! `BottomSheetBehavior`.

use std::time::Duration;

use viewroot_display_list::AnimatedProperty;
use viewroot_ui_thread::{
    Build, Element, Key, MATCH_PARENT, PlainView, ViewId, dp,
    testing::Harness,
    widgets::{
        BottomSheetBehavior, BottomSheetDragHandleView, CoordinatorLayout, CoordinatorParams,
        LinearLayout, ScrollView,
        SheetState::{self, Collapsed, Expanded, HalfExpanded, Hidden},
    },
};

use crate::probe::Log;

const FLICK: Duration = Duration::from_millis(33);

fn scroller(name: &str) -> Element<ScrollView> {
    let page = PlainView.with(|cx| cx.set_min_height(dp(2000)));
    ScrollView::new().size(MATCH_PARENT, MATCH_PARENT).name(name).child(page)
}

/// In a window 400 high, over a page: a sheet 300 high that peeks by 100, with a handle and a page.
fn show(behavior: BottomSheetBehavior) -> (Harness, ViewId) {
    let mut ui = Harness::new(200, 400).strict();
    let sheet = LinearLayout::vertical()
        .size(MATCH_PARENT, dp(300))
        .layout_extra(CoordinatorParams::new().behavior(behavior.peek_height(dp(100))))
        .child(BottomSheetDragHandleView::new().width(MATCH_PARENT).name("handle"))
        .child(scroller("inside"));
    let sheet = ui.create(sheet).id();
    ui.set_view(CoordinatorLayout::new().child(scroller("behind")).child(sheet));
    ui.settle();
    (ui, sheet)
}

fn rest(ui: &mut Harness, sheet: ViewId) -> (SheetState, i32) {
    ui.settle();
    assert_eq!(ui.state(sheet).translation().y, 0.0);
    assert_eq!(offset(ui, "behind"), 0);
    let state = BottomSheetBehavior::update(ui, sheet, |sheet, _| sheet.state());
    (state.unwrap(), ui.frame_of(sheet)[1])
}

fn offset(ui: &Harness, name: &str) -> i32 {
    ui.state(ui.by_name(name)).scroll().y
}

#[test]
fn a_sheet_that_is_let_go_settles_at_the_nearest_stop_or_the_way_it_was_flung() {
    let (mut ui, sheet) = show(BottomSheetBehavior::new());
    ui.drag((100.0, 320.0), (100.0, 230.0));
    assert_eq!(rest(&mut ui, sheet), (Collapsed, 300));
    ui.drag((100.0, 320.0), (100.0, 190.0));
    assert_eq!(rest(&mut ui, sheet), (Expanded, 100));
    ui.swipe((100.0, 120.0), (100.0, 150.0), FLICK);
    assert_eq!(rest(&mut ui, sheet), (Collapsed, 300));
    ui.mouse_drag((100.0, 320.0), (100.0, 399.0));
    assert_eq!(rest(&mut ui, sheet), (Collapsed, 300));
}

#[test]
fn a_hideable_sheet_goes_out_of_sight_and_the_listeners_hear() {
    let states = Log::new();
    let slides = Log::new();
    let (state_log, slide_log) = (states.clone(), slides.clone());
    let behavior = BottomSheetBehavior::new()
        .hideable(true)
        .on_state_changed(move |_, state| state_log.push(format!("{state:?}")))
        .on_slide(move |_, offset| slide_log.push(offset.to_string()));
    let (mut ui, sheet) = show(behavior);
    ui.drag((100.0, 310.0), (100.0, 390.0));
    assert_eq!(rest(&mut ui, sheet), (Hidden, 400));
    assert!(!ui.state(sheet).is_shown());
    assert_eq!(states.take(), ["Dragging", "Settling", "Hidden"]);
    assert_eq!(slides.take().last().unwrap(), "-1");

    BottomSheetBehavior::update(&mut ui, sheet, |sheet, cx| sheet.set_state(cx, Expanded));
    assert!(ui.is_animating(sheet, AnimatedProperty::TranslationY));
    assert!(ui.settle().measured().is_empty());
    assert_eq!(rest(&mut ui, sheet), (Expanded, 100));
    let slides = slides.take();
    assert!(slides.len() > 10 && slides.last().unwrap() == "1", "{slides:?}");
    ui.assert_idle();
}

#[test]
fn one_drag_opens_the_sheet_and_goes_on_to_scroll_its_content() {
    let (mut ui, sheet) = show(BottomSheetBehavior::new());
    ui.drag((100.0, 380.0), (100.0, 122.0));
    assert_eq!((rest(&mut ui, sheet), offset(&ui, "inside")), ((Expanded, 100), 50));
    ui.drag((100.0, 180.0), (100.0, 390.0));
    assert_eq!((rest(&mut ui, sheet), offset(&ui, "inside")), ((Collapsed, 300), 0));
}

#[test]
fn a_wheel_over_the_sheet_opens_it_and_leaves_what_is_behind_alone() {
    for y in [320.0, 380.0] {
        let (mut ui, sheet) = show(BottomSheetBehavior::new());
        ui.hover((100.0, y));
        ui.wheel((100.0, y), (0.0, 64.0));
        assert_eq!((rest(&mut ui, sheet), offset(&ui, "inside")), ((Expanded, 100), 0));
        ui.wheel((100.0, 380.0), (0.0, 64.0));
        assert_eq!((rest(&mut ui, sheet), offset(&ui, "inside")), ((Expanded, 100), 64));
    }
}

#[test]
fn keys_on_the_handle_step_through_the_states() {
    let (mut ui, sheet) = show(BottomSheetBehavior::new().fit_to_contents(false).hideable(true));
    let handle = ui.by_name("handle");
    ui.press_key(Key::Tab);
    ui.edit(handle).request_focus();
    let steps = [
        (Key::Up, HalfExpanded, 200),
        (Key::Enter, Expanded, 0),
        (Key::Down, HalfExpanded, 200),
        (Key::Escape, Collapsed, 300),
        (Key::Escape, Hidden, 400),
    ];
    for (key, state, top) in steps {
        assert!(ui.press_key(key));
        assert_eq!(rest(&mut ui, sheet), (state, top), "{key:?}");
        assert_eq!(ui.semantics(handle).expanded, Some(top < 300));
    }
}

#[test]
fn a_sheet_that_is_not_draggable_stays_and_keeps_its_state_through_a_resize() {
    let (mut ui, sheet) = show(BottomSheetBehavior::new().draggable(false).initial_state(Expanded));
    ui.drag((100.0, 200.0), (100.0, 390.0));
    assert_eq!(rest(&mut ui, sheet), (Expanded, 100));
    ui.set_size((200, 500).into());
    assert_eq!(rest(&mut ui, sheet), (Expanded, 200));
}
