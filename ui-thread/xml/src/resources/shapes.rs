//! `<shape>` drawables.

use viewroot_display_list::Color;
use viewroot_style::{
    Dimension,
    drawable::{Drawable, Extent, ShapeDrawable, ShapeGradient},
};

use super::{
    attributes::Attributes, diagnostic::WarningKind, drawables::has_no_effect, xml::Element,
};

#[derive(Clone, Copy)]
enum ShapeKind {
    Rectangle,
    Oval,
    Line,
    Ring,
}

#[derive(Clone, Copy, PartialEq)]
enum GradientKind {
    Linear,
    Radial,
    Sweep,
}

impl Attributes<'_> {
    pub(super) fn shape(&self, element: &Element) -> Option<Drawable> {
        let mut shape = self.bare_shape();
        for child in element.children() {
            let part = self.of_child(child);
            shape = part.shape_part(&child.name, shape);
            part.warn_unread(&child.name, has_no_effect);
        }
        Some(shape.into())
    }

    fn bare_shape(&self) -> ShapeDrawable {
        let kinds = [
            ("rectangle", ShapeKind::Rectangle),
            ("oval", ShapeKind::Oval),
            ("line", ShapeKind::Line),
            ("ring", ShapeKind::Ring),
        ];
        let extent = |length: &str, ratio: &str, default: f32| {
            let share = Extent::Fraction(1.0 / self.float(ratio).unwrap_or(default));
            self.dimension(length).map_or(share, Extent::Fixed)
        };
        let inner_radius = extent("innerRadius", "innerRadiusRatio", 3.0);
        let ring = ShapeDrawable::ring(inner_radius, extent("thickness", "thicknessRatio", 9.0))
            .use_level(self.boolean("useLevel").unwrap_or(true));
        match self.choice("shape", &kinds).unwrap_or(ShapeKind::Rectangle) {
            ShapeKind::Rectangle => ShapeDrawable::rectangle(),
            ShapeKind::Oval => ShapeDrawable::oval(),
            ShapeKind::Line => ShapeDrawable::line(),
            ShapeKind::Ring => ring,
        }
    }

    fn shape_part(&self, tag: &str, shape: ShapeDrawable) -> ShapeDrawable {
        let length = |name| self.dimension(name).unwrap_or_default();
        let color = |unset: Color| match self.color("color") {
            Some(color) => color,
            None if self.has("color") && !self.is_null("color") => Color::TRANSPARENT.into(),
            None => unset.into(),
        };
        match tag {
            "solid" => shape.fill(color(Color::TRANSPARENT)),
            "gradient" => shape.gradient(self.shape_gradient()),
            "stroke" => shape
                .stroke(length("width"), color(Color::BLACK))
                .dashes(length("dashWidth"), length("dashGap")),
            "size" => shape.size(length("width"), length("height")),
            "padding" => shape.padding(self.sides(["left", "top", "right", "bottom"])),
            "corners" => {
                let all = length("radius");
                let corners =
                    ["topLeftRadius", "topRightRadius", "bottomRightRadius", "bottomLeftRadius"];
                shape.corner_radii(corners.map(|name| self.dimension(name).unwrap_or(all)))
            }
            _ => {
                self.warn(
                    "",
                    WarningKind::Unsupported,
                    format!("<{tag}> is not a part of a <shape>"),
                );
                shape
            }
        }
    }

    fn shape_gradient(&self) -> ShapeGradient {
        let [start, end] = ["startColor", "endColor"]
            .map(|name| self.color(name).unwrap_or(Color::TRANSPARENT.into()));
        let [x, y] = ["centerX", "centerY"].map(|name| self.float(name).unwrap_or(0.5));
        let radius = self.extent("gradientRadius", |pixels| Some(Dimension::Px(pixels).into()));
        let angle = self.float("angle").unwrap_or(0.0).trunc();
        // Android knows only eight directions, and otherwise runs from top to bottom.
        let angle = if angle % 45.0 == 0.0 { angle } else { 270.0 };
        let kinds = [
            ("linear", GradientKind::Linear),
            ("radial", GradientKind::Radial),
            ("sweep", GradientKind::Sweep),
        ];
        let kind = self.choice("type", &kinds).unwrap_or(GradientKind::Linear);
        if self.boolean("useLevel") == Some(true) {
            self.warn(
                "useLevel",
                WarningKind::Approximated,
                "a gradient does not follow the level",
            );
        }
        let gradient = match kind {
            GradientKind::Linear => ShapeGradient::linear(angle, start, end),
            GradientKind::Radial => {
                ShapeGradient::radial(radius.unwrap_or(Extent::Fraction(0.5)), start, end)
            }
            GradientKind::Sweep => ShapeGradient::sweep(start, end),
        };
        // Along a line, whichever of the centre's coordinates is given places the middle colour.
        let middle =
            [x, y].into_iter().find(|at| kind == GradientKind::Linear && *at != 0.5).unwrap_or(0.5);
        match self.color("centerColor") {
            Some(color) => gradient.center(x, y).through(middle, color),
            None => gradient.center(x, y),
        }
    }
}
