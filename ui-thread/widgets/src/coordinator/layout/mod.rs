//! A frame whose children may follow each other, and the scrolling inside them.
//!
//! # Invariant
//! A child that only moves is neither measured, laid out nor recorded: before each frame is drawn,
//! the same code that placed the children in layout offsets their frames.
//! `tests/ui/coordinator.rs` counts the work.

mod behavior;
mod members;
mod params;
mod place;

pub use behavior::Behavior;
pub use params::CoordinatorParams;
pub(super) use params::{SharedBehavior, anchor_name_of, read_behavior};
pub(super) use place::moved;

use std::{any::Any, fmt};

use members::Member;
use place::Placer;
use viewroot_core::{
    ChildSize, KeyEvent, LayoutCx, ListenerId, MeasureCx, MeasureSpec, Measured, MotionAction,
    MotionEvent, NestedScroll, ScrollSource, TooSmall, UpdateCx, View, ViewId, ViewRoot,
};
use viewroot_display_list::{AnimatedProperty, Axis, Rect, Size, round_out};

use super::{AppBarLayout, gesture::path_up_to};
use crate::layouts::axis::size_of_insets;

/// A container that places each child by its layout gravity and its [`CoordinatorParams`]: on an
/// anchor, clear of other children, or by a [`Behavior`].
///
/// It passes the scrolling inside any child to the behaviours of all. An
/// [`AppBarLayout`](super::AppBarLayout) brings its own.
#[derive(Default)]
pub struct CoordinatorLayout {
    members: Vec<Member>,
    /// The children whose behaviours take part in the scroll along each axis.
    scrolling: [Vec<ViewId>; 2],
    /// The child whose behaviour has the gesture.
    touched: Option<ViewId>,
    pre_draw: Option<ListenerId>,
    /// Whether a call of `follow` is posted for the next frame.
    is_following: bool,
}

impl fmt::Debug for CoordinatorLayout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CoordinatorLayout").finish_non_exhaustive()
    }
}

impl CoordinatorLayout {
    /// An empty layout.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads or changes the behaviour in a child's [`CoordinatorParams`], with the child's context.
    /// `None`, without calling `change`, if that is not a `B` or is running.
    pub fn update_behavior<B: Behavior, R>(
        ui: &mut ViewRoot,
        child: impl Into<ViewId>,
        change: impl FnOnce(&mut B, &mut UpdateCx) -> R,
    ) -> Option<R> {
        let child = child.into();
        let view = ui.view(child)?;
        let shared = params::behavior_of(view)?.clone();
        let layout = view.parent().and_then(|parent| ui.downcast::<Self>(parent));
        let apply = |ui: &mut ViewRoot| {
            let mut behavior = shared.try_borrow_mut().ok()?;
            let behavior: &mut dyn Any = &mut *behavior;
            Some(change(behavior.downcast_mut()?, &mut ui.edit(child)))
        };
        match layout {
            // While the layout is lent, listeners wait. So they find the behaviour free.
            Some(layout) => ui.update(layout, |_, cx| apply(cx.ui())).flatten(),
            None => apply(ui),
        }
    }

    /// Moves the children to where a layout would now put them.
    fn follow(&mut self, cx: &mut UpdateCx) {
        if cx.is_layout_requested() || !cx.is_shown() {
            return;
        }
        let mut placer = Placer::new(cx);
        let mut is_sliding = false;
        for member in &self.members {
            let to = placer.frame_of(cx, member, &self.members).min;
            let from = cx.child(member.view).frame().min;
            let ui = cx.ui();
            ui.edit(member.view)
                .offset_frame(to.x.saturating_sub(from.x), to.y.saturating_sub(from.y));
            is_sliding |= ui.is_animating(member.view, AnimatedProperty::TranslationX)
                || ui.is_animating(member.view, AnimatedProperty::TranslationY);
        }
        // The render thread's animations make no traversal, and others may be following this one.
        if is_sliding && !cx.ui().is_stopped() && !std::mem::replace(&mut self.is_following, true) {
            cx.post_on_animation(|layout: &mut Self, cx| {
                layout.is_following = false;
                layout.follow(cx);
            });
        }
    }

    /// Calls the behaviour of a child that is still there.
    fn ask<R: Default>(
        &self,
        cx: &mut UpdateCx,
        child: ViewId,
        call: impl FnOnce(&mut dyn Behavior, &mut UpdateCx) -> R,
    ) -> R {
        let member = self.members.iter().find(|member| member.view == child);
        if let Some(behavior) = member.and_then(|member| member.behavior.as_ref())
            && cx.child(child).parent() == Some(cx.id())
            && let Ok(mut behavior) = behavior.try_borrow_mut()
        {
            return call(&mut *behavior, &mut cx.ui().edit(child));
        }
        R::default()
    }

    /// The frontmost child whose behaviour says yes.
    fn find_front_to_back(
        &self,
        cx: &mut UpdateCx,
        mut call: impl FnMut(&mut dyn Behavior, &mut UpdateCx) -> bool,
    ) -> Option<ViewId> {
        let mut children = cx.children().to_vec();
        let z = |id: &ViewId| {
            let properties = cx.child(*id).properties();
            properties.elevation + properties.translation_z
        };
        children.sort_by(|a, b| z(a).total_cmp(&z(b)));
        children.into_iter().rfind(|&child| self.ask(cx, child, &mut call))
    }

