//! Whether a view takes part in layout, and what comes of one.

use std::time::Duration;

use viewroot_display_list::{IRect, Interpolator};

use super::ViewId;

/// Whether a view shows, and whether it takes up room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Visibility {
    /// The view shows.
    #[default]
    Visible,
    /// The view does not show, but keeps its place.
    Invisible,
    /// The view does not show, and takes no room.
    Gone,
}

/// What a layout-change listener is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutChange {
    /// The view that was laid out.
    pub view: ViewId,
    /// The view's frame before.
    pub old: IRect,
    /// The view's frame now, which may be the same.
    pub new: IRect,
}

/// How a container animates children that appear, disappear or move because of that.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LayoutTransition {
    /// How long each fade or move takes.
    pub duration: Duration,
    /// The easing of each fade or move.
    pub interpolator: Interpolator,
}

impl Default for LayoutTransition {
    fn default() -> Self {
        Self { duration: Duration::from_millis(300), interpolator: Interpolator::FAST_OUT_SLOW_IN }
    }
}
