//! Lets a renderer keep its pixels while the harness borrows its window.
//!
//! A window that gets its renderer back asks it to repaint everything. That would wipe the damage
//! history, and the next check of an incremental frame would have nothing to find.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot_display_list::{Frame, Image, RenderError, RenderEvent, Renderer, Timestamp, Waker};

pub(super) struct Keeper {
    pub(super) renderer: Box<dyn Renderer>,
    /// While this is set, requests to repaint everything are dropped.
    pub(super) keep: Rc<Cell<bool>>,
}

impl Renderer for Keeper {
    fn submit(&mut self, mut frame: Frame) -> Result<(), RenderError> {
        frame.repaint_all &= !self.keep.get();
        self.renderer.submit(frame)
    }

    fn poll(&mut self) -> Option<RenderEvent> {
        self.renderer.poll()
    }

    fn set_waker(&mut self, waker: Waker) {
        self.renderer.set_waker(waker);
    }

    fn set_stopped(&mut self, stopped: bool) {
        self.renderer.set_stopped(stopped);
    }

    fn pulse(&mut self, vsync: Timestamp) {
        self.renderer.pulse(vsync);
    }

    fn fence(&mut self, timeout: Duration) -> Result<(), RenderError> {
        self.renderer.fence(timeout)
    }

    fn read_pixels(&mut self, timeout: Duration) -> Result<Image, RenderError> {
        self.renderer.read_pixels(timeout)
    }
}
