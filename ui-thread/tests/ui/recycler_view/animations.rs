//! Changes to the items, as they are seen.

use std::time::Duration;

use viewroot_display_list::{Color, Output, Section};
use viewroot_ui_thread::{testing::NodeMirror, widgets::ItemAnimations};

use super::*;

const MOMENT: Duration = Duration::from_millis(60);

fn top(ui: &Harness, row: ViewId) -> f32 {
    ui.bounds_in_window(row).min.y
}

fn alpha(ui: &Harness, row: ViewId) -> f32 {
    ui.state(row).properties().alpha
}

#[test]
fn a_removed_row_fades_while_the_render_thread_slides_the_rest_up() {
    let (mut ui, list) = show(list_of(items(100, 50)));
    let (removed, next) = (row(&ui, list, 1), row(&ui, list, 2));
    ui.update(list, |list, cx| list.remove_item::<Item>(cx, 1));
    ui.perform_traversals();
    assert_eq!([top(&ui, removed), top(&ui, next)], [50.0, 100.0], "nothing jumps");

    // With no more help from this thread.
    let later = |row, time| {
        let mut node = ui.nodes().node(row).unwrap();
        node.animate(ui.now() + time);
        (node.properties.alpha, node.properties.transform.translation.y)
    };
    assert!((0.1..0.9).contains(&later(removed, MOMENT).0));
    assert!((1.0..49.0).contains(&later(next, MOMENT).1));
    assert_eq!([later(removed, 5 * MOMENT), later(next, 5 * MOMENT)], [(0.0, 0.0), (1.0, 0.0)]);

    ui.next_frame();
    assert!(ui.advance(MOMENT).measured().is_empty());
    ui.settle();
    assert_eq!(ids_in_sight(&ui, list), [0, 2, 3, 4]);
    assert_eq!((ui.state(removed).parent(), alpha(&ui, removed)), (None, 1.0), "it is recycled");
    ui.assert_idle();
}

#[test]
fn a_new_row_fades_in_and_a_list_at_its_start_shows_it() {
    let (mut ui, list) = show(list_of(items(100, 50)));
    ui.update(list, |list, cx| list.insert_item(cx, 1, item(500, 50)));
    ui.next_frame();
    assert_eq!(alpha(&ui, row(&ui, list, 1)), 0.0);
    assert_eq!(top(&ui, row(&ui, list, 2)), 50.0);
    ui.settle();
    assert_eq!(alpha(&ui, row(&ui, list, 1)), 1.0);
    change(&mut ui, list, |list, cx| list.insert_item(cx, 0, item(502, 50)));
    assert_eq!(ids_in_sight(&ui, list), [502, 0, 500, 1]);

    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 10));
    ui.update(list, |list, cx| list.insert_item(cx, 0, item(501, 50)));
    ui.next_frame();
    assert_eq!(in_sight(&ui, list)[0], (8, [0, 0, 120, 50]), "further down, nothing moves");
    ui.assert_idle();
}

#[test]
fn a_move_that_is_interrupted_goes_on_from_where_it_is() {
    let (mut ui, list) = show(list_of(items(4, 50)));
    let first = row(&ui, list, 0);
    let order = |ids: [usize; 4]| ids.map(|id| item(id, 50)).to_vec();
    ui.update(list, |list, cx| list.submit_list(cx, order([1, 2, 3, 0])));
    ui.advance(2 * MOMENT);
    let midway = top(&ui, first);
    assert!((20.0..140.0).contains(&midway));

    ui.update(list, |list, cx| list.submit_list(cx, order([1, 0, 2, 3])));
    ui.next_frame();
    assert!((top(&ui, first) - midway).abs() < 25.0);
    ui.settle();
    assert_eq!((top(&ui, first), ids_in_sight(&ui, list)), (50.0, vec![1, 0, 2, 3]));
}

#[test]
fn a_changed_item_cross_fades_unless_that_is_turned_off() {
    for (animations, is_replaced) in [
        (ItemAnimations::All, true),
        (ItemAnimations::ExceptChanges, false),
        (ItemAnimations::None, false),
    ] {
        let (mut ui, list) = show(list_of(items(9, 50)).item_animations(animations));
        let (old, below) = (row(&ui, list, 0), row(&ui, list, 1));
        ui.update(list, |list, cx| list.update_item(cx, 0, |item: &mut Item| item.length = 80));
        ui.advance(MOMENT);
        assert_eq!(row(&ui, list, 0) != old, is_replaced);
        assert_eq!(alpha(&ui, old) < 1.0, is_replaced);
        assert_eq!(top(&ui, below) == 80.0, animations == ItemAnimations::None);
        ui.settle();
        assert_eq!(in_sight(&ui, list)[0], (0, [0, 0, 120, 80]));
    }
}

#[test]
fn dividers_travel_with_their_rows_and_leave_nothing_behind() {
    let (mut ui, list) = show(list_of(items(4, 40)).divider(Color::RED, px(2)));
    let drawn = |ui: &mut Harness| {
        let list = ui.display_list(list);
        (list.ops(Section::Content).len(), list.children().nodes.len())
    };
    assert_eq!(drawn(&mut ui), (3, 4));
    ui.update(list, |list, cx| list.remove_item::<Item>(cx, 1));
    ui.next_frame();
    assert_eq!(drawn(&mut ui), (1, 3 + 2), "the row that fades and one divider are extra");
    ui.settle();
    assert_eq!(drawn(&mut ui), (2, 3));

    ui.update(list, |list, cx| list.remove_item::<Item>(cx, 0));
    ui.next_frame();
    ui.update(list, |list, cx| list.remove_item::<Item>(cx, 0));
    ui.remove_view(list);
    assert_eq!(ui.view_count(), 0);
}

#[test]
fn rows_that_are_only_scrolled_into_sight_do_not_fade_in() {
    let (mut ui, list) = show(list_of(items(100, 50)));
    ui.update(list, |list, cx| {
        list.notify_changed(cx, 3..4);
        cx.scroll_by(viewroot_display_list::Axis::Vertical, 1000);
    });
    ui.next_frame();
    assert_eq!([20, 21, 22, 23].map(|position| alpha(&ui, row(&ui, list, position))), [1.0; 4]);
}

#[test]
fn a_row_that_is_recycled_in_motion_is_at_rest_for_an_output_that_comes_back() {
    let (mut ui, list) = show(list_of(items(9, 50)));
    let sliding = row(&ui, list, 1);
    ui.update(list, |list, cx| list.remove_item::<Item>(cx, 0));
    ui.next_frame();
    ui.update(list, |list, cx| {
        list.set_item_animations(ItemAnimations::None);
        list.remove_item::<Item>(cx, 0);
    });
    let own = ui.set_output(Output::Threaded(Box::new(NodeMirror::default())));
    ui.set_output(own);
    ui.next_frame();
    assert_eq!(ui.state(sliding).parent(), Some(list.id()), "it is reused");
    assert!(ui.nodes().node(sliding).unwrap().animations.is_empty());
}
