//! How a floating button comes and goes: it grows from nothing, and shrinks away.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot_core::{UpdateCx, Visibility};
use viewroot_display_list::Interpolator;

const SHOW_DURATION: Duration = Duration::from_millis(200);
const HIDE_DURATION: Duration = Duration::from_millis(150);

#[derive(Debug, Default)]
pub(super) struct Presence {
    is_hiding: Rc<Cell<bool>>,
}

impl Presence {
    pub(super) fn show(&self, cx: &mut UpdateCx) {
        let was_hiding = self.is_hiding.replace(false);
        let was_visible = cx.visibility() == Visibility::Visible;
        if was_visible && !was_hiding {
            return;
        }
        cx.set_visibility(Visibility::Visible);
        if !cx.is_shown() {
            set_extent(cx, 1.0);
            return;
        }
        if !was_visible {
            set_extent(cx, 0.0);
        }
        let id = cx.id();
        let growth = cx.ui().animate(id).scale(1.0).alpha(1.0);
        growth.duration(SHOW_DURATION).interpolator(Interpolator::FAST_OUT_SLOW_IN).start();
    }

    pub(super) fn hide(&self, cx: &mut UpdateCx) {
        if !cx.is_shown() || !cx.is_laid_out() {
            cx.set_visibility(Visibility::Gone);
            return;
        }
        if self.is_hiding.replace(true) {
            return;
        }
        let id = cx.id();
        let is_hiding = self.is_hiding.clone();
        let shrinking = cx.ui().animate(id).scale(0.0).alpha(0.0);
        shrinking
            .duration(HIDE_DURATION)
            .interpolator(Interpolator::FAST_OUT_SLOW_IN)
            .with_end_action(move |ui| {
                if is_hiding.replace(false) && ui.view(id).is_some() {
                    let mut view = ui.edit(id);
                    view.set_visibility(Visibility::Gone);
                    set_extent(&mut view, 1.0);
                }
            })
            .start();
    }
}

fn set_extent(cx: &mut UpdateCx, extent: f32) {
    cx.set_scale(extent, extent);
    cx.set_alpha(extent);
}
