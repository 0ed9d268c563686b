//! Rectangles, ovals, lines and rings: Android's `<shape>`.

use viewroot_display_list::{
    Canvas, Color, Insets, Outline, Paint, Path, Point, Rect, RoundRect, Shape, Size, Stroke,
    kurbo::{BezPath, PathEl},
};

use super::{Draw, Drawable, DrawableCx, Extent, PathOutline, ShapeGradient, geometry::offsets};
use crate::values::{Dimension, Edges, StateColor};

/// A filled and outlined shape that fits its bounds: Android's `GradientDrawable`.
#[derive(Clone, Debug, Default)]
pub struct ShapeDrawable {
    kind: ShapeKind,
    radii: [Dimension; 4],
    fill: Option<Fill>,
    stroke: Option<(Dimension, StateColor)>,
    dashes: Option<[Dimension; 2]>,
    padding: Edges,
    size: [Dimension; 2],
    follows_level: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum ShapeKind {
    #[default]
    Rectangle,
    Oval,
    Line,
    Ring {
        inner_radius: Extent,
        thickness: Extent,
    },
}

#[derive(Clone, Debug)]
enum Fill {
    Solid(StateColor),
    Gradient(ShapeGradient),
}

impl ShapeDrawable {
    /// A rectangle, whose corners may be rounded.
    pub fn rectangle() -> Self {
        Self::default()
    }

    /// The ellipse that fits the bounds.
    pub fn oval() -> Self {
        Self { kind: ShapeKind::Oval, ..Self::default() }
    }

    /// A horizontal line through the middle, drawn with the stroke.
    pub fn line() -> Self {
        Self { kind: ShapeKind::Line, ..Self::default() }
    }

    /// A ring round the centre. Fractions are of the width.
    pub fn ring(inner_radius: impl Into<Extent>, thickness: impl Into<Extent>) -> Self {
        let kind =
            ShapeKind::Ring { inner_radius: inner_radius.into(), thickness: thickness.into() };
        Self { kind, ..Self::default() }
    }

    /// Rounds every corner of a rectangle. A radius too large for it gives a pill.
    #[must_use]
    pub fn corner_radius(self, radius: Dimension) -> Self {
        self.corner_radii([radius; 4])
    }

    /// Rounds each corner of a rectangle, clockwise from the top left.
    #[must_use]
    pub fn corner_radii(self, radii: [Dimension; 4]) -> Self {
        Self { radii, ..self }
    }

    /// Fills the shape with a colour.
    #[must_use]
    pub fn fill(self, color: impl Into<StateColor>) -> Self {
        Self { fill: Some(Fill::Solid(color.into())), ..self }
    }

    /// Fills the shape with a gradient.
    #[must_use]
    pub fn gradient(self, gradient: ShapeGradient) -> Self {
        Self { fill: Some(Fill::Gradient(gradient)), ..self }
    }

    /// Outlines the shape, inside its bounds.
    #[must_use]
    pub fn stroke(self, width: Dimension, color: impl Into<StateColor>) -> Self {
        Self { stroke: Some((width, color.into())), ..self }
    }

    /// Breaks the stroke into dashes.
    #[must_use]
    pub fn dashes(self, length: Dimension, gap: Dimension) -> Self {
        Self { dashes: Some([length, gap]), ..self }
    }

    /// Sets the padding that the shape gives a view whose background it is.
    #[must_use]
    pub fn padding(self, padding: impl Into<Edges>) -> Self {
        Self { padding: padding.into(), ..self }
    }

    /// Gives the shape an intrinsic size.
    #[must_use]
    pub fn size(self, width: Dimension, height: Dimension) -> Self {
        Self { size: [width, height], ..self }
    }

    /// Makes a ring go only as far round as the level says.
    #[must_use]
    pub fn use_level(self, follows_level: bool) -> Self {
        Self { follows_level, ..self }
    }

    fn stroke_width(&self, cx: &DrawableCx) -> f32 {
        self.stroke.as_ref().map_or(0, |(width, _)| cx.context.px(*width).max(0)) as f32
    }

    fn round_rect(&self, cx: &DrawableCx, rect: Rect) -> RoundRect {
        let radii = self.radii.map(|radius| cx.context.px(radius).max(0) as f32);
        if radii.iter().all(|radius| *radius == radii[0]) {
            let pill_radius = rect.width().min(rect.height()) / 2.0;
            RoundRect::new(rect, radii[0].min(pill_radius))
        } else {
            RoundRect { rect, radii }
        }
    }

