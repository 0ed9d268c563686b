//! The palette and the design that widgets share.

use std::sync::Arc;

use viewroot_display_list::Color;

/// What a colour is for. The names are Material's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColorRole {
    /// Behind everything in a window.
    Background,
    /// Cards, bars and dialogs.
    Surface,
    /// Fields and tracks: a surface that must stand out from its neighbours.
    SurfaceVariant,
    /// Text and icons.
    OnSurface,
    /// Less important text and icons.
    OnSurfaceVariant,
    /// Filled buttons, and controls that are on.
    Primary,
    /// Text and icons on `Primary`.
    OnPrimary,
    /// A quieter fill of the primary hue.
    PrimaryContainer,
    /// Text and icons on `PrimaryContainer`.
    OnPrimaryContainer,
    /// The borders of controls.
    Outline,
    /// Dividers.
    OutlineVariant,
    /// Something is wrong.
    Error,
    /// Text and icons on `Error`.
    OnError,
    /// Material 2's floating buttons, and other accents.
    Secondary,
    /// Text and icons on `Secondary`.
    OnSecondary,
    /// Behind what is selected: a chip, a destination or a row.
    SecondaryContainer,
    /// Text and icons on `SecondaryContainer`.
    OnSecondaryContainer,
    /// Sheets, drawers and raised cards.
    SurfaceContainerLow,
    /// Menus and navigation bars.
    SurfaceContainer,
    /// Dialogs.
    SurfaceContainerHigh,
    /// Filled fields and filled cards.
    SurfaceContainerHighest,
    /// Snackbars and tooltips: dark in a light theme, and light in a dark one.
    InverseSurface,
    /// Text and icons on `InverseSurface`.
    InverseOnSurface,
    /// Actions on `InverseSurface`.
    InversePrimary,
}

/// Which generation of Material Design gives widgets their shapes, sizes and type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Design {
    /// The look of `Theme.MaterialComponents`. The framework's and AppCompat's themes have it too.
    Material2,
    /// The look of `Theme.Material3`, and of the built-in themes.
    #[default]
    Material3,
}

const ROLES: usize = ColorRole::InversePrimary as usize + 1;

/// A colour for each [`ColorRole`], and a [`Design`].
#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    colors: [Color; ROLES],
    design: Design,
    style: Option<Arc<str>>,
}

impl Theme {
    /// The built-in theme with dark text on light surfaces.
    pub fn light() -> Self {
        Self::built_in(|(light, _)| light)
    }

    /// The built-in theme with light text on dark surfaces.
    pub fn dark() -> Self {
        Self::built_in(|(_, dark)| dark)
    }

    fn built_in(pick: fn((u32, u32)) -> u32) -> Self {
        let palette: [_; ROLES] = [
            (ColorRole::Background, (0xffffff, 0x111318)),
            (ColorRole::Surface, (0xf5f7fc, 0x1d2026)),
            (ColorRole::SurfaceVariant, (0xe1e4ec, 0x33363d)),
            (ColorRole::OnSurface, (0x1a1c20, 0xe3e4ea)),
            (ColorRole::OnSurfaceVariant, (0x50545c, 0xbfc3cc)),
            (ColorRole::Primary, (0x1b5fc9, 0xa9c7ff)),
            (ColorRole::OnPrimary, (0xffffff, 0x00306b)),
            (ColorRole::PrimaryContainer, (0xd7e3ff, 0x174584)),
            (ColorRole::OnPrimaryContainer, (0x001b41, 0xd7e3ff)),
            (ColorRole::Outline, (0x747881, 0x8e919a)),
            (ColorRole::OutlineVariant, (0xd0d3db, 0x43474f)),
            (ColorRole::Error, (0xba1a1a, 0xffb4ab)),
            (ColorRole::OnError, (0xffffff, 0x690005)),
            (ColorRole::Secondary, (0x555f71, 0xbdc7dc)),
            (ColorRole::OnSecondary, (0xffffff, 0x273141)),
            (ColorRole::SecondaryContainer, (0xd9e3f8, 0x3e4758)),
            (ColorRole::OnSecondaryContainer, (0x121c2b, 0xd9e3f8)),
            (ColorRole::SurfaceContainerLow, (0xf3f5fb, 0x191c21)),
            (ColorRole::SurfaceContainer, (0xedeff6, 0x21242a)),
            (ColorRole::SurfaceContainerHigh, (0xe7e9f1, 0x282b31)),
            (ColorRole::SurfaceContainerHighest, (0xe1e4ec, 0x33363d)),
            (ColorRole::InverseSurface, (0x2e3036, 0xe3e4ea)),
            (ColorRole::InverseOnSurface, (0xf0f1f7, 0x2e3036)),
            (ColorRole::InversePrimary, (0xa9c7ff, 0x1b5fc9)),
        ];
        let mut colors = [Color::TRANSPARENT; ROLES];
        for (role, light_and_dark) in palette {
            colors[role as usize] = Color::rgb(pick(light_and_dark));
        }
        Self { colors, design: Design::default(), style: None }
    }

    /// The colour for `role`.
    #[inline]
    pub fn color(&self, role: ColorRole) -> Color {
        self.colors[role as usize]
    }

    /// This theme with another colour for `role`.
    #[must_use]
    pub fn with(mut self, role: ColorRole, color: Color) -> Self {
        self.colors[role as usize] = color;
        self
    }

    /// The generation of Material Design that widgets follow.
    #[inline]
    pub fn design(&self) -> Design {
        self.design
    }

    /// This theme with another design.
    #[must_use]
    pub fn with_design(self, design: Design) -> Self {
        Self { design, ..self }
    }

    /// The style among an app's resources that the theme was made from, if it was.
    pub fn style_name(&self) -> Option<&str> {
        self.style.as_deref()
    }

    /// This theme, marked as made from a style. For `Resources::context`.
    #[doc(hidden)]
    #[must_use]
    pub fn with_style_name(self, name: &str) -> Self {
        Self { style: Some(name.into()), ..self }
    }
}
