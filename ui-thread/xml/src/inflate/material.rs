//! The backgrounds that Material's buttons, chips and cards build out of their attributes.
//!
//! Their built-in styles set `materialShape`, since a Material theme makes even `<Button>` one.

use viewroot_display_list::Color;
use viewroot_style::{
    Dimension, StateColor, dp,
    drawable::{Drawable, InsetDrawable, RippleDrawable, ShapeDrawable},
};

use crate::resources::{Attributes, WarningKind};

/// Larger than any view, so that the corners meet.
const FULLY_ROUND: Dimension = Dimension::Dp(10_000.0);

const CORNERS: [&str; 4] = [
    "app:cornerSizeTopLeft",
    "app:cornerSizeTopRight",
    "app:cornerSizeBottomRight",
    "app:cornerSizeBottomLeft",
];

/// The background of a Material view, whose `backgroundTint` is its colour.
pub(super) fn background(attributes: &Attributes) -> Option<Drawable> {
    if attributes.boolean("app:materialShape") != Some(true) {
        return None;
    }
    let color = |names: &[&str]| first(names, |name| attributes.color(name));
    let fill = color(&["app:cardBackgroundColor", "app:chipBackgroundColor", "backgroundTint"]);
    let shape = shape(attributes);
    let mut filled = shape.clone().fill(fill.unwrap_or(Color::TRANSPARENT.into()));
    let width =
        first(&["app:strokeWidth", "app:chipStrokeWidth"], |name| attributes.dimension(name));
    if let (Some(width), Some(color)) = (width, color(&["app:strokeColor", "app:chipStrokeColor"]))
    {
        filled = filled.stroke(width, color);
    }
    let ripple =
        RippleDrawable::default().content(filled).mask(shape.fill(StateColor::from(Color::WHITE)));
    let insets = attributes.sides(["insetLeft", "insetTop", "insetRight", "insetBottom"]);
    Some(InsetDrawable::new(ripple, insets).into())
}

/// A rectangle with the corners of a radius attribute, or else of the shape appearance.
pub(super) fn shape(attributes: &Attributes) -> ShapeDrawable {
    let radii = ["app:cornerRadius", "app:cardCornerRadius", "app:chipCornerRadius"];
    let given = first(&radii, |name| attributes.dimension(name));
    let styles =
        ["app:shapeAppearanceOverlay", "app:shapeAppearance"].map(|name| attributes.style(name));
    let from_styles = |name| styles.iter().flatten().find_map(|style| corner_size(style, name));
    let radius =
        |corner| given.or_else(|| from_styles(corner)).or_else(|| from_styles("app:cornerSize"));
    for style in styles.iter().flatten() {
        if style.choice("app:cornerFamily", &[("rounded", false), ("cut", true)]) == Some(true) {
            style.warn(
                "app:cornerFamily",
                WarningKind::Approximated,
                "cut corners are drawn round",
            );
        }
    }
    ShapeDrawable::rectangle().corner_radii(CORNERS.map(|corner| radius(corner).unwrap_or(dp(0))))
}

fn corner_size(style: &Attributes, name: &str) -> Option<Dimension> {
    let is_percentage = style.parse(name, "a corner size", |text| Some(text.ends_with('%')))?;
    if !is_percentage {
        return style.dimension(name);
    }
    if style.float(name)? < 0.5 {
        style.warn(name, WarningKind::Approximated, "a corner under 50% is drawn at 50%");
    }
    Some(FULLY_ROUND)
}

/// The first that is given. All count as read.
fn first<T>(names: &[&str], read: impl Fn(&str) -> Option<T>) -> Option<T> {
    names.iter().map(|name| read(name)).fold(None, Option::or)
}
