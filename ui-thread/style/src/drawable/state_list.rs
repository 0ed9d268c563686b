//! A different drawable for each state: Android's `<selector>`.

use viewroot_display_list::{Canvas, Insets, Outline, Size};

use super::{Draw, Drawable, DrawableCx, PathOutline, geometry::combine};
use crate::values::StateMatch;

/// A drawable that draws the first choice that matches its owner's state, or nothing if none does.
///
/// Its padding is the largest of any choice, so that content does not jump when the state changes.
#[derive(Clone, Debug, Default)]
pub struct StateListDrawable {
    choices: Vec<(StateMatch, Drawable)>,
    constant_size: bool,
    variable_padding: bool,
}

impl StateListDrawable {
    /// A list with no choices yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a drawable to show in the states that match `state`.
    #[must_use]
    pub fn when(mut self, state: StateMatch, drawable: impl Into<Drawable>) -> Self {
        self.choices.push((state, drawable.into()));
        self
    }

    /// Adds the choice for every state that is left.
    #[must_use]
    pub fn otherwise(self, drawable: impl Into<Drawable>) -> Self {
        self.when(StateMatch::default(), drawable)
    }

    /// Makes the list's intrinsic size the largest of any choice, rather than that of the present
    /// one.
    #[must_use]
    pub fn constant_size(self, constant_size: bool) -> Self {
        Self { constant_size, ..self }
    }

    /// Makes the list's padding that of the present choice.
    #[must_use]
    pub fn variable_padding(self, variable_padding: bool) -> Self {
        Self { variable_padding, ..self }
    }

    fn current(&self, cx: &DrawableCx) -> Option<&Drawable> {
        self.choices.iter().find(|(when, _)| when.matches(cx.state)).map(|(_, choice)| choice)
    }

    fn all(&self) -> impl Iterator<Item = &Drawable> {
        self.choices.iter().map(|(_, choice)| choice)
    }
}

impl Draw for StateListDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if let Some(current) = self.current(cx) {
            current.draw(cx, canvas);
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        if self.constant_size {
            self.all().map(|choice| choice.intrinsic_size(cx)).fold(Size::zero(), Size::max)
        } else {
            self.current(cx).map_or(Size::zero(), |current| current.intrinsic_size(cx))
        }
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        if self.variable_padding {
            return self.current(cx).map_or(Insets::zero(), |current| current.padding(cx));
        }
        let mut widest = Insets::zero();
        for choice in self.all() {
            widest = combine(widest, choice.padding(cx), i32::max);
        }
        widest
    }

    fn optical_insets(&self, cx: &DrawableCx) -> Insets {
        self.current(cx).map_or(Insets::zero(), |current| current.optical_insets(cx))
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.current(cx)?.outline(cx)
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.current(cx)?.path_outline(cx)
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        self.current(cx).is_some_and(|current| current.is_opaque(cx))
    }

    fn is_stateful(&self) -> bool {
        true
    }

    fn has_large_image(&self) -> bool {
        self.choices.iter().any(|(_, choice)| choice.has_large_image())
    }
}
