//! `<CoordinatorLayout>` and its children's behaviours, `<DrawerLayout>` and `<SwipeRefreshLayout>`.

use viewroot_core::LayoutParams;
use viewroot_style::{Dimension, Gravity};
use viewroot_widgets::{
    BottomAppBarBehavior, BottomSheetBehavior, BottomSheetDragHandleView, CoordinatorLayout,
    CoordinatorParams, DrawerLayout, FabAlignment, HideBottomViewOnScrollBehavior,
    ScrollingViewBehavior, SwipeRefreshLayout,
};

use super::Tag;
use crate::resources::{Attributes, WarningKind};

pub(super) fn coordinator() -> Tag {
    let tag = Tag::new(|cx| {
        // It is drawn only behind a status bar, and a window here has none.
        cx.ignore(&["app:statusBarBackground"]);
        CoordinatorLayout::new()
    });
    tag.child_params(read_params)
}

pub(super) fn drag_handle() -> Tag {
    Tag::new(|_| BottomSheetDragHandleView::new())
}

/// Its drawers are shut, unless the preview has `tools:openDrawer`.
pub(super) fn drawer_layout() -> Tag {
    Tag::new(|cx| match cx.gravity("tools:openDrawer") {
        Some(edge) => DrawerLayout::new().opened(edge),
        None => DrawerLayout::new(),
    })
}

pub(super) fn swipe_refresh() -> Tag {
    Tag::new(|cx| {
        // It has no such attributes, though people often write them.
        cx.ignore(&["orientation", "gravity"]);
        SwipeRefreshLayout::new()
    })
}

fn read_params(child: &Attributes, params: &mut LayoutParams) {
    let mut own = with_behavior(child, CoordinatorParams::new())
        .inset_edge(child.gravity("app:layout_insetEdge").unwrap_or_default())
        .dodge_inset_edges(dodged_edges(child));
    let on = child.gravity("app:layout_anchorGravity").unwrap_or_default();
    if let Some(anchor) = child.id("app:layout_anchor") {
        own = own.anchor(&anchor, on);
    }
    params.set_extra(own);
}

fn dodged_edges(child: &Attributes) -> Gravity {
    let edges = [
        ("none", Gravity::empty()),
        ("top", Gravity::TOP),
        ("bottom", Gravity::BOTTOM),
        ("left", Gravity::LEFT),
        ("right", Gravity::RIGHT),
        ("start", Gravity::START),
        ("end", Gravity::END),
        ("all", Gravity::FILL),
    ];
    child.flags("app:layout_dodgeInsetEdges", &edges).unwrap_or_default()
}

fn with_behavior(child: &Attributes, params: CoordinatorParams) -> CoordinatorParams {
    let class = child.string("app:layout_behavior").unwrap_or_default();
    match class.rsplit('.').next().unwrap_or_default() {
        "" | "AppBarLayout$Behavior" => params,
        "AppBarLayout$ScrollingViewBehavior" | "SearchBar$ScrollingViewBehavior" => {
            let overlap = child.dimension("app:behavior_overlapTop").unwrap_or_default();
            params.behavior(ScrollingViewBehavior::new().overlap_top(overlap))
        }
        "BottomSheetBehavior" => params.behavior(read_sheet(child)),
        "BottomAppBar$Behavior" => params.behavior(read_bottom_bar(child)),
        "HideBottomViewOnScrollBehavior" => params.behavior(HideBottomViewOnScrollBehavior::new()),
        other => {
            let (kind, params) = if other.contains("ScrollingViewBehavior") {
                (WarningKind::Approximated, params.behavior(ScrollingViewBehavior::new()))
            } else if other.ends_with("BottomSheetBehavior") {
                (WarningKind::Approximated, params.behavior(read_sheet(child)))
            } else {
                (WarningKind::Unsupported, params)
            };
            child.warn("app:layout_behavior", kind, format!("the behaviour {class} is not run"));
            params
        }
    }
}

fn read_bottom_bar(child: &Attributes) -> BottomAppBarBehavior {
    let alignments = [("center", FabAlignment::Center), ("end", FabAlignment::End)];
    let alignment =
        child.choice("app:fabAlignmentMode", &alignments).unwrap_or(FabAlignment::Center);
    if alignment == FabAlignment::End && child.has("app:menu") {
        let message = "a bottom app bar's actions stay at its end, beside the button";
        child.warn("app:menu", WarningKind::Approximated, message);
    }
    let is_cradled = child.choice("app:fabAnchorMode", &[("cradle", true), ("embed", false)]);
    BottomAppBarBehavior::new()
        .fab_alignment(alignment)
        .fab_cradled(is_cradled.unwrap_or(true))
        .hide_on_scroll(child.boolean("app:hideOnScroll").unwrap_or(false))
}

fn read_sheet(child: &Attributes) -> BottomSheetBehavior {
    let flag = |name, default| child.boolean(name).unwrap_or(default);
    let peek: Option<Option<Dimension>> =
        child.dimension_or("app:behavior_peekHeight", &[("auto", None)]);
    BottomSheetBehavior::new()
        .material_surface(false)
        .peek_height(peek.flatten())
        .hideable(flag("app:behavior_hideable", false))
        .skip_collapsed(flag("app:behavior_skipCollapsed", false))
        .draggable(flag("app:behavior_draggable", true))
        .fit_to_contents(flag("app:behavior_fitToContents", true))
        .half_expanded_ratio(child.float("app:behavior_halfExpandedRatio").unwrap_or(0.5))
        .expanded_offset(child.dimension("app:behavior_expandedOffset").unwrap_or_default())
}
