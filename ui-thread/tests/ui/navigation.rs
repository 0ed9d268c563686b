//! `BottomNavigationView`, `NavigationRailView` and `NavigationView`.

use viewroot_display_list::{Color, Section, rect};
use viewroot_ui_thread::{
    AccessAction, Build, DrawableState, Key, LayoutDirection, PlainView, Role, ViewId, dp,
    testing::Harness,
    widgets::{
        BottomNavigationView, Checkable, Menu, MenuItem, NavigationRailView, NavigationView,
    },
};

use crate::{
    app_files::AppFiles,
    material_kit::{Heard, M2, M3, MATERIAL, WIDE, labelled, preview, shapes, show, show_in},
};

fn item(id: &str) -> MenuItem {
    MenuItem::new(id, id.to_uppercase()).icon(Color::BLACK)
}

fn places() -> Menu {
    ["a", "b", "c"].into_iter().map(item).collect()
}

fn current(ui: &Harness) -> Vec<&str> {
    let views = ui.descendants(ui.top_view().unwrap()).map(|id| ui.state(id));
    let current = views.filter(|view| view.drawable_state().contains(DrawableState::SELECTED));
    current.filter_map(|view| view.name()).collect()
}

fn top_and_bottom(ui: &Harness, view: ViewId) -> [f32; 2] {
    let bounds = ui.bounds_in_window(view);
    [bounds.min.y, bounds.max.y]
}

#[test]
fn a_bar_moves_its_selection_by_finger_keyboard_and_screen_reader() {
    let (selected, reselected) = (Heard::new(), Heard::new());
    let bar = BottomNavigationView::new(places())
        .badge("c", 7)
        .on_item_selected(selected.listener())
        .on_item_reselected(reselected.listener());
    let (mut ui, bar) = show(bar);
    assert_eq!(current(&ui), ["a"]);

    ui.click(ui.by_name("b"));
    assert!(ui.settle().measured().is_empty());
    assert_eq!(current(&ui), ["b"]);
    ui.click(ui.by_name("b"));
    ui.press_key(Key::Left);
    ui.press_key(Key::Enter);
    let last = labelled(&ui, "C, 7");
    ui.perform_access_action(last, &AccessAction::Click);

    assert_eq!(selected.take(), ["b", "a", "c"]);
    assert_eq!(reselected.take(), ["b"]);
    assert_eq!(ui.get(bar).unwrap().selected_item_id(), Some("c"));
    assert_eq!(ui.semantics(last).role, Role::Tab);
}

#[test]
fn a_bar_shares_its_width_from_the_start_and_follows_its_menu() {
    let (mut ui, bar) =
        show_in(LayoutDirection::Rtl, BottomNavigationView::new(places()).with(|_| {}));
    assert_eq!(ui.frame_of(ui.by_name("a")), [240, 0, 360, 80]);
    ui.update(bar, |bar, cx| {
        bar.edit_menu(cx, |menu| {
            menu.find_mut("a").unwrap().visible = false;
            menu.find_mut("c").unwrap().enabled = false;
        });
    });
    ui.settle();
    // No destination is wider than 168 dp.
    assert_eq!(ui.frame_of(ui.by_name("b")), [180, 0, 348, 80]);
    ui.click(ui.by_name("c"));
    assert_eq!(current(&ui), ["b"]);
    assert_eq!(ui.update(bar, |bar, cx| bar.set_selected_item(cx, "a")), Some(false));
}

#[test]
fn a_rail_stacks_its_destinations_under_its_header() {
    let header = PlainView.size(dp(56), dp(56)).name("header");
    let mut ui = Harness::new(80, 400).strict();
    ui.set_view(NavigationRailView::new(places()).header(header).selected_item("b"));
    ui.settle();
    assert_eq!(ui.frame_of(ui.by_name("header")), [12, 8, 68, 64]);
    assert_eq!(ui.frame_of(ui.by_name("a"))[..3], [0, 72, 80]);
    assert_eq!(ui.frame_of(ui.by_name("b"))[1], ui.frame_of(ui.by_name("a"))[3]);
    assert_eq!(shapes(&ui, ui.by_name("b"), Section::Content)[0].0, rect(12.0, 4.0, 68.0, 36.0));
}

fn folders() -> Menu {
    let folder = |id| item(id).checkable(Checkable::Single);
    Menu::new()
        .group("folders", [folder("inbox"), folder("sent")])
        .item(item("labels").sub_menu(Menu::new().item(folder("work"))))
        .group("more", [item("settings")])
}

