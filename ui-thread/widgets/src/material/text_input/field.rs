//! Reaches a layout's field, which a program may have removed.

use viewroot_core::{UpdateCx, ViewId, ViewRoot};

use crate::text::EditText;

pub(super) fn get(ui: &ViewRoot, id: ViewId) -> Option<&EditText> {
    ui.get(ui.downcast::<EditText>(id)?)
}

pub(super) fn update(
    ui: &mut ViewRoot,
    id: ViewId,
    change: impl FnOnce(&mut EditText, &mut UpdateCx),
) {
    if let Some(field) = ui.downcast::<EditText>(id) {
        ui.update(field, change);
    }
}
