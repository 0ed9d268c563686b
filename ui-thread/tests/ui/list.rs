//! `ListView`: the rows that it makes, where they go, and what that costs.

use std::{cell::RefCell, ops::Range, rc::Rc, time::Duration};

use proptest::prelude::*;
use viewroot_display_list::{Axis::Vertical, Color};
use viewroot_ui_thread::{
    Build, Id, Key, MATCH_PARENT, MotionAction, PlainView, UpdateCx, ViewId, ViewRoot, px,
    testing::Harness,
    widgets::{Adapter, EditText, FrameLayout, LinearLayout, ListView, TextView, ViewType},
};

use crate::app_files::AppFiles;

const HEIGHT: i32 = 200;

/// Rows of `height` that are tagged with their positions.
fn numbered(count: usize, height: i32) -> ListView {
    ListView::from_fn(
        count,
        move |ui| ui.create(PlainView.height(px(height))),
        |ui, &row, position| ui.edit(row).set_tag(position),
    )
}

fn show(list: ListView) -> (Harness, Id<ListView>) {
    let mut ui = Harness::new(100, HEIGHT).strict();
    let list = ui.set_view(list);
    ui.settle();
    (ui, list)
}

/// The tag, top and bottom of each row in sight.
fn in_sight(ui: &Harness, list: Id<ListView>) -> Vec<(usize, i32, i32)> {
    let offset = ui.state(list).scroll().y;
    let rows = ui.state(list).children().into_iter().map(|row| {
        let [_, top, _, bottom] = ui.frame_of(row);
        (*ui.state(row).tag::<usize>().unwrap(), top - offset, bottom - offset)
    });
    rows.filter(|&(_, top, bottom)| bottom > 0 && top < HEIGHT).collect()
}

fn change(ui: &mut Harness, list: Id<ListView>, edit: impl FnOnce(&mut ListView, &mut UpdateCx)) {
    ui.update(list, edit).unwrap();
    ui.settle();
}

#[test]
fn the_first_frame_makes_only_the_rows_that_show() {
    let mut ui = Harness::new(100, HEIGHT).strict();
    let list = ui.set_view(numbered(1_000_000, 50));
    assert_eq!(ui.next_frame().recorded().len(), 1 + 4);
    ui.settle();
    assert_eq!(ui.state(list).children().len(), 5);
    ui.assert_idle();
}

#[test]
fn most_small_steps_measure_and_record_nothing_and_rows_are_reused() {
    let (mut ui, list) = show(numbered(1000, 56));
    let busy = (1..=800).filter(|step| {
        ui.edit(list).scroll_to(Vertical, 7 * step);
        let frame = ui.next_frame();
        assert!(frame.recorded().len() <= 2);
        !frame.laid_out().is_empty() || !frame.recorded().is_empty()
    });
    assert_eq!(busy.count(), 100);
    assert_eq!(in_sight(&ui, list)[0], (100, 0, 56));
    assert!(ui.view_count() <= 9, "{}", ui.view_count());

    for (offset, first) in [(56 * 900 + 6, (900, -6, 50)), (0, (0, 0, 56))] {
        ui.edit(list).scroll_to(Vertical, offset);
        assert!(ui.next_frame().recorded().len() <= 6);
        assert_eq!(in_sight(&ui, list)[0], first);
    }
}

#[test]
fn any_length_can_be_scrolled_to_the_pixel() {
    for count in [1_000_000, 1 << 40, usize::MAX] {
        let (mut ui, list) = show(numbered(count, 50));
        change(&mut ui, list, |list, cx| list.scroll_to_position(cx, count / 2));
        change(&mut ui, list, |_, cx| _ = cx.scroll_by(Vertical, -1));
        assert_eq!(in_sight(&ui, list)[0], (count / 2 - 1, -49, 1));
        assert!(ui.state(list).scroll().y.abs() <= 1 << 21);

        change(&mut ui, list, |_, cx| cx.scroll_to(Vertical, i32::MAX));
        assert_eq!(in_sight(&ui, list).last(), Some(&(count - 1, 150, HEIGHT)));
        assert!(!ui.state(list).can_scroll(Vertical, 1));
        change(&mut ui, list, |_, cx| cx.smooth_scroll_to(Vertical, i32::MIN));
        assert_eq!(in_sight(&ui, list)[0], (0, 0, 50));
        change(&mut ui, list, |list, cx| list.smooth_scroll_to_position(cx, count - 9));
        assert_eq!(in_sight(&ui, list)[0], (count - 9, 0, 50));
        assert!(ui.view_count() < 30, "{}", ui.view_count());
    }
}

