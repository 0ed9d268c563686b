//! What a text field needs from the system: the clipboard and an input method.

use viewroot_display_list::{IRect, Rect, round_out};

use crate::{root::ViewRoot, update::UpdateCx};

/// Where cut and copied text goes.
pub trait Clipboard {
    /// The text that it holds, if any.
    fn text(&mut self) -> Option<String>;

    /// Replaces what it holds.
    fn set_text(&mut self, text: &str);
}

/// The clipboard of a window that has not been given the system's.
#[derive(Default)]
struct PrivateClipboard(Option<String>);

impl Clipboard for PrivateClipboard {
    fn text(&mut self) -> Option<String> {
        self.0.clone()
    }

    fn set_text(&mut self, text: &str) {
        self.0 = Some(text.into());
    }
}

pub(super) struct ClipboardSlot(Box<dyn Clipboard>);

impl Default for ClipboardSlot {
    fn default() -> Self {
        Self(Box::new(PrivateClipboard::default()))
    }
}

impl ViewRoot {
    /// The clipboard: the window's own, until another is set.
    pub fn clipboard(&mut self) -> &mut dyn Clipboard {
        &mut *self.input.clipboard.0
    }

    /// Sets the clipboard.
    pub fn set_clipboard(&mut self, clipboard: impl Clipboard + 'static) {
        self.input.clipboard.0 = Box::new(clipboard);
    }

    /// Where in the window text is being typed, if an input method is wanted.
    pub fn ime_area(&self) -> Option<IRect> {
        let (id, caret) = self.input.ime?;
        Some(round_out(self.tree.to_window(id).map_rect(caret)))
    }
}

impl UpdateCx<'_> {
    /// Asks for an input method until the view loses focus, and says where its caret is, in its
    /// unscrolled coordinates.
    pub fn set_ime_area(&mut self, caret: Rect) {
        if self.is_focused() {
            self.ui.input.ime = Some((self.id, caret));
        }
    }
}
