//! Saves the frames of a running window on their way to its renderer.

use std::{
    io::Write,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use super::{CaptureError, CaptureWriter, surfaces::Shown};
use crate::{Frame, Image, RenderError, RenderEvent, Renderer, Timestamp, Waker};

/// The writer, or why there no longer is one.
type State<W> = Result<CaptureWriter<W>, CaptureError>;

/// A capture in progress. Clones share the file, so one can be kept to [`finish`](Self::finish) it
/// after a window has taken the renderer.
///
/// Frames are written on the thread that submits them. If writing fails, drawing goes on, and
/// `finish` returns the error.
#[derive(Debug)]
pub struct Capture<W>(Arc<Mutex<State<W>>>);

impl<W> Clone for Capture<W> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<W: Write> Capture<W> {
    /// Starts a capture on `out`, which should be buffered.
    ///
    /// # Errors
    /// [`CaptureError::Io`] if the output fails.
    pub fn start(out: W) -> Result<Self, CaptureError> {
        let writer = CaptureWriter::new(out)?;
        Ok(Self(Arc::new(Mutex::new(Ok(writer)))))
    }

    /// Wraps a renderer that has had no frames yet. A capture holds one window, whose renderers
    /// can be wrapped one after another.
    pub fn tee<R: Renderer>(&self, renderer: R) -> CapturingRenderer<R, W> {
        CapturingRenderer { renderer, capture: self.clone() }
    }

    /// Marks the file as whole, and gives it back. Later frames are drawn and not saved.
    ///
    /// # Errors
    /// The first error that writing met, or [`CaptureError::Finished`] if this was called before.
    pub fn finish(&self) -> Result<W, CaptureError> {
        let writer = std::mem::replace(&mut *self.state(), Err(CaptureError::Finished))?;
        writer.finish()
    }

    fn state(&self) -> MutexGuard<'_, State<W>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn write(&self, write: impl FnOnce(&mut CaptureWriter<W>) -> Result<(), CaptureError>) {
        let mut state = self.state();
        if let Ok(writer) = &mut *state
            && let Err(error) = write(writer)
        {
            *state = Err(error);
        }
    }
}

/// A renderer whose frames also go into a [`Capture`].
///
/// A frame that the renderer draws by itself is saved when its report is polled, or when this is
/// dropped.
#[derive(Debug)]
pub struct CapturingRenderer<R: Renderer, W: Write> {
    renderer: R,
    capture: Capture<W>,
}

impl<R: Renderer, W: Write> Renderer for CapturingRenderer<R, W> {
    fn submit(&mut self, frame: Frame) -> Result<(), RenderError> {
        self.capture.write(|writer| writer.write_frame(&frame));
        self.renderer.submit(frame)
    }

    fn poll(&mut self) -> Option<RenderEvent> {
        let event = self.renderer.poll()?;
        if let RenderEvent::Completed(report) = &event
            && report.render_thread_only
        {
            let shown = Shown::At(report.render.issue_start);
            self.capture.write(|writer| writer.write_pulse_showing(report.ui.vsync, shown));
        }
        Some(event)
    }

    fn set_waker(&mut self, waker: Waker) {
        self.renderer.set_waker(waker);
    }

    fn set_stopped(&mut self, stopped: bool) {
        self.capture.write(|writer| writer.write_stopped(stopped));
        self.renderer.set_stopped(stopped);
    }

    fn pulse(&mut self, vsync: Timestamp) {
        self.capture.write(|writer| writer.write_pulse(vsync));
        self.renderer.pulse(vsync);
    }

    fn fence(&mut self, timeout: Duration) -> Result<(), RenderError> {
        self.renderer.fence(timeout)
    }

    fn read_pixels(&mut self, timeout: Duration) -> Result<Image, RenderError> {
        self.renderer.read_pixels(timeout)
    }
}

impl<R: Renderer, W: Write> Drop for CapturingRenderer<R, W> {
    fn drop(&mut self) {
        while self.poll().is_some() {}
    }
}
