//! `<TableLayout>` and `<TableRow>`.

use viewroot_core::MATCH_PARENT;
use viewroot_display_list::Axis;
use viewroot_widgets::{Columns, TableCell, TableLayout, TableRow};

use super::{Tag, linear};
use crate::resources::Attributes;

pub(super) fn table_layout() -> Tag {
    Tag::new(|cx| {
        TableLayout::from(linear::read(cx, Axis::Vertical))
            .stretch_columns(columns(cx, "stretchColumns"))
            .shrink_columns(columns(cx, "shrinkColumns"))
            .collapse_columns(columns(cx, "collapseColumns"))
    })
    .sizes_optional()
}

pub(super) fn table_row() -> Tag {
    Tag::new(|cx| TableRow::from(linear::read(cx, Axis::Horizontal))).sizes_optional().child_params(
        |attributes, params| {
            if !attributes.has("layout_width") {
                params.width = MATCH_PARENT;
            }
            let count = |name| count(attributes, name, TableLayout::MAX_COLUMNS).unwrap_or(0);
            params.set_extra(
                TableCell::new().column(count("layout_column")).span(count("layout_span")),
            );
        },
    )
}

/// A number of rows or columns, no more than `limit`. A negative one counts as not given.
pub(super) fn count(attributes: &Attributes, name: &str, limit: usize) -> Option<usize> {
    let count = usize::try_from(attributes.integer(name)?).ok()?;
    if count > limit {
        attributes.reject(name, format!("{name} is {count}, and the limit is {limit}"));
    }
    Some(count.min(limit))
}

/// As in Android, a negative number names no column.
fn columns(attributes: &Attributes, name: &str) -> Columns {
    let parse = |text: &str| {
        if text.starts_with('*') {
            return Some(Columns::All);
        }
        let words = text.split(',').map(str::trim).filter(|word| !word.is_empty());
        let numbers: Option<Vec<i32>> = words.map(|word| word.parse().ok()).collect();
        Some(Columns::Some(numbers?.into_iter().filter_map(|it| it.try_into().ok()).collect()))
    };
    attributes.parse(name, "column numbers such as 0,2, or *", parse).unwrap_or_default()
}
