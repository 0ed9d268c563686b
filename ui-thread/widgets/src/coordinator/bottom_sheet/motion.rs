//! How a bottom sheet moves: with a pointer, with the scrolling inside it, and on its own.
//!
//! A drag moves its frame. To settle, the frame goes to its stop at once and a translation, which
//! the render thread runs down to zero, makes up the difference.

use std::time::Duration;

use viewroot_core::{
    Key, KeyEvent, MeasureCx, MeasureSpec, MotionAction, MotionEvent, NestedScroll, ScrollSource,
    UpdateCx, ViewId, Visibility,
};
use viewroot_display_list::{AnimatedProperty, Axis, IRect, Interpolator, Size};
use viewroot_style::{ColorRole, Design, dp, drawable::ShapeDrawable};

use super::{BottomSheetBehavior, SheetState, stops::Stops};
use crate::coordinator::{
    Behavior,
    gesture::{any_scrolls, path_at, path_up_to, release_velocity, slop_of_drag},
    layout::moved,
};

/// Settling takes this long, and as long again if it is over the layout's whole height.
const SETTLE: Duration = Duration::from_millis(200);

/// A gesture that began on the sheet, and not on anything in it that scrolls.
#[derive(Clone, Copy, Debug)]
pub(super) enum Grip {
    Waiting,
    /// With how much of the pointer's travel has been accounted for.
    Dragging(f32),
}

impl BottomSheetBehavior {
    pub(super) fn settle(&mut self, cx: &mut UpdateCx, state: SheetState) {
        let from = self.top(cx);
        let to = self.stops.top_in(state);
        self.resting = state;
        self.dragged_top = None;
        self.grip = None;
        if cx.visibility() == Visibility::Invisible && self.state == SheetState::Hidden {
            cx.set_visibility(Visibility::Visible);
        }
        cx.offset_frame(0, to.saturating_sub(cx.frame().min.y));
        if from == to || !cx.is_laid_out() || !cx.is_shown() {
            cx.set_property(AnimatedProperty::TranslationY, 0.0);
            self.come_to_rest(cx);
            return;
        }

        self.enter(cx, SheetState::Settling);
        let distance = from.saturating_sub(to) as f32;
        cx.set_property(AnimatedProperty::TranslationY, distance);
        let share = (distance.abs() / self.stops.hidden.max(1) as f32).min(1.0);
        let sheet = cx.id();
        let slide = cx.ui().animate(sheet).translation_y(0.0).duration(SETTLE.mul_f32(1.0 + share));
        slide.interpolator(Interpolator::Decelerate(2.0)).start();
    }

    /// Where the sheet's top edge is seen.
    pub(super) fn top(&self, cx: &UpdateCx) -> i32 {
        cx.frame().min.y.saturating_add(cx.translation().y.round() as i32)
    }

    /// A hidden sheet is invisible, so that neither the keyboard nor a screen reader finds it.
    fn come_to_rest(&mut self, cx: &mut UpdateCx) {
        self.enter(cx, self.resting);
        if self.resting == SheetState::Hidden && cx.visibility() == Visibility::Visible {
            cx.set_visibility(Visibility::Invisible);
        }
    }

    fn enter(&mut self, cx: &mut UpdateCx, state: SheetState) {
        if std::mem::replace(&mut self.state, state) != state {
            cx.emit(&self.on_state_changed, state);
            super::handle::follow_sheet(cx, state);
        }
    }

    /// Moves the sheet down by as much of `distance` as it can go, and returns that.
    fn drag_by(&mut self, cx: &mut UpdateCx, distance: i32) -> i32 {
        let from = self.top(cx);
        let to = from.saturating_add(distance).min(self.stops.lowest().max(from));
        let to = to.max(self.stops.expanded.min(from));
        if to != from {
            self.hold_at(cx, to);
        }
        to - from
    }

    fn hold_at(&mut self, cx: &mut UpdateCx, top: i32) {
        self.dragged_top = Some(top);
        cx.set_property(AnimatedProperty::TranslationY, 0.0);
        cx.offset_frame(0, top.saturating_sub(cx.frame().min.y));
        self.enter(cx, SheetState::Dragging);
    }

