//! Views that scroll. All of them take their input through a [`ScrollInput`].

mod list;
mod scroll_input;
mod scroll_view;

pub use list::{Adapter, ListView, Row, ViewType};
pub use scroll_input::ScrollInput;
pub use scroll_view::{HorizontalScrollView, ScrollContainer, ScrollView};
