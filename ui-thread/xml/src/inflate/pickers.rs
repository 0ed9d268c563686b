//! Spinners and fields with a drop-down list; and search fields and rating bars, which are shown
//! untouched.

use viewroot_core::{Build, ViewId};
use viewroot_style::{ColorRole, Gravity, dp, sp};
use viewroot_widgets::{EditText, ImageView, LinearLayout, Spinner, TextView, TextWidget};

use super::{InflateCx, Tag, appearance, edit_text, text};
use crate::resources::WarningKind;

const MAX_STARS: i32 = 100;

pub(super) fn spinner() -> Tag {
    let make = |cx: &mut InflateCx| {
        let in_dialog = cx.choice("spinnerMode", &[("dialog", true), ("dropdown", false)]);
        if in_dialog == Some(true) && !cx.is_preview() {
            let message = "the spinner's list opens under it, and not in a dialog";
            cx.warn("spinnerMode", WarningKind::Approximated, message);
        }
        let gravity = cx.gravity("gravity").unwrap_or(Gravity::START) | Gravity::CENTER_VERTICAL;
        // Android's is only as tall as its text, unless `minHeight` says otherwise.
        Spinner::new(cx.strings("entries").unwrap_or_default())
            .gravity(gravity)
            .with(|cx| cx.set_min_height(dp(0)))
    };
    Tag::new(make).default_style("spinnerStyle")
}

/// An `<EditText>` with a drop-down list.
pub(super) fn auto_complete() -> Tag {
    edit_text::edit_text().finish(|cx, field| {
        let items = cx.strings("app:simpleItems").unwrap_or_default();
        let threshold = cx.integer("completionThreshold");
        let has_no_input = cx.parse("inputType", "input types", |text| Some(text == "none"));
        let is_editable = has_no_input != Some(true) && cx.boolean("editable") != Some(false);
        let Some(field) = cx.ui.downcast::<EditText>(field) else { return };
        cx.ui.update(field, |field, cx| {
            field.set_suggestions(cx, items);
            if let Some(threshold) = threshold {
                field.set_threshold(threshold.try_into().unwrap_or(1));
            }
            if !is_editable {
                field.set_editable(cx, false);
            }
        });
    })
}

pub(super) fn multi_auto_complete() -> Tag {
    edit_text::edit_text().finish(|cx, _| {
        let message = "a MultiAutoCompleteTextView is a plain field, and does not complete words";
        cx.warn("", WarningKind::Approximated, message);
    })
}

/// Its icon, and its hint unless it is shrunk to the icon.
pub(super) fn search_view() -> Tag {
    Tag::new(|cx| {
        let message = "a SearchView is shown at rest, and takes no input";
        cx.warn("", WarningKind::Approximated, message);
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
        let message = "a RatingBar is shown at rest, and takes no input";
        cx.warn("", WarningKind::Approximated, message);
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
