//! Material's sizes and colours for all that is a button: plain, icon, floating and chip.

use viewroot_display_list::Color;
use viewroot_style::{ColorRole, Design, Edges, StateColor, dp};

use super::{
    ShapeAppearance,
    defaults::{TextDefaults, ViewDefaults, by_check, faint_when_disabled, when_checked},
    face::Face,
};
use crate::text::dimmed_when_disabled;

/// How strongly a [`Button`](super::Button) calls for attention.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ButtonLook {
    /// Filled with the primary colour.
    #[default]
    Filled,
    /// Filled with a quieter colour.
    Tonal,
    /// With a border and no fill.
    Outlined,
    /// Only text, until the button is touched.
    Text,
    /// In a surface's colour, with a shadow.
    Elevated,
}

/// What a button is the base of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Labelled(ButtonLook),
    Icon(ButtonLook),
    Extended,
    Chip,
}

pub(super) struct Look {
    pub face: Face,
    pub view: ViewDefaults,
    pub text: TextDefaults,
}

impl Form {
    pub(super) fn look(self, design: Design) -> Look {
        match self {
            Self::Labelled(look) => labelled(look, design),
            Self::Icon(look) => icon(look, design),
            Self::Extended => extended(design),
            Self::Chip => chip(design),
        }
    }

    pub(super) fn text_color(self, design: Design) -> StateColor {
        use ColorRole::{OnPrimary, OnPrimaryContainer, OnSecondaryContainer, OnSurface, Primary};
        let quiet = ColorRole::OnSurfaceVariant;
        let is_material_2 = design == Design::Material2;
        dimmed_when_disabled(match self {
            Self::Labelled(look) | Self::Icon(look) => match look {
                ButtonLook::Filled => by_check(OnPrimary, Primary, OnPrimary),
                ButtonLook::Tonal => by_check(OnPrimaryContainer, quiet, OnPrimaryContainer),
                ButtonLook::Text if self == Self::Icon(look) => by_check(Primary, quiet, quiet),
                _ if is_material_2 => by_check(Primary, OnSurface.faded(0.6), Primary),
                _ => by_check(OnSecondaryContainer, OnSurface, Primary),
            },
            Self::Extended if is_material_2 => ColorRole::OnSecondary.into(),
            Self::Extended => OnPrimaryContainer.into(),
            Self::Chip if is_material_2 => OnSurface.faded(0.87),
            Self::Chip => by_check(OnSecondaryContainer, quiet, OnSurface),
        })
    }
}

fn text(form: Form, design: Design) -> TextDefaults {
    let (all_caps, letter_spacing, weight) = match (design, form) {
        (Design::Material2, Form::Chip) => (false, 0.0179, 400),
        (Design::Material2, _) => (true, 0.0893, 500),
        _ => (false, 0.0, 500),
    };
    TextDefaults { color: form.text_color(design), all_caps, letter_spacing, weight }
}

fn face(form: Form, design: Design, shape: ShapeAppearance, fill: StateColor) -> Face {
    Face { ripple: Some(form.text_color(design).faded(0.16)), ..Face::new(shape, fill) }
}

