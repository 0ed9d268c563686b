//! What makes one kind of view differ from another.

use std::any::Any;

use viewroot_display_list::{Canvas, IPoint, Size};

use super::{ViewId, ViewState};
use crate::{
    passes::{
        draw::DrawCx,
        input::{ImeEvent, KeyEvent, MotionEvent, PointerIcon, WheelEvent},
        layout::LayoutCx,
        measure::{MeasureCx, MeasureSpec, Measured},
        semantics::{AccessAction, Semantics},
    },
    update::UpdateCx,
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
        let path = std::any::type_name::<Self>();
        let without_generics = path.split('<').next().unwrap_or(path);
        without_generics.rsplit("::").next().unwrap_or(path)
    }

    /// The text that it shows, by which tests and screen readers know it.
    fn text(&self) -> Option<&str> {
        None
    }

    /// It has an id. This is where it sets its default background, padding and so on: what a
    /// builder or a layout file says is applied afterwards.
    fn on_create(&mut self, cx: &mut UpdateCx) {}

    /// It now hangs from the window's top view.
    fn on_attached(&mut self, cx: &mut UpdateCx) {}

    /// It no longer does.
    fn on_detached(&mut self, cx: &mut UpdateCx) {}

    /// Its configuration, theme or direction changed. Layout and drawing are already requested.
    fn on_context_changed(&mut self, cx: &mut UpdateCx) {}

    /// Its own visibility changed.
    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {}

    /// Says how large it wants to be, having measured its children.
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

    /// Its frame has a new size. `on_layout` follows.
    fn on_size_changed(&mut self, cx: &mut UpdateCx, old: Size) {}

    /// Gives each child its frame.
    fn on_layout(&mut self, cx: &mut LayoutCx) {}

    /// Draws its content: over its background, behind its children, and moved by its scroll offset.
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {}

    /// Draws over its children.
    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {}

    /// Reorders its children, back to front, for drawing and for touch. Z still comes first.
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

    /// Handles the wheel. If it returns `false`, its parent is asked.
    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        false
    }

    /// Handles a key while it or a descendant has focus. If it returns `false`, its parent is asked.
    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        cx.click_on_key(event)
    }

    /// Takes text from an input method while it has focus.
    fn on_ime(&mut self, cx: &mut UpdateCx, event: &ImeEvent) {}

    /// It was clicked. Its click listener runs afterwards.
    fn on_click(&mut self, cx: &mut UpdateCx) {}

    /// It gained or lost focus.
    fn on_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {}

    /// It was pressed, disabled, checked or the like. A view whose own drawing depends on that
    /// invalidates here; its background and foreground are seen to.
    fn on_state_changed(&mut self, cx: &mut UpdateCx) {}

    /// Its scroll offset changed, or a fling or a smooth scroll is about to change it.
    fn on_scroll_changed(&mut self, cx: &mut UpdateCx, old: IPoint) {}

    /// Says what it is, for screen readers. `semantics` comes filled in from its text and from
    /// whether it is clickable or scrolls.
    fn describe(&self, state: &ViewState, semantics: &mut Semantics) {}

    /// Does what a screen reader asks. If it returns `false`, clicking, focusing and scrolling are
    /// seen to.
    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        false
    }

    /// The pointer's shape over it. `None` leaves that to its parent.
    fn pointer_icon(&self) -> Option<PointerIcon> {
        None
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
