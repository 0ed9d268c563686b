//! Containers whose children move with a scroll or a drag.
//!
//! | Module | Holds |
//! | --- | --- |
//! | `layout` | [`CoordinatorLayout`], which lets each child's [`Behavior`] place it |
//! | `app_bar` | [`AppBarLayout`], and the [`ScrollingViewBehavior`] of the content under it |
//! | `collapsing_toolbar` | [`CollapsingToolbarLayout`] |
//! | `bottom_sheet` | [`BottomSheetBehavior`] and its drag handle |
//! | `bottom_app_bar` | [`BottomAppBarBehavior`] |
//! | `hide_on_scroll` | [`HideBottomViewOnScrollBehavior`] |
//! | `drawer_layout` | [`DrawerLayout`] |
//! | `swipe_refresh` | [`SwipeRefreshLayout`] |
//! | `gesture` | What those that take drags share |

mod app_bar;
mod bottom_app_bar;
mod bottom_sheet;
mod collapsing_toolbar;
mod drawer_layout;
mod gesture;
mod hide_on_scroll;
mod layout;
mod swipe_refresh;

pub use app_bar::{AppBarLayout, ScrollFlags, ScrollingViewBehavior};
pub use bottom_app_bar::{BottomAppBarBehavior, FabAlignment};
pub use bottom_sheet::{BottomSheetBehavior, BottomSheetDragHandleView, SheetState};
pub use collapsing_toolbar::{CollapseMode, CollapsingToolbarLayout, TitleCollapseMode};
pub use drawer_layout::DrawerLayout;
pub use hide_on_scroll::HideBottomViewOnScrollBehavior;
pub use layout::{Behavior, CoordinatorLayout, CoordinatorParams};
pub use swipe_refresh::SwipeRefreshLayout;
