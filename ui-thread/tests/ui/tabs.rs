//! `TabLayout`.

use std::time::Duration;

use viewroot_display_list::{Color, Rect, Section};
use viewroot_ui_thread::{
    AccessAction, Build, DrawableState, Id, Key, LayoutDirection, MATCH_PARENT, MotionAction, Role,
    dp,
    testing::Harness,
    widgets::{TabGravity, TabItem, TabLayout, TabMode, TextView, ViewPager2},
};

use crate::{
    app_files::AppFiles,
    material_kit::{Heard, M2, M3, MATERIAL, WIDE, labelled, preview, shapes, show, show_in},
};

fn tabs(names: &[&str]) -> TabLayout {
    names.iter().fold(TabLayout::new(), |tabs, &name| tabs.tab(name))
}

fn full_width(tabs: TabLayout) -> TabLayout {
    tabs.style(|style| style.indicator_full_width = Some(true))
}

fn indicator(ui: &Harness, tabs: Id<TabLayout>) -> (Rect, Color) {
    shapes(ui, tabs, Section::Content)[0]
}

fn ends(ui: &Harness, tabs: Id<TabLayout>) -> [f32; 2] {
    let (bounds, _) = indicator(ui, tabs);
    [bounds.min.x, bounds.max.x]
}

fn sides(ui: &Harness, tabs: Id<TabLayout>) -> Vec<[i32; 2]> {
    let frames = ui.state(tabs).children().into_iter().map(|tab| ui.frame_of(tab));
    frames.map(|[left, _, right, _]| [left, right]).collect()
}

#[test]
fn a_click_slides_the_indicator_with_no_layout_and_tells_the_right_listener() {
    let (selected, reselected) = (Heard::new(), Heard::new());
    let row = full_width(tabs(&["A", "B", "C"]))
        .on_tab_selected(selected.listener())
        .on_tab_reselected(reselected.listener());
    let (mut ui, row) = show(row);
    assert_eq!(ends(&ui, row), [0.0, 120.0]);

    ui.click(ui.by_text("C"));
    assert!(ui.advance(Duration::from_millis(200)).measured().is_empty());
    let [left, right] = ends(&ui, row);
    assert!(left > 0.0 && right < 360.0 && right - left > 120.0, "it stretches: {left} to {right}");
    ui.settle();
    assert_eq!(ends(&ui, row), [240.0, 360.0]);

    ui.click(ui.by_text("C"));
    assert_eq!((selected.take(), reselected.take()), (vec![2], vec![2]));
}

#[test]
fn the_keyboard_and_a_screen_reader_choose_tabs() {
    let (mut ui, row) = show(tabs(&["A", "B"]).tab(TabItem::new("C").badge(3)));
    for key in [Key::Tab, Key::Right, Key::Enter] {
        ui.press_key(key);
    }
    assert_eq!(ui.get(row).unwrap().selected_index(), 1);

    let last = labelled(&ui, "C, 3");
    assert!(ui.perform_access_action(last, &AccessAction::Click));
    assert_eq!((ui.semantics(row).role, ui.semantics(last).role), (Role::TabList, Role::Tab));
    let is_selected = |tab| ui.state(tab).drawable_state().contains(DrawableState::SELECTED);
    assert_eq!(["A", "B", "C"].map(|name| is_selected(ui.by_text(name))), [false, false, true]);
}

#[test]
fn mode_and_gravity_place_the_tabs() {
    let short = || tabs(&["A", "B"]).style(|style| style.min_width = Some(dp(72)));
    let cases = [
        (short(), [[0, 180], [180, 360]]),
        (short().tab_gravity(TabGravity::Center), [[108, 180], [180, 252]]),
        (short().mode(TabMode::Auto), [[108, 180], [180, 252]]),
        (short().mode(TabMode::Scrollable), [[0, 72], [72, 144]]),
        (
            short().mode(TabMode::Scrollable).style(|style| style.content_start = dp(52)),
            [[40, 112], [112, 184]],
        ),
    ];
    for (row, expected) in cases {
        let (ui, row) = show(row);
        assert_eq!(sides(&ui, row), expected);
    }
}

