//! `checkThread`: the only way in from other threads, and the guard on it.
//!
//! A [`ViewRoot`] is not `Send`, so using the tree from another thread does not compile. What can
//! travel is a handle. Posting through one works anywhere; mutating through one is checked, in
//! release builds too. `tests/ui/threads.rs` checks that a refusal leaves the tree as it was.

use std::{
    cell::RefCell,
    collections::VecDeque,
    fmt,
    sync::Arc,
    thread::{self, Thread},
    time::Duration,
};

use crossbeam_channel::{Receiver, Sender};
use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use viewroot_display_list::{Clock, Timestamp, Waker};

use super::ViewRoot;
use crate::{
    protocol::{Id, WindowTag},
    view::{Task, UpdateCx, View},
};

type Message = (Timestamp, Box<dyn FnOnce(&mut ViewRoot) + Send>);

thread_local! {
    /// Mutations made through handles on the UI thread itself, which need not be `Send`.
    static MUTATIONS: RefCell<FxHashMap<WindowTag, VecDeque<Task>>> = RefCell::default();
}

/// A view was touched from a thread other than the one that made its window.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "only thread {ui_thread} may change this window's views, and thread {caller} tried to; \
     send the change there with `post`, or use `post_invalidate`"
)]
#[non_exhaustive]
pub struct CalledFromWrongThread {
    /// The thread that owns the views.
    pub ui_thread: String,
    /// The thread that tried.
    pub caller: String,
}

/// The window that a handle leads to is gone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the window is closed")]
pub struct WindowClosed;

/// Why a change through a handle was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HandleError {
    /// The change came from another thread.
    #[error(transparent)]
    CalledFromWrongThread(#[from] CalledFromWrongThread),
    /// The window is gone.
    #[error(transparent)]
    WindowClosed(#[from] WindowClosed),
}

struct Shared {
    sender: Sender<Message>,
    waker: RwLock<Option<Waker>>,
    owner: Thread,
    window: WindowTag,
    clock: Clock,
}

/// A way to a window's UI thread from any thread.
#[derive(Clone)]
pub struct UiHandle(Arc<Shared>);

impl UiHandle {
    /// Checks that the caller is the window's UI thread.
    ///
    /// # Errors
    /// On any other thread.
    pub fn check_thread(&self) -> Result<(), CalledFromWrongThread> {
        let owner = &self.0.owner;
        let caller = thread::current();
        if caller.id() == owner.id() {
            return Ok(());
        }
        Err(CalledFromWrongThread { ui_thread: describe(owner), caller: describe(&caller) })
    }

    /// Runs `task` on the UI thread. One sender's tasks run in the order that it posted them.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post(
        &self,
        task: impl FnOnce(&mut ViewRoot) + Send + 'static,
    ) -> Result<(), WindowClosed> {
        self.post_delayed(Duration::ZERO, task)
    }

    /// Runs `task` on the UI thread once `delay` has passed.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post_delayed(
        &self,
        delay: Duration,
        task: impl FnOnce(&mut ViewRoot) + Send + 'static,
    ) -> Result<(), WindowClosed> {
        let due = self.0.clock.now() + delay;
        self.0.sender.send((due, Box::new(task))).map_err(|_| WindowClosed)?;
        if let Some(wake) = &*self.0.waker.read() {
            wake();
        }
        Ok(())
    }

    fn mutate(&self, change: Task) -> Result<(), HandleError> {
        self.check_thread()?;
        let window = self.0.window;
        self.post(move |ui| {
            let next = MUTATIONS.with_borrow_mut(|all| all.get_mut(&window)?.pop_front());
            if let Some(change) = next {
                change(ui);
            }
        })?;
        MUTATIONS.with_borrow_mut(|all| all.entry(window).or_default().push_back(change));
        Ok(())
    }
}

fn describe(thread: &Thread) -> String {
    thread.name().map_or_else(|| format!("{:?}", thread.id()), |name| format!("'{name}'"))
}

impl fmt::Debug for UiHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UiHandle({})", describe(&self.0.owner))
    }
}

/// A view that code on any thread can keep. Once the view is removed, its tasks do nothing.
pub struct ViewHandle<V> {
    ui: UiHandle,
    id: Id<V>,
}

impl<V: View> ViewHandle<V> {
    /// The view's id.
    pub fn id(&self) -> Id<V> {
        self.id
    }

