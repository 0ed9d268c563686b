//! Places a flexbox's lines, children and dividers.

use viewroot_core::{LayoutCx, ViewState};
use viewroot_display_list::{Axis, IRect};

use super::{
    AlignItems, FlexDirection, FlexWrap, FlexboxLayout, JustifyContent,
    line::{Child, Line},
};
use crate::layouts::axis::{Sides, Span, extent, round_half_up};

/// Where a divider is drawn.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct DividerPlace {
    /// The axis along which it parts things.
    pub(super) axis: Axis,
    pub(super) bounds: IRect,
}

/// One axis of the layout, seen from the end at which placing starts.
#[derive(Clone, Copy)]
struct Ruler {
    length: i32,
    reversed: bool,
    leading_padding: i32,
    trailing_padding: i32,
}

impl Ruler {
    fn new(view: &ViewState, axis: Axis, reversed: bool) -> Self {
        let Sides { near, far } = Sides::along(view.padding(), axis);
        let (leading_padding, trailing_padding) = if reversed { (far, near) } else { (near, far) };
        Self { length: extent(view.size(), axis), reversed, leading_padding, trailing_padding }
    }

    /// Where something of `length` lies if it begins at `offset`.
    fn span(self, offset: f32, length: i32) -> Span {
        if self.reversed {
            let to = round_half_up(self.length as f32 - offset);
            Span { from: to.saturating_sub(length), to }
        } else {
            Span::new(round_half_up(offset), length)
        }
    }
}

impl FlexboxLayout {
    /// Places the children, and returns where the dividers go.
    pub(super) fn place(&self, cx: &mut LayoutCx) -> Vec<DividerPlace> {
        let main = self.direction.axis();
        let cross = main.cross();
        let along = Ruler::new(cx, main, self.runs_backwards(cx));
        let across = Ruler::new(cx, cross, self.stacks_backwards(cx));
        let whole_length = Span::inside(cx.size(), cx.padding(), main);
        let gaps = self.gaps(cx);

        let mut dividers = Vec::new();
        let mut divide = |axis: Axis, span: Span, reach: Span| {
            if span.length() > 0 {
                dividers.push(DividerPlace { axis, bounds: span.to_rect(axis, reach) });
            }
        };
        let mut depth = across.leading_padding as f32;
        let mut end_of_lines = None;
        for line in &self.lines {
            let divider =
                if end_of_lines.is_some() { gaps[cross].middle } else { gaps[cross].beginning };
            let divider_span = across.span(depth, divider);
            let line_depth = depth + divider as f32;
            depth = line_depth + line.thickness as f32;
            if line.children.is_empty() {
                continue;
            }
            end_of_lines = Some(depth);
            divide(cross, divider_span, whole_length);

            let band = across.span(line_depth, line.thickness);
            let (mut offset, spacing) = self.justify(line, along);
            let mut gaps = gaps[main];
            for child in &self.children[line.children.clone()] {
                let divider = gaps.before_next_child();
                divide(main, along.span(offset, divider), band);
                let (leading, trailing) = child.margins_in_order(main, along.reversed);
                offset += (divider + leading) as f32;

                let inset = self.inset(cx, child, line, across.reversed);
                let breadth = across.span(line_depth + inset as f32, child.length(cross));
                let frame = along.span(offset, child.length(main)).to_rect(main, breadth);
                cx.layout_child(child.id, frame);
                offset += child.length(main) as f32 + spacing + trailing as f32;
            }
            divide(main, along.span(offset - spacing, gaps.end), band);
        }
        if let Some(depth) = end_of_lines {
            divide(cross, across.span(depth, gaps[cross].end), whole_length);
        }
        dividers
    }

    /// Whether a line starts at the right or the bottom.
    fn runs_backwards(&self, view: &ViewState) -> bool {
        let is_rtl = view.layout_direction().is_rtl();
        match self.direction {
            FlexDirection::Row => is_rtl,
            FlexDirection::RowReverse => !is_rtl,
            FlexDirection::Column => false,
            FlexDirection::ColumnReverse => true,
        }
    }

    /// Whether the first line is at the right or the bottom.
    fn stacks_backwards(&self, view: &ViewState) -> bool {
        let is_mirrored =
            self.direction.axis() == Axis::Vertical && view.layout_direction().is_rtl();
        is_mirrored != (self.wrap == FlexWrap::WrapReverse)
    }

    /// Where a line's first child goes, and the space after each.
    fn justify(&self, line: &Line, ruler: Ruler) -> (f32, f32) {
        let spare = ruler.length.saturating_sub(line.length) as f32;
        let count = line.children.len() as f32;
        let start = ruler.leading_padding as f32;
        let (offset, spacing) = match self.justify_content {
            JustifyContent::FlexStart => (start, 0.0),
            // Android takes the padding of the wrong end.
            JustifyContent::FlexEnd => (ruler.trailing_padding as f32 + spare, 0.0),
            JustifyContent::Center => (start + spare / 2.0, 0.0),
            JustifyContent::SpaceBetween => (start, spare / (count - 1.0).max(1.0)),
            JustifyContent::SpaceAround => (start + spare / count / 2.0, spare / count),
            JustifyContent::SpaceEvenly => (start + spare / (count + 1.0), spare / (count + 1.0)),
        };
        (offset, spacing.max(0.0))
    }

    /// How far a child is from the leading edge of its line.
    fn inset(&self, cx: &LayoutCx, child: &Child, line: &Line, reversed: bool) -> i32 {
        let cross = self.direction.axis().cross();
        let (leading, trailing) = child.margins_in_order(cross, reversed);
        let spare = line.thickness.saturating_sub(child.length(cross));
        match self.alignment_of(child) {
            AlignItems::Baseline if cross == Axis::Vertical => {
                line.ascent.saturating_sub(child.ascent(reversed)).max(leading)
            }
            AlignItems::FlexStart | AlignItems::Stretch | AlignItems::Baseline => leading,
            AlignItems::FlexEnd => spare.saturating_sub(trailing),
            AlignItems::Center => {
                // The top or start margin pushes it on, whichever way the lines are stacked.
                let is_rtl = cx.child(child.id).layout_direction().is_rtl();
                let (start, end) =
                    child.margins_in_order(cross, cross == Axis::Horizontal && is_rtl);
                spare.saturating_add(start - end) / 2
            }
        }
    }
}
