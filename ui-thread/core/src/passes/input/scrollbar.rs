//! A mouse on a scrollbar: hovering shows the bar, its thumb drags, and its track pages for as
//! long as it is held.
//!
//! Any view can have scrollbars, and they lie over its children, so the window does this before it
//! looks for a view to give the press to. A finger scrolls the content instead.

use std::time::Duration;

use viewroot_display_list::{Axis, Point, Rect, ScrollbarBounds, Timestamp};
use viewroot_style::Dimension;

use super::{
    InputPass,
    hit::{path_at, to_local},
};
use crate::{protocol::ViewId, view::ViewTree};

/// How far to either side of a bar the mouse may be and still be on it.
const MARGIN: Dimension = Dimension::Dp(4.0);
/// How long the track is held before it pages again. The first page, a smooth one, is over by then.
const REPEAT_DELAY: Duration = Duration::from_millis(400);
const REPEAT_INTERVAL: Duration = Duration::from_millis(80);

#[derive(Default)]
pub(super) struct ScrollbarState {
    hovered: Option<Scrollbar>,
    press: Option<Press>,
}

#[derive(Clone, Copy, PartialEq)]
struct Scrollbar {
    view: ViewId,
    axis: Axis,
}

#[derive(Clone, Copy)]
enum Press {
    /// On the thumb, this far from its start.
    Thumb(f32),
    Track(TrackPress),
}

#[derive(Clone, Copy)]
struct TrackPress {
    /// The side of the thumb that was pressed.
    sign: i32,
    position: Point,
    next_page: Timestamp,
}

/// What the mouse asks of a view that scrolls.
#[derive(Clone, Copy)]
pub(crate) enum ScrollbarCommand {
    /// Show the bars, and keep them from fading; or let them fade.
    Hold(bool),
    ScrollTo(Axis, i32),
    /// A page forward or back, by the sign.
    SmoothPage(Axis, i32),
    Page(Axis, i32),
    /// Call [`InputPass::repeat_scrollbar_page`] after a while.
    RepeatAfter(Duration),
    /// The thumb was let go at an end, so what has scrolled along with the view goes to its end too.
    FinishAtEnd(Axis, i32),
}

impl ScrollbarState {
    pub(super) fn is_under_mouse(&self) -> bool {
        self.hovered.is_some()
    }

    pub(super) fn is_pressed(&self) -> bool {
        self.press.is_some()
    }
}

