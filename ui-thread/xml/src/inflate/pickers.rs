//! Spinners, and fields with a drop-down list.

use viewroot_core::Build;
use viewroot_style::{Gravity, dp};
use viewroot_widgets::{EditText, Spinner};

use super::{InflateCx, Tag, edit_text};
use crate::resources::WarningKind;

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
