//! `<ScrollView>` and `<HorizontalScrollView>`.

use viewroot_widgets::ScrollContainer;

use super::Tag;

pub(super) fn scroll_view<const VERTICAL: bool>() -> Tag {
    Tag::new(|cx| {
        let fills = cx.boolean("fillViewport").unwrap_or(false);
        ScrollContainer::<VERTICAL>::new().fill_viewport(fills)
    })
}
