//! `<vector>` drawables.

use viewroot_display_list::{Cap, FillRule, Join, Path, Stroke, Transform, Vector};
use viewroot_style::drawable::{
    Brush, Drawable, VectorDrawable, VectorGroup, VectorPath, parse_path_data,
};

use super::{
    attributes::Attributes, diagnostic::WarningKind, drawables::has_no_effect, xml::Element,
};

impl Attributes<'_> {
    pub(super) fn vector(&self, element: &Element) -> Option<Drawable> {
        if let Some(name) = ["width", "height"].into_iter().find(|name| !self.has(name)) {
            self.reject(name, format!("a <vector> needs android:{name}"));
        }
        let [across, down] = ["viewportWidth", "viewportHeight"].map(|name| {
            let length = self.float(name);
            if !self.has(name) || length.is_some_and(|length| length <= 0.0) {
                self.reject(name, format!("a <vector> needs an android:{name} greater than 0"));
            }
            length
        });
        let (width, height) = (self.dimension("width")?, self.dimension("height")?);
        let content = self.vector_parts(element, VectorGroup::new());
        let vector = VectorDrawable::new(width, height, (across?, down?), content)
            .alpha(self.float("alpha").unwrap_or(1.0))
            .auto_mirrored(self.is_mirrored());
        Some(vector.into())
    }

    fn vector_parts(&self, parent: &Element, mut group: VectorGroup) -> VectorGroup {
        for element in parent.children() {
            let part = self.of_child(element);
            group = match &*element.name {
                "group" => {
                    let inner = VectorGroup::new().transform(part.group_transform());
                    group.group(self.vector_parts(element, inner))
                }
                tag => part.vector_leaf(tag, group),
            };
            part.warn_unread(&element.name, has_no_effect);
        }
        group
    }

    fn vector_leaf(&self, tag: &str, group: VectorGroup) -> VectorGroup {
        match tag {
            "path" => group.path(self.vector_path()),
            "clip-path" => group.clip(self.path_data()),
            _ => {
                self.warn(
                    "",
                    WarningKind::Unsupported,
                    format!("<{tag}> is not a part of a <vector>"),
                );
                group
            }
        }
    }

    fn group_transform(&self) -> Transform {
        let number = |name, default| self.float(name).unwrap_or(default);
        let pivot = Vector::new(number("pivotX", 0.0), number("pivotY", 0.0));
        let offset = Vector::new(number("translateX", 0.0), number("translateY", 0.0));
        Transform::translation(-pivot)
            .then(&Transform::scale(number("scaleX", 1.0), number("scaleY", 1.0)))
            .then(&Transform::rotation(number("rotation", 0.0)))
            .then(&Transform::translation(pivot + offset))
    }

    fn path_data(&self) -> Path {
        let curves = parse_path_data(&self.string("pathData").unwrap_or_default());
        if let Err(cause) = &curves {
            self.reject("pathData", format!("bad path data: {cause}"));
        }
        let rules = [("nonZero", FillRule::NonZero), ("evenOdd", FillRule::EvenOdd)];
        Path::new(curves.unwrap_or_default(), self.choice("fillType", &rules).unwrap_or_default())
    }

    fn vector_path(&self) -> VectorPath {
        let number = |name, default| self.float(name).unwrap_or(default);
        let (start, end) = (number("trimPathStart", 0.0), number("trimPathEnd", 1.0));
        let mut path =
            VectorPath::new(self.path_data()).trim(start, end, number("trimPathOffset", 0.0));
        if let Some(brush) = self.brush("fillColor", "fillAlpha") {
            path = path.fill(brush);
        }
        let caps = [("butt", Cap::Butt), ("round", Cap::Round), ("square", Cap::Square)];
        let joins = [("miter", Join::Miter), ("round", Join::Round), ("bevel", Join::Bevel)];
        let mut stroke = Stroke::new(number("strokeWidth", 0.0))
            .with_cap(self.choice("strokeLineCap", &caps).unwrap_or(Cap::Butt))
            .with_join(self.choice("strokeLineJoin", &joins).unwrap_or(Join::Miter));
        stroke.miter_limit = number("strokeMiterLimit", 4.0);
        match self.brush("strokeColor", "strokeAlpha") {
            // With no width it is a hairline.
            Some(brush) if stroke.width >= 0.0 => path.stroke(brush, stroke),
            _ => path,
        }
    }

    fn brush(&self, color: &str, alpha: &str) -> Option<Brush> {
        let alpha = self.float(alpha).unwrap_or(1.0);
        let value = self.value(color)?;
        match self.resolver.element(&value).filter(|element| &*element.name == "gradient") {
            Some(element) => {
                let mut gradient = self.gradient(&element)?;
                for (_, color) in &mut gradient.stops {
                    *color = color.faded(alpha);
                }
                Some(gradient.into())
            }
            None => Some(self.color_of(color, &value)?.faded(alpha).into()),
        }
    }
}
