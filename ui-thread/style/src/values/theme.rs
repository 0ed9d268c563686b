//! The palette that widgets share.

use viewroot_display_list::Color;

use super::StateColor;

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
}

const ROLES: usize = ColorRole::Error as usize + 1;

impl ColorRole {
    /// This role's colour with its alpha multiplied by `opacity`.
    pub fn faded(self, opacity: f32) -> StateColor {
        StateColor::from(self).faded(opacity)
    }
}

/// A colour for each [`ColorRole`].
#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    colors: [Color; ROLES],
}

impl Theme {
    /// Dark on light.
    pub fn light() -> Self {
        Self::built_in(|(light, _)| light)
    }

    /// Light on dark.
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
        ];
        let blank = Self { colors: [Color::TRANSPARENT; ROLES] };
        palette
            .into_iter()
            .fold(blank, |theme, (role, pair)| theme.with(role, Color::rgb(pick(pair))))
    }

    /// The colour for `role`.
    pub fn color(&self, role: ColorRole) -> Color {
        self.colors[role as usize]
    }

    /// The same theme with another colour for `role`.
    #[must_use]
    pub fn with(mut self, role: ColorRole, color: Color) -> Self {
        self.colors[role as usize] = color;
        self
    }
}
