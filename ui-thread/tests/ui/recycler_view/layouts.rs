//! Where the rows go.

use viewroot_display_list::{Axis, Color, Size};
use viewroot_ui_thread::{
    Key, MATCH_PARENT, WRAP_CONTENT,
    widgets::{FrameLayout, LayoutManager, LinearLayout, ScrollView, SelectionMode},
};

use super::*;

#[test]
fn the_first_item_is_at_the_start_in_every_direction_and_a_drag_brings_the_next() {
    use {Axis::*, LayoutDirection::*};
    for (axis, is_reversed, direction, first, drag) in [
        (Vertical, false, Ltr, [0, 0, 120, 30], (0.0, -38.0)),
        (Vertical, true, Rtl, [0, 170, 120, 200], (0.0, 38.0)),
        (Horizontal, false, Ltr, [0, 0, 30, 200], (-38.0, 0.0)),
        (Horizontal, false, Rtl, [90, 0, 120, 200], (38.0, 0.0)),
        (Horizontal, true, Ltr, [90, 0, 120, 200], (38.0, 0.0)),
        (Horizontal, true, Rtl, [0, 0, 30, 200], (-38.0, 0.0)),
    ] {
        let layout = LayoutManager::linear().orientation(axis).reverse_layout(is_reversed);
        let mut ui = window(direction);
        let list = ui.set_view(list_of(items(100, 30)).layout_manager(layout));
        ui.settle();
        assert_eq!(in_sight(&ui, list)[0], (0, first));
        ui.drag((60.0, 100.0), (60.0 + drag.0, 100.0 + drag.1));
        ui.settle();
        assert_eq!(in_sight(&ui, list)[0], (1, first), "{layout:?} in {direction:?}");
    }
}

#[test]
fn a_change_of_direction_or_layout_keeps_the_first_item_in_sight() {
    let horizontal = LayoutManager::linear().orientation(Axis::Horizontal);
    let (mut ui, list) = show(list_of(items(100, 30)));
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 40));
    change(&mut ui, list, |list, cx| list.set_layout_manager(cx, horizontal));
    assert_eq!(in_sight(&ui, list)[0], (40, [0, 0, 30, 200]));
    change(&mut ui, list, |_, cx| cx.set_layout_direction(Some(LayoutDirection::Rtl)));
    assert_eq!(in_sight(&ui, list)[0], (40, [90, 0, 120, 200]));
    change(&mut ui, list, |list, cx| list.set_layout_manager(cx, LayoutManager::grid(3)));
    assert_eq!(in_sight(&ui, list)[1], (40, [40, 0, 80, 30]));
    assert!(!ui.state(list).can_scroll(Axis::Horizontal, -1));
}

#[test]
fn a_grid_wraps_spans_and_makes_a_line_as_long_as_its_longest() {
    let spans = [0, 1, 1, 2, 1, 1];
    let mut items = items(6, 20);
    for (item, span) in items.iter_mut().zip(spans) {
        item.span = span;
    }
    items[4].length = 35;
    let grid = list_of(items).layout_manager(LayoutManager::grid(3)).spacing(px(4), px(6));
    let (ui, list) = show(grid);
    let frames: Vec<_> = in_sight(&ui, list).into_iter().map(|(_, frame)| frame).collect();
    let expected = [
        [0, 0, 120, 20],
        [0, 24, 36, 44],
        [42, 24, 78, 44],
        [0, 48, 78, 83],
        [84, 48, 120, 83],
        [0, 87, 36, 107],
    ];
    assert_eq!(frames, expected);
}

#[test]
fn a_jump_in_a_grid_counts_lanes_from_the_last_header() {
    let mut items = items(3000, 50);
    items[1000].span = 0;
    let (mut ui, list) = show(list_of(items).layout_manager(LayoutManager::grid(3)));
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 2001));
    assert_eq!(in_sight(&ui, list)[..2], [(2000, [0, 0, 40, 50]), (2001, [40, 0, 80, 50])]);
}

#[test]
fn lanes_that_fit_follow_the_width() {
    let (mut ui, list) =
        show(list_of(items(99, 50)).layout_manager(LayoutManager::auto_fit(px(50))));
    assert_eq!(in_sight(&ui, list)[2], (2, [0, 50, 60, 100]));
    ui.set_size(Size::new(210, HEIGHT));
    ui.settle();
    assert_eq!(in_sight(&ui, list)[3..5], [(3, [157, 0, 210, 50]), (4, [0, 50, 52, 100])]);
}

fn ragged(count: usize) -> Vec<Item> {
    (0..count).map(|id| item(id, [70, 20, 30, 55, 41][id % 5] + (id % 7) as i32)).collect()
}

