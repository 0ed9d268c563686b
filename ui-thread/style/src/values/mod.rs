//! The plain values that views, drawables and resources are described with.

mod context;
mod edges;
mod font_scale;
mod gravity;
mod state;
mod theme;
mod units;

pub use context::{Configuration, Context, TextMetrics};
pub use edges::Edges;
pub use gravity::{Align, Gravity, LayoutDirection};
pub use state::{DrawableState, LiveColor, StateColor, StateMatch};
pub use theme::{ColorRole, Design, Theme};
pub use units::{Dimension, dp, px, sp};
