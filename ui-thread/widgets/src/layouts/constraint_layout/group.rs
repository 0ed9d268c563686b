//! A helper that shows and hides its members.

use rustc_hash::FxHashMap;
use viewroot_core::{MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewRoot};

use super::{ConstraintLayout, helpers::owned};

/// A view that gives some siblings its own visibility, when it is attached and whenever that
/// changes.
#[derive(Clone, Debug)]
pub struct Group {
    members: Vec<String>,
}

impl Group {
    /// A group of the siblings with these names.
    pub fn new(members: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { members: owned(members) }
    }
}

impl View for Group {
    fn on_attached(&mut self, cx: &mut UpdateCx) {
        share_visibility(cx, &self.members);
    }

    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {
        share_visibility(cx, &self.members);
    }

    fn on_measure(&mut self, _: &mut MeasureCx, _: MeasureSpec, _: MeasureSpec) -> Measured {
        Measured::default()
    }
}

/// A layout's children by name, kept so that each group need not go through them all.
#[derive(Clone, Debug, Default)]
pub(super) struct Directory {
    ids: FxHashMap<String, ViewId>,
    /// How many children there were when it was made, until the layout is next measured or
    /// attached. So long as that holds, a name that it lacks is taken to be no child's.
    complete_for: Option<usize>,
}

impl Directory {
    pub(super) fn expire(&mut self) {
        self.complete_for = None;
    }

    /// The children of `parent` that have these names.
    fn find(&mut self, ui: &ViewRoot, parent: ViewId, names: &[String]) -> Vec<ViewId> {
        let children = ui.view(parent).map(|view| view.children()).unwrap_or_default();
        let is_right = |name: &String| match self.ids.get(name).map(|&id| ui.view(id)) {
            Some(view) => {
                view.is_some_and(|it| it.parent() == Some(parent) && it.name() == Some(name))
            }
            None => self.complete_for == Some(children.len()),
        };
        if !names.iter().all(is_right) {
            self.ids.clear();
            self.complete_for = Some(children.len());
            for id in children {
                if let Some(name) = ui.view(id).and_then(|view| view.name()) {
                    self.ids.insert(name.into(), id);
                }
            }
        }
        names.iter().filter_map(|name| self.ids.get(name).copied()).collect()
    }
}

/// Gives a helper's visibility to the siblings with these names.
pub(super) fn share_visibility(cx: &mut UpdateCx, names: &[String]) {
    let visibility = cx.visibility();
    let Some(parent) = cx.parent() else { return };
    let ui = cx.ui();
    let from_layout = ui.downcast::<ConstraintLayout>(parent).and_then(|layout| {
        ui.update(layout, |layout, cx| layout.directory.find(cx.ui(), parent, names))
    });
    for id in from_layout.unwrap_or_else(|| Directory::default().find(ui, parent, names)) {
        ui.edit(id).set_visibility(visibility);
    }
}