    fn release(&mut self, cx: &mut UpdateCx, velocity: f32) {
        if let Some(top) = self.dragged_top {
            self.settle(cx, self.stops.after_release(top, velocity));
        }
    }

    /// Returns whether the gesture is dragging the sheet.
    fn follow_pointer(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        match event.action {
            MotionAction::Down => self.grip = self.grip_for(cx, event),
            MotionAction::Move => self.drag_with(cx, event),
            MotionAction::Up | MotionAction::Cancel => {
                if let Some(Grip::Dragging(_)) = self.grip.take() {
                    let velocity = release_velocity(cx, event, Axis::Vertical);
                    self.release(cx, if event.action == MotionAction::Up { velocity } else { 0.0 });
                }
            }
            _ => {}
        }
        matches!(self.grip, Some(Grip::Dragging(_)))
    }

    fn grip_for(&self, cx: &mut UpdateCx, down: &MotionEvent) -> Option<Grip> {
        let layout = cx.parent()?;
        let path = path_at(cx, layout, down.position);
        let is_on_sheet = path.last() == Some(&cx.id());
        let is_for_content = any_scrolls(cx.ui(), &path, Axis::Vertical);
        (self.is_draggable && is_on_sheet && !is_for_content).then_some(Grip::Waiting)
    }

    fn drag_with(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let dragged = match self.grip {
            Some(Grip::Dragging(dragged)) => Some(dragged),
            Some(Grip::Waiting) => slop_of_drag(cx, event, Axis::Vertical),
            None => None,
        };
        let Some(dragged) = dragged else { return };
        if let Some(layout) = cx.parent() {
            cx.ui().edit(layout).request_disallow_intercept();
        }
        let step = (event.travel.y - dragged).trunc();
        self.grip = Some(Grip::Dragging(dragged + step));
        self.drag_by(cx, step as i32);
    }

    fn stops_for(&self, cx: &UpdateCx, height: i32) -> Stops {
        let layout = cx.parent().map_or(Size::zero(), |layout| cx.child(layout).size());
        let peek = match self.peek_height {
            Some(peek) => cx.px(peek).max(0),
            None => {
                let under_picture =
                    layout.height.saturating_sub(layout.width.saturating_mul(9) / 16);
                under_picture.max(cx.px(dp(64))).min(height)
            }
        };
        let fitted = if self.fits_contents { layout.height.saturating_sub(height) } else { 0 };
        let expanded = fitted.max(cx.px(self.expanded_offset)).min(layout.height).max(0);
        let collapsed = layout.height.saturating_sub(peek).max(expanded);
        let half = (layout.height as f32 * (1.0 - self.half_expanded_ratio)) as i32;
        Stops {
            expanded,
            half_expanded: (!self.fits_contents).then_some(half.clamp(expanded, collapsed)),
            collapsed,
            hidden: layout.height,
            is_hideable: self.is_hideable,
            skips_collapsed: self.is_hideable && self.skips_collapsed,
        }
    }

    /// Gives a view that has no background that of a Material sheet, in its present design.
    fn dress(&mut self, cx: &mut UpdateCx) {
        let design = cx.context().theme.design();
        let is_own = self.dressed_for.is_some() || cx.background().is_none();
        if !self.has_surface || !is_own || self.dressed_for.replace(design) == Some(design) {
            return;
        }
        let (radius, color, elevation) = match design {
            Design::Material2 => (dp(0), ColorRole::Surface, dp(8)),
            _ => (dp(28), ColorRole::SurfaceContainerLow, dp(1)),
        };
        let shape = ShapeDrawable::rectangle().corner_radii([radius, radius, dp(0), dp(0)]);
        cx.set_background(shape.fill(color));
        cx.set_elevation(elevation);
    }
}

impl Behavior for BottomSheetBehavior {
    fn measure(&mut self, cx: &mut MeasureCx, child: ViewId, w: MeasureSpec, h: MeasureSpec) {
        cx.edit_children(|cx| self.dress(&mut cx.ui().edit(child)));
        cx.measure_child_with_margins(child, w, h, Size::zero());
    }

