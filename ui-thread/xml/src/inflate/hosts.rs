//! Views whose content comes from the app's code: lists, pagers, fragments and surfaces.
//!
//! They take their place in the layout, and show whatever `tools:` attributes give them.

use viewroot_core::{PlainView, ViewId, Visibility};
use viewroot_display_list::Axis;
use viewroot_style::dp;
use viewroot_widgets::FrameLayout;

use super::{
    InflateCx, Tag,
    cells::{Cells, Lanes},
    linear::ORIENTATIONS,
    placeholder,
};
use crate::resources::WarningKind;

fn add_rows(cx: &mut InflateCx, list: ViewId) {
    for row in cx.preview_rows() {
        cx.add(list, row);
    }
}

/// `<RecyclerView>` and the like, which run along `axis` unless they say otherwise.
pub(super) fn recycler(axis: Axis) -> Tag {
    let make = move |cx: &mut InflateCx| {
        let manager = cx.string("app:layoutManager").unwrap_or_default();
        if !manager.is_empty()
            && !["LinearLayoutManager", "GridLayoutManager"]
                .iter()
                .any(|known| manager.ends_with(known))
        {
            cx.warn(
                "app:layoutManager",
                WarningKind::Approximated,
                format!("{manager} is shown as a list"),
            );
        }
        let spans = cx.integer("app:spanCount").filter(|_| manager.contains("Grid"));
        let gap = cx.dimension("spacing").or(cx.dimension("app:pageMargin"));
        Cells {
            axis: cx.choice("orientation", &ORIENTATIONS).unwrap_or(axis),
            lanes: Lanes::Count(spans.unwrap_or(1)),
            row_gap: gap.unwrap_or_default(),
            lane_gap: dp(0),
            reversed: cx.boolean("app:reverseLayout").unwrap_or(false),
        }
    };
    Tag::new(make).finish(add_rows)
}

pub(super) fn grid_view() -> Tag {
    let make = |cx: &mut InflateCx| {
        let count = cx.parse("numColumns", "a number or auto_fit", |text| match text {
            "auto_fit" => Some(None),
            number => number.parse().ok().map(|count| Some(count).filter(|count| *count > 0)),
        });
        let lanes = match (count.unwrap_or(Some(1)), cx.dimension("columnWidth")) {
            (None, Some(width)) => Lanes::Fit(width),
            (count, _) => Lanes::Count(count.unwrap_or(2)),
        };
        // They move cells only within their columns, and there are none but a preview's.
        if !cx.has("tools:listitem") {
            cx.ignore(&["stretchMode", "gravity"]);
        }
        let [row_gap, lane_gap] = ["verticalSpacing", "horizontalSpacing"]
            .map(|name| cx.dimension(name).unwrap_or_default());
        Cells { axis: Axis::Vertical, lanes, row_gap, lane_gap, reversed: false }
    };
    Tag::new(make).finish(add_rows)
}

/// `<ViewFlipper>`, `<ViewPager>` and the like, which show only their first child.
pub(super) fn pages() -> Tag {
    Tag::new(|cx| {
        FrameLayout::new().measure_all_children(cx.boolean("measureAllChildren").unwrap_or(true))
    })
    .finish(|cx, pager| {
        for page in cx.ui.edit(pager).children().into_iter().skip(1) {
            cx.ui.edit(page).set_visibility(Visibility::Gone);
        }
    })
}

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
