//! Children in the cells of a grid.
//!
//! `cells` gives each child its rows and columns, and `tracks` sizes those. No frames were recorded
//! from Android; `tests/ui/grid_layout.rs` checks its documented rules.

mod cells;
mod tracks;

pub use cells::GridCell;

use cells::Cursor;
use tracks::{Occupant, Rules, Tracks};
use viewroot_core::{
    ChildSize, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewState,
};
use viewroot_display_list::{Axis, Insets, Size};
use viewroot_style::{Align, Dimension};

use super::{
    Space,
    axis::{Sides, Span, extent, size_of_insets},
};

/// Half the gap that default margins leave between neighbours.
const DEFAULT_MARGIN: Dimension = Dimension::Dp(4.0);

/// A container that puts each child in the rows and columns of its [`GridCell`], placed there by
/// its layout gravity.
///
/// A column is as wide as its widest child. Spare width goes to children with a weight, or else to
/// the last column in which every child has a horizontal gravity. Rows are the same.
///
/// ```
/// use viewroot::{Build, Gravity, widgets::{GridCell, GridLayout, TextView}};
///
/// let form = GridLayout::with_columns(2)
///     .child(TextView::new("Trip").layout_extra(GridCell::new().span(2, 1)))
///     .child(TextView::new("From").layout_gravity(Gravity::END))
///     .child(TextView::new("Lisbon").layout_gravity(Gravity::FILL_HORIZONTAL));
/// ```
#[derive(Debug)]
pub struct GridLayout {
    flow: Axis,
    column_count: Option<usize>,
    row_count: Option<usize>,
    columns_may_overlap: bool,
    rows_may_overlap: bool,
    default_margins: bool,
    /// What measuring leaves for layout.
    children: Vec<Child>,
}

/// What is known of a child after measuring.
#[derive(Debug)]
struct Child {
    id: ViewId,
    margins: Insets,
    across: Occupant,
    down: Occupant,
}

impl Default for GridLayout {
    fn default() -> Self {
        Self::new(Axis::Horizontal, None, None)
    }
}

impl GridLayout {
    /// The greatest count, index or span that has an effect.
    pub const MAX_INDEX: usize = cells::MAX_INDEX;

    /// A grid that fills along `flow`, and starts a new line when the count for that axis is
    /// reached. It has at least `columns` columns and `rows` rows.
    pub fn new(flow: Axis, columns: Option<usize>, rows: Option<usize>) -> Self {
        Self {
            flow,
            column_count: columns,
            row_count: rows,
            columns_may_overlap: false,
            rows_may_overlap: false,
            default_margins: false,
            children: Vec::new(),
        }
    }

    /// A grid that fills row by row.
    pub fn with_columns(columns: usize) -> Self {
        Self::new(Axis::Horizontal, Some(columns), None)
    }

    /// Sets whether a child has a small margin on the sides where it has set none.
    #[must_use]
    pub fn default_margins(self, default_margins: bool) -> Self {
        Self { default_margins, ..self }
    }

    /// Sets whether the columns, or the rows, must stay in order. If not, those on either side of an
    /// empty one may overlap, so that more fits.
    #[must_use]
    pub fn order_preserved(mut self, axis: Axis, preserved: bool) -> Self {
        *axis.pick(&mut self.columns_may_overlap, &mut self.rows_may_overlap) = !preserved;
        self
    }

    /// Sets the number of columns and of rows.
    pub fn set_counts(&mut self, cx: &mut UpdateCx, columns: Option<usize>, rows: Option<usize>) {
        if self.column_count != columns || self.row_count != rows {
            self.column_count = columns;
            self.row_count = rows;
            cx.request_layout();
        }
    }

    fn count(&self, axis: Axis) -> Option<usize> {
        axis.pick(self.column_count, self.row_count).map(|count| count.min(Self::MAX_INDEX))
    }

    fn read_child(&self, cx: &MeasureCx, id: ViewId, cursor: &mut Cursor) -> Child {
        let view = cx.child(id);
        let direction = cx.layout_direction();
        let params = view.layout_params();
        let cell = params.extra::<GridCell>().copied().unwrap_or_default();
        let margins = if self.default_margins && cx.child_as::<Space>(id).is_none() {
            let default = Insets::new_all_same(cx.px(DEFAULT_MARGIN));
            params.margins.resolve(cx.context(), direction, default)
        } else {
            view.margins()
        };
        let occupant = |axis, tracks| {
            let weight = if view.is_gone() { 0.0 } else { cell.along(axis).weight };
            let mirrored = axis == Axis::Horizontal && direction.is_rtl();
            let align = match params.gravity.and_then(|it| it.along(axis, direction)) {
                Some(Align::Near) if mirrored => Some(Align::Far),
                Some(Align::Far) if mirrored => Some(Align::Near),
                None if weight > 0.0 => Some(Align::Fill),
                align => align,
            };
            Occupant { tracks, align, weight, size: 0, baseline: None }
        };
        let (columns, rows) = cursor.take(&cell);
        Child {
            id,
            margins,
            across: occupant(Axis::Horizontal, columns),
            down: occupant(Axis::Vertical, rows),
        }
    }

