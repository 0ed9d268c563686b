//! `<GridLayout>`, the framework's and AndroidX's.

use viewroot_core::LayoutParams;
use viewroot_display_list::Axis;
use viewroot_style::{Dimension, Edges, Gravity};
use viewroot_widgets::{GridCell, GridLayout};

use super::{Tag, linear::ORIENTATIONS, table};
use crate::resources::Attributes;

const ALIGNMENT_MODES: [(&str, bool); 2] = [("alignBounds", true), ("alignMargins", false)];

pub(super) fn grid_layout() -> Tag {
    Tag::new(|cx| {
        let align_bounds = cx.choice(&name_in_use(cx, "alignmentMode"), &ALIGNMENT_MODES);
        let flow =
            cx.choice(&name_in_use(cx, "orientation"), &ORIENTATIONS).unwrap_or(Axis::Horizontal);
        let flag = |name, default| cx.boolean(&name_in_use(cx, name)).unwrap_or(default);
        GridLayout::new(flow, count(cx, "columnCount"), count(cx, "rowCount"))
            .align_bounds(align_bounds.unwrap_or(false))
            .default_margins(flag("useDefaultMargins", false))
            .order_preserved(Axis::Horizontal, flag("columnOrderPreserved", true))
            .order_preserved(Axis::Vertical, flag("rowOrderPreserved", true))
    })
    .sizes_optional()
    .child_params(read_cell)
}

fn read_cell(attributes: &Attributes, params: &mut LayoutParams) {
    let span = |name| count(attributes, name).unwrap_or(1);
    let weight = |name| attributes.float(&name_in_use(attributes, name)).unwrap_or(0.0);
    let mut cell = GridCell::new()
        .span(span("layout_columnSpan"), span("layout_rowSpan"))
        .weight(Axis::Horizontal, weight("layout_columnWeight"))
        .weight(Axis::Vertical, weight("layout_rowWeight"));
    if let Some(column) = count(attributes, "layout_column") {
        cell = cell.column(column);
    }
    if let Some(row) = count(attributes, "layout_row") {
        cell = cell.row(row);
    }
    // Android's grid takes `start` and `end` for left and right, whatever the layout direction.
    let relative = Gravity::START.difference(Gravity::LEFT);
    let gravity = attributes.gravity(&name_in_use(attributes, "layout_gravity"));
    params.gravity = gravity.map(|gravity| gravity.difference(relative));
    params.margins = read_margins(attributes);
    params.set_extra(cell);
}

/// A grid reads margins in its own way: one side's wins over `layout_margin`, and those for a whole
/// axis count for nothing.
fn read_margins(attributes: &Attributes) -> Edges {
    type Set = fn(Edges, Dimension) -> Edges;

    let absolute: [(_, Set); 4] = [
        ("layout_marginLeft", Edges::left),
        ("layout_marginTop", Edges::top),
        ("layout_marginRight", Edges::right),
        ("layout_marginBottom", Edges::bottom),
    ];
    let relative: [(_, Set); 2] =
        [("layout_marginStart", Edges::start), ("layout_marginEnd", Edges::end)];
    let all = attributes.dimension("layout_margin");
    let mut margins = all.map(Edges::all).unwrap_or_default();
    let relative = relative.into_iter().filter(|_| all.is_none());
    for (name, set) in absolute.into_iter().chain(relative) {
        if let Some(length) = attributes.dimension(name) {
            margins = set(margins, length);
        }
    }
    margins
}

fn count(attributes: &Attributes, name: &str) -> Option<usize> {
    table::count(attributes, &name_in_use(attributes, name), GridLayout::MAX_INDEX)
}

/// AndroidX's attribute if it is given, and otherwise the framework's.
fn name_in_use(attributes: &Attributes, name: &str) -> String {
    let androidx = format!("app:{name}");
    if attributes.has(&androidx) { androidx } else { name.into() }
}
