//! Swipe to dismiss, drag to reorder, and snapping.

use std::time::Duration;

use viewroot_display_list::Axis;
use viewroot_ui_thread::{
    AccessAction, Key, Modifiers, MotionAction,
    widgets::{LayoutManager, SelectionMode, Snap},
};

use super::*;

const QUICK: Duration = Duration::from_millis(50);

fn dismissing() -> (Harness, List) {
    let (mut ui, list) = show(list_of(items(6, 50)).selection_mode(SelectionMode::Single));
    ui.update(list, |view, cx| {
        view.set_on_item_dismiss(cx, move |ui, position| {
            ui.update(list, |list, cx| list.remove_item::<Item>(cx, position));
        });
    });
    (ui, list)
}

fn reordering(list: RecyclerView) -> (Harness, List, Heard<(usize, usize)>) {
    let moves = Heard::new();
    let mut note = moves.listener();
    let (ui, list) = show(list.on_item_move(move |ui, from, to| note(ui, (from, to))));
    (ui, list, moves)
}

fn act(ui: &mut Harness, list: List, label: &str) -> bool {
    let index = ui.semantics(list).actions.iter().position(|action| action == label).unwrap();
    let is_done = ui.perform_access_action(list, &AccessAction::Custom(index));
    ui.settle();
    is_done
}

#[test]
fn a_far_or_fast_swipe_dismisses_and_a_short_one_springs_back() {
    let (mut ui, list) = dismissing();
    let before = in_sight(&ui, list);
    ui.drag((10.0, 75.0), (60.0, 75.0));
    assert_eq!(in_sight(&ui, list)[1].1[0], 42, "the row follows, less the slop");
    ui.settle();
    assert_eq!(in_sight(&ui, list), before);
    assert!(ui.get(list).unwrap().selected_items().is_empty(), "a swipe is no click");

    ui.drag((10.0, 75.0), (100.0, 75.0));
    ui.settle();
    ui.swipe((100.0, 25.0), (50.0, 25.0), QUICK);
    ui.settle();
    assert_eq!(ids(&ui, list), [2, 3, 4, 5]);
    change(&mut ui, list, |list, cx| list.submit_list(cx, items(6, 50)));
    assert_eq!(in_sight(&ui, list), before, "the rows are reused with no trace of it");
}

#[test]
fn two_rows_in_flight_dismiss_the_right_items_even_if_they_are_scrolled_away() {
    let (mut ui, list) = dismissing();
    change(&mut ui, list, |list, cx| list.submit_list(cx, items(60, 50)));
    ui.swipe((10.0, 25.0), (90.0, 25.0), QUICK);
    ui.swipe((10.0, 125.0), (90.0, 125.0), QUICK);
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 40));
    assert_eq!(ids(&ui, list)[..3], [1, 3, 4]);
}

#[test]
fn a_row_comes_back_if_the_listener_keeps_its_item() {
    let asked = Heard::new();
    let (mut ui, list) = show(list_of(items(6, 50)).on_item_dismiss(asked.listener()));
    let before = in_sight(&ui, list);
    ui.drag((10.0, 75.0), (100.0, 75.0));
    ui.settle();
    assert_eq!((asked.take(), in_sight(&ui, list)), (vec![1], before));
    ui.drag((50.0, 150.0), (50.0, 92.0));
    ui.settle();
    assert_eq!((asked.take(), ids_in_sight(&ui, list)[0]), (vec![], 1), "it still scrolls");
}

#[test]
fn delete_and_a_screen_reader_dismiss_the_item_at_the_cursor() {
    let (mut ui, list) = dismissing();
    assert!(!ui.press_key(Key::Delete), "nothing is chosen yet");
    ui.tap((50.0, 75.0));
    assert!(ui.press_key(Key::Delete));
    ui.settle();
    assert!(act(&mut ui, list, "Dismiss"));
    assert_eq!(ids(&ui, list), [0, 3, 4, 5]);
}

#[test]
fn a_long_press_lifts_a_row_and_the_others_make_way() {
    let (mut ui, list, moves) = reordering(list_of(items(4, 50)));
    let lifted = row(&ui, list, 0);
    ui.touch(MotionAction::Down, (50.0, 20.0));
    ui.advance(Duration::from_millis(600));
    for y in [60.0, 90.0, 115.0] {
        ui.touch(MotionAction::Move, (70.0, y));
        ui.settle();
        assert_eq!(ui.bounds_in_window(lifted).min, (0.0, y - 20.0).into());
    }
    assert_eq!((ids(&ui, list), moves.take()), (vec![1, 2, 0, 3], vec![]));
    ui.touch(MotionAction::Up, (70.0, 115.0));
    ui.settle();
    assert_eq!(moves.take(), [(0, 2)]);
    assert_eq!(in_sight(&ui, list)[2], (0, [0, 100, 120, 150]));
    assert!(ui.state(lifted).background().is_none());
    ui.assert_idle();
}

