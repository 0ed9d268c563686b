//! `<RecyclerView>`, `<ListView>`, `<GridView>`, the pagers and the flippers.
//!
//! A program gives a list its adapter. Until then its items are its children, which in a preview are
//! the rows of `tools:listitem`. `tests/ui/recycler_view/xml.rs` checks these tags.

use std::time::Duration;

use viewroot_core::{Build, Id, UpdateCx, ViewId, ViewRoot};
use viewroot_display_list::Axis;
use viewroot_style::{
    Dimension, Edges, Gravity, dp,
    drawable::{Drawable, DrawableCx},
    px, sp,
};
use viewroot_widgets::{
    Adapter, LayoutManager, ListView, RecyclerView, SelectionMode, SetText, Snap, TextView,
    TextWidget, ViewFlipper, ViewPager2, ViewType,
};

use super::{InflateCx, Tag, linear::ORIENTATIONS};
use crate::resources::WarningKind;

const CHOICE_MODES: [(&str, SelectionMode); 4] = [
    ("none", SelectionMode::None),
    ("singleChoice", SelectionMode::Single),
    ("multipleChoice", SelectionMode::Multiple),
    ("multipleChoiceModal", SelectionMode::Multiple),
];

pub(super) fn recycler_view() -> Tag {
    let make = |cx: &mut InflateCx| {
        let manager = cx.string("app:layoutManager").unwrap_or_default();
        let lanes = cx.integer("app:spanCount").unwrap_or(1).max(1) as usize;
        let layout = match manager.rsplit('.').next().unwrap_or_default() {
            "" | "LinearLayoutManager" => LayoutManager::linear(),
            "GridLayoutManager" => LayoutManager::grid(lanes),
            "StaggeredGridLayoutManager" => LayoutManager::staggered(lanes),
            other => {
                let is_grid = other.contains("Grid");
                let message =
                    format!("{manager} is shown as a {}", if is_grid { "grid" } else { "list" });
                cx.warn("app:layoutManager", WarningKind::Approximated, message);
                LayoutManager::grid(if is_grid { lanes } else { 1 })
            }
        };
        let axis = cx.choice("orientation", &ORIENTATIONS).unwrap_or(Axis::Vertical);
        let is_reversed = cx.boolean("app:reverseLayout").unwrap_or(false);
        let layout = layout.orientation(axis).reverse_layout(is_reversed);
        RecyclerView::default().layout_manager(layout).stretch_rows(false)
    };
    Tag::new(make).finish(add_preview_rows)
}

/// A [`RecyclerView`] with a grid.
pub(super) fn grid_view() -> Tag {
    let make = |cx: &mut InflateCx| {
        let count = cx.parse("numColumns", "a number or auto_fit", |text| match text {
            "auto_fit" => Some(None),
            number => number.parse().ok().map(|count: i32| Some(count).filter(|count| *count > 0)),
        });
        let layout = match (count.unwrap_or(Some(1)), cx.dimension("columnWidth")) {
            (None, Some(width)) => LayoutManager::auto_fit(width),
            (count, _) => LayoutManager::grid(count.unwrap_or(2) as usize),
        };
        if cx.is_preview() && !cx.has("tools:listitem") {
            // They move cells only within their columns, and these are samples.
            cx.ignore(&["stretchMode", "gravity"]);
        } else if cx.string("stretchMode").is_some_and(|mode| mode != "columnWidth") {
            cx.warn("stretchMode", WarningKind::Approximated, "the columns share the spare width");
        }
        let between_rows = cx.dimension("verticalSpacing").unwrap_or_default();
        let between_columns = cx.dimension("horizontalSpacing").unwrap_or_default();
        let grid = RecyclerView::default().layout_manager(layout).stretch_rows(false);
        grid.spacing(between_rows, between_columns).selection_mode(read_choice_mode(cx))
    };
    Tag::new(make).finish(add_preview_rows)
}

/// A horizontal [`RecyclerView`] that snaps.
pub(super) fn gallery() -> Tag {
    let make = |cx: &mut InflateCx| {
        let message =
            "<Gallery> is shown as a list, which does not centre its first and last items";
        cx.warn("", WarningKind::Approximated, message);
        let layout = LayoutManager::linear().orientation(Axis::Horizontal);
        let spacing = cx.dimension("spacing").unwrap_or_default();
        let gallery = RecyclerView::default().layout_manager(layout).stretch_rows(false);
        gallery.spacing(spacing, dp(0)).snap(Snap::Center)
    };
    Tag::new(make).finish(add_preview_rows)
}

