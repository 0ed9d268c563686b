//! What a text field needs of the system's clipboard.

/// Where cut and copied text goes.
pub trait Clipboard {
    /// The text that the clipboard holds, if any.
    fn text(&mut self) -> Option<String>;

    /// Replaces what the clipboard holds.
    fn set_text(&mut self, text: &str);
}
