//! Wayland's clipboard.
//!
//! Pasted text comes from the program that copied it, which may never answer. So a thread does the
//! waiting, and the UI thread gives up after a while.

use std::{io, thread, time::Duration};

use crossbeam_channel::{Receiver, Sender};
use viewroot_ui_thread::Clipboard;
use winit::{
    event_loop::OwnedDisplayHandle,
    raw_window_handle::{HasDisplayHandle, RawDisplayHandle},
};

const PASTE_TIMEOUT: Duration = Duration::from_secs(4);

enum Request {
    Copy(String),
    Paste(Sender<io::Result<String>>),
}

/// Shared by an app's windows.
#[derive(Clone)]
pub(super) struct WaylandClipboard(Sender<Request>);

impl WaylandClipboard {
    /// It cannot wait for its first use: a copy has to name the key press or click that caused it.
    pub(super) fn start(display: OwnedDisplayHandle) -> io::Result<Self> {
        let (sender, requests) = crossbeam_channel::unbounded();
        thread::Builder::new().name("clipboard".into()).spawn(move || serve(&display, requests))?;
        Ok(Self(sender))
    }
}

fn serve(display: &OwnedDisplayHandle, requests: Receiver<Request>) {
    let Ok(handle) = display.display_handle() else { return };
    let RawDisplayHandle::Wayland(raw) = handle.as_raw() else { return };
    // SAFETY: the display is borrowed for longer than the clipboard lives.
    let clipboard = unsafe { smithay_clipboard::Clipboard::new(raw.display.as_ptr()) };
    for request in requests {
        match request {
            Request::Copy(text) => clipboard.store(text),
            // This fails if the UI thread has given up.
            Request::Paste(reply) => drop(reply.send(clipboard.load())),
        }
    }
}

impl Clipboard for WaylandClipboard {
    fn text(&mut self) -> Option<String> {
        let (reply, answer) = crossbeam_channel::bounded(1);
        self.0.send(Request::Paste(reply)).ok()?;
        let Ok(text) = answer.recv_timeout(PASTE_TIMEOUT) else {
            tracing::warn!("nothing was pasted: the program that copied does not answer");
            return None;
        };
        text.ok()
    }

    fn set_text(&mut self, text: &str) {
        if self.0.send(Request::Copy(text.into())).is_err() {
            tracing::warn!("the text was not copied: the clipboard has stopped");
        }
    }
}
