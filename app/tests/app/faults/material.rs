//! Material's widgets, made and changed at random.

use viewroot::prelude::*;

use super::{
    dice::Dice,
    monkey::Monkey,
    popups::{item_id, menu},
    views::{drawable, with},
};

pub(super) fn group(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    match dice.below(4) {
        0 => {
            let card = CardView::new().checkable(dice.flag()).content_padding(dice.edges());
            let card = card.shape_appearance(shape(dice)).compat_padding(dice.dimension(4.0));
            ui.create(card.on_checked_change(monkey.listener())).id()
        }
        1 => {
            let chips = ChipGroup::new().chip_spacing(dice.dimension(8.0), dice.dimension(8.0));
            let chips = chips.single_selection(dice.flag()).selection_required(dice.flag());
            let chips = chips.single_line(dice.flag()).on_checked_change(monkey.listener());
            ui.create(chips.children([chip(monkey), chip(monkey)])).id()
        }
        2 => {
            let toggles = MaterialButtonToggleGroup::horizontal().spacing(dice.dimension(4.0));
            let toggles = toggles.single_selection(dice.flag()).selection_required(dice.flag());
            let toggles = toggles.on_checked_change(monkey.listener());
            ui.create(toggles.children([Button::new("a"), Button::new("b")])).id()
        }
        _ => {
            let layout = TextInputLayout::new(dice.text())
                .counter(dice.count(9))
                .prefix_text(dice.text())
                .end_icon_mode(end_icon_mode(dice))
                .on_end_icon_click(monkey.listener());
            let field = EditText::new("").suggestions(["view", "x", "xx"]).threshold(dice.count(2));
            ui.create(layout.child(field.on_suggestion_click(monkey.listener()))).id()
        }
    }
}

pub(super) fn leaf(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    match dice.below(12) {
        0 => ui.create(chip(monkey)).id(),
        1 => ui.create(FloatingActionButton::new(drawable(dice)).fab_size(fab_size(dice))).id(),
        2 => {
            let button = ExtendedFloatingActionButton::new(dice.text()).icon(drawable(dice));
            ui.create(button.collapsed_size(dice.dimension(56.0))).id()
        }
        3 => {
            let image = ShapeableImageView::new(ImageView::new(drawable(dice)));
            let image = image.container_stroke(dice.dimension(3.0), dice.color());
            ui.create(image.shape_appearance(shape(dice)).content_padding(dice.edges())).id()
        }
        4 => {
            let line = MaterialDivider::new().thickness(dice.dimension(3.0));
            ui.create(line.insets(dice.dimension(9.0), dice.dimension(9.0))).id()
        }
        5 => {
            let slider = MaterialSlider::new(dice.float(5.0)..=dice.float(100.0));
            ui.create(slider.step_size(dice.float(9.0)).on_change(monkey.listener())).id()
        }
        6 => {
            let slider = RangeSlider::new(dice.float(5.0)..=dice.float(100.0));
            let slider = slider.label_behavior(LabelBehavior::Visible);
            ui.create(slider.on_change(monkey.listener())).id()
        }
        7 => {
            let tabs = TabLayout::new().tab(tab(dice)).tab(tab(dice)).tab(tab(dice));
            let tabs = tabs.selected_tab(dice.count(3));
            ui.create(tabs.on_tab_selected(monkey.listener())).id()
        }
        8 => {
            let bar = BottomNavigationView::new(menu(dice)).badge(&item_id(dice), badge(dice));
            ui.create(bar.on_item_selected(monkey.listener())).id()
        }
        9 => {
            let rail = NavigationRailView::new(menu(dice)).header(TextView::new(dice.text()));
            ui.create(rail.on_item_selected(monkey.listener())).id()
        }
        10 => {
            let drawer = NavigationView::new(menu(dice)).header(TextView::new(dice.text()));
            ui.create(drawer.on_item_selected(monkey.listener())).id()
        }
        _ => {
            let search = SearchView::new().iconified_by_default(dice.flag());
            ui.create(search.on_query_change(monkey.listener())).id()
        }
    }
}

pub(super) fn change(monkey: &Monkey, ui: &mut ViewRoot, view: ViewId) {
    change_buttons(monkey, ui, view);
    change_fields(&monkey.dice, ui, view);
    change_navigation(monkey, ui, view);
}

fn change_buttons(monkey: &Monkey, ui: &mut ViewRoot, view: ViewId) {
    let dice = &monkey.dice;
    let other = monkey.any_view(ui).unwrap_or(view);
    with(ui, view, |button: &mut Button, cx| match dice.below(4) {
        0 => button.set_look(cx, dice.pick(&[ButtonLook::Outlined, ButtonLook::Elevated])),
        1 => button.set_icon_gravity(cx, dice.pick(&[IconGravity::TextEnd, IconGravity::TextTop])),
        2 => button.set_insets(cx, dice.edges()),
        _ => button.set_checked(cx, dice.flag()),
    });
    with(ui, view, |chip: &mut Chip, cx| chip.set_checked(cx, dice.flag()));
    with(ui, view, |card: &mut CardView, cx| card.set_checked(cx, dice.flag()));
    with(ui, view, |chips: &mut ChipGroup, cx| {
        let chip = cx.children().get(dice.below(3)).copied();
        chips.check(cx, chip.unwrap_or(other));
    });
    with(ui, view, |toggles: &mut MaterialButtonToggleGroup, cx| {
        let button = cx.children().get(dice.below(3)).copied();
        toggles.check(cx, button.unwrap_or(other));
    });
    with(ui, view, |button: &mut FloatingActionButton, cx| match dice.below(3) {
        0 => button.show(cx),
        1 => button.hide(cx),
        _ => button.set_fab_size(cx, fab_size(dice)),
    });
    with(ui, view, |button: &mut ExtendedFloatingActionButton, cx| match dice.below(4) {
        0 => button.show(cx),
        1 => button.hide(cx),
        2 => button.extend(cx),
        _ => button.shrink(cx),
    });
}

