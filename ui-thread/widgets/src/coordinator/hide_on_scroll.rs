//! A view at the bottom that gets out of the way of reading.

use std::time::Duration;

use viewroot_core::{NestedScroll, UpdateCx, ViewId};
use viewroot_display_list::{Axis, IRect, Interpolator};

use super::Behavior;

const ENTER: Duration = Duration::from_millis(225);
const EXIT: Duration = Duration::from_millis(175);

/// Slides a view out of the bottom of its [`CoordinatorLayout`](super::CoordinatorLayout) when the
/// content scrolls on, and back when that scrolls back or the view gets focus.
#[derive(Clone, Debug, Default)]
pub struct HideBottomViewOnScrollBehavior {
    /// While the view is out: how far it was sent.
    distance: Option<i32>,
}

impl HideBottomViewOnScrollBehavior {
    /// The behaviour of a view that starts in sight.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether the view is out of sight, or on its way there.
    pub fn is_hidden(&self) -> bool {
        self.distance.is_some()
    }

    /// Slides the view out or in, on the render thread.
    pub fn set_hidden(&mut self, cx: &mut UpdateCx, hidden: bool) {
        if hidden == self.is_hidden() {
            return;
        }
        self.distance = hidden.then(|| distance_out(cx, cx.frame()));
        let view = cx.id();
        let slide = cx.ui().animate(view).translation_y(self.distance.unwrap_or(0) as f32);
        if hidden {
            slide.duration(EXIT).interpolator(Interpolator::FAST_OUT_LINEAR_IN).start();
        } else {
            slide.duration(ENTER).interpolator(Interpolator::LINEAR_OUT_SLOW_IN).start();
        }
    }
}

impl Behavior for HideBottomViewOnScrollBehavior {
    /// A view that is out stays out if it grows or moves.
    fn place(&mut self, cx: &mut UpdateCx, frame: IRect) -> IRect {
        let needed = distance_out(cx, frame);
        if self.distance.is_some_and(|distance| distance < needed) {
            self.distance = Some(needed);
            cx.set_translation(cx.translation().x, needed as f32);
        }
        frame
    }

    fn accepts_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        scroll.axis == Axis::Vertical && scroll.child != cx.id()
    }

    fn after_scroll(&mut self, cx: &mut UpdateCx, _: &NestedScroll, moved: i32, rest: i32) -> i32 {
        if moved != 0 || rest < 0 {
            self.set_hidden(cx, moved > 0);
        }
        0
    }

    fn uncover(&mut self, cx: &mut UpdateCx, holder: ViewId, _: IRect) {
        if holder == cx.id() {
            self.set_hidden(cx, false);
        }
    }
}

fn distance_out(cx: &UpdateCx, frame: IRect) -> i32 {
    let bottom = cx.parent().map_or(frame.max.y, |layout| cx.child(layout).size().height);
    bottom.saturating_sub(frame.min.y)
}
