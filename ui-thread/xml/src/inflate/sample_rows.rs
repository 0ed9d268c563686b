//! The rows that a preview shows in a list whose layout names none.

use viewroot_core::{ViewId, WRAP_CONTENT};
use viewroot_widgets::{SetText, TextView, ViewPager2};

use super::{InflateCx, Template};
use crate::resources::RawValue;

/// Adds "Item 0", "Item 1" and so on, as many as `tools:itemCount` says.
pub(super) fn fill_if_blank(cx: &mut InflateCx, list: ViewId) {
    let is_blank = !cx.has("tools:listitem") && cx.ui.edit(list).children().is_empty();
    if !cx.is_preview() || !is_blank || cx.ui.downcast::<ViewPager2>(list).is_some() {
        return;
    }
    let name = RawValue::reference("layout", "@android:layout/simple_list_item_1");
    let Some(layout) = cx.resolver.layout(&name, &cx.theme) else { return };
    let template = Template { inflater: cx.walk.inflater.clone(), layout, theme: cx.theme.clone() };
    let is_across =
        cx.tag.name == "Gallery" || cx.string("orientation").as_deref() == Some("horizontal");
    for position in 0..cx.integer("tools:itemCount").unwrap_or(10) {
        let row = cx.inflate(&template).and_then(|row| cx.ui.downcast::<TextView>(row));
        let Some(row) = row else { return };
        cx.ui.set_text(row, format!("Item {position}"));
        if is_across {
            cx.ui.edit(row).edit_layout_params(|params| params.width = WRAP_CONTENT);
        }
        cx.add(list, ViewId::from(row));
    }
}
