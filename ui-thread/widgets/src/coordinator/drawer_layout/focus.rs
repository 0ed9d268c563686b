//! Keeps the keyboard inside a drawer for as long as that is open.

use viewroot_core::{
    FocusDirection, Key, KeyEvent, Modifiers, UpdateCx, ViewId, ViewRoot, Visibility,
};

use crate::coordinator::gesture::path_up_to;

/// Gives focus to the drawer's first control. A drawer with none takes it itself, for Escape.
pub(super) fn enter(cx: &mut UpdateCx, drawer: ViewId) {
    let ui = cx.ui();
    let first = controls_in(ui, drawer).first().copied();
    let mut view = ui.edit(first.unwrap_or(drawer));
    if first.is_none() {
        view.set_focusable(true);
        view.set_default_focus_highlight(false);
    }
    view.request_focus();
}

/// Gives focus back, unless it has gone somewhere else already.
pub(super) fn leave(cx: &mut UpdateCx, drawer: ViewId, before: Option<ViewId>) {
    let ui = cx.ui();
    let is_still_inside = ui.focused().is_none_or(|focused| is_inside(ui, focused, drawer));
    if is_still_inside && let Some(before) = before {
        ui.edit(before).request_focus();
    }
}

/// Takes a key that would move focus out of the drawer. Tab then goes round to its other end.
pub(super) fn confine(cx: &mut UpdateCx, drawer: ViewId, event: &KeyEvent) -> bool {
    let direction = match event.key {
        Key::Tab if event.modifiers.contains(Modifiers::SHIFT) => FocusDirection::Backward,
        Key::Tab => FocusDirection::Forward,
        Key::Left => FocusDirection::Left,
        Key::Right => FocusDirection::Right,
        Key::Up => FocusDirection::Up,
        Key::Down => FocusDirection::Down,
        _ => return false,
    };
    let ui = cx.ui();
    if ui.focus_search(direction).is_none_or(|next| is_inside(ui, next, drawer)) {
        return false;
    }
    let controls = controls_in(ui, drawer);
    let next = match direction {
        FocusDirection::Forward => controls.first(),
        FocusDirection::Backward => controls.last(),
        _ => None,
    };
    if let Some(&next) = next {
        ui.edit(next).request_focus();
    }
    true
}

fn controls_in(ui: &ViewRoot, drawer: ViewId) -> Vec<ViewId> {
    let is_control = |&id: &ViewId| {
        let Some(view) = ui.view(id) else { return false };
        let mut path = path_up_to(ui, id, drawer).into_iter().filter_map(|id| ui.view(id));
        let is_visible = path.all(|view| view.visibility() == Visibility::Visible);
        view.is_focusable() && view.is_enabled() && is_visible
    };
    ui.descendants(drawer).filter(is_control).collect()
}

fn is_inside(ui: &ViewRoot, view: ViewId, drawer: ViewId) -> bool {
    view == drawer || !path_up_to(ui, view, drawer).is_empty()
}
