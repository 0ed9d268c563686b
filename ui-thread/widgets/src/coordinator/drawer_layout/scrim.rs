//! The shade over the content while a drawer shows. It keeps all input from what it covers.

use viewroot_core::{
    AccessAction, ButtonEvent, HoverEvent, OutlineSource, Role, Semantics, UpdateCx, View,
    ViewState, WheelEvent,
};

use super::DrawerLayout;

pub(super) struct DrawerScrim;

impl View for DrawerScrim {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_clickable(true);
        cx.set_focusable(false);
        cx.set_content_description("Close drawer");
        cx.set_overlapping_rendering(false);
        cx.set_outline(OutlineSource::None);
    }

    fn on_mouse_button(&mut self, _: &mut UpdateCx, _: &ButtonEvent) -> bool {
        true
    }

    fn on_hover_event(&mut self, _: &mut UpdateCx, _: &HoverEvent) -> bool {
        true
    }

    fn on_wheel(&mut self, _: &mut UpdateCx, _: &WheelEvent) -> bool {
        true
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Button;
    }

    /// The layout sees to a tap itself, since one may come here through a bare part of the drawer.
    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        let layout = cx.parent().and_then(|layout| cx.ui().downcast::<DrawerLayout>(layout));
        let Some(layout) = layout.filter(|_| *action == AccessAction::Click) else { return false };
        cx.ui().update(layout, DrawerLayout::dismiss) == Some(true)
    }
}
