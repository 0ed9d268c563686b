//! A capture of frames that the render thread drew by itself, and that are polled long afterwards.

use std::{cell::RefCell, collections::VecDeque, rc::Rc, sync::Arc, time::Duration};

use viewroot_display_list::*;

/// A renderer that reports what the test tells it to.
#[derive(Clone, Default)]
struct Scripted(Rc<RefCell<VecDeque<RenderEvent>>>);

impl Scripted {
    /// Reports a frame of its own, drawn now. Whatever is queued afterwards is later than it.
    fn draw_by_itself(&self) {
        let now = Clock::system().now();
        let report =
            with!(FrameReport::default(), render_thread_only = true, render = RenderTimes::at(now));
        self.0.borrow_mut().push_back(RenderEvent::Completed(report));
        while Clock::system().now() == now {}
    }
}

impl Renderer for Scripted {
    fn submit(&mut self, _: Frame) -> Result<(), RenderError> {
        Ok(())
    }

    fn poll(&mut self) -> Option<RenderEvent> {
        self.0.borrow_mut().pop_front()
    }

    fn set_waker(&mut self, _: Waker) {}
    fn set_stopped(&mut self, _: bool) {}
    fn pulse(&mut self, _: Timestamp) {}

    fn fence(&mut self, _: Duration) -> Result<(), RenderError> {
        Ok(())
    }

    fn read_pixels(&mut self, _: Duration) -> Result<Image, RenderError> {
        Err(RenderError::NothingDrawn)
    }
}

fn frame_showing(queue: &BufferQueue) -> Frame {
    let mut recorder = Recorder::new();
    recorder.draw_surface(queue, EVERYWHERE);
    let list = NodeChange::DisplayList(Arc::new(recorder.finish()));
    with!(Frame::default(), changes = vec![(NodeId::new(0), list)])
}

fn gray(side: i32, level: u8) -> Image {
    Image::from_premultiplied(Size::splat(side), vec![level; (side * side * 4) as usize]).unwrap()
}

#[test]
fn each_late_frame_is_saved_with_the_image_that_it_showed() {
    let (capture, script) = (Capture::start(Vec::new()).unwrap(), Scripted::default());
    let (mut renderer, queue) = (capture.tee(script.clone()), BufferQueue::new());
    renderer.submit(frame_showing(&queue)).unwrap();

    for levels in [&[1][..], &[], &[2, 3], &[4]] {
        for &level in levels {
            queue.queue(gray(1, level));
        }
        script.draw_by_itself();
    }
    queue.queue(gray(1, 5));
    drop(renderer);

    let file = capture.finish().unwrap();
    let (mut level, mut shown) = (0, Vec::new());
    for entry in CaptureReader::new(&file[..]).unwrap() {
        match entry.unwrap() {
            CaptureEntry::Queued(_, image) => level = image.premultiplied()[0],
            CaptureEntry::Pulse(_) => shown.push(level),
            _ => {}
        }
    }
    assert_eq!(shown, [1, 1, 3, 4]);
}

#[test]
fn the_images_that_wait_to_be_saved_are_bounded_and_go_when_the_capture_ends() {
    let capture = Capture::start(Vec::new()).unwrap();
    let (mut renderer, queue) = (capture.tee(Scripted::default()), BufferQueue::new());
    renderer.submit(frame_showing(&queue)).unwrap();

    let mut images = Vec::new();
    for level in 0..20 {
        let four_mebibytes = gray(1024, level);
        images.push(four_mebibytes.downgrade());
        queue.queue(four_mebibytes);
    }
    let alive = || images.iter().filter(|image| image.is_alive()).count();

    assert_eq!(alive(), 16);
    capture.finish().unwrap();
    assert_eq!(alive(), 1);
}
