//! Layout transitions: children fade in and out, and their siblings slide to their new places.
//!
//! Layout happens at once, and a child that moved is then translated from its old place back to
//! nothing. So the motion is a property animation, and runs on the render thread.

use std::rc::Rc;

use viewroot_display_list::{AnimatedProperty, Animation, Curve, IRect, Timing};

use crate::{
    passes::animation::EndActions,
    protocol::{LayoutTransition, ViewId, Visibility},
    root::ViewRoot,
    tree::Flags,
    view::UpdateCx,
};

impl UpdateCx<'_> {
    /// Sets how changes to the view's children are animated: `animateLayoutChanges`. While children
    /// slide, other layouts of this view are held back, and replayed afterwards.
    pub fn set_layout_transition(&mut self, transition: Option<LayoutTransition>) {
        self.ui.uses_transitions = true;
        self.state_mut().extras_mut().transition = transition;
    }
}

impl ViewRoot {
    /// How a container animates its children now: not at all until it is on screen.
    fn transition_of(&self, container: ViewId) -> Option<Timing> {
        let view = &self.tree[container];
        if !view.is_shown() || !view.is_laid_out() {
            return None;
        }
        let transition = view.extras.transition?;
        Some(Timing::once(transition.duration, transition.interpolator))
    }

    /// A new change to the children does not wait for the moves that the last one started.
    pub(crate) fn arm_transition(&mut self, container: ViewId) {
        if self.transition_of(container).is_some() {
            self.tree[container].flags.insert(Flags::TRANSITION_ARMED);
            self.layout_requester().release(container, Flags::IN_TRANSITION);
        }
    }

    pub(crate) fn transition_added(&mut self, container: ViewId, id: ViewId) {
        if let Some(timing) = self.transition_of(container) {
            let alpha = self.resting_value(id, AnimatedProperty::Alpha);
            self.tween(id, AnimatedProperty::Alpha, (0.0, alpha), timing, None);
        }
    }

    /// Returns whether the view will be removed later instead.
    pub(crate) fn transition_removed(&mut self, id: ViewId) -> bool {
        let view = &self.tree[id];
        if !view.is_shown() || view.has(Flags::GUEST) {
            return false;
        }
        let Some(container) = view.parent else { return false };
        let Some(timing) = self.transition_of(container) else { return false };
        let fade = self.animate(id).alpha(0.0);
        fade.duration(timing.duration).interpolator(timing.interpolator).start_and_remove();
        true
    }

    /// Follows a change between visible and not.
    pub(crate) fn transition_visibility(&mut self, id: ViewId) {
        self.end_fade_out(id);
        if self.tree[id].has(Flags::GUEST) {
            return;
        }
        let Some(container) = self.tree[id].parent else { return };
        let Some(timing) = self.transition_of(container) else { return };
        self.arm_transition(container);
        self.layout_requester().request(container);
        if self.tree[id].visibility == Visibility::Visible {
            self.transition_added(container, id);
        } else {
            self.fade_out(id, timing);
        }
    }

    /// Keeps a view that has been hidden on screen while its alpha falls.
    fn fade_out(&mut self, id: ViewId, timing: Timing) {
        let alpha = self.resting_value(id, AnimatedProperty::Alpha);
        let view = &mut self.tree[id];
        view.flags.insert(Flags::FADING_OUT);
        view.extras_mut().alpha_before_fade = alpha;
        let from = view.properties.alpha.into();
        let on_end = move |ui: &mut Self| {
            if !ui.is_animating(id, AnimatedProperty::Alpha) {
                ui.end_fade_out(id);
            }
        };
        let end_actions = EndActions::new(Some(Box::new(on_end)), None);
        self.tween(id, AnimatedProperty::Alpha, (from, 0.0), timing, Some(end_actions));
    }

    fn end_fade_out(&mut self, id: ViewId) {
        if self.tree[id].has(Flags::FADING_OUT) {
            self.tree[id].flags.remove(Flags::FADING_OUT);
            self.animation_pass().cancel(id, AnimatedProperty::Alpha);
            let alpha = self.tree[id].extras.alpha_before_fade;
            self.set_property(id, AnimatedProperty::Alpha, alpha);
            self.refresh_shown(id);
        }
    }

    /// For a view that layout has just moved from `old`.
    pub(crate) fn transition_move(&mut self, id: ViewId, old: IRect) {
        let Some(container) = self.tree[id].parent else { return };
        if !self.tree[container].has(Flags::TRANSITION_ARMED) {
            return;
        }
        let Some(timing) = self.transition_of(container) else { return };
        let back = old.min.to_f64() - self.tree[id].frame().min.to_f64();
        let axes =
            [(AnimatedProperty::TranslationX, back.x), (AnimatedProperty::TranslationY, back.y)];
        for (property, back) in axes.into_iter().filter(|(_, back)| *back != 0.0) {
            let from = property.get(&self.tree[id].properties) + back;
            self.tween(id, property, (from, self.resting_value(id, property)), timing, None);
        }
    }

    /// Holds the container's layout back while the moves that it has just started run.
    pub(crate) fn transition_laid_out(&mut self, container: ViewId) {
        self.tree[container].flags.remove(Flags::TRANSITION_ARMED);
        let Some(timing) = self.transition_of(container) else { return };
        let release = self.post_delayed(timing.duration, move |ui| {
            ui.layout_requester().release(container, Flags::IN_TRANSITION);
        });
        let view = &mut self.tree[container];
        view.flags.insert(Flags::IN_TRANSITION);
        if let Some(earlier) = view.extras_mut().transition_end.replace(release) {
            self.cancel(earlier);
        }
    }

    fn tween(
        &mut self,
        id: ViewId,
        property: AnimatedProperty,
        (from, to): (f64, f64),
        timing: Timing,
        end_actions: Option<Rc<EndActions>>,
    ) {
        let curve = Curve::Tween { to, timing };
        self.start_animation(
            id,
            Animation { property, start: self.now(), from, curve },
            end_actions,
        );
    }
}
