//! `<FrameLayout>`, `<LinearLayout>` and `<Space>`.

use viewroot_display_list::Axis;
use viewroot_widgets::{FrameLayout, LinearLayout, ShowDividers, Space};

use super::Tag;
use crate::resources::Attributes;

pub(super) const ORIENTATIONS: [(&str, Axis); 2] =
    [("horizontal", Axis::Horizontal), ("vertical", Axis::Vertical)];

pub(super) const DIVIDER_PLACES: [(&str, ShowDividers); 4] = [
    ("none", ShowDividers::empty()),
    ("beginning", ShowDividers::BEGINNING),
    ("middle", ShowDividers::MIDDLE),
    ("end", ShowDividers::END),
];

pub(super) fn space() -> Tag {
    Tag::new(|_| Space)
}

pub(super) fn frame_layout() -> Tag {
    Tag::new(|cx| {
        // A frame has no such attributes, though people often write them.
        cx.ignore(&["orientation", "gravity"]);
        FrameLayout::new().measure_all_children(cx.boolean("measureAllChildren").unwrap_or(false))
    })
}

pub(super) fn linear_layout() -> Tag {
    Tag::new(|cx| read(cx, Axis::Horizontal))
}

/// A linear layout that follows `axis` unless its `orientation` says otherwise.
pub(super) fn read(attributes: &Attributes, axis: Axis) -> LinearLayout {
    let axis = attributes.choice("orientation", &ORIENTATIONS).unwrap_or(axis);
    let baseline_child = attributes.integer("baselineAlignedChildIndex");
    let mut layout = LinearLayout::new(axis)
        .gravity(attributes.gravity("gravity").unwrap_or_default())
        .weight_sum(attributes.float("weightSum").unwrap_or(0.0))
        .baseline_aligned(attributes.boolean("baselineAligned").unwrap_or(true))
        .baseline_child(baseline_child.and_then(|index| usize::try_from(index).ok()))
        .measure_with_largest_child(attributes.boolean("measureWithLargestChild").unwrap_or(false));

    // `LinearLayoutCompat` has its own attributes for dividers.
    let name = |own, compat| if attributes.has(compat) { compat } else { own };
    let show = attributes.flags(name("showDividers", "app:showDividers"), &DIVIDER_PLACES);
    attributes.ignore(&["divider", "app:divider", "dividerPadding", "app:dividerPadding"]);
    if let Some(show) = show.filter(|show| !show.is_empty())
        && let Some(divider) = attributes.drawable(name("divider", "app:divider"))
    {
        let padding = attributes.dimension(name("dividerPadding", "app:dividerPadding"));
        layout = layout.divider(divider, show).divider_padding(padding.unwrap_or_default());
    }
    layout
}
