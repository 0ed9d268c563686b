//! Controls that are shown untouched: spinners, search fields and rating bars.

use viewroot_core::{Build, ViewId};
use viewroot_style::{ColorRole, Edges, Gravity, dp, sp};
use viewroot_widgets::{ImageView, LinearLayout, TextView, TextWidget};

use super::{InflateCx, Tag, appearance, text};
use crate::resources::WarningKind;

const MAX_STARS: i32 = 100;

/// Shows the first of its `entries`.
pub(super) fn spinner() -> Tag {
    let make = |cx: &mut InflateCx| {
        cx.ignore(&["spinnerMode"]);
        let first = cx.strings("entries").and_then(|entries| entries.into_iter().next());
        let gravity = cx.gravity("gravity").unwrap_or(Gravity::START) | Gravity::CENTER_VERTICAL;
        let item = TextView::new(first.unwrap_or_default()).text_size(sp(16)).single_line();
        LinearLayout::horizontal()
            .gravity(gravity)
            .child(item.padding(Edges::symmetric(dp(8), dp(0))))
    };
    Tag::new(make).default_style("spinnerStyle")
}

/// Its icon, and its hint unless it is shrunk to the icon.
pub(super) fn search_view() -> Tag {
    Tag::new(|cx| {
        cx.ignore(&["inputType", "closeIcon", "app:closeIcon", "goIcon", "app:goIcon"]);
        let shrunk = cx.boolean("iconifiedByDefault").unwrap_or(true);
        // Shown only while a shrunk one is open.
        cx.ignore(&["searchHintIcon", "app:searchHintIcon"]);
        let icon = if cx.has("searchIcon") {
            cx.drawable("searchIcon")
        } else {
            cx.built_in_drawable("ic_menu_search")
        };
        let icon = icon.map(|icon| ImageView::new(icon).size(dp(48), dp(48)).padding(dp(12)));
        let hint = TextView::new("").hint(text::styled(cx, "queryHint").unwrap_or_default());
        let mut hint = appearance::apply(cx, hint.text_size(sp(18)).single_line()).weight(1.0);
        if let Some(background) = cx.drawable("queryBackground") {
            hint = hint.background(background);
        }
        let row = LinearLayout::horizontal().gravity(Gravity::CENTER_VERTICAL);
        row.children(icon).children((!shrunk).then_some(hint))
    })
}

pub(super) fn rating_bar() -> Tag {
    let add_stars = |cx: &mut InflateCx, bar: ViewId| {
        cx.ignore(&["isIndicator", "stepSize"]);
        let rating = cx.float("rating").unwrap_or(0.0);
        let side = cx.dimension("minHeight").unwrap_or(dp(48));
        if rating.fract() != 0.0 {
            cx.warn("rating", WarningKind::Approximated, "the rating is shown in whole stars");
        }
        let lit = cx.color("progressTint").unwrap_or(ColorRole::Primary.into());
        let Some(star) = cx.built_in_drawable("star_big_on") else { return };
        for index in 0..cx.integer("numStars").unwrap_or(5).min(MAX_STARS) {
            let tint = if (index as f32) < rating.round() {
                lit.clone()
            } else {
                ColorRole::OutlineVariant.into()
            };
            cx.add(bar, ImageView::new(star.clone()).tint(tint).size(side, side));
        }
    };
    Tag::new(|_| LinearLayout::horizontal()).default_style("ratingBarStyle").finish(add_stars)
}
