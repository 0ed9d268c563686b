//! What makes one kind of view differ from another.

use std::any::Any;

use viewroot_display_list::{Canvas, IPoint, Rect, Size};

use super::{DrawCx, LayoutCx, MeasureCx, UpdateCx};
use crate::{
    protocol::{
        AccessAction, ButtonEvent, HoverEvent, ImeEvent, KeyEvent, MeasureSpec, Measured,
        MotionEvent, NestedScroll, PointerIcon, Semantics, ViewId, WheelEvent, WindowInsets,
    },
    tree::ViewState,
};

/// A kind of view. Every method has a default, and is given a context that allows only what its
/// pass may do.
///
/// ```
/// use viewroot::graphics::{Canvas, Color, Paint};
/// use viewroot::{DrawCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, dp};
///
/// /// A round status light, 24 dp across unless its parent says otherwise.
/// struct Lamp(Color);
///
/// impl Lamp {
///     fn set_color(&mut self, cx: &mut UpdateCx, color: Color) {
///         self.0 = color;
///         cx.invalidate(); // Size does not depend on colour, so no layout.
///     }
/// }
///
/// impl View for Lamp {
///     fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
///         let side = cx.px(dp(24));
///         Measured::new(w.resolve(side), h.resolve(side))
///     }
///
///     fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
///         canvas.draw_oval(cx.bounds(), &Paint::fill(self.0));
///     }
/// }
/// ```
#[allow(unused_variables, reason = "the names document the defaults' arguments")]
pub trait View: Any {
    /// What dumps, traces and messages call this kind of view. By default, the type's name.
    fn class_name(&self) -> &'static str {
        short_type_name(std::any::type_name::<Self>())
    }

    /// The text that the view shows, by which tests and screen readers know it.
    fn text(&self) -> Option<&str> {
        None
    }

    /// The plainer view that this one holds and builds on, as a subclass does on its superclass.
    /// Looking this view up as that type gives that part of it.
    fn base_view(&self) -> Option<&dyn View> {
        None
    }

    /// The [base view](Self::base_view), to change. Implement both or neither.
    fn base_view_mut(&mut self) -> Option<&mut dyn View> {
        None
    }

    /// Called once the view has an id. This is where it sets its default background, padding and so
    /// on: what a builder or a layout file says is applied afterwards.
    fn on_create(&mut self, cx: &mut UpdateCx) {}

    /// Called when the view comes to hang from the window's top view.
    fn on_attached(&mut self, cx: &mut UpdateCx) {}

    /// Called when the view no longer hangs from the window's top view.
    fn on_detached(&mut self, cx: &mut UpdateCx) {}

    /// Called when the view's configuration, theme or direction has changed. Layout and drawing
    /// are already requested.
    fn on_context_changed(&mut self, cx: &mut UpdateCx) {}

    /// Called when the view's own visibility has changed.
    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {}

    /// Makes room for what covers the window, before the view is measured, and returns what its
    /// children must still make room for.
    fn on_apply_window_insets(&mut self, cx: &mut UpdateCx, insets: WindowInsets) -> WindowInsets {
        cx.fit_system_windows(insets)
    }

    /// Says how large the view wants to be, having measured its children.
    ///
    /// The answer is cached by the specs, so it must depend only on them and on things whose
    /// change calls `request_layout`. The last call before `on_layout` has the final specs.
    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let minimum = cx.suggested_minimum();
        Measured::new(width.default_size(minimum.width), height.default_size(minimum.height))
    }

    /// Called when the view's frame has a new size. `on_layout` follows.
    fn on_size_changed(&mut self, cx: &mut UpdateCx, old: Size) {}

    /// Gives each child that is not gone its frame, with [`LayoutCx::place_child`] or
    /// [`LayoutCx::layout_child`].
    fn on_layout(&mut self, cx: &mut LayoutCx) {}

    /// Whether the view may heed its children's [weights](crate::LayoutParams::weight). A container
    /// that never does returns `false`, so that a program that gives one a weight is warned.
    fn reads_weight(&self) -> bool {
        true
    }

    /// Draws the view's content: over its background, behind its children, and moved by its scroll
    /// offset.
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {}

    /// Draws over the view's children.
    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {}

    /// Reorders the view's children, back to front, for drawing and for touch. Z still comes first.
    fn child_drawing_order(&self, children: &mut [ViewId]) {}

    /// Sees a gesture on its way to a descendant. Returning `true` takes the rest of it: the
    /// descendant gets a cancel, and later events come to `on_touch_event`.
    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        false
    }

    /// Handles a finger or the main mouse button. The view that returns `true` for the down gets
    /// the whole gesture.
    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        cx.click_on_touch(event)
    }

    /// Handles a mouse button other than the main one. If this returns `false`, what is behind the
    /// view is asked.
    fn on_mouse_button(&mut self, cx: &mut UpdateCx, event: &ButtonEvent) -> bool {
        cx.context_click_on_button(event)
    }

    /// Follows a mouse with no button down. Every view hears it enter and exit. If this returns
    /// `false` for a move, the view's parent hears of that too.
    fn on_hover_event(&mut self, cx: &mut UpdateCx, event: &HoverEvent) -> bool {
        false
    }

    /// Handles the wheel. If this returns `false`, the view's parent is asked.
    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        false
    }

    /// Handles a key while the view or a descendant has focus. If this returns `false`, its
    /// parent is asked.
    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        cx.click_on_key(event)
    }

    /// Takes text from an input method while the view has focus.
    fn on_ime(&mut self, cx: &mut UpdateCx, event: &ImeEvent) {}

    /// Called when the view is clicked. Its click listener runs afterwards.
    fn on_click(&mut self, cx: &mut UpdateCx) {}

    /// Called when the view gains or loses focus.
    fn on_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {}

    /// Called on the view that has focus when its window gains or loses the system's focus.
    fn on_window_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {}

    /// Called when the view is pressed, disabled, checked or the like. One whose own drawing
    /// depends on that invalidates here; its background and foreground are seen to.
    fn on_state_changed(&mut self, cx: &mut UpdateCx) {}

    /// Called when the view's scroll offset has changed, or a fling or a smooth scroll is about to
    /// change it.
    fn on_scroll_changed(&mut self, cx: &mut UpdateCx, old: IPoint) {}

    /// Called when the user begins to scroll a descendant. Returning `true` takes part in that
    /// scroll: the other `on_nested_` methods are then called until
    /// [`on_stop_nested_scroll`](Self::on_stop_nested_scroll).
    ///
    /// Their distances are pixels of scroll offset, so a finger that moves up makes a positive one.
    /// Each returns the part of the distance that the view used.
    fn on_start_nested_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        false
    }

    /// Offers a step of a scroll before the descendant moves. Once all of a step of a fling or a
    /// smooth scroll has gone to the descendant, the rest goes to the render thread unoffered.
    fn on_nested_pre_scroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        distance: i32,
    ) -> i32 {
        0
    }

    /// Says how much of a step was `consumed` inside the view, and offers the `unconsumed` rest.
    fn on_nested_scroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        consumed: i32,
        unconsumed: i32,
    ) -> i32 {
        0
    }

    /// Offers what no view had a use for, as a pull to refresh wants. When the scroll turns round,
    /// what the view took is offered back, with the other sign, before anything else moves.
    fn on_nested_overscroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        distance: i32,
    ) -> i32 {
        0
    }

    /// Offers the fling that ends a drag, in pixels a second. If this returns `true`, nothing else
    /// is flung.
    fn on_nested_pre_fling(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        velocity: f32,
    ) -> bool {
        false
    }

    /// Called when a scroll that the view took part in is over, its fling included.
    fn on_stop_nested_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) {}

    /// Called when a descendant is to be [revealed](UpdateCx::reveal), for a view that can uncover
    /// it other than by scrolling. `area` is in the unscrolled coordinates of `child`.
    fn on_reveal_in_child(&mut self, cx: &mut UpdateCx, child: ViewId, area: Rect) {}

    /// Says what the view is, for screen readers. `semantics` comes filled in from its text and
    /// from whether it is clickable or scrolls.
    fn describe(&self, state: &ViewState, semantics: &mut Semantics) {}

    /// Does what a screen reader asks. If this returns `false`, clicking, focusing and scrolling
    /// are seen to.
    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        false
    }

    /// The pointer's shape over the view. `None` leaves that to its parent.
    fn pointer_icon(&self) -> Option<PointerIcon> {
        None
    }
}

impl dyn View {
    /// This view or its nearest base view that is a `V`.
    pub(crate) fn part<V: View>(&self) -> Option<&V> {
        let whole: &dyn Any = self;
        whole.downcast_ref().or_else(|| self.base_view()?.part())
    }

    pub(crate) fn part_mut<V: View>(&mut self) -> Option<&mut V> {
        if (self as &dyn Any).is::<V>() {
            return (self as &mut dyn Any).downcast_mut();
        }
        self.base_view_mut()?.part_mut()
    }
}

/// A view with nothing but the state that all views have: Android's `View`. Like that one, it
/// fills the room it is offered unless it is given a size.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlainView;

impl View for PlainView {
    fn class_name(&self) -> &'static str {
        "View"
    }
}

/// A type's name without its module or its generic arguments.
pub(crate) fn short_type_name(path: &str) -> &str {
    let without_generics = path.split('<').next().unwrap_or(path);
    without_generics.rsplit("::").next().unwrap_or(path)
}
