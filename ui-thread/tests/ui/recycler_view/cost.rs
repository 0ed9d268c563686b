//! What a list does, counted.

use std::{cell::Cell, time::Duration};

use viewroot_display_list::Axis;
use viewroot_ui_thread::{
    Key, Modifiers,
    widgets::{LayoutManager, SelectionMode},
};

use super::*;

fn layouts() -> [LayoutManager; 4] {
    let backwards = LayoutManager::linear().reverse_layout(true);
    [LayoutManager::linear(), backwards, LayoutManager::grid(2), LayoutManager::staggered(2)]
}

/// The binds, the measurements and the views after each step of a tour.
fn work_of_a_tour(count: usize, layout: LayoutManager) -> Vec<[usize; 3]> {
    let binds = Rc::new(Cell::new(0));
    let counter = binds.clone();
    let list = RecyclerView::from_fn(
        count,
        |ui| ui.create(PlainView.height(px(50))),
        move |_, _, _| counter.set(counter.get() + 1),
    );
    let mut ui = Harness::new(WIDTH, HEIGHT);
    let list = ui.set_view(list.layout_manager(layout).selection_mode(SelectionMode::Multiple));
    let mut work = Vec::new();
    for step in 0..7 {
        match step {
            1 => _ = ui.update(list, |list, cx| list.scroll_to_position(cx, 10)),
            2 => _ = ui.edit(list).scroll_by(Axis::Vertical, 70),
            3 => _ = ui.update(list, |list, cx| list.notify_moved(cx, 12, 14)),
            4 => _ = ui.update(list, |list, cx| list.notify_all_changed(cx)),
            5 => assert!(ui.press_key_with(Modifiers::CONTROL, Key::Character('a'))),
            6 => ui.set_size((150, 260).into()),
            _ => {}
        }
        let measured = ui.settle().measured().len();
        work.push([binds.take(), measured, ui.view_count()]);
    }
    assert_eq!(ui.get(list).unwrap().selected_items().len(), count);
    ui.assert_idle();
    work
}

#[test]
fn fifty_million_items_take_the_same_work_as_fifty() {
    for layout in layouts() {
        let work = work_of_a_tour(50, layout);
        assert_eq!(work_of_a_tour(50_000_000, layout), work, "{layout:?}");
        assert!(work.iter().flatten().all(|&amount| amount < 40), "{layout:?}: {work:?}");
    }
}

#[test]
fn a_jump_to_anywhere_makes_only_a_screenful() {
    for layout in layouts() {
        let (mut ui, list) = show(numbered(50_000_000, 50).layout_manager(layout));
        for position in [31_415_926, 49_999_999, 7_000, 0] {
            change(&mut ui, list, |list, cx| list.scroll_to_position(cx, position));
            assert!(ids_in_sight(&ui, list).contains(&position), "{layout:?} at {position}");
            assert!(ui.view_count() < 30, "{layout:?}: {}", ui.view_count());
        }
    }
}

#[test]
fn a_new_list_binds_only_the_items_that_differ() {
    let bound = Heard::new();
    let mut note = bound.listener();
    let adapter = ListAdapter::new(
        items(50_000, 50),
        |ui| ui.create(PlainView.height(px(50))),
        move |ui, _, item: &Item| note(ui, item.id),
    );
    let (mut ui, list) = show(RecyclerView::new(adapter.key(|item| item.id)));
    bound.take();

    let mut next = items(50_000, 50);
    next.swap(0, 2);
    next[1].length = 51;
    next[3] = item(77_777, 50);
    next.drain(100..40_000);
    change(&mut ui, list, |list, cx| list.submit_list(cx, next));
    assert_eq!(bound.take(), [1, 77_777]);
}

#[test]
fn the_render_thread_flings_for_half_a_second_alone_and_stops_where_the_rows_do() {
    let across = LayoutManager::grid(2).orientation(Axis::Horizontal).reverse_layout(true);
    for layout in layouts().into_iter().chain([across]) {
        for direction in [1, -1] {
            let axis = layout.axis();
            let (mut ui, list) = show(list_of(items(20_000, 90)).layout_manager(layout));
            change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 5000));
            ui.edit(list).fling(axis, direction as f32 * 6000.0);
            ui.perform_traversals();

            let mut node = ui.nodes().node(list).unwrap();
            let mut offset_at = |time| {
                node.animate(time);
                axis.pick(node.properties.scroll.x, node.properties.scroll.y)
            };
            let mut last = ui.state(list).scroll_along(axis);
            for frame in 1..=30 {
                let offset = offset_at(ui.now() + frame * ui.frame_interval());
                assert!((offset - last) * direction > 40, "{layout:?} in frame {frame}");
                last = offset;
            }
            let start = offset_at(ui.now() + Duration::from_secs(3));
            let edges = |row| {
                let [left, top, right, bottom] = ui.frame_of(row);
                axis.pick(left..right, top..bottom)
            };
            for point in [start, start + axis.pick(WIDTH, HEIGHT) - 1] {
                assert!(ui.state(list).children().iter().any(|&row| edges(row).contains(&point)));
            }
        }
    }
}
