//! What a text field needs from the system: the clipboard and an input method.

use rustc_hash::FxHashMap;
use viewroot_display_list::{IRect, Rect, round_out};

use super::InputState;
use crate::{
    protocol::{Clipboard, ViewId},
    view::ViewTree,
};

pub(super) struct TextInputState {
    /// The view that has focus, and any that are suspended behind a menu.
    clients: FxHashMap<ViewId, ImeClient>,
    clipboard: Box<dyn Clipboard>,
}

#[derive(Default)]
struct ImeClient {
    /// `None` until the view asks for an input method.
    caret: Option<Rect>,
    is_password: bool,
}

impl Default for TextInputState {
    fn default() -> Self {
        Self { clients: FxHashMap::default(), clipboard: Box::new(PrivateClipboard::default()) }
    }
}

impl TextInputState {
    /// Follows a view that has lost focus.
    pub(super) fn forget(&mut self, view: ViewId) {
        self.clients.remove(&view);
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
        self.text.clients.entry(view).or_default().caret = Some(caret);
    }

    pub(crate) fn set_ime_password(&mut self, view: ViewId, is_password: bool) {
        self.text.clients.entry(view).or_default().is_password = is_password;
    }

    pub(crate) fn is_ime_password(&self) -> bool {
        let client = self.focused().and_then(|view| self.text.clients.get(&view));
        client.is_some_and(|client| client.caret.is_some() && client.is_password)
    }

    pub(crate) fn ime_area(&self, tree: &ViewTree) -> Option<IRect> {
        let view = self.focused()?;
        let caret = self.text.clients.get(&view)?.caret?;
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
