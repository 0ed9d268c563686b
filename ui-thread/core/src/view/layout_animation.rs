//! Describes how a container's children come in, one after another.

use std::time::Duration;

use viewroot_display_list::{AnimatedProperty, Interpolator, Timing};

use super::Listener;
use crate::root::ViewRoot;

/// Which child comes in first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StaggerOrder {
    /// The first child.
    #[default]
    Normal,
    /// The last child.
    Reverse,
    /// Any child: the whole order is shuffled.
    Random,
}

/// What a [`LayoutAnimation`]'s listener hears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnimationEvent {
    /// The first child has begun to come in.
    Started,
    /// The last child has arrived.
    Ended,
}

/// How a container's children come in: Android's `LayoutAnimationController`.
#[derive(Clone, Debug)]
#[must_use]
pub struct LayoutAnimation {
    pub(crate) from: Vec<(AnimatedProperty, f32)>,
    pub(crate) timing: Timing,
    pub(crate) stagger: Duration,
    pub(crate) order: StaggerOrder,
    pub(crate) listener: Listener<AnimationEvent>,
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