    fn place(&mut self, cx: &mut UpdateCx, frame: IRect) -> IRect {
        self.stops = self.stops_for(cx, frame.height());
        let sheet = cx.id();
        let has_arrived = self.state == SheetState::Settling
            && !cx.ui().is_animating(sheet, AnimatedProperty::TranslationY);
        let top = self.dragged_top.unwrap_or(self.stops.top_in(self.resting));

        let seen = top.saturating_add(cx.translation().y.round() as i32);
        let offset = self.stops.slide_offset(seen);
        match self.slide_offset.replace(offset) {
            Some(old) if old != offset => cx.emit(&self.on_slide, offset),
            Some(_) => {}
            None => {
                super::handle::follow_sheet(cx, self.state);
                self.come_to_rest(cx);
            }
        }
        if has_arrived {
            self.come_to_rest(cx);
        }
        moved(frame, 0, top.saturating_sub(frame.min.y))
    }

    fn accepts_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        self.is_draggable && scroll.axis == Axis::Vertical && scroll.child == cx.id()
    }

    fn before_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll, distance: i32) -> i32 {
        match scroll.source {
            ScrollSource::Drag if distance > 0 => -self.drag_by(cx, -distance),
            ScrollSource::Drag | ScrollSource::Fling => 0,
            // A wheel or a key opens the sheet before it scrolls the content.
            _ => {
                if distance > 0 && self.stops.top_in(self.resting) > self.stops.expanded {
                    self.settle(cx, SheetState::Expanded);
                }
                let sheet = cx.id();
                let is_inside =
                    scroll.target == sheet || !path_up_to(cx.ui(), scroll.target, sheet).is_empty();
                if self.state == SheetState::Settling || !is_inside { distance } else { 0 }
            }
        }
    }

    fn after_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll, _: i32, rest: i32) -> i32 {
        if scroll.source == ScrollSource::Drag && rest < 0 { -self.drag_by(cx, -rest) } else { 0 }
    }

    /// A drag that has opened the sheet all the way goes on to fling the content.
    fn before_fling(&mut self, cx: &mut UpdateCx, _: &NestedScroll, velocity: f32) -> bool {
        let is_between_stops = self.dragged_top.is_some_and(|top| top > self.stops.expanded);
        self.release(cx, if is_between_stops { -velocity } else { 0.0 });
        is_between_stops
    }

    fn scroll_stopped(&mut self, cx: &mut UpdateCx, _: &NestedScroll) {
        // The sheet may have taken the gesture from content that had begun a scroll.
        if !matches!(self.grip, Some(Grip::Dragging(_))) {
            self.release(cx, 0.0);
        }
    }

    fn intercept_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.follow_pointer(cx, event)
    }

    fn handle_touch(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.follow_pointer(cx, event);
        self.grip.is_some()
    }

    /// Escape takes the sheet down to its peek, and from there out of sight.
    fn handle_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let sheet = cx.id();
        let ui = &*cx.ui();
        let is_inside = |view| view == sheet || !path_up_to(ui, view, sheet).is_empty();
        if event.key != Key::Escape || !event.down || !ui.focused().is_some_and(is_inside) {
            return false;
        }
        let is_open = self.stops.top_in(self.resting) < self.stops.collapsed;
        let lower = if is_open && !self.stops.skips_collapsed {
            Some(SheetState::Collapsed)
        } else {
            self.is_hideable.then_some(SheetState::Hidden)
        };
        let Some(lower) = lower.filter(|_| self.is_draggable) else { return false };
        self.settle(cx, lower);
        true
    }

    fn uncover(&mut self, cx: &mut UpdateCx, holder: ViewId, area: IRect) {
        let is_cut_off = area.max.y > self.stops.hidden && area.min.y > cx.frame().min.y;
        let can_rise = !matches!(self.resting, SheetState::Expanded | SheetState::Hidden);
        if holder == cx.id() && is_cut_off && can_rise {
            self.settle(cx, SheetState::Expanded);
        }
    }
}
