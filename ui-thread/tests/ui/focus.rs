//! Where Tab and the arrows go, and what a window does when it is inactive or hidden.

use std::time::Duration;

use viewroot_display_list::Repeat;
use viewroot_ui_thread::{
    Build, DrawableState, Edges, FocusDirection, Gravity, Key, LayoutDirection, Modifiers,
    MotionAction, ValueAnimator, ViewId, px,
    testing::Harness,
    widgets::{EditText, FrameLayout},
};

use crate::probe::{Log, block, column, ms};

fn buttons<const N: usize>() -> (Harness, [ViewId; N]) {
    let (mut ui, _, views) = column();
    for (index, view) in views.into_iter().enumerate() {
        ui.edit(view).set_clickable(true);
        ui.edit(view).set_name(&index.to_string());
    }
    ui.edit(views[0]).request_focus();
    ui.settle();
    (ui, views)
}

/// The view that has focus and looks it.
fn shown_focus(ui: &Harness) -> Option<ViewId> {
    ui.focused().filter(|&id| ui.state(id).drawable_state().contains(DrawableState::FOCUSED))
}

#[test]
fn the_key_after_a_click_goes_on_from_the_view_that_was_clicked() {
    let keys = [
        (Modifiers::empty(), Key::Tab, 3),
        (Modifiers::SHIFT, Key::Tab, 1),
        (Modifiers::empty(), Key::Down, 3),
        (Modifiers::empty(), Key::Up, 1),
    ];
    for (modifiers, key, expected) in keys {
        let (mut ui, views) = buttons::<4>();
        ui.mouse_click(ui.center_of(views[2]));
        assert_eq!(shown_focus(&ui), None);
        ui.press_key_with(modifiers, key);
        assert_eq!(shown_focus(&ui), Some(views[expected]), "{key:?}");
    }
}

#[test]
fn the_arrow_after_a_click_reaches_the_view_that_was_clicked() {
    let (mut ui, [_, slider]) = buttons();
    let keys = Log::new();
    let heard = keys.clone();
    ui.edit(slider).set_on_key(move |_, event| {
        heard.push((event.key, event.down));
        true
    });
    ui.mouse_click(ui.center_of(slider));
    ui.press_key(Key::Right);
    assert_eq!(keys.take(), [(Key::Right, true), (Key::Right, false)]);
}

#[test]
fn a_text_field_keeps_its_arrows_after_a_click_on_a_button() {
    let (mut ui, column, [button]) = column();
    let field = ui.add_view(column, EditText::new("ab")).unwrap();
    ui.edit(button).set_clickable(true);
    ui.edit(field).request_focus();
    ui.settle();

    ui.mouse_click(ui.center_of(button));
    ui.press_key(Key::Left);

    assert_eq!(ui.get(field).unwrap().selection(), 1..1);
}

#[test]
fn tab_goes_in_reading_order_whatever_the_order_in_the_tree() {
    // A tall view at the left shares a row with both of those beside it.
    let places = [(60, 70, 10), (30, 20, 10), (0, 5, 40), (60, 0, 10), (0, 70, 10)];
    let orders = [(LayoutDirection::Ltr, [2, 1, 3, 4, 0]), (LayoutDirection::Rtl, [3, 1, 2, 0, 4])];
    for (direction, order) in orders {
        let mut ui = Harness::new(100, 100).strict();
        let views = places.map(|(left, top, height)| {
            let view = block(10, height).margin(Edges::new().left(px(left)).top(px(top)));
            let view = view.layout_gravity(Gravity::LEFT);
            ui.create(view.on_click(|_, _| {})).id()
        });
        let parent = ui.set_view(FrameLayout::new().children(views));
        ui.edit(parent).set_layout_direction(Some(direction));
        ui.settle();

        for index in order {
            ui.press_key(Key::Tab);
            assert_eq!(shown_focus(&ui), Some(views[index]), "{direction:?}");
        }
    }
}

