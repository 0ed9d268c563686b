//! How fields, tabs and navigation views take on the strings and styles of another configuration.

use std::rc::Rc;

use viewroot_core::{UpdateCx, View};
use viewroot_widgets::{
    BaseSlider, BottomNavigationView, MaterialSlider, Menu, NavigationBarView, NavigationItemStyle,
    NavigationRailView, NavigationView, RangeSlider, SearchView, TabItem, TabLayout,
    TextInputLayout,
};

use super::{Merge, merge_of, widgets::change};

/// The views that show a menu's items, which the owner of that menu brings up to date.
const ITEM_VIEWS: [&str; 3] =
    ["NavigationMenuItemView", "BottomNavigationItemView", "NavigationRailItemView"];

/// Gives each of some fields of a style its new value, if it still has the old one.
macro_rules! merge_fields {
    ($style:expr, $old:expr, $new:expr; $($field:ident),+) => {
        $(if $style.$field == $old.$field {
            $style.$field.clone_from(&$new.$field);
        })+
    };
}

pub(super) fn merges() -> Vec<Merge> {
    vec![
        merge_of(merge_text_input),
        merge_of(merge_search_view),
        merge_of(merge_tab),
        merge_of(merge_tab_layout),
        merge_of::<MaterialSlider>(merge_slider),
        merge_of::<RangeSlider>(merge_slider),
        merge_of::<BottomNavigationView>(merge_bar),
        merge_of::<NavigationRailView>(merge_bar),
        merge_of(|view: &mut NavigationView, cx, old, new| {
            view.edit_menu(cx, |menu| merge_titles(menu, old.menu(), new.menu()));
            let (old, new) = (old.current_style(), new.current_style());
            view.set_style(cx, |style| merge_item_style(&mut style.items, &old.items, &new.items));
        }),
        Rc::new(|ui, id, _, _| {
            ui.view(id).is_some_and(|view| ITEM_VIEWS.contains(&view.class_name()))
        }),
    ]
}

fn merge_text_input(
    layout: &mut TextInputLayout,
    cx: &mut UpdateCx,
    old: &TextInputLayout,
    new: &TextInputLayout,
) {
    type Get = fn(&TextInputLayout) -> &str;
    type Set = fn(&mut TextInputLayout, &mut UpdateCx, String);

    let strings: [(Get, Set); 5] = [
        (TextInputLayout::current_hint, TextInputLayout::set_hint),
        (TextInputLayout::current_helper_text, TextInputLayout::set_helper_text),
        (TextInputLayout::current_placeholder_text, TextInputLayout::set_placeholder_text),
        (TextInputLayout::current_prefix_text, TextInputLayout::set_prefix_text),
        (TextInputLayout::current_suffix_text, TextInputLayout::set_suffix_text),
    ];
    for (get, set) in strings {
        if let Some(text) = change([&*layout, old, new], |layout| get(layout).to_owned()) {
            set(layout, cx, text);
        }
    }
    if let Some(new) = change([&*layout, old, new], |layout| layout.current_style().clone()) {
        layout.set_style(cx, |style| *style = new);
    }
    // Its children have just been merged too, and it has the last word on them.
    layout.refresh(cx);
}

fn merge_search_view(view: &mut SearchView, cx: &mut UpdateCx, old: &SearchView, new: &SearchView) {
    if let Some(hint) = change([&*view, old, new], |view| view.current_query_hint().to_owned()) {
        view.set_query_hint(cx, hint);
    }
}

fn merge_tab(tab: &mut TabItem, cx: &mut UpdateCx, old: &TabItem, new: &TabItem) {
    if let Some(text) = change([&*tab, old, new], |tab| tab.text().unwrap_or_default().to_owned()) {
        tab.set_text(cx, text);
    }
}

fn merge_bar<const RAIL: bool>(
    bar: &mut NavigationBarView<RAIL>,
    cx: &mut UpdateCx,
    old: &NavigationBarView<RAIL>,
    new: &NavigationBarView<RAIL>,
) {
    bar.edit_menu(cx, |menu| merge_titles(menu, old.menu(), new.menu()));
    let (old, new) = (old.current_style(), new.current_style());
    bar.set_style(cx, |style| merge_item_style(&mut style.items, &old.items, &new.items));
}

fn merge_item_style(
    style: &mut NavigationItemStyle,
    old: &NavigationItemStyle,
    new: &NavigationItemStyle,
) {
    merge_fields!(style, old, new; icon_tint, icon_size, text_color, font, active_font);
    merge_fields!(style, old, new; active_bold, indicator_color, ripple_color);
}

fn merge_tab_layout(tabs: &mut TabLayout, cx: &mut UpdateCx, old: &TabLayout, new: &TabLayout) {
    let (old, new) = (old.current_style(), new.current_style());
    tabs.set_style(cx, |style| {
        merge_fields!(style, old, new; font, selected_font, text_color, icon_tint, ripple_color);
        merge_fields!(style, old, new; padding, min_width, max_width, content_start);
        merge_fields!(style, old, new; indicator_color, indicator_height, indicator_full_width);
    });
}

fn merge_slider<const THUMBS: usize>(
    slider: &mut BaseSlider<THUMBS>,
    cx: &mut UpdateCx,
    old: &BaseSlider<THUMBS>,
    new: &BaseSlider<THUMBS>,
) {
    if let Some(new) = change([&*slider, old, new], BaseSlider::current_style).cloned() {
        slider.set_style(cx, |style| *style = new);
    }
}

/// Items are matched by their id and their old title, since a program may have added others.
fn merge_titles(menu: &mut Menu, old: &Menu, new: &Menu) {
    for item in menu.items_mut() {
        let mut pairs = old.items().iter().zip(new.items());
        let Some((old, new)) = pairs.find(|(old, _)| old.id == item.id && old.title == item.title)
        else {
            continue;
        };
        if new.id != old.id {
            continue;
        }
        item.title.clone_from(&new.title);
        if item.content_description == old.content_description {
            item.content_description.clone_from(&new.content_description);
        }
        if let (Some(menu), Some(old), Some(new)) =
            (&mut item.sub_menu, &old.sub_menu, &new.sub_menu)
        {
            merge_titles(menu, old, new);
        }
    }
}
