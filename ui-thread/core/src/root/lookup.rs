//! Finding views, reading them and changing them.

use std::panic::Location;

use viewroot_display_list::{Rect, Transform};

use super::ViewRoot;
use crate::{
    protocol::{Id, ViewId},
    tree::ViewState,
    view::{UpdateCx, View},
};

impl ViewRoot {
    /// The view that fills the window.
    pub fn top_view(&self) -> Option<ViewId> {
        self.tree.top
    }

    /// How many views exist, detached ones included.
    pub fn view_count(&self) -> usize {
        self.tree.len()
    }

    /// The state that a view has in common with all views. `None` if its id is stale.
    pub fn view(&self, id: impl Into<ViewId>) -> Option<&ViewState> {
        self.tree.get(id.into())
    }

    /// A view itself. `None` if its id is stale, or while one of its own callbacks is running.
    pub fn get<V: View>(&self, id: Id<V>) -> Option<&V> {
        self.tree.view(id.id())?.part()
    }

    /// A view's id with its type, if the view is a `V` or [builds on](View::base_view) one.
    pub fn downcast<V: View>(&self, id: ViewId) -> Option<Id<V>> {
        self.get(Id::<V>::new(id)).map(|_| Id::new(id))
    }

    /// Changes the state that a view has in common with all views.
    #[track_caller]
    pub fn edit(&mut self, id: impl Into<ViewId>) -> UpdateCx<'_> {
        let id = id.into();
        self.check_edit(id);
        UpdateCx { ui: self, id, caller: Some(Location::caller()) }
    }

    /// Changes a view itself. `None`, without calling `change`, where [`get`](Self::get) gives
    /// that.
    #[track_caller]
    pub fn update<V: View, R>(
        &mut self,
        id: Id<V>,
        change: impl FnOnce(&mut V, &mut UpdateCx) -> R,
    ) -> Option<R> {
        let id = id.id();
        let caller = Some(Location::caller());
        self.check_edit(id);
        self.checks.suspect(id);
        let result = self.lend(id, |view, ui| {
            let view = view.part_mut()?;
            Some(change(view, &mut UpdateCx { ui, id, caller }))
        });
        self.run_listeners();
        result.flatten()
    }

    /// A view and its descendants, in document order.
    pub fn descendants(&self, id: impl Into<ViewId>) -> impl Iterator<Item = ViewId> + '_ {
        self.tree.descendants(id.into()).filter(|&id| self.tree.contains(id))
    }

    /// The first view in the window or its popups with this name, if it is a `V`.
    pub fn find<V: View>(&self, name: &str) -> Option<Id<V>> {
        let mut roots = self.tree.top.into_iter().chain(self.popups());
        self.downcast(roots.find_map(|root| self.find_in(root, name))?)
    }

    /// The first view with this name, among `within` and its descendants.
    pub fn find_in(&self, within: impl Into<ViewId>, name: &str) -> Option<ViewId> {
        self.descendants(within).find(|&id| self.tree[id].name() == Some(name))
    }

    /// The text that a view shows.
    pub fn text_of(&self, id: impl Into<ViewId>) -> Option<&str> {
        self.tree.view(id.into())?.text()
    }

    /// Whether a view [may heed its children's weights](View::reads_weight).
    #[doc(hidden)]
    pub fn reads_weight(&self, id: impl Into<ViewId>) -> bool {
        self.tree.view(id.into()).is_none_or(|view| view.reads_weight())
    }

    /// The transform from a view's unscrolled coordinates to the window's.
    pub fn transform_to_window(&self, id: impl Into<ViewId>) -> Transform {
        self.tree.to_window(id.into())
    }

    /// The rectangle of the window that holds a view, before any clipping.
    pub fn bounds_in_window(&self, id: impl Into<ViewId>) -> Rect {
        self.tree.bounds_in_window(id.into())
    }

    /// A view as a message would name it: `TextView #title`.
    pub fn describe(&self, id: impl Into<ViewId>) -> String {
        self.tree.describe(id.into())
    }
}
