//! The popup layer, with plain views: where popups go, and what they do to input and focus.

use std::{cell::RefCell, rc::Rc, time::Duration};

use viewroot_display_list::{Color, Insets, Point, Size};
use viewroot_ui_thread::{
    AccessAction, Build, ColorRole, Dismissal, Element, Gravity, InputEvent, Key, KeyEvent,
    LayoutDirection, MATCH_PARENT, MotionAction, MouseButton, PlainView, PopupParams, PopupPlace,
    Theme, ViewId, ViewRoot, Visibility, WindowInsets, px,
    testing::Harness,
    widgets::{EditText, FrameLayout, LinearLayout, ScrollView},
};

type Log<T> = Rc<RefCell<Vec<T>>>;

const BELOW: PopupPlace = PopupPlace::Below(Gravity::START);

fn block(width: i32, height: i32) -> Element<PlainView> {
    PlainView.size(px(width), px(height))
}

fn button() -> Element<PlainView> {
    block(40, 20).on_click(|_, _| {})
}

/// A window of 200 by 200, and a button of 40 by 20 that `gravity` places in it.
fn window(gravity: Gravity) -> (Harness, ViewId) {
    let mut ui = Harness::new(200, 200).strict();
    let anchor = ui.create(button().layout_gravity(gravity)).id();
    ui.set_view(FrameLayout::new().child(anchor));
    ui.settle();
    (ui, anchor)
}

fn show(ui: &mut Harness, view: Element<PlainView>, params: PopupParams) -> ViewId {
    let popup = ui.show_popup(view, params).unwrap().id();
    ui.settle();
    popup
}

fn dismissals(ui: &mut Harness, popup: ViewId) -> Log<Dismissal> {
    let log = Log::default();
    let shared = log.clone();
    ui.edit(popup).set_on_popup_dismiss(move |_, why| shared.borrow_mut().push(why));
    log
}

fn clicks(ui: &mut Harness, view: ViewId) -> Log<()> {
    let log = Log::default();
    let shared = log.clone();
    ui.edit(view).set_on_click(move |_, _| shared.borrow_mut().push(()));
    log
}

#[test]
fn a_popup_goes_where_it_is_asked_or_flips_to_stay_inside() {
    let first = Gravity::TOP | Gravity::START;
    let last = Gravity::BOTTOM | Gravity::END;
    let corner = PopupPlace::At(Point::new(10.0, 10.0));
    let cases = [
        (first, BELOW, [0, 20, 60, 70]),
        (last, BELOW, [140, 130, 200, 180]),
        (first, PopupPlace::Above(Gravity::START), [0, 20, 60, 70]),
        (Gravity::CENTER, PopupPlace::Above(Gravity::CENTER), [70, 40, 130, 90]),
        (Gravity::CENTER, PopupPlace::Below(Gravity::END), [60, 110, 120, 160]),
        (Gravity::CENTER, PopupPlace::Over(Gravity::START), [80, 90, 140, 140]),
        (first, PopupPlace::Beside, [40, 0, 100, 50]),
        (last, PopupPlace::Beside, [100, 150, 160, 200]),
        (first, corner, [10, 10, 70, 60]),
        (last, corner, [110, 140, 170, 190]),
        (last, PopupPlace::InWindow(Gravity::CENTER), [70, 75, 130, 125]),
        (last, PopupPlace::InWindowAbove(Gravity::BOTTOM), [70, 130, 130, 180]),
    ];
    for (gravity, place, expected) in cases {
        let (mut ui, anchor) = window(gravity);
        let popup = show(&mut ui, block(60, 50), PopupParams::new(Some(anchor), place));
        assert_eq!(ui.frame_of(popup), expected, "{place:?} of a view at {gravity:?}");
    }
}

#[test]
fn a_popup_has_its_anchors_theme_and_direction_and_follows_them() {
    let (mut ui, anchor) = window(Gravity::CENTER);
    ui.edit(anchor).set_layout_direction(Some(LayoutDirection::Rtl));
    let popup = show(&mut ui, block(60, 50), PopupParams::new(Some(anchor), BELOW));
    assert_eq!(ui.frame_of(popup), [60, 110, 120, 160]);

    ui.edit(anchor).set_theme(Some(Theme::dark()));
    ui.settle();
    assert_eq!(ui.state(popup).color(ColorRole::Surface), Theme::dark().color(ColorRole::Surface));
}