#[test]
fn the_frame_that_starts_a_fling_has_rows_for_half_a_second() {
    for direction in [1.0, -1.0] {
        let (mut ui, list) = show(numbered(100_000, 50));
        change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 5000));
        ui.edit(list).fling(Vertical, direction * 8000.0);
        ui.perform_traversals();

        let (mut node, start) = (ui.nodes().node(list).unwrap(), ui.state(list).scroll().y);
        let mut offsets = vec![start];
        for frame in 1..=30 {
            node.animate(ui.now() + frame * ui.frame_interval());
            offsets.push(node.properties.scroll.y);
        }
        assert!(offsets.windows(2).all(|pair| (pair[1] - pair[0]) * direction as i32 > 50));

        // However long the UI thread stays away, the render thread stops where the rows do.
        node.animate(ui.now() + Duration::from_secs(2));
        let rows = ui.state(list).children();
        let (top, bottom) = (ui.frame_of(rows[0])[1], ui.frame_of(rows[rows.len() - 1])[3]);
        assert!((top..=bottom - HEIGHT).contains(&node.properties.scroll.y));
    }
}

#[test]
fn a_fling_covers_its_distance_while_the_origin_moves() {
    let (mut ui, list) = show(numbered(100_000, 64));
    let start = (1 << 20) / 64 - 10;
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, start));
    change(&mut ui, list, |_, cx| cx.fling(Vertical, 6000.0));
    let (first, top, _) = in_sight(&ui, list)[0];
    let distance = viewroot_display_list::Fling::new(6000.0, 1.0).distance();
    assert_eq!((first - start) as i32 * 64 - top, distance);
    assert!(ui.state(list).scroll().y < 1 << 20);
}

#[test]
fn items_are_clicked_by_finger_and_by_keyboard_but_not_by_a_drag() {
    let clicks = Rc::new(RefCell::new(Vec::new()));
    let heard = clicks.clone();
    let (mut ui, list) =
        show(numbered(100, 50).on_item_click(move |_, n| heard.borrow_mut().push(n)));
    ui.drag((50.0, 150.0), (50.0, 42.0));
    ui.settle();
    ui.tap((50.0, 60.0));
    ui.press_key(Key::Tab);
    for key in [Key::Down, Key::Down, Key::Down, Key::Enter, Key::End, Key::Up, Key::Space] {
        assert!(ui.press_key(key));
        ui.settle();
    }
    assert_eq!(*clicks.borrow(), [3, 6, 98]);
    assert_eq!(in_sight(&ui, list).last(), Some(&(99, 150, HEIGHT)));
    assert!(ui.display_list(list).to_string().contains("ect"), "the selection is drawn");

    ui.swipe((50.0, 20.0), (50.0, 180.0), Duration::from_millis(80));
    ui.advance(Duration::from_millis(100));
    ui.touch(MotionAction::Down, (50.0, 100.0));
    ui.touch(MotionAction::Up, (50.0, 100.0));
    assert!(!ui.edit(list).is_scrolling());
    assert_eq!(clicks.borrow().len(), 3);
}

#[test]
fn it_wraps_its_rows_and_dividers_up_to_the_room_that_it_has() {
    for (count, height) in [(0, 0), (3, 3 * 30 + 2 * 5), (1_000_000, HEIGHT)] {
        let mut ui = Harness::new(100, HEIGHT).strict();
        let list = ui.create(numbered(count, 30).divider(Color::RED, px(5)));
        ui.set_view(FrameLayout::new().child(list));
        ui.settle();
        assert_eq!(ui.frame_of(list), [0, 0, 100, height]);
        assert_eq!(ui.state(list).can_scroll(Vertical, 1), count > 3);
        assert!(ui.view_count() < 12);
    }
}

