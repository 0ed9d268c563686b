//! Views whose content comes from the app's code: fragments and surfaces.
//!
//! They take their place in the layout, and show whatever `tools:` attributes give them.

use viewroot_core::PlainView;
use viewroot_widgets::FrameLayout;

use super::{Tag, placeholder};
use crate::resources::WarningKind;

/// Shows its `tools:layout`. With a class and no such layout, it shows the class's name.
pub(super) fn fragment() -> Tag {
    Tag::new(|_| FrameLayout::new()).finish(|cx, host| {
        cx.ignore(&["label", "app:navGraph"]);
        let class = cx.string("name").or(cx.string(":class"));
        match (cx.template("tools:layout").and_then(|layout| cx.inflate(&layout)), class) {
            (Some(content), _) => cx.add(host, content),
            (None, Some(class)) => {
                cx.warn(
                    "",
                    WarningKind::Approximated,
                    format!("{class} is not run; tools:layout gives it a preview"),
                );
                placeholder::label(&mut cx.ui.edit(host), &class, true);
            }
            (None, None) => {}
        }
    })
}

/// `<WebView>`, `<VideoView>` and the like: a labelled space.
pub(super) fn surface() -> Tag {
    Tag::new(|_| PlainView).finish(|cx, view| {
        let class = cx.ui.edit(view).class_name().to_owned();
        cx.warn(
            "",
            WarningKind::Approximated,
            format!("<{class}> is empty until the app's code fills it"),
        );
        placeholder::label(&mut cx.ui.edit(view), &class, true);
    })
}

/// `base`, for a class that does more than that. `like` completes the warning's "is shown as …".
pub(super) fn likeness(base: Tag, like: &'static str) -> Tag {
    base.finish(move |cx, view| {
        let class = cx.ui.edit(view).class_name().to_owned();
        cx.warn("", WarningKind::Approximated, format!("<{class}> is shown as {like}"));
    })
}
