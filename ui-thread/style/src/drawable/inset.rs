//! A drawable with space round it: Android's `<inset>`.

use viewroot_display_list::{Canvas, Insets, Outline, Size};

use super::{
    Draw, Drawable, DrawableCx, PathOutline,
    geometry::{add, combine, grow, offsets, shrink},
};
use crate::values::Edges;

/// A drawable that draws another inside smaller bounds. The insets count as padding too.
#[derive(Clone, Debug)]
pub struct InsetDrawable {
    inner: Drawable,
    insets: Edges,
    /// Left, top, right, bottom.
    fractions: [f32; 4],
}

impl InsetDrawable {
    /// A drawable that shows `inner`, moved in from each side by `insets`.
    pub fn new(inner: impl Into<Drawable>, insets: impl Into<Edges>) -> Self {
        Self { inner: inner.into(), insets: insets.into(), fractions: [0.0; 4] }
    }

    /// Moves the inner drawable in further, by fractions of the bounds: left, top, right and
    /// bottom.
    #[must_use]
    pub fn fractions(self, fractions: [f32; 4]) -> Self {
        Self { fractions, ..self }
    }

    fn insets(&self, cx: &DrawableCx) -> Insets {
        let [left, top, right, bottom] = self.fractions;
        let size = cx.bounds.to_f32().size();
        let x = |fraction: f32| (fraction * size.width) as i32;
        let y = |fraction: f32| (fraction * size.height) as i32;
        combine(offsets(&self.insets, cx), Insets::new(y(top), x(right), y(bottom), x(left)), add)
    }

    fn inside<'a>(&self, cx: &DrawableCx<'a>) -> DrawableCx<'a> {
        cx.with_bounds(shrink(cx.bounds, self.insets(cx)))
    }
}

impl Draw for InsetDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        self.inner.draw(&self.inside(cx), canvas);
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        let [left, top, right, bottom] = self.fractions;
        let inner = self.inner.intrinsic_size(cx);
        let whole = |part: i32, lost: f32| (part as f32 / (1.0 - lost)) as i32;
        let size = Size::new(whole(inner.width, left + right), whole(inner.height, top + bottom));
        grow(size, offsets(&self.insets, cx))
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        combine(self.insets(cx), self.inner.padding(cx), add)
    }

    fn optical_insets(&self, cx: &DrawableCx) -> Insets {
        combine(self.insets(cx), self.inner.optical_insets(cx), add)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.inner.outline(&self.inside(cx))
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.inner.path_outline(&self.inside(cx))
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        self.insets(cx).is_zero() && self.inner.is_opaque(cx)
    }

    fn is_stateful(&self) -> bool {
        self.inner.is_stateful()
    }

    fn has_large_image(&self) -> bool {
        self.inner.has_large_image()
    }

    fn is_projected(&self) -> bool {
        self.inner.is_projected()
    }
}
