//! `<SearchView>`.

use viewroot_widgets::{SearchView, TextWidget};

use super::Tag;
use crate::resources::Attributes;

pub(super) fn search_view() -> Tag {
    Tag::new(|cx| read(cx)).default_style("searchViewStyle").finish(|cx, view| {
        let search = cx.ui.downcast::<SearchView>(view).and_then(|search| cx.ui.get(search));
        let Some(field) = search.and_then(SearchView::edit_text) else { return };
        let background = cx.drawable("queryBackground");
        let size = cx.dimension("app:queryTextSize");
        cx.ui.update(field, |field, cx| {
            if let Some(background) = background {
                cx.set_background(background);
            }
            if let Some(size) = size {
                field.set_text_size(cx, size);
            }
        });
    })
}

fn read(attributes: &Attributes) -> SearchView {
    // These are for a soft keyboard, or for buttons that are shown only if a program asks.
    attributes.ignore(&["inputType", "goIcon", "app:goIcon", "voiceIcon", "app:voiceIcon"]);
    // This one is shown only while an iconified view is open.
    attributes.ignore(&["searchHintIcon", "app:searchHintIcon"]);
    let hint = attributes.text("queryHint").or(attributes.text("app:defaultQueryHint"));
    let mut search = SearchView::new()
        .query_hint(hint.map(|styled| styled.text).unwrap_or_default())
        .iconified_by_default(attributes.boolean("iconifiedByDefault").unwrap_or(true));
    if attributes.has("searchIcon") {
        search = search.search_icon(attributes.drawable("searchIcon"));
    }
    if attributes.has("closeIcon") {
        search = search.close_icon(attributes.drawable("closeIcon"));
    }
    search
}
