//! The views that come with viewroot. They use only what any program's own view can.

mod image_view;

pub use image_view::{ImageView, ScaleType};
