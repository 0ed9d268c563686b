//! The `layout_` attributes, and the rules by which margins and padding combine.

use viewroot_core::{LayoutParams, Length, MATCH_PARENT, WRAP_CONTENT};
use viewroot_style::{Dimension, Edges};

use super::Tag;
use crate::resources::{Attributes, WarningKind};

const LENGTHS: [(&str, Length); 3] =
    [("match_parent", MATCH_PARENT), ("fill_parent", MATCH_PARENT), ("wrap_content", WRAP_CONTENT)];
const SIZES: [&str; 2] = ["layout_width", "layout_height"];

/// What a view asks of its parent. An `<include>` that gives both sizes speaks for it entirely.
pub(super) fn layout_params(
    own: &Attributes,
    include: Option<&Attributes>,
    parent: Option<&Tag>,
) -> LayoutParams {
    let sizes_optional = parent.is_some_and(|parent| parent.sizes_optional);
    let attributes = match include {
        Some(include) if sizes_optional || SIZES.iter().all(|size| include.has(size)) => {
            own.ignore_where(|name| name.starts_with("app:layout_"));
            include
        }
        _ => own,
    };
    for size in SIZES {
        if !sizes_optional && !attributes.has(size) {
            let message = format!("a view has no android:{size}; it wraps its content");
            attributes.warn(size, WarningKind::Missing, message);
        }
    }
    let mut params = common_params(attributes, WRAP_CONTENT);
    if let Some(read) = parent.and_then(|parent| parent.child_params.as_ref()) {
        read(attributes, &mut params);
    }
    params
}

/// Size, margins, gravity and weight. A size that is left out is `default`.
pub(super) fn common_params(attributes: &Attributes, default: Length) -> LayoutParams {
    let [width, height] =
        SIZES.map(|size| attributes.dimension_or(size, &LENGTHS).unwrap_or(default));
    let mut params = LayoutParams::new(width, height);
    let around = sides(attributes, "layout_margin", Edges::new());
    params.margins = not_negative(attributes, "layout_margin").map_or(around, Edges::all);
    params.gravity = attributes.gravity("layout_gravity");
    params.weight = attributes.float("layout_weight").unwrap_or(0.0);
    params
}

/// `edges`, with the sides that `padding…` or `layout_margin…` give. The attribute for all sides
/// wins over that for an axis, and that over one side's; `Start` and `End` stand apart.
pub(super) fn sides(attributes: &Attributes, prefix: &str, mut edges: Edges) -> Edges {
    type Set = fn(Edges, Dimension) -> Edges;

    let name = |suffix: &str| [prefix, suffix].concat();
    let all = not_negative(attributes, prefix);
    let [across, down] =
        ["Horizontal", "Vertical"].map(|axis| all.or(not_negative(attributes, &name(axis))));
    let sides: [(_, _, Set); 6] = [
        ("Left", across, Edges::left),
        ("Top", down, Edges::top),
        ("Right", across, Edges::right),
        ("Bottom", down, Edges::bottom),
        ("Start", None, Edges::start),
        ("End", None, Edges::end),
    ];
    for (side, wider, set) in sides {
        let own = attributes.dimension(&name(side));
        if let Some(length) = wider.or(own) {
            edges = set(edges, length);
        }
    }
    edges
}

fn not_negative(attributes: &Attributes, name: &str) -> Option<Dimension> {
    let length = attributes.dimension(name)?;
    let is_negative =
        matches!(length, Dimension::Px(n) | Dimension::Dp(n) | Dimension::Sp(n) if n < 0.0);
    (!is_negative).then_some(length)
}
