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
    ChildSize, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId,
};
use viewroot_display_list::{Axis, Insets, Size};
use viewroot_style::{Align, Dimension};

use super::{
    Space,
    axis::{Sides, Span},
};

/// Half the gap that default margins leave between neighbours.
const DEFAULT_MARGIN: Dimension = Dimension::Dp(4.0);

/// Puts each child in the rows and columns of its [`GridCell`], placed there by its layout gravity.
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
    counts: (Option<usize>, Option<usize>),
    may_overlap: (bool, bool),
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
    pub const MAX_INDEX: usize = 1024;

    /// A grid that fills along `flow`, and starts a new line when the count for that axis is
    /// reached. It has at least `columns` columns and `rows` rows.
    pub fn new(flow: Axis, columns: Option<usize>, rows: Option<usize>) -> Self {
        Self {
            flow,
            counts: (columns, rows),
            may_overlap: (false, false),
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
        *axis.pick(&mut self.may_overlap.0, &mut self.may_overlap.1) = !preserved;
        self
    }

    /// Sets the number of columns and of rows.
    pub fn set_counts(&mut self, cx: &mut UpdateCx, columns: Option<usize>, rows: Option<usize>) {
        if std::mem::replace(&mut self.counts, (columns, rows)) != (columns, rows) {
            cx.request_layout();
        }
    }

    fn count(&self, axis: Axis) -> Option<usize> {
        axis.pick(self.counts.0, self.counts.1).map(|count| count.min(Self::MAX_INDEX))
    }

    fn read_child(&self, cx: &MeasureCx, id: ViewId, cursor: &mut Cursor) -> Child {
        let (view, direction) = (cx.child(id), cx.layout_direction());
        let params = view.layout_params();
        let cell = params.extra::<GridCell>().copied().unwrap_or_default();
        let margins = if self.default_margins && cx.child_as::<Space>(id).is_none() {
            params.margins.resolve(
                cx.context(),
                direction,
                Insets::new_all_same(cx.px(DEFAULT_MARGIN)),
            )
        } else {
            view.margins()
        };
        let occupant = |axis, tracks| {
            let weight = if view.is_gone() { 0.0 } else { cell.along(axis).weight };
            let mirrored = axis == Axis::Horizontal && direction.is_rtl();
            let align = match params.gravity.and_then(|it| it.along(axis, direction)) {
                Some(Align::Near) if mirrored => Some(Align::Far),
                Some(Align::Far) if mirrored => Some(Align::Near),
                align => align.or((weight > 0.0).then_some(Align::Fill)),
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
        let may_overlap = axis.pick(self.may_overlap.0, self.may_overlap.1);
        let rules = Rules { count: self.count(axis).unwrap_or(0), may_overlap };
        Tracks::solve(&occupants, rules, length.max(0))
    }
}

impl Child {
    fn along(&self, axis: Axis) -> &Occupant {
        axis.pick(&self.across, &self.down)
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
            let margins = Sides::of(self.margins, axis).sum();
            let asked = match filled {
                Some((along, length)) if along == axis => {
                    ChildSize::Px(length.saturating_sub(margins).max(0))
                }
                _ => cx.child(self.id).asked_size(axis),
            };
            axis.pick(specs[0], specs[1])
                .for_child(Sides::of(cx.padding(), axis).sum() + margins, asked)
        });
        let measured = cx.measure_child(self.id, width, height);
        self.down.baseline = measured.baseline;
        for (axis, occupant) in
            [(Axis::Horizontal, &mut self.across), (Axis::Vertical, &mut self.down)]
        {
            if filled.is_none_or(|(along, _)| along != axis) {
                occupant.size = measured.along(axis) + Sides::of(self.margins, axis).sum();
            }
        }
    }
}

impl View for GridLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let mut cursor = Cursor::new(self.flow, self.count(self.flow));
        self.children =
            cx.children().into_iter().map(|id| self.read_child(cx, id, &mut cursor)).collect();
        self.children.iter_mut().for_each(|child| child.measure(cx, [w, h], None));

        let padding = Size::new(cx.padding().horizontal(), cx.padding().vertical());
        let given = |axis: Axis| {
            let (spec, padding) = axis.pick((w, padding.width), (h, padding.height));
            if spec.is_exact() { spec.size() - padding } else { 0 }
        };
        // A child that fills its cell along the flow may want something else across it.
        let (flow, along) = (self.flow, self.tracks(self.flow, given(self.flow)));
        for child in self.children.iter_mut().filter(|it| it.along(flow).align == Some(Align::Fill))
        {
            child.measure(cx, [w, h], Some((flow, along.place(child.along(flow)).length())));
        }
        let across = self.tracks(flow.cross(), given(flow.cross()));
        let (width, height) = flow.pack(along.length(), across.length());
        let wanted =
            Size::new(width.saturating_add(padding.width), height.saturating_add(padding.height));
        Measured::resolve(wanted.max(cx.suggested_minimum()), w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let [columns, rows] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let room = Span::inside(cx.size(), cx.padding(), axis);
            (axis, room, self.tracks(axis, room.length()))
        });
        for child in &self.children {
            if cx.child(child.id).is_gone() {
                continue;
            }
            let [x, y] = [&columns, &rows].map(|&(axis, room, ref tracks)| {
                let (outer, margins) =
                    (tracks.place(child.along(axis)), Sides::of(child.margins, axis));
                let mirrored = axis == Axis::Horizontal && cx.layout_direction().is_rtl();
                let from = if mirrored {
                    room.to.saturating_sub(outer.to)
                } else {
                    room.from.saturating_add(outer.from)
                };
                Span::new(
                    from.saturating_add(margins.near),
                    outer.length().saturating_sub(margins.sum()).max(0),
                )
            });
            if cx.child(child.id).measured().size != Size::new(x.length(), y.length()) {
                cx.measure_child(
                    child.id,
                    MeasureSpec::exactly(x.length()),
                    MeasureSpec::exactly(y.length()),
                );
            }
            cx.layout_child(child.id, x.by(Axis::Horizontal, y));
        }
    }
}