fn change_fields(dice: &Dice, ui: &mut ViewRoot, view: ViewId) {
    with(ui, view, |layout: &mut TextInputLayout, cx| match dice.below(6) {
        0 => layout.set_error(cx, dice.pick(&["", "Wrong"])),
        1 => layout.set_helper_text(cx, dice.text()),
        2 => layout.set_end_icon_mode(cx, end_icon_mode(dice)),
        3 => layout.set_start_icon(cx, dice.flag().then(|| drawable(dice)), "Start"),
        4 => layout.set_box_mode(cx, BoxBackgroundMode::Filled),
        _ => layout.set_counter(cx, dice.flag(), Some(dice.count(9))),
    });
    with(ui, view, |slider: &mut MaterialSlider, cx| match dice.below(3) {
        0 => slider.set_range(cx, dice.float(5.0)..=dice.float(100.0)),
        1 => slider.set_step_size(cx, dice.float(9.0)),
        _ => slider.set_value(cx, dice.float(100.0)),
    });
    with(ui, view, |slider: &mut RangeSlider, cx| {
        slider.set_values(cx, dice.float(100.0)..=dice.float(100.0));
    });
    with(ui, view, |search: &mut SearchView, cx| match dice.flag() {
        true => search.set_query(cx, &dice.text()),
        false => search.set_iconified(cx, dice.flag()),
    });
}

fn change_navigation(monkey: &Monkey, ui: &mut ViewRoot, view: ViewId) {
    let dice = &monkey.dice;
    let pager = monkey.choose(ui, |id| ui.downcast::<ViewPager2>(id).is_some());
    let pager = pager.and_then(|id| ui.downcast(id));
    with(ui, view, |tabs: &mut TabLayout, cx| match (dice.below(7), pager) {
        (0 | 1, Some(pager)) => _ = tabs.attach_to_pager(cx, pager, |page| page.to_string()),
        (2, _) => _ = tabs.add_tab(cx, tab(dice)),
        (3, _) => tabs.remove_tab(cx, dice.count(3)),
        (4, _) => tabs.set_scroll_position(cx, Some(dice.float(3.0))),
        (5, _) => tabs.set_mode(cx, dice.pick(&[TabMode::Scrollable, TabMode::Auto])),
        _ => tabs.select_tab(cx, dice.count(4)),
    });
    with(ui, view, |tab: &mut TabItem, cx| tab.set_badge(cx, Some(badge(dice))));
    with(ui, view, |bar: &mut BottomNavigationView, cx| match dice.below(3) {
        0 => bar.edit_menu(cx, |old| *old = menu(dice)),
        1 => bar.set_badge(cx, &item_id(dice), Some(badge(dice))),
        _ => _ = bar.set_selected_item(cx, &item_id(dice)),
    });
    with(ui, view, |rail: &mut NavigationRailView, cx| match dice.flag() {
        true => rail.edit_menu(cx, |old| *old = menu(dice)),
        false => _ = rail.set_header(cx, TextView::new(dice.text())),
    });
    with(ui, view, |drawer: &mut NavigationView, cx| match dice.below(3) {
        0 => drawer.edit_menu(cx, |old| *old = menu(dice)),
        1 => _ = drawer.add_header(cx, TextView::new(dice.text())),
        _ => _ = drawer.set_checked_item(cx, &item_id(dice)),
    });
}

fn chip(monkey: &Monkey) -> Chip {
    let dice = &monkey.dice;
    let chip = if dice.flag() { Chip::filter(dice.text()) } else { Chip::input(dice.text()) };
    chip.icon(drawable(dice)).on_checked_change(monkey.listener()).on_close(monkey.listener())
}

fn shape(dice: &Dice) -> ShapeAppearance {
    match dice.flag() {
        true => ShapeAppearance::rounded(CornerSize::Length(dice.dimension(16.0))),
        false => ShapeAppearance::cut(CornerSize::Fraction(dice.float(0.5))),
    }
}

fn fab_size(dice: &Dice) -> FabSize {
    let custom = FabSize::Custom { container: dice.dimension(60.0), icon: dice.dimension(30.0) };
    dice.pick(&[FabSize::Small, FabSize::Normal, custom])
}

fn end_icon_mode(dice: &Dice) -> EndIconMode {
    dice.pick(&[EndIconMode::PasswordToggle, EndIconMode::ClearText, EndIconMode::DropdownMenu])
}

fn tab(dice: &Dice) -> TabItem {
    TabItem::new(dice.text()).icon(drawable(dice))
}

fn badge(dice: &Dice) -> Badge {
    dice.pick(&[Badge::Dot, Badge::Count(dice.count(2000)), Badge::Text(dice.text())])
}
