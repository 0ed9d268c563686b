//! `<RelativeLayout>`.

use viewroot_display_list::Axis;
use viewroot_widgets::{RelativeLayout, RelativeRules, Side};

use super::Tag;
use crate::resources::Attributes;

/// Each side, its name in attributes, and the attribute for going next to it.
const SIDES: [(Side, &str, &str); 6] = [
    (Side::Left, "Left", "layout_toLeftOf"),
    (Side::Top, "Top", "layout_above"),
    (Side::Right, "Right", "layout_toRightOf"),
    (Side::Bottom, "Bottom", "layout_below"),
    (Side::Start, "Start", "layout_toStartOf"),
    (Side::End, "End", "layout_toEndOf"),
];

pub(super) fn relative_layout() -> Tag {
    Tag::new(|cx| {
        cx.ignore(&["orientation"]);
        let mut layout = RelativeLayout::new().gravity(cx.gravity("gravity").unwrap_or_default());
        if let Some(child) = cx.id("ignoreGravity") {
            layout = layout.ignore_gravity(child);
        }
        layout
    })
    .child_params(|attributes, params| params.set_extra(rules(attributes)))
}

fn rules(attributes: &Attributes) -> RelativeRules {
    let is_set = |name: &str| attributes.boolean(name) == Some(true);
    let mut rules = RelativeRules::new();
    for (side, name, next_to) in SIDES {
        if let Some(sibling) = attributes.id(next_to) {
            rules = rules.next_to(side, sibling);
        }
        if let Some(sibling) = attributes.id(&format!("layout_align{name}")) {
            rules = rules.align(side, sibling);
        }
        if is_set(&format!("layout_alignParent{name}")) {
            rules = rules.align_parent(side);
        }
    }
    for axis in [Axis::Horizontal, Axis::Vertical] {
        let own = axis.pick("layout_centerHorizontal", "layout_centerVertical");
        if is_set(own) | is_set("layout_centerInParent") {
            rules = rules.center(axis);
        }
    }
    if is_set("layout_alignWithParentIfMissing") {
        rules = rules.align_with_parent_if_missing();
    }
    if let Some(sibling) = attributes.id("layout_alignBaseline") {
        rules = rules.align_baseline(sibling);
    }
    rules
}
