//! Buttons, check boxes, radio groups and switches, by touch and by keyboard.

use std::{cell::RefCell, rc::Rc, time::Duration};

use viewroot_display_list::{Color, Op, Size, Vector};
use viewroot_ui_thread::{
    Build, Key, LayoutDirection, MotionAction, Role, ViewRoot,
    drawable::ShapeDrawable,
    px,
    widgets::{Button, CheckBox, RadioButton, RadioGroup, Slider, Switch, ToggleButton},
};

use crate::text_view::{content, ink, shown, shown_in};

type Heard<T> = Rc<RefCell<Vec<T>>>;

/// A listener, and all that it has heard.
pub(crate) fn listener<T>() -> (impl FnMut(&mut ViewRoot, T), Heard<T>) {
    let heard = Rc::new(RefCell::new(Vec::new()));
    let kept = heard.clone();
    (move |_: &mut ViewRoot, value| heard.borrow_mut().push(value), kept)
}

#[test]
fn a_button_is_large_enough_for_a_finger_and_clicks_unless_disabled() {
    let (on_click, clicks) = listener();
    let (mut ui, button) = shown(Button::new("OK").on_click(on_click));
    assert_eq!(ui.state(button).size(), Size::new(88, 48));
    assert!((ink(&ui, button).center() - ui.center_of(button)).length() < 2.0);

    ui.click(button);
    assert!(ui.settle().measured().is_empty());
    ui.press_key(Key::Tab);
    ui.press_key(Key::Enter);
    ui.edit(button).set_enabled(false);
    ui.click(button);
    assert_eq!(clicks.borrow().len(), 2);
}

#[test]
fn a_check_box_toggles_animates_without_layout_and_comes_to_rest() {
    let (on_change, heard) = listener();
    let (mut ui, check) = shown(CheckBox::new("Agree").on_checked_change(on_change));
    let has_tick = |ui: &_| {
        let is_path = |op: &Op| matches!(op, Op::Shape(viewroot_display_list::Shape::Path(_), _));
        content(ui, check).iter().any(|(op, _)| is_path(op))
    };
    assert!(!has_tick(&ui));
    ui.click(check);
    let activity = ui.settle();
    assert!(has_tick(&ui) && activity.measured().is_empty() && activity.recorded().len() > 3);
    ui.assert_idle();

    ui.press_key(Key::Tab);
    ui.press_key(Key::Space);
    ui.update(check, |check, cx| check.set_checked(cx, false));
    ui.settle();
    assert!(!has_tick(&ui));
    assert_eq!(*heard.borrow(), [true, false]);
}

#[test]
fn the_mark_is_at_the_start_in_either_direction() {
    let (ui, check) = shown(CheckBox::new("Agree"));
    assert!(ink(&ui, check).min.x >= 39.0);
    let (ui, check) = shown_in(LayoutDirection::Rtl, CheckBox::new("Agree"));
    assert!(ink(&ui, check).max.x <= ui.state(check).size().width as f32 - 39.0);
}

#[test]
fn a_group_has_one_button_checked_and_says_so_once() {
    let (on_change, heard) = listener();
    let buttons = ["a", "b", "c"].map(|text| RadioButton::new(text).checked(text != "c"));
    let (mut ui, group) =
        shown(RadioGroup::vertical().on_checked_change(on_change).children(buttons));
    let [a, b, c] = ["a", "b", "c"].map(|text| ui.by_text(text));
    let checked = |ui: &ViewRoot| {
        [a, b, c].map(|id| {
            ui.downcast::<RadioButton>(id).is_some_and(|id| ui.get(id).unwrap().is_checked())
        })
    };
    assert_eq!((checked(&ui), ui.get(group).unwrap().checked()), ([false, true, false], Some(b)));

    ui.click(c);
    ui.click(c);
    assert_eq!(checked(&ui), [false, false, true]);
    ui.update(group, |group, cx| group.check(cx, None));
    assert_eq!(checked(&ui), [false; 3]);
    ui.update(group, |group, cx| group.check(cx, Some(a)));
    assert_eq!(*heard.borrow(), [Some(c), None, Some(a)]);

    ui.remove_view(a);
    ui.settle();
    assert_eq!(ui.get(group).unwrap().checked(), None);
}

#[test]
fn two_buttons_checked_in_one_go_leave_the_later_one_checked() {
    let (mut ui, group) = shown(RadioGroup::vertical().children(["a", "b"].map(RadioButton::new)));
    let ids = ["a", "b"].map(|text| ui.downcast::<RadioButton>(ui.by_text(text)).unwrap());
    ui.edit(group).set_on_click(move |ui, _| {
        ids.into_iter().for_each(|id| _ = ui.update(id, |button, cx| button.set_checked(cx, true)));
    });
    ui.edit(group).perform_click();
    ui.settle();
    assert_eq!(ids.map(|id| ui.get(id).unwrap().is_checked()), [false, true]);
    assert_eq!(ui.get(group).unwrap().checked(), Some(ids[1].id()));
}

#[test]
fn a_switch_follows_a_drag_towards_its_on_side() {
    for (direction, sign) in [(LayoutDirection::Ltr, 1.0), (LayoutDirection::Rtl, -1.0)] {
        let (on_change, heard) = listener();
        let (mut ui, switch) = shown_in(direction, Switch::new("").on_checked_change(on_change));
        let (from, onwards) = (ui.center_of(switch), Vector::new(sign, 0.0));
        ui.drag(from, from - onwards * 25.0);
        ui.drag(from, from + onwards * 9.5);
        assert!(heard.borrow().is_empty());
        ui.drag(from, from + onwards * 25.0);
        ui.drag(from, from + onwards * 25.0);
        assert_eq!(*heard.borrow(), [true]);

        ui.touch(MotionAction::Down, from);
        ui.touch(MotionAction::Move, from - onwards * 25.0);
        ui.advance(Duration::from_secs(1));
        ui.touch(MotionAction::Cancel, from);
        assert!(!ui.state(switch).is_pressed());
        ui.click(switch);
        assert_eq!(*heard.borrow(), [true, false]);
    }
}

#[test]
fn a_switch_of_drawables_moves_its_handle_from_end_to_end() {
    let handle = ShapeDrawable::rectangle().fill(Color::RED).size(px(20), px(20));
    let slider = Slider::drawn(handle.into(), None, px(70));
    let (mut ui, switch) = shown(Switch::new("").mark(slider));
    assert_eq!(content(&ui, switch)[0].1.center().x, 10.0);
    ui.click(switch);
    ui.settle();
    assert_eq!(content(&ui, switch)[0].1.center().x, 60.0);
    let semantics = ui.semantics(switch);
    assert_eq!((semantics.role, semantics.checked), (Role::Switch, Some(true)));
}

#[test]
fn a_toggle_button_shows_the_text_of_its_state() {
    let (mut ui, toggle) = shown(ToggleButton::new("On", "Off").checked(true));
    assert_eq!(ui.text_of(toggle), Some("On"));
    ui.click(toggle);
    assert_eq!((ui.text_of(toggle), ui.get(toggle).unwrap().is_checked()), (Some("Off"), false));
}
