//! Lists and pagers.

use viewroot::{Edges, drawable::ShapeDrawable, prelude::*, testing::Harness};

super::specimens! {
    list_view: 150 x 130,
    recycler_view: 150 x 170,
    recycler_grid: 150 x 150,
    recycler_staggered: 150 x 150,
    recycler_carousel: 150 x 64,
    view_pager: 150 x 70,
    view_flipper: 150 x 40,
}

const TREES: [&str; 12] = [
    "Alder", "Ash", "Beech", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Larch", "Oak", "Pine", "Yew",
];

fn line(ui: &mut ViewRoot) -> Id<TextView> {
    let text = TextView::new("")
        .gravity(Gravity::CENTER_VERTICAL)
        .text_alignment(TextAlignment::ViewStart);
    ui.create(text.height(dp(30)).padding(Edges::symmetric(dp(12), dp(0))))
}

fn heading(ui: &mut ViewRoot) -> Id<TextView> {
    let text = TextView::new("").bold().text_size(sp(12)).text_color(ColorRole::Primary);
    ui.create(text.text_alignment(TextAlignment::ViewStart).padding(Edges::symmetric(dp(4), dp(2))))
}

fn tile(ui: &mut ViewRoot) -> Id<TextView> {
    let fill =
        ShapeDrawable::rectangle().fill(ColorRole::SurfaceContainerHighest).corner_radius(dp(8));
    ui.create(TextView::new("").gravity(Gravity::CENTER).height(dp(36)).background(fill))
}

fn show_name(ui: &mut ViewRoot, &row: &Id<TextView>, &name: &&'static str) {
    ui.set_text(row, name);
}

/// Lets the user remove and reorder the items.
fn show_editable(ui: &mut Harness, list: Element<RecyclerView>) -> Id<RecyclerView> {
    let list = ui.set_view(list.on_item_move(|_, _, _| {}).background(ColorRole::Background));
    ui.update(list, |view, cx| {
        view.set_on_item_dismiss(cx, move |ui, position| {
            ui.update(list, |list, cx| list.remove_item::<&str>(cx, position));
        });
    });
    list
}

fn list_view(ui: &mut Harness) {
    let list = ListView::new(ListAdapter::new(TREES, line, show_name))
        .divider(ColorRole::OutlineVariant, dp(1))
        .selection_mode(SelectionMode::Single);
    let list = ui.set_view(list.background(ColorRole::Background));
    ui.update(list, |list, cx| list.set_selection(cx, 1));
}

fn recycler_view(ui: &mut Harness) {
    let list = RecyclerView::new(ListAdapter::new(TREES, line, show_name).key(|&name| name))
        .divider(ColorRole::OutlineVariant, dp(1))
        .selection_mode(SelectionMode::Multiple);
    let list = show_editable(ui, list.padding(dp(0)));
    ui.update(list, |list, cx| list.set_selection(cx, Selection::from_iter([1, 2, 4])));
    ui.next_frame();
    ui.press_key(Key::Tab);
}

fn recycler_grid(ui: &mut Harness) {
    let names =
        ["Broadleaf", "Ash", "Elm", "Oak", "Sycamore", "Lime", "Conifer", "Fir", "Pine", "Yew"];
    let adapter = ListAdapter::new(names, tile, show_name)
        .headers_for(|name| ["Broadleaf", "Conifer"].contains(name), heading, show_name)
        .span_size(|name| if name.len() > 4 { 2 } else { 1 });
    let grid = RecyclerView::new(adapter)
        .layout_manager(LayoutManager::grid(3))
        .spacing(dp(4), dp(4))
        .selection_mode(SelectionMode::Single);
    let grid = show_editable(ui, grid.padding(dp(4)));
    ui.update(grid, |grid, cx| grid.set_selection(cx, 2));
}

fn recycler_staggered(ui: &mut Harness) {
    let grid = RecyclerView::from_items(TREES, tile, |ui, &row, &name| {
        ui.set_text(row, name);
        let height = dp(24 + name.bytes().map(i32::from).sum::<i32>() % 5 * 11);
        ui.edit(row).edit_layout_params(|params| params.height = height.into());
    });
    let grid = grid.layout_manager(LayoutManager::staggered(3)).spacing(dp(4), dp(4));
    show_editable(ui, grid.padding(dp(4)));
}

fn recycler_carousel(ui: &mut Harness) {
    let card = |ui: &mut ViewRoot| {
        let card = tile(ui);
        ui.edit(card).edit_layout_params(|params| {
            params.width = dp(72).into();
            params.height = MATCH_PARENT;
        });
        card
    };
    let list = RecyclerView::from_items(TREES, card, show_name)
        .layout_manager(LayoutManager::linear().orientation(Axis::Horizontal))
        .spacing(dp(8), dp(0))
        .snap(Snap::Center);
    let list =
        ui.set_view(list.padding(Edges::symmetric(dp(0), dp(8))).background(ColorRole::Background));
    ui.update(list, |list, cx| list.scroll_to_position(cx, 2));
}

/// In the middle of a drag.
fn view_pager(ui: &mut Harness) {
    let pages = ["One", "Two", "Three"].map(|name| {
        let page = tile(ui);
        ui.set_text(page, name);
        ui.edit(page).edit_layout_params(|params| params.margins = dp(8).into());
        page
    });
    let pager =
        ui.set_view(ViewPager2::default().children(pages).background(ColorRole::Background));
    ui.update(pager, |pager, cx| pager.set_current_item(cx, 1));
    ui.next_frame();
    let at = |part: f32| Point::new(ui.size().width as f32 * part, 30.0);
    let (from, to) = (at(0.8), at(0.4));
    ui.touch(MotionAction::Down, from);
    ui.touch(MotionAction::Move, to);
}

fn view_flipper(ui: &mut Harness) {
    let steps =
        ["Sending…", "Sent"].map(|text| TextView::new(text).layout_gravity(Gravity::CENTER));
    let flipper = ViewFlipper::new().cross_fade(true).children(steps).on_click(|ui, flipper| {
        let flipper = ui.downcast(flipper).expect("the flipper");
        ui.update(flipper, ViewFlipper::show_next);
    });
    let flipper = ui.set_view(flipper.background(ColorRole::Background));
    ui.update(flipper, ViewFlipper::show_next);
}
