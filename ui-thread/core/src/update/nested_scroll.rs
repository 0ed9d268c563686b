//! Scrolling for the user, in which a view's ancestors may take part. `root/nested` shares it out.
//!
//! With no such ancestor, each method does what its plain namesake in `scroll` does.

use std::time::Duration;

use viewroot_display_list::{Axis, Interpolator, Timing};

use super::scroll::SMOOTH_SCROLL;
use crate::{protocol::ScrollSource, view::UpdateCx};

/// How long after a jump its parents wait for another, since a touchpad does not say when it ends.
const LULL: Timing = Timing::once(Duration::from_millis(150), Interpolator::Linear);

impl UpdateCx<'_> {
    /// Begins a drag of the view's content, and returns whether any ancestor
    /// [takes part](crate::View::on_start_nested_scroll). End it with
    /// [`nested_fling`](Self::nested_fling) or [`stop_nested_drag`](Self::stop_nested_drag).
    pub fn start_nested_drag(&mut self, axis: Axis) -> bool {
        self.ui.start_nested_scroll(self.id, axis, ScrollSource::Drag)
    }

    /// Shares a step of a drag between the view and its ancestors, and returns how much of it they
    /// used. The rest [stretches](crate::OverScrollMode) the view.
    pub fn nested_drag_by(&mut self, axis: Axis, distance: i32) -> i32 {
        let distance = distance.max(-i32::MAX);
        distance - self.ui.share_scroll(self.id, axis, distance, ScrollSource::Drag).unused
    }

    /// Ends a drag with no fling.
    pub fn stop_nested_drag(&mut self) {
        self.ui.stop_nested_scroll(self.id);
    }

    /// Ends a drag with a fling from `velocity`, in pixels of offset a second. If the view cannot
    /// scroll that way, the nearest ancestor that can is flung.
    ///
    /// The fling runs on the render thread, except while it is moving an ancestor that takes part.
    pub fn nested_fling(&mut self, axis: Axis, velocity: f32) {
        self.ui.share_fling(self.id, axis, velocity);
    }

    /// Scrolls the view and the ancestors that take part smoothly by a distance, as a wheel or a
    /// key does. Returns whether anything moves: if not, the event is for another view.
    pub fn nested_smooth_scroll_by(
        &mut self,
        axis: Axis,
        distance: i32,
        source: ScrollSource,
    ) -> bool {
        let can_scroll = self.can_scroll(axis, distance);
        if !self.start_nested_step(axis, distance, source) {
            if can_scroll {
                self.smooth_scroll_by(axis, distance);
            }
            return can_scroll;
        }
        let mut rest = distance;
        if !can_scroll {
            // The first pixel shows whether a parent has a use for the rest.
            let pixel = distance.signum();
            if self.ui.share_scroll(self.id, axis, pixel, source).unused != 0 {
                self.ui.stop_nested_scroll(self.id);
                return false;
            }
            rest -= pixel;
        }
        self.ui.share_smooth_scroll(self.id, axis, rest, SMOOTH_SCROLL);
        true
    }

    /// Scrolls the view and the ancestors that take part at once by a distance, as a touchpad does.
    /// Returns whether anything moved: if not, the event is for another view.
    pub fn nested_scroll_by(&mut self, axis: Axis, distance: i32, source: ScrollSource) -> bool {
        let distance = distance.max(-i32::MAX);
        if !self.start_nested_step(axis, distance, source) {
            return self.can_scroll(axis, distance) && self.scroll_by(axis, distance) != 0;
        }
        let unused = self.ui.share_scroll(self.id, axis, distance, source).unused;
        self.ui.share_smooth_scroll(self.id, axis, 0, LULL);
        unused != distance
    }

    /// How many times its length the view is drawn along `axis` for being pulled past its end: 1
    /// at rest. Positions in its events are smaller by as much.
    pub fn overscroll_stretch(&self, axis: Axis) -> f32 {
        self.ui.nested.stretch_of(self.id, axis)
    }

    /// Returns whether there are parents to share with. A view at its end leaves them to an
    /// ancestor that can still scroll, which gets the event next.
    fn start_nested_step(&mut self, axis: Axis, distance: i32, source: ScrollSource) -> bool {
        // These two would make a session that waits for a pointer.
        let is_step = !matches!(source, ScrollSource::Drag | ScrollSource::Fling);
        let scroller = self.ui.nearest_that_scrolls(self.id, axis, distance);
        let is_for_another = scroller.is_some_and(|scroller| scroller != self.id);
        is_step
            && distance != 0
            && !is_for_another
            && self.ui.start_nested_scroll(self.id, axis, source)
    }
}