#[test]
fn a_popup_follows_the_window_and_shrinks_to_the_room_beside_its_anchor() {
    let (mut ui, anchor) = window(Gravity::CENTER);
    let list = ScrollView::new().width(MATCH_PARENT);
    let list = list.child(PlainView.with(|cx| cx.set_min_height(px(1000))));
    let popup = ui.show_popup(list, PopupParams::new(Some(anchor), BELOW)).unwrap();
    ui.settle();
    assert_eq!(ui.frame_of(popup), [80, 110, 120, 200]);

    ui.set_size(Size::new(300, 400));
    ui.next_frame();
    assert_eq!(ui.frame_of(popup), [130, 210, 170, 400]);

    ui.set_window_insets(WindowInsets::new(Insets::zero(), Insets::new(0, 0, 150, 0)));
    ui.next_frame();
    assert_eq!(ui.frame_of(popup), [130, 0, 170, 190]);
}

#[test]
fn a_popup_is_no_work_for_the_views_behind_it_and_leaves_nothing() {
    let (mut ui, anchor) = window(Gravity::CENTER);
    assert_eq!(ui.view_count(), 2, "there is no layer yet");

    let popup = ui.show_popup(block(60, 50), PopupParams::new(Some(anchor), BELOW)).unwrap();
    let work = ui.settle();
    let top = ui.top_view().unwrap();
    for touched in [work.measured(), work.laid_out(), work.recorded()] {
        assert!(!touched.contains(&top) && !touched.contains(&anchor));
    }
    ui.assert_idle();

    assert!(ui.dismiss_popup(popup));
    assert!(!ui.dismiss_popup(popup));
    ui.advance(Duration::from_millis(200));
    assert_eq!((ui.view_count(), ui.nodes().count()), (3, 3));
    assert_eq!(ui.next_wake(), None);
}

#[test]
fn a_popup_can_come_before_the_first_frame_and_outlive_the_top_view() {
    let mut ui = Harness::new(200, 200).strict();
    let params = PopupParams::new(None, PopupPlace::InWindow(Gravity::CENTER));
    let popup = show(&mut ui, button(), params);
    assert_eq!(ui.frame_of(popup), [80, 90, 120, 110]);
    assert_eq!(ui.focused(), Some(popup));

    for _ in 0..2 {
        let top = ui.set_view(button());
        ui.settle();
        let layer = ui.state(ui.state(popup).parent().unwrap()).parent().unwrap();
        let list = ui.nodes().node(layer).unwrap().display_list.unwrap();
        assert_eq!(list.children().nodes[..], [top.id().node()]);
        assert_eq!(ui.focused(), Some(popup));
    }
}

#[test]
fn a_press_outside_dismisses_a_menu_and_does_nothing_else() {
    let (mut ui, anchor) = window(Gravity::CENTER);
    let behind = clicks(&mut ui, anchor);
    let popup = show(&mut ui, block(60, 50), PopupParams::new(Some(anchor), BELOW));
    let inside = clicks(&mut ui, popup);
    let heard = dismissals(&mut ui, popup);

    ui.click(popup);
    assert_eq!((inside.borrow().len(), heard.borrow().len()), (1, 0));
    ui.click(anchor);
    assert_eq!(*heard.borrow(), [Dismissal::Cancelled]);
    assert!(behind.borrow().is_empty());
    ui.click(anchor);
    assert_eq!(behind.borrow().len(), 1);
}

#[test]
fn popups_go_with_their_anchors() {
    let (mut ui, anchor) = window(Gravity::TOP);
    let menu = show(&mut ui, block(60, 50), PopupParams::new(Some(anchor), BELOW));
    let sub_menu = show(&mut ui, block(60, 50), PopupParams::new(Some(menu), PopupPlace::Beside));
    let heard = [menu, sub_menu].map(|popup| dismissals(&mut ui, popup));

    ui.edit(anchor).set_visibility(Visibility::Invisible);
    ui.settle();
    for log in heard {
        assert_eq!(*log.borrow(), [Dismissal::AnchorGone]);
    }
    assert_eq!(ui.popups().count(), 0);
}

