//! Changes to the tree.
//!
//! # Invariant
//! Each change asks for the least work that shows it: a layout if a size can change, a recording
//! if the view draws differently, and otherwise only new properties. Setting a property to the
//! value that it has asks for nothing. `tests/ui/invalidation.rs` counts the work.

mod appearance;
mod behaviour;
mod geometry;
mod ghosts;
mod guests;
mod inherit;
mod outline;
mod properties;
mod scroll;
mod structure;

use std::{any::Any, ops::Deref, panic::Location, rc::Rc, time::Duration};

use viewroot_display_list::{IRect, Timestamp};

pub(crate) use ghosts::Ghost;
pub(crate) use outline::PathProvider;
pub use scroll::ScrollSetup;
pub use structure::{MAX_DEPTH, TreeError};

use crate::{
    root::{RequestKind, ViewRoot},
    schedule::TaskId,
    tree::{Id, Listener, View, ViewId, ViewState},
};

/// Changes one view. [`ViewRoot::edit`] and [`ViewRoot::update`] give one, and so do a view's own
/// callbacks for input and life cycle.
pub struct UpdateCx<'a> {
    pub(crate) ui: &'a mut ViewRoot,
    pub(crate) id: ViewId,
    /// The line of the program that asked for this context, to blame for the work that it causes.
    pub(crate) caller: Option<&'static Location<'static>>,
}

impl Deref for UpdateCx<'_> {
    type Target = ViewState;

    #[inline]
    fn deref(&self) -> &ViewState {
        &self.ui.tree[self.id]
    }
}

impl<'a> UpdateCx<'a> {
    #[inline]
    pub(crate) fn new(ui: &'a mut ViewRoot, id: ViewId) -> Self {
        Self { ui, id, caller: None }
    }

    pub(crate) fn state_mut(&mut self) -> &mut ViewState {
        &mut self.ui.tree[self.id]
    }

    #[track_caller]
    #[inline]
    fn log(&mut self, kind: RequestKind) {
        self.ui.log_request(self.id, kind, self.caller.unwrap_or(Location::caller()));
    }

    /// The whole window, to reach other views. A view whose callback is running is out on loan:
    /// its state can be read and edited, but [`ViewRoot::update`] and [`ViewRoot::get`] miss it.
    pub fn ui(&mut self) -> &mut ViewRoot {
        self.ui
    }

    /// The state of a child.
    pub fn child(&self, child: ViewId) -> &ViewState {
        &self.ui.tree[child]
    }

    /// The time: see [`ViewRoot::now`].
    pub fn now(&self) -> Timestamp {
        self.ui.now()
    }

    /// Has the view drawn again in the next frame.
    #[track_caller]
    pub fn invalidate(&mut self) {
        self.log(RequestKind::Invalidate);
        self.ui.invalidate(self.id);
    }

    /// The same, promising that only `dirty`, in its unscrolled coordinates, will look different.
    /// That helps the direct path. The render thread finds it out by comparing the lists.
    #[track_caller]
    pub fn invalidate_rect(&mut self, dirty: IRect) {
        self.log(RequestKind::Invalidate);
        self.ui.invalidate_rect(self.id, dirty.to_f32());
    }

    /// Has the view measured and laid out again in the next frame, along with its ancestors.
    #[track_caller]
    pub fn request_layout(&mut self) {
        self.log(RequestKind::Layout);
        self.ui.request_layout(self.id);
    }

    /// Has `on_layout` run again in the next frame, with no measuring and no work for ancestors.
    /// For a change that moves children but cannot change this view's size.
    #[track_caller]
    pub fn request_child_layout(&mut self) {
        self.log(RequestKind::Layout);
        self.ui.request_layout_in_place(self.id);
    }

    /// Calls a listener once the update, event or task that is under way has ended, when the
    /// listener can reach every view, this one included.
    pub fn emit<T: 'static>(&mut self, listener: &Listener<T>, value: T) {
        self.ui.emit(listener, value);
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

    /// Runs `task` on this view at the start of the next frame, under the same conditions.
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

    /// Sets the name that [`ViewRoot::find`] finds it by.
    pub fn set_name(&mut self, name: &str) {
        self.state_mut().extras_mut().name = Some(name.into());
        // Its parent may place its children by their names.
        self.request_layout();
    }

    /// Sets what dumps and messages call it, in place of its type's name.
    pub fn set_class_name(&mut self, class_name: &str) {
        if self.class_name() != class_name {
            self.state_mut().extras_mut().class_name = Some(class_name.into());
        }
    }

    /// Sets what a screen reader says for it.
    pub fn set_content_description(&mut self, description: &str) {
        self.state_mut().extras_mut().content_description = Some(description.into());
        self.invalidate_semantics();
    }

    /// Attaches any value to it, for [`ViewState::tag`] to give back.
    pub fn set_tag(&mut self, tag: impl Any) {
        self.state_mut().extras_mut().tag = Some(Rc::new(tag));
    }
}
