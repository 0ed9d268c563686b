//! A view whose pictures come from another thread.
//!
//! # Invariant
//! On the threaded paths a new picture does not involve the UI thread: the view's display list names
//! a [`BufferQueue`], and the render thread watches that. `tests/ui/surface_view.rs` checks that
//! nothing is posted or recorded.

use std::{
    fmt,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use parking_lot::{Condvar, Mutex};
use viewroot_core::{DrawCx, UpdateCx, View, Visibility};
use viewroot_display_list::{BufferQueue, Canvas, Image, Size, Waker};

/// A view that shows the latest image from its [`SurfaceProducer`], stretched over its bounds, and
/// is black until there is one. Images reach the screen even while the UI thread is busy.
///
/// Like a [`PlainView`](viewroot_core::PlainView), it fills the room it is offered unless it is given a
/// size. It is moved, clipped, faded and covered as any other view is.
///
/// ```
/// use viewroot::graphics::Image;
/// use viewroot::{testing::Harness, widgets::SurfaceView};
///
/// let view = SurfaceView::new();
/// let producer = view.producer();
/// let worker = std::thread::spawn(move || {
///     let size = producer.wait_until_visible().unwrap();
///     let white = Image::from_rgba(size, vec![255; size.area() as usize * 4]).unwrap();
///     producer.queue(white).unwrap();
/// });
///
/// let mut ui = Harness::new(64, 48);
/// ui.set_view(view);
/// ui.settle();
/// worker.join().unwrap();
/// ```
#[derive(Default)]
pub struct SurfaceView {
    shared: Arc<Shared>,
    /// Whether the next image must invalidate the view. Drawing on the direct path sets this, and
    /// an image clears it, so a view that is not drawn again is not invalidated again.
    needs_invalidating: Arc<AtomicBool>,
    /// Watches the queue for as long as it is kept.
    watcher: Option<Waker>,
}

/// The end of a [`SurfaceView`] that makes its pictures. It can be cloned, and used on any thread.
#[derive(Clone, Debug)]
pub struct SurfaceProducer(Arc<Shared>);

/// The [`SurfaceView`] of a producer has been removed, or its window has closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the surface's view is gone")]
#[non_exhaustive]
pub struct SurfaceGone;

#[derive(Debug, Default)]
struct Shared {
    queue: BufferQueue,
    status: Mutex<Status>,
    status_changed: Condvar,
}

/// What a producer knows of its view.
#[derive(Debug, Default)]
struct Status {
    size: Size,
    visible: bool,
    gone: bool,
}

impl SurfaceView {
    /// A surface with no image yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// A handle for whatever makes the pictures.
    pub fn producer(&self) -> SurfaceProducer {
        SurfaceProducer(Arc::clone(&self.shared))
    }

    fn update_status(&self, cx: &UpdateCx) {
        let mut status = self.shared.status.lock();
        status.size = cx.size().max(Size::zero());
        status.visible = cx.is_attached() && cx.visibility() == Visibility::Visible;
        self.shared.status_changed.notify_all();
    }
}

impl View for SurfaceView {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        let id = cx.id();
        let window = cx.ui().handle();
        let needs_invalidating = Arc::clone(&self.needs_invalidating);
        let watcher: Waker = Arc::new(move || {
            if needs_invalidating.swap(false, Ordering::SeqCst) {
                // A window that has closed has nothing to draw.
                _ = window.post(move |ui| ui.edit(id).invalidate());
            }
        });
        self.shared.queue.watch(&watcher);
        self.watcher = Some(watcher);
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.update_status(cx);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.update_status(cx);
    }

    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {
        self.update_status(cx);
    }

    fn on_size_changed(&mut self, cx: &mut UpdateCx, _old: Size) {
        self.update_status(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        // The direct path cannot put a new image into a layer without drawing its views again. This
        // is set before the image is read, so that one which comes in between is not missed.
        self.needs_invalidating.store(!canvas.is_recording(), Ordering::SeqCst);
        canvas.draw_surface(&self.shared.queue, cx.bounds());
    }
}

impl Drop for SurfaceView {
    fn drop(&mut self) {
        self.shared.status.lock().gone = true;
        self.shared.status_changed.notify_all();
    }
}

impl fmt::Debug for SurfaceView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SurfaceView").field("queue", &self.shared.queue).finish_non_exhaustive()
    }
}

impl SurfaceProducer {
    /// Shows `image` from the next vsync on, in place of the last one, whether or not that was
    /// shown. The call never waits for drawing, so a producer keeps its own pace.
    ///
    /// # Errors
    /// If the view has been removed, or its window has closed.
    pub fn queue(&self, image: Image) -> Result<(), SurfaceGone> {
        if self.0.status.lock().gone {
            return Err(SurfaceGone);
        }
        self.0.queue.queue(image);
        Ok(())
    }

    /// The view's size in pixels, which is zero until it is laid out. An image of this size is shown
    /// with no scaling.
    ///
    /// # Errors
    /// If the view has been removed, or its window has closed.
    pub fn size(&self) -> Result<Size, SurfaceGone> {
        let status = self.0.status.lock();
        if status.gone { Err(SurfaceGone) } else { Ok(status.size) }
    }

    /// Sleeps until the view is attached, is itself [`Visibility::Visible`] and has an area, and
    /// returns its size. A producer that calls this before each picture costs nothing while the view
    /// is detached or hidden. Calling it on the UI thread may therefore never return.
    ///
    /// # Errors
    /// If the view has been removed, or its window has closed. That also ends the sleep.
    pub fn wait_until_visible(&self) -> Result<Size, SurfaceGone> {
        let mut status = self.0.status.lock();
        loop {
            if status.gone {
                return Err(SurfaceGone);
            }
            if status.visible && !status.size.is_empty() {
                return Ok(status.size);
            }
            self.0.status_changed.wait(&mut status);
        }
    }
}
