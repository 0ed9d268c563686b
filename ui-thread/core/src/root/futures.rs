//! Futures that run on the UI thread.
//!
//! A future is polled by a posted task, and only after it has been woken, so one that waits costs
//! nothing. Its waker posts through a [`UiHandle`], which works from any thread.
//! `tests/ui/futures.rs` checks both.

use std::{
    cell::{Cell, RefCell},
    fmt,
    future::poll_fn,
    pin::Pin,
    ptr::NonNull,
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    task::{Context, Poll, Wake, Waker},
    time::Duration,
};

use rustc_hash::FxHashMap;

use super::{UiHandle, ViewRoot};
use crate::{
    protocol::{TaskId, ViewId},
    view::UpdateCx,
};

/// What a future that a window has [spawned](ViewRoot::spawn) is given: the window between its
/// awaits, a timer, and other threads.
pub struct AsyncCx {
    /// The window, while it is lent to the future.
    window: Cell<Option<NonNull<ViewRoot>>>,
    signal: Arc<Signal>,
}

impl AsyncCx {
    /// Calls `use_window` with the window, at once.
    ///
    /// # Panics
    /// Where [`try_with`](Self::try_with) gives `None`.
    #[track_caller]
    pub fn with<R>(&self, use_window: impl FnOnce(&mut ViewRoot) -> R) -> R {
        self.try_with(use_window).expect("the window is in use by an outer `with`, or is closing")
    }

    /// Calls `use_window` with the window, if that is at hand. It is not inside another such call,
    /// nor in a destructor that runs because the window is closing.
    pub fn try_with<R>(&self, use_window: impl FnOnce(&mut ViewRoot) -> R) -> Option<R> {
        let mut window = self.window.take()?;
        // SAFETY: only `lend` puts a pointer in the empty cell. It makes it from a `&mut ViewRoot`
        // that it does not use meanwhile, and empties the cell before that borrow ends. The cell is
        // empty during this call, so there is no second reference, and this one cannot outlive it.
        let result = use_window(unsafe { window.as_mut() });
        self.window.set(Some(window));
        Some(result)
    }

    /// Waits until `time` has passed on the window's clock.
    pub async fn sleep(&self, time: Duration) {
        let alarm = Rc::new(Alarm::default());
        let ringing = alarm.clone();
        let signal = self.signal.clone();
        let ring = move |ui: &mut ViewRoot| {
            // Polling here, and not at the next turn, keeps a chain of sleeps on time.
            signal.is_woken.store(true, Ordering::SeqCst);
            ringing.ring();
            ui.poll_future(signal.future);
        };
        let task = self.with(|ui| ui.post_delayed(time, ring));
        let _timer = Timer { cx: self, task };
        poll_fn(|context| alarm.poll(context)).await;
    }

    /// Starts `work` on a thread of a shared pool, and gives a future of its result.
    ///
    /// Dropping that future skips the work, unless it has begun. A panic in the work goes on from
    /// where the future is awaited.
    pub fn on_worker<T, F>(&self, work: F) -> impl Future<Output = T> + use<T, F>
    where
        T: Send + 'static,
        F: FnOnce() -> T + Send + 'static,
    {
        blocking::unblock(work)
    }

    /// Makes the window available to [`with`](Self::with) while `run` runs.
    fn lend<R>(&self, ui: &mut ViewRoot, run: impl FnOnce() -> R) -> R {
        /// Ends the loan even if the future panics.
        struct Loan<'a>(&'a AsyncCx);

        impl Drop for Loan<'_> {
            fn drop(&mut self) {
                self.0.window.set(None);
            }
        }

        self.window.set(Some(NonNull::from(ui)));
        let _loan = Loan(self);
        run()
    }
}

impl fmt::Debug for AsyncCx {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AsyncCx({:?})", self.signal.future)
    }
}

#[derive(Default)]
struct Alarm {
    has_rung: Cell<bool>,
    sleeper: RefCell<Option<Waker>>,
}

impl Alarm {
    fn ring(&self) {
        self.has_rung.set(true);
        if let Some(sleeper) = self.sleeper.take() {
            sleeper.wake();
        }
    }

    fn poll(&self, context: &Context) -> Poll<()> {
        if self.has_rung.get() {
            return Poll::Ready(());
        }
        self.sleeper.replace(Some(context.waker().clone()));
        Poll::Pending
    }
}

/// Cancels the task of a sleep that is given up, so that it wakes nobody.
struct Timer<'a> {
    cx: &'a AsyncCx,
    task: TaskId,
}

impl Drop for Timer<'_> {
    fn drop(&mut self) {
        self.cx.try_with(|ui| ui.cancel(self.task));
    }
}

/// A future's waker.
struct Signal {
    future: TaskId,
    /// A poll is on its way, or the future has ended, so waking it has nothing to do.
    is_woken: AtomicBool,
    window: UiHandle,
}

impl Wake for Signal {
    fn wake(self: Arc<Self>) {
        if !self.is_woken.swap(true, Ordering::SeqCst) {
            let future = self.future;
            // A closed window has dropped its futures.
            _ = self.window.post(move |ui| ui.poll_future(future));
        }
    }
}

