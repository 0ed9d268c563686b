//! What fields, tabs, navigation views and sliders are made of.

mod badge;
mod field_icon;
mod icon;
mod theming;
mod title;
mod tween;

pub use badge::Badge;
pub use theming::TextAppearance;

pub(crate) use badge::BadgeDrawing;
pub(crate) use field_icon::FieldIcon;
pub(crate) use icon::{Symbol, draw_icon, square_at};
pub(crate) use theming::{ByDesign, bolder, font, is_material2, one_line, when};
pub(crate) use title::Title;
pub(crate) use tween::Tween;