/// A container 40 dp high, or 36 in Material 2, in a view that is tall enough for a finger.
fn labelled(look: ButtonLook, design: Design) -> Look {
    let form = Form::Labelled(look);
    let is_material_2 = design == Design::Material2;
    let checked: StateColor = if is_material_2 {
        ColorRole::Primary.faded(0.08)
    } else {
        ColorRole::SecondaryContainer.into()
    };
    let unless_unchecked = |role| by_check(role, ColorRole::SurfaceContainerHighest, role);
    let fill = match look {
        ButtonLook::Filled => faint_when_disabled(unless_unchecked(ColorRole::Primary)),
        ButtonLook::Tonal => faint_when_disabled(unless_unchecked(ColorRole::PrimaryContainer)),
        ButtonLook::Elevated => faint_when_disabled(when_checked(
            ColorRole::SecondaryContainer,
            ColorRole::SurfaceContainerLow,
        )),
        _ => when_checked(faint_when_disabled(checked), Color::TRANSPARENT),
    };
    let shape = ShapeAppearance::rounded(dp(if is_material_2 { 4 } else { 20 }));
    let mut face = face(form, design, shape, fill);
    face.insets = Edges::symmetric(dp(0), dp(if is_material_2 { 6 } else { 4 }));
    face.stroke_color = faint_when_disabled(if is_material_2 {
        when_checked(ColorRole::Primary, ColorRole::OnSurface.faded(0.12))
    } else {
        ColorRole::Outline.into()
    });
    if look == ButtonLook::Outlined {
        face.stroke_width = dp(1);
    }

    let (side_padding, min_width) = match (look, is_material_2) {
        (ButtonLook::Text, true) => (8, 64),
        (ButtonLook::Text, false) => (12, 48),
        (_, true) => (16, 88),
        (_, false) => (24, 88),
    };
    let flat = ViewDefaults {
        padding: Edges::symmetric(dp(side_padding), dp(10)),
        min_width: dp(min_width),
        min_height: dp(48),
        ..ViewDefaults::default()
    };
    let view = match (look, is_material_2) {
        (ButtonLook::Filled | ButtonLook::Elevated, true) => flat.raised(2, 2, 6),
        (ButtonLook::Elevated, false) => flat.raised(1, 2, 0),
        _ => flat,
    };
    Look { face, view, text: text(form, design) }
}

/// A circle 40 dp across, in a view of 48.
fn icon(look: ButtonLook, design: Design) -> Look {
    let form = Form::Icon(look);
    let Look { mut face, mut view, .. } = labelled(look, design);
    face.shape = ShapeAppearance::FULL;
    face.insets = dp(4).into();
    face.ripple = Some(form.text_color(design).faded(0.16));
    if look == ButtonLook::Text {
        face.fill = Color::TRANSPARENT.into();
    }
    view.padding = dp(12).into();
    view.min_width = dp(48);
    Look { face, view, text: text(form, design) }
}

fn extended(design: Design) -> Look {
    let (shape, fill, start, min_width, min_height) = match design {
        Design::Material2 => (ShapeAppearance::FULL, ColorRole::Secondary, 12, 120, 48),
        _ => (ShapeAppearance::rounded(dp(16)), ColorRole::PrimaryContainer, 16, 80, 56),
    };
    let flat = ViewDefaults {
        padding: Edges::symmetric(dp(20), dp(8)).start(dp(start)),
        min_width: dp(min_width),
        min_height: dp(min_height),
        ..ViewDefaults::default()
    };
    Look {
        face: face(Form::Extended, design, shape, faint_when_disabled(fill)),
        view: flat.raised(6, 2, if design == Design::Material2 { 6 } else { 0 }),
        text: text(Form::Extended, design),
    }
}

fn chip(design: Design) -> Look {
    let flat = ViewDefaults { padding: dp(0).into(), ..ViewDefaults::default() };
    let (mut face, view) = if design == Design::Material2 {
        let ink = ColorRole::OnSurface;
        let fill = faint_when_disabled(when_checked(ink.faded(0.18), ink.faded(0.1)));
        let mut face = face(Form::Chip, design, ShapeAppearance::FULL, fill);
        face.under_fill = Some(ColorRole::Surface.into());
        (face, flat.raised(0, 0, 3))
    } else {
        let checked = faint_when_disabled(ColorRole::SecondaryContainer);
        let fill = when_checked(checked, Color::TRANSPARENT);
        let mut face = face(Form::Chip, design, ShapeAppearance::rounded(dp(8)), fill);
        face.stroke_width = dp(1);
        face.stroke_color =
            when_checked(Color::TRANSPARENT, faint_when_disabled(ColorRole::Outline));
        (face, flat)
    };
    face.insets = Edges::symmetric(dp(0), dp(8));
    Look { face, view, text: text(Form::Chip, design) }
}
