//! Menus, dialogs, snackbars and other popups, opened and closed at random.

use viewroot::{PopupPlace, prelude::*};

use super::{
    dice::Dice,
    monkey::Monkey,
    views::{drawable, group, leaf, with},
};

/// Past this many popups, it closes one instead of opening one.
const MAX_POPUPS: usize = 3;

pub(super) fn open_or_close(monkey: &Monkey, ui: &mut ViewRoot, anchor: ViewId) {
    let dice = &monkey.dice;
    let showing: Vec<_> = ui.popups().collect();
    if dice.below(MAX_POPUPS) < showing.len() {
        ui.dismiss_popup(dice.pick(&showing));
        return;
    }
    let mut listener = monkey.listener();
    match dice.below(5) {
        0 => {
            let popup = PopupMenu::new(menu(dice)).on_dismiss(monkey.listener());
            let popup = popup.on_item_click(move |ui, _| listener(ui, ()));
            match dice.flag() {
                true => popup.place(place(dice)).show(ui, anchor),
                false => popup.show_at(ui, anchor, dice.point()),
            };
        }
        1 => {
            let dialog = AlertDialog::new(dice.text()).on_dismiss(monkey.listener());
            let dialog = match dice.below(3) {
                0 => dialog.view(leaf(monkey, ui)),
                1 => dialog.message(dice.text()),
                _ => dialog.single_choice_items(["a", "b"], Some(dice.count(2)), monkey.listener()),
            };
            let dialog = dialog.positive_button(dice.text(), move |ui| listener(ui, ()));
            dialog.themed_like(anchor).show(ui);
        }
        2 => {
            let bar = Snackbar::new(dice.text()).action("Undo", move |ui| listener(ui, ()));
            let bar = bar.duration(dice.duration()).on_dismiss(monkey.listener());
            let bar = if dice.flag() { bar.anchor_view(anchor) } else { bar };
            match dice.flag() {
                true => bar.show(ui),
                false => bar.enqueue(ui),
            };
        }
        3 => ui.edit(anchor).set_tooltip_text(&dice.text()),
        _ => {
            let popup = PopupWindow::new(group(monkey, ui))
                .place(place(dice))
                .offset(dice.dimension(9.0), dice.dimension(9.0))
                .size(dice.length(), dice.length())
                .margin(dice.edges())
                .focusable(dice.flag())
                .on_dismiss(monkey.listener());
            _ = popup.show(ui, dice.flag().then_some(anchor));
        }
    }
}

pub(super) fn change(dice: &Dice, ui: &mut ViewRoot, view: ViewId) {
    with(ui, view, |spinner: &mut Spinner, cx| match dice.below(5) {
        0 => spinner.set_items(cx, (0..dice.below(9)).map(|_| dice.text())),
        1 => spinner.set_selection(cx, dice.count(9)),
        2 => spinner.dismiss_drop_down(cx),
        _ => spinner.show_drop_down(cx),
    });
    with(ui, view, |bar: &mut Toolbar, cx| match dice.below(3) {
        0 => bar.set_menu(cx, menu(dice)),
        1 => bar.set_navigation_icon(cx, dice.flag().then(|| drawable(dice)), "Up"),
        _ => _ = bar.show_overflow_menu(cx),
    });
    with(ui, view, |field: &mut EditText, cx| field.toggle_drop_down(cx));
}

pub(super) fn menu(dice: &Dice) -> Menu {
    let mut menu = Menu::new();
    for _ in 0..dice.below(6) {
        let item = MenuItem::new(item_id(dice), dice.text()).enabled(!dice.one_in(6));
        menu.add(match dice.below(4) {
            0 => item.sub_menu(Menu::new().item(MenuItem::new("inner", "x"))),
            1 => item.checkable(Checkable::Single),
            _ => item.icon(drawable(dice)).show_as_action(ShowAsAction::IfRoom),
        });
    }
    menu
}

pub(super) fn item_id(dice: &Dice) -> String {
    dice.below(6).to_string()
}

fn place(dice: &Dice) -> PopupPlace {
    use PopupPlace::*;
    let gravity = dice.gravity();
    dice.pick(&[Below(gravity), Above(gravity), Beside, At(dice.point()), InWindow(gravity)])
}
