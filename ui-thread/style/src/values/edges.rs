//! Padding and margins, as they were asked for.

use viewroot_display_list::Insets;

use super::{Context, Dimension, LayoutDirection};

#[derive(Clone, Debug, Default, PartialEq)]
struct Sides {
    left: Option<Dimension>,
    top: Option<Dimension>,
    right: Option<Dimension>,
    bottom: Option<Dimension>,
    start: Option<Dimension>,
    end: Option<Dimension>,
}

/// A length for any of a rectangle's sides. `start` and `end` follow the layout direction.
///
/// A single [`Dimension`] converts to the same length all round.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Edges(
    // Boxed because most views set no side.
    Option<Box<Sides>>,
);

impl Edges {
    /// Edges with no side set.
    pub const fn new() -> Self {
        Self(None)
    }

    /// Edges with one length all round.
    pub fn all(length: Dimension) -> Self {
        Self::symmetric(length, length)
    }

    /// Edges with one length for the left and right, and another for the top and bottom.
    pub fn symmetric(horizontal: Dimension, vertical: Dimension) -> Self {
        Self::new().left(horizontal).right(horizontal).top(vertical).bottom(vertical)
    }

    /// Sets the left side.
    #[must_use]
    pub fn left(self, length: Dimension) -> Self {
        self.with(|sides| sides.left = Some(length))
    }

    /// Sets the top side.
    #[must_use]
    pub fn top(self, length: Dimension) -> Self {
        self.with(|sides| sides.top = Some(length))
    }

    /// Sets the right side.
    #[must_use]
    pub fn right(self, length: Dimension) -> Self {
        self.with(|sides| sides.right = Some(length))
    }

    /// Sets the bottom side.
    #[must_use]
    pub fn bottom(self, length: Dimension) -> Self {
        self.with(|sides| sides.bottom = Some(length))
    }

    /// Sets the side where a line of text starts.
    #[must_use]
    pub fn start(self, length: Dimension) -> Self {
        self.with(|sides| sides.start = Some(length))
    }

    /// Sets the side where a line of text ends.
    #[must_use]
    pub fn end(self, length: Dimension) -> Self {
        self.with(|sides| sides.end = Some(length))
    }

    fn with(mut self, set: impl FnOnce(&mut Sides)) -> Self {
        set(self.0.get_or_insert_default());
        self
    }

    /// The edges in pixels, by the rule for padding: `start` and `end` each override the side that
    /// they land on, and a side that is not set comes from `fallback`.
    #[inline]
    pub fn resolve(
        &self,
        context: &Context,
        direction: LayoutDirection,
        fallback: Insets,
    ) -> Insets {
        self.resolve_with(direction, fallback, |side| context.px(side))
    }

    /// As [`resolve`](Self::resolve), with another way of turning a length into pixels.
    pub(crate) fn resolve_with(
        &self,
        direction: LayoutDirection,
        fallback: Insets,
        to_px: impl Fn(Dimension) -> i32,
    ) -> Insets {
        let Some(sides) = &self.0 else { return fallback };
        let (on_left, on_right) = direction.to_left_right(sides.start, sides.end);
        let px = |side: Option<Dimension>, fallback| side.map_or(fallback, &to_px);
        Insets::new(
            px(sides.top, fallback.top),
            px(on_right.or(sides.right), fallback.right),
            px(sides.bottom, fallback.bottom),
            px(on_left.or(sides.left), fallback.left),
        )
    }

    /// The edges in pixels, by the rule for margins: once `start` or `end` is set, `left` and
    /// `right` are both ignored.
    #[inline]
    pub fn resolve_margins(&self, context: &Context, direction: LayoutDirection) -> Insets {
        let mut margins = self.resolve(context, direction, Insets::zero());
        if let Some(sides) = &self.0
            && (sides.start.is_some() || sides.end.is_some())
        {
            let px = |side: Option<Dimension>| side.map_or(0, |side| context.px(side));
            (margins.left, margins.right) = direction.to_left_right(px(sides.start), px(sides.end));
        }
        margins
    }
}

impl From<Dimension> for Edges {
    fn from(length: Dimension) -> Self {
        Self::all(length)
    }
}
