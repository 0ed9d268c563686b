//! A field's Cut, Copy, Paste and Select all, by the secondary button, the menu key or a long press.

use viewroot_core::{ContextClick, MotionAction, MotionEvent, PointerKind, UpdateCx, ViewRoot};
use viewroot_display_list::Point;

use super::{
    EditText,
    pointer::{Gesture, Unit},
};
use crate::popups::edit_menu::{self, EditCommand, EditState};

/// A field's context-click listener, until the program sets another.
pub(super) fn on_context_click(ui: &mut ViewRoot, click: ContextClick) {
    let Some(field) = ui.downcast::<EditText>(click.view) else { return };
    ui.update(field, |field, cx| {
        if !field.is_editable() || !cx.is_focusable() {
            return;
        }
        let was_focused = cx.is_focused();
        cx.request_focus();
        let is_from_keyboard = was_focused && !cx.ui().is_in_touch_mode();
        if is_from_keyboard {
            let caret = field.caret_in_view(cx);
            field.show_context_menu(cx, Point::new(caret.min.x, caret.max.y));
            return;
        }
        let offset = field.caret_at(cx, click.position).offset;
        let selection = field.selection();
        if offset < selection.start || offset > selection.end {
            field.set_selection(cx, offset..offset);
        }
        field.show_context_menu(cx, click.position);
    });
}

impl EditText {
    /// Whether `event` is the lift of a finger that has selected by resting.
    pub(super) fn ends_long_press(&self, event: &MotionEvent) -> bool {
        let is_lift = event.action == MotionAction::Up && event.kind == PointerKind::Touch;
        is_lift && event.tap_count <= 1 && matches!(self.gesture, Gesture::Selecting(Unit::Word, _))
    }

    /// Asks for the context menu under the line that a finger has left.
    pub(super) fn context_click_at_caret(&self, cx: &mut UpdateCx, finger: Point) {
        cx.perform_context_click(Point::new(finger.x, finger.y.max(self.caret_in_view(cx).max.y)));
    }

    fn show_context_menu(&self, cx: &mut UpdateCx, position: Point) {
        let state = EditState {
            is_editable: true,
            can_copy: !self.is_password && !self.selection().is_empty(),
            can_select_more: self.selection().len() < self.value().len(),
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
