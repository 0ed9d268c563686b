//! Lists among other views that scroll.

use std::time::Duration;

use viewroot_display_list::Axis;
use viewroot_ui_thread::{
    IntoView, Key, MATCH_PARENT,
    widgets::{
        AppBarLayout, CoordinatorLayout, CoordinatorParams, LayoutManager, ScrollFlags,
        ScrollingViewBehavior, SelectionMode, ViewPager2,
    },
};

use super::*;

/// Under a bar 60 high that scrolls away.
fn under_a_bar<V: View>(ui: &mut Harness, content: V) -> (Id<V>, Id<AppBarLayout>) {
    let below = CoordinatorParams::new().behavior(ScrollingViewBehavior::new());
    let content = content.size(MATCH_PARENT, MATCH_PARENT).layout_extra(below).into_view(ui);
    let section = PlainView.size(MATCH_PARENT, px(60)).layout_extra(ScrollFlags::SCROLL);
    let bar = ui.create(AppBarLayout::new().child(section).width(MATCH_PARENT));
    ui.set_view(CoordinatorLayout::new().child(content).child(bar));
    ui.settle();
    (content, bar)
}

#[test]
fn a_list_collapses_an_app_bar_by_finger_wheel_and_key() {
    let ways: [fn(&mut Harness); 4] = [
        |ui| ui.drag((50.0, 190.0), (50.0, 70.0)),
        |ui| ui.swipe((50.0, 190.0), (50.0, 150.0), Duration::from_millis(34)),
        |ui| _ = ui.wheel((50.0, 150.0), (0.0, 150.0)),
        |ui| {
            ui.mouse_click((50.0, 70.0));
            ui.press_key(Key::End);
        },
    ];
    for layout in [LayoutManager::linear(), LayoutManager::staggered(2)] {
        for (index, scroll) in ways.into_iter().enumerate() {
            let mut ui = window(LayoutDirection::Ltr);
            let list =
                numbered(50_000, 30).layout_manager(layout).selection_mode(SelectionMode::Single);
            let (list, bar) = under_a_bar(&mut ui, list);
            scroll(&mut ui);
            ui.settle();
            assert_eq!(ui.get(bar).unwrap().offset(), -60, "{layout:?}, way {index}");
            assert!(ids_in_sight(&ui, list)[0] > 0, "{layout:?}, way {index}");
        }
    }
}

#[test]
fn a_fling_back_to_the_first_item_opens_the_bar_again() {
    let mut ui = window(LayoutDirection::Ltr);
    let (list, bar) = under_a_bar(&mut ui, numbered(50_000, 30));
    ui.wheel((50.0, 150.0), (0.0, 500.0));
    ui.settle();
    ui.swipe((50.0, 20.0), (50.0, 190.0), Duration::from_millis(50));
    ui.settle();
    assert_eq!((ui.get(bar).unwrap().offset(), in_sight(&ui, list)[0]), (0, (0, [0, 60, 120, 90])));
}

#[test]
fn a_list_in_a_pager_scrolls_one_way_and_turns_the_page_the_other() {
    let mut ui = window(LayoutDirection::Ltr);
    let lists =
        [0, 1].map(|_| ui.create(numbered(100, 30).on_item_click(|_, _| panic!("no click"))));
    let (pager, bar) = under_a_bar(&mut ui, ViewPager2::default());
    for list in lists {
        ui.add_view(pager, list).unwrap();
    }
    ui.settle();
    ui.drag((110.0, 150.0), (10.0, 150.0));
    ui.settle();
    ui.drag((50.0, 190.0), (50.0, 92.0));
    ui.settle();
    assert_eq!((ui.get(pager).unwrap().current_item(), ui.get(bar).unwrap().offset()), (1, -60));
    assert_eq!(lists.map(|list| ui.state(list).scroll_along(Axis::Vertical)), [0, 30]);
}
