//! Scrollbars, fading edges and scroll indicators, as a program asks for them.

use viewroot_display_list::Color;
use viewroot_style::Dimension;

/// What a view shows of its scroll position. By default, nothing but a stretch at its ends.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScrollSetup {
    /// Whether there is a bar along the bottom.
    pub horizontal_scrollbar: bool,
    /// Whether there is a bar down the side.
    pub vertical_scrollbar: bool,
    /// Whether the bars stay when nothing is scrolling.
    pub persistent_scrollbars: bool,
    /// How far the content fades out at the left and right, where there is more beyond.
    pub horizontal_fading_edge: Dimension,
    /// How far the content fades out at the top and bottom, where there is more beyond.
    pub vertical_fading_edge: Dimension,
    /// The colour known to be behind the content. With one, fading edges need no layer.
    pub solid_color: Option<Color>,
    /// Whether a line marks each edge with more content beyond it.
    pub indicators: bool,
    /// When the view stretches for being dragged or flung past its end.
    pub over_scroll: OverScrollMode,
}

/// When a view stretches for being dragged or flung past its end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OverScrollMode {
    /// Even if all its content fits.
    Always,
    /// If it has more content than fits.
    #[default]
    IfContentScrolls,
    /// The view never stretches.
    Never,
}
