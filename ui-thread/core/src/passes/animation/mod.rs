//! Moves things on to the frame time.
//!
//! An animation of a node's property is a pure function of time, sent to the render thread once.
//! That thread moves the pixels, however busy this one is. This thread works out the same values,
//! sending nothing, so that hit tests and listeners agree with the screen. A [`ValueAnimator`] can
//! animate anything else, but only while the UI thread is free.
//!
//! `tests/ui/animation.rs` checks both kinds.

mod entrance;
mod property;
mod transition;
mod value;

use std::{cell::Cell, collections::BTreeMap, rc::Rc, time::Duration};

use viewroot_display_list::{
    AnimatedProperty, Animation, Axis, Curve, RenderProperties, Timestamp,
};

pub use entrance::{AnimationEvent, LayoutAnimation, StaggerOrder};
pub use property::ViewAnimator;
pub use transition::LayoutTransition;
pub use value::{AnimatorHandle, ValueAnimator};

use crate::{
    root::ViewRoot,
    tree::{Flags, ViewId},
    update::UpdateCx,
};

/// How long a smooth scroll waits, past its end, for a list to make the rows that it needs.
const MAX_HOLD: Duration = Duration::from_secs(2);

type EndAction = Box<dyn FnOnce(&mut ViewRoot, bool)>;

/// What to do when the last of a group of animations is over. It is told if any was cut short.
pub(crate) struct Ending {
    action: EndAction,
    cancelled: Cell<bool>,
}

impl Ending {
    fn new(action: impl FnOnce(&mut ViewRoot, bool) + 'static) -> Rc<Self> {
        Rc::new(Self { action: Box::new(action), cancelled: Cell::new(false) })
    }
}

struct Running {
    animation: Animation,
    ending: Option<Rc<Ending>>,
}

#[derive(Default)]
pub(crate) struct Animations {
    running: BTreeMap<ViewId, Vec<Running>>,
    entrances: Vec<(ViewId, LayoutAnimation)>,
    /// The time of the latest step.
    stepped: Timestamp,
}

impl Animations {
    pub(crate) fn of(&self, id: ViewId) -> impl Iterator<Item = Animation> + '_ {
        self.running.get(&id).into_iter().flatten().map(|running| running.animation)
    }

    fn find(&mut self, id: ViewId, property: AnimatedProperty) -> Option<&mut Animation> {
        let all = self.running.get_mut(&id)?.iter_mut().map(|running| &mut running.animation);
        all.into_iter().find(|animation| animation.property == property)
    }

    fn starts(&self) -> impl Iterator<Item = Timestamp> + '_ {
        self.running.values().flatten().map(|running| running.animation.start)
    }
}

impl ViewRoot {
    /// Whether a property of a view is being animated, or is about to be.
    pub fn is_animating(&self, view: impl Into<ViewId>, property: AnimatedProperty) -> bool {
        self.animations.of(view.into()).any(|animation| animation.property == property)
    }

    /// Stops all of a view's property animations where they are.
    pub fn cancel_animations(&mut self, view: impl Into<ViewId>) {
        let id = view.into();
        for animation in self.animations.of(id).collect::<Vec<_>>() {
            self.cancel_animation(id, animation.property);
        }
    }

    /// Replaces any other animation of the same property.
    pub(crate) fn start_animation(
        &mut self,
        id: ViewId,
        animation: Animation,
        ending: Option<Rc<Ending>>,
    ) {
        if !self.tree.contains(id) {
            return self.release_ending(ending, true);
        }
        self.cancel_animation(id, animation.property);
        self.animations.running.entry(id).or_default().push(Running { animation, ending });
        match animation.property {
            AnimatedProperty::Scroll(_) => self.forget_seen_scrolls(),
            AnimatedProperty::TranslationZ => {
                self.tree[id].flags.insert(Flags::LIFTS);
                self.refresh_outline(id);
            }
            _ => {}
        }
        self.set_property(id, animation.property, animation.from);
        self.mark_stale(id, Flags::STALE_ANIMATIONS);
        self.request_vsync();
    }

    /// Returns whether there was one.
    #[inline]
    pub(crate) fn cancel_animation(&mut self, id: ViewId, property: AnimatedProperty) -> bool {
        !self.animations.running.is_empty() && self.end_animation(id, property, true)
    }

    /// Where a property will be when its animation, if it is a tween, has ended.
    pub(crate) fn resting_value(&self, id: ViewId, property: AnimatedProperty) -> f64 {
        match self.animations.of(id).find(|animation| animation.property == property) {
            Some(Animation { curve: Curve::Tween { to, .. }, .. }) => to,
            _ => property.get(&self.tree[id].properties),
        }
    }

    pub(crate) fn shift_animation(&mut self, id: ViewId, property: AnimatedProperty, by: f64) {
        if let Some(animation) = self.animations.find(id, property) {
            animation.from += by;
            if let Curve::Tween { to, .. } = &mut animation.curve {
                *to += by;
            }
            self.forget_seen_scrolls();
            self.mark_stale(id, Flags::STALE_ANIMATIONS);
        }
    }

    /// For a view that leaves the window: its tweens jump to their ends, and its scrolls stop.
    pub(crate) fn finish_animations(&mut self, id: ViewId) {
        for Animation { property, .. } in self.animations.of(id).collect::<Vec<_>>() {
            let end = self.resting_value(id, property);
            self.cancel_animation(id, property);
            if !matches!(property, AnimatedProperty::Scroll(_)) {
                self.set_property(id, property, end);
            }
        }
    }

    pub(crate) fn has_running_animations(&self, time: Timestamp) -> bool {
        self.animations.starts().any(|start| start <= time)
    }

