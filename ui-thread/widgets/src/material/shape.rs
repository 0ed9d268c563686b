//! The corners of Material's containers.

use viewroot_display_list::{
    Point, Rect, RoundRect, Shape, Vector,
    kurbo::{self, BezPath},
};
use viewroot_style::{Context, Dimension};

/// How far along its tangents a cubic's control points lie when it stands for a quarter circle.
const QUARTER_CIRCLE: f32 = 0.552_284_8;

/// How much of each side a corner takes. A [`Dimension`] converts to one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CornerSize {
    /// A length.
    Length(Dimension),
    /// A share of the shape's shorter side. A half makes the corners meet.
    Fraction(f32),
}

impl From<Dimension> for CornerSize {
    fn from(length: Dimension) -> Self {
        Self::Length(length)
    }
}

/// One corner of a [`ShapeAppearance`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CornerShape {
    /// A quarter circle.
    Rounded(CornerSize),
    /// A straight cut.
    Cut(CornerSize),
}

impl CornerShape {
    /// A right angle.
    pub const SQUARE: Self = Self::Rounded(CornerSize::Length(Dimension::Px(0.0)));

    pub(super) fn px(self, context: &Context, bounds: Rect) -> f32 {
        let (Self::Rounded(size) | Self::Cut(size)) = self;
        let size = match size {
            CornerSize::Length(length) => context.px(length) as f32,
            CornerSize::Fraction(share) => share * bounds.width().min(bounds.height()),
        };
        if size.is_finite() { size.max(0.0) } else { 0.0 }
    }

    pub(super) fn is_cut(self) -> bool {
        matches!(self, Self::Cut(_))
    }
}

/// The four corners of a button, chip, card or image: Material's `ShapeAppearanceModel`.
///
/// Corners that are too large for their sides all shrink in proportion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShapeAppearance {
    corners: [CornerShape; 4],
}

impl ShapeAppearance {
    /// A plain rectangle.
    pub const SQUARE: Self = Self::new([CornerShape::SQUARE; 4]);
    /// A circle or a pill.
    pub const FULL: Self = Self::new([CornerShape::Rounded(CornerSize::Fraction(0.5)); 4]);

    /// A shape with these corners, clockwise from the top left.
    pub const fn new(corners: [CornerShape; 4]) -> Self {
        Self { corners }
    }

    /// A shape with four round corners.
    pub fn rounded(size: impl Into<CornerSize>) -> Self {
        Self::new([CornerShape::Rounded(size.into()); 4])
    }

    /// A shape with four cut corners.
    pub fn cut(size: impl Into<CornerSize>) -> Self {
        Self::new([CornerShape::Cut(size.into()); 4])
    }

    /// The shape's corners, clockwise from the top left.
    pub fn corners(&self) -> [CornerShape; 4] {
        self.corners
    }

    /// The geometry that fills `bounds`.
    pub fn to_shape(&self, context: &Context, bounds: Rect) -> Shape {
        self.offset_shape(context, bounds, 0.0)
    }

    /// The geometry whose edge lies `outset` outside that which fills `bounds`.
    pub(super) fn offset_shape(&self, context: &Context, bounds: Rect, outset: f32) -> Shape {
        let mut sizes = self.corners.map(|corner| corner.px(context, bounds));
        shrink_to_fit(&mut sizes, bounds);
        let bounds = bounds.inflate(outset, outset);
        let mut has_cut = false;
        for (size, corner) in sizes.iter_mut().zip(self.corners) {
            if *size > 0.0 {
                // A cut moves along its diagonal normal, and so grows by less than a radius does.
                let growth = if corner.is_cut() { 2.0 - std::f32::consts::SQRT_2 } else { 1.0 };
                *size = (*size + outset * growth).max(0.0);
                has_cut |= corner.is_cut();
            }
        }
        shrink_to_fit(&mut sizes, bounds);
        if sizes == [0.0; 4] {
            Shape::Rect(bounds)
        } else if has_cut {
            Shape::Path(self.path(bounds, sizes).into())
        } else {
            Shape::RoundRect(RoundRect { rect: bounds, radii: sizes })
        }
    }

    fn path(&self, bounds: Rect, sizes: [f32; 4]) -> BezPath {
        let Rect { min, max } = bounds;
        let tips = [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)];
        let to_kurbo = |point: Point| kurbo::Point::new(point.x.into(), point.y.into());
        let mut path = BezPath::new();
        // The path goes clockwise, so it comes up to the first corner.
        let mut heading = Vector::new(0.0, -1.0);
        for (index, tip) in tips.into_iter().enumerate() {
            let turned = Vector::new(-heading.y, heading.x);
            let from = tip - heading * sizes[index];
            let to = tip + turned * sizes[index];
            if index == 0 {
                path.move_to(to_kurbo(from));
            } else {
                path.line_to(to_kurbo(from));
            }
            if self.corners[index].is_cut() {
                path.line_to(to_kurbo(to));
            } else {
                let first = from.lerp(tip, QUARTER_CIRCLE);
                let second = to.lerp(tip, QUARTER_CIRCLE);
                path.curve_to(to_kurbo(first), to_kurbo(second), to_kurbo(to));
            }
            heading = turned;
        }
        path.close_path();
        path
    }
}

fn shrink_to_fit(sizes: &mut [f32; 4], bounds: Rect) {
    let mut scale = 1.0_f32;
    for index in 0..4 {
        let side = if index % 2 == 0 { bounds.width() } else { bounds.height() };
        let taken = sizes[index] + sizes[(index + 1) % 4];
        if taken > 0.0 {
            scale = scale.min(side.max(0.0) / taken);
        }
    }
    for size in sizes {
        *size *= scale;
    }
}
