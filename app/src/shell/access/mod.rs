//! Shows a window's views to screen readers, through AccessKit.
//!
//! Nothing is tracked or built until a reader asks. From then on each turn of the event loop sends
//! only the views that changed.

mod node;
mod text;
mod tree;

use accesskit::{ActionHandler, ActionRequest, ActivationHandler, DeactivationHandler, TreeUpdate};
use crossbeam_channel::{Receiver, Sender};
use viewroot_ui_thread::{UiHandle, ViewRoot};
use winit::{event::WindowEvent, event_loop::ActiveEventLoop, window::Window};

use tree::AccessTree;

enum FromReader {
    Connected,
    Action(ActionRequest),
    Disconnected,
}

/// Carries a reader's requests from AccessKit's thread to the UI thread.
#[derive(Clone)]
struct Courier {
    sender: Sender<FromReader>,
    ui: UiHandle,
}

impl Courier {
    fn send(&self, message: FromReader) {
        // Both fail only if the window has closed. The empty task wakes the event loop.
        let _ = self.sender.send(message);
        let _ = self.ui.post(|_| {});
    }
}

impl ActivationHandler for Courier {
    fn request_initial_tree(&mut self) -> Option<TreeUpdate> {
        self.send(FromReader::Connected);
        None
    }
}

impl ActionHandler for Courier {
    fn do_action(&mut self, request: ActionRequest) {
        self.send(FromReader::Action(request));
    }
}

impl DeactivationHandler for Courier {
    fn deactivate_accessibility(&mut self) {
        self.send(FromReader::Disconnected);
    }
}

pub(super) struct Access {
    adapter: accesskit_winit::Adapter,
    messages: Receiver<FromReader>,
    /// What the reader knows, while there is one.
    tree: Option<AccessTree>,
}

impl Access {
    /// `window` must not have been shown yet.
    pub(super) fn new(event_loop: &ActiveEventLoop, window: &Window, ui: &ViewRoot) -> Self {
        let (sender, messages) = crossbeam_channel::unbounded();
        let courier = Courier { sender, ui: ui.handle() };
        let (first, second) = (courier.clone(), courier.clone());
        let adapter = accesskit_winit::Adapter::with_direct_handlers(
            event_loop, window, first, second, courier,
        );
        Self { adapter, messages, tree: None }
    }

    pub(super) fn take_event(&mut self, window: &Window, event: &WindowEvent) {
        self.adapter.process_event(window, event);
    }

    /// Does what the reader has asked, unless the window `is_blocked` by a modal dialog, and tells it
    /// what has changed.
    pub(super) fn follow_views(&mut self, ui: &mut ViewRoot, title: &str, is_blocked: bool) {
        for message in self.messages.try_iter() {
            match message {
                FromReader::Connected => self.tree = Some(AccessTree::new(ui)),
                FromReader::Action(_) if is_blocked => {}
                FromReader::Action(request) => {
                    self.tree.iter().for_each(|tree| tree.act(ui, request.clone()))
                }
                FromReader::Disconnected => {
                    self.tree = None;
                    ui.track_semantics(false);
                }
            }
        }
        if let Some(update) = self.tree.as_mut().and_then(|tree| tree.update(ui, title)) {
            self.adapter.update_if_active(|| update);
        }
    }
}