    fn tracks(&self, axis: Axis, length: i32) -> Tracks {
        let occupants: Vec<_> =
            self.children.iter().map(|child| child.along(axis).clone()).collect();
        let may_overlap = axis.pick(self.columns_may_overlap, self.rows_may_overlap);
        let rules = Rules { count: self.count(axis).unwrap_or(0), may_overlap };
        Tracks::solve(&occupants, rules, length.max(0))
    }
}

impl Child {
    fn along(&self, axis: Axis) -> &Occupant {
        axis.pick(&self.across, &self.down)
    }

    /// Where the child goes along `axis` of `grid`, inside its margins.
    fn place(&self, grid: &ViewState, tracks: &Tracks, axis: Axis) -> Span {
        let room = Span::inside(grid.size(), grid.padding(), axis);
        let outer = tracks.place(self.along(axis));
        let mirrored = axis == Axis::Horizontal && grid.layout_direction().is_rtl();
        let from = if mirrored {
            room.to.saturating_sub(outer.to)
        } else {
            room.from.saturating_add(outer.from)
        };
        let margins = Sides::along(self.margins, axis);
        let length = outer.length().saturating_sub(margins.sum()).max(0);
        Span::new(from.saturating_add(margins.near), length)
    }

    /// Measures it by its layout params, or at the `filled` length along one axis, which does not
    /// then count as what it wants.
    fn measure(
        &mut self,
        cx: &mut MeasureCx,
        specs: [MeasureSpec; 2],
        filled: Option<(Axis, i32)>,
    ) {
        if cx.child(self.id).is_gone() {
            return;
        }
        let [width, height] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let margins = Sides::along(self.margins, axis).sum();
            let asked = match filled {
                Some((along, length)) if along == axis => {
                    ChildSize::Px(length.saturating_sub(margins).max(0))
                }
                _ => cx.child(self.id).asked_size(axis),
            };
            axis.pick(specs[0], specs[1])
                .for_child(Sides::along(cx.padding(), axis).sum() + margins, asked)
        });
        let measured = cx.measure_child(self.id, width, height);
        self.down.baseline = measured.baseline;
        for (axis, occupant) in
            [(Axis::Horizontal, &mut self.across), (Axis::Vertical, &mut self.down)]
        {
            if filled.is_none_or(|(along, _)| along != axis) {
                occupant.size = measured.along(axis) + Sides::along(self.margins, axis).sum();
            }
        }
    }
}

impl View for GridLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let mut cursor = Cursor::new(self.flow, self.count(self.flow));
        self.children =
            cx.children().into_iter().map(|id| self.read_child(cx, id, &mut cursor)).collect();
        for child in &mut self.children {
            child.measure(cx, [w, h], None);
        }

        let padding = size_of_insets(cx.padding());
        let exact_room = |axis: Axis| {
            let spec = axis.pick(w, h);
            if spec.is_exact() { spec.size() - extent(padding, axis) } else { 0 }
        };
        // A child that fills its cell along the flow may want something else across it.
        let flow = self.flow;
        let along = self.tracks(flow, exact_room(flow));
        for child in &mut self.children {
            if child.along(flow).align == Some(Align::Fill) {
                let length = along.place(child.along(flow)).length();
                child.measure(cx, [w, h], Some((flow, length)));
            }
        }
        let across = self.tracks(flow.cross(), exact_room(flow.cross()));
        let (width, height) = flow.pack(along.length(), across.length());
        let wanted =
            Size::new(width.saturating_add(padding.width), height.saturating_add(padding.height));
        Measured::resolve(wanted.max(cx.suggested_minimum()), w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let [columns, rows] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let room = Span::inside(cx.size(), cx.padding(), axis);
            self.tracks(axis, room.length())
        });
        for child in &self.children {
            if cx.child(child.id).is_gone() {
                continue;
            }
            let x = child.place(cx, &columns, Axis::Horizontal);
            let y = child.place(cx, &rows, Axis::Vertical);
            if cx.child(child.id).measured().size != Size::new(x.length(), y.length()) {
                let width = MeasureSpec::exactly(x.length());
                let height = MeasureSpec::exactly(y.length());
                cx.measure_child(child.id, width, height);
            }
            cx.layout_child(child.id, x.to_rect(Axis::Horizontal, y));
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
