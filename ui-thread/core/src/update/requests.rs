//! What a view asks the window for: to be drawn or laid out again, and to have code run later.

use std::{panic::Location, time::Duration};

use viewroot_display_list::IRect;

use crate::{
    protocol::{Id, RequestKind, TaskId},
    root::ViewRoot,
    view::{Listener, UpdateCx, View},
};

impl UpdateCx<'_> {
    /// Has the view drawn again in the next frame.
    #[track_caller]
    pub fn invalidate(&mut self) {
        self.ui.checks.suspect(self.id);
        self.invalidate_decoration();
    }

    /// Has the view drawn again, promising that only `dirty`, in its unscrolled coordinates, will
    /// look different. That helps the direct path. The render thread finds it out by comparing the
    /// display lists.
    #[track_caller]
    pub fn invalidate_rect(&mut self, dirty: IRect) {
        self.ui.checks.suspect(self.id);
        self.log(RequestKind::Invalidate);
        self.ui.invalidator().invalidate_rect(self.id, dirty.to_f32());
    }

    /// Has the view drawn again for a change to what all views have, such as a background.
    #[track_caller]
    pub(super) fn invalidate_decoration(&mut self) {
        self.log(RequestKind::Invalidate);
        self.ui.invalidator().invalidate(self.id);
    }

    /// Has the view measured and laid out again in the next frame, along with its ancestors.
    #[track_caller]
    pub fn request_layout(&mut self) {
        self.log(RequestKind::Layout);
        self.ui.layout_requester().request(self.id);
    }

    /// Has `on_layout` run again in the next frame, with no measuring and no work for ancestors.
    /// For a change that moves children but cannot change this view's size.
    #[track_caller]
    pub fn request_child_layout(&mut self) {
        self.log(RequestKind::Layout);
        self.ui.layout_requester().request_in_place(self.id);
    }

    /// Calls a listener once the update, event or task that is under way has ended, when the
    /// listener can reach every view, this one included.
    pub fn emit<T: 'static>(&mut self, listener: &Listener<T>, value: T) {
        self.ui.pending_listeners.emit(listener, value);
    }

    /// This view's id, for a listener to reach it by. If the view is not a `V`, the id reaches
    /// nothing.
    pub fn own_id<V: View>(&self) -> Id<V> {
        Id::new(self.id)
    }

    /// Runs `task` on this view after `delay`, if the view is still there and is a `V`.
    pub fn post_delayed<V: View>(
        &mut self,
        delay: Duration,
        task: impl FnOnce(&mut V, &mut UpdateCx) + 'static,
    ) -> TaskId {
        let id = Id::<V>::new(self.id);
        self.ui.post_delayed(delay, move |ui| _ = ui.update(id, task))
    }

    /// Runs `task` on this view at the start of the next frame, if the view is still there and is
    /// a `V`.
    pub fn post_on_animation<V: View>(
        &mut self,
        task: impl FnOnce(&mut V, &mut UpdateCx) + 'static,
    ) -> TaskId {
        let id = Id::<V>::new(self.id);
        self.ui.post_frame_callback(move |ui, _| _ = ui.update(id, task))
    }

    /// Posts `task` once the view is attached, which a traversal does: it runs after that
    /// traversal, when the view has its size.
    pub fn post(&mut self, task: impl FnOnce(&mut ViewRoot) + 'static) {
        if self.is_attached() {
            self.ui.post(task);
        } else if self.ui.tree.contains(self.id) {
            self.ui.awaiting_attachment.entry(self.id).or_default().push(Box::new(task));
        }
    }

    #[track_caller]
    #[inline]
    fn log(&mut self, kind: RequestKind) {
        let location = self.caller.unwrap_or(Location::caller());
        self.ui.work.log_request(&self.ui.tree, self.id, kind, location);
    }
}
