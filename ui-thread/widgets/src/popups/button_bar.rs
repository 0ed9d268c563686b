//! A dialog's buttons: in a row if they fit, and otherwise one above another.

use viewroot_core::{LayoutCx, MeasureCx, MeasureSpec, Measured, View, ViewId};
use viewroot_display_list::Size;
use viewroot_style::Dimension;

const GAP: Dimension = Dimension::Dp(8.0);

/// Its children are in reading order, and keep to its end.
pub(super) struct ButtonBar {
    /// The child that stays at the start of a row.
    neutral: Option<ViewId>,
    is_stacked: bool,
}

impl ButtonBar {
    pub(super) fn new(neutral: Option<ViewId>) -> Self {
        Self { neutral, is_stacked: false }
    }
}

fn shown_buttons(cx: &MeasureCx) -> Vec<ViewId> {
    cx.children().into_iter().filter(|&child| !cx.child(child).is_gone()).collect()
}

impl View for ButtonBar {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let padding = cx.padding();
        let room = (w.default_size(i32::MAX / 4) - padding.horizontal()).max(0);
        let mut row = Size::new(-cx.px(GAP), 0);
        let mut stack = Size::zero();
        for button in shown_buttons(cx) {
            let most = MeasureSpec::at_most(room);
            let size = cx.measure_child(button, most, MeasureSpec::UNSPECIFIED).size;
            row = Size::new(row.width + cx.px(GAP) + size.width, row.height.max(size.height));
            stack = Size::new(stack.width.max(size.width), stack.height + size.height);
        }
        self.is_stacked = row.width > room;
        let wanted = if self.is_stacked { stack } else { row.max(Size::zero()) };
        Measured::resolve(wanted + Size::new(padding.horizontal(), padding.vertical()), w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let area = cx.content_bounds();
        let mut top = area.min.y;
        let mut taken = 0;
        // From the end, which in a stack is the top.
        for button in shown_buttons(cx).into_iter().rev() {
            let size = cx.child(button).measured().size;
            let is_at_start = Some(button) == self.neutral && !self.is_stacked;
            let from_start = if is_at_start { 0 } else { area.width() - taken - size.width };
            let left = if cx.layout_direction().is_rtl() {
                area.max.x - from_start - size.width
            } else {
                area.min.x + from_start
            };
            cx.place_child(button, left, top);
            if self.is_stacked {
                top += size.height;
            } else {
                taken += size.width + cx.px(GAP);
            }
        }
    }
}
