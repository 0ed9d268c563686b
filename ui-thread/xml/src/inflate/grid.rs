//! `<GridLayout>`, the framework's and AndroidX's.

use viewroot_core::LayoutParams;
use viewroot_display_list::Axis;
use viewroot_widgets::{GridCell, GridLayout};

use super::{Tag, linear::ORIENTATIONS, table};
use crate::resources::{Attributes, WarningKind};

pub(super) fn grid_layout() -> Tag {
    Tag::new(|cx| {
        warn_of_alignment_mode(cx);
        let flow =
            cx.choice(&name_in_use(cx, "orientation"), &ORIENTATIONS).unwrap_or(Axis::Horizontal);
        let flag = |name, default| cx.boolean(&name_in_use(cx, name)).unwrap_or(default);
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
    params.gravity = attributes.gravity(&name_in_use(attributes, "layout_gravity"));
    params.set_extra(cell);
}

fn warn_of_alignment_mode(attributes: &Attributes) {
    let name = name_in_use(attributes, "alignmentMode");
    if attributes.choice(&name, &[("alignBounds", true), ("alignMargins", false)]) == Some(true) {
        attributes.warn(&name, WarningKind::Approximated, "a grid lines up margins, not bounds");
    }
}

fn count(attributes: &Attributes, name: &str) -> Option<usize> {
    table::count(attributes, &name_in_use(attributes, name), GridLayout::MAX_INDEX)
}

/// AndroidX's attribute if it is given, and otherwise the framework's.
fn name_in_use(attributes: &Attributes, name: &str) -> String {
    let androidx = format!("app:{name}");
    if attributes.has(&androidx) { androidx } else { name.into() }
}
