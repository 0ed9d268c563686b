//! A drawer layout as a view: its children's frames, and its input.

use viewroot_core::{
    AccessAction, Key, KeyEvent, LayoutCx, MeasureCx, MeasureSpec, Measured, MotionAction,
    MotionEvent, Semantics, UpdateCx, View, ViewId, ViewState, Visibility,
};
use viewroot_display_list::{Axis, Size};
use viewroot_style::{Align, Dimension, Gravity};

use super::{
    DrawerLayout, focus,
    slide::{resting_left, side_of, travel_of},
};
use crate::{
    coordinator::gesture::{any_scrolls, path_at, release_velocity, slop_of_drag},
    layouts::axis::{Sides, Span},
};

/// How near to an edge a drag must begin to pull a drawer out.
const EDGE: Dimension = Dimension::Dp(20.0);
/// How much of the content stays in sight beside a drawer that is not of a fixed width.
const UNCOVERED: Dimension = Dimension::Dp(64.0);
/// Slower than this in a second, a drawer that is let go takes the shorter way.
const MIN_FLING: Dimension = Dimension::Dp(400.0);
/// The size of a layout that is given no limit.
const UNLIMITED: i32 = 300;

/// A gesture that may move a drawer, or is doing so.
#[derive(Clone, Copy, Debug)]
pub(super) struct Drag {
    drawer: ViewId,
    began_on_scrim: bool,
    /// Once it moves the drawer: the pointer's travel at which that would be shut.
    shut_at: Option<f32>,
}

