//! Things that can be drawn at any size: backgrounds, icons and dividers.
//!
//! Android's drawables are mutable, and call their owner back when they change. Here a
//! [`Drawable`] is an immutable value. Its owner lends it bounds and a state each time it is drawn,
//! and changes it by setting another, which invalidates the owner. One drawable can therefore serve
//! any number of views, at any density.
//!
//! ```
//! use viewroot::drawable::{Drawable, RippleDrawable, ShapeDrawable};
//! use viewroot::{ColorRole, dp};
//!
//! let pill = ShapeDrawable::rectangle().corner_radius(dp(20)).fill(ColorRole::Primary);
//! let button: Drawable = RippleDrawable::new(ColorRole::OnPrimary.faded(0.12)).content(pill).into();
//! assert!(button.is_stateful());
//! ```
//!
//! `tests/ui/drawables.rs` checks what each kind draws, and the size and padding that it reports.

pub(crate) mod adaptive_icon;
pub(crate) mod bitmap;
mod extent;
mod geometry;
mod gradient;
mod handle;
mod inset;
mod layers;
pub(crate) mod lazy_bitmap;
mod level;
pub(crate) mod live;
mod nine_patch;
mod path_data;
mod ripple;
mod shape;
mod state_list;
pub(crate) mod stretch;
mod traits;
mod vector;

pub use bitmap::BitmapDrawable;
pub use extent::Extent;
pub use gradient::ShapeGradient;
pub use handle::Drawable;
pub use inset::InsetDrawable;
pub use layers::{Layer, LayerDrawable};
pub use level::{ClipDrawable, LevelListDrawable, RotateDrawable, ScaleDrawable};
pub use nine_patch::{NinePatchDrawable, NinePatchError};
pub use path_data::{PathDataError, parse_path_data};
pub use ripple::RippleDrawable;
pub use shape::ShapeDrawable;
pub use state_list::StateListDrawable;
pub use traits::{Draw, DrawableCx, PathOutline, Press};
pub use vector::{Brush, VectorDrawable, VectorGroup, VectorPath};
