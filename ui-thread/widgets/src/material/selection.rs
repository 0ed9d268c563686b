//! Which of a group's buttons or chips are checked.
//!
//! # Invariant
//! When listeners run, the group knows which of its children are checked, and with single selection
//! that is one at most.

use viewroot_core::{Id, Listener, MeasureCx, UpdateCx, ViewId, ViewRoot};
use viewroot_style::DrawableState;

use super::{Button, ChipGroup, MaterialButtonToggleGroup};

#[derive(Debug, Default)]
pub(super) struct Selection {
    pub is_single: bool,
    pub is_required: bool,
    /// In the order of the children.
    pub checked: Vec<ViewId>,
    pub on_change: Listener<Vec<ViewId>>,
}

impl Selection {
    /// Does nothing for a view that is not one of the group's buttons.
    pub(super) fn set_checked(&mut self, cx: &mut UpdateCx, child: ViewId, checked: bool) {
        if cx.children().into_iter().any(|id| id == child) {
            set_child_checked(cx.ui(), child, checked);
            self.follow_and_notify(cx, Some(child));
        }
    }

    pub(super) fn clear(&mut self, cx: &mut UpdateCx) {
        for child in cx.children() {
            set_child_checked(cx.ui(), child, false);
        }
        self.follow_and_notify(cx, None);
    }

    /// As in Material, a change of mode starts with nothing checked.
    pub(super) fn set_single(&mut self, cx: &mut UpdateCx, is_single: bool) {
        if std::mem::replace(&mut self.is_single, is_single) != is_single {
            self.clear(cx);
            cx.invalidate_semantics();
            cx.request_layout();
        }
    }

    /// Tells the children whether they exclude each other, which screen readers announce.
    pub(super) fn claim_children(&self, cx: &mut MeasureCx) {
        for child in cx.children() {
            let button = cx.child_as::<Button>(child);
            if button.is_some_and(|button| button.is_exclusive() != self.is_single) {
                cx.edit_children(|cx| {
                    update_button(cx.ui(), child, |button, cx| {
                        button.set_exclusive(cx, self.is_single);
                    });
                });
            }
        }
    }

    /// Catches up with the children, and returns whether the selection has changed. Where only one
    /// may be checked, that is `preferred`, or else the last that is newly checked.
    pub(super) fn follow(&mut self, cx: &mut UpdateCx, preferred: Option<ViewId>) -> bool {
        let mut checked = checked_children(cx.id(), cx.ui());
        if self.is_single && checked.len() > 1 {
            let newest = checked.iter().copied().rfind(|id| !self.checked.contains(id));
            let kept = preferred.filter(|id| checked.contains(id)).or(newest).unwrap_or(checked[0]);
            for other in checked.drain(..).filter(|&id| id != kept) {
                set_child_checked(cx.ui(), other, false);
            }
            checked.push(kept);
        }
        let has_changed = checked != self.checked;
        if has_changed {
            self.checked = checked;
            // A toggle group draws its checked buttons last.
            cx.invalidate();
        }
        has_changed
    }

    fn follow_and_notify(&mut self, cx: &mut UpdateCx, preferred: Option<ViewId>) {
        if self.follow(cx, preferred) {
            cx.emit(&self.on_change, self.checked.clone());
        }
    }
}

/// For a button that has just been checked or unchecked.
pub(super) fn on_checked_changed(cx: &mut UpdateCx, checked: bool) {
    let Some(group) = cx.parent() else { return };
    let button = cx.id();
    if checked && selection_of(cx.ui(), group).is_some_and(|selection| selection.is_single) {
        for other in checked_children(group, cx.ui()) {
            // This button is on loan, so only the others are reached.
            set_child_checked(cx.ui(), other, false);
        }
    }
    update_group_later(cx, group, move |selection, cx| {
        selection.follow_and_notify(cx, Some(button));
    });
}

/// For a checked button that has come to `parent` or left it. As in Material, the group's listener
/// does not hear of that.
pub(super) fn on_checked_child_moved(cx: &mut UpdateCx, parent: Option<ViewId>) {
    if let Some(group) = parent {
        update_group_later(cx, group, |selection, cx| {
            selection.follow(cx, None);
        });
    }
}

/// Whether a button is all that is checked in a group that requires a selection.
pub(super) fn must_stay_checked(cx: &mut UpdateCx) -> bool {
    let Some(group) = cx.parent() else { return false };
    let button = cx.id();
    selection_of(cx.ui(), group)
        .is_some_and(|selection| selection.is_required && selection.checked == [button])
}

pub(super) fn update_button(
    ui: &mut ViewRoot,
    view: ViewId,
    update: impl FnOnce(&mut Button, &mut UpdateCx),
) {
    if let Some(button) = ui.downcast(view) {
        ui.update(button, update);
    }
}

fn set_child_checked(ui: &mut ViewRoot, child: ViewId, checked: bool) {
    update_button(ui, child, |button, cx| button.set_checked(cx, checked));
}

fn checked_children(group: ViewId, ui: &ViewRoot) -> Vec<ViewId> {
    let Some(group) = ui.view(group) else { return Vec::new() };
    let is_checked = |&child: &ViewId| {
        let state = ui.view(child).map(|child| child.drawable_state()).unwrap_or_default();
        state.contains(DrawableState::CHECKED) && ui.downcast::<Button>(child).is_some()
    };
    group.children().into_iter().filter(is_checked).collect()
}

fn selection_of(ui: &ViewRoot, group: ViewId) -> Option<&Selection> {
    if let Some(chips) = ui.downcast::<ChipGroup>(group) {
        return Some(&ui.get(chips)?.selection);
    }
    let buttons: Id<MaterialButtonToggleGroup> = ui.downcast(group)?;
    Some(&ui.get(buttons)?.selection)
}

/// Runs `update` when listeners run, since the group may be the one that is changing the button now.
fn update_group_later(
    cx: &mut UpdateCx,
    group: ViewId,
    update: impl Fn(&mut Selection, &mut UpdateCx) + 'static,
) {
    let listener = Listener::new(move |ui: &mut ViewRoot, ()| {
        if let Some(chips) = ui.downcast::<ChipGroup>(group) {
            ui.update(chips, |chips, cx| update(&mut chips.selection, cx));
        } else if let Some(buttons) = ui.downcast::<MaterialButtonToggleGroup>(group) {
            ui.update(buttons, |buttons, cx| update(&mut buttons.selection, cx));
        }
    });
    cx.emit(&listener, ());
}