#[test]
fn a_drawer_has_headers_sub_headers_and_dividers_between_groups() {
    let (ui, _) = show(NavigationView::new(folders()).header(PlainView.height(dp(100))));
    let rows = ["INBOX", "SENT", "LABELS", "WORK", "SETTINGS"]
        .map(|title| top_and_bottom(&ui, ui.by_text(title)));
    assert_eq!(
        rows,
        [[108.0, 164.0], [164.0, 220.0], [229.0, 285.0], [285.0, 341.0], [358.0, 414.0]]
    );
    let roles = ["LABELS", "WORK"].map(|title| ui.semantics(ui.by_text(title)).role);
    assert_eq!(roles, [Role::Label, Role::MenuItem]);
}

#[test]
fn a_drawer_checks_one_checkable_item_and_reports_every_click() {
    let heard = Heard::new();
    let drawer =
        NavigationView::new(folders()).checked_item("inbox").on_item_selected(heard.listener());
    let (mut ui, drawer) = show(drawer);
    ui.click(ui.by_name("work"));
    ui.click(ui.by_name("settings"));
    ui.click(ui.by_text("LABELS"));
    assert_eq!(
        (heard.take(), current(&ui)),
        (vec!["work".to_owned(), "settings".to_owned()], vec!["work"])
    );

    let inbox = ui.by_name("inbox");
    ui.edit(inbox).request_focus();
    for key in [Key::Down, Key::Enter] {
        ui.press_key(key);
    }
    assert_eq!(ui.get(drawer).unwrap().checked_item_id(), Some("sent"));
    ui.update(drawer, |drawer, cx| drawer.set_checked_item(cx, "inbox"));
    assert_eq!((heard.take(), current(&ui)), (vec!["sent".to_owned()], vec!["inbox"]));
}

#[test]
fn a_new_count_draws_one_row_and_a_new_menu_keeps_focus_and_counts() {
    let (mut ui, drawer) = show(NavigationView::new(folders()));
    ui.press_key(Key::Tab);
    ui.settle();
    ui.update(drawer, |drawer, cx| drawer.set_badge(cx, "inbox", Some(1200.into())));
    let frame = ui.next_frame();
    assert_eq!((frame.recorded(), frame.measured()), (vec![ui.by_name("inbox")], vec![]));

    ui.update(drawer, |drawer, cx| drawer.edit_menu(cx, |menu| _ = menu.remove("work")));
    ui.settle();
    assert_eq!(ui.focused(), Some(labelled(&ui, "INBOX, 1200")));
    assert_eq!(
        top_and_bottom(&ui, ui.by_name("settings")),
        [137.0, 193.0],
        "an empty sub-menu has no rows"
    );
}

#[test]
fn a_long_drawer_scrolls_to_the_item_that_has_focus() {
    let mut ui = Harness::new(300, 200).strict();
    ui.set_view(NavigationView::new((0..20).map(|number| item(&number.to_string())).collect()));
    ui.settle();
    for _ in 0..20 {
        ui.press_key(Key::Tab);
        ui.settle();
    }
    assert_eq!(ui.focused(), Some(ui.by_name("19")));
    assert!(top_and_bottom(&ui, ui.by_name("19"))[1] <= 200.0);
}

fn app() -> AppFiles {
    let menu = "<menu>
          <group android:id='@+id/one' android:checkableBehavior='single'><item android:title='Inbox' android:checked='true'/></group>
          <group android:id='@+id/two'><item android:title='Settings'/><item android:title='Hidden' android:visible='false'/></group>
        </menu>";
    let header =
        "<TextView android:layout_width='40dp' android:layout_height='30dp' android:text='Head'/>";
    AppFiles::new().xml("menu/places.xml", menu).xml("layout/header.xml", header)
}

