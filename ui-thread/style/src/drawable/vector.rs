//! Icons made of paths: Android's `<vector>`.
//!
//! The paths go onto the canvas as they are, so an icon is sharp under any transform. A layer is
//! used only when overlapping paths must be faded or blended as one.

use viewroot_display_list::{
    BlendMode, Canvas, Color, Gradient, Paint, Path, Shape, Size, Stroke, Transform,
};

use super::{Draw, DrawableCx, geometry::mirrored, path_data::trimmed};
use crate::values::{ColorRole, Dimension, StateColor};

/// What a path is filled or stroked with.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Brush {
    /// One colour.
    Color(StateColor),
    /// A gradient, in the path's coordinates.
    Gradient(Gradient),
}

impl From<StateColor> for Brush {
    fn from(color: StateColor) -> Self {
        Self::Color(color)
    }
}

impl From<Color> for Brush {
    fn from(color: Color) -> Self {
        Self::Color(color.into())
    }
}

impl From<ColorRole> for Brush {
    fn from(role: ColorRole) -> Self {
        Self::Color(role.into())
    }
}

impl From<Gradient> for Brush {
    fn from(gradient: Gradient) -> Self {
        Self::Gradient(gradient)
    }
}

/// A path of a [`VectorDrawable`], and how it is painted.
#[derive(Clone, Debug)]
pub struct VectorPath {
    path: Path,
    fill: Option<Brush>,
    stroke: Option<(Brush, Stroke)>,
}

impl VectorPath {
    /// A path that is not painted yet. [`parse_path_data`](super::parse_path_data) makes one.
    pub fn new(path: impl Into<Path>) -> Self {
        Self { path: path.into(), fill: None, stroke: None }
    }

    /// Fills the path.
    #[must_use]
    pub fn fill(self, brush: impl Into<Brush>) -> Self {
        Self { fill: Some(brush.into()), ..self }
    }

    /// Outlines the path. `stroke` is a width in the viewport's units, or a [`Stroke`].
    #[must_use]
    pub fn stroke(self, brush: impl Into<Brush>, stroke: impl Into<Stroke>) -> Self {
        Self { stroke: Some((brush.into(), stroke.into())), ..self }
    }

    /// Keeps the part between two fractions of the path's length, both moved on by `offset`.
    #[must_use]
    pub fn trim(self, start: f32, end: f32, offset: f32) -> Self {
        if (start, end) == (0.0, 1.0) {
            return self;
        }
        let wrapped = |at: f32| f64::from(at + offset).rem_euclid(1.0);
        let curves = trimmed(self.path.curves(), wrapped(start), wrapped(end));
        Self { path: Path::new(curves, self.path.fill_rule()), ..self }
    }

    fn brushes(&self) -> impl Iterator<Item = (&Brush, Option<&Stroke>)> {
        let stroke = self.stroke.iter().map(|(brush, stroke)| (brush, Some(stroke)));
        self.fill.iter().map(|brush| (brush, None)).chain(stroke)
    }

    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        for (brush, stroke) in self.brushes() {
            let mut paint = match brush {
                Brush::Color(color) => cx.fill(color),
                Brush::Gradient(gradient) => {
                    cx.tinted(Paint::default().with_shader(gradient.clone()))
                }
            };
            paint.stroke = stroke.cloned();
            canvas.draw_path(&self.path, &paint);
        }
    }
}

/// Paths and other groups that are transformed and clipped together.
#[derive(Clone, Debug, Default)]
pub struct VectorGroup {
    transform: Option<Transform>,
    parts: Vec<Part>,
    brush_count: usize,
    stateful: bool,
}

#[derive(Clone, Debug)]
enum Part {
    Path(VectorPath),
    Clip(Path),
    Group(VectorGroup),
}

impl VectorGroup {
    /// An empty group.
    pub fn new() -> Self {
        Self::default()
    }

    /// Transforms everything in the group.
    #[must_use]
    pub fn transform(self, transform: Transform) -> Self {
        Self { transform: Some(transform), ..self }
    }

