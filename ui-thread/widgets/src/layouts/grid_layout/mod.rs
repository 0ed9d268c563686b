//! Children in the cells of a grid.
//!
//! `cells` gives each child its rows and columns, and `tracks` sizes those, by way of `lines`.
//! `tests/ui/conformance.rs` holds it to Android's frames.

mod cells;
mod lines;
mod margins;
mod tracks;

pub use cells::GridCell;

use std::ops::{Range, RangeInclusive};

use cells::Cursor;
use tracks::{Occupant, Rules, Tracks};
use viewroot_core::{
    ChildSize, LayoutCx, MeasureCx, MeasureMode, MeasureSpec, Measured, UpdateCx, View, ViewId,
    ViewState,
};
use viewroot_display_list::{Axis, Size};
use viewroot_style::Align;

use super::{
    axis::{AXES, PerAxis, Sides, Span, measure_with, size_of_insets},
    set_and_request_layout,
};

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
    align_bounds: bool,

    // What measuring leaves for layout.
    children: Vec<Child>,
    tracks: PerAxis<Tracks>,
}

/// A child, gone or not.
#[derive(Debug)]
struct Child {
    id: ViewId,
    is_gone: bool,
    cell: GridCell,
    tracks: PerAxis<Range<usize>>,
    margins: PerAxis<Sides>,
    /// What it answered when the grid was measured. Layout may ask it again.
    measured: Measured,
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
            align_bounds: false,
            children: Vec::new(),
            tracks: PerAxis::default(),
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

    /// Sets whether the children's own edges line up, in place of the outsides of their margins.
    /// Each child then has the largest margin of any on its grid line.
    #[must_use]
    pub fn align_bounds(self, align_bounds: bool) -> Self {
        Self { align_bounds, ..self }
    }

    /// Changes whether the children's own edges line up, in place of the outsides of their margins.
    pub fn set_align_bounds(&mut self, cx: &mut UpdateCx, align_bounds: bool) {
        set_and_request_layout(cx, &mut self.align_bounds, align_bounds);
    }

    /// Changes whether children get [default margins](Self::default_margins).
    pub fn set_default_margins(&mut self, cx: &mut UpdateCx, default_margins: bool) {
        self.default_margins = default_margins;
        cx.request_layout();
    }

    /// Changes whether the columns, or the rows, must stay in order.
    pub fn set_order_preserved(&mut self, cx: &mut UpdateCx, axis: Axis, preserved: bool) {
        *axis.pick(&mut self.columns_may_overlap, &mut self.rows_may_overlap) = !preserved;
        cx.request_layout();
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

    fn read_children(&self, cx: &MeasureCx) -> Vec<Child> {
        let mut cursor = Cursor::new(self.flow, self.count(self.flow));
        let mut children = Vec::new();
        for id in cx.children() {
            let view = cx.child(id);
            let cell = view.layout_params().extra::<GridCell>().copied().unwrap_or_default();
            let (columns, rows) = cursor.take(&cell);
            children.push(Child {
                id,
                is_gone: view.is_gone(),
                cell,
                tracks: PerAxis::new(columns, rows),
                margins: margins::of_child(cx, id, self.default_margins),
                measured: Measured::default(),
            });
        }
        if self.align_bounds {
            margins::level(&mut children);
        }
        children
    }

    /// The columns or the rows that the children need as they are now measured.
    fn measure_tracks(&self, cx: &MeasureCx, axis: Axis, spec: MeasureSpec) -> Tracks {
        let occupants = self.children.iter().map(|child| child.occupant(cx, axis)).collect();
        let may_overlap = axis.pick(self.columns_may_overlap, self.rows_may_overlap);
        let rules = Rules { count: self.count(axis).unwrap_or(0), may_overlap };
        let allowed = allowed_lengths(spec);
        let mut tracks = Tracks::new(occupants, rules);
        tracks.solve(&allowed);
        tracks.share_out(&allowed);
        tracks
    }

    /// The columns or the rows at the grid's final size.
    fn final_tracks(&self, cx: &LayoutCx, axis: Axis) -> Tracks {
        let length = Span::inside(cx.size(), cx.padding(), axis).length().max(0);
        let mut tracks = self.tracks[axis].clone();
        tracks.solve(&(length..=length));
        // Weights are shared out afresh, and children that have filled their cells keep that size.
        for (occupant, child) in tracks.occupants.iter_mut().zip(&self.children) {
            *occupant = child.occupant(cx, axis);
        }
        tracks.share_out(&(length..=length));
        tracks
    }
}

fn allowed_lengths(spec: MeasureSpec) -> RangeInclusive<i32> {
    match spec.mode() {
        MeasureMode::Exactly => spec.size()..=spec.size(),
        MeasureMode::AtMost => 0..=spec.size(),
        MeasureMode::Unspecified => 0..=i32::MAX,
    }
}

impl Child {
    fn occupant(&self, cx: &MeasureCx, axis: Axis) -> Occupant {
        let view = cx.child(self.id);
        let mirrored = axis == Axis::Horizontal && view.layout_direction().is_rtl();
        let gravity = view.layout_params().gravity;
        let align = match gravity.and_then(|it| it.along(axis, view.layout_direction())) {
            Some(Align::Near) if mirrored => Some(Align::Far),
            Some(Align::Far) if mirrored => Some(Align::Near),
            align => align,
        };
        let baseline = if self.is_gone { Some(0) } else { self.measured.baseline };
        Occupant {
            tracks: self.tracks[axis].clone(),
            align,
            weight: self.cell.along(axis).weight,
            is_gone: self.is_gone,
            size: if self.is_gone { 0 } else { self.outer_size(axis) },
            baseline: baseline.filter(|_| axis == Axis::Vertical),
        }
    }

