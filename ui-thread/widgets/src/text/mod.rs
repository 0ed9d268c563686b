//! Views that show and edit text. Each holds a [`Label`], as buttons do.

mod edit_text;
mod label;
mod set_text;
mod text_view;

pub use edit_text::{AutoCompleteTextView, EditText, FieldLook, NumberKind};
pub use label::{CompoundDrawables, Label, TextAlignment, TextBox, TextWidget, TextWidth};
pub use set_text::SetText;
pub use text_view::TextView;

pub(crate) use label::dimmed_when_disabled;