#[test]
fn tab_stays_in_a_dialog_and_escape_gives_focus_back() {
    let (mut ui, anchor) = window(Gravity::TOP);
    ui.press_key(Key::Tab);
    let [first, second] = [(); 2].map(|()| ui.create(button()).id());
    let mut params = PopupParams::new(None, PopupPlace::InWindow(Gravity::CENTER));
    params.modal = true;
    params.scrim = Color::BLACK;
    let dialog = ui.show_popup(LinearLayout::vertical().children([first, second]), params).unwrap();
    ui.on_unhandled_key(|_, key| panic!("{key:?} reached the window"));
    ui.settle();

    for expected in [first, second, first] {
        assert_eq!(ui.focused(), Some(expected));
        ui.press_key(Key::Tab);
    }
    assert!(!ui.edit(anchor).request_focus());
    assert_eq!(ui.reachable_roots(), [dialog.id()]);
    assert!(!ui.perform_access_action(anchor, &AccessAction::Click));

    let escape = KeyEvent::new(Key::Escape, true);
    ui.dispatch_input(InputEvent::Key(escape));
    assert_eq!(ui.focused(), Some(anchor));
    assert!(ui.perform_access_action(anchor, &AccessAction::Click));
}

#[test]
fn a_field_behind_a_menu_keeps_its_selection_but_not_the_keys() {
    let mut ui = Harness::new(200, 200).strict();
    let field = ui.set_view(EditText::new("word").select_all_on_focus(true));
    ui.settle();
    ui.update(field, |field, cx| field.set_selection(cx, 1..2));
    let caret = ui.ime_area();
    assert!(caret.is_some());

    let params = PopupParams::new(Some(field.id()), PopupPlace::At(Point::zero()));
    show(&mut ui, block(60, 50), params);
    ui.type_text("x");
    assert!(ui.state(field).is_focused() && ui.ime_area().is_none());

    ui.press_key(Key::Escape);
    assert_eq!(ui.ime_area(), caret);
    ui.type_text("a");
    assert_eq!(ui.get(field).unwrap().value(), "ward");
}

#[test]
fn a_popup_without_the_keys_stays_behind_a_dialog() {
    let (mut ui, _) = window(Gravity::TOP);
    let mut params = PopupParams::new(None, PopupPlace::InWindow(Gravity::CENTER));
    let dialog = show(&mut ui, block(50, 50), params);
    params.focusable = false;
    params.touch_modal = false;
    let bar = show(&mut ui, block(50, 50), params);
    assert_eq!(ui.popups().collect::<Vec<_>>(), [bar, dialog]);
    assert_eq!(ui.view_at(Point::new(100.0, 100.0)), Some(dialog));
}

#[test]
fn a_resting_finger_asks_for_the_context_menu_and_does_not_click() {
    let (mut ui, anchor) = window(Gravity::CENTER);
    let clicked = clicks(&mut ui, anchor);
    let asked = Log::default();
    let shared = asked.clone();
    ui.edit(anchor).set_on_context_click(move |_, click| shared.borrow_mut().push(click.position));

    for wander in [0.0, 12.0] {
        ui.touch(MotionAction::Down, (85.0, 95.0));
        ui.touch(MotionAction::Move, (85.0 + wander, 95.0));
        ui.advance(Duration::from_millis(500));
        ui.touch(MotionAction::Up, (85.0 + wander, 95.0));
    }
    assert_eq!(*asked.borrow(), [Point::new(5.0, 5.0)]);
    assert_eq!(clicked.borrow().len(), 1, "only the finger that wandered");
}

#[test]
fn the_secondary_button_passes_through_the_menu_that_it_dismisses() {
    let (mut ui, anchor) = window(Gravity::CENTER);
    ui.edit(anchor).set_on_context_click(|ui: &mut ViewRoot, click| {
        let params = PopupParams::new(Some(click.view), PopupPlace::At(click.position));
        ui.show_popup(block(5, 5), params).unwrap();
    });
    for x in [85, 110] {
        ui.click_button(MouseButton::Secondary, (x as f32, 95.0));
        ui.settle();
        let popups: Vec<_> = ui.popups().map(|popup| ui.frame_of(popup)).collect();
        assert_eq!(popups, [[x, 95, x + 5, 100]]);
    }
}