pub(super) fn list_view() -> Tag {
    let make = |cx: &mut InflateCx| {
        // These concern headers and footers, which a list that has only items lacks.
        cx.ignore(&["headerDividersEnabled", "footerDividersEnabled"]);
        let entries = cx.strings("entries").filter(|_| !cx.has("tools:listitem"));
        let mut list = entries.map(Entries).map(ListView::new).unwrap_or_default();
        if let Some((divider, height)) = read_divider(cx) {
            list = list.divider(divider, height);
        }
        list.selection_mode(read_choice_mode(cx))
    };
    Tag::new(make).default_style("listViewStyle").finish(|cx, list| {
        if !cx.has("entries") || cx.has("tools:listitem") {
            add_preview_rows(cx, list);
        }
    })
}

/// `<ViewPager2>` and `<ViewPager>`.
pub(super) fn view_pager() -> Tag {
    let make = |cx: &mut InflateCx| {
        let axis = cx.choice("orientation", &ORIENTATIONS).unwrap_or(Axis::Horizontal);
        let margin = cx.dimension("app:pageMargin").unwrap_or_default();
        ViewPager2::default().orientation(axis).page_margin(margin)
    };
    Tag::new(make).finish(|cx, pager| {
        for page in cx.ui.edit(pager).children() {
            if cx.ui.edit(page).class_name().ends_with("TabLayout") {
                cx.warn(
                    "",
                    WarningKind::Approximated,
                    "a <TabLayout> in a pager is shown as a page",
                );
            }
        }
        add_preview_rows(cx, pager);
    })
}

/// `<ViewFlipper>`, `<ViewAnimator>` and the switchers.
pub(super) fn view_flipper() -> Tag {
    let make = |cx: &mut InflateCx| {
        let mut flipper = ViewFlipper::new()
            .measure_all_children(cx.boolean("measureAllChildren").unwrap_or(true))
            .cross_fade(cx.has("inAnimation") || cx.has("outAnimation"))
            .auto_start(cx.boolean("autoStart").unwrap_or(false));
        if let Some(millis) = cx.integer("flipInterval") {
            flipper = flipper.flip_interval(Duration::from_millis(millis.max(0) as u64));
        }
        flipper
    };
    Tag::new(make)
}

fn add_preview_rows(cx: &mut InflateCx, list: ViewId) {
    for row in cx.preview_rows() {
        cx.add(list, row);
    }
    super::sample_rows::fill_if_blank(cx, list);
}

fn read_choice_mode(cx: &InflateCx) -> SelectionMode {
    cx.choice("choiceMode", &CHOICE_MODES).unwrap_or_default()
}

fn read_divider(cx: &InflateCx) -> Option<(Drawable, Dimension)> {
    // Both count as read, even if there is no divider.
    let divider = cx.drawable("divider");
    let height = cx.dimension("dividerHeight");
    let divider = divider?;
    let own = divider.intrinsic_size(&DrawableCx::new(cx.ui.context(), Default::default()));
    Some((divider, height.unwrap_or(px(own.height))))
}

/// Takes a list to another configuration's `entries` and divider.
pub(super) fn merge_list_view(
    list: &mut ListView,
    cx: &mut UpdateCx,
    old: &ListView,
    new: &ListView,
) {
    if let (Some(own), Some(Entries(entries))) = (list.adapter_mut::<Entries>(), new.adapter())
        && own.0 != *entries
    {
        own.0.clone_from(entries);
        list.notify_all_changed(cx);
    }
    if !cx.can_scroll(Axis::Vertical, -1) {
        // Its padding may have changed.
        list.scroll_to_position(cx, 0);
    }
    let height = |list: &ListView| list.current_divider().map(|(_, height)| *height);
    if height(list) == height(old) && height(old) != height(new) {
        list.set_divider(cx, new.current_divider().cloned());
    }
}

/// The strings of `entries`, in rows like Android's `simple_list_item_1`.
struct Entries(Vec<String>);

impl Adapter for Entries {
    type Row = Id<TextView>;

    fn count(&self) -> usize {
        self.0.len()
    }

    fn create_row(&mut self, ui: &mut ViewRoot, _: ViewType) -> Self::Row {
        let text =
            TextView::new("").text_size(sp(16)).gravity(Gravity::CENTER_VERTICAL | Gravity::START);
        ui.create(
            text.padding(Edges::symmetric(dp(16), dp(0))).with(|cx| cx.set_min_height(dp(48))),
        )
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, &row: &Self::Row, position: usize) {
        ui.set_text(row, &self.0[position]);
    }
}
