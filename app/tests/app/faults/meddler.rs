//! A view that edits the tree from inside each of its callbacks.

use viewroot::{ImeEvent, WheelEvent, prelude::*};

use super::monkey::Monkey;

pub(super) struct Meddler(pub(super) Monkey, pub(super) FrameLayout);

impl Meddler {
    fn meddle(&self, cx: &mut UpdateCx) -> bool {
        let me = cx.id();
        self.0.meddle(cx.ui(), Some(me));
        self.0.dice.one_in(4)
    }
}

macro_rules! meddle_in {
    ($($callback:ident($($argument:ty),*) $(-> $answer:ty)?;)*) => {$(
        fn $callback(&mut self, cx: &mut UpdateCx $(, _: $argument)*) $(-> $answer)? {
            let _handled = self.meddle(cx);
            $(<$answer>::from(_handled))?
        }
    )*};
}

impl View for Meddler {
    meddle_in! {
        on_create();
        on_attached();
        on_detached();
        on_context_changed();
        on_visibility_changed();
        on_size_changed(Size);
        on_intercept_touch_event(&MotionEvent) -> bool;
        on_touch_event(&MotionEvent) -> bool;
        on_wheel(&WheelEvent) -> bool;
        on_key(&KeyEvent) -> bool;
        on_ime(&ImeEvent);
        on_click();
        on_focus_changed(bool);
        on_state_changed();
        on_scroll_changed(IPoint);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, wide: MeasureSpec, high: MeasureSpec) -> Measured {
        cx.edit_children(|cx| self.meddle(cx));
        self.1.on_measure(cx, wide, high)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        cx.edit_children(|cx| self.meddle(cx));
        self.1.on_layout(cx);
    }
}
