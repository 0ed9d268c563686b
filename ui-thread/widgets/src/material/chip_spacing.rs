//! The lengths that make up a chip.

use viewroot_style::{Design, Dimension, dp};

/// The sizes of a [`Chip`](super::Chip)'s parts, and the gaps between them from start to end. The
/// gaps beside an icon count only while it shows. The default is Material 3's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ChipSpacing {
    /// The least height of the container.
    pub min_height: Dimension,
    /// The least width and height of the view, which may be larger than its container.
    pub min_touch_target: Dimension,
    /// The side of the icon and of the checked icon. Zero means the drawable's own size.
    pub icon_size: Dimension,
    /// The side of the close icon.
    pub close_icon_size: Dimension,
    /// The gap at the start of the container.
    pub chip_start: Dimension,
    /// The gap before the icon.
    pub icon_start: Dimension,
    /// The gap after the icon.
    pub icon_end: Dimension,
    /// The gap before the text.
    pub text_start: Dimension,
    /// The gap after the text.
    pub text_end: Dimension,
    /// The gap before the close icon.
    pub close_icon_start: Dimension,
    /// The gap after the close icon.
    pub close_icon_end: Dimension,
    /// The gap at the end of the container.
    pub chip_end: Dimension,
}

impl Default for ChipSpacing {
    fn default() -> Self {
        Self {
            min_height: dp(32),
            min_touch_target: dp(48),
            icon_size: dp(18),
            close_icon_size: dp(18),
            chip_start: dp(8),
            icon_start: dp(0),
            icon_end: dp(0),
            text_start: dp(8),
            text_end: dp(8),
            close_icon_start: dp(0),
            close_icon_end: dp(0),
            chip_end: dp(8),
        }
    }
}

impl ChipSpacing {
    pub(super) fn of(design: Design) -> Self {
        match design {
            Design::Material2 => Self {
                icon_size: dp(24),
                chip_start: dp(4),
                text_end: dp(6),
                close_icon_start: dp(2),
                close_icon_end: dp(2),
                chip_end: dp(6),
                ..Self::default()
            },
            _ => Self::default(),
        }
    }
}
