//! The views that come with viewroot. They use only what any program's own view can.
//!
//! | Folder | Holds |
//! | --- | --- |
//! | `text` | [`TextView`], [`EditText`], and the [`Label`] that every view with text holds |
//! | `controls` | [`CheckBox`], [`SeekBar`], [`ImageView`] and their kin |
//! | `material` | [`Button`], [`Chip`], [`CardView`] and Material's other widgets |
//! | `layouts` | [`FrameLayout`], [`LinearLayout`] and the other containers |
//! | `lists` | [`ScrollView`], [`RecyclerView`], [`ListView`] and [`ViewPager2`] |
//! | `coordinator` | [`CoordinatorLayout`] with its app bars and sheets, [`DrawerLayout`] and [`SwipeRefreshLayout`] |
//! | `popups` | [`PopupMenu`], [`Spinner`], [`AlertDialog`], [`Snackbar`] and all else that floats |

#![forbid(unsafe_code)]

pub mod builders;
mod controls;
mod coordinator;
mod layouts;
mod lists;
mod material;
mod merge;
mod popups;
mod text;

pub use controls::*;
pub use coordinator::*;
pub use layouts::*;
pub use lists::*;
pub use material::*;
pub use popups::*;
pub use text::*;
