//! Rectangles, ovals, lines and rings: Android's `<shape>`.

use viewroot_display_list::{
    Canvas, Color, Insets, Outline, Paint, Path, Point, Rect, RoundRect, Shape, Size, Stroke,
    kurbo::{BezPath, PathEl},
};

use super::{Draw, Drawable, DrawableCx, PathOutline, ShapeGradient, geometry::offsets};
use crate::values::{Dimension, Edges, StateColor};

/// A length that is either fixed or a share of something else.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// This long.
    Fixed(Dimension),
    /// This fraction, where 1 is the whole.
    Fraction(f32),
}

impl Extent {
    pub(super) fn of(self, cx: &DrawableCx, whole: f32) -> f32 {
        match self {
            Self::Fixed(length) => cx.context.px_exact(length),
            Self::Fraction(fraction) => fraction * whole,
        }
    }
}

impl From<Dimension> for Extent {
    fn from(length: Dimension) -> Self {
        Self::Fixed(length)
    }
}

/// A filled and outlined shape that fits its bounds: Android's `GradientDrawable`.
#[derive(Clone, Debug, Default)]
pub struct ShapeDrawable {
    form: Form,
    radii: [Dimension; 4],
    fill: Option<Fill>,
    stroke: Option<(Dimension, StateColor)>,
    dashes: Option<[Dimension; 2]>,
    padding: Edges,
    size: [Dimension; 2],
    follows_level: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Form {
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
        Self { form: Form::Oval, ..Self::default() }
    }

    /// A horizontal line through the middle, drawn with the stroke.
    pub fn line() -> Self {
        Self { form: Form::Line, ..Self::default() }
    }

    /// A ring round the centre. Fractions are of the width.
    pub fn ring(inner_radius: impl Into<Extent>, thickness: impl Into<Extent>) -> Self {
        let form = Form::Ring { inner_radius: inner_radius.into(), thickness: thickness.into() };
        Self { form, ..Self::default() }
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

    /// Fills it with a colour.
    #[must_use]
    pub fn fill(self, color: impl Into<StateColor>) -> Self {
        Self { fill: Some(Fill::Solid(color.into())), ..self }
    }

    /// Fills it with a gradient.
    #[must_use]
    pub fn gradient(self, gradient: ShapeGradient) -> Self {
        Self { fill: Some(Fill::Gradient(gradient)), ..self }
    }

    /// Outlines it, inside its bounds.
    #[must_use]
    pub fn stroke(self, width: Dimension, color: impl Into<StateColor>) -> Self {
        Self { stroke: Some((width, color.into())), ..self }
    }

    /// Breaks the stroke into dashes.
    #[must_use]
    pub fn dashes(self, length: Dimension, gap: Dimension) -> Self {
        Self { dashes: Some([length, gap]), ..self }
    }

    /// Sets the padding that it gives a view whose background it is.
    #[must_use]
    pub fn padding(self, padding: impl Into<Edges>) -> Self {
        Self { padding: padding.into(), ..self }
    }

    /// Gives it an intrinsic size.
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
        match radii.iter().all(|radius| *radius == radii[0]) {
            true => RoundRect::new(rect, radii[0].min(rect.width().min(rect.height()) / 2.0)),
            false => RoundRect { rect, radii },
        }
    }

    fn shape(&self, cx: &DrawableCx, area: Rect) -> Shape {
        match self.form {
            Form::Rectangle => match self.round_rect(cx, area) {
                round if round.radii.iter().any(|radius| *radius > 0.0) => Shape::RoundRect(round),
                _ => Shape::Rect(area),
            },
            Form::Oval => Shape::Oval(area),
            Form::Line => {
                let y = area.center().y;
                Shape::Line(Point::new(area.min.x, y), Point::new(area.max.x, y))
            }
            Form::Ring { inner_radius, thickness } => {
                let level = if self.follows_level { cx.level } else { Drawable::MAX_LEVEL };
                let sweep = 360.0 * f32::from(level) / f32::from(Drawable::MAX_LEVEL);
                let inner = inner_radius.of(cx, area.width());
                Shape::Path(ring(area.center(), inner, thickness.of(cx, area.width()), sweep))
            }
        }
    }

    fn fill_paint(&self, cx: &DrawableCx, area: Rect) -> Option<Paint> {
        match self.fill.as_ref().filter(|_| self.form != Form::Line)? {
            Fill::Solid(color) => (cx.color(color).alpha() > 0).then(|| cx.fill(color)),
            Fill::Gradient(gradient) => {
                Some(cx.tinted(Paint::fill(Color::BLACK).with_shader(gradient.place(cx, area))))
            }
        }
    }

    fn stroke_paint(&self, cx: &DrawableCx) -> Option<Paint> {
        let (_, color) = self.stroke.as_ref().filter(|_| self.stroke_width(cx) > 0.0)?;
        let pen = Stroke::new(self.stroke_width(cx));
        let mut paint = cx.fill(color);
        paint.stroke =
            Some(match self.dashes.map(|dashes| dashes.map(|d| cx.context.px_exact(d))) {
                Some([length, gap]) if length > 0.0 && gap > 0.0 => {
                    pen.with_dash([length, gap], 0.0)
                }
                _ => pen,
            });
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
        let shape = match self.form {
            Form::Rectangle => self.round_rect(cx, bounds),
            Form::Oval if bounds.width() == bounds.height() => Outline::circle(bounds).shape,
            _ => return None,
        };
        Some(Outline { shape, alpha: self.outline_alpha(cx) })
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        if self.form != Form::Oval {
            return None;
        }
        let oval = Path::arc(cx.bounds.to_f32(), 0.0, 360.0, false);
        Some(PathOutline::new(oval, self.outline_alpha(cx)))
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        let square = self.radii.iter().all(|radius| cx.context.px(*radius) <= 0);
        self.form == Form::Rectangle && square && self.dashes.is_none() && self.is_solid(cx)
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
    let (outer, inner) =
        (arc(inner_radius + thickness, 0.0, sweep), arc(inner_radius, sweep, -sweep));
    if outer.curves().elements().is_empty() {
        return outer;
    }
    let back = inner.curves().iter().map(|element| match element {
        PathEl::MoveTo(point) if sweep < 360.0 => PathEl::LineTo(point),
        other => other,
    });
    outer.curves().iter().chain(back).chain([PathEl::ClosePath]).collect::<BezPath>().into()
}
