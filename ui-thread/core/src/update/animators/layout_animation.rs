//! Layout animations: a container's children come in one after another.

use std::hash::{BuildHasher, RandomState};

use viewroot_display_list::{Animation, Curve};

use crate::{
    passes::animation::EndActions,
    protocol::ViewId,
    root::ViewRoot,
    view::{AnimationEvent, LayoutAnimation, StaggerOrder, UpdateCx},
};

impl UpdateCx<'_> {
    /// Brings the view's children in with `animation`, once it has next been laid out.
    #[track_caller]
    pub fn start_layout_animation(&mut self, animation: LayoutAnimation) {
        self.ui.layout_animations.push((self.id, animation));
        self.request_layout();
    }
}

impl ViewRoot {
    pub(crate) fn start_layout_animations(&mut self) {
        for (id, animation) in std::mem::take(&mut self.layout_animations) {
            let Some(view) = self.tree.get(id) else { continue };
            if view.is_shown() && view.is_laid_out() {
                self.bring_in_children(id, animation);
            } else {
                self.layout_animations.push((id, animation));
            }
        }
    }

    fn bring_in_children(&mut self, id: ViewId, animation: LayoutAnimation) {
        let LayoutAnimation { from, timing, stagger, order, listener } = animation;
        let mut children = self.tree[id].children.to_vec();
        children.retain(|&child| self.tree[child].is_shown());
        match order {
            StaggerOrder::Normal => {}
            StaggerOrder::Reverse => children.reverse(),
            StaggerOrder::Random => {
                let hasher = RandomState::new();
                children.sort_by_cached_key(|child| hasher.hash_one(child));
            }
        }
        self.pending_listeners.emit(&listener, AnimationEvent::Started);
        let on_end = move |ui: &mut Self| _ = listener.call(ui, AnimationEvent::Ended);
        let end_actions = EndActions::new(Some(Box::new(on_end)), None);
        for (place, child) in (0..).zip(children) {
            let start = self.now() + stagger.saturating_mul(place);
            for &(property, from) in from.iter().filter(|(_, from)| from.is_finite()) {
                let curve = Curve::Tween { to: self.resting_value(child, property), timing };
                let animation = Animation { property, start, from: from.into(), curve };
                self.start_animation(child, animation, Some(end_actions.clone()));
            }
        }
        end_actions.release(&mut self.pending_listeners);
    }
}