    /// Adds a path.
    #[must_use]
    pub fn path(mut self, path: VectorPath) -> Self {
        for (brush, _) in path.brushes() {
            self.brush_count += 1;
            self.stateful |= matches!(brush, Brush::Color(color) if color.is_stateful());
        }
        self.parts.push(Part::Path(path));
        self
    }

    /// Clips what is added after this.
    #[must_use]
    pub fn clip(mut self, path: impl Into<Path>) -> Self {
        self.parts.push(Part::Clip(path.into()));
        self
    }

    /// Adds another group.
    #[must_use]
    pub fn group(mut self, group: Self) -> Self {
        self.brush_count += group.brush_count;
        self.stateful |= group.stateful;
        self.parts.push(Part::Group(group));
        self
    }

    fn draw_parts(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if let Some(transform) = &self.transform {
            canvas.concat(transform);
        }
        for part in &self.parts {
            match part {
                Part::Path(path) => path.draw(cx, canvas),
                Part::Clip(path) => canvas.clip(&Shape::Path(path.clone())),
                Part::Group(group) => {
                    canvas.save();
                    group.draw_parts(cx, canvas);
                    canvas.restore();
                }
            }
        }
    }
}

impl From<VectorPath> for VectorGroup {
    fn from(path: VectorPath) -> Self {
        Self::new().path(path)
    }
}

/// Paths in a viewport that is stretched to the bounds.
#[derive(Clone, Debug)]
pub struct VectorDrawable {
    size: [Dimension; 2],
    viewport: (f32, f32),
    root: VectorGroup,
    alpha: f32,
    auto_mirrored: bool,
}

impl VectorDrawable {
    /// A drawable of an intrinsic size, whose content runs from the origin to `viewport`.
    pub fn new(
        width: Dimension,
        height: Dimension,
        viewport: (f32, f32),
        content: impl Into<VectorGroup>,
    ) -> Self {
        let root = content.into();
        Self { size: [width, height], viewport, root, alpha: 1.0, auto_mirrored: false }
    }

    /// Sets the drawable's opacity, from 0 to 1.
    #[must_use]
    pub fn alpha(self, alpha: f32) -> Self {
        Self { alpha, ..self }
    }

    /// Reflects the drawable when its owner is right-to-left.
    #[must_use]
    pub fn auto_mirrored(self, auto_mirrored: bool) -> Self {
        Self { auto_mirrored, ..self }
    }

    /// The paint of the layer, if one is needed, and the tint that is left for each path.
    fn compositing(&self, cx: &DrawableCx) -> (Option<Paint>, Option<(Color, BlendMode)>) {
        match cx.tint {
            Some((tint, BlendMode::SrcIn)) => {
                let tint = tint.faded(self.alpha);
                if tint.is_opaque() || self.root.brush_count == 1 {
                    (None, Some((tint, BlendMode::SrcIn)))
                } else {
                    (Some(Paint::fill(tint)), Some((tint.with_alpha(255), BlendMode::SrcIn)))
                }
            }
            None if self.alpha >= 1.0 => (None, None),
            _ => (Some(cx.tinted(Paint::opacity(self.alpha))), None),
        }
    }
}

impl Draw for VectorDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let bounds = cx.bounds.to_f32();
        let (width, height) = self.viewport;
        if bounds.is_empty() || !(width > 0.0 && height > 0.0) {
            return;
        }
        let (layer, tint) = self.compositing(cx);
        if let Some(paint) = &layer {
            canvas.save_layer(bounds, paint);
        } else {
            canvas.save();
            canvas.clip_rect(bounds);
        }
        mirrored(self.auto_mirrored && cx.direction.is_rtl(), cx.bounds, canvas, |canvas| {
            canvas.translate(bounds.min.x, bounds.min.y);
            canvas.scale(bounds.width() / width, bounds.height() / height);
            self.root.draw_parts(&DrawableCx { tint, ..*cx }, canvas);
        });
        canvas.restore();
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.size.map(|side| cx.context.px(side).max(0)).into()
    }

    fn is_stateful(&self) -> bool {
        self.root.stateful
    }
}
