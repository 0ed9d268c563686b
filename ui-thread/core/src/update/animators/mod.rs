//! The ways in which a program starts an animation. `passes/animation` runs those of properties.
//!
//! `tests/ui/animation.rs` checks them.

mod layout_animation;
mod property;
mod state_list;
mod transition;
mod value;

use std::rc::Rc;

use viewroot_display_list::{AnimatedProperty, Animation};

pub use property::ViewAnimator;
pub use value::{AnimatorHandle, ValueAnimator};

use crate::{passes::animation::EndActions, protocol::ViewId, root::ViewRoot};

impl ViewRoot {
    /// Whether a property of a view is being animated, or is about to be.
    pub fn is_animating(&self, view: impl Into<ViewId>, property: AnimatedProperty) -> bool {
        self.animations.get(view.into(), property).is_some()
    }

    /// Stops all of a view's property animations where they are.
    pub fn cancel_animations(&mut self, view: impl Into<ViewId>) {
        self.animation_pass().cancel_all(view.into());
    }

    pub(super) fn start_animation(
        &mut self,
        id: ViewId,
        animation: Animation,
        end_actions: Option<Rc<EndActions>>,
    ) {
        self.watching_scroll(id, |ui| ui.animation_pass().start(id, animation, end_actions));
    }

    pub(super) fn resting_value(&self, id: ViewId, property: AnimatedProperty) -> f64 {
        self.animations.resting_value(&self.tree, id, property)
    }
}
