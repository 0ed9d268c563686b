//! `<AppBarLayout>` and `<CollapsingToolbarLayout>`.

use std::time::Duration;

use viewroot_core::LayoutParams;
use viewroot_display_list::Axis;
use viewroot_style::{Edges, Gravity, StateColor};
use viewroot_text::TextStyle;
use viewroot_widgets::{
    AppBarLayout, CollapseMode, CollapsingToolbarLayout, ScrollFlags, TitleCollapseMode,
};

use super::{Tag, appearance, linear};
use crate::resources::Attributes;

const SCROLL_FLAGS: [(&str, ScrollFlags); 7] = [
    ("noScroll", ScrollFlags::empty()),
    ("scroll", ScrollFlags::SCROLL),
    ("exitUntilCollapsed", ScrollFlags::EXIT_UNTIL_COLLAPSED),
    ("enterAlways", ScrollFlags::ENTER_ALWAYS),
    ("enterAlwaysCollapsed", ScrollFlags::ENTER_ALWAYS_COLLAPSED),
    ("snap", ScrollFlags::SNAP),
    ("snapMargins", ScrollFlags::SNAP_MARGINS),
];

const TITLE_MODES: [(&str, TitleCollapseMode); 2] =
    [("scale", TitleCollapseMode::Scale), ("fade", TitleCollapseMode::Fade)];

pub(super) fn app_bar() -> Tag {
    let tag = Tag::new(|cx| read_app_bar(cx)).default_style("appBarLayoutStyle");
    tag.child_params(|child, params| {
        if let Some(flags) = child.flags("app:layout_scrollFlags", &SCROLL_FLAGS) {
            params.set_extra(flags);
        }
    })
}

pub(super) fn collapsing_toolbar() -> Tag {
    let tag = Tag::new(|cx| read_collapsing_toolbar(cx));
    tag.default_style("collapsingToolbarLayoutStyle").child_params(read_collapse_mode)
}

fn read_app_bar(attributes: &Attributes) -> AppBarLayout {
    // It is drawn only over a status bar, and a window here has none.
    attributes.ignore(&["app:statusBarForeground"]);
    let mut bar = AppBarLayout::with_column(linear::read(attributes, Axis::Vertical))
        .expanded(attributes.boolean("app:expanded").unwrap_or(true))
        .lift_on_scroll(attributes.boolean("app:liftOnScroll").unwrap_or(false));
    if let Some(target) = attributes.id("app:liftOnScrollTargetViewId") {
        bar = bar.lift_on_scroll_target(&target);
    }
    if let Some(color) = attributes.color("app:liftOnScrollColor") {
        bar = bar.lift_on_scroll_color(color);
    }
    bar
}

fn read_collapsing_toolbar(attributes: &Attributes) -> CollapsingToolbarLayout {
    // A window here has no status bar, and the layout takes the first toolbar inside it.
    attributes.ignore(&[
        "app:statusBarScrim",
        "app:forceApplySystemWindowInsetTop",
        "app:toolbarId",
    ]);
    let lines = attributes.integer("app:titleMaxLines").or(attributes.integer("app:maxLines"));
    let mut layout = CollapsingToolbarLayout::new()
        .title(&attributes.string("app:title").unwrap_or_default())
        .title_enabled(attributes.boolean("app:titleEnabled").unwrap_or(true))
        .expanded_title_margin(title_margins(attributes))
        .collapsed_title_appearance(title_style(attributes, "collapsed"))
        .expanded_title_appearance(title_style(attributes, "expanded"))
        .expanded_title_appearance(|style, _| {
            style.max_lines = Some(lines.unwrap_or(1).max(1) as usize);
        });
    if let Some(gravity) = attributes.gravity("app:expandedTitleGravity") {
        layout = layout.expanded_title_gravity(or_at_start(gravity));
    }
    if let Some(gravity) = attributes.gravity("app:collapsedTitleGravity") {
        layout = layout.collapsed_title_gravity(or_at_start(gravity));
    }
    if let Some(mode) = attributes.choice("app:titleCollapseMode", &TITLE_MODES) {
        layout = layout.title_collapse_mode(mode);
    }
    if let Some(scrim) = attributes.drawable("app:contentScrim") {
        layout = layout.content_scrim(scrim);
    }
    if let Some(height) = attributes.dimension("app:scrimVisibleHeightTrigger") {
        layout = layout.scrim_visible_height_trigger(height);
    }
    if let Some(millis) = attributes.integer("app:scrimAnimationDuration") {
        layout = layout.scrim_animation_duration(Duration::from_millis(millis.max(0) as u64));
    }
    layout
}

/// The attribute for one side wins over that for all, unlike a view's margins.
fn title_margins(attributes: &Attributes) -> Edges {
    let all = attributes.dimension("app:expandedTitleMargin").unwrap_or_default();
    let side =
        |side| attributes.dimension(&format!("app:expandedTitleMargin{side}")).unwrap_or(all);
    Edges::new().start(side("Start")).top(side("Top")).end(side("End")).bottom(side("Bottom"))
}

fn title_style(
    attributes: &Attributes,
    form: &str,
) -> impl FnOnce(&mut TextStyle, &mut StateColor) {
    move |style, color| {
        let appearance = attributes.style(&format!("app:{form}TitleTextAppearance"));
        appearance::read_style(appearance.as_ref(), style);
        let inherited = appearance.and_then(|appearance| appearance.color("textColor"));
        if let Some(given) = attributes.color(&format!("app:{form}TitleTextColor")).or(inherited) {
            *color = given;
        }
    }
}

fn or_at_start(gravity: Gravity) -> Gravity {
    if gravity.intersects(Gravity::FILL_HORIZONTAL) { gravity } else { gravity | Gravity::START }
}

fn read_collapse_mode(child: &Attributes, params: &mut LayoutParams) {
    let share = child.float("app:layout_collapseParallaxMultiplier").unwrap_or(0.5);
    let modes = [
        ("none", None),
        ("pin", Some(CollapseMode::Pin)),
        ("parallax", Some(CollapseMode::Parallax(share))),
    ];
    if let Some(Some(mode)) = child.choice("app:layout_collapseMode", &modes) {
        params.set_extra(mode);
    }
}
