//! Binds and measures the rows that an arrangement asks for.

use std::ops::Range;

use viewroot_core::{ChildSize, MeasureCx, MeasureMode, MeasureSpec, ViewId};
use viewroot_display_list::Axis;

use super::{layout_manager::Lanes, rows::Rows, run::Slot};
use crate::layouts::axis::Sides;

/// What becomes of the size that a row asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lists) enum RowFit {
    /// It gets that, as in Android.
    AsAsked,
    /// It fills its lanes, unless it asks for an exact breadth.
    Stretched,
    /// It fills its lanes, and cannot match the list's length: a `ListView`'s row.
    Filled,
    /// It fills the list.
    Page,
}

/// The room that rows are given.
#[derive(Clone, Copy, Debug)]
pub(super) struct RowSpecs {
    pub(super) axis: Axis,
    pub(super) fit: RowFit,
    pub(super) lanes: Lanes,
    /// How binding the lanes' breadth is.
    pub(super) across: MeasureMode,
    /// The list's own length, inside its padding.
    pub(super) along: MeasureSpec,
    /// The room between one row and the next.
    pub(super) gap: i32,
}

pub(super) struct Filler<'a, 'cx> {
    cx: &'a mut MeasureCx<'cx>,
    pub(super) rows: &'a mut Rows,
    pub(super) specs: RowSpecs,
    /// Whether the list is only finding its size, so that no row may be moved.
    pub(super) is_trial: bool,
    /// The most that any row has wanted of one lane.
    pub(super) broadest: i32,
}

impl<'a, 'cx> Filler<'a, 'cx> {
    pub(super) fn new(cx: &'a mut MeasureCx<'cx>, rows: &'a mut Rows, specs: RowSpecs) -> Self {
        Self { cx, rows, specs, is_trial: false, broadest: 0 }
    }

    /// How many lanes an item takes.
    pub(super) fn span(&self, position: usize) -> usize {
        self.rows.span(position, self.specs.lanes.count)
    }

    /// Binds and measures the row for an item, and returns its length with its margins. That is at
    /// least a pixel, so that a screenful is never endless.
    pub(super) fn measure(&mut self, position: usize, lanes: Range<usize>) -> i32 {
        let view = match self.rows.ready(position) {
            Some(view) => Some(view),
            None => self.cx.edit_children(|cx| self.rows.bind(cx, position)),
        };
        let Some(view) = view.filter(|&view| !self.cx.child(view).is_gone()) else { return 1 };
        let row = self.cx.child(view);
        let margins = Sides::along(row.margins(), self.specs.axis).sum();
        let along = match (self.specs.fit, row.asked_size(self.specs.axis)) {
            (RowFit::Page, _) => self.specs.along.for_child(margins, ChildSize::MatchParent),
            (RowFit::Filled, asked) | (_, asked @ ChildSize::WrapContent) => {
                MeasureSpec::UNSPECIFIED.for_child(0, asked)
            }
            (_, asked) => self.specs.along.for_child(margins, asked),
        };
        self.measure_row(view, along, lanes).saturating_add(margins).max(1)
    }

    /// Makes a measured row as long as its slot.
    pub(super) fn stretch(&mut self, position: usize, slot: Slot) {
        if let Some(view) = self.rows.view(position)
            && !self.cx.child(view).is_gone()
            && !self.is_trial
        {
            let margins = Sides::along(self.cx.child(view).margins(), self.specs.axis).sum();
            let along = MeasureSpec::exactly(slot.length.saturating_sub(margins).max(0));
            self.measure_row(view, along, slot.lanes());
        }
    }

    pub(super) fn place(&mut self, position: usize, slot: Slot) {
        if let Some(row) = self.rows.bound.get_mut(&position)
            && !self.is_trial
        {
            row.slot = Some(slot);
        }
    }

    /// Recycles a row that was bound only to be measured.
    pub(super) fn release(&mut self, position: usize) {
        let is_unplaced = self.rows.slot(position).is_none();
        if is_unplaced {
            self.cx.edit_children(|cx| self.rows.recycle(cx, |at, _| at == position));
        }
    }

    /// Returns the row's length, without its margins.
    fn measure_row(&mut self, view: ViewId, along: MeasureSpec, lanes: Range<usize>) -> i32 {
        let RowSpecs { axis, fit, .. } = self.specs;
        let row = self.cx.child(view);
        let margins = Sides::along(row.margins(), axis.cross()).sum();
        let asked = match (fit, row.asked_size(axis.cross())) {
            (RowFit::AsAsked, asked) | (RowFit::Stretched, asked @ ChildSize::Px(_)) => asked,
            _ => ChildSize::MatchParent,
        };
        let span = lanes.len().max(1) as i32;
        let room = self.specs.lanes.across(lanes);
        let across = MeasureSpec::new(self.specs.across, room.end - room.start);
        let (width, height) = axis.pack(along, across.for_child(margins, asked));
        let measured = self.cx.measure_child(view, width, height);
        let breadth = measured.along(axis.cross()).saturating_add(margins);
        self.broadest = self.broadest.max(breadth / span);
        measured.along(axis)
    }
}
