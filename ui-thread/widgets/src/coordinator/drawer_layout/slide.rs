//! How the drawer that shows moves.
//!
//! Its frame is where it will rest, open or shut. A translation makes up the difference, and the
//! render thread runs that down to zero while it fades the scrim.

use std::time::Duration;

use viewroot_core::{Build, MATCH_PARENT, UpdateCx, ViewId, ViewState, Visibility};
use viewroot_display_list::{AnimatedProperty, Axis, Interpolator};
use viewroot_style::{Align, Design, Gravity, dp, px};

use super::{DrawerLayout, scrim::DrawerScrim};

/// A slide takes this long, and as long again if it is all the way.
const SLIDE: Duration = Duration::from_millis(160);

/// The drawer that shows, if only in part.
#[derive(Clone, Copy, Debug)]
pub(super) struct Showing {
    pub(super) drawer: ViewId,
    pub(super) scrim: ViewId,
    /// Whether its frame is the open one.
    pub(super) is_opening: bool,
    /// Whether the listener has last heard that it is open.
    pub(super) was_opened: bool,
    /// What had focus before.
    focus_before: Option<ViewId>,
}

/// The side that a child is a drawer at: `Near` is the left.
pub(super) fn side_of(child: &ViewState, layout: &ViewState) -> Option<Align> {
    side_named(child.layout_params().gravity?, layout)
}

pub(super) fn side_named(gravity: Gravity, layout: &ViewState) -> Option<Align> {
    let side = gravity.along(Axis::Horizontal, layout.layout_direction());
    side.filter(|side| matches!(side, Align::Near | Align::Far))
}

/// The drawer's left edge, when it is at rest.
pub(super) fn resting_left(drawer: &ViewState, layout: &ViewState, is_open: bool) -> i32 {
    let width = drawer.measured().size.width;
    let shown = if is_open { width } else { 0 };
    match side_of(drawer, layout) {
        Some(Align::Far) => layout.size().width.saturating_sub(shown),
        _ => shown - width,
    }
}

/// How far, and which way, a drawer goes to open.
pub(super) fn travel_of(drawer: &ViewState, layout: &ViewState) -> f32 {
    let width = drawer.measured().size.width.max(1) as f32;
    if side_of(drawer, layout) == Some(Align::Far) { -width } else { width }
}

impl Showing {
    /// How much of the drawer is in sight, from 0 to 1.
    pub(super) fn fraction(&self, cx: &UpdateCx) -> f32 {
        let drawer = cx.child(self.drawer);
        let at_rest = if self.is_opening { 1.0 } else { 0.0 };
        (at_rest + drawer.translation().x / travel_of(drawer, cx)).clamp(0.0, 1.0)
    }

    /// Stops the drawer with this much of it in sight.
    pub(super) fn hold_at(&self, cx: &mut UpdateCx, fraction: f32) {
        let at_rest = if self.is_opening { 1.0 } else { 0.0 };
        let translation = (fraction - at_rest) * travel_of(cx.child(self.drawer), cx);
        cx.ui().edit(self.drawer).set_property(AnimatedProperty::TranslationX, translation.round());
        cx.ui().edit(self.scrim).set_alpha(fraction);
    }
}

impl DrawerLayout {
    /// Makes `drawer` the one that shows, with none of it in sight yet unless it was already.
    pub(super) fn show(&mut self, cx: &mut UpdateCx, drawer: ViewId) -> Option<Showing> {
        if let Some(showing) = self.showing {
            if showing.drawer == drawer {
                return Some(showing);
            }
            self.put_away(cx);
        }
        let scrim =
            DrawerScrim.size(MATCH_PARENT, MATCH_PARENT).background(self.scrim_color_in(cx));
        let scrim = cx.add_child(scrim.alpha(0.0)).ok()?.id();
        raise(cx, drawer, scrim);
        let focus_before = cx.ui().focused();
        cx.ui().edit(drawer).set_visibility(Visibility::Visible);
        self.showing =
            Some(Showing { drawer, scrim, is_opening: false, was_opened: false, focus_before });
        self.showing
    }

