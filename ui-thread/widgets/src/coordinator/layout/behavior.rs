//! What moves one child of a `CoordinatorLayout`.

use std::any::Any;

use viewroot_core::{
    KeyEvent, MeasureCx, MeasureSpec, MotionEvent, NestedScroll, UpdateCx, ViewId,
};
use viewroot_display_list::{IRect, Size};

/// Places a child of a [`CoordinatorLayout`](super::CoordinatorLayout), and moves it with scrolls
/// and gestures. Every method has a default.
///
/// An [`UpdateCx`] given here is the child's. Points and rectangles are in the layout's coordinates.
///
/// ```
/// use viewroot::widgets::{Behavior, CoordinatorParams};
/// use viewroot::{Build, NestedScroll, PlainView, UpdateCx};
///
/// /// Turns its view as the content scrolls.
/// struct Cog(f32);
///
/// impl Behavior for Cog {
///     fn accepts_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll) -> bool {
///         true
///     }
///
///     fn after_scroll(&mut self, cx: &mut UpdateCx, _: &NestedScroll, moved: i32, _: i32) -> i32 {
///         self.0 += moved as f32;
///         cx.set_rotation(self.0);
///         0
///     }
/// }
///
/// let cog = PlainView.layout_extra(CoordinatorParams::new().behavior(Cog(0.0)));
/// ```
#[allow(unused_variables, reason = "the names document the defaults' arguments")]
pub trait Behavior: Any {
    /// Whether the child must be measured and placed after a sibling. `cx` is the layout's.
    fn depends_on(&self, cx: &MeasureCx, sibling: ViewId) -> bool {
        false
    }

    /// Measures the child, given the layout's context and specs.
    fn measure(&mut self, cx: &mut MeasureCx, child: ViewId, w: MeasureSpec, h: MeasureSpec) {
        cx.measure_child_with_margins(child, w, h, Size::zero());
    }

    /// Says where the child goes, given the `frame` that its gravity or its anchor would give it.
    ///
    /// This is asked in each layout, and again before each frame is drawn, so that a child can
    /// follow what it depends on with no layout. Only a layout can change its size.
    fn place(&mut self, cx: &mut UpdateCx, frame: IRect) -> IRect {
        frame
    }

    /// Says where a sibling that is anchored to the child goes, given the `frame` that its params
    /// would give it. This is asked as often as [`place`](Self::place), and after it.
    fn place_anchored(&mut self, cx: &mut UpdateCx, anchored: ViewId, frame: IRect) -> IRect {
        frame
    }

    /// Whether to take part in a scroll inside any child of the layout: see
    /// [`View::on_start_nested_scroll`](viewroot_core::View::on_start_nested_scroll).
    fn accepts_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        false
    }

    /// Offers a step of an accepted scroll before the content moves. Returns the part that it used.
    fn before_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll, distance: i32) -> i32 {
        0
    }

    /// Says how much of a step the content `consumed`, and offers the `unconsumed` rest. Returns the
    /// part that it used.
    fn after_scroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        consumed: i32,
        unconsumed: i32,
    ) -> i32 {
        0
    }

    /// Offers the fling that ends a drag. If this returns `true`, the content is not flung.
    fn before_fling(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll, velocity: f32) -> bool {
        false
    }

    /// Called when an accepted scroll is over.
    fn scroll_stopped(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) {}

    /// Sees a gesture on its way to any child. Returning `true` takes the rest of it to
    /// [`handle_touch`](Self::handle_touch).
    fn intercept_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        false
    }

    /// Handles a gesture that it has intercepted, or that no child wanted. Returning `true` keeps
    /// the rest of it from other behaviours.
    fn handle_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        false
    }

    /// Handles a key that the view with focus, inside any child, has left.
    fn handle_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        false
    }

    /// Called when `area`, which is inside the layout's child `holder`, must be shown.
    fn uncover(&mut self, cx: &mut UpdateCx, holder: ViewId, area: IRect) {}
}
