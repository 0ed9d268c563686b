//! `<Toolbar>`, with its navigation icon and its menu.

use viewroot_core::ViewId;
use viewroot_style::{Gravity, StateColor, Theme, dp};
use viewroot_text::TextStyle;
use viewroot_widgets::Toolbar;

use super::{InflateCx, Tag, appearance, menu};
use crate::resources::{Attributes, WarningKind};

pub(super) fn toolbar() -> Tag {
    Tag::new(read).default_style("toolbarStyle").finish(add_buttons)
}

fn read(cx: &mut InflateCx) -> Toolbar {
    let either = |[first, second]: [&str; 2]| cx.dimension(first).or(cx.dimension(second));
    let line = |name| cx.text(name).unwrap_or_default().text;
    let mut toolbar = Toolbar::new(&line("title"))
        .subtitle(&line("subtitle"))
        .title_appearance(line_style(cx, "title"))
        .subtitle_appearance(line_style(cx, "subtitle"))
        .content_insets(
            either(["contentInsetStart", "contentInsetLeft"]).unwrap_or_default(),
            either(["contentInsetEnd", "contentInsetRight"]).unwrap_or_default(),
        )
        .inset_with_navigation(cx.dimension("contentInsetStartWithNavigation").unwrap_or(dp(72)))
        .title_margins(
            either(["titleMarginStart", "titleMargin"]).unwrap_or(dp(4)),
            either(["titleMarginEnd", "titleMargin"]).unwrap_or(dp(4)),
        )
        .title_centered(cx.boolean("app:titleCentered").unwrap_or(false));
    if let Some(height) = cx.dimension("maxButtonHeight") {
        toolbar = toolbar.max_button_height(height);
    }
    if let Some(color) = cx.of_reference("attr", "colorControlNormal").color("") {
        toolbar = toolbar.action_color(color);
    }
    // It is for children that have none of their own, and only top and bottom move them.
    let vertical = cx.gravity("gravity").unwrap_or_default() & Gravity::FILL_VERTICAL;
    if vertical == Gravity::TOP || vertical == Gravity::BOTTOM {
        let message = "a toolbar's children do not take its gravity";
        cx.warn("gravity", WarningKind::Approximated, message);
    }
    toolbar
}

fn line_style(attributes: &Attributes, line: &str) -> impl FnOnce(&mut TextStyle, &mut StateColor) {
    move |style, color| {
        let appearance = attributes.style(&format!("{line}TextAppearance"));
        appearance::read_style(appearance.as_ref(), style);
        let given = attributes.color(&format!("{line}TextColor"));
        *color = given.or_else(|| appearance?.color("textColor")).unwrap_or(color.clone());
    }
}

fn add_buttons(cx: &mut InflateCx, toolbar: ViewId) {
    let mut icon = cx.drawable("navigationIcon");
    if let Some(tint) = cx.color("app:navigationIconTint") {
        icon = icon.map(|icon| icon.with_tint(tint));
    }
    let description = cx.string_unless_binding("navigationContentDescription");
    let menu = menu::read(cx, "menu").or_else(|| menu::read(cx, "app:menu"));
    let popup_theme = popup_theme(cx, toolbar);

    let Some(toolbar) = cx.ui.downcast::<Toolbar>(toolbar) else { return };
    cx.ui.update(toolbar, |toolbar, cx| {
        toolbar.set_navigation_icon(cx, icon, &description.unwrap_or_default());
        toolbar.set_menu(cx, menu.unwrap_or_default());
        toolbar.set_popup_theme(popup_theme);
    });
}

/// The colours of `popupTheme`, over the bar's own.
fn popup_theme(cx: &InflateCx, toolbar: ViewId) -> Option<Theme> {
    let values = cx.resolver.overlay(cx.raw("popupTheme")?, &cx.theme)?;
    let own = &cx.ui.view(toolbar)?.context().theme;
    Some(Attributes::empty(&cx.place, cx.resolver, &values).palette(own))
}
