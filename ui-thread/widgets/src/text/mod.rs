//! Views that show and edit text. Each holds a [`Label`], as buttons do.

mod draw_text;
mod edit_text;
mod label;
mod selection;
mod set_text;
mod text_view;

pub use draw_text::{DrawText, TextPaint};
pub use edit_text::{AutoCompleteTextView, EditText, FieldLook, NumberKind, TextEdit};
pub use label::{
    AutoSize, CompoundDrawables, Label, TextAlignment, TextBox, TextWidget, TextWidth,
};
pub use set_text::SetText;
pub use text_view::TextView;

pub(crate) use edit_text::FieldHost;
pub(crate) use label::dimmed_when_disabled;
