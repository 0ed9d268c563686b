//! `<GridLayout>`, the framework's and AndroidX's.

use viewroot_core::LayoutParams;
use viewroot_display_list::Axis;
use viewroot_widgets::{GridCell, GridLayout};

use super::{Tag, linear::ORIENTATIONS, table};
use crate::resources::{Attributes, WarningKind};

pub(super) fn grid_layout() -> Tag {
    Tag::new(|cx| {
        warn_of_alignment_mode(cx);
        let flow = cx.choice(&either(cx, "orientation"), &ORIENTATIONS).unwrap_or(Axis::Horizontal);
        let flag = |name, default| cx.boolean(&either(cx, name)).unwrap_or(default);
        GridLayout::new(flow, count(cx, "columnCount"), count(cx, "rowCount"))
            .default_margins(flag("useDefaultMargins", false))
            .order_preserved(Axis::Horizontal, flag("columnOrderPreserved", true))
            .order_preserved(Axis::Vertical, flag("rowOrderPreserved", true))
    })
    .sizes_optional()
    .child_params(read_cell)
}

fn read_cell(attributes: &Attributes, params: &mut LayoutParams) {
    let span = |name| count(attributes, name).unwrap_or(1);
    let weight = |name| attributes.float(&either(attributes, name)).unwrap_or(0.0);
    let mut cell = GridCell::new()
        .span(span("layout_columnSpan"), span("layout_rowSpan"))
        .weight(Axis::Horizontal, weight("layout_columnWeight"))
        .weight(Axis::Vertical, weight("layout_rowWeight"));
    cell = count(attributes, "layout_column").map_or(cell, |column| cell.column(column));
    cell = count(attributes, "layout_row").map_or(cell, |row| cell.row(row));
    params.gravity = attributes.gravity(&either(attributes, "layout_gravity"));
    params.set_extra(cell);
}

fn warn_of_alignment_mode(attributes: &Attributes) {
    let name = either(attributes, "alignmentMode");
    if attributes.choice(&name, &[("alignBounds", true), ("alignMargins", false)]) == Some(true) {
        attributes.warn(&name, WarningKind::Approximated, "a grid lines up margins, not bounds");
    }
}

fn count(attributes: &Attributes, name: &str) -> Option<usize> {
    table::count(attributes, &either(attributes, name), GridLayout::MAX_INDEX)
}

/// AndroidX's attribute if it is given, and otherwise the framework's.
fn either(attributes: &Attributes, name: &str) -> String {
    Some(format!("app:{name}")).filter(|own| attributes.has(own)).unwrap_or_else(|| name.into())
}
