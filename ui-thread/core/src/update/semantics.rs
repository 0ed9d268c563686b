//! What any view does for a screen reader.

use viewroot_display_list::Axis;

use crate::{
    protocol::{AccessAction, ScrollSource},
    view::UpdateCx,
};

impl UpdateCx<'_> {
    /// Says that the view's [description](crate::View::describe) has changed though its looks have
    /// not. Invalidating it says so too.
    pub fn invalidate_semantics(&mut self) {
        self.ui.semantics.view_changed(self.id);
    }

    /// Returns whether there was anything to do.
    pub(crate) fn default_access_action(&mut self, action: &AccessAction) -> bool {
        match *action {
            AccessAction::PageForward(axis) => self.scroll_a_page(axis, 1),
            AccessAction::PageBack(axis) => self.scroll_a_page(axis, -1),
            AccessAction::Focus => self.request_focus(),
            AccessAction::Click if self.is_clickable() => {
                self.perform_click();
                true
            }
            AccessAction::Reveal => {
                self.reveal(self.bounds());
                true
            }
            _ => false,
        }
    }

    fn scroll_a_page(&mut self, axis: Axis, sign: i32) -> bool {
        if self.scroll_limits(axis).is_none() {
            return false;
        }
        let viewport = self.content_bounds();
        let page = axis.pick(viewport.width(), viewport.height());
        self.nested_scroll_by(axis, sign * page, ScrollSource::Command)
    }
}
