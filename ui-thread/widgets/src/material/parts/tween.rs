//! A number that a view draws by, and that moves smoothly.

use std::time::Duration;

use viewroot_core::{AnimatorHandle, UpdateCx, ValueAnimator, View};
use viewroot_display_list::Interpolator;

/// Each step has its view drawn again, and lays nothing out.
#[derive(Debug, Default)]
pub(crate) struct Tween {
    value: f32,
    target: f32,
    animator: AnimatorHandle,
}

impl Tween {
    pub(crate) fn value(&self) -> f32 {
        self.value
    }

    pub(crate) fn jump_to(&mut self, cx: &mut UpdateCx, target: f32) {
        self.animator.cancel();
        self.target = target;
        if std::mem::replace(&mut self.value, target) != target {
            cx.invalidate();
        }
    }

    /// `find` leads from the view to this tween. In a view that has not been seen yet, it jumps.
    pub(crate) fn animate_to<V: View>(
        &mut self,
        cx: &mut UpdateCx,
        target: f32,
        duration: Duration,
        find: fn(&mut V) -> &mut Self,
    ) {
        if target == self.target {
            return;
        }
        if duration.is_zero() || !cx.is_laid_out() || !cx.is_shown() {
            return self.jump_to(cx, target);
        }
        self.animator.cancel();
        self.target = target;
        let id = cx.id();
        let animator = ValueAnimator::new(self.value, target)
            .duration(duration)
            .interpolator(Interpolator::FAST_OUT_SLOW_IN);
        self.animator = animator.start(cx.ui(), move |ui, value| {
            let Some(view) = ui.downcast::<V>(id) else { return };
            ui.update(view, |view, cx| {
                find(view).value = value;
                cx.invalidate();
            });
        });
    }
}