impl View for DrawerLayout {
    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.recolor_scrim(cx);
    }

    /// Leaving the window ends a slide with no end action.
    fn on_detached(&mut self, cx: &mut UpdateCx) {
        if let Some(showing) = self.showing {
            self.slide(cx, showing.is_opening, false);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        cx.edit_children(|cx| self.take_stock(cx));
        let size = Size::new(w.default_size(UNLIMITED), h.default_size(UNLIMITED));
        let whole_width = MeasureSpec::exactly(size.width);
        let whole_height = MeasureSpec::exactly(size.height);
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let margins = child.margins();
            let (width, height) = if side_of(child, cx).is_some() {
                let beside = cx.px(UNCOVERED).saturating_add(margins.horizontal());
                let width = whole_width.for_child(beside, child.asked_size(Axis::Horizontal));
                (
                    width,
                    whole_height.for_child(margins.vertical(), child.asked_size(Axis::Vertical)),
                )
            } else {
                let width = size.width.saturating_sub(margins.horizontal()).max(0);
                let height = size.height.saturating_sub(margins.vertical()).max(0);
                (MeasureSpec::exactly(width), MeasureSpec::exactly(height))
            };
            cx.measure_child(id, width, height);
        }
        Measured::new(size.width, size.height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let margins = child.margins();
            if side_of(child, cx).is_none() {
                cx.place_child(id, margins.left, margins.top);
                continue;
            }
            let is_open = self.showing.is_some_and(|it| it.drawer == id && it.is_opening);
            let gravity = child.layout_params().gravity.unwrap_or_default();
            let align = gravity.along(Axis::Vertical, cx.layout_direction()).unwrap_or(Align::Near);
            let margins = Sides::along(margins, Axis::Vertical);
            let span =
                Span::new(0, cx.size().height).place(align, child.measured().size.height, margins);
            cx.place_child(id, resting_left(child, cx, is_open), span.from);
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.follow_pointer(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.follow_pointer(cx, event);
        self.drag.is_some()
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let Some(drawer) = self.open_drawer_view().filter(|_| event.down) else { return false };
        if event.key == Key::Escape { self.dismiss(cx) } else { focus::confine(cx, drawer, event) }
    }

    fn describe(&self, layout: &ViewState, semantics: &mut Semantics) {
        if let Some(showing) = self.showing {
            let is_content = |child: &ViewId| ![showing.drawer, showing.scrim].contains(child);
            semantics.covered_children = layout.children().into_iter().filter(is_content).collect();
        } else if !self.is_locked {
            semantics.actions = vec!["Open drawer".into()];
        }
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        if *action != AccessAction::Custom(0) || self.is_locked {
            return false;
        }
        let mut edges = [Gravity::START, Gravity::END].into_iter();
        let Some(edge) = edges.find(|&edge| Self::drawer_at(cx, edge).is_some()) else {
            return false;
        };
        self.open_drawer(cx, edge);
        true
    }
}

impl DrawerLayout {
    /// Follows children that have come, gone or changed sides.
    fn take_stock(&mut self, cx: &mut UpdateCx) {
        if let Some(showing) = self.showing {
            let drawer = cx.child(showing.drawer);
            let is_drawer = drawer.parent() == Some(cx.id()) && side_of(drawer, cx).is_some();
            if !is_drawer || drawer.is_gone() {
                self.put_away(cx);
            }
        }
        if let Some(edge) = self.opens_first.take() {
            self.open(cx, edge, false);
        }
        for id in cx.children() {
            let child = cx.child(id);
            let is_shut =
                side_of(child, cx).is_some() && self.showing.is_none_or(|it| it.drawer != id);
            if is_shut && child.visibility() == Visibility::Visible {
                cx.ui().edit(id).set_visibility(Visibility::Invisible);
            }
        }
    }

    /// Returns whether the gesture is dragging a drawer.
    fn follow_pointer(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        match event.action {
            MotionAction::Down => self.drag = self.drag_for(cx, event),
            MotionAction::Move => self.drag_with(cx, event),
            MotionAction::Up | MotionAction::Cancel => self.release(cx, event),
            _ => {}
        }
        self.drag.is_some_and(|drag| drag.shut_at.is_some())
    }

    fn drag_for(&self, cx: &mut UpdateCx, down: &MotionEvent) -> Option<Drag> {
        if self.is_locked || !cx.is_enabled() {
            return None;
        }
        if let Some(showing) = self.showing {
            let path = path_at(cx, cx.id(), down.position);
            let began_on_scrim = path.last() != Some(&showing.drawer);
            let drag = Drag { drawer: showing.drawer, began_on_scrim, shut_at: None };
            return (!any_scrolls(cx.ui(), &path, Axis::Horizontal)).then_some(drag);
        }
        let edge = cx.context().px_exact(EDGE);
        let drawer = if down.position.x < edge {
            Self::drawer_at(cx, Gravity::LEFT)?
        } else if down.position.x > cx.bounds().width() - edge {
            Self::drawer_at(cx, Gravity::RIGHT)?
        } else {
            return None;
        };
        Some(Drag { drawer, began_on_scrim: false, shut_at: None })
    }

    fn drag_with(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let Some(drag) = self.drag else { return };
        let travel = travel_of(cx.child(drag.drawer), cx);
        let shut_at = drag.shut_at.or_else(|| {
            let slop = slop_of_drag(cx, event, Axis::Horizontal)?;
            let pulls_out = slop * travel > 0.0;
            let showing = if pulls_out { self.show(cx, drag.drawer) } else { self.showing }?;
            cx.request_disallow_intercept();
            Some(slop - showing.fraction(cx) * travel)
        });
        let (Some(shut_at), Some(showing)) = (shut_at, self.showing) else { return };
        self.drag = Some(Drag { shut_at: Some(shut_at), ..drag });
        showing.hold_at(cx, ((event.travel.x - shut_at) / travel).clamp(0.0, 1.0));
        self.report_slide(cx);
    }

    fn release(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let (Some(drag), Some(showing)) = (self.drag.take(), self.showing) else { return };
        let is_lift = event.action == MotionAction::Up;
        if drag.shut_at.is_none() {
            if drag.began_on_scrim && is_lift && event.travel.length() <= cx.touch_slop() {
                self.dismiss(cx);
            }
            return;
        }
        let velocity = release_velocity(cx, event, Axis::Horizontal);
        let opens = if is_lift && velocity.abs() > cx.context().px_exact(MIN_FLING) {
            velocity * travel_of(cx.child(drag.drawer), cx) > 0.0
        } else {
            showing.fraction(cx) > 0.5
        };
        self.slide(cx, opens, true);
    }
}
