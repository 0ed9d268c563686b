//! Runs a view's [`StateListAnimator`].

use viewroot_style::DrawableState;

use crate::{
    protocol::{StateAnimation, StateListAnimator, ViewId},
    root::ViewRoot,
    view::UpdateCx,
};

impl UpdateCx<'_> {
    /// Has the view's properties follow its state, or stops that and leaves them where they are.
    ///
    /// The item for the present state applies at once. As on Android, an elevation in it replaces
    /// the one that the view was given.
    pub fn set_state_list_animator(&mut self, animator: Option<StateListAnimator>) {
        if self.extras.state_animator != animator {
            self.state_mut().extras_mut().state_animator = animator;
            self.ui.jump_to_state_animation(self.id);
        }
    }
}

impl ViewRoot {
    /// Follows a view's change of state from `old`.
    pub(in crate::update) fn start_state_animation(&mut self, id: ViewId, old: DrawableState) {
        let view = &self.tree[id];
        let Some(animator) = view.extras.state_animator.clone() else { return };
        let animation = animator.animation_for(view.drawable_state);
        if let Some(animation) = animation
            && animator.animation_for(old) != Some(animation)
        {
            let is_seen = view.is_shown() && view.is_laid_out();
            self.run_state_animation(id, animation, is_seen);
        }
    }

    pub(in crate::update) fn jump_to_state_animation(&mut self, id: ViewId) {
        let view = &self.tree[id];
        if let Some(animator) = view.extras.state_animator.clone()
            && let Some(animation) = animator.animation_for(view.drawable_state)
        {
            self.run_state_animation(id, animation, false);
        }
    }

    fn run_state_animation(&mut self, id: ViewId, animation: &StateAnimation, is_seen: bool) {
        if let Some(elevation) = animation.elevation {
            UpdateCx::new(self, id).set_elevation(elevation);
        }
        let mut targets = animation.numbers.clone();
        for &(property, length) in &animation.lengths {
            targets.push((property, self.tree[id].context.px_exact(length)));
        }
        for (property, value) in targets {
            let has_arrived = property.get(&self.tree[id].properties) == f64::from(value);
            if is_seen && !has_arrived && !animation.duration.is_zero() {
                self.animate(id).property(property, value).duration(animation.duration).start();
            } else {
                UpdateCx::new(self, id).set_property(property, value);
            }
        }
    }
}
