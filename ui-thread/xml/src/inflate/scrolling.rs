//! `<ScrollView>`, `<HorizontalScrollView>` and `<ListView>`.

use viewroot_core::{Build, MATCH_PARENT, PlainView, ViewId};
use viewroot_style::{
    Dimension, Edges, Gravity, dp,
    drawable::{Drawable, DrawableCx},
    px, sp,
};
use viewroot_widgets::{LinearLayout, ListView, ScrollContainer, TextView, TextWidget};

use super::{InflateCx, Tag};

pub(super) fn scroll_view<const VERTICAL: bool>() -> Tag {
    Tag::new(|cx| {
        let fills = cx.boolean("fillViewport").unwrap_or(false);
        ScrollContainer::<VERTICAL>::new().fill_viewport(fills)
    })
}

pub(super) fn list_view() -> Tag {
    Tag::new(read_list).default_style("listViewStyle")
}

fn read_list(cx: &mut InflateCx) -> ViewId {
    // These concern headers, footers and overscroll, which a list that has only items lacks.
    cx.ignore(&["headerDividersEnabled", "footerDividersEnabled", "overScrollFooter"]);
    let divider = read_divider(cx);
    let entries = cx.strings("entries");
    let samples = cx.preview_rows();
    if !samples.is_empty() {
        // A preview's rows are all made already, so there is nothing to recycle.
        let mut rows = Vec::new();
        for row in samples {
            if !rows.is_empty()
                && let Some((divider, height)) = divider.clone()
            {
                let line = PlainView.size(MATCH_PARENT, height).background(divider);
                rows.push(cx.ui.create(line).id());
            }
            cx.ui.edit(row).edit_layout_params(|params| params.width = MATCH_PARENT);
            rows.push(row);
        }
        return cx.ui.create(LinearLayout::vertical().children(rows)).id();
    }
    let mut list = entries.map(list_of_strings).unwrap_or_default();
    if let Some((divider, height)) = divider {
        list = list.divider(divider, height);
    }
    cx.ui.create(list).id()
}

fn read_divider(cx: &InflateCx) -> Option<(Drawable, Dimension)> {
    // Both count as read, even if there is no divider.
    let divider = cx.drawable("divider");
    let height = cx.dimension("dividerHeight");
    let divider = divider?;
    let own = divider.intrinsic_size(&DrawableCx::new(cx.ui.context(), Default::default()));
    Some((divider, height.unwrap_or(px(own.height))))
}

/// Rows like Android's `simple_list_item_1`.
fn list_of_strings(entries: Vec<String>) -> ListView {
    let row = || {
        let text =
            TextView::new("").text_size(sp(16)).gravity(Gravity::CENTER_VERTICAL | Gravity::START);
        text.padding(Edges::symmetric(dp(16), dp(0))).with(|cx| cx.set_min_height(dp(48)))
    };
    ListView::from_fn(
        entries.len(),
        move |ui| ui.create(row()),
        move |ui, &row, n| _ = ui.update(row, |text, cx| text.set_text(cx, entries[n].as_str())),
    )
}
