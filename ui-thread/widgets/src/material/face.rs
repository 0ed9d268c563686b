//! The drawable behind a Material widget: a filled and stroked shape.

use viewroot_display_list::{Canvas, Color, Outline, RoundRect, Shape, Stroke};
use viewroot_style::{
    Dimension, Edges, StateColor,
    drawable::{Draw, Drawable, DrawableCx, InsetDrawable, PathOutline, RippleDrawable},
};

use super::ShapeAppearance;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Face {
    pub shape: ShapeAppearance,
    pub fill: StateColor,
    /// Shows through a fill that is not opaque.
    pub under_fill: Option<StateColor>,
    pub stroke_width: Dimension,
    pub stroke_color: StateColor,
    /// Hides a neighbour's stroke under one that is not opaque.
    pub under_stroke: Option<StateColor>,
    pub ripple: Option<StateColor>,
    pub insets: Edges,
}

impl Face {
    pub(super) fn new(shape: ShapeAppearance, fill: impl Into<StateColor>) -> Self {
        Self {
            shape,
            fill: fill.into(),
            under_fill: None,
            stroke_width: Dimension::default(),
            stroke_color: Color::TRANSPARENT.into(),
            under_stroke: None,
            ripple: None,
            insets: Edges::new(),
        }
    }

    /// The face inside its insets, with its ripple.
    pub(super) fn into_drawable(self) -> Drawable {
        let insets = self.insets.clone();
        match self.ripple.clone() {
            Some(color) => {
                let mask = Self::new(self.shape, Color::WHITE);
                InsetDrawable::new(RippleDrawable::new(color).mask(mask).content(self), insets)
            }
            None => InsetDrawable::new(self, insets),
        }
        .into()
    }

    /// Strokes a line of the face's width whose middle lies `outset` outside its edge.
    pub(super) fn draw_stroke(&self, cx: &DrawableCx, canvas: &mut dyn Canvas, outset: f32) {
        let width = cx.context.px(self.stroke_width) as f32;
        let bounds = cx.bounds.to_f32();
        if width <= 0.0 || bounds.inflate(outset, outset).is_empty() {
            return;
        }
        let shape = self.shape.offset_shape(cx.context, bounds, outset);
        let under = self.under_stroke.iter().filter(|_| !cx.color(&self.stroke_color).is_opaque());
        for color in under.chain([&self.stroke_color]) {
            let mut paint = cx.fill(color);
            paint.stroke = Some(Stroke::new(width));
            if paint.color.alpha() > 0 {
                canvas.draw_shape(&shape, &paint);
            }
        }
    }

    fn geometry(&self, cx: &DrawableCx) -> Shape {
        self.shape.to_shape(cx.context, cx.bounds.to_f32())
    }
}

impl Draw for Face {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if cx.bounds.is_empty() {
            return;
        }
        let shape = self.geometry(cx);
        let under = self.under_fill.iter().filter(|_| !cx.color(&self.fill).is_opaque());
        for color in under.chain([&self.fill]) {
            if cx.color(color).alpha() > 0 {
                canvas.draw_shape(&shape, &cx.fill(color));
            }
        }
        self.draw_stroke(cx, canvas, cx.context.px(self.stroke_width) as f32 / -2.0);
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        round_outline(&self.geometry(cx))
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        let Shape::Path(path) = self.geometry(cx) else { return None };
        Some(PathOutline::new(path, 1.0))
    }

    fn is_stateful(&self) -> bool {
        self.fill.is_stateful()
            || self.stroke_color.is_stateful()
            || self.under_fill.as_ref().is_some_and(StateColor::is_stateful)
    }
}

/// The outline of a shape that has no cut corner.
pub(super) fn round_outline(shape: &Shape) -> Option<Outline> {
    let shape = match shape {
        Shape::Rect(rect) => RoundRect::new(*rect, 0.0),
        Shape::RoundRect(rounded) => *rounded,
        _ => return None,
    };
    Some(Outline { shape, alpha: 1.0 })
}
