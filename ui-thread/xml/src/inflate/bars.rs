//! `<Toolbar>`, the app bar that holds it, and the `<CoordinatorLayout>` that holds that.

use viewroot_core::{Build, Element, LayoutParams, ViewId};
use viewroot_display_list::Axis;
use viewroot_style::{Edges, Gravity, StateColor, dp, drawable::Drawable};
use viewroot_text::TextStyle;
use viewroot_widgets::{FrameLayout, ImageView, NavigationButton, TextView, TextWidget, Toolbar};

use super::{
    InflateCx, Tag, appearance,
    coordinator::{AppBar, Behavior, Coordinator, ScrollsAway},
    linear,
    menu::{self, Show},
};
use crate::resources::{Attributes, WarningKind};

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
    let count = |show| items.iter().filter(|item| item.show == show).count();
    let overflows = count(Show::Never) > 0 || items.len() > ACTION_ROOM;
    let mut room = ACTION_ROOM.saturating_sub(usize::from(overflows) + count(Show::Always));
    let hidden = count(Show::Never) + count(Show::IfRoom).saturating_sub(room);
    for item in items {
        match item.show {
            Show::Always => {}
            Show::IfRoom if room > 0 => room -= 1,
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

pub(super) fn app_bar() -> Tag {
    let tag = Tag::new(|cx| linear::read(cx, Axis::Vertical))
        .default_style("appBarLayoutStyle")
        .finish(|cx, bar| AppBar::mark(&mut cx.ui.edit(bar)));
    tag.child_params(|child, params| {
        let flags = child.parse("app:layout_scrollFlags", "flags", |flags| Some(flags.to_owned()));
        let has =
            |flag| flags.iter().flat_map(|flags| flags.split('|')).any(|word| word.trim() == flag);
        if has("scroll") {
            params.set_extra(ScrollsAway { keeps_minimum_height: has("exitUntilCollapsed") });
        }
    })
}

/// Expanded, with its title in the bottom corner.
pub(super) fn collapsing_toolbar() -> Tag {
    let add_title = |cx: &mut InflateCx, layout| {
        cx.ignore_where(|name| {
            ["collaps", "scrim"].iter().any(|word| name.to_ascii_lowercase().contains(word))
        });
        cx.ignore(&["app:toolbarId", "app:forceApplySystemWindowInsetTop"]);
        let all = cx.dimension("app:expandedTitleMargin").unwrap_or(dp(32));
        let [start, end, bottom] = ["Start", "End", "Bottom"]
            .map(|side| cx.dimension(&format!("app:expandedTitleMargin{side}")).unwrap_or(all));
        let style = cx.style("app:expandedTitleTextAppearance");
        let lines = cx.integer("app:maxLines");
        let enabled = cx.boolean("app:titleEnabled").unwrap_or(true);
        if let Some(title) = cx.string("app:title")
            && enabled
        {
            let title = TextView::new(title)
                .text_size(dp(34))
                .max_lines(lines.unwrap_or(1).max(1) as usize);
            let title = appearance::apply_sources(&[style.as_ref()], title);
            let margins = Edges::new().start(start).end(end).bottom(bottom);
            cx.add(layout, title.margin(margins).layout_gravity(Gravity::BOTTOM | Gravity::START));
        }
    };
    Tag::new(|_| FrameLayout::new()).finish(add_title)
}

pub(super) fn coordinator() -> Tag {
    Tag::new(|cx| {
        cx.ignore(&["app:statusBarBackground"]);
        Coordinator
    })
    .child_params(read_behavior)
}

fn read_behavior(child: &Attributes, params: &mut LayoutParams) {
    let class = child.string("app:layout_behavior").unwrap_or_default();
    let on = child.gravity("app:layout_anchorGravity").unwrap_or_default();
    if let Some(anchor) = child.id("app:layout_anchor") {
        params.set_extra(Behavior::Anchored(anchor, on));
    } else if class.contains("ScrollingViewBehavior") {
        let overlap = child.dimension("app:behavior_overlapTop").unwrap_or_default();
        params.set_extra(Behavior::BelowAppBar(overlap));
    } else if class.ends_with("BottomSheetBehavior") {
        let automatic =
            child.parse("app:behavior_peekHeight", "a height", |text| Some(text == "auto"));
        let peek = automatic
            .filter(|automatic| !automatic)
            .and_then(|_| child.dimension("app:behavior_peekHeight"));
        params.set_extra(Behavior::BottomSheet(peek));
    } else if !class.is_empty() && !class.contains("OnScrollBehavior") {
        let message = format!("the behaviour {class} is not run");
        child.warn("app:layout_behavior", WarningKind::Unsupported, message);
    }
}
