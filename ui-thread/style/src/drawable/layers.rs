//! Drawables on top of each other: Android's `<layer-list>`.

use viewroot_display_list::{Axis, Canvas, IRect, Insets, Outline, Size};

use super::{
    Draw, Drawable, DrawableCx, PathOutline,
    geometry::{add, combine, grow, offsets, shrink},
};
use crate::values::{Dimension, Edges, Gravity};

/// One drawable of a [`LayerDrawable`], and where it goes.
#[derive(Clone, Debug)]
pub struct Layer {
    drawable: Drawable,
    insets: Edges,
    gravity: Gravity,
    width: Option<Dimension>,
    height: Option<Dimension>,
}

impl Layer {
    /// A layer that fills the bounds.
    pub fn new(drawable: impl Into<Drawable>) -> Self {
        Self {
            drawable: drawable.into(),
            insets: Edges::new(),
            gravity: Gravity::empty(),
            width: None,
            height: None,
        }
    }

    /// Moves the layer in from the sides.
    #[must_use]
    pub fn insets(self, insets: impl Into<Edges>) -> Self {
        Self { insets: insets.into(), ..self }
    }

    /// Places the layer at its own size, along each axis that `gravity` mentions.
    #[must_use]
    pub fn gravity(self, gravity: Gravity) -> Self {
        Self { gravity, ..self }
    }

    /// Gives the layer a width.
    #[must_use]
    pub fn width(self, width: Dimension) -> Self {
        Self { width: Some(width), ..self }
    }

    /// Gives the layer a height.
    #[must_use]
    pub fn height(self, height: Dimension) -> Self {
        Self { height: Some(height), ..self }
    }

    fn size(&self, cx: &DrawableCx) -> Size {
        let own = self.drawable.intrinsic_size(cx);
        let side = |given: Option<Dimension>, own| given.map_or(own, |d| cx.context.px(d).max(0));
        Size::new(side(self.width, own.width), side(self.height, own.height))
    }

    /// An axis with no gravity is filled, unless the layer was given a length along it.
    fn place(&self, cx: &DrawableCx, container: IRect) -> IRect {
        if self.gravity.is_empty() && self.width.or(self.height).is_none() {
            return container;
        }
        let size = self.size(cx);
        let default = |axis: Axis, given: Option<Dimension>| {
            let mentioned = self.gravity.along(axis, cx.direction).is_some();
            if axis.pick(size.width, size.height) == 0 || !mentioned && given.is_none() {
                axis.pick(Gravity::FILL_HORIZONTAL, Gravity::FILL_VERTICAL)
            } else if mentioned {
                Gravity::empty()
            } else {
                axis.pick(Gravity::START, Gravity::TOP)
            }
        };
        let defaults = default(Axis::Horizontal, self.width) | default(Axis::Vertical, self.height);
        (self.gravity | defaults).apply(size, container, cx.direction)
    }
}

impl<D: Into<Drawable>> From<D> for Layer {
    fn from(drawable: D) -> Self {
        Self::new(drawable)
    }
}

/// A drawable that draws its layers in order, each inside the padding of those before it.
#[derive(Clone, Debug, Default)]
pub struct LayerDrawable {
    layers: Vec<Layer>,
    stacked: bool,
    padding: Edges,
}

impl LayerDrawable {
    /// A list with no layers yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a drawable or a [`Layer`] on top.
    #[must_use]
    pub fn layer(mut self, layer: impl Into<Layer>) -> Self {
        self.layers.push(layer.into());
        self
    }

    /// Makes each layer ignore the padding of those under it.
    #[must_use]
    pub fn stacked(self, stacked: bool) -> Self {
        Self { stacked, ..self }
    }

    /// Overrides sides of the padding that the layers add up to.
    #[must_use]
    pub fn padding(self, padding: impl Into<Edges>) -> Self {
        Self { padding: padding.into(), ..self }
    }

    /// Each layer, with all the space between it and the bounds.
    fn spaced(&self, cx: &DrawableCx) -> impl Iterator<Item = (&Layer, Insets)> {
        self.layers.iter().scan(Insets::zero(), move |nested, layer| {
            let space = combine(*nested, offsets(&layer.insets, cx), add);
            if !self.stacked {
                *nested = combine(*nested, layer.drawable.padding(cx), add);
            }
            Some((layer, space))
        })
    }

    fn placed<'a>(&self, cx: &DrawableCx<'a>) -> impl Iterator<Item = (&Drawable, DrawableCx<'a>)> {
        self.spaced(cx).map(|(layer, space)| {
            (&layer.drawable, cx.with_bounds(layer.place(cx, shrink(cx.bounds, space))))
        })
    }
}

impl Draw for LayerDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        for (drawable, cx) in self.placed(cx) {
            drawable.draw(&cx, canvas);
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        let sizes = self.spaced(cx).map(|(layer, space)| grow(layer.size(cx), space));
        sizes.fold(Size::zero(), Size::max)
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        let with = if self.stacked { i32::max } else { add };
        let mut total = Insets::zero();
        for layer in &self.layers {
            total = combine(total, layer.drawable.padding(cx), with);
        }
        self.padding.resolve_with(cx.direction, total, |side| cx.context.px_exact(side) as i32)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.placed(cx).find_map(|(drawable, cx)| drawable.outline(&cx))
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.placed(cx).find_map(|(drawable, cx)| drawable.path_outline(&cx))
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        let covers = |part: &DrawableCx| part.bounds.contains_box(&cx.bounds);
        self.placed(cx).any(|(drawable, part)| covers(&part) && drawable.is_opaque(&part))
    }

    fn is_stateful(&self) -> bool {
        self.layers.iter().any(|layer| layer.drawable.is_stateful())
    }

    fn has_large_image(&self) -> bool {
        self.layers.iter().any(|layer| layer.drawable.has_large_image())
    }

    fn is_projected(&self) -> bool {
        self.layers.iter().any(|layer| layer.drawable.is_projected())
    }
}