    /// Offers a distance to each behaviour in a scroll, less what those before it have used.
    fn share(
        &self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        distance: i32,
        mut offer: impl FnMut(&mut dyn Behavior, &mut UpdateCx, i32) -> i32,
    ) -> i32 {
        let mut rest = distance;
        for &child in &self.scrolling[scroll.axis.pick(0, 1)] {
            let used = self.ask(cx, child, |behavior, cx| offer(behavior, cx, rest));
            rest -= used.clamp(rest.min(0), rest.max(0));
        }
        distance - rest
    }
}

fn measure_member(cx: &mut MeasureCx, member: &Member, w: MeasureSpec, h: MeasureSpec) {
    let child = member.view;
    if cx.child_as::<AppBarLayout>(child).is_some() {
        // A bar needs its behaviour while it measures. Since it can scroll, it may be taller than
        // the layout.
        let wraps = cx.child(child).asked_size(Axis::Vertical) == ChildSize::WrapContent;
        let h = if wraps { MeasureSpec::UNSPECIFIED } else { h };
        cx.measure_child_with_margins(child, w, h, Size::zero());
    } else if let Some(behavior) = &member.behavior
        && let Ok(mut behavior) = behavior.try_borrow_mut()
    {
        behavior.measure(cx, child, w, h);
    } else {
        cx.measure_child_with_margins(child, w, h, Size::zero());
    }
}

/// A wheel goes through a child that has no use for it, to one behind. For the behaviours, the
/// scroll is still that of the child under the mouse.
fn as_aimed(cx: &mut UpdateCx, scroll: &NestedScroll) -> NestedScroll {
    let layout = cx.id();
    let ui = &*cx.ui();
    let mut aimed = *scroll;
    if scroll.source == ScrollSource::Wheel
        && let Some(topmost) = ui.mouse_position().and_then(|mouse| ui.view_at(mouse))
        && let Some(&child) = path_up_to(ui, topmost, layout).last()
    {
        aimed.child = child;
    }
    aimed
}

impl View for CoordinatorLayout {
    fn on_attached(&mut self, cx: &mut UpdateCx) {
        let id = cx.id();
        let listener = cx.ui().on_pre_draw(move |ui, _| {
            if let Some(layout) = ui.downcast::<Self>(id) {
                ui.update(layout, Self::follow);
            }
            true
        });
        self.pre_draw = Some(listener);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        if let Some(listener) = self.pre_draw.take() {
            cx.ui().remove_listener(listener);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.members = members::in_dependency_order(cx);
        let mut wanted = cx.suggested_minimum();
        let mut too_small = TooSmall::empty();
        for member in &self.members {
            measure_member(cx, member, w, h);
            let child = cx.child(member.view);
            let around = size_of_insets(cx.padding() + child.margins());
            let size = child.measured().size;
            wanted.width = wanted.width.max(size.width.saturating_add(around.width));
            wanted.height = wanted.height.max(size.height.saturating_add(around.height));
            too_small |= child.measured().too_small;
        }
        Measured::resolve(wanted, w, h).with_too_small(too_small)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let mut placer = Placer::new(cx);
        for member in &self.members {
            let frame = cx.edit_children(|cx| placer.frame_of(cx, member, &self.members));
            cx.layout_child(member.view, frame);
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.touched = self.find_front_to_back(cx, |it, cx| it.intercept_touch(cx, event));
        self.touched.is_some()
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let handled = if let Some(child) = self.touched {
            self.ask(cx, child, |behavior, cx| behavior.handle_touch(cx, event))
        } else {
            self.touched = self.find_front_to_back(cx, |it, cx| it.handle_touch(cx, event));
            self.touched.is_some() || cx.click_on_touch(event)
        };
        if matches!(event.action, MotionAction::Up | MotionAction::Cancel) {
            self.touched = None;
        }
        handled
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let handler = self.find_front_to_back(cx, |behavior, cx| behavior.handle_key(cx, event));
        handler.is_some() || cx.click_on_key(event)
    }

    fn on_start_nested_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        let scroll = as_aimed(cx, scroll);
        let mut accepted = Vec::new();
        for member in &self.members {
            if self.ask(cx, member.view, |behavior, cx| behavior.accepts_scroll(cx, &scroll)) {
                accepted.push(member.view);
            }
        }
        let any = !accepted.is_empty();
        self.scrolling[scroll.axis.pick(0, 1)] = accepted;
        any
    }

    fn on_nested_pre_scroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        distance: i32,
    ) -> i32 {
        self.share(cx, scroll, distance, |it, cx, rest| it.before_scroll(cx, scroll, rest))
    }

    fn on_nested_scroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        consumed: i32,
        unconsumed: i32,
    ) -> i32 {
        self.share(cx, scroll, unconsumed, |it, cx, rest| {
            it.after_scroll(cx, scroll, consumed, rest)
        })
    }

    fn on_nested_pre_fling(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        velocity: f32,
    ) -> bool {
        let mut children = self.scrolling[scroll.axis.pick(0, 1)].iter();
        children.any(|&child| self.ask(cx, child, |it, cx| it.before_fling(cx, scroll, velocity)))
    }

    fn on_stop_nested_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) {
        for child in std::mem::take(&mut self.scrolling[scroll.axis.pick(0, 1)]) {
            self.ask(cx, child, |behavior, cx| behavior.scroll_stopped(cx, scroll));
        }
    }

    fn on_reveal_in_child(&mut self, cx: &mut UpdateCx, child: ViewId, area: Rect) {
        let corner = cx.child(child).frame().min;
        let area = moved(round_out(area), corner.x, corner.y);
        for member in &self.members {
            self.ask(cx, member.view, |behavior, cx| behavior.uncover(cx, child, area));
        }
    }
}
