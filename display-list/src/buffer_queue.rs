//! Images that go from any thread to the screen, past the UI thread.

use std::{
    fmt,
    hash::{Hash, Hasher},
    sync::{Arc, Mutex, MutexGuard, PoisonError, Weak},
};

use crate::{Image, Waker};

/// Holds the latest image that a producer has made, for [`Canvas::draw_surface`] to show.
///
/// A display list names the queue and not its image, so a new image needs no recording: the render
/// thread [watches](Self::watch) the queue and draws again by itself. Clones share the image, and a
/// queue is equal only to its clones.
///
/// ```
/// # mod viewroot { pub use viewroot_display_list as graphics; }
/// use viewroot::graphics::{BufferQueue, Image, Size};
///
/// let queue = BufferQueue::new();
/// let producer = queue.clone();
/// let red = Image::from_rgba(Size::new(1, 1), vec![255, 0, 0, 255])?;
/// std::thread::scope(|scope| {
///     scope.spawn(|| producer.queue(red.clone()));
/// });
/// assert_eq!(queue.latest(), Some(red));
/// # Ok::<(), viewroot_display_list::ImageError>(())
/// ```
///
/// [`Canvas::draw_surface`]: crate::Canvas::draw_surface
#[derive(Clone, Default)]
pub struct BufferQueue(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    latest: Option<Image>,
    watchers: Vec<Weak<dyn Fn() + Send + Sync>>,
}

impl BufferQueue {
    /// A queue with no image yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Replaces the image, whether or not the last one was shown, and calls the watchers. It never
    /// waits for drawing.
    pub fn queue(&self, image: Image) {
        let mut state = self.state();
        let replaced = state.latest.replace(image);
        let watchers: Vec<Waker> = state.watchers.iter().filter_map(Weak::upgrade).collect();
        drop(state);

        for watcher in watchers {
            watcher();
        }
        // Freeing a large image takes time, so it comes last, and outside the lock.
        drop(replaced);
    }

    /// The image that was queued last, if any was.
    pub fn latest(&self) -> Option<Image> {
        self.state().latest.clone()
    }

    /// Has `waker` called after each [`queue`](Self::queue), on the producer's thread and with no
    /// lock held.
    ///
    /// The queue holds the waker weakly, so dropping its last clone ends the watch. A waker that is
    /// already watching is not added again.
    pub fn watch(&self, waker: &Waker) {
        let waker = Arc::downgrade(waker);
        let mut state = self.state();
        state.watchers.retain(|watcher| watcher.strong_count() > 0);
        if !state.watchers.iter().any(|watcher| watcher.ptr_eq(&waker)) {
            state.watchers.push(waker);
        }
    }

    pub(crate) fn downgrade(&self) -> WeakBufferQueue {
        WeakBufferQueue(Arc::downgrade(&self.0))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl PartialEq for BufferQueue {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for BufferQueue {}

impl Hash for BufferQueue {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        Arc::as_ptr(&self.0).hash(hasher);
    }
}

impl fmt::Debug for BufferQueue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("BufferQueue").field(&self.latest()).finish()
    }
}

/// Names a [`BufferQueue`] without keeping it or its image alive.
pub(crate) struct WeakBufferQueue(Weak<Mutex<State>>);

impl WeakBufferQueue {
    pub(crate) fn upgrade(&self) -> Option<BufferQueue> {
        self.0.upgrade().map(BufferQueue)
    }

    pub(crate) fn is(&self, queue: &BufferQueue) -> bool {
        self.0.as_ptr() == Arc::as_ptr(&queue.0)
    }
}
