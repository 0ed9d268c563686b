//! What the tags of fields, tabs and navigation views read in the same way.

use viewroot_style::{Dimension, StateColor, dp};
use viewroot_text::TextStyle;
use viewroot_widgets::TextAppearance;

use super::appearance;
use crate::resources::{Attributes, WarningKind};

/// As large a radius as any widget needs in order to be a pill.
const PILL: Dimension = Dimension::Dp(1000.0);

/// The font of the text appearance that the attribute `name` refers to.
pub(super) fn font(attributes: &Attributes, name: &str) -> Option<TextStyle> {
    let source = attributes.style(name)?;
    let mut style = TextStyle::default();
    appearance::read_style(Some(&source), &mut style);
    Some(style)
}

/// The colour of the text appearance that the attribute `name` refers to.
pub(super) fn color_of_appearance(attributes: &Attributes, name: &str) -> Option<StateColor> {
    attributes.style(name)?.color("textColor")
}

/// The attributes `app:PARTTextAppearance` and `app:PARTTextColor`.
pub(super) fn text_appearance(attributes: &Attributes, part: &str) -> TextAppearance {
    let name = format!("app:{part}TextAppearance");
    let mut appearance = TextAppearance::default();
    appearance.font = font(attributes, &name);
    appearance.color = attributes.color(&format!("app:{part}TextColor"));
    // Material's own styles name every colour, so there an appearance gives only the font.
    if appearance.color.is_none() && attributes.boolean("app:colorsFromAppearances") == Some(true) {
        appearance.color = color_of_appearance(attributes, &name);
    }
    appearance
}

/// The radius of one corner, such as `TopLeft`, in the shape appearance `name` under its overlay.
pub(super) fn corner(attributes: &Attributes, name: &str, corner: &str) -> Option<Dimension> {
    let shapes = [attributes.style(&format!("{name}Overlay")), attributes.style(name)];
    let find = |item: &str| shapes.iter().flatten().find(|shape| shape.has(item));
    let strongest = |prefix: &str| {
        let own = format!("{prefix}{corner}");
        find(&own).map(|shape| (shape, own)).or_else(|| Some((find(prefix)?, prefix.to_owned())))
    };
    if let Some((shape, item)) = strongest("app:cornerFamily")
        && shape.string(&item).as_deref() == Some("cut")
    {
        attributes.warn(name, WarningKind::Approximated, "cut corners are drawn round here");
    }
    let (shape, item) = strongest("app:cornerSize")?;
    if !shape.parse(&item, "a corner size", |text| Some(text.contains('%')))? {
        return shape.dimension(&item);
    }
    // A share of the height, which for these widgets is near 56 dp.
    let share = shape.float(&item)?;
    Some(if share >= 0.5 { PILL } else { dp(56.0 * share) })
}
