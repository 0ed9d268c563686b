//! Holds each frame's report until the window system says when the frame reached the screen.

use std::{cell::RefCell, collections::VecDeque, rc::Rc, task::Poll};

use viewroot_display_list::{FrameReport, Timestamp, Vsync};
use viewroot_ui_thread::ViewRoot;

type Listener = Box<dyn FnMut(&mut ViewRoot, FrameReport)>;

/// It is kept among a root's services, once that has a listener.
#[derive(Default)]
struct Presented {
    listeners: Vec<Listener>,
    waiting: VecDeque<FrameReport>,
}

type Service = Rc<RefCell<Presented>>;

pub(super) fn listen(
    ui: &mut ViewRoot,
    listener: impl FnMut(&mut ViewRoot, FrameReport) + 'static,
) {
    let listener: Listener = Box::new(listener);
    if let Some(presented) = ui.service::<Service>() {
        return presented.borrow_mut().listeners.push(listener);
    }
    let presented = Service::default();
    presented.borrow_mut().listeners.push(listener);
    ui.set_service(Rc::clone(&presented));
    ui.on_frame_report(move |ui, report| {
        presented.borrow_mut().waiting.push_back(report);
        deliver(ui);
    });
}

/// When [`deliver`] will next have a report to hand over, at the latest.
pub(crate) fn next_due(ui: &ViewRoot) -> Option<Timestamp> {
    let presented = ui.service::<Service>()?.borrow();
    let oldest = presented.waiting.front()?;
    match presentation_of(ui, oldest) {
        Poll::Ready(_) => Some(ui.clock().now()),
        Poll::Pending => Some(Vsync::presentation_deadline(oldest)),
    }
}

fn presentation_of(ui: &ViewRoot, report: &FrameReport) -> Poll<Option<Timestamp>> {
    ui.clock().vsync().map_or(Poll::Ready(None), |vsync| vsync.presentation_of(report))
}

/// Gives the listeners each report whose time of presentation is known, or never will be.
pub(crate) fn deliver(ui: &mut ViewRoot) {
    let Some(presented) = ui.service::<Service>().cloned() else { return };
    // Taken, so that a listener which waits for a frame is not called inside itself.
    let mut listeners = std::mem::take(&mut presented.borrow_mut().listeners);
    if listeners.is_empty() {
        return;
    }
    while let Some(report) = take_ready(ui, &presented) {
        for listener in &mut listeners {
            listener(ui, report.clone());
        }
    }
    let added = &mut presented.borrow_mut().listeners;
    listeners.append(added);
    *added = listeners;
}

fn take_ready(ui: &ViewRoot, presented: &Service) -> Option<FrameReport> {
    let waiting = &mut presented.borrow_mut().waiting;
    let Poll::Ready(shown) = presentation_of(ui, waiting.front()?) else { return None };
    let mut report = waiting.pop_front()?;
    report.render.presented = shown;
    Some(report)
}