#[test]
fn a_staggered_grid_fills_the_shortest_lane() {
    let mut items: Vec<_> =
        [70, 20, 30, 50, 10, 25].into_iter().zip(0..).map(|(l, id)| item(id, l)).collect();
    items[4].span = 0;
    let (ui, list) = show(list_of(items).layout_manager(LayoutManager::staggered(2)));
    let frames: Vec<_> = in_sight(&ui, list).into_iter().map(|(_, frame)| frame).collect();
    let expected = [
        [0, 0, 60, 70],
        [60, 0, 120, 20],
        [60, 20, 120, 50],
        [60, 50, 120, 100],
        [0, 100, 120, 110],
        [0, 110, 60, 135],
    ];
    assert_eq!(frames, expected);
}

#[test]
fn a_staggered_grid_shows_on_the_way_back_what_it_showed_on_the_way_there() {
    let (mut ui, list) = show(list_of(ragged(500)).layout_manager(LayoutManager::staggered(3)));
    let mut seen = Vec::new();
    for _ in 0..25 {
        seen.push(in_sight(&ui, list));
        change(&mut ui, list, |_, cx| cx.scroll_by(Axis::Vertical, 130));
    }
    while let Some(there) = seen.pop() {
        change(&mut ui, list, |_, cx| cx.scroll_by(Axis::Vertical, -130));
        assert_eq!(in_sight(&ui, list), there);
    }
}

#[test]
fn after_a_jump_a_staggered_grid_still_has_a_level_top() {
    let (mut ui, list) = show(list_of(ragged(500)).layout_manager(LayoutManager::staggered(3)));
    let top = in_sight(&ui, list);
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 200));
    assert!(in_sight(&ui, list).iter().any(|&(id, frame)| id == 200 && frame[1] == 0));
    for _ in 0..40 {
        change(&mut ui, list, |_, cx| cx.scroll_by(Axis::Vertical, -130));
    }
    assert_eq!(in_sight(&ui, list), top);
}

#[test]
fn dividers_lie_in_the_middle_of_the_space_between_rows() {
    let (ui, list) = show(list_of(items(3, 20)).divider(Color::RED, px(2)).spacing(px(8), px(0)));
    assert_eq!(in_sight(&ui, list)[2].1, [0, 60, 120, 80]);
    let drawn = ui.display_list(list);
    let ops = drawn.ops(viewroot_display_list::Section::Content);
    let edges: Vec<_> = ops.iter().map(|op| (op.bounds.min.y, op.bounds.max.y)).collect();
    assert_eq!(edges, [(24.0, 26.0), (54.0, 56.0)]);
}

#[test]
fn it_wraps_its_rows_both_ways_and_follows_their_number() {
    let mut ui = Harness::new(WIDTH, HEIGHT).strict();
    let across = LayoutManager::linear().orientation(Axis::Horizontal);
    let strip = ui.create(list_of(vec![item(0, 20), item(1, 35)]).layout_manager(across));
    let grid = ui.create(list_of(items(5, 30)).layout_manager(LayoutManager::grid(2)));
    ui.set_view(FrameLayout::new().child(strip).child(grid));
    ui.settle();
    assert_eq!([ui.frame_of(strip), ui.frame_of(grid)], [[0, 0, 55, 35], [0, 0, 120, 90]]);

    change(&mut ui, grid, |grid, cx| grid.submit_list(cx, items(5000, 30)));
    assert_eq!(ui.frame_of(grid), [0, 0, 120, 200]);
    change(&mut ui, grid, |grid, cx| grid.scroll_to_position(cx, 4000));
    change(&mut ui, grid, |grid, cx| grid.submit_list(cx, items(2, 30)));
    assert_eq!((ui.frame_of(grid), ids_in_sight(&ui, grid)), ([0, 0, 120, 30], vec![0, 1]));
}

#[test]
fn in_a_scroll_view_a_short_list_unrolls_and_a_long_one_scrolls() {
    for (count, height) in [(40, 40 * 30), (50_000_000, 320)] {
        let mut ui = Harness::new(WIDTH, HEIGHT).strict();
        let list = numbered(count, 30).selection_mode(SelectionMode::Single);
        let list = ui.create(list.size(MATCH_PARENT, WRAP_CONTENT));
        let column = LinearLayout::vertical().child(PlainView.height(px(50))).child(list);
        ui.set_view(ScrollView::new().child(column));
        ui.settle();
        assert_eq!(ui.state(list).size().height, height);
        assert!(ui.view_count() < 50);

        ui.tap((50.0, 60.0));
        ui.press_key(Key::End);
        ui.settle();
        assert_eq!(ui.bounds_in_window(row(&ui, list, count - 1)).max.y, HEIGHT as f32);
    }
}

#[test]
fn the_thumb_of_the_scrollbar_reaches_any_part_of_a_long_list() {
    let count = 50_000_000;
    let (mut ui, list) = show(numbered(count, 50));
    ui.mouse_drag((118.0, 2.0), (118.0, 100.0));
    ui.settle();
    let first = ids_in_sight(&ui, list)[0];
    assert!((count / 2..count * 2 / 3).contains(&first), "{first}");
    ui.mouse_drag((118.0, 102.0), (118.0, 300.0));
    ui.settle();
    assert_eq!(in_sight(&ui, list).last(), Some(&(count - 1, [0, 150, 120, 200])));
}
