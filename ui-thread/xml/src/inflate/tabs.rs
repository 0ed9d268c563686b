//! `<TabLayout>` and `<TabItem>`.

use std::time::Duration;

use viewroot_display_list::Color;
use viewroot_style::{ColorRole, DrawableState, Edges, StateColor, StateMatch, dp};
use viewroot_widgets::{IndicatorGravity, TabGravity, TabItem, TabLayout, TabMode, TabStyle};

use super::{Tag, looks};
use crate::resources::Attributes;

const MODES: [(&str, TabMode); 3] =
    [("fixed", TabMode::Fixed), ("scrollable", TabMode::Scrollable), ("auto", TabMode::Auto)];

const GRAVITIES: [(&str, TabGravity); 3] =
    [("fill", TabGravity::Fill), ("center", TabGravity::Center), ("start", TabGravity::Start)];

const INDICATOR_GRAVITIES: [(&str, IndicatorGravity); 4] = [
    ("bottom", IndicatorGravity::Bottom),
    ("center", IndicatorGravity::Center),
    ("top", IndicatorGravity::Top),
    ("stretch", IndicatorGravity::Stretch),
];

pub(super) fn tab_layout() -> Tag {
    Tag::new(|cx| {
        TabLayout::new()
            .mode(cx.choice("app:tabMode", &MODES).unwrap_or_default())
            .tab_gravity(cx.choice("app:tabGravity", &GRAVITIES).unwrap_or_default())
            .style(|style| {
                read_tabs(cx, style);
                read_indicator(cx, style);
            })
    })
    .default_style("tabStyle")
    .sizes_optional()
}

pub(super) fn tab_item() -> Tag {
    Tag::new(|cx| {
        let tab = TabItem::new(cx.text("text").map(|styled| styled.text).unwrap_or_default());
        match cx.drawable("icon") {
            Some(icon) => tab.icon(icon),
            None => tab,
        }
    })
}

fn read_tabs(attributes: &Attributes, style: &mut TabStyle) {
    style.font = looks::font(attributes, "app:tabTextAppearance");
    style.selected_font = looks::font(attributes, "app:tabSelectedTextAppearance");
    style.text_color = text_color(attributes);
    style.icon_tint = attributes.color("app:tabIconTint");
    style.tints_icons = !attributes.is_null("app:tabIconTint");
    style.inline_label = attributes.boolean("app:tabInlineLabel").unwrap_or(false);
    style.background = attributes.drawable("app:tabBackground");
    style.ripple_color = attributes.color("app:tabRippleColor");
    if attributes.is_null("app:tabRippleColor") {
        style.ripple_color = Some(Color::TRANSPARENT.into());
    }
    attributes.ignore(&["app:tabUnboundedRipple"]);

    style.min_width = attributes.dimension("app:tabMinWidth");
    if let Some(width) = attributes.dimension("app:tabMaxWidth") {
        // Zero means no limit.
        style.max_width = if width == dp(0) { dp(10_000) } else { width };
    }
    style.content_start = attributes.dimension("app:tabContentStart").unwrap_or(dp(0));
    // The style of every TabLayout names the two ends, so `tabPadding` reaches only the others.
    let all = attributes.dimension("app:tabPadding").unwrap_or(dp(0));
    let side = |name, default| attributes.dimension(name).unwrap_or(default);
    style.padding = Edges::new()
        .start(side("app:tabPaddingStart", dp(12)))
        .end(side("app:tabPaddingEnd", dp(12)))
        .top(side("app:tabPaddingTop", all))
        .bottom(side("app:tabPaddingBottom", all));
}

fn text_color(attributes: &Attributes) -> Option<StateColor> {
    let selected = attributes.color("app:tabSelectedTextColor");
    let resting = attributes
        .color("app:tabTextColor")
        .or_else(|| looks::color_of_appearance(attributes, "app:tabTextAppearance"));
    let Some(selected) = selected else { return resting };
    let resting = resting.unwrap_or(ColorRole::OnSurfaceVariant.into());
    let when_selected = StateMatch::on(DrawableState::SELECTED);
    Some(StateColor::by_state([(when_selected, selected), (StateMatch::default(), resting)]))
}

fn read_indicator(attributes: &Attributes, style: &mut TabStyle) {
    style.indicator = attributes.drawable("app:tabIndicator");
    style.indicator_color = attributes.color("app:tabIndicatorColor");
    style.indicator_height = attributes.dimension("app:tabIndicatorHeight");
    if attributes.is_null("app:tabIndicatorColor") {
        style.indicator_color = Some(Color::TRANSPARENT.into());
    }
    if attributes.is_null("app:tabIndicator") {
        style.indicator = Some(Color::TRANSPARENT.into());
    }
    style.indicator_full_width = attributes.boolean("app:tabIndicatorFullWidth");
    style.indicator_gravity =
        attributes.choice("app:tabIndicatorGravity", &INDICATOR_GRAVITIES).unwrap_or_default();
    let animations = [("linear", false), ("elastic", true), ("fade", false)];
    style.indicator_is_elastic = attributes.choice("app:tabIndicatorAnimationMode", &animations);
    let duration = attributes.integer("app:tabIndicatorAnimationDuration");
    style.indicator_duration =
        duration.map(|milliseconds| Duration::from_millis(milliseconds.try_into().unwrap_or(0)));
}
