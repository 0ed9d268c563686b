//! The desktop's clipboard.

use std::{cell::RefCell, rc::Rc};

use viewroot_ui_thread::Clipboard;

/// Shared by an app's windows. It connects at first use, since that starts a thread.
#[derive(Clone, Default)]
pub(super) struct SystemClipboard(Rc<RefCell<Connection>>);

#[derive(Default)]
enum Connection {
    #[default]
    Unopened,
    System(arboard::Clipboard),
    /// There is none, so text is kept for this app alone.
    Private(Option<String>),
}

impl Connection {
    fn open(&mut self) -> &mut Self {
        if let Self::Unopened = self {
            *self = arboard::Clipboard::new().map(Self::System).unwrap_or_else(|error| {
                tracing::warn!("copied text stays in this app: {error}");
                Self::Private(None)
            });
        }
        self
    }
}

impl Clipboard for SystemClipboard {
    fn text(&mut self) -> Option<String> {
        match self.0.borrow_mut().open() {
            Connection::System(system) => system.get_text().ok(),
            Connection::Private(text) => text.clone(),
            Connection::Unopened => None,
        }
    }

    fn set_text(&mut self, text: &str) {
        match self.0.borrow_mut().open() {
            Connection::System(system) => {
                if let Err(error) = system.set_text(text) {
                    tracing::warn!("the text was not copied: {error}");
                }
            }
            private => *private = Connection::Private(Some(text.into())),
        }
    }
}
