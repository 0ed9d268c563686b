//! Moves views' properties on to the frame time.
//!
//! An animation of a node's property is a pure function of time, sent to the render thread once.
//! That thread moves the pixels, however busy this one is. This thread works out the same values,
//! sending nothing, so that hit tests and listeners agree with the screen.
//!
//! Nothing here calls a view: whoever starts or steps an animation tells the view if it has
//! scrolled. `tests/ui/animation.rs` checks this pass.

mod scroll;
mod state;

use std::rc::Rc;

use viewroot_display_list::{AnimatedProperty, Animation, Curve, RenderProperties, Timestamp};

pub(crate) use state::{AnimationState, EndActions, moves_pixels};
use state::{Running, is_scroll};

use super::{
    invalidate::Invalidator,
    output::{DrawPath, OutputState},
};
use crate::{
    protocol::ViewId,
    tree::{Flags, Ghosts},
    view::PendingListeners,
};

/// Starts, steps and ends property animations.
pub(crate) struct AnimationPass<'a> {
    pub(crate) state: &'a mut AnimationState,
    pub(crate) invalidator: Invalidator<'a>,
    pub(crate) listeners: &'a mut PendingListeners,
    pub(crate) output: &'a OutputState,
    pub(crate) ghosts: &'a Ghosts,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Finished,
    Cancelled,
}

impl AnimationPass<'_> {
    /// Replaces any other animation of the same property.
    pub(crate) fn start(
        &mut self,
        id: ViewId,
        animation: Animation,
        end_actions: Option<Rc<EndActions>>,
    ) {
        if !self.invalidator.tree.contains(id) {
            self.release(end_actions, Outcome::Cancelled);
            return;
        }
        let property = animation.property;
        self.cancel(id, property);
        self.state.insert(id, Running { animation, end_actions });
        if is_scroll(property) {
            self.state.forget_shown_scrolls(self.output.next_frame());
        }
        if property == AnimatedProperty::TranslationZ {
            self.invalidator.tree[id].flags.insert(Flags::ANIMATES_Z);
            self.invalidator.invalidate_outline(id);
        }
        self.invalidator.set_property(id, property, animation.from);
        self.invalidator.mark_stale(id, Flags::STALE_ANIMATIONS);
        self.invalidator.scheduler.request_vsync();
    }

    /// Moves a property on to `time`, and ends its animation if that is over.
    pub(crate) fn step(&mut self, id: ViewId, property: AnimatedProperty, time: Timestamp) {
        let Some(animation) = self.state.get(id, property) else { return };
        let properties = self.evaluate(id, animation, time);
        let is_over = match property {
            AnimatedProperty::Scroll(axis) => {
                let offset = axis.pick(properties.scroll.x, properties.scroll.y);
                self.step_scroll(id, animation, axis, offset, time)
            }
            _ => time >= animation.end(),
        };
        self.apply(id, property, properties);
        if is_over {
            self.end(id, property, Outcome::Finished);
        }
    }

    /// Works a property out again after layout, as the render thread will from the frame that it is
    /// sent. So a scroll that was held for rows goes on once layout has made them, and an animation
    /// that began in this frame takes effect in it.
    pub(crate) fn catch_up(&mut self, id: ViewId, property: AnimatedProperty, time: Timestamp) {
        if let Some(animation) = self.state.get(id, property) {
            let properties = self.evaluate(id, animation, time);
            self.apply(id, property, properties);
        }
    }

    /// Stops an animation where it is, and returns whether there was one.
    pub(crate) fn cancel(&mut self, id: ViewId, property: AnimatedProperty) -> bool {
        self.end(id, property, Outcome::Cancelled)
    }

    pub(crate) fn cancel_all(&mut self, id: ViewId) {
        for property in self.animated_properties(id) {
            self.cancel(id, property);
        }
    }

    /// For a view that leaves the window: its tweens jump to their ends, and its scrolls stop.
    pub(crate) fn skip_to_end(&mut self, id: ViewId) {
        for property in self.animated_properties(id) {
            let end = self.state.resting_value(self.invalidator.tree, id, property);
            self.cancel(id, property);
            if !is_scroll(property) {
                self.invalidator.set_property(id, property, end);
            }
        }
    }

    /// Adds `distance` to every value that an animation gives.
    pub(crate) fn shift(&mut self, id: ViewId, property: AnimatedProperty, distance: f64) {
        let Some(animation) = self.state.get_mut(id, property) else { return };
        animation.from += distance;
        if let Curve::Tween { to, .. } = &mut animation.curve {
            *to += distance;
        }
        self.state.forget_shown_scrolls(self.output.next_frame());
        self.invalidator.mark_stale(id, Flags::STALE_ANIMATIONS);
    }

    fn animated_properties(&self, id: ViewId) -> Vec<AnimatedProperty> {
        self.state.of(id).map(|animation| animation.property).collect()
    }

    fn evaluate(&self, id: ViewId, animation: Animation, time: Timestamp) -> RenderProperties {
        let mut properties = self.invalidator.tree[id].properties.clone();
        animation.apply(time, &mut properties);
        properties
    }

    /// Gives a view the properties that an animation gives. A render thread has them already.
    fn apply(&mut self, id: ViewId, property: AnimatedProperty, new: RenderProperties) {
        let invalidator = &mut self.invalidator;
        if invalidator.tree[id].properties == new {
            return;
        }
        if !self.ghosts.is_empty() {
            // It may have moved a ghost's host.
            invalidator.scheduler.schedule_traversal();
        }
        if invalidator.path != DrawPath::Direct {
            invalidator.tree[id].properties = new;
            invalidator.semantics.view_changed(id);
        } else if property == AnimatedProperty::ScrollbarAlpha {
            invalidator.damage_scrollbars(id);
            invalidator.tree[id].properties = new;
            invalidator.damage_scrollbars(id);
        } else {
            invalidator.change_properties(id, |properties| *properties = new);
        }
    }

    /// Returns whether there was an animation to end.
    fn end(&mut self, id: ViewId, property: AnimatedProperty, outcome: Outcome) -> bool {
        let Some(ended) = self.state.remove(id, property) else { return false };
        self.invalidator.mark_stale(id, Flags::STALE_ANIMATIONS | Flags::STALE_PROPERTIES);
        self.release(ended.end_actions, outcome);
        true
    }

    fn release(&mut self, end_actions: Option<Rc<EndActions>>, outcome: Outcome) {
        let Some(end_actions) = end_actions else { return };
        if outcome == Outcome::Cancelled {
            end_actions.mark_cancelled();
        }
        end_actions.release(self.listeners);
    }
}
