//! Properties that follow a view's state.

use std::{rc::Rc, time::Duration};

use viewroot_display_list::AnimatedProperty;
use viewroot_style::{Dimension, DrawableState, StateMatch};

/// Moves a view's properties as it is pressed, hovered or disabled. Cheap to clone.
///
/// The first item that matches the view's state applies. Set one with
/// [`UpdateCx::set_state_list_animator`](crate::UpdateCx::set_state_list_animator).
#[derive(Clone, Debug, PartialEq)]
pub struct StateListAnimator {
    items: Rc<Vec<(StateMatch, StateAnimation)>>,
}

impl StateListAnimator {
    /// An animator with these items, in order of precedence.
    pub fn new(items: impl Into<Vec<(StateMatch, StateAnimation)>>) -> Self {
        Self { items: Rc::new(items.into()) }
    }

    pub(crate) fn animation_for(&self, state: DrawableState) -> Option<&StateAnimation> {
        let (_, animation) = self.items.iter().find(|(when, _)| when.matches(state))?;
        Some(animation)
    }
}

/// Where one item of a [`StateListAnimator`] takes a view. It takes 100 ms unless told otherwise.
#[derive(Clone, Debug, PartialEq)]
pub struct StateAnimation {
    pub(crate) elevation: Option<Dimension>,
    pub(crate) lengths: Vec<(AnimatedProperty, Dimension)>,
    pub(crate) numbers: Vec<(AnimatedProperty, f32)>,
    pub(crate) duration: Duration,
}

impl Default for StateAnimation {
    fn default() -> Self {
        Self {
            elevation: None,
            lengths: Vec::new(),
            numbers: Vec::new(),
            duration: Duration::from_millis(100),
        }
    }
}

impl StateAnimation {
    /// Sets the view's elevation, at once.
    #[must_use]
    pub fn elevation(self, elevation: Dimension) -> Self {
        Self { elevation: Some(elevation), ..self }
    }

    /// Moves a property that is a length, such as a translation.
    #[must_use]
    pub fn length(mut self, property: AnimatedProperty, to: Dimension) -> Self {
        self.lengths.push((property, to));
        self
    }

    /// Moves a property that is a plain number, such as alpha.
    #[must_use]
    pub fn number(mut self, property: AnimatedProperty, to: f32) -> Self {
        self.numbers.push((property, to));
        self
    }

    /// Sets how long the properties take to arrive.
    #[must_use]
    pub fn duration(self, duration: Duration) -> Self {
        Self { duration, ..self }
    }
}
