//! The surfaces that a writer knows of, and the images that they are given.
//!
//! The render thread shows a surface's images by itself, and the UI thread hears of those frames
//! late: after a block, seconds late. So each image is kept, with the time at which it was queued,
//! until the frame that showed it is written.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use crate::{BufferQueue, Clock, Image, ImageId, Timestamp, Waker, buffer_queue::WeakBufferQueue};

/// How many bytes of images may wait for one surface. Past it, the oldest are left out.
const MAX_BACKLOG_BYTES: usize = 64 << 20;
/// The same limit as a count, for images too small to reach the other.
const MAX_BACKLOG_IMAGES: usize = 4096;

/// Which of a surface's images a frame showed.
#[derive(Clone, Copy)]
pub(super) enum Shown {
    /// The one that it has now.
    Latest,
    /// The one that it had at this time of the system clock.
    At(Timestamp),
}

/// A window has few surfaces, so they are searched in order.
#[derive(Default)]
pub(super) struct Surfaces {
    known: Vec<Surface>,
    numbers_given: u64,
}

impl Surfaces {
    /// The number of `queue`, which is watched from the first time that this is asked.
    pub(super) fn number_of(&mut self, queue: &BufferQueue) -> u64 {
        if let Some(surface) = self.known.iter().find(|surface| surface.queue.is(queue)) {
            return surface.number;
        }
        self.numbers_given += 1;
        self.known.push(Surface::watch(queue, self.numbers_given));
        self.numbers_given
    }

    /// The numbers of the queues that the program has dropped since this was last asked.
    pub(super) fn take_dropped(&mut self) -> Vec<u64> {
        let dropped = self.known.extract_if(.., |surface| surface.queue.upgrade().is_none());
        dropped.map(|surface| surface.number).collect()
    }

    /// The queues that show another image than when this was last asked, each with that image.
    pub(super) fn take_changed(&mut self, shown: Shown) -> Vec<(BufferQueue, Image)> {
        let mut changed = Vec::new();
        for surface in &mut self.known {
            if let Some(queue) = surface.queue.upgrade()
                && let Some(image) = surface.take_image(&queue, shown)
                && surface.written != Some(image.id())
            {
                surface.written = Some(image.id());
                changed.push((queue, image));
            }
        }
        changed
    }
}

struct Surface {
    number: u64,
    queue: WeakBufferQueue,
    /// The image that the file so far leaves in the queue.
    written: Option<ImageId>,
    backlog: Arc<Mutex<Backlog>>,
    /// Fills the backlog for as long as it is kept.
    _watcher: Waker,
}

impl Surface {
    fn watch(queue: &BufferQueue, number: u64) -> Self {
        let backlog = Arc::<Mutex<Backlog>>::default();
        let (watched, filled) = (queue.downgrade(), Arc::clone(&backlog));
        let watcher: Waker = Arc::new(move || {
            if let Some(image) = watched.upgrade().and_then(|queue| queue.latest()) {
                lock(&filled).push(Clock::system().now(), image);
            }
        });
        queue.watch(&watcher);
        Self { number, queue: queue.downgrade(), written: None, backlog, _watcher: watcher }
    }

    /// The image that was shown, unless it is known to be no newer than the last one taken.
    fn take_image(&self, queue: &BufferQueue, shown: Shown) -> Option<Image> {
        let mut backlog = lock(&self.backlog);
        match shown {
            Shown::At(time) => backlog.take_until(time),
            Shown::Latest => {
                *backlog = Backlog::default();
                queue.latest()
            }
        }
    }
}

/// The images that were queued and not yet written, oldest first.
#[derive(Default)]
struct Backlog {
    images: VecDeque<(Timestamp, Image)>,
    bytes: usize,
}

impl Backlog {
    fn push(&mut self, queued_at: Timestamp, image: Image) {
        self.bytes += image.premultiplied().len();
        self.images.push_back((queued_at, image));
        while self.images.len() > MAX_BACKLOG_IMAGES
            || self.images.len() > 1 && self.bytes > MAX_BACKLOG_BYTES
        {
            self.pop();
        }
    }

    /// Removes the images that were queued by `time`, and returns the last of them.
    fn take_until(&mut self, time: Timestamp) -> Option<Image> {
        let mut last = None;
        while self.images.front().is_some_and(|(queued_at, _)| *queued_at <= time) {
            last = self.pop();
        }
        last
    }

    fn pop(&mut self) -> Option<Image> {
        let (_, image) = self.images.pop_front()?;
        self.bytes -= image.premultiplied().len();
        Some(image)
    }
}

fn lock(backlog: &Mutex<Backlog>) -> MutexGuard<'_, Backlog> {
    backlog.lock().unwrap_or_else(PoisonError::into_inner)
}
