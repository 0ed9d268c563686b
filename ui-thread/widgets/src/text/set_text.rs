//! The short way to change a widget's text.

use viewroot_core::{Id, ViewRoot};
use viewroot_text::Text;

use super::TextWidget;

/// Gives a window `set_text`.
pub trait SetText {
    /// Replaces the text of any [`TextWidget`]. It does nothing where [`ViewRoot::update`] does.
    fn set_text<W: TextWidget>(&mut self, widget: Id<W>, text: impl Into<Text>);
}

impl SetText for ViewRoot {
    #[track_caller]
    fn set_text<W: TextWidget>(&mut self, widget: Id<W>, text: impl Into<Text>) {
        self.update(widget, |widget, cx| widget.set_text(cx, text));
    }
}