#[test]
fn a_named_next_view_wins_and_shift_tab_undoes_it() {
    let (mut ui, [a, b, c, d]) = buttons();
    ui.edit(a).set_next_focus(FocusDirection::Forward, Some("2"));
    ui.edit(a).set_next_focus(FocusDirection::Down, Some("3"));
    assert_eq!(ui.focus_search(FocusDirection::Down), Some(d));
    ui.move_focus(FocusDirection::Forward);
    assert_eq!(ui.focused(), Some(c));
    ui.move_focus(FocusDirection::Backward);
    assert_eq!(ui.focused(), Some(a));

    ui.edit(c).set_enabled(false);
    ui.edit(c).set_next_focus(FocusDirection::Forward, Some("3"));
    assert_eq!(ui.focus_search(FocusDirection::Forward), Some(d), "a disabled view passes it on");
    for dead_end in ["2", "nowhere"] {
        ui.edit(c).set_next_focus(FocusDirection::Forward, Some(dead_end));
        assert_eq!(ui.focus_search(FocusDirection::Forward), Some(b));
    }
}

#[test]
fn a_window_that_loses_focus_lets_go_of_keys_and_pointers() {
    let (mut ui, [view]) = buttons();
    ui.edit(view).set_on_click(|_, _| panic!("the press was cancelled"));
    ui.set_modifiers(Modifiers::ALT);
    ui.mouse(MotionAction::Down, (5.0, 5.0));

    ui.set_window_focus(false);

    assert!(!ui.has_window_focus() && !ui.state(view).is_pressed());
    assert_eq!((ui.focused(), ui.modifiers()), (Some(view), Modifiers::empty()));
    ui.mouse(MotionAction::Up, (5.0, 5.0));
}

/// Sleeps and wakes as an event loop does, and counts the wakes.
fn wakes_within(ui: &mut Harness, time: Duration) -> usize {
    let end = ui.clock().now() + time;
    let mut wakes = 0;
    while let Some(wake) = ui.next_wake().filter(|&wake| wake < end && wakes < 1000) {
        ui.clock().advance_to(wake);
        ui.run_due();
        wakes += 1;
    }
    ui.clock().advance_to(end);
    wakes
}

#[test]
fn endless_animations_do_not_wake_a_hidden_window_and_go_on_when_it_shows() {
    let (mut ui, _, [view]) = column();
    ui.animate(view).rotation(360.0).repeat(Repeat::RestartForever).start();
    let pulse = ValueAnimator::new(0.0, 9.0).repeat(Repeat::ReverseForever);
    pulse.start(&mut ui, move |ui, value| ui.edit(view).set_padding(px(value)));
    ui.next_frame();

    ui.set_stopped(true);
    ui.next_frame();
    assert_eq!(wakes_within(&mut ui, ms(5000)), 0);

    ui.set_stopped(false);
    let rotation = ui.state(view).properties().transform.rotation;
    assert!(!ui.advance(ms(100)).measured().is_empty());
    assert_ne!(ui.state(view).properties().transform.rotation, rotation);
}

#[test]
fn an_animation_that_ends_wakes_a_hidden_window_once_for_its_end_action() {
    let (mut ui, _, [view]) = column();
    let log = Log::new();
    ui.set_stopped(true);
    ui.animate(view).alpha(0.0).delay(ms(500)).with_end_action(log.note("ended")).start();
    ui.next_frame();

    assert_eq!(wakes_within(&mut ui, ms(5000)), 1);
    assert_eq!((log.take(), ui.state(view).properties().alpha), (vec!["ended"], 0.0));
}

#[test]
fn a_value_animator_in_a_hidden_window_takes_only_its_last_step() {
    let (mut ui, _, []) = column();
    let values = Log::new();
    let heard = values.clone();
    ui.set_stopped(true);
    ValueAnimator::new(0.0, 9.0).start(&mut ui, move |_, value| heard.push(value));
    ui.next_frame();

    assert_eq!(wakes_within(&mut ui, ms(5000)), 1);
    ui.set_stopped(false);
    ui.settle();
    assert_eq!(values.take(), [9.0]);
}
