//! A list or grid that has not been scrolled, as a preview of a `RecyclerView` shows it.
//!
//! `tests/ui/app_bars.rs` checks where its cells go.

use viewroot_core::{
    ChildSize, LayoutCx, MeasureCx, MeasureSpec, Measured, View, ViewId, ViewState,
};
use viewroot_display_list::{Axis, Size};
use viewroot_style::Dimension;

/// How many cells lie side by side.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Lanes {
    Count(i32),
    /// As many as fit, if each is this wide.
    Fit(Dimension),
}

/// Lays its children out in lanes of equal width, and lets them run on past its end.
pub(crate) struct Cells {
    pub axis: Axis,
    pub lanes: Lanes,
    pub row_gap: Dimension,
    pub lane_gap: Dimension,
    pub reversed: bool,
}

impl Cells {
    /// The length along the axis and across it.
    fn split<T>(&self, width: T, height: T) -> (T, T) {
        if self.axis == Axis::Horizontal { (width, height) } else { (height, width) }
    }

    /// The number of lanes in `room`, and the width of each.
    fn lanes(&self, view: &ViewState, room: i32) -> (i32, i32) {
        let gap = view.px(self.lane_gap).max(0);
        let room = room.max(0).saturating_add(gap);
        let count = match self.lanes {
            Lanes::Count(count) => count.max(1),
            Lanes::Fit(width) => (room / (view.px(width).max(1) + gap)).max(1),
        };
        (count, (room / count - gap).max(0))
    }

    /// A child's size with its margins, along and across.
    fn outer(&self, child: &ViewState) -> (i32, i32) {
        let size = child.measured().size;
        let margins = child.margins();
        self.split(
            size.width.saturating_add(margins.horizontal()),
            size.height.saturating_add(margins.vertical()),
        )
    }

    fn row_length(&self, cx: &MeasureCx, row: &[ViewId]) -> i32 {
        let longest = row.iter().map(|child| self.outer(cx.child(*child)).0).max();
        longest.unwrap_or(0).saturating_add(cx.px(self.row_gap))
    }
}

fn shown(cx: &MeasureCx) -> Vec<ViewId> {
    cx.children().into_iter().filter(|child| !cx.child(*child).is_gone()).collect()
}

impl View for Cells {
    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let (along, across) = self.split(width, height);
        let padding = self.split(cx.padding().horizontal(), cx.padding().vertical());
        let (count, lane) = self.lanes(cx, across.size().saturating_sub(padding.1));
        let children = shown(cx);
        let mut widest = 0;
        for &child in &children {
            let view = cx.child(child);
            let asked =
                self.split(view.asked_size(Axis::Horizontal), view.asked_size(Axis::Vertical));
            let margins = self.split(view.margins().horizontal(), view.margins().vertical());
            let length = match asked.0 {
                ChildSize::WrapContent => MeasureSpec::UNSPECIFIED,
                asked => along.for_child(padding.0.saturating_add(margins.0), asked),
            };
            let breadth = MeasureSpec::new(across.mode(), lane).for_child(margins.1, asked.1);
            let (width, height) = self.split(length, breadth);
            cx.measure_child(child, width, height);
            widest = self.outer(cx.child(child)).1.max(widest);
        }
        let rows = children.chunks(count as usize).map(|row| self.row_length(cx, row));
        let length = rows
            .fold(padding.0, i32::saturating_add)
            .saturating_sub(cx.px(self.row_gap))
            .max(padding.0);
        let wanted: Size =
            self.split(length, widest.saturating_mul(count).saturating_add(padding.1)).into();
        Measured::resolve(wanted.max(cx.suggested_minimum()), width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let room = cx.content_bounds();
        let (count, lane) = self.lanes(cx, self.split(room.width(), room.height()).1);
        let flipped = self.split(self.reversed, false);
        let flipped = (flipped.0 != cx.layout_direction().is_rtl(), flipped.1);
        let pitch = lane.saturating_add(cx.px(self.lane_gap));
        let mut start = 0_i32;
        for row in shown(cx).chunks(count as usize) {
            for (index, &child) in (0..).zip(row) {
                let (along, across) = self.outer(cx.child(child));
                let margins = cx.child(child).margins();
                let offset = self.split(start, pitch.saturating_mul(index));
                let size = self.split(along, across);
                let edge = |flipped, (near, far): (i32, i32), offset: i32, size: i32| {
                    if flipped {
                        far.saturating_sub(offset).saturating_sub(size)
                    } else {
                        near.saturating_add(offset)
                    }
                };
                let left = edge(flipped.0, (room.min.x, room.max.x), offset.0, size.0);
                let top = edge(flipped.1, (room.min.y, room.max.y), offset.1, size.1);
                cx.place_child(
                    child,
                    left.saturating_add(margins.left),
                    top.saturating_add(margins.top),
                );
            }
            start = start.saturating_add(self.row_length(cx, row));
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
