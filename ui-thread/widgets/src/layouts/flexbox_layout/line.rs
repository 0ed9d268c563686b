//! A flexbox's children in pixels, and the lines that hold them.

use std::ops::Range;

use viewroot_core::{MeasureCx, MeasureSpec, Measured, ViewId};
use viewroot_display_list::Axis;

use super::FlexItem;
use crate::layouts::axis::{PerAxis, Sides, measure_with, round_half_up};

/// The greatest size that a view can be measured at.
const LARGEST: i32 = 0x00ff_ffff;

/// A child that is not gone.
#[derive(Clone, Debug)]
pub(super) struct Child {
    pub(super) id: ViewId,
    pub(super) params: FlexItem,
    pub(super) margins: PerAxis<Sides>,
    pub(super) min: PerAxis<i32>,
    pub(super) max: PerAxis<i32>,
    /// Whether the next child in order is gone.
    pub(super) precedes_gone: bool,
    pub(super) measured: Measured,
}

impl Child {
    /// The children of a layout that are not gone, in the order that they are placed.
    pub(super) fn read_all(cx: &MeasureCx) -> Vec<Self> {
        let params_of = |id| cx.child(id).layout_params().extra::<FlexItem>().copied();
        let ids = cx.children().into_iter();
        let mut ordered: Vec<_> = ids.map(|id| (id, params_of(id).unwrap_or_default())).collect();
        ordered.sort_by_key(|(_, params)| params.order);

        let mut children: Vec<Self> = Vec::with_capacity(ordered.len());
        for (id, params) in ordered {
            let view = cx.child(id);
            if view.is_gone() {
                if let Some(previous) = children.last_mut() {
                    previous.precedes_gone = true;
                }
                continue;
            }
            let px = |length| view.px(length).clamp(0, LARGEST);
            children.push(Self {
                id,
                params,
                margins: PerAxis::from_fn(|axis| Sides::along(view.margins(), axis)),
                min: PerAxis::from_fn(|axis| params.min[axis].map_or(0, px)),
                max: PerAxis::from_fn(|axis| params.max[axis].map_or(LARGEST, px)),
                precedes_gone: false,
                measured: Measured::default(),
            });
        }
        children
    }

    pub(super) fn measure(&mut self, cx: &mut MeasureCx, specs: PerAxis<MeasureSpec>) {
        self.measured = measure_with(cx, self.id, specs);
    }

    /// Measures the child, and again if that leaves it outside its limits.
    pub(super) fn measure_within_limits(
        &mut self,
        cx: &mut MeasureCx,
        specs: PerAxis<MeasureSpec>,
    ) {
        self.measure(cx, specs);
        let lengths = PerAxis::from_fn(|axis| self.length(axis));
        let limited = PerAxis::from_fn(|axis| self.limited(axis, lengths[axis]));
        if limited != lengths {
            self.measure(cx, PerAxis::from_fn(|axis| MeasureSpec::exactly(limited[axis])));
        }
    }

    pub(super) fn limited(&self, axis: Axis, length: i32) -> i32 {
        if length < self.min[axis] { self.min[axis] } else { length.min(self.max[axis]) }
    }

    pub(super) fn length(&self, axis: Axis) -> i32 {
        self.measured.along(axis)
    }

    /// Its length with its margins.
    pub(super) fn outer_length(&self, axis: Axis) -> i32 {
        self.length(axis).saturating_add(self.margins[axis].sum())
    }

    /// The margin that is met first along `axis`, and then the other.
    pub(super) fn margins_in_order(&self, axis: Axis, reversed: bool) -> (i32, i32) {
        let Sides { near, far } = self.margins[axis];
        if reversed { (far, near) } else { (near, far) }
    }

    /// How far its baseline is from its top, or from its bottom if lines are stacked upwards. As in
    /// Android, a child that has none counts as having one just above its top.
    pub(super) fn ascent(&self, upwards: bool) -> i32 {
        let baseline = self.measured.baseline.unwrap_or(-1);
        if upwards { self.length(Axis::Vertical).saturating_sub(baseline) } else { baseline }
    }
}

/// A row or a column. One with no children is a gap between the others.
#[derive(Clone, Debug, Default)]
pub(super) struct Line {
    pub(super) children: Range<usize>,
    /// Along the main axis, with margins, dividers and the layout's padding.
    pub(super) length: i32,
    /// Along the cross axis.
    pub(super) thickness: i32,
    /// The thickness of the lines before it, when it was first measured.
    pub(super) used_before: i32,
    /// How far the row's baseline is from its leading edge.
    pub(super) ascent: i32,
}

impl Line {
    pub(super) fn gap(thickness: i32) -> Self {
        Self { thickness, ..Self::default() }
    }
}

/// Rounds a series of lengths, so that their total stays near the total before rounding.
#[derive(Default)]
pub(super) struct Rounder {
    error: f32,
}

impl Rounder {
    /// `length` with all the error so far, which the last of a series takes.
    pub(super) fn with_error(&mut self, length: f32) -> f32 {
        length + std::mem::take(&mut self.error)
    }

    pub(super) fn round(&mut self, length: f32) -> i32 {
        let rounded = round_half_up(length);
        self.error += length - rounded as f32;
        if self.error.abs() <= 1.0 {
            return rounded;
        }
        let carry = self.error.signum();
        self.error -= carry;
        rounded.saturating_add(carry as i32)
    }
}