    /// Changes the view, on the UI thread only. The tree may be borrowed further up the stack, so
    /// `change` runs at the event loop's next turn; [`ViewRoot::update`] runs at once.
    ///
    /// # Errors
    /// If this is not the UI thread, or the window has been closed. Nothing is changed then.
    pub fn update(
        &self,
        change: impl FnOnce(&mut V, &mut UpdateCx) + 'static,
    ) -> Result<(), HandleError> {
        let id = self.id;
        self.ui.mutate(Box::new(move |ui| _ = ui.update(id, change)))
    }

    /// Has the view drawn again, on the UI thread only.
    ///
    /// # Errors
    /// If this is not the UI thread, or the window has been closed. Nothing is changed then.
    pub fn invalidate(&self) -> Result<(), HandleError> {
        self.update(|_, cx| cx.invalidate())
    }

    /// Has the view laid out again, on the UI thread only.
    ///
    /// # Errors
    /// If this is not the UI thread, or the window has been closed. Nothing is changed then.
    pub fn request_layout(&self) -> Result<(), HandleError> {
        self.update(|_, cx| cx.request_layout())
    }

    /// Sends a change to the UI thread, from any thread.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post(
        &self,
        change: impl FnOnce(&mut V, &mut UpdateCx) + Send + 'static,
    ) -> Result<(), WindowClosed> {
        self.post_delayed(Duration::ZERO, change)
    }

    /// Sends a change to the UI thread from any thread, to be made once `delay` has passed.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post_delayed(
        &self,
        delay: Duration,
        change: impl FnOnce(&mut V, &mut UpdateCx) + Send + 'static,
    ) -> Result<(), WindowClosed> {
        let id = self.id;
        self.ui.post_delayed(delay, move |ui| _ = ui.update(id, change))
    }

    /// Has the view drawn again, from any thread.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post_invalidate(&self) -> Result<(), WindowClosed> {
        self.post_invalidate_delayed(Duration::ZERO)
    }

    /// Has the view drawn again once `delay` has passed, from any thread.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post_invalidate_delayed(&self, delay: Duration) -> Result<(), WindowClosed> {
        self.post_delayed(delay, |_, cx| cx.invalidate())
    }

    /// Has the view invalidated in the animation stage of the next frame, from any thread.
    ///
    /// # Errors
    /// If the window has been closed.
    pub fn post_invalidate_on_animation(&self) -> Result<(), WindowClosed> {
        self.post(|_, cx| _ = cx.post_on_animation(|_: &mut V, cx| cx.invalidate()))
    }
}

impl<V> Clone for ViewHandle<V> {
    fn clone(&self) -> Self {
        Self { ui: self.ui.clone(), id: self.id }
    }
}

impl<V> fmt::Debug for ViewHandle<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ViewHandle({:?})", self.id)
    }
}

/// The UI thread's end of every handle.
pub(super) struct Inbox {
    receiver: Receiver<Message>,
    handle: UiHandle,
}

impl Inbox {
    pub(super) fn new(window: WindowTag, clock: Clock) -> Self {
        let (sender, receiver) = crossbeam_channel::unbounded();
        let shared =
            Shared { sender, waker: RwLock::default(), owner: thread::current(), window, clock };
        Self { receiver, handle: UiHandle(Arc::new(shared)) }
    }

    pub(super) fn waker(&self) -> Option<Waker> {
        self.handle.0.waker.read().clone()
    }

    pub(super) fn set_waker(&self, waker: Waker) {
        *self.handle.0.waker.write() = Some(waker);
    }
}

impl Drop for Inbox {
    fn drop(&mut self) {
        // Dropped after the borrow ends, since a closure's destructor may use a handle.
        let _unrun = MUTATIONS.try_with(|all| all.borrow_mut().remove(&self.handle.0.window));
    }
}

impl ViewRoot {
    /// A way back to this window from any thread.
    pub fn handle(&self) -> UiHandle {
        self.inbox.handle.clone()
    }

    /// A way back to one view from any thread.
    pub fn view_handle<V: View>(&self, id: Id<V>) -> ViewHandle<V> {
        ViewHandle { ui: self.handle(), id }
    }

    /// Blocks until a message has arrived, for `limit` at most.
    pub(crate) fn wait_for_message(&self, limit: Duration) {
        let mut select = crossbeam_channel::Select::new();
        select.recv(&self.inbox.receiver);
        _ = select.ready_timeout(limit);
    }

    /// Takes only what has already arrived, so that a fast sender cannot hold the thread here.
    pub(super) fn receive_messages(&mut self) {
        let receiver = &self.inbox.receiver;
        for (due, task) in receiver.try_iter().take(receiver.len()) {
            self.scheduler.looper.post_at(due, task);
        }
    }
}