/// A list of fields in rows of three heights, with the caret in the row at `position`.
fn editing_row(count: usize, position: usize) -> (Harness, Id<ListView>, Id<EditText>) {
    let (mut ui, list) = show(ListView::from_fn(
        count,
        |ui| ui.create(FrameLayout::new().child(EditText::new(""))),
        |ui, &row, position| {
            ui.edit(row).set_tag(position);
            ui.edit(row).set_min_height(px([60, 60, 130, 75][position / 7 % 4]));
        },
    ));
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, position));
    let row = ui.get(list).unwrap().row_at(position).unwrap();
    let field = ui.downcast(ui.state(row).children()[0]).unwrap();
    ui.click(field);
    (ui, list, field)
}

#[test]
fn the_row_with_focus_is_kept_out_of_sight_and_typing_brings_it_back() {
    for (count, away) in [(300, 0), (300, 96), (300, 106), (300, 290), (usize::MAX, 1 << 50)] {
        let (mut ui, list, field) = editing_row(count, 100);
        ui.type_text("ab");
        change(&mut ui, list, |list, cx| list.scroll_to_position(cx, away));
        change(&mut ui, list, |list, cx| list.notify_all_changed(cx));
        assert_eq!(in_sight(&ui, list)[0].0, away);
        assert_eq!(ui.focused(), Some(field.id()));
        assert!(ui.state(list).children().len() < 9);

        ui.type_text("cd");
        ui.settle();
        assert_eq!(ui.get(field).unwrap().value(), "abcd");
        assert_eq!(ui.get(list).unwrap().row_at(100), ui.state(field).parent());
        let caret = ui.ime_area().unwrap();
        assert!(caret.min.y >= 0 && caret.max.y <= HEIGHT, "from {away}: {caret:?}");
        let rows = in_sight(&ui, list);
        assert!(rows.windows(2).all(|pair| pair[1].0 == pair[0].0 + 1 && pair[1].1 == pair[0].2));
    }
}

#[test]
fn the_wheel_leaves_and_finds_the_row_with_focus_where_it_was() {
    let (mut ui, list, field) = editing_row(300, 20);
    let before = in_sight(&ui, list);
    for notch in [[64.0; 12], [-64.0; 12]].concat() {
        ui.wheel((50.0, 100.0), (0.0, notch));
        ui.advance(Duration::from_millis(400));
    }
    assert_eq!((in_sight(&ui, list), ui.focused()), (before, Some(field.id())));

    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 200));
    change(&mut ui, list, |list, cx| list.notify_removed(cx, 20..21));
    assert_eq!(ui.focused(), Some(list.id()));
}

#[test]
fn it_shares_a_column_by_weight() {
    for (text, list, weight, heights) in
        [(20, MATCH_PARENT, 0.0, [0, 100]), (60, px(0).into(), 2.0, [80, 20])]
    {
        let mut ui = Harness::new(100, 100).strict();
        let text = TextView::new("").height(px(text)).weight(2.0);
        let column =
            LinearLayout::vertical().child(text).child(numbered(9, 30).height(list).weight(weight));
        let column = ui.set_view(column);
        ui.settle();
        let children = ui.state(column).children();
        assert_eq!([0, 1].map(|n| ui.state(children[n]).size().height), heights);
    }
}

#[test]
fn a_layout_file_gives_it_entries_and_a_divider() {
    let app = AppFiles::new().values(
        "values",
        "<string-array name='days'><item>Mon</item><item>Tue</item></string-array>",
    );
    let ui = app.show(
        "<ListView android:layout_width='match_parent' android:layout_height='match_parent'
           android:entries='@array/days' android:divider='#f00' android:dividerHeight='3px'/>",
    );
    assert_eq!(ui.frame_of(ui.by_text("Tue"))[1], ui.frame_of(ui.by_text("Mon"))[3] + 3);
}

/// Each item is a number, from which its height and its kind follow.
#[derive(Default)]
struct Items {
    items: Vec<usize>,
    binds: usize,
}

fn height_of(item: usize) -> i32 {
    [10, 35, 80, 20, 260][item % 5]
}

impl Adapter for Items {
    type Row = (ViewId, ViewType);

    fn count(&self) -> usize {
        self.items.len()
    }

    fn view_type(&self, position: usize) -> ViewType {
        ViewType(self.items[position] as u32 % 2)
    }

