//! What views mean, for screen readers.
//!
//! Each view [describes](crate::View::describe) itself in plain terms. While a reader is listening,
//! the window notes which views have changed, so that only those are sent to it again.
//! `tests/ui/semantics.rs` checks both.

use std::collections::BTreeSet;

use crate::{
    protocol::{Role, Semantics, ViewId},
    tree::ViewState,
    view::ViewTree,
};

#[derive(Default)]
pub(crate) struct SemanticsState {
    /// `None` while nobody is listening.
    changed: Option<BTreeSet<ViewId>>,
    /// The view that the reader is on.
    focus: Option<ViewId>,
}

impl SemanticsState {
    pub(crate) fn set_tracking(&mut self, track: bool) {
        self.changed = track.then(BTreeSet::new);
    }

    #[inline]
    pub(crate) fn view_changed(&mut self, id: ViewId) {
        if let Some(changed) = &mut self.changed {
            changed.insert(id);
        }
    }

    pub(crate) fn take_changes(&mut self) -> Vec<ViewId> {
        match &mut self.changed {
            Some(changed) => std::mem::take(changed).into_iter().collect(),
            None => Vec::new(),
        }
    }

    pub(crate) fn focus(&self) -> Option<ViewId> {
        self.focus
    }

    pub(crate) fn set_focus(&mut self, view: Option<ViewId>) {
        self.focus = view;
    }
}

pub(crate) fn describe(tree: &ViewTree, id: ViewId) -> Semantics {
    let state = &tree[id];
    let view = tree.view(id);
    let text = view.and_then(|view| view.text()).filter(|text| !text.is_empty());

    let role = default_role(state, text.is_some());
    let mut semantics = Semantics { role, label: text.map(Into::into), ..Semantics::default() };
    if let Some(view) = view {
        view.describe(state, &mut semantics);
    }
    if let Some(description) = state.content_description() {
        semantics.label = Some(description.into());
    }
    semantics
}

fn default_role(state: &ViewState, has_text: bool) -> Role {
    if state.properties.scrolling.is_some() && !has_text {
        Role::ScrollView
    } else if state.is_clickable() {
        Role::Button
    } else if has_text || state.content_description().is_some() {
        Role::Label
    } else {
        Role::Container
    }
}