#[test]
fn a_layout_files_drawer_has_a_pill_behind_the_checked_item_and_a_divider() {
    let xml = format!(
        "<{MATERIAL}.navigation.NavigationView {WIDE} app:menu='@menu/places' app:headerLayout='@layout/header'/>"
    );
    let ui = preview(&app(), M3, &xml);
    let [inbox, settings] = ["Inbox", "Settings"].map(|title| ui.by_text(title));
    assert_eq!(
        [inbox, settings].map(|row| top_and_bottom(&ui, row)),
        [[38.0, 94.0], [111.0, 167.0]]
    );
    assert_eq!(
        shapes(&ui, inbox, Section::Background),
        [(rect(12.0, 0.0, 348.0, 56.0), Color::rgb(0xe8def8))]
    );
    assert!(shapes(&ui, settings, Section::Background).iter().all(|(_, color)| color.alpha() == 0));

    let list = ui.state(inbox).parent().unwrap();
    let divider = ui.state(list).children().into_iter().nth(1).unwrap();
    assert_eq!(shapes(&ui, divider, Section::Content)[0].0, rect(28.0, 8.0, 332.0, 9.0));
}

#[test]
fn a_layout_files_bar_and_rail_have_their_designs_sizes() {
    let xml = format!(
        "<{MATERIAL}.bottomnavigation.BottomNavigationView android:id='@+id/bar' {WIDE} app:menu='@menu/places'/>
         <{MATERIAL}.navigationrail.NavigationRailView android:id='@+id/rail' android:layout_width='wrap_content'
             android:layout_height='300dp' app:menu='@menu/places' app:headerLayout='@layout/header'/>"
    );
    for (theme, bar_height, rail_width) in [(M3, 80, 80), (M2, 56, 72)] {
        let ui = preview(&app(), theme, &xml);
        let size = |name| ui.state(ui.by_name(name)).size();
        assert_eq!((size("bar").height, size("rail").width), (bar_height, rail_width));
        assert_eq!(ui.frame_of(ui.by_text("Head"))[0], (rail_width - 40) / 2);
        assert_eq!(ui.state(ui.by_name("bar")).children().len(), 2);
    }
}

#[test]
fn a_program_may_remove_the_views_that_a_widget_has_made() {
    let (mut ui, bar) = show(BottomNavigationView::new(places()));
    let column = ui.top_view().unwrap();
    let drawer = ui.add_view(column, NavigationView::new(folders())).unwrap();
    ui.settle();
    for name in ["b", "sent"] {
        let view = ui.by_name(name);
        ui.remove_view(view);
    }
    ui.update(bar, |bar, cx| bar.set_selected_item(cx, "b"));
    ui.update(drawer, |drawer, cx| drawer.set_checked_item(cx, "sent"));
    ui.settle();
    assert_eq!(current(&ui), [""; 0]);

    ui.update(bar, |bar, cx| bar.edit_menu(cx, |_| {}));
    ui.update(drawer, |drawer, cx| drawer.edit_menu(cx, |_| {}));
    ui.settle();
    assert_eq!(current(&ui), ["b", "sent"]);
}

#[test]
fn inflated_fields_tabs_and_menus_follow_the_locale_and_keep_their_state() {
    let menu = "<menu><item android:title='Other'/><item android:id='@+id/it' android:title='@string/word'/></menu>";
    let app = AppFiles::new()
        .values("values", "<string name='word'>Mail</string>")
        .values("values-de", "<string name='word'>Post</string>")
        .xml("menu/places.xml", menu);
    let xml = format!(
        "<{MATERIAL}.bottomnavigation.BottomNavigationView {WIDE} app:menu='@menu/places'/>
         <{MATERIAL}.navigation.NavigationView {WIDE} app:menu='@menu/places'/>
         <{MATERIAL}.tabs.TabLayout {WIDE}><{MATERIAL}.tabs.TabItem android:text='@string/word'/></{MATERIAL}.tabs.TabLayout>
         <{MATERIAL}.textfield.TextInputLayout {WIDE} app:helperText='@string/word'>
           <EditText {WIDE} android:hint='@string/word'/>
         </{MATERIAL}.textfield.TextInputLayout>
         <SearchView {WIDE} android:iconifiedByDefault='false' android:queryHint='@string/word'/>"
    );
    let mut ui = preview(&app, M3, &xml);
    let count = |ui: &Harness, word: &str| {
        let views = ui.descendants(ui.top_view().unwrap());
        views.filter(|&id| ui.semantics(id).label.as_deref() == Some(word)).count()
    };
    ui.click(ui.by_name("it"));
    assert_eq!(count(&ui, "Mail"), 6);

    let mut context = ui.context().clone();
    context.configuration.locale = "de".into();
    ui.set_context(context);
    ui.settle();
    assert_eq!((count(&ui, "Mail"), count(&ui, "Post"), current(&ui)), (0, 6, vec!["it"]));
}
