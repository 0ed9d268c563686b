//! Listeners to the whole window: Android's `ViewTreeObserver`, and its frame metrics.
//!
//! A listener may add or remove listeners, itself included. One that is removed is not called
//! again, and one that is added waits for the next occasion.

use viewroot_display_list::FrameReport;

use super::{FrameWork, ViewRoot};
use crate::{passes::input::KeyEvent, tree::Listener};

/// Names a window's listener, so that it can be [removed](ViewRoot::remove_listener).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ListenerId(u64);

pub(crate) type Listeners<T, R = ()> = Vec<(ListenerId, Listener<T, R>)>;

#[derive(Default)]
pub(crate) struct Observers {
    issued: u64,
    /// Some view has scrolled since the listeners were last told.
    pub(crate) scroll_changed: bool,
    pub(super) global_layout: Listeners<ListenerId>,
    pub(super) scroll: Listeners<ListenerId>,
    pub(super) pre_draw: Listeners<ListenerId, bool>,
    pub(crate) draw: Listeners<ListenerId>,
    pub(crate) reports: Listeners<FrameReport>,
    pub(super) work: Listeners<FrameWork>,
    pub(crate) keys: Listeners<KeyEvent, bool>,
}

type Pick<T, R> = fn(&mut Observers) -> &mut Listeners<T, R>;

impl ViewRoot {
    /// Calls `listener`, with its own id, after each traversal that laid anything out.
    pub fn on_global_layout(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) + 'static,
    ) -> ListenerId {
        self.listen(|all| &mut all.global_layout, Listener::new(listener))
    }

    /// Calls `listener` once in each frame in which anything scrolled.
    pub fn on_scroll_changed(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) + 'static,
    ) -> ListenerId {
        self.listen(|all| &mut all.scroll, Listener::new(listener))
    }

    /// Calls `listener` when layout is done. Returning `false` puts the drawing off to the next frame.
    pub fn on_pre_draw(
        &mut self,
        listener: impl FnMut(&mut Self, ListenerId) -> bool + 'static,
    ) -> ListenerId {
        self.listen(|all| &mut all.pre_draw, Listener::new(listener))
    }

    /// Calls `listener` just before a frame is drawn.
    pub fn on_draw(&mut self, listener: impl FnMut(&mut Self, ListenerId) + 'static) -> ListenerId {
        self.listen(|all| &mut all.draw, Listener::new(listener))
    }

    /// Calls `listener` with the times and the damage of each frame, once it is on the surface.
    pub fn on_frame_report(
        &mut self,
        listener: impl FnMut(&mut Self, FrameReport) + 'static,
    ) -> ListenerId {
        self.listen(|all| &mut all.reports, Listener::new(listener))
    }

    /// Calls `listener` after each traversal with what it did, and who asked for it. While there
    /// is such a listener, every callback of every view is timed.
    pub fn on_frame_work(
        &mut self,
        listener: impl FnMut(&mut Self, FrameWork) + 'static,
    ) -> ListenerId {
        self.work.enabled = true;
        self.listen(|all| &mut all.work, Listener::new(listener))
    }

    /// Calls `listener` with each key that no view handled. It returns whether it did.
    pub fn on_unhandled_key(
        &mut self,
        listener: impl FnMut(&mut Self, KeyEvent) -> bool + 'static,
    ) -> ListenerId {
        self.listen(|all| &mut all.keys, Listener::new(listener))
    }

    /// Stops calling a listener.
    pub fn remove_listener(&mut self, id: ListenerId) {
        let all = &mut self.observers;
        for listeners in [&mut all.global_layout, &mut all.scroll, &mut all.draw] {
            listeners.retain(|(other, _)| *other != id);
        }
        all.pre_draw.retain(|(other, _)| *other != id);
        all.reports.retain(|(other, _)| *other != id);
        all.work.retain(|(other, _)| *other != id);
        all.keys.retain(|(other, _)| *other != id);
        self.work.enabled = !all.work.is_empty();
    }

    fn listen<T, R>(&mut self, pick: Pick<T, R>, listener: Listener<T, R>) -> ListenerId {
        self.observers.issued += 1;
        let id = ListenerId(self.observers.issued);
        pick(&mut self.observers).push((id, listener));
        id
    }

    /// Calls one kind of listener, and returns their answers.
    pub(crate) fn tell<T, R>(
        &mut self,
        pick: Pick<T, R>,
        news: impl Fn(ListenerId) -> T,
    ) -> Vec<R> {
        let mut answers = Vec::new();
        for (id, listener) in pick(&mut self.observers).clone() {
            if pick(&mut self.observers).iter().any(|(other, _)| *other == id) {
                answers.extend(listener.call(self, news(id)));
            }
        }
        answers
    }
}
