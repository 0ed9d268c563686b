//! What a text field needs from the system: the clipboard and an input method.

use viewroot_display_list::{IRect, Rect, round_out};

use super::InputState;
use crate::{
    protocol::{Clipboard, ViewId},
    view::ViewTree,
};

pub(super) struct TextInputState {
    /// The view that wants an input method, and its caret.
    pub(super) ime_client: Option<(ViewId, Rect)>,
    /// The last client that said that it takes a password.
    password_client: Option<ViewId>,
    clipboard: Box<dyn Clipboard>,
}

impl Default for TextInputState {
    fn default() -> Self {
        Self {
            ime_client: None,
            password_client: None,
            clipboard: Box::new(PrivateClipboard::default()),
        }
    }
}

impl InputState {
    pub(crate) fn clipboard(&mut self) -> &mut dyn Clipboard {
        &mut *self.text.clipboard
    }

    pub(crate) fn set_clipboard(&mut self, clipboard: Box<dyn Clipboard>) {
        self.text.clipboard = clipboard;
    }

    /// Lasts until focus moves.
    pub(crate) fn set_ime_client(&mut self, view: ViewId, caret: Rect) {
        self.text.ime_client = Some((view, caret));
    }

    pub(crate) fn set_ime_password(&mut self, view: ViewId, is_password: bool) {
        self.text.password_client = is_password.then_some(view);
    }

    pub(crate) fn is_ime_password(&self) -> bool {
        self.text.ime_client.is_some_and(|(view, _)| self.text.password_client == Some(view))
    }

    pub(crate) fn ime_area(&self, tree: &ViewTree) -> Option<IRect> {
        let (view, caret) = self.text.ime_client?;
        Some(round_out(tree.to_window(view).map_rect(caret)))
    }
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
