//! `<BottomNavigationView>`, `<NavigationRailView>` and `<NavigationView>`.

use viewroot_core::ViewId;
use viewroot_style::{Dimension, Edges, dp};
use viewroot_widgets::{
    LabelVisibility, Menu, NavigationBarStyle, NavigationBarView, NavigationItemStyle,
    NavigationRailView, NavigationView, NavigationViewStyle,
};

use super::{InflateCx, Tag, looks, menu};
use crate::resources::{Attributes, WarningKind};

const LABEL_VISIBILITIES: [(&str, LabelVisibility); 4] = [
    ("auto", LabelVisibility::Auto),
    ("selected", LabelVisibility::Selected),
    ("labeled", LabelVisibility::Labeled),
    ("unlabeled", LabelVisibility::Unlabeled),
];

pub(super) fn bottom_navigation() -> Tag {
    Tag::new(|cx| read_bar::<false>(cx)).default_style("bottomNavigationStyle")
}

pub(super) fn navigation_rail() -> Tag {
    Tag::new(|cx| read_bar::<true>(cx)).default_style("navigationRailStyle").finish(|cx, view| {
        let Some(header) = inflate_header(cx) else { return };
        if let Some(rail) = cx.ui.downcast::<NavigationRailView>(view)
            && let Some(Err(cause)) = cx.ui.update(rail, |rail, cx| rail.set_header(cx, header))
        {
            cx.reject("app:headerLayout", cause);
        }
    })
}

pub(super) fn navigation_view() -> Tag {
    let tag =
        Tag::new(|cx| NavigationView::new(read_menu(cx)).style(|style| read_drawer(cx, style)));
    tag.default_style("navigationViewStyle").finish(|cx, view| {
        let Some(header) = inflate_header(cx) else { return };
        if let Some(drawer) = cx.ui.downcast::<NavigationView>(view)
            && let Some(Err(cause)) =
                cx.ui.update(drawer, |drawer, cx| drawer.add_header(cx, header))
        {
            cx.reject("app:headerLayout", cause);
        }
    })
}

fn inflate_header(cx: &mut InflateCx) -> Option<ViewId> {
    let header = cx.template("app:headerLayout")?;
    cx.inflate(&header)
}

fn read_menu(attributes: &Attributes) -> Menu {
    let named = menu::read(attributes, "menu").or_else(|| menu::read(attributes, "app:menu"));
    named.unwrap_or_default()
}

fn read_bar<const RAIL: bool>(attributes: &Attributes) -> NavigationBarView<RAIL> {
    let labels = attributes.choice("app:labelVisibilityMode", &LABEL_VISIBILITIES);
    NavigationBarView::new(read_menu(attributes))
        .label_visibility(labels.unwrap_or_default())
        .style(|style| read_bar_style(attributes, style))
}

fn read_bar_style(attributes: &Attributes, style: &mut NavigationBarStyle) {
    read_items(attributes, &mut style.items);
    style.items.font = looks::font(attributes, "app:itemTextAppearanceInactive");
    style.item_padding_top = attributes.dimension("app:itemPaddingTop");
    style.item_padding_bottom = attributes.dimension("app:itemPaddingBottom");
    style.item_min_height = attributes.dimension("app:itemMinHeight");
    style.menu_gravity = attributes.gravity("app:menuGravity").unwrap_or_default();

    let name = "app:itemActiveIndicatorStyle";
    if attributes.is_null(name) {
        style.indicator_enabled = Some(false);
    } else if let Some(indicator) = attributes.style(name) {
        style.indicator_enabled = Some(true);
        style.indicator_width = indicator.dimension("width");
        style.indicator_height = indicator.dimension("height");
        style.items.indicator_color = indicator.color("color");
    }
}

fn read_items(attributes: &Attributes, style: &mut NavigationItemStyle) {
    style.icon_tint = attributes.color("app:itemIconTint");
    style.icon_size = attributes.dimension("app:itemIconSize").unwrap_or(style.icon_size);
    style.text_color = attributes.color("app:itemTextColor");
    style.active_font = looks::font(attributes, "app:itemTextAppearanceActive");
    style.active_bold =
        attributes.boolean("app:itemTextAppearanceActiveBoldEnabled").unwrap_or(true);
    style.ripple_color = attributes.color("app:itemRippleColor");
    style.background = attributes.drawable("app:itemBackground");
}

fn read_drawer(attributes: &Attributes, style: &mut NavigationViewStyle) {
    read_items(attributes, &mut style.items);
    style.items.font = looks::font(attributes, "app:itemTextAppearance");
    style.items.indicator_color = attributes.color("app:itemShapeFillColor");
    style.max_width = attributes.dimension("maxWidth");
    style.item_horizontal_padding = attributes.dimension("app:itemHorizontalPadding");
    style.item_icon_padding = attributes.dimension("app:itemIconPadding");
    style.item_corner_radius = looks::corner(attributes, "app:itemShapeAppearance", "TopLeft");
    style.item_shape_insets = shape_insets(attributes);
    style.subheader.font = looks::font(attributes, "app:subheaderTextAppearance");
    style.subheader.color = attributes.color("app:subheaderColor");
    style.subheader_inset = attributes.dimension("app:subheaderInsetStart");
    style.divider_inset = attributes.dimension("app:dividerInsetStart");
    style.divider_color = attributes.color("app:dividerColor");
    // An end that is inset as far as the start needs no warning.
    for (end, start) in [
        ("app:subheaderInsetEnd", style.subheader_inset),
        ("app:dividerInsetEnd", style.divider_inset),
    ] {
        if attributes.dimension(end).is_some_and(|end| Some(end) != start) {
            let message = "both ends are inset as far as the start";
            attributes.warn(end, WarningKind::Approximated, message);
        }
    }
}

fn shape_insets(attributes: &Attributes) -> Option<Edges> {
    let sides = ["Start", "Top", "End", "Bottom"];
    let given = sides.map(|side| attributes.dimension(&format!("app:itemShapeInset{side}")));
    if given.iter().all(Option::is_none) {
        return None;
    }
    let [start, top, end, bottom]: [Dimension; 4] = given.map(|side| side.unwrap_or(dp(0)));
    let (left, right) = attributes.configuration().layout_direction.to_left_right(start, end);
    Some(Edges::new().left(left).top(top).right(right).bottom(bottom))
}
