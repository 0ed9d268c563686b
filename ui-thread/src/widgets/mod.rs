//! The views that come with viewroot. They use only what any program's own view can.

mod button;
mod image_view;
mod label;
mod text_view;

pub use button::{Button, ButtonLook};
pub use image_view::{ImageView, ScaleType};
pub use label::{CompoundDrawables, Label, TextAlignment, TextBox, TextWidget, TextWidth};
pub use text_view::TextView;
mod scroll_input;
mod scroll_view;

pub use scroll_input::ScrollInput;
pub use scroll_view::{HorizontalScrollView, ScrollContainer, ScrollView};