    /// Sends the drawer that shows open or shut, from wherever it is.
    pub(super) fn slide(&mut self, cx: &mut UpdateCx, open: bool, animate: bool) {
        let Some(mut showing) = self.showing else { return };
        let from = showing.fraction(cx);
        let to = if open { 1.0 } else { 0.0 };
        let was_opening = std::mem::replace(&mut showing.is_opening, open);
        self.showing = Some(showing);
        self.drag = None;

        let drawer = cx.child(showing.drawer);
        let distance = resting_left(drawer, cx, open).saturating_sub(drawer.frame().min.x);
        cx.ui().edit(showing.drawer).offset_frame(distance, 0);
        if open && !was_opening {
            super::focus::enter(cx, showing.drawer);
        }
        if !animate || from == to || !cx.is_laid_out() || !cx.is_shown() {
            showing.hold_at(cx, to);
            self.come_to_rest(cx);
            return;
        }

        showing.hold_at(cx, from);
        let duration = SLIDE.mul_f32(1.0 + (to - from).abs());
        let easing = Interpolator::Decelerate(2.0);
        let layout = cx.id();
        let ui = cx.ui();
        ui.animate(showing.scrim).alpha(to).duration(duration).interpolator(easing).start();
        let slide = ui.animate(showing.drawer).translation_x(0.0).duration(duration);
        let slide = slide.interpolator(easing).with_end_action(move |ui| {
            if let Some(layout) = ui.downcast::<Self>(layout) {
                ui.update(layout, Self::come_to_rest);
            }
        });
        slide.start();
        self.watch_slide(cx);
    }

    pub(super) fn report_slide(&mut self, cx: &mut UpdateCx) {
        let fraction = self.showing.map_or(0.0, |showing| showing.fraction(cx));
        if std::mem::replace(&mut self.reported_fraction, fraction) != fraction {
            cx.emit(&self.on_slide, fraction);
        }
    }

    /// Ends the showing of a drawer at once.
    pub(super) fn put_away(&mut self, cx: &mut UpdateCx) {
        let Some(showing) = self.showing.take() else { return };
        self.drag = None;
        super::focus::leave(cx, showing.drawer, showing.focus_before);
        cx.ui().remove_view(showing.scrim);
        if cx.child(showing.drawer).parent() == Some(cx.id()) {
            let mut drawer = cx.ui().edit(showing.drawer);
            drawer.set_property(AnimatedProperty::TranslationX, 0.0);
            if !drawer.is_gone() {
                drawer.set_visibility(Visibility::Invisible);
            }
        }
        self.report_slide(cx);
        if showing.was_opened {
            cx.emit(&self.on_closed, showing.drawer);
        }
    }

    /// Reports each frame of a slide that the render thread is running.
    fn watch_slide(&mut self, cx: &mut UpdateCx) {
        self.report_slide(cx);
        let Some(Showing { drawer, .. }) = self.showing else { return };
        let is_sliding = cx.ui().is_animating(drawer, AnimatedProperty::TranslationX);
        if is_sliding && self.on_slide.is_set() && !cx.ui().is_stopped() {
            cx.post_on_animation(Self::watch_slide);
        }
    }

    fn come_to_rest(&mut self, cx: &mut UpdateCx) {
        self.report_slide(cx);
        let Some(showing) = &mut self.showing else { return };
        if !showing.is_opening {
            self.put_away(cx);
        } else if !std::mem::replace(&mut showing.was_opened, true) {
            cx.emit(&self.on_opened, showing.drawer);
        }
    }
}

/// Puts the scrim over all the content, and the drawer over that.
fn raise(cx: &mut UpdateCx, drawer: ViewId, scrim: ViewId) {
    let mut highest = 0.0_f32;
    for id in cx.children() {
        if side_of(cx.child(id), cx).is_none() {
            highest = highest.max(cx.child(id).properties().elevation);
        }
    }
    cx.ui().edit(scrim).set_elevation(px(highest));
    let is_material2 = cx.context().theme.design() == Design::Material2;
    let least = cx.context().px_exact(if is_material2 { dp(10) } else { dp(1) });
    let elevation = least.max(highest + 1.0);
    if cx.child(drawer).properties().elevation < elevation {
        cx.ui().edit(drawer).set_elevation(px(elevation));
    }
}
