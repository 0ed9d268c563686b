//! The app bar that holds a toolbar, and the `<CoordinatorLayout>` that holds that.

use viewroot_core::{Build, LayoutParams};
use viewroot_display_list::Axis;
use viewroot_style::{Edges, Gravity, dp};
use viewroot_widgets::{FrameLayout, TextView, TextWidget};

use super::{
    InflateCx, Tag, appearance,
    coordinator::{AppBar, Behavior, Coordinator, ScrollsAway},
    linear,
};
use crate::resources::{Attributes, WarningKind};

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