    /// The vsync at which a delayed animation first needs a step.
    pub(crate) fn next_animation_start(&self) -> Option<Timestamp> {
        let waiting = self.animations.starts().filter(|&start| start > self.animations.stepped);
        waiting.min().map(|start| start.next_vsync(self.frame_interval()))
    }

    pub(crate) fn step_animations(&mut self, time: Timestamp) {
        self.animations.stepped = time;
        let all = self.animations.running.iter();
        let all = all.flat_map(|(&id, all)| all.iter().map(move |it| (id, it.animation.property)));
        for (id, property) in all.collect::<Vec<_>>() {
            // An earlier step may have called a view that ended this one.
            if let Some(&mut animation) = self.animations.find(id, property) {
                self.step(id, animation, time);
            }
        }
    }

    /// The render thread works an animation out afresh from the frame that it is sent. So a scroll
    /// that was held for rows goes on once layout has made them, and one that began in this frame
    /// takes effect in it. This does the same for the views.
    pub(crate) fn catch_up_animations(&mut self, time: Timestamp) {
        let mut due = Vec::new();
        for (&id, all) in &self.animations.running {
            for &Running { animation, .. } in all {
                let scrolls = matches!(animation.property, AnimatedProperty::Scroll(_));
                if scrolls || animation.start == time {
                    due.push((id, animation.property));
                }
            }
        }
        for (id, property) in due {
            let Some(&mut animation) = self.animations.find(id, property) else { continue };
            let mut new = self.tree[id].properties.clone();
            let old_scroll = new.scroll;
            animation.apply(time, &mut new);
            self.take_animated(id, property, new);
            if self.tree[id].scroll() != old_scroll {
                self.scrolled(id, old_scroll);
            }
        }
    }

    /// The direct path sends nothing, so it says here that the animations have been seen.
    pub(crate) fn mark_animations_drawn(&mut self) {
        for &id in self.animations.running.keys() {
            self.tree[id].flags.remove(Flags::STALE_ANIMATIONS);
        }
    }

    fn step(&mut self, id: ViewId, animation: Animation, time: Timestamp) {
        let mut new = self.tree[id].properties.clone();
        let old_scroll = new.scroll;
        animation.apply(time, &mut new);
        let over = match animation.property {
            AnimatedProperty::Scroll(axis) => self.step_scroll(id, animation, axis, &new, time),
            _ => time >= animation.end(),
        };
        self.take_animated(id, animation.property, new);
        if over {
            self.end_animation(id, animation.property, false);
        }
        if self.tree[id].scroll() != old_scroll {
            self.scrolled(id, old_scroll);
        }
    }

    /// Takes the properties that an animation gives. A render thread has them already.
    fn take_animated(&mut self, id: ViewId, property: AnimatedProperty, new: RenderProperties) {
        if self.tree[id].properties == new {
            return;
        }
        if !self.ghosts.is_empty() {
            // It may have moved a ghost's host.
            self.schedule_traversal();
        }
        if !self.drawing.is_direct() {
            self.tree[id].properties = new;
            self.semantics_changed(id);
        } else if property == AnimatedProperty::ScrollbarAlpha {
            self.damage_scrollbars(id);
            self.tree[id].properties = new;
            self.damage_scrollbars(id);
        } else {
            self.change_properties(id, |properties| *properties = new);
        }
    }

    /// Returns whether the scroll is over.
    fn step_scroll(
        &mut self,
        id: ViewId,
        animation: Animation,
        axis: Axis,
        now: &RenderProperties,
        time: Timestamp,
    ) -> bool {
        self.forget_scroll_if_unseen(id);
        let free = animation.value_at(time).round() as i32;
        let limited = now.scrolling.as_ref().map_or(free, |it| it.axis(axis).limits.clamp(free));
        let shown = axis.pick(now.scroll.x, now.scroll.y);
        let unsent = Flags::STALE_ANIMATIONS | Flags::LAYOUT_REQUIRED;
        match animation.curve {
            // It has only just begun, and the layout that follows will make its rows.
            _ if shown != limited && self.tree[id].flags.contains(unsent) => return false,
            // Held for want of rows: go on from here when they come, rather than jump.
            Curve::Fling(_) if shown != limited => {
                self.shift_animation(id, animation.property, f64::from(shown) - f64::from(free));
            }
            Curve::Fling(_) if limited != free => {
                UpdateCx::new(self, id).awaken_scrollbars_until(time);
                return true;
            }
            Curve::Tween { .. } if shown != limited => return time >= animation.end() + MAX_HOLD,
            _ => {}
        }
        time >= animation.end()
    }

    fn end_animation(&mut self, id: ViewId, property: AnimatedProperty, cancelled: bool) -> bool {
        let Some(all) = self.animations.running.get_mut(&id) else { return false };
        let Some(index) = all.iter().position(|it| it.animation.property == property) else {
            return false;
        };
        let ended = all.remove(index);
        if all.is_empty() {
            self.animations.running.remove(&id);
        }
        self.mark_stale(id, Flags::STALE_ANIMATIONS | Flags::STALE_PROPERTIES);
        self.release_ending(ended.ending, cancelled);
        true
    }

    fn release_ending(&mut self, ending: Option<Rc<Ending>>, cancelled: bool) {
        let Some(ending) = ending else { return };
        ending.cancelled.set(ending.cancelled.get() || cancelled);
        if let Some(Ending { action, cancelled }) = Rc::into_inner(ending) {
            self.defer(Box::new(move |ui| action(ui, cancelled.get())));
        }
    }
}
