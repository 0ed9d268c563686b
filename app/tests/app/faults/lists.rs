//! Recycler views and pagers, made and changed at random.

use viewroot::prelude::*;

use super::{
    dice::Dice,
    monkey::Monkey,
    views::{drawable, with},
};

pub(super) fn make(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    if dice.one_in(4) {
        let pager = ViewPager2::new(adapter(monkey, MATCH_PARENT)).orientation(dice.axis());
        let pager = pager.page_margin(dice.dimension(8.0)).on_page_scrolled(monkey.listener());
        return ui.create(pager.on_page_selected(monkey.listener()).size(dp(90), dp(70))).id();
    }
    let mut on_move = monkey.listener();
    let mut list = RecyclerView::new(adapter(monkey, WRAP_CONTENT))
        .layout_manager(layout_manager(dice))
        .spacing(dice.dimension(4.0), dice.dimension(4.0))
        .selection_mode(selection_mode(dice))
        .on_selection_change(monkey.listener())
        .on_item_click(monkey.listener());
    if dice.flag() {
        list = list.on_item_dismiss(monkey.listener());
        list = list.on_item_move(move |ui, from, _| on_move(ui, from));
    }
    ui.create(list.size(dp(120), dp(90))).id()
}

pub(super) fn change(dice: &Dice, ui: &mut ViewRoot, view: ViewId) {
    with(ui, view, |list: &mut RecyclerView, cx| match dice.below(15) {
        0 => list.scroll_to_position(cx, dice.count(40)),
        1 => list.smooth_scroll_to_position(cx, dice.count(40)),
        2 => list.reveal_position(cx, dice.count(40)),
        3 => list.submit_list(cx, items(dice)),
        4 => list.insert_item(cx, dice.count(6), dice.below(60)),
        5 => _ = list.remove_item::<usize>(cx, dice.count(6)),
        6 => list.notify_changed(cx, dice.count(4)..dice.count(9)),
        7 => list.notify_moved(cx, dice.count(6), dice.count(6)),
        // These two are untrue.
        8 => list.notify_inserted(cx, dice.count(4)..dice.count(9)),
        9 => list.notify_removed(cx, dice.count(4)..dice.count(9)),
        10 => list.set_layout_manager(cx, layout_manager(dice)),
        11 => list.set_snap(cx, dice.pick(&[Snap::None, Snap::Start, Snap::Center, Snap::Page])),
        12 => list.set_divider(cx, Some((drawable(dice), dice.dimension(3.0)))),
        13 => list.set_selection_mode(cx, selection_mode(dice)),
        _ => list.set_selection(cx, dice.count(4)..dice.count(9)),
    });
    with(ui, view, |pager: &mut ViewPager2, cx| match dice.below(4) {
        0 => pager.set_current_item(cx, dice.count(9)),
        1 => pager.smooth_scroll_to_item(cx, dice.count(9)),
        2 => pager.set_orientation(cx, dice.axis()),
        _ => pager.submit_list(cx, items(dice)),
    });
}

pub(super) fn selection_mode(dice: &Dice) -> SelectionMode {
    dice.pick(&[SelectionMode::None, SelectionMode::Single, SelectionMode::Multiple])
}

fn adapter(monkey: &Monkey, length: viewroot::Length) -> ListAdapter<usize> {
    let (maker, binder) = (monkey.clone(), monkey.clone());
    let create = move |ui: &mut ViewRoot| {
        maker.meddle(ui, None);
        ui.create(TextView::new("").size(length, length))
    };
    let bind = move |ui: &mut ViewRoot, &row: &Id<TextView>, item: &usize| {
        ui.update(row, |row, cx| row.set_text(cx, item.to_string()));
        binder.meddle(ui, Some(row.id()));
    };
    let adapter = ListAdapter::new(items(&monkey.dice), create, bind);
    adapter.key(|&item| item).span_size(|item| item % 3)
}

/// Some of them twice, though they are their own keys.
fn items(dice: &Dice) -> Vec<usize> {
    (0..dice.below(40)).map(|_| dice.below(60)).collect()
}

fn layout_manager(dice: &Dice) -> LayoutManager {
    let manager = match dice.below(5) {
        0 => LayoutManager::grid(dice.count(4)),
        1 => LayoutManager::staggered(dice.count(4)),
        2 => LayoutManager::auto_fit(dice.dimension(60.0)),
        _ => LayoutManager::linear(),
    };
    manager.orientation(dice.axis()).reverse_layout(dice.one_in(4))
}
