//! What covers a collapsing toolbar's picture once little of that is left.
//!
//! It lies between two children, so it is a transient view. That exists only once it is needed.

use std::time::Duration;

use viewroot_core::{Build, PlainView, UpdateCx, ViewId};
use viewroot_display_list::{IRect, Interpolator};
use viewroot_style::{ColorRole, Design, drawable::Drawable};

pub(super) struct Scrim {
    /// `None` leaves it to the design.
    pub(super) drawable: Option<Drawable>,
    pub(super) fade: Duration,
    is_shown: bool,
    view: Option<Placed>,
}

#[derive(Clone, Copy)]
struct Placed {
    view: ViewId,
    index: usize,
}

impl Scrim {
    pub(super) fn new() -> Self {
        Self { drawable: None, fade: Duration::from_millis(600), is_shown: false, view: None }
    }

    /// Shows or hides the scrim, just behind child number `index`.
    pub(super) fn update(&mut self, cx: &mut UpdateCx, shown: bool, index: usize, animate: bool) {
        let was_shown = std::mem::replace(&mut self.is_shown, shown);
        let is_misplaced =
            |placed: Placed| placed.index != index || cx.child(placed.view).size() != cx.size();
        if self.view.is_some_and(is_misplaced) {
            self.remove(cx);
        }
        if shown && self.view.is_none() {
            self.add(cx, index, if was_shown { 1.0 } else { 0.0 });
        }

        let Some(Placed { view, .. }) = self.view.filter(|_| shown != was_shown) else { return };
        let alpha = if shown { 1.0 } else { 0.0 };
        if animate {
            let fade = cx.ui().animate(view).alpha(alpha).duration(self.fade);
            fade.interpolator(Interpolator::FAST_OUT_SLOW_IN).start();
        } else {
            cx.ui().edit(view).set_alpha(alpha);
        }
    }

    /// The next update makes it afresh.
    pub(super) fn remove(&mut self, cx: &mut UpdateCx) {
        if let Some(placed) = self.view.take() {
            cx.ui().remove_view(placed.view);
        }
    }

    fn add(&mut self, cx: &mut UpdateCx, index: usize, alpha: f32) {
        let is_material3 = cx.context().theme.design() == Design::Material3;
        let by_design = is_material3.then(|| ColorRole::SurfaceContainer.into());
        let Some(drawable) = self.drawable.clone().or(by_design) else { return };
        let scrim = PlainView.background(drawable).alpha(alpha);
        let scrim = scrim.with(|cx| cx.set_overlapping_rendering(false));
        let layout = cx.id();
        let frame = IRect::from_size(cx.size());
        if let Ok(view) = cx.ui().add_transient_view(layout, index, scrim, frame) {
            self.view = Some(Placed { view: view.id(), index });
        }
    }
}
