//! The containers that Material's buttons, chips, cards and images build out of their attributes.

use viewroot_core::UpdateCx;
use viewroot_display_list::Color;
use viewroot_style::{Design, Dimension, dp};
use viewroot_widgets::{
    CardView, Chip, CornerShape, CornerSize, FloatingActionButton, MaterialContainer,
    ShapeAppearance,
};

use crate::resources::Attributes;

const CORNERS: [&str; 4] = ["TopLeft", "TopRight", "BottomRight", "BottomLeft"];

/// Whether the view has a style of `MaterialButton`'s. A Material theme gives one even to `<Button>`.
pub(super) fn is_material_button(attributes: &Attributes) -> bool {
    attributes.boolean("app:materialButton") == Some(true)
}

/// Whether the view keeps its container, which has its `backgroundTint` already. Only a button
/// gives way to `android:background`.
pub(super) fn keeps_container(attributes: &Attributes, cx: &mut UpdateCx) -> bool {
    let view = cx.id();
    let ui = cx.ui();
    let always = ui.downcast::<CardView>(view).is_some()
        || ui.downcast::<Chip>(view).is_some()
        || ui.downcast::<FloatingActionButton>(view).is_some();
    if always {
        attributes.ignore_where(|name| name.trim_start_matches("app:").starts_with("background"));
    }
    always || is_material_button(attributes) && attributes.drawable("background").is_none()
}

/// Reads the corners, border and ripple. The attributes say all, so the theme's design must change
/// nothing later. `radius` is the attribute that overrides the size of every corner.
pub(super) fn read_container(
    attributes: &Attributes,
    radius: Option<&str>,
    container: &mut MaterialContainer,
) {
    container.design = Some(Design::Material3);
    let radius = radius.and_then(|name| attributes.dimension(name));
    container.shape = Some(shape(attributes, radius));
    container.ripple_color = attributes.color("app:rippleColor");
}

/// `prefix` is what comes before `Width` and `Color`.
pub(super) fn read_stroke(
    attributes: &Attributes,
    prefix: &str,
    container: &mut MaterialContainer,
) {
    let width = attributes.dimension(&format!("{prefix}Width"));
    let color = attributes.color(&format!("{prefix}Color"));
    container.stroke_width = Some(width.unwrap_or_default());
    container.stroke_color = Some(color.unwrap_or(Color::TRANSPARENT.into()));
}

fn shape(attributes: &Attributes, radius: Option<Dimension>) -> ShapeAppearance {
    let overlay = attributes.style("app:shapeAppearanceOverlay");
    let appearance = attributes.style("app:shapeAppearance");
    let styles: Vec<_> = overlay.iter().chain(&appearance).collect();
    let size = |name: &str| styles.iter().find_map(|style| corner_size(style, name));
    let families = [("rounded", false), ("cut", true)];
    let is_cut = |name: &str| styles.iter().find_map(|style| style.choice(name, &families));
    ShapeAppearance::new(CORNERS.map(|corner| {
        let styled = size(&format!("app:cornerSize{corner}")).or_else(|| size("app:cornerSize"));
        let size = radius.map(CornerSize::from).or(styled).unwrap_or(dp(0).into());
        match is_cut(&format!("app:cornerFamily{corner}")).or_else(|| is_cut("app:cornerFamily")) {
            Some(true) => CornerShape::Cut(size),
            _ => CornerShape::Rounded(size),
        }
    }))
}

fn corner_size(style: &Attributes, name: &str) -> Option<CornerSize> {
    if style.parse(name, "a corner size", |text| Some(text.contains('%')))? {
        style.float(name).map(CornerSize::Fraction)
    } else {
        style.dimension(name).map(CornerSize::Length)
    }
}
