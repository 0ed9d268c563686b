//! The behaviour of the content under an app bar.

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, UpdateCx, ViewId};
use viewroot_display_list::{Axis, IRect, Size};
use viewroot_style::Dimension;

use super::AppBarLayout;
use crate::coordinator::{Behavior, layout::moved};

/// Keeps a view against the bottom of the first [`AppBarLayout`] beside it. Unless it has a fixed
/// height, the view is offered all that the bar leaves when it has scrolled as far as it can.
#[derive(Clone, Debug, Default)]
pub struct ScrollingViewBehavior {
    overlap: Dimension,
    bar: Option<Bar>,
}

/// The bar as it was last measured.
#[derive(Clone, Copy, Debug)]
struct Bar {
    view: ViewId,
    scroll_range: i32,
    early_return: i32,
}

impl ScrollingViewBehavior {
    /// The behaviour of content that starts where the bar ends.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets how far the view lies over the expanded bar. That shrinks as the bar collapses.
    #[must_use]
    pub fn overlap_top(self, overlap: Dimension) -> Self {
        Self { overlap, ..self }
    }

    /// Changes how far the view lies over the expanded bar.
    pub fn set_overlap_top(&mut self, cx: &mut UpdateCx, overlap: Dimension) {
        self.overlap = overlap;
        cx.request_layout();
    }

    fn overlap_at(&self, cx: &mut UpdateCx, bar: Bar) -> i32 {
        let full = cx.px(self.overlap).max(0);
        let range = bar.scroll_range - bar.early_return;
        if full == 0 || range <= 0 {
            return 0;
        }
        let ui = &*cx.ui();
        // The bar is on loan only while its own drag is moving it, and is placed again after that.
        let own = ui.downcast::<AppBarLayout>(bar.view).and_then(|bar| ui.get(bar));
        let hidden = own.map_or(0, |bar| -bar.offset());
        let shown = (1.0 - hidden as f32 / range as f32).max(0.0);
        (full as f32 * shown) as i32
    }
}

impl Behavior for ScrollingViewBehavior {
    fn depends_on(&self, cx: &MeasureCx, sibling: ViewId) -> bool {
        cx.child_as::<AppBarLayout>(sibling).is_some()
    }

    fn measure(&mut self, cx: &mut MeasureCx, child: ViewId, w: MeasureSpec, mut h: MeasureSpec) {
        self.bar = first_bar(cx, child);
        let asked = cx.child(child).asked_size(Axis::Vertical);
        if let Some(bar) = self.bar
            && h.size() > 0
        {
            let pinned = cx.child(bar.view).measured().size.height - bar.scroll_range;
            let room = h.size().saturating_sub(pinned).max(0);
            match asked {
                ChildSize::MatchParent => h = MeasureSpec::exactly(room),
                ChildSize::WrapContent => h = MeasureSpec::at_most(room),
                ChildSize::Px(_) => {}
            }
        }
        cx.measure_child_with_margins(child, w, h, Size::zero());
    }

    fn place(&mut self, cx: &mut UpdateCx, frame: IRect) -> IRect {
        let Some(bar) = self.bar else { return frame };
        // The bar's place takes in the layout's padding already.
        let padding = cx.parent().map_or(0, |layout| cx.child(layout).padding().top);
        let below = cx.child(bar.view).frame().max.y.saturating_sub(padding);
        moved(frame, 0, below.saturating_sub(self.overlap_at(cx, bar)))
    }
}

fn first_bar(cx: &MeasureCx, content: ViewId) -> Option<Bar> {
    for view in cx.children() {
        if view != content
            && !cx.child(view).is_gone()
            && let Some(bar) = cx.child_as::<AppBarLayout>(view)
        {
            let sections = &bar.behavior.borrow().sections;
            let scroll_range = sections.scroll_range();
            return Some(Bar { view, scroll_range, early_return: sections.early_return() });
        }
    }
    None
}