#[test]
fn a_long_row_scrolls_and_centres_the_current_tab_in_both_directions() {
    for (direction, sign) in [(LayoutDirection::Ltr, 1), (LayoutDirection::Rtl, -1)] {
        let row = tabs(&["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]).mode(TabMode::Auto);
        let (mut ui, row) = show_in(direction, row.with(|_| {}));
        ui.update(row, |row, cx| row.select_tab(cx, 5));
        ui.settle();
        assert_eq!(ui.center_of(ui.by_text("5")).x, 180.0);

        ui.wheel((180.0, 20.0), (sign as f32 * 1000.0, 0.0));
        ui.settle();
        assert_eq!(ui.state(row).scroll().x, sign * 360);
        ui.drag((180.0, 20.0), (180.0 + sign as f32 * 100.0, 20.0));
        ui.settle();
        assert!(ui.state(row).scroll().x.abs() < 300);
        assert_eq!(ui.get(row).unwrap().selected_index(), 5, "a drag chooses nothing");
    }
}

#[test]
fn the_current_tab_stays_current_as_others_come_and_go() {
    let heard = Heard::new();
    let (mut ui, row) =
        show(full_width(tabs(&["A", "B", "C"])).selected_tab(2).on_tab_selected(heard.listener()));
    ui.update(row, |row, cx| row.remove_tab(cx, 0));
    ui.settle();
    assert_eq!((ends(&ui, row), heard.take()), ([180.0, 360.0], vec![]));

    ui.update(row, |row, cx| {
        row.remove_tab(cx, 1);
        row.add_tab(cx, TabItem::new("D").icon(Color::RED)).unwrap();
        row.select_tab(cx, 9);
    });
    ui.settle();
    assert_eq!((ends(&ui, row), heard.take()), ([0.0, 180.0], vec![0]));
    assert_eq!(ui.state(row).size().height, 72);

    ui.remove_all_views(row);
    ui.settle();
    assert_eq!(shapes(&ui, row, Section::Content), []);
}

#[test]
fn each_design_has_its_own_indicator_and_capitals() {
    let xml = format!(
        "<{MATERIAL}.tabs.TabLayout android:id='@+id/it' {WIDE}>
           <{MATERIAL}.tabs.TabItem {WIDE} android:text='First'/><{MATERIAL}.tabs.TabItem {WIDE} android:text='Second'/>
         </{MATERIAL}.tabs.TabLayout>"
    );
    let look = |theme| {
        let ui = preview(&AppFiles::new(), theme, &xml);
        let row = ui.find::<TabLayout>("it").unwrap();
        assert_eq!(sides(&ui, row), [[0, 180], [180, 360]]);
        let style = ui.get(row).unwrap().current_style();
        let selected =
            style.text_color.as_ref().unwrap().resolve(&ui.context().theme, DrawableState::all());
        let (bounds, color) = indicator(&ui, row);
        assert_eq!((selected, bounds.max.y), (color, 48.0));
        (style.font.as_ref().unwrap().all_caps, bounds.width() < 40.0, bounds.height(), color)
    };
    assert_eq!(look(M3), (false, true, 3.0, Color::rgb(0x6750a4)));
    assert_eq!(look(M2), (true, false, 2.0, Color::rgb(0x6200ee)));
}

#[test]
fn tabs_and_a_pager_follow_each_other() {
    let heard = Heard::new();
    let (mut ui, row) = show(full_width(TabLayout::new()).on_tab_selected(heard.listener()));
    let pages = ViewPager2::default().children(["One", "Two", "Three"].map(TextView::new));
    let column = ui.top_view().unwrap();
    let pager = ui.add_view(column, pages.size(MATCH_PARENT, dp(200))).unwrap();
    let attached =
        ui.update(row, |row, cx| row.attach_to_pager(cx, pager, |page| page.to_string()));
    assert!(matches!(attached, Some(Ok(()))));
    ui.settle();

    ui.click(ui.by_text("2"));
    ui.settle();
    assert_eq!((ui.get(pager).unwrap().current_item(), ends(&ui, row)), (2, [240.0, 360.0]));

    ui.touch(MotionAction::Down, (40.0, 150.0));
    for x in [80.0, 160.0, 300.0] {
        ui.touch(MotionAction::Move, (x, 150.0));
        ui.advance(Duration::from_millis(200));
    }
    let [left, right] = ends(&ui, row);
    assert!(left > 120.0 && right < 360.0, "it is held between two tabs: {left} to {right}");
    ui.touch(MotionAction::Up, (300.0, 150.0));
    ui.settle();
    assert_eq!((heard.take(), ends(&ui, row)), (vec![2, 1], [120.0, 240.0]));
}
