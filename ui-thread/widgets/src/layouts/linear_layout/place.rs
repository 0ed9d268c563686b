//! Gives a linear layout's children their frames.

use viewroot_core::{ChildSize, LayoutCx, ViewState};
use viewroot_display_list::Axis;
use viewroot_style::{Align, LayoutDirection};

use super::{Cells, LinearLayout};
use crate::layouts::axis::{Sides, Span, extent};

impl LinearLayout {
    /// Works from the left or the top, so a right-to-left row starts with its last child.
    pub(crate) fn place_cells(&self, cx: &mut LayoutCx, cells: &impl Cells) {
        match self.axis {
            Axis::Horizontal => self.place_along(Axis::Horizontal, cx, cells),
            Axis::Vertical => self.place_along(Axis::Vertical, cx, cells),
        }
    }

    /// Inlined, so that the axis is a constant in the loop.
    #[inline(always)]
    fn place_along(&self, axis: Axis, cx: &mut LayoutCx, cells: &impl Cells) {
        let direction = cx.layout_direction();
        let children = cx.children();
        let backwards = axis == Axis::Horizontal && direction.is_rtl();
        let gaps = self.dividers.gaps(cx, axis);
        let mut gaps = if backwards { gaps.reversed() } else { gaps };
        let line = Span::inside(cx.size(), cx.padding(), axis.cross());
        let mut position = self.first_position(cx);

        for step in 0..children.len() {
            let index = if backwards { children.len() - 1 - step } else { step };
            let id = children[index];
            let child = cx.child(id);
            let cell = cells.cell(index);
            if !backwards {
                position = position.saturating_add(cell.skipped);
            }
            if !child.is_gone() {
                let margins = Sides::along(child.margins(), axis);
                let length = child.measured().along(axis);
                position = position.saturating_add(gaps.before_next_child());
                position = position.saturating_add(margins.near);
                let along = Span::new(position.saturating_add(cell.offset), length);
                let across = self.place_across(axis, child, line, direction);
                cx.layout_child(id, along.to_rect(axis, across));
                position = position.saturating_add(length + margins.far).saturating_add(cell.slack);
            }
            if backwards {
                position = position.saturating_add(cell.skipped);
            }
        }
        if self.dividers.are_shown() {
            cx.invalidate();
        }
    }

    pub(super) fn aligns_baselines(&self) -> bool {
        self.baseline_aligned && self.axis == Axis::Horizontal
    }

    fn first_position(&self, view: &ViewState) -> i32 {
        let spare = extent(view.size(), self.axis).saturating_sub(self.length);
        let before = match self.gravity.along(self.axis, view.layout_direction()) {
            Some(Align::Far) => spare,
            Some(Align::Center) => spare / 2,
            _ => 0,
        };
        Sides::along(view.padding(), self.axis).near.saturating_add(before)
    }

    #[inline(always)]
    fn place_across(
        &self,
        axis: Axis,
        child: &ViewState,
        line: Span,
        direction: LayoutDirection,
    ) -> Span {
        let cross = axis.cross();
        let measured = child.measured();
        let thickness = measured.along(cross);
        let gravity = child.layout_params().gravity.unwrap_or(self.gravity);
        let align = match (gravity.along(cross, direction), axis) {
            // A row ignores the margin of a child whose gravity is not top, centre or bottom.
            (None | Some(Align::Fill), Axis::Horizontal) => return Span::new(line.from, thickness),
            (align, _) => align.unwrap_or(Align::Near),
        };
        let placed = line.place(align, thickness, Sides::along(child.margins(), cross));
        if let Some(baseline) = measured.baseline
            && self.aligns_baselines()
            && child.asked_size(cross) != ChildSize::MatchParent
        {
            let shift = self.baselines.shift(align, baseline, thickness);
            return Span::new(placed.from.saturating_add(shift), thickness);
        }
        placed
    }
}
