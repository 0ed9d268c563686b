//! App bars, sheets, drawers and pull to refresh, made and changed at random.

use viewroot::prelude::*;

use super::{
    dice::Dice,
    lists,
    monkey::Monkey,
    views::{drawable, leaf, with},
};

pub(super) fn make(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    match dice.below(4) {
        0 => {
            let layout = DrawerLayout::new().on_drawer_opened(monkey.listener());
            let layout = layout.on_drawer_closed(monkey.listener());
            let layout = layout.on_drawer_slide(monkey.listener());
            let drawer = FrameLayout::new().name("group").layout_gravity(side(dice));
            let drawer = drawer.size(dice.length(), MATCH_PARENT).child(leaf(monkey, ui));
            let content = leaf(monkey, ui);
            ui.create(layout.size(MATCH_PARENT, dp(120)).child(content).child(drawer)).id()
        }
        1 => {
            let layout = SwipeRefreshLayout::new().trigger_distance(dice.dimension(40.0));
            let mut listener = monkey.listener();
            let layout = layout.on_refresh(move |ui| listener(ui, ()));
            let list = lists::make(monkey, ui);
            ui.create(layout.child(list)).id()
        }
        _ => screen(monkey, ui),
    }
}

pub(super) fn change(monkey: &Monkey, ui: &mut ViewRoot, view: ViewId) {
    let dice = &monkey.dice;
    with(ui, view, |layout: &mut DrawerLayout, cx| match dice.below(5) {
        0 => layout.close_drawers(cx),
        1 => layout.set_locked(cx, dice.flag()),
        _ => layout.open_drawer(cx, side(dice)),
    });
    with(ui, view, |layout: &mut SwipeRefreshLayout, cx| layout.set_refreshing(cx, dice.flag()));
    with(ui, view, |bar: &mut AppBarLayout, cx| bar.set_expanded(cx, dice.flag(), dice.flag()));
    with(ui, view, |bar: &mut CollapsingToolbarLayout, cx| match dice.below(3) {
        0 => bar.set_title(cx, &dice.text()),
        1 => bar.set_expanded_title_margin(cx, dice.edges()),
        _ => bar.set_scrim_visible_height_trigger(cx, dice.dimension(90.0)),
    });
    BottomSheetBehavior::update(ui, view, |sheet, cx| match dice.below(6) {
        0 => sheet.set_peek_height(cx, dice.dimension(60.0)),
        1 => sheet.set_hideable(cx, dice.flag()),
        2 => sheet.set_expanded_offset(cx, dice.dimension(30.0)),
        _ => sheet.set_state(cx, sheet_state(dice)),
    });
    with(ui, view, |_: &mut CoordinatorLayout, cx| {
        if !cx.children().is_empty() {
            let child = dice.pick(&cx.children());
            cx.ui().edit(child).edit_layout_params(|it| it.set_extra(params(monkey)));
        }
    });
}

fn screen(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    let picture = PlainView.layout_extra(CollapseMode::Parallax(dice.float(1.0)));
    let collapsing = CollapsingToolbarLayout::new()
        .title(&dice.text())
        .content_scrim(drawable(dice))
        .scrim_animation_duration(dice.duration())
        .size(MATCH_PARENT, dice.dimension(120.0))
        .layout_extra(ScrollFlags::from_bits_truncate(dice.below(64) as _) | ScrollFlags::SCROLL)
        .name("group")
        .child(picture)
        .child(Toolbar::new("").layout_extra(CollapseMode::Pin));
    let bar = AppBarLayout::new().lift_on_scroll(dice.flag()).on_offset_changed(monkey.listener());
    let below_bar = ScrollingViewBehavior::new().overlap_top(dice.dimension(20.0));
    let content = FrameLayout::new()
        .size(MATCH_PARENT, MATCH_PARENT)
        .layout_extra(CoordinatorParams::new().behavior(below_bar))
        .name("content")
        .child(lists::make(monkey, ui));
    let sheet = LinearLayout::vertical()
        .size(MATCH_PARENT, dice.length())
        .layout_extra(CoordinatorParams::new().behavior(sheet(monkey)))
        .name("group")
        .child(BottomSheetDragHandleView::new())
        .child(leaf(monkey, ui));
    let screen = CoordinatorLayout::new()
        .size(MATCH_PARENT, dp(160))
        .child(bar.width(MATCH_PARENT).name("group").child(collapsing))
        .child(content)
        .child(sheet)
        .child(FloatingActionButton::new(drawable(dice)).layout_extra(params(monkey)));
    ui.create(screen).id()
}

fn params(monkey: &Monkey) -> CoordinatorParams {
    let dice = &monkey.dice;
    let params = CoordinatorParams::new();
    match dice.below(7) {
        0 => params.behavior(sheet(monkey)),
        1 => params.behavior(HideBottomViewOnScrollBehavior::new()),
        2 => params.behavior(BottomAppBarBehavior::new().hide_on_scroll(dice.flag())),
        3 => params.inset_edge(Gravity::BOTTOM),
        4 => params.dodge_inset_edges(Gravity::BOTTOM),
        _ => params.anchor(dice.pick(&["group", "content"]), dice.gravity()),
    }
}

fn sheet(monkey: &Monkey) -> BottomSheetBehavior {
    let dice = &monkey.dice;
    BottomSheetBehavior::new()
        .initial_state(sheet_state(dice))
        .peek_height(dice.dimension(60.0))
        .hideable(dice.flag())
        .fit_to_contents(dice.flag())
        .half_expanded_ratio(dice.float(1.0))
        .on_state_changed(monkey.listener())
        .on_slide(monkey.listener())
}

fn sheet_state(dice: &Dice) -> SheetState {
    use SheetState::*;
    dice.pick(&[Collapsed, HalfExpanded, Expanded, Hidden, Dragging, Settling])
}

fn side(dice: &Dice) -> Gravity {
    dice.pick(&[Gravity::START, Gravity::START, Gravity::END])
}