    fn shape(&self, cx: &DrawableCx, area: Rect) -> Shape {
        match self.kind {
            ShapeKind::Rectangle => {
                let rounded = self.round_rect(cx, area);
                let is_rounded = rounded.radii.iter().any(|radius| *radius > 0.0);
                if is_rounded { Shape::RoundRect(rounded) } else { Shape::Rect(area) }
            }
            ShapeKind::Oval => Shape::Oval(area),
            ShapeKind::Line => {
                let y = area.center().y;
                Shape::Line(Point::new(area.min.x, y), Point::new(area.max.x, y))
            }
            ShapeKind::Ring { inner_radius, thickness } => {
                let level = if self.follows_level { cx.level } else { Drawable::MAX_LEVEL };
                let sweep = 360.0 * f32::from(level) / f32::from(Drawable::MAX_LEVEL);
                let inner = inner_radius.of(cx, area.width());
                Shape::Path(ring(area.center(), inner, thickness.of(cx, area.width()), sweep))
            }
        }
    }

    fn fill_paint(&self, cx: &DrawableCx, area: Rect) -> Option<Paint> {
        if self.kind == ShapeKind::Line {
            return None;
        }
        match self.fill.as_ref()? {
            Fill::Solid(color) => (cx.color(color).alpha() > 0).then(|| cx.fill(color)),
            Fill::Gradient(gradient) => {
                Some(cx.tinted(Paint::fill(Color::BLACK).with_shader(gradient.place(cx, area))))
            }
        }
    }

    fn stroke_paint(&self, cx: &DrawableCx) -> Option<Paint> {
        let (_, color) = self.stroke.as_ref()?;
        let width = self.stroke_width(cx);
        if width <= 0.0 {
            return None;
        }
        let mut stroke = Stroke::new(width);
        if let Some(dashes) = self.dashes {
            let [length, gap] = dashes.map(|length| cx.context.px_exact(length));
            if length > 0.0 && gap > 0.0 {
                stroke = stroke.with_dash([length, gap], 0.0);
            }
        }
        let mut paint = cx.fill(color);
        paint.stroke = Some(stroke);
        Some(paint)
    }

    fn colors(&self) -> impl Iterator<Item = &StateColor> {
        let (solid, gradient) = match &self.fill {
            Some(Fill::Solid(color)) => (Some(color), None),
            Some(Fill::Gradient(gradient)) => (None, Some(gradient)),
            None => (None, None),
        };
        let stroke = self.stroke.as_ref().map(|(_, color)| color);
        solid.into_iter().chain(gradient.into_iter().flat_map(ShapeGradient::colors)).chain(stroke)
    }

    /// As in Android, a shape that light gets through casts no shadow.
    fn outline_alpha(&self, cx: &DrawableCx) -> f32 {
        if self.is_solid(cx) { 1.0 } else { 0.0 }
    }

    fn is_solid(&self, cx: &DrawableCx) -> bool {
        self.fill.is_some() && self.colors().all(|color| cx.color(color).is_opaque())
    }
}

impl Draw for ShapeDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if cx.bounds.is_empty() {
            return;
        }
        let half_stroke = self.stroke_width(cx) / 2.0;
        let area = cx.bounds.to_f32().inflate(-half_stroke, -half_stroke);
        let shape = self.shape(cx, area);
        for paint in [self.fill_paint(cx, area), self.stroke_paint(cx)].iter().flatten() {
            canvas.draw_shape(&shape, paint);
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.size.map(|side| cx.context.px(side).max(0)).into()
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        offsets(&self.padding, cx)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        let bounds = cx.bounds.to_f32();
        let shape = match self.kind {
            ShapeKind::Rectangle => self.round_rect(cx, bounds),
            ShapeKind::Oval if bounds.width() == bounds.height() => Outline::circle(bounds).shape,
            _ => return None,
        };
        Some(Outline { shape, alpha: self.outline_alpha(cx) })
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        if self.kind != ShapeKind::Oval {
            return None;
        }
        let oval = Path::arc(cx.bounds.to_f32(), 0.0, 360.0, false);
        Some(PathOutline::new(oval, self.outline_alpha(cx)))
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        let square = self.radii.iter().all(|radius| cx.context.px(*radius) <= 0);
        self.kind == ShapeKind::Rectangle && square && self.dashes.is_none() && self.is_solid(cx)
    }

    fn is_stateful(&self) -> bool {
        self.colors().any(StateColor::is_stateful)
    }
}

/// Out along the outer edge and back along the inner, so that the hole stays empty.
fn ring(center: Point, inner_radius: f32, thickness: f32, sweep: f32) -> Path {
    let arc = |radius: f32, start: f32, sweep: f32| {
        Path::arc(Rect::new(center, center).inflate(radius, radius), start, sweep, false)
    };
    let outer = arc(inner_radius + thickness, 0.0, sweep);
    let inner = arc(inner_radius, sweep, -sweep);
    if outer.curves().elements().is_empty() {
        return outer;
    }
    let back = inner.curves().iter().map(|element| match element {
        PathEl::MoveTo(point) if sweep < 360.0 => PathEl::LineTo(point),
        other => other,
    });
    outer.curves().iter().chain(back).chain([PathEl::ClosePath]).collect::<BezPath>().into()
}