    fn create_row(&mut self, ui: &mut ViewRoot, view_type: ViewType) -> Self::Row {
        (ui.create(PlainView).id(), view_type)
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, &(row, view_type): &Self::Row, position: usize) {
        assert_eq!(view_type, self.view_type(position));
        let (item, mut row) = (self.items[position], ui.edit(row));
        row.set_tag(item);
        row.edit_layout_params(|params| params.height = px(height_of(item)).into());
        self.binds += 1;
    }
}

fn splice(list: &mut ListView, cx: &mut UpdateCx, at: Range<usize>, new: Range<usize>) {
    list.adapter_mut::<Items>().unwrap().items.splice(at.clone(), new.clone());
    if at.len() == new.len() {
        return list.notify_changed(cx, at);
    }
    list.notify_removed(cx, at.clone());
    list.notify_inserted(cx, at.start..at.start + new.len());
}

#[test]
fn changes_elsewhere_move_nothing_and_bind_nothing() {
    let (mut ui, list) = show(ListView::new(Items { items: (0..500).collect(), binds: 0 }));
    change(&mut ui, list, |list, cx| list.scroll_to_position(cx, 100));
    change(&mut ui, list, |_, cx| _ = cx.scroll_by(Vertical, 4));
    let binds = |ui: &Harness| ui.get(list).unwrap().adapter::<Items>().unwrap().binds;
    let before = (in_sight(&ui, list), binds(&ui));
    for (at, new) in [(0..0, 1000..1020), (5..50, 0..0), (300..310, 0..0), (1..3, 2000..2002)] {
        change(&mut ui, list, |list, cx| splice(list, cx, at, new));
        assert_eq!((in_sight(&ui, list), binds(&ui)), before);
    }

    change(&mut ui, list, |list, cx| splice(list, cx, 75..76, 0..0));
    assert_eq!(in_sight(&ui, list)[0], (101, -4, 31), "the next row takes a removed one's place");
    change(&mut ui, list, |list, cx| list.notify_all_changed(cx));
    assert_eq!(in_sight(&ui, list)[0], (101, -4, 31));
    change(&mut ui, list, |list, cx| {
        list.set_adapter(cx, Items { items: (7..99).collect(), binds: 0 })
    });
    assert_eq!(in_sight(&ui, list)[0], (7, 0, 80));

    ui.remove_view(list);
    assert_eq!(ui.view_count(), 0, "spare rows go with the list");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_frame_is_filled_with_the_right_items(
        count in 0..120_usize,
        steps in prop::collection::vec((0..8, 0..130_usize, 0..40_usize, 0..12_usize, 0..4), 1..30),
    ) {
        let (mut ui, list) = show(ListView::new(Items { items: (0..count).collect(), binds: 0 }));
        for (step, (kind, at, length, added, frames)) in steps.into_iter().enumerate() {
            ui.update(list, |list, cx| {
                let (count, fresh) = (list.adapter::<Items>().unwrap().count(), 1000 * (step + 1));
                match kind {
                    0 => _ = cx.scroll_by(Vertical, (at as i32 - 65) * length as i32),
                    1 => cx.fling(Vertical, (at as f32 - 65.0) * 100.0),
                    2 => list.scroll_to_position(cx, at),
                    3 => list.smooth_scroll_to_position(cx, at),
                    4 => list.reveal_position(cx, at),
                    _ => splice(list, cx, at.min(count)..(at + length).min(count), fresh..fresh + added),
                }
            });
            for _ in 0..frames {
                ui.next_frame();
                let (rows, view) = (in_sight(&ui, list), ui.get(list).unwrap());
                let items = &view.adapter::<Items>().unwrap().items;
                let shown: Vec<_> = rows.iter().map(|row| row.0).collect();
                prop_assert_eq!(&shown, &items[view.visible_positions(ui.state(list))]);
                prop_assert!(rows.iter().all(|&(item, top, bottom)| bottom - top == height_of(item)));
                prop_assert!(rows.windows(2).all(|pair| pair[0].2 == pair[1].1));
                prop_assert!(rows.first().is_none_or(|row| row.1 <= 0));
                prop_assert!(rows.last().is_some_and(|row| row.2 >= HEIGHT) || shown == *items);
            }
        }
    }
}
