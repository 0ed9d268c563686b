//! How wide the tabs of a `TabLayout` are, and where they go.

use viewroot_core::{LayoutCx, MeasureCx, MeasureMode, MeasureSpec, Measured, ViewId};
use viewroot_display_list::{Axis, ScrollLimits, Size, irect};
use viewroot_style::dp;

use super::{TabGravity, TabItem, TabLayout, TabMode, indicator::Span};

impl TabLayout {
    pub(super) fn measure(
        &mut self,
        cx: &mut MeasureCx,
        w: MeasureSpec,
        h: MeasureSpec,
    ) -> Measured {
        cx.edit_children(|cx| self.adopt_tabs(cx));
        let tabs = shown_tabs(cx);
        let padding = cx.padding();
        let least = match self.mode {
            TabMode::Fixed => self.style.min_width.unwrap_or(dp(0)),
            _ => self.style.min_width.unwrap_or(dp(72)),
        };
        let most = MeasureSpec::at_most(cx.px(self.style.max_width));
        let is_stacked =
            |&tab: &ViewId| cx.child_as::<TabItem>(tab).is_some_and(TabItem::is_stacked);
        let mut height = cx.px(dp(if tabs.iter().any(is_stacked) { 72 } else { 48 }));
        let mut widths = Vec::new();
        for &tab in &tabs {
            let size = cx.measure_child(tab, most, MeasureSpec::UNSPECIFIED).size;
            widths.push(size.width.max(cx.px(least)));
            height = height.max(size.height);
        }

        let total = match self.mode {
            TabMode::Fixed => widths.iter().max().map_or(0, |widest| widest * widths.len() as i32),
            _ => widths.iter().sum::<i32>() + self.start_inset(cx),
        };
        let wanted = Size::new(total + padding.horizontal(), height + padding.vertical());
        let measured = Measured::resolve(wanted.max(cx.suggested_minimum()), w, h);
        let room = (measured.size.width - padding.horizontal()).max(0);
        if w.mode() != MeasureMode::Unspecified || self.mode == TabMode::Fixed {
            self.share_out(&mut widths, room, cx.px(dp(16)));
        }
        let height = MeasureSpec::exactly((measured.size.height - padding.vertical()).max(0));
        for (tab, width) in tabs.into_iter().zip(widths) {
            cx.measure_child(tab, MeasureSpec::exactly(width), height);
        }
        measured
    }

    /// Makes the tabs equally wide, if they are to stay put. Centred ones keep `gutter` on each side.
    fn share_out(&self, widths: &mut [i32], room: i32, gutter: i32) {
        let count = widths.len() as i32;
        let Some(&widest) = widths.iter().max() else { return };
        let stays_put = match self.mode {
            TabMode::Fixed => true,
            TabMode::Scrollable => false,
            TabMode::Auto => widest * count <= room,
        };
        if !stays_put {
            return;
        }
        let is_centred = self.gravity != TabGravity::Fill || self.mode == TabMode::Auto;
        if is_centred && widest * count <= room - 2 * gutter {
            widths.fill(widest);
            return;
        }
        for (index, width) in (0..).zip(widths) {
            *width = room * (index + 1) / count - room * index / count;
        }
    }

    /// The room before the first tab.
    fn start_inset(&self, cx: &MeasureCx) -> i32 {
        let Some(first) = cx.children().into_iter().next().filter(|_| self.mode != TabMode::Fixed)
        else {
            return 0;
        };
        let padding = cx.child(first).padding();
        let start = if cx.layout_direction().is_rtl() { padding.right } else { padding.left };
        (cx.px(self.style.content_start) - start).max(0)
    }

    pub(super) fn layout(&mut self, cx: &mut LayoutCx) {
        let content = cx.content_bounds();
        let is_rtl = cx.layout_direction().is_rtl();
        let tabs = shown_tabs(cx);
        let widths: i32 = tabs.iter().map(|&tab| cx.child(tab).measured().size.width).sum();
        let inset = self.start_inset(cx);
        let spare = content.width() - inset - widths;
        let is_centred = self.mode != TabMode::Scrollable || self.gravity == TabGravity::Center;

        let mut from_start = inset + if is_centred { spare.max(0) / 2 } else { 0 };
        for tab in tabs {
            let width = cx.child(tab).measured().size.width;
            let left = if is_rtl {
                content.max.x - from_start - width
            } else {
                content.min.x + from_start
            };
            cx.layout_child(tab, irect(left, content.min.y, left + width, content.max.y));
            from_start += width;
        }

        let overflow = (-spare).max(0);
        let limits =
            if is_rtl { ScrollLimits::new(-overflow, 0) } else { ScrollLimits::new(0, overflow) };
        let spans: Vec<_> = cx.children().into_iter().map(|tab| self.span_of(cx, tab)).collect();
        if spans != self.spans || cx.scroll_limits(Axis::Horizontal) != Some(limits) {
            self.spans = spans;
            cx.invalidate();
            cx.edit_children(|cx| {
                cx.set_scroll_limits(Axis::Horizontal, limits);
                self.scroll_to_indicator(cx, false);
            });
        }
    }

    /// Where the indicator is while `tab` is the current one.
    fn span_of(&self, cx: &LayoutCx, tab: ViewId) -> Span {
        let view = cx.child(tab);
        if view.is_gone() {
            return Span::default();
        }
        let frame = view.frame();
        let width = match cx.child_as::<TabItem>(tab) {
            Some(item) if !self.style.is_full_width(cx) => {
                item.content_size(view).width.max(cx.px(dp(24)))
            }
            _ => frame.width(),
        };
        let left = frame.min.x + (frame.width() - width) / 2;
        Span { left: left as f32, right: (left + width) as f32 }
    }
}

fn shown_tabs(cx: &MeasureCx) -> Vec<ViewId> {
    cx.children().into_iter().filter(|&tab| !cx.child(tab).is_gone()).collect()
}
