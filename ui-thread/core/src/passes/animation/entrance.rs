//! Layout animations: a container's children come in one after another.

use std::{
    hash::{BuildHasher, RandomState},
    time::Duration,
};

use viewroot_display_list::{AnimatedProperty, Animation, Curve, Interpolator, Timing};

use super::Ending;
use crate::{
    root::ViewRoot,
    tree::{Listener, ViewId},
    update::UpdateCx,
};

/// Which child comes in first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StaggerOrder {
    /// The first.
    #[default]
    Normal,
    /// The last.
    Reverse,
    /// Any.
    Random,
}

/// What a [`LayoutAnimation`]'s listener hears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnimationEvent {
    /// The first child has begun to come in.
    Started,
    /// The last has arrived.
    Ended,
}

/// How a container's children come in: Android's `LayoutAnimationController`.
#[derive(Clone, Debug)]
#[must_use]
pub struct LayoutAnimation {
    from: Vec<(AnimatedProperty, f32)>,
    timing: Timing,
    stagger: Duration,
    order: StaggerOrder,
    listener: Listener<AnimationEvent>,
}

impl LayoutAnimation {
    /// Each child fades in over 300 ms, `stagger` after the one before.
    pub fn fade_in(stagger: Duration) -> Self {
        Self {
            from: vec![(AnimatedProperty::Alpha, 0.0)],
            timing: Timing::once(Duration::from_millis(300), Interpolator::LINEAR_OUT_SLOW_IN),
            stagger,
            order: StaggerOrder::Normal,
            listener: Listener::default(),
        }
    }

    /// Has a property start at `value` and end at the child's own.
    pub fn from(mut self, property: AnimatedProperty, value: f32) -> Self {
        self.from.retain(|(other, _)| *other != property);
        self.from.push((property, value));
        self
    }

    /// Sets how each child's own animation runs.
    pub fn timing(self, timing: Timing) -> Self {
        Self { timing, ..self }
    }

    /// Sets which child is first.
    pub fn order(self, order: StaggerOrder) -> Self {
        Self { order, ..self }
    }

    /// Sets a listener that hears the start and the end.
    pub fn listener(self, listener: impl FnMut(&mut ViewRoot, AnimationEvent) + 'static) -> Self {
        Self { listener: Listener::new(listener), ..self }
    }
}

impl UpdateCx<'_> {
    /// Brings its children in with `animation`, once it has next been laid out.
    #[track_caller]
    pub fn start_layout_animation(&mut self, animation: LayoutAnimation) {
        self.ui.animations.entrances.push((self.id, animation));
        self.request_layout();
    }
}

impl ViewRoot {
    pub(crate) fn start_layout_animations(&mut self) {
        for (id, animation) in std::mem::take(&mut self.animations.entrances) {
            match self.tree.get(id).map(|view| view.is_shown() && view.is_laid_out()) {
                Some(true) => self.bring_in_children(id, animation),
                Some(false) => self.animations.entrances.push((id, animation)),
                None => {}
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
                let dice = RandomState::new();
                children.sort_by_cached_key(|child| dice.hash_one(child));
            }
        }
        self.emit(&listener, AnimationEvent::Started);
        let ending = Ending::new(move |ui, _| _ = listener.call(ui, AnimationEvent::Ended));
        for (place, child) in (0..).zip(children) {
            let start = self.now() + stagger.saturating_mul(place);
            for &(property, from) in from.iter().filter(|(_, from)| from.is_finite()) {
                let curve = Curve::Tween { to: self.resting_value(child, property), timing };
                let animation = Animation { property, start, from: from.into(), curve };
                self.start_animation(child, animation, Some(ending.clone()));
            }
        }
        self.release_ending(Some(ending), false);
    }
}
