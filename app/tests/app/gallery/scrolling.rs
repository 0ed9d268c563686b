//! Scrolling views, app bars, sheets and drawers.

use std::time::Duration;

use viewroot::{Element, MotionAction, drawable::ShapeDrawable, prelude::*, testing::Harness};

super::specimens! {
    scroll_view: 200 x 130,
    overscroll: 200 x 130,
    app_bar_layout: 200 x 150,
    collapsing_toolbar_expanded: 200 x 220,
    collapsing_toolbar_half_way: 200 x 220,
    collapsing_toolbar_collapsed: 200 x 140,
    bottom_app_bar: 200 x 140,
    bottom_sheet: 200 x 180,
    drawer_layout: 200 x 150,
    swipe_refresh_pulled: 200 x 130,
    swipe_refresh_spinning: 200 x 130,
}

fn line(text: impl Into<String>) -> Element<TextView> {
    let padding = viewroot::Edges::symmetric(dp(16), dp(8));
    TextView::new(text.into()).width(MATCH_PARENT).padding(padding)
}

fn page() -> Element<ScrollView> {
    let lines = (1..=20).map(|number| line(format!("Line {number}")));
    let column = LinearLayout::vertical().width(MATCH_PARENT).children(lines);
    ScrollView::new().size(MATCH_PARENT, MATCH_PARENT).name("page").child(column)
}

fn under(bar: Element<AppBarLayout>) -> Element<CoordinatorLayout> {
    let below = CoordinatorParams::new().behavior(ScrollingViewBehavior::new());
    CoordinatorLayout::new().child(bar.width(MATCH_PARENT)).child(page().layout_extra(below))
}

fn toolbar(title: &str) -> Toolbar {
    let ring = ShapeDrawable::oval().stroke(dp(2), ColorRole::OnSurface).size(dp(18), dp(18));
    Toolbar::new(title).navigation_icon(ring, "Home")
}

fn button_on(anchor: &str, gravity: Gravity) -> Element<FloatingActionButton> {
    let dot = ShapeDrawable::oval().fill(Color::BLACK).size(dp(16), dp(16));
    let anchor = CoordinatorParams::new().anchor(anchor, gravity);
    FloatingActionButton::new(dot).margin(dp(16)).layout_extra(anchor)
}

fn show_scrolled(ui: &mut Harness, view: impl IntoView, distance: f32) {
    ui.set_view(view);
    ui.settle();
    let bottom = ui.size().height as f32 - 1.0;
    ui.wheel((50.0, bottom), (0.0, distance));
    ui.settle();
}

/// Leaves a finger down.
fn show_pulled(ui: &mut Harness, view: impl IntoView, distance: f32) {
    ui.set_view(view);
    ui.settle();
    ui.touch(MotionAction::Down, (50.0, 20.0));
    ui.touch(MotionAction::Move, (50.0, 28.0 + distance));
    ui.advance(Duration::from_millis(50));
}

fn scroll_view(ui: &mut Harness) {
    let page = page().with(|cx| {
        cx.edit_scroll_setup(|setup| {
            setup.persistent_scrollbars = true;
            setup.vertical_fading_edge = dp(24);
        });
    });
    show_scrolled(ui, page, 150.0);
}

fn overscroll(ui: &mut Harness) {
    let page = page().margin(dp(8)).background(ColorRole::SurfaceVariant);
    show_pulled(ui, FrameLayout::new().child(page), 100.0);
}

fn app_bar_layout(ui: &mut Harness) {
    let flags = ScrollFlags::SCROLL | ScrollFlags::ENTER_ALWAYS;
    let bar = AppBarLayout::new()
        .child(line("This goes with a scroll").layout_extra(flags))
        .child(Toolbar::new("Inbox").width(MATCH_PARENT));
    show_scrolled(ui, under(bar), 80.0);
}

fn collapsing_toolbar(ui: &mut Harness, distance: f32) {
    let sun = PlainView.background(ShapeDrawable::oval().fill(ColorRole::InversePrimary));
    let picture = FrameLayout::new()
        .size(MATCH_PARENT, MATCH_PARENT)
        .background(ColorRole::PrimaryContainer)
        .layout_extra(CollapseMode::Parallax(0.5))
        .child(sun.size(dp(70), dp(70)).margin(dp(24)).layout_gravity(Gravity::END));
    let header = CollapsingToolbarLayout::new()
        .size(MATCH_PARENT, dp(170))
        .layout_extra(ScrollFlags::SCROLL | ScrollFlags::EXIT_UNTIL_COLLAPSED)
        .child(picture)
        .child(toolbar("Alps").size(MATCH_PARENT, dp(56)).layout_extra(CollapseMode::Pin));
    let screen = under(AppBarLayout::new().name("bar").child(header));
    show_scrolled(ui, screen, distance);
}

fn collapsing_toolbar_expanded(ui: &mut Harness) {
    collapsing_toolbar(ui, 0.0);
    let layout = ui.top_view().unwrap();
    ui.add_view(layout, button_on("bar", Gravity::BOTTOM | Gravity::END)).unwrap();
}

fn collapsing_toolbar_half_way(ui: &mut Harness) {
    collapsing_toolbar(ui, 55.0);
}

fn collapsing_toolbar_collapsed(ui: &mut Harness) {
    collapsing_toolbar(ui, 160.0);
}

fn bottom_app_bar(ui: &mut Harness) {
    let behavior = BottomAppBarBehavior::new().hide_on_scroll(true);
    let bar = toolbar("").width(MATCH_PARENT).name("bar").layout_gravity(Gravity::BOTTOM);
    let bar = bar.layout_extra(CoordinatorParams::new().behavior(behavior));
    let button = button_on("bar", Gravity::TOP);
    ui.set_view(CoordinatorLayout::new().child(page()).child(bar).child(button));
}

fn bottom_sheet(ui: &mut Harness) {
    let behavior = BottomSheetBehavior::new().peek_height(dp(100)).hideable(true);
    let sheet = LinearLayout::vertical()
        .size(MATCH_PARENT, dp(160))
        .layout_extra(CoordinatorParams::new().behavior(behavior))
        .child(BottomSheetDragHandleView::new().width(MATCH_PARENT))
        .child(page());
    ui.set_view(CoordinatorLayout::new().child(page()).child(sheet));
}

fn drawer_layout(ui: &mut Harness) {
    let places = ["Inbox", "Sent", "Drafts"].map(|place| line(place).on_click(|_, _| {}));
    let drawer = LinearLayout::vertical()
        .size(MATCH_PARENT, MATCH_PARENT)
        .layout_gravity(Gravity::START)
        .background(ColorRole::SurfaceContainerLow)
        .children(places);
    ui.set_view(DrawerLayout::new().opened(Gravity::START).child(page()).child(drawer));
}

fn swipe_refresh_pulled(ui: &mut Harness) {
    show_pulled(ui, SwipeRefreshLayout::new().child(page()), 80.0);
}

fn swipe_refresh_spinning(ui: &mut Harness) {
    ui.set_view(SwipeRefreshLayout::new().refreshing(true).child(page()));
    // So that the picture catches the arc at its longest.
    ui.advance(Duration::from_millis(550));
}