    fn outer_size(&self, axis: Axis) -> i32 {
        self.measured.along(axis).saturating_add(self.margins[axis].sum())
    }

    /// Where the child goes along `axis` of `grid`, if its margins reach over `outer`.
    fn frame_along(&self, grid: &ViewState, axis: Axis, outer: Span) -> Span {
        let room = Span::inside(grid.size(), grid.padding(), axis);
        let mirrored = axis == Axis::Horizontal && grid.layout_direction().is_rtl();
        let from = if mirrored {
            room.to.saturating_sub(outer.to)
        } else {
            room.from.saturating_add(outer.from)
        };
        let margins = self.margins[axis];
        let length = outer.length().saturating_sub(margins.sum()).max(0);
        Span::new(from.saturating_add(margins.near), length)
    }

    /// The specs that its layout params ask for, within the room inside the grid's padding.
    fn specs(&self, cx: &MeasureCx, room: PerAxis<MeasureSpec>) -> PerAxis<MeasureSpec> {
        let view = cx.child(self.id);
        PerAxis::from_fn(|axis| {
            room[axis].for_child(self.margins[axis].sum(), view.asked_size(axis))
        })
    }
}

impl View for GridLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let padding = size_of_insets(cx.padding());
        let room = PerAxis::new(
            w.for_child(padding.width, ChildSize::MatchParent),
            h.for_child(padding.height, ChildSize::MatchParent),
        );
        self.children = self.read_children(cx);
        for child in self.children.iter_mut().filter(|child| !child.is_gone) {
            child.measured = measure_with(cx, child.id, child.specs(cx, room));
        }

        // A child that fills its cell along the flow may want something else across it.
        let flow = self.flow;
        let along = self.measure_tracks(cx, flow, room[flow]);
        for (index, child) in self.children.iter_mut().enumerate() {
            if !child.is_gone && along.occupants[index].fills() {
                let length = along.place(index, 0).length() - child.margins[flow].sum();
                let mut specs = child.specs(cx, room);
                specs[flow] = MeasureSpec::exactly(length.max(0));
                child.measured = measure_with(cx, child.id, specs);
            }
        }
        self.tracks[flow] = along;
        self.tracks[flow.cross()] = self.measure_tracks(cx, flow.cross(), room[flow.cross()]);

        let [width, height] = AXES.map(|axis| self.tracks[axis].length());
        let wanted = Size::new(width, height) + padding;
        Measured::resolve(wanted.max(cx.suggested_minimum()), w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let tracks = PerAxis::from_fn(|axis| self.final_tracks(cx, axis));
        for (index, child) in self.children.iter().enumerate() {
            if child.is_gone {
                continue;
            }
            let [x, y] = AXES.map(|axis| {
                let outer = tracks[axis].place(index, child.outer_size(axis));
                child.frame_along(cx, axis, outer)
            });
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
