//! A field's Cut, Copy, Paste and Select all, by the secondary button, the menu key or a long press.

use viewroot_core::{ContextClick, UpdateCx, ViewRoot};
use viewroot_display_list::Point;

use super::EditText;
use crate::{
    popups::edit_menu::{self, EditCommand, EditState},
    text::selection::pointer,
};

/// A field's context-click listener, until the program sets another.
pub(super) fn on_context_click(ui: &mut ViewRoot, click: ContextClick) {
    let Some(field) = ui.downcast::<EditText>(click.view) else { return };
    ui.update(field, |field, cx| {
        if !field.is_editable() || !cx.is_focusable() {
            return;
        }
        let position = pointer::prepare_for_menu(field, cx, click.position);
        field.show_context_menu(cx, position);
    });
}

impl EditText {
    fn show_context_menu(&self, cx: &mut UpdateCx, position: Point) {
        let state = EditState {
            is_editable: true,
            can_copy: !self.is_password && !self.selection().is_empty(),
            can_select_more: self.selection().len() < self.buffer.text().len(),
        };
        let field = cx.own_id::<Self>();
        edit_menu::show(cx.ui(), field, position, state, |field, cx, command| match command {
            EditCommand::Cut => field.cut(cx),
            EditCommand::Copy => field.copy(cx),
            EditCommand::Paste => field.paste(cx),
            EditCommand::SelectAll => field.select_all(cx),
        });
    }
}
