//! Clicks, keys and screen readers, and what they select.

use std::time::Duration;

use viewroot_display_list::Section;
use viewroot_ui_thread::{
    AccessAction, DrawableState, Key, Modifiers, MotionAction, MouseButton,
    widgets::{LayoutManager, ListView, Selection, SelectionMode},
};

use super::*;

const PLAIN: Modifiers = Modifiers::empty();

fn selecting(mode: SelectionMode) -> (Harness, List) {
    show(list_of(items(100, 20)).selection_mode(mode))
}

fn selected(ui: &Harness, list: List) -> Vec<usize> {
    ui.get(list).unwrap().selected_items().iter().collect()
}

fn click(ui: &mut Harness, modifiers: Modifiers, line: usize) {
    ui.set_modifiers(modifiers);
    ui.mouse_click((50.0, line as f32 * 20.0 + 10.0));
    ui.set_modifiers(PLAIN);
    ui.settle();
}

fn press(ui: &mut Harness, modifiers: Modifiers, key: Key) {
    assert!(ui.press_key_with(modifiers, key), "{key:?} was not handled");
    ui.settle();
}

#[test]
fn the_mouse_selects_as_on_a_desktop_and_only_a_plain_click_is_an_item_click() {
    let (clicks, changes) = (Heard::new(), Heard::<Selection>::new());
    let list = list_of(items(100, 20)).selection_mode(SelectionMode::Multiple);
    let (mut ui, list) =
        show(list.on_item_click(clicks.listener()).on_selection_change(changes.listener()));
    for (modifiers, line, expected) in [
        (PLAIN, 2, vec![2]),
        (Modifiers::SHIFT, 4, vec![2, 3, 4]),
        (Modifiers::SHIFT, 1, vec![1, 2]),
        (Modifiers::CONTROL, 6, vec![1, 2, 6]),
        (Modifiers::CONTROL | Modifiers::SHIFT, 8, vec![1, 2, 6, 7, 8]),
        (Modifiers::CONTROL, 7, vec![1, 2, 6, 8]),
        (PLAIN, 6, vec![6]),
    ] {
        click(&mut ui, modifiers, line);
        assert_eq!(selected(&ui, list), expected);
        assert_eq!(changes.take(), [expected.into_iter().collect()]);
    }
    click(&mut ui, PLAIN, 6);
    assert_eq!((clicks.take(), changes.take()), (vec![2, 6, 6], vec![]));
}

#[test]
fn the_keys_go_on_from_a_click_and_keep_the_cursor_in_sight() {
    let (mut ui, list) = selecting(SelectionMode::Multiple);
    click(&mut ui, PLAIN, 2);
    for (modifiers, key, expected) in [
        (PLAIN, Key::Down, vec![3]),
        (Modifiers::SHIFT, Key::Down, vec![3, 4]),
        (Modifiers::CONTROL, Key::Down, vec![3, 4]),
        (Modifiers::CONTROL, Key::Down, vec![3, 4]),
        (Modifiers::CONTROL, Key::Space, vec![3, 4, 6]),
        (PLAIN, Key::End, vec![99]),
        (PLAIN, Key::PageUp, vec![90]),
        (Modifiers::SHIFT, Key::Home, (0..=90).collect()),
        (Modifiers::CONTROL, Key::Character('a'), (0..100).collect()),
        (PLAIN, Key::Escape, vec![]),
        (PLAIN, Key::Down, vec![0]),
    ] {
        press(&mut ui, modifiers, key);
        assert_eq!(selected(&ui, list), expected, "after {modifiers:?} {key:?}");
        assert!(ids_in_sight(&ui, list).contains(&ui.get(list).unwrap().cursor().unwrap()));
    }
}

#[test]
fn a_single_selection_is_never_more_than_one() {
    let (mut ui, list) = selecting(SelectionMode::Single);
    click(&mut ui, PLAIN, 2);
    click(&mut ui, Modifiers::SHIFT, 5);
    assert_eq!(selected(&ui, list), [5]);
    click(&mut ui, Modifiers::CONTROL, 7);
    press(&mut ui, Modifiers::SHIFT, Key::Up);
    assert!(!ui.press_key_with(Modifiers::CONTROL, Key::Character('a')));
    assert_eq!(selected(&ui, list), [6]);
    change(&mut ui, list, |list, cx| list.set_selection(cx, 40..50));
    assert_eq!(selected(&ui, list), [40]);
    change(&mut ui, list, |list, cx| list.set_selection(cx, 100));
    assert!(selected(&ui, list).is_empty());
}

#[test]
fn a_long_press_begins_a_selection_that_taps_add_to() {
    let (mut ui, list) = selecting(SelectionMode::Multiple);
    ui.tap((50.0, 10.0));
    ui.touch(MotionAction::Down, (50.0, 30.0));
    ui.advance(Duration::from_millis(500));
    ui.touch(MotionAction::Up, (50.0, 30.0));
    ui.tap((50.0, 70.0));
    assert_eq!(selected(&ui, list), [1, 3]);
    for y in [30.0, 70.0, 90.0, 110.0] {
        ui.tap((50.0, y));
    }
    assert_eq!(selected(&ui, list), [5], "with nothing left selected, taps choose one again");
}

#[test]
fn rows_show_the_selection_through_recycling() {
    let (mut ui, list) = selecting(SelectionMode::Multiple);
    change(&mut ui, list, |list, cx| list.set_selection(cx, Selection::from_iter([1, 53])));
    for (position, expected) in [(0, 1), (50, 53), (0, 1)] {
        change(&mut ui, list, |list, cx| list.scroll_to_position(cx, position));
        for row in ui.state(list).children() {
            let is_selected = ui.state(row).tag() == Some(&(expected as usize));
            let both = DrawableState::SELECTED | DrawableState::ACTIVATED;
            assert_eq!(ui.state(row).drawable_state().intersects(both), is_selected);
            assert_eq!(
                ui.display_list(row).ops(Section::Background).len(),
                usize::from(is_selected)
            );
        }
    }
}

