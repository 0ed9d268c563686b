//! The widgets of Material Design.

mod button;
mod button_looks;
mod card;
mod chip;
mod chip_group;
mod chip_spacing;
mod container;
mod defaults;
mod divider;
mod extended_fab;
mod fab;
mod face;
mod marks;
mod presence;
mod selection;
mod shape;
mod shapeable_image;
mod toggle_group;

pub use button::{Button, IconGravity};
pub use button_looks::ButtonLook;
pub use card::{CardLook, CardOverlay, CardView, MaterialCardView};
pub use chip::{Chip, ChipIcons};
pub use chip_group::ChipGroup;
pub use chip_spacing::ChipSpacing;
pub use container::{MaterialContainer, MaterialWidget};
pub use divider::MaterialDivider;
pub use extended_fab::ExtendedFloatingActionButton;
pub use fab::{FabSize, FloatingActionButton};
pub use shape::{CornerShape, CornerSize, ShapeAppearance};
pub use shapeable_image::ShapeableImageView;
pub use toggle_group::MaterialButtonToggleGroup;
