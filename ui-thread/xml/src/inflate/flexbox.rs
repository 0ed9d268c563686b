//! `<FlexboxLayout>`, from Google's Flexbox library.

use viewroot_core::LayoutParams;
use viewroot_display_list::Axis;
use viewroot_widgets::{
    AlignContent, AlignItems, FlexDirection, FlexItem, FlexWrap, FlexboxLayout, JustifyContent,
};

use super::{Tag, linear::DIVIDER_PLACES};
use crate::resources::Attributes;

const DIRECTIONS: [(&str, FlexDirection); 4] = [
    ("row", FlexDirection::Row),
    ("row_reverse", FlexDirection::RowReverse),
    ("column", FlexDirection::Column),
    ("column_reverse", FlexDirection::ColumnReverse),
];

const WRAPS: [(&str, FlexWrap); 3] = [
    ("nowrap", FlexWrap::NoWrap),
    ("wrap", FlexWrap::Wrap),
    ("wrap_reverse", FlexWrap::WrapReverse),
];

const JUSTIFICATIONS: [(&str, JustifyContent); 6] = [
    ("flex_start", JustifyContent::FlexStart),
    ("flex_end", JustifyContent::FlexEnd),
    ("center", JustifyContent::Center),
    ("space_between", JustifyContent::SpaceBetween),
    ("space_around", JustifyContent::SpaceAround),
    ("space_evenly", JustifyContent::SpaceEvenly),
];

const ITEM_ALIGNMENTS: [(&str, Option<AlignItems>); 6] = [
    ("auto", None),
    ("flex_start", Some(AlignItems::FlexStart)),
    ("flex_end", Some(AlignItems::FlexEnd)),
    ("center", Some(AlignItems::Center)),
    ("baseline", Some(AlignItems::Baseline)),
    ("stretch", Some(AlignItems::Stretch)),
];

const LINE_ALIGNMENTS: [(&str, AlignContent); 6] = [
    ("flex_start", AlignContent::FlexStart),
    ("flex_end", AlignContent::FlexEnd),
    ("center", AlignContent::Center),
    ("space_between", AlignContent::SpaceBetween),
    ("space_around", AlignContent::SpaceAround),
    ("stretch", AlignContent::Stretch),
];

pub(super) fn flexbox_layout() -> Tag {
    Tag::new(|cx| {
        // A flexbox has no such attributes, though people often write them.
        cx.ignore(&["orientation", "gravity"]);
        let max_lines = cx.integer("app:maxLine").filter(|&count| count != -1);
        let layout = FlexboxLayout::new()
            .direction(cx.choice("app:flexDirection", &DIRECTIONS).unwrap_or_default())
            .wrap(cx.choice("app:flexWrap", &WRAPS).unwrap_or_default())
            .justify_content(cx.choice("app:justifyContent", &JUSTIFICATIONS).unwrap_or_default())
            .align_items(
                cx.choice("app:alignItems", &ITEM_ALIGNMENTS).flatten().unwrap_or_default(),
            )
            .align_content(cx.choice("app:alignContent", &LINE_ALIGNMENTS).unwrap_or_default())
            .max_lines(max_lines.map(|count| usize::try_from(count).unwrap_or(0)));
        // The attributes are named for the way that a divider lies, which is across what it parts.
        let layout = with_divider(layout, cx, Axis::Horizontal, "Vertical");
        with_divider(layout, cx, Axis::Vertical, "Horizontal")
    })
    .child_params(read_item)
}

fn with_divider(
    layout: FlexboxLayout,
    attributes: &Attributes,
    axis: Axis,
    suffix: &str,
) -> FlexboxLayout {
    let shared_drawable = attributes.drawable("app:dividerDrawable");
    let own_drawable = attributes.drawable(&format!("app:dividerDrawable{suffix}"));
    let shared_places = attributes.flags("app:showDivider", &DIVIDER_PLACES);
    let own_places = attributes.flags(&format!("app:showDivider{suffix}"), &DIVIDER_PLACES);
    let places = own_places.filter(|places| !places.is_empty()).or(shared_places);
    match own_drawable.or(shared_drawable) {
        Some(drawable) => layout.divider(axis, drawable, places.unwrap_or_default()),
        None => layout,
    }
}

fn read_item(attributes: &Attributes, params: &mut LayoutParams) {
    let mut item = FlexItem::new()
        .order(attributes.integer("app:layout_order").unwrap_or(1))
        .grow(attributes.float("app:layout_flexGrow").unwrap_or(0.0))
        .shrink(attributes.float("app:layout_flexShrink").unwrap_or(1.0))
        .wrap_before(attributes.boolean("app:layout_wrapBefore").unwrap_or(false));
    if let Some(fraction) = attributes.float("app:layout_flexBasisPercent") {
        item = item.basis(fraction);
    }
    if let Some(align) = attributes.choice("app:layout_alignSelf", &ITEM_ALIGNMENTS).flatten() {
        item = item.align_self(align);
    }
    for (axis, size) in [(Axis::Horizontal, "Width"), (Axis::Vertical, "Height")] {
        if let Some(length) = attributes.dimension(&format!("app:layout_min{size}")) {
            item = item.min(axis, length);
        }
        if let Some(length) = attributes.dimension(&format!("app:layout_max{size}")) {
            item = item.max(axis, length);
        }
    }
    params.set_extra(item);
}