#[test]
fn the_selection_follows_its_items_and_tells_only_of_those_that_go() {
    let changes = Heard::<Selection>::new();
    let (mut ui, list) = selecting(SelectionMode::Multiple);
    change(&mut ui, list, |list, cx| {
        list.set_selection(cx, Selection::from_iter([3, 4, 5, 80]));
        list.set_on_selection_change(changes.listener());
        list.insert_item(cx, 4, item(200, 20));
    });
    assert_eq!((selected(&ui, list), changes.take()), (vec![3, 5, 6, 81], vec![]));

    let found = [80, 7, 5, 3].map(|id| item(id, 20)).to_vec();
    change(&mut ui, list, |list, cx| list.submit_list(cx, found));
    assert_eq!(changes.take(), [Selection::from_iter([0, 2, 3])]);
}

#[test]
fn a_context_click_gives_the_position_and_keeps_a_selection_that_it_is_in() {
    let menus = Heard::new();
    let mut note = menus.listener();
    let list = list_of(items(100, 20)).selection_mode(SelectionMode::Multiple);
    let (mut ui, list) =
        show(list.on_item_context_click(move |ui, at, click| note(ui, (at, click.position.y))));
    change(&mut ui, list, |list, cx| list.set_selection(cx, 2..5));
    ui.click_button(MouseButton::Secondary, (50.0, 63.0));
    assert_eq!(selected(&ui, list), [2, 3, 4]);
    ui.click_button(MouseButton::Secondary, (50.0, 145.0));
    assert_eq!(selected(&ui, list), [7]);

    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 60));
    press(&mut ui, PLAIN, Key::Menu);
    assert_eq!(menus.take(), [(3, 3.0), (7, 5.0), (7, 10.0)]);
    assert!(ids_in_sight(&ui, list).contains(&7));
}

#[test]
fn arrows_cross_a_grid_in_either_direction_and_pass_over_headers() {
    for (direction, onward) in
        [(LayoutDirection::Ltr, Key::Right), (LayoutDirection::Rtl, Key::Left)]
    {
        // 0 | 1 2 3 | 4 5 | 6 | 7 8 9
        let mut items = items(10, 20);
        items[0].span = 0;
        items[6].span = 0;
        let mut ui = window(direction);
        let grid = list_of(items).layout_manager(LayoutManager::grid(3));
        let list = ui.set_view(grid.selection_mode(SelectionMode::Single));
        ui.settle();
        ui.mouse_click((60.0, 10.0));
        assert!(selected(&ui, list).is_empty(), "a header is not selected");
        ui.mouse_click((60.0, 30.0));
        for (key, expected) in
            [(onward, 3), (Key::Down, 5), (Key::Down, 7), (Key::Up, 5), (Key::Home, 1)]
        {
            press(&mut ui, PLAIN, key);
            assert_eq!(selected(&ui, list), [expected], "after {key:?}");
        }
        assert!(!ui.press_key(Key::Up));
    }
}

#[test]
fn a_screen_reader_toggles_items_and_is_told_how_they_are_marked() {
    let (mut ui, list) = selecting(SelectionMode::Multiple);
    ui.drag((50.0, 50.0), (90.0, 50.0));
    ui.settle();
    change(&mut ui, list, |list, cx| list.clear_selection(cx));
    for position in [1, 4, 6, 4] {
        let row = row(&ui, list, position);
        assert!(ui.perform_access_action(row, &AccessAction::Click));
    }
    assert_eq!(selected(&ui, list), [1, 6]);
    let items = ui.semantics(list).items.unwrap();
    assert!(items.is_multiselectable && items.marks_selected_rows);
    assert_eq!((items.count, items.selection), (100, Some(4)));
}

#[test]
fn a_list_view_selects_too() {
    let changes = Heard::new();
    let list = ListView::new(adapter(items(50, 20))).selection_mode(SelectionMode::Multiple);
    let mut ui = Harness::new(WIDTH, HEIGHT).strict();
    let list = ui.set_view(list.on_selection_change(changes.listener()));
    ui.settle();
    click(&mut ui, PLAIN, 1);
    press(&mut ui, Modifiers::SHIFT, Key::Down);
    assert_eq!(changes.take(), [Selection::from(1), Selection::from(1..3)]);
    assert_eq!(ui.get(list).unwrap().selection(), Some(2));
}

#[test]
fn a_mouse_that_rests_still_clicks_and_a_finger_gets_the_menu_of_what_it_has_selected() {
    let (clicks, menus) = (Heard::new(), Heard::new());
    let mut note = menus.listener();
    let list = list_of(items(9, 20)).selection_mode(SelectionMode::Multiple);
    let list = list.on_item_context_click(move |ui, position, _| note(ui, position));
    let (mut ui, list) = show(list.on_item_click(clicks.listener()));
    ui.mouse(MotionAction::Down, (50.0, 30.0));
    ui.advance(Duration::from_secs(1));
    assert!(selected(&ui, list).is_empty());
    ui.mouse(MotionAction::Up, (50.0, 30.0));
    assert_eq!((selected(&ui, list), clicks.take()), (vec![1], vec![1]));

    for expected in [vec![], vec![4]] {
        ui.touch(MotionAction::Down, (50.0, 90.0));
        ui.advance(Duration::from_secs(1));
        ui.touch(MotionAction::Up, (50.0, 90.0));
        assert_eq!((selected(&ui, list), menus.take()), (vec![4], expected));
    }
}