#[test]
fn the_mouse_drags_a_cell_of_a_grid_at_once() {
    let (mut ui, list, moves) =
        reordering(list_of(items(9, 40)).layout_manager(LayoutManager::grid(3)));
    ui.mouse_drag((100.0, 100.0), (20.0, 20.0));
    ui.settle();
    assert_eq!(moves.take(), [(8, 0)]);
    assert_eq!(ids_in_sight(&ui, list), [8, 0, 1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn a_row_that_is_held_at_an_edge_scrolls_the_list_to_its_end() {
    let (mut ui, list, moves) = reordering(list_of(items(30, 50)));
    for (from, to, expected) in [(75.0, 199.0, (1, 29)), (175.0, 0.0, (29, 0))] {
        ui.mouse(MotionAction::Down, (50.0, from));
        ui.mouse(MotionAction::Move, (50.0, to));
        ui.settle();
        ui.mouse(MotionAction::Up, (50.0, to));
        ui.settle();
        assert_eq!(moves.take(), [expected]);
    }
    assert_eq!(ids_in_sight(&ui, list), [1, 0, 2, 3]);
}

#[test]
fn a_drag_ends_quietly_if_its_item_is_removed() {
    let (mut ui, list, moves) = reordering(list_of(items(4, 50)));
    ui.mouse(MotionAction::Down, (50.0, 25.0));
    ui.mouse(MotionAction::Move, (50.0, 80.0));
    ui.settle();
    change(&mut ui, list, |list, cx| list.remove_item::<Item>(cx, 1));
    ui.mouse(MotionAction::Up, (50.0, 80.0));
    ui.settle();
    assert_eq!((ids_in_sight(&ui, list), moves.take()), (vec![1, 2, 3], vec![]));
}

#[test]
fn alt_with_an_arrow_and_a_screen_reader_move_the_item_at_the_cursor() {
    let (mut ui, list, moves) = reordering(list_of(items(3, 50)));
    ui.tap((50.0, 25.0));
    assert!(ui.press_key_with(Modifiers::ALT, Key::Down));
    assert!(act(&mut ui, list, "Move later"));
    assert!(!act(&mut ui, list, "Move later"));
    assert!(act(&mut ui, list, "Move earlier"));
    assert_eq!(moves.take(), [(0, 1), (1, 2), (2, 1)]);
    assert_eq!(ids_in_sight(&ui, list), [1, 0, 2]);
}

#[test]
fn a_fling_is_aimed_at_an_item_from_its_start() {
    for (snap, top) in [(Snap::Start, 0), (Snap::Center, 65)] {
        let (mut ui, list) = show(list_of(items(1000, 70)).snap(snap));
        ui.swipe((50.0, 190.0), (50.0, 43.0), QUICK);
        let aim = ui.edit(list).scroll_after(Axis::Vertical, Duration::from_secs(9));
        ui.settle();
        assert_eq!(ui.state(list).scroll().y, aim);
        let position = ui.get(list).unwrap().snapped_position().unwrap();
        assert!(position > 10);
        assert!(in_sight(&ui, list).contains(&(position, [0, top, 120, top + 70])));
        ui.assert_idle();
    }
}

#[test]
fn every_other_way_of_scrolling_ends_on_an_item_too() {
    let lengths = (0..50).map(|id| item(id, 90 + 10 * (id as i32 % 4))).collect();
    let (mut ui, list) = show(list_of(lengths).snap(Snap::Start));
    type Scroll<'a> = &'a dyn Fn(&mut Harness);
    let steps: [(Scroll, usize); 6] = [
        (&|ui| ui.drag((50.0, 150.0), (50.0, 120.0)), 0),
        (&|ui| ui.drag((50.0, 150.0), (50.0, 80.0)), 1),
        (&|ui| _ = [0, 1].map(|_| ui.wheel((50.0, 50.0), (0.0, 20.0))), 3),
        (&|ui| _ = ui.press_key(Key::Up), 2),
        (&|ui| _ = ui.edit(list).scroll_by(Axis::Vertical, 70), 3),
        (&|ui| _ = ui.update(list, |list, cx| list.reveal_position(cx, 30)), 30),
    ];
    for (step, expected) in steps {
        step(&mut ui);
        ui.settle();
        let (id, frame) = in_sight(&ui, list)[0];
        assert_eq!((id, frame[1]), (expected, 0));
    }
}

#[test]
fn a_swipe_does_not_pass_to_the_item_that_takes_its_row() {
    let (mut ui, list) = dismissing();
    ui.touch(MotionAction::Down, (10.0, 75.0));
    ui.touch(MotionAction::Move, (40.0, 75.0));
    ui.settle();
    change(&mut ui, list, |list, cx| list.remove_item::<Item>(cx, 1));
    change(&mut ui, list, |list, cx| list.insert_item(cx, 1, item(9, 50)));
    ui.touch(MotionAction::Move, (115.0, 75.0));
    ui.touch(MotionAction::Up, (115.0, 75.0));
    ui.settle();
    assert_eq!(ids(&ui, list), [0, 9, 2, 3, 4, 5]);
}