type BoxedFuture = Pin<Box<dyn Future<Output = ()>>>;

struct Spawned {
    /// `None` while it is being polled.
    future: Option<BoxedFuture>,
    cx: Rc<AsyncCx>,
    owner: Option<ViewId>,
}

/// The futures of a window that have not ended.
#[derive(Default)]
pub(crate) struct Futures {
    spawned: FxHashMap<TaskId, Spawned>,
    by_owner: FxHashMap<ViewId, Vec<TaskId>>,
}

impl Futures {
    pub(crate) fn contains(&self, id: TaskId) -> bool {
        self.spawned.contains_key(&id)
    }

    pub(crate) fn any_is_woken(&self) -> bool {
        self.spawned.values().any(|spawned| spawned.cx.signal.is_woken.load(Ordering::SeqCst))
    }

    fn remove(&mut self, id: TaskId) -> Option<Spawned> {
        let spawned = self.spawned.remove(&id)?;
        spawned.cx.signal.is_woken.store(true, Ordering::SeqCst);
        if let Some(owner) = spawned.owner
            && let Some(owned) = self.by_owner.get_mut(&owner)
        {
            owned.retain(|&other| other != id);
        }
        Some(spawned)
    }
}

impl ViewRoot {
    /// Runs an async closure on the UI thread, starting after the tasks already posted.
    ///
    /// It need not be `Send`, and may await any future: its waker works from any thread. It is
    /// dropped when it ends, when it is [cancelled](Self::cancel) and when the window closes.
    ///
    /// ```
    /// use viewroot::{prelude::*, testing::Harness};
    ///
    /// let mut ui = Harness::new(200, 50);
    /// let label = ui.set_view(TextView::new("Adding…"));
    /// let task = ui.spawn(async move |cx| {
    ///     let sum = cx.on_worker(|| (1..=100).sum::<u32>()).await;
    ///     cx.with(|ui| ui.set_text(label, sum.to_string()));
    /// });
    /// ui.wait_for(task);
    /// assert_eq!(ui.text_of(label), Some("5050"));
    /// ```
    pub fn spawn(&mut self, body: impl AsyncFnOnce(&AsyncCx) + 'static) -> TaskId {
        self.spawn_for(None, body)
    }

    fn spawn_for(
        &mut self,
        owner: Option<ViewId>,
        body: impl AsyncFnOnce(&AsyncCx) + 'static,
    ) -> TaskId {
        let id = self.scheduler.looper.next_id(Default::default());
        if owner.is_some_and(|owner| !self.tree.contains(owner)) {
            return id;
        }
        let signal = Signal { future: id, is_woken: AtomicBool::new(true), window: self.handle() };
        let cx = Rc::new(AsyncCx { window: Cell::new(None), signal: Arc::new(signal) });
        let own_cx = cx.clone();
        let future: BoxedFuture = Box::pin(async move { body(&own_cx).await });
        self.futures.spawned.insert(id, Spawned { future: Some(future), cx, owner });
        if let Some(owner) = owner {
            self.futures.by_owner.entry(owner).or_default().push(id);
        }
        self.post(move |ui| ui.poll_future(id));
        id
    }

    fn poll_future(&mut self, id: TaskId) {
        let Some(spawned) = self.futures.spawned.get_mut(&id) else { return };
        let cx = spawned.cx.clone();
        let Some(mut future) = spawned.future.take() else {
            // The future itself is running the event loop.
            self.post(move |ui| ui.poll_future(id));
            return;
        };
        cx.signal.is_woken.store(false, Ordering::SeqCst);
        let waker = Waker::from(cx.signal.clone());
        let poll = cx.lend(self, || future.as_mut().poll(&mut Context::from_waker(&waker)));
        if poll.is_pending()
            && let Some(spawned) = self.futures.spawned.get_mut(&id)
        {
            spawned.future = Some(future);
        } else {
            self.futures.remove(id);
            cx.lend(self, || drop(future));
        }
    }

    /// Returns whether there was such a future. One that is running stops at its next wait.
    pub(super) fn cancel_future(&mut self, id: TaskId) -> bool {
        let Some(spawned) = self.futures.remove(id) else { return false };
        if let Some(future) = spawned.future {
            spawned.cx.lend(self, || drop(future));
        }
        true
    }

    /// For a view that is being destroyed. The futures' destructors may change the tree, so they
    /// run with the listeners, which is before any task.
    pub(crate) fn cancel_futures_of(&mut self, owner: ViewId) {
        if self.futures.by_owner.is_empty() {
            return;
        }
        for id in self.futures.by_owner.remove(&owner).into_iter().flatten() {
            self.pending_listeners.push(Box::new(move |ui| _ = ui.cancel_future(id)));
        }
    }
}

impl UpdateCx<'_> {
    /// [Spawns](ViewRoot::spawn) a future that is also cancelled when the view is removed.
    pub fn spawn(&mut self, body: impl AsyncFnOnce(&AsyncCx) + 'static) -> TaskId {
        self.ui.spawn_for(Some(self.id), body)
    }
}
