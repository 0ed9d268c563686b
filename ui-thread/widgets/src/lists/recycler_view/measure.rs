//! How large a list is, and how much room its rows get.
//!
//! A list that wraps its content measures rows only until it has found that they overflow.

use viewroot_core::{MeasureCx, MeasureMode, MeasureSpec, Measured, ViewState};
use viewroot_display_list::{Axis, Size};
use viewroot_style::Dimension;

use super::{
    RecyclerView,
    filler::{Filler, RowFit, RowSpecs},
    lines,
    run::{Anchor, Run},
    staggered::Staggered,
};
use crate::layouts::axis::Sides;

/// With no limit on its length, as in a scroll view, a list of up to this many items shows them all.
const MAX_UNROLLED_ITEMS: usize = 500;
/// The most that a measured size can be.
const MAX_LENGTH: i32 = 0x00ff_ffff;
/// A longer list takes the length that its parent hints at, but no less than this.
const LEAST_LENGTH: Dimension = Dimension::Dp(320.0);

impl RecyclerView {
    pub(super) fn measure(
        &mut self,
        cx: &mut MeasureCx,
        w: MeasureSpec,
        h: MeasureSpec,
    ) -> Measured {
        cx.edit_children(|cx| {
            self.rows.forget_taken(cx);
            self.adopt_children(cx);
        });
        let axis = self.flow.axis;
        let (mut along, mut across) = axis.pack(w, h);
        let takes_width = axis == Axis::Vertical && self.fit != RowFit::AsAsked;
        if takes_width && across.mode() == MeasureMode::AtMost {
            across = MeasureSpec::exactly(across.size());
        }
        let limit = self.length_limit(cx, along);
        if self.fit == RowFit::Page {
            along = MeasureSpec::exactly(limit);
        }
        self.length_spec = along;

        let padding_along = Sides::along(cx.padding(), axis).sum();
        let padding_across = Sides::along(cx.padding(), axis.cross()).sum();
        let mut wanted = Size::from(axis.pack(padding_along, padding_across));
        if !along.is_exact() || !across.is_exact() {
            let specs = self.row_specs(cx, along, across);
            wanted += self.measure_content(cx, specs, limit.saturating_sub(padding_along));
        }
        if along.mode() == MeasureMode::Unspecified && self.fit != RowFit::Filled {
            wanted = wanted.min(axis.pack(limit, MAX_LENGTH).into());
        }
        let wanted = wanted.max(cx.suggested_minimum());
        let (width, height) = axis.pack(along, across);
        Measured::new(width.resolve(wanted.width), height.resolve(wanted.height))
    }

    /// The room between one row and the next.
    pub(super) fn gap(&self, cx: &ViewState) -> i32 {
        self.divider_thickness(cx).saturating_add(cx.px(self.spacing).max(0))
    }

    pub(super) fn divider_thickness(&self, cx: &ViewState) -> i32 {
        self.divider.as_ref().map_or(0, |(_, thickness)| cx.px(*thickness).max(0))
    }

    pub(super) fn specs_for_layout(&self, cx: &ViewState) -> RowSpecs {
        let mut along = self.length_spec;
        if along.is_exact() {
            along = MeasureSpec::exactly(self.flow.length(cx));
        }
        let breadth = self.flow.axis.pick(cx.size().height, cx.size().width);
        self.row_specs(cx, along, MeasureSpec::exactly(breadth.max(0)))
    }

    fn row_specs(&self, cx: &ViewState, along: MeasureSpec, across: MeasureSpec) -> RowSpecs {
        let axis = self.flow.axis;
        let inside = |spec: MeasureSpec, axis| {
            spec.size().saturating_sub(Sides::along(cx.padding(), axis).sum()).max(0)
        };
        let lane_gap = cx.px(self.lane_spacing).max(0);
        RowSpecs {
            axis,
            fit: self.fit,
            lanes: self.layout.lanes(cx, inside(across, axis.cross()), lane_gap),
            across: across.mode(),
            along: MeasureSpec::new(along.mode(), inside(along, axis)),
            gap: self.gap(cx),
        }
    }

    /// The length past which there is no need to measure rows.
    fn length_limit(&self, cx: &ViewState, along: MeasureSpec) -> i32 {
        if along.mode() != MeasureMode::Unspecified || self.fit == RowFit::Filled {
            along.size()
        } else if self.fit != RowFit::Page && self.rows.count() <= MAX_UNROLLED_ITEMS {
            MAX_LENGTH
        } else {
            along.size().max(cx.px(LEAST_LENGTH))
        }
    }

    /// The size of the rows, or of enough of them to reach `limit`.
    fn measure_content(&mut self, cx: &mut MeasureCx, specs: RowSpecs, limit: i32) -> Size {
        let count = self.rows.count();
        let mut breaks = self.line_breaks(specs);
        // The length is the same from wherever it is added up, so the rows in sight will do. The
        // breadth is not, and must not change with the scroll offset.
        let mut anchor = Anchor { position: 0, start: 0 };
        if specs.across == MeasureMode::Exactly && !self.layout.is_staggered {
            let position = self.current_anchor(cx).position.min(count.saturating_sub(1));
            anchor.position = breaks.line_start(&self.rows, position);
        }
        let limit = limit.saturating_add(specs.gap);
        let mut run = Run::starting_at(anchor, count);
        let mut filler = Filler::new(cx, &mut self.rows, specs);
        filler.is_trial = true;
        if self.layout.is_staggered {
            let mut staggered = Staggered::default();
            staggered.start_at(&mut filler, anchor);
            staggered.grow(&mut run, &mut filler, 0..limit);
        } else {
            lines::grow(&mut run, &mut breaks, &mut filler, 0..limit);
            let wanted = run.span.end.saturating_sub(limit)..run.span.end;
            lines::grow(&mut run, &mut breaks, &mut filler, wanted);
        }
        let length = run.extent.end.saturating_sub(run.extent.start).saturating_sub(specs.gap);
        let pitch = filler.broadest.saturating_add(specs.lanes.gap);
        let breadth = pitch.saturating_mul(specs.lanes.count as i32) - specs.lanes.gap;
        specs.axis.pack(length.clamp(0, MAX_LENGTH), breadth.min(MAX_LENGTH)).into()
    }
}
