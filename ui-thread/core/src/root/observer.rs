//! Listeners to the whole window: Android's `ViewTreeObserver`, and its frame metrics.
//!
//! A listener may add or remove listeners, itself included. One that is removed is not called
//! again, and one that is added waits for the next occasion.

use std::collections::BTreeMap;

use viewroot_display_list::FrameReport;

use super::ViewRoot;
use crate::{
    protocol::{FrameWork, KeyEvent},
    view::Listener,
};

/// Names a window's listener, so that it can be [removed](ViewRoot::remove_listener).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ListenerId(u64);

#[derive(Default)]
pub(super) struct Observers {
    last_id: u64,
    /// Some view has scrolled since the scroll listeners were last called.
    scroll_changed: bool,
    context: ListenerList<ListenerId>,
    global_layout: ListenerList<ListenerId>,
    scroll: ListenerList<ListenerId>,
    pre_draw: ListenerList<ListenerId, bool>,
    draw: ListenerList<ListenerId>,
    frame_report: ListenerList<FrameReport>,
    frame_work: ListenerList<FrameWork>,
    unhandled_key: ListenerList<KeyEvent, bool>,
}

type ListenerList<T, R = ()> = BTreeMap<ListenerId, Listener<T, R>>;

/// Picks the listeners for one kind of occasion.
type ListOf<T, R> = fn(&mut Observers) -> &mut ListenerList<T, R>;

impl Observers {
    pub(super) fn note_scroll_change(&mut self) {
        self.scroll_changed = true;
    }

    pub(super) fn has_scroll_change(&self) -> bool {
        self.scroll_changed
    }

    fn add<T, R>(&mut self, list: ListOf<T, R>, listener: Listener<T, R>) -> ListenerId {
        self.last_id += 1;
        let id = ListenerId(self.last_id);
        list(self).insert(id, listener);
        id
    }
}

impl ViewRoot {
    /// Calls `listener`, with its own id, after each traversal that laid anything out.
    pub fn on_global_layout(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) + 'static,
    ) -> ListenerId {
        self.observers.add(|all| &mut all.global_layout, Listener::new(listener))
    }

    /// Calls `listener` after the window's [context](Self::set_context) has changed. This is where
    /// a program sets again the strings and colours that it took from resources itself.
    pub fn on_context_changed(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) + 'static,
    ) -> ListenerId {
        self.observers.add(|all| &mut all.context, Listener::new(listener))
    }

    /// Calls `listener` once in each frame in which anything scrolled.
    pub fn on_scroll_changed(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) + 'static,
    ) -> ListenerId {
        self.observers.add(|all| &mut all.scroll, Listener::new(listener))
    }

    /// Calls `listener` when layout is done. Returning `false` puts the drawing off to the next
    /// frame.
    pub fn on_pre_draw(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) -> bool + 'static,
    ) -> ListenerId {
        self.observers.add(|all| &mut all.pre_draw, Listener::new(listener))
    }

    /// Calls `listener` just before a frame is drawn.
    pub fn on_draw(&mut self, listener: impl FnMut(&mut Self, ListenerId) + 'static) -> ListenerId {
        self.observers.add(|all| &mut all.draw, Listener::new(listener))
    }

    /// Calls `listener` with the times and the damage of each frame, once it is on the surface.
    pub fn on_frame_report(
        &mut self,
        listener: impl FnMut(&mut Self, FrameReport) + 'static,
    ) -> ListenerId {
        self.observers.add(|all| &mut all.frame_report, Listener::new(listener))
    }

    /// Calls `listener` after each traversal with what it did, and who asked for it. While there
    /// is such a listener, every callback of every view is timed.
    pub fn on_frame_work(
        &mut self,
        listener: impl FnMut(&mut Self, FrameWork) + 'static,
    ) -> ListenerId {
        self.work.set_enabled(true);
        self.observers.add(|all| &mut all.frame_work, Listener::new(listener))
    }

    /// Calls `listener` with each key that no view handled. The listener returns whether it did.
    pub fn on_unhandled_key(
        &mut self,
        listener: impl FnMut(&mut Self, KeyEvent) -> bool + 'static,
    ) -> ListenerId {
        self.observers.add(|all| &mut all.unhandled_key, Listener::new(listener))
    }

    /// Stops calling a listener.
    pub fn remove_listener(&mut self, id: ListenerId) {
        let all = &mut self.observers;
        all.context.remove(&id);
        all.global_layout.remove(&id);
        all.scroll.remove(&id);
        all.pre_draw.remove(&id);
        all.draw.remove(&id);
        all.frame_report.remove(&id);
        all.frame_work.remove(&id);
        all.unhandled_key.remove(&id);
        self.work.set_enabled(!all.frame_work.is_empty());
    }
}

impl ViewRoot {
    /// A context may be set from anywhere, so these wait their turn as a view's listeners do.
    pub(super) fn dispatch_on_context_changed(&mut self) {
        if !self.observers.context.is_empty() {
            self.pending_listeners.push(Box::new(|ui| {
                ui.dispatch(|all| &mut all.context, |own_id| own_id);
            }));
            self.run_listeners();
        }
    }

    pub(super) fn dispatch_on_global_layout(&mut self) {
        self.dispatch(|all| &mut all.global_layout, |own_id| own_id);
    }

    pub(super) fn dispatch_on_scroll_changed(&mut self) {
        if std::mem::take(&mut self.observers.scroll_changed) {
            self.dispatch(|all| &mut all.scroll, |own_id| own_id);
        }
    }

    /// Returns whether every listener lets the frame be drawn.
    pub(super) fn dispatch_on_pre_draw(&mut self) -> bool {
        let answers = self.dispatch(|all| &mut all.pre_draw, |own_id| own_id);
        answers.into_iter().all(|may_draw| may_draw)
    }

    pub(super) fn dispatch_on_draw(&mut self) {
        self.dispatch(|all| &mut all.draw, |own_id| own_id);
    }

    pub(super) fn dispatch_on_frame_report(&mut self, report: &FrameReport) {
        self.dispatch(|all| &mut all.frame_report, |_| report.clone());
    }

    pub(super) fn dispatch_on_frame_work(&mut self, work: &FrameWork) {
        self.dispatch(|all| &mut all.frame_work, |_| work.clone());
    }

    /// Returns whether any listener handled the key.
    pub(super) fn dispatch_on_unhandled_key(&mut self, event: &KeyEvent) -> bool {
        let answers = self.dispatch(|all| &mut all.unhandled_key, |_| event.clone());
        answers.into_iter().any(|handled| handled)
    }

    /// Calls one kind of listener, oldest first, and returns their answers.
    fn dispatch<T, R>(&mut self, list: ListOf<T, R>, argument: impl Fn(ListenerId) -> T) -> Vec<R> {
        let mut answers = Vec::new();
        for (id, listener) in list(&mut self.observers).clone() {
            let is_still_listed = list(&mut self.observers).contains_key(&id);
            if is_still_listed && let Some(answer) = listener.call(self, argument(id)) {
                answers.push(answer);
            }
        }
        answers
    }
}
