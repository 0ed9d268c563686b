//! Tabs, and the navigation bar, rail and drawer.

use viewroot::{
    Edges,
    drawable::{Drawable, VectorDrawable, VectorPath, parse_path_data},
    prelude::*,
    testing::Harness,
};

super::specimens! {
    tab_layout: 260 x 190,
    bottom_navigation_view: 280 x 170,
    navigation_rail_view: 110 x 270,
    navigation_view: 240 x 370,
}

pub(super) const MAIL: &str = "M3 6h18v13H3zM3 7l9 6 9-6";
const HOME: &str = "M5 20V10l7-6 7 6v10zM10 20v-6h4v6";
const FLAG: &str = "M6 21V4h12l-3 4 3 4H6";
const SEND: &str = "M4 5l16 7-16 7 3-7z";

pub(super) fn icon(data: &str) -> Drawable {
    let path = VectorPath::new(parse_path_data(data).unwrap()).stroke(Color::BLACK, 2.0);
    VectorDrawable::new(dp(24), dp(24), (24.0, 24.0), path).into()
}

fn places(count: usize) -> Menu {
    let places = [("Home", HOME), ("Mail", MAIL), ("Flags", FLAG), ("Sent", SEND)];
    places
        .into_iter()
        .take(count)
        .map(|(name, data)| MenuItem::new(name, name).icon(icon(data)))
        .collect()
}

fn tab_layout(ui: &mut Harness) {
    let fixed = TabLayout::new().tab("Flights").tab(TabItem::new("Trips").badge(2));
    let with_icons = TabLayout::new()
        .tab(TabItem::new("Home").icon(icon(HOME)))
        .tab(TabItem::new("Mail").icon(icon(MAIL)).badge(12))
        .tab(TabItem::new("Flags").icon(icon(FLAG)))
        .selected_tab(1);
    let months = ["January", "February", "March", "April", "May", "June"];
    let scrolling = months.into_iter().fold(TabLayout::new(), TabLayout::tab);
    let scrolling = scrolling
        .mode(TabMode::Scrollable)
        .selected_tab(2)
        .style(|style| style.indicator_full_width = Some(true));
    let rows = [fixed, with_icons, scrolling];
    let rows = rows.map(|tabs| tabs.width(MATCH_PARENT).margin(Edges::new().bottom(dp(6))));
    ui.set_view(LinearLayout::vertical().children(rows));
}

fn bottom_navigation_view(ui: &mut Harness) {
    let three = BottomNavigationView::new(places(3)).badge("Mail", 1200).badge("Flags", Badge::Dot);
    let four = BottomNavigationView::new(places(4)).selected_item("Mail");
    let bars = [three, four].map(|bar| bar.width(MATCH_PARENT).margin(Edges::new().top(dp(5))));
    ui.set_view(LinearLayout::vertical().children(bars));
}

fn navigation_rail_view(ui: &mut Harness) {
    let header = ImageView::new(icon(SEND)).tint(ColorRole::Primary).padding(dp(12));
    let rail = NavigationRailView::new(places(3)).header(header).badge("Mail", 3);
    ui.set_view(FrameLayout::new().child(rail.height(MATCH_PARENT)));
}

fn navigation_view(ui: &mut Harness) {
    let folder =
        |name, data| MenuItem::new(name, name).icon(icon(data)).checkable(Checkable::Single);
    let labels = Menu::new().item(folder("Family", FLAG)).item(folder("Work", FLAG).enabled(false));
    let menu = Menu::new()
        .group("folders", [folder("Inbox", MAIL), folder("Sent", SEND)])
        .item(MenuItem::new("labels", "Labels").sub_menu(labels));
    let header = TextView::new("Mail").text_size(sp(22)).padding(Edges::symmetric(dp(28), dp(10)));
    ui.set_view(NavigationView::new(menu).header(header).checked_item("Inbox").badge("Inbox", 24));
}