impl InputPass<'_> {
    /// Returns whether the mouse is on a scrollbar. `path` is the view under it and its ancestors.
    pub(super) fn hover_scrollbar(&mut self, position: Point, path: &[ViewId]) -> bool {
        let new = Scrollbar::at(self.host.tree(), position, path);
        let old = std::mem::replace(&mut self.host.input_mut().scrollbar.hovered, new);
        if old != new {
            if let Some(bar) = old {
                self.host.command_scrollbar(bar.view, ScrollbarCommand::Hold(false));
            }
            if let Some(bar) = new {
                self.host.command_scrollbar(bar.view, ScrollbarCommand::Hold(true));
            }
        }
        new.is_some()
    }

    /// Returns whether there is a scrollbar at `position`, which then has the mouse until it lifts.
    pub(super) fn press_scrollbar(&mut self, position: Point) -> bool {
        self.release_scrollbar();
        self.hover_scrollbar(position, &path_at(self.host.tree(), position));
        let Some(bar) = self.host.input().scrollbar.hovered else { return false };
        let tree = self.host.tree();
        let Some(bounds) = bar.bounds(tree) else { return false };
        let along = bar.along(to_local(tree, bar.view, position));
        let thumb_start = bar.along(bounds.thumb.min);

        let sign = bar.side_of_thumb(tree, position);
        let press = if sign == 0 {
            // This stops a fling.
            let offset = tree[bar.view].scroll_along(bar.axis);
            self.host.command_scrollbar(bar.view, ScrollbarCommand::ScrollTo(bar.axis, offset));
            Press::Thumb(along - thumb_start)
        } else {
            let next_page = self.host.clock_time() + REPEAT_DELAY;
            self.host.command_scrollbar(bar.view, ScrollbarCommand::SmoothPage(bar.axis, sign));
            self.host.command_scrollbar(bar.view, ScrollbarCommand::RepeatAfter(REPEAT_DELAY));
            Press::Track(TrackPress { sign, position, next_page })
        };
        self.host.input_mut().scrollbar.press = Some(press);
        true
    }

    /// Keeps the point of the thumb that was pressed under the mouse.
    pub(super) fn drag_scrollbar(&mut self, position: Point) {
        let state = &mut self.host.input_mut().scrollbar;
        if let Some(Press::Track(press)) = &mut state.press {
            press.position = position;
        }
        let Some(Press::Thumb(grip)) = state.press else { return };
        let Some(bar) = state.hovered else { return };
        let tree = self.host.tree();
        let Some(bounds) = bar.bounds(tree) else { return };
        let Some(limits) = tree[bar.view].scroll_limits(bar.axis) else { return };

        let room = bar.length(bounds.track) - bar.length(bounds.thumb);
        if room <= 0.0 {
            return;
        }
        let thumb_start = bar.along(to_local(tree, bar.view, position)) - grip;
        let fraction = ((thumb_start - bar.along(bounds.track.min)) / room).clamp(0.0, 1.0);
        let span = f64::from(limits.max) - f64::from(limits.min);
        let offset = (f64::from(limits.min) + span * f64::from(fraction)).round() as i32;
        self.host.command_scrollbar(bar.view, ScrollbarCommand::ScrollTo(bar.axis, offset));
    }

    /// Returns whether a scrollbar was pressed.
    pub(super) fn release_scrollbar(&mut self) -> bool {
        let state = &mut self.host.input_mut().scrollbar;
        let press = state.press.take();
        if let Some(Press::Thumb(_)) = press
            && let Some(bar) = state.hovered
        {
            for sign in [-1, 1] {
                let view = &self.host.tree()[bar.view];
                if view.is_shown() && !view.can_scroll(bar.axis, sign) {
                    self.host
                        .command_scrollbar(bar.view, ScrollbarCommand::FinishAtEnd(bar.axis, sign));
                }
            }
        }
        press.is_some()
    }

    /// Pages again if the track is still held, until the thumb comes to the mouse.
    pub(crate) fn repeat_scrollbar_page(&mut self) {
        let now = self.host.clock_time();
        let state = &mut self.host.input_mut().scrollbar;
        let Some(bar) = state.hovered else { return };
        let Some(Press::Track(press)) = &mut state.press else { return };
        if now < press.next_page {
            // An earlier press asked for this call.
            return;
        }
        press.next_page = now + REPEAT_INTERVAL;
        let TrackPress { sign, position, .. } = *press;

        if bar.side_of_thumb(self.host.tree(), position) == sign {
            self.host.command_scrollbar(bar.view, ScrollbarCommand::Page(bar.axis, sign));
        }
        self.host.command_scrollbar(bar.view, ScrollbarCommand::RepeatAfter(REPEAT_INTERVAL));
    }

    pub(super) fn withdraw_from_scrollbar(&mut self, id: ViewId) {
        if self.host.input().scrollbar.hovered.is_some_and(|bar| bar.view == id) {
            self.release_scrollbar();
            self.hover_scrollbar(Point::zero(), &[]);
        }
    }
}

impl Scrollbar {
    /// The bar at a point of the window. That of an outer view lies over that of an inner.
    fn at(tree: &ViewTree, position: Point, path: &[ViewId]) -> Option<Self> {
        for &view in path.iter().rev() {
            for axis in [Axis::Vertical, Axis::Horizontal] {
                let bar = Self { view, axis };
                let Some(bounds) = bar.bounds(tree) else { continue };
                let margin = tree[view].px(MARGIN) as f32;
                let area = bounds.track.inflate(axis.pick(0.0, margin), axis.pick(margin, 0.0));
                if tree[view].is_enabled() && area.contains(to_local(tree, view, position)) {
                    return Some(bar);
                }
            }
        }
        None
    }

    /// -1 for a point of the window that is before the thumb, 1 for one after it, and otherwise 0.
    fn side_of_thumb(self, tree: &ViewTree, position: Point) -> i32 {
        let Some(bounds) = self.bounds(tree) else { return 0 };
        let along = self.along(to_local(tree, self.view, position));
        i32::from(along > self.along(bounds.thumb.max))
            - i32::from(along < self.along(bounds.thumb.min))
    }

    fn bounds(self, tree: &ViewTree) -> Option<ScrollbarBounds> {
        let properties = &tree[self.view].properties;
        properties.scrolling.as_ref()?.scrollbar_bounds(properties, self.axis)
    }

    fn along(self, point: Point) -> f32 {
        self.axis.pick(point.x, point.y)
    }

    fn length(self, area: Rect) -> f32 {
        self.axis.pick(area.width(), area.height())
    }
}
