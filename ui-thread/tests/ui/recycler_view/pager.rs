//! `ViewPager2`.

use std::time::Duration;

use viewroot_display_list::{Axis, Size};
use viewroot_ui_thread::{
    Key,
    widgets::{EditText, FrameLayout, PageScroll, ViewPager2},
};

use super::*;

type Pager = Id<ViewPager2>;

const FULL: [i32; 4] = [0, 0, WIDTH, HEIGHT];
const QUICK: Duration = Duration::from_millis(50);

fn pages(count: usize) -> ViewPager2 {
    ViewPager2::new(adapter(items(count, 10)))
}

#[track_caller]
fn assert_on_page(ui: &mut Harness, pager: Pager, position: usize, id: usize) {
    ui.settle();
    assert_eq!(in_sight(ui, pager), [(id, FULL)]);
    assert_eq!(ui.get(pager).unwrap().current_item(), position);
}

#[test]
fn a_fling_turns_one_page_and_a_drag_goes_to_the_nearer() {
    for (direction, sign) in [(LayoutDirection::Ltr, -1.0), (LayoutDirection::Rtl, 1.0)] {
        let selected = Heard::new();
        let mut ui = window(direction);
        let pager = ui.set_view(pages(9).on_page_selected(selected.listener()));
        assert_on_page(&mut ui, pager, 0, 0);
        let at = |distance: f32| (60.0 + sign * distance, 100.0);

        ui.swipe(at(-50.0), at(50.0), Duration::from_millis(34));
        assert_eq!(selected.take(), [1], "as soon as the finger lifts");
        assert_on_page(&mut ui, pager, 1, 1);
        ui.swipe(at(0.0), at(35.0), QUICK);
        assert_on_page(&mut ui, pager, 2, 2);
        ui.drag(at(0.0), at(50.0));
        assert_on_page(&mut ui, pager, 2, 2);
        ui.drag(at(50.0), at(-40.0));
        assert_on_page(&mut ui, pager, 1, 1);
        assert_eq!(selected.take(), [2, 1]);
        ui.assert_idle();
    }
}

#[test]
fn the_offset_is_told_at_each_step() {
    let steps = Heard::<PageScroll>::new();
    let mut ui = window(LayoutDirection::Rtl);
    let pager = ui.set_view(pages(9).page_margin(px(30)).on_page_scrolled(steps.listener()));
    ui.settle();
    ui.update(pager, |pager, cx| pager.smooth_scroll_to_item(cx, 2));
    assert_on_page(&mut ui, pager, 2, 2);

    let steps = steps.take();
    let places: Vec<_> = steps.iter().map(|step| step.position as f32 + step.offset).collect();
    assert!(places.len() > 10 && places.is_sorted(), "{places:?}");
    assert_eq!([places[0], places[places.len() - 1]], [0.0, 2.0]);
    assert!(steps.iter().all(|step| (step.offset * 150.0).round() as i32 == step.offset_pixels));
}

#[test]
fn keys_and_the_wheel_turn_pages_unless_input_is_off() {
    let mut ui = window(LayoutDirection::Ltr);
    let pager = ui.set_view(pages(50_000).orientation(Axis::Vertical));
    ui.settle();
    ui.press_key(Key::Tab);
    for (keys, page) in [
        (&[Key::Down, Key::Down, Key::PageDown][..], 3),
        (&[Key::Up], 2),
        (&[Key::End], 49_999),
        (&[Key::Down], 49_999),
        (&[Key::Home], 0),
    ] {
        for &key in keys {
            ui.press_key(key);
        }
        assert_on_page(&mut ui, pager, page, page);
    }
    ui.wheel((50.0, 50.0), (0.0, 20.0));
    assert_on_page(&mut ui, pager, 1, 1);
    assert!(ui.view_count() < 10);

    ui.update(pager, |pager, _| pager.set_user_input_enabled(false));
    ui.press_key(Key::Down);
    ui.swipe((50.0, 190.0), (50.0, 10.0), QUICK);
    assert_on_page(&mut ui, pager, 1, 1);
}

#[test]
fn the_page_stays_through_a_resize_and_changes_to_the_others() {
    let mut ui = Harness::new(333, 90).strict();
    let pager = ui.set_view(pages(9));
    ui.update(pager, |pager, cx| pager.set_current_item(cx, 5));
    ui.settle();
    ui.set_size(Size::new(WIDTH, HEIGHT));
    ui.next_frame();
    assert_eq!(in_sight(&ui, pager), [(5, FULL)]);

    for (ids, position, id) in [(&[5, 8, 2][..], 0, 5), (&[1, 2, 8, 5], 3, 5), (&[1, 2], 1, 2)] {
        let items: Vec<_> = ids.iter().map(|&id| item(id, 10)).collect();
        ui.update(pager, |pager, cx| pager.submit_list(cx, items));
        assert_on_page(&mut ui, pager, position, id);
    }
}

#[test]
fn children_are_pages_that_keep_their_state_and_give_up_focus() {
    let mut ui = window(LayoutDirection::Ltr);
    let fields =
        [0_usize, 1, 2, 3].map(|tag| ui.create(EditText::new("").with(move |cx| cx.set_tag(tag))));
    let pager = ui.set_view(ViewPager2::default().children(fields));
    ui.settle();
    ui.click(fields[0]);
    ui.type_text("kept");
    ui.update(pager, |pager, cx| pager.set_current_item(cx, 3));
    ui.type_text("lost");
    assert_on_page(&mut ui, pager, 3, 3);
    assert_eq!(ui.get(fields[0]).unwrap().value(), "kept");

    ui.remove_view(fields[1]);
    assert_on_page(&mut ui, pager, 2, 3);
    ui.remove_view(fields[3]);
    assert_on_page(&mut ui, pager, 1, 2);
    ui.remove_view(pager);
    assert_eq!(ui.view_count(), 0);
}

#[test]
fn focus_that_moves_to_another_page_turns_to_it() {
    let mut ui = window(LayoutDirection::Ltr);
    let pages = [0_usize, 1].map(|tag| {
        let button = PlainView.size(px(9), px(9)).on_click(|_, _| {});
        FrameLayout::new().child(button).with(move |cx| cx.set_tag(tag))
    });
    let pager = ui.set_view(ViewPager2::default().children(pages));
    ui.settle();
    for _ in 0..3 {
        ui.press_key(Key::Tab);
    }
    assert_on_page(&mut ui, pager, 1, 1);
}
