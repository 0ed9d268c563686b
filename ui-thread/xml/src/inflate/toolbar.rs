//! `<Toolbar>`.

use viewroot_core::{Build, Element, ViewId};
use viewroot_style::{Gravity, StateColor, dp, drawable::Drawable};
use viewroot_text::TextStyle;
use viewroot_widgets::{ImageView, NavigationButton, ShowAsAction, TextView, TextWidget, Toolbar};

use super::{InflateCx, Tag, appearance, menu};
use crate::resources::Attributes;

/// How many buttons a phone's toolbar has room for, the overflow button included.
const ACTION_ROOM: usize = 3;

pub(super) fn toolbar() -> Tag {
    let make = |cx: &mut InflateCx| {
        let inset =
            |[relative, absolute]: [&str; 2]| cx.dimension(relative).or(cx.dimension(absolute));
        let start = inset(["contentInsetStart", "contentInsetLeft"]).unwrap_or_default();
        Toolbar::new(&cx.string("title").unwrap_or_default())
            .subtitle(&cx.string("subtitle").unwrap_or_default())
            .title_appearance(line_style(cx, "title"))
            .subtitle_appearance(line_style(cx, "subtitle"))
            .content_insets(
                start,
                inset(["contentInsetEnd", "contentInsetRight"]).unwrap_or_default(),
            )
            .inset_with_navigation(
                cx.dimension("contentInsetStartWithNavigation").unwrap_or(dp(72)),
            )
            .title_centered(cx.boolean("app:titleCentered").unwrap_or(false))
    };
    Tag::new(make).default_style("toolbarStyle").finish(add_navigation).finish(add_actions)
}

fn line_style(attributes: &Attributes, line: &str) -> impl FnOnce(&mut TextStyle, &mut StateColor) {
    move |style, color| {
        let appearance = attributes.style(&format!("{line}TextAppearance"));
        appearance::read_style(appearance.as_ref(), style);
        let given = attributes.color(&format!("{line}TextColor"));
        *color = given.or_else(|| appearance?.color("textColor")).unwrap_or(color.clone());
    }
}

fn icon_button(icon: Drawable, width: i32) -> Element<ImageView> {
    ImageView::button().image(icon).size(dp(width), dp(48)).padding(dp(0))
}

fn add_navigation(cx: &mut InflateCx, toolbar: ViewId) {
    let tint = cx.color("app:navigationIconTint");
    if let Some(mut icon) = cx.drawable("navigationIcon") {
        if let Some(tint) = tint {
            icon = icon.with_tint(tint);
        }
        cx.add(toolbar, icon_button(icon, 56).layout_extra(NavigationButton));
    }
}

fn add_actions(cx: &mut InflateCx, toolbar: ViewId) {
    let items = menu::items(cx);
    let count = |show| items.iter().filter(|item| item.show_as_action == show).count();
    let overflows = count(ShowAsAction::Never) > 0 || items.len() > ACTION_ROOM;
    let mut room = ACTION_ROOM.saturating_sub(usize::from(overflows) + count(ShowAsAction::Always));
    let hidden = count(ShowAsAction::Never) + count(ShowAsAction::IfRoom).saturating_sub(room);
    for item in items {
        match item.show_as_action {
            ShowAsAction::Always => {}
            ShowAsAction::IfRoom if room > 0 => room -= 1,
            _ => continue,
        }
        let label = TextView::new(item.title.as_str()).all_caps(true).padding(dp(12));
        match item.icon {
            Some(icon) => cx.add(
                toolbar,
                icon_button(icon, 48).content_description(item.title).layout_gravity(Gravity::END),
            ),
            None => cx.add(toolbar, label.layout_gravity(Gravity::END)),
        }
    }
    if let Some(dots) = cx.built_in_drawable("ic_menu_more")
        && hidden > 0
    {
        cx.add(toolbar, icon_button(dots, 40).layout_gravity(Gravity::END));
    }
}
