//! An icon at one end of a field, which may be a button.

use viewroot_core::{
    DrawCx, Listener, MeasureCx, MeasureSpec, Measured, PointerIcon, Role, Semantics, UpdateCx,
    View, ViewState,
};
use viewroot_display_list::{Canvas, Size};
use viewroot_style::{
    ColorRole, StateColor, dp,
    drawable::{Drawable, RippleDrawable},
};

use super::{draw_icon, square_at};

/// 48 dp square, or larger if its icon is.
#[derive(Debug, Default)]
pub(crate) struct FieldIcon {
    icon: Option<Drawable>,
    tint: Option<StateColor>,
    on_focus_change: Listener<()>,
}

impl FieldIcon {
    pub(crate) fn new(on_focus_change: Listener<()>) -> Self {
        Self { on_focus_change, ..Self::default() }
    }

    pub(crate) fn set_icon(&mut self, cx: &mut UpdateCx, icon: Drawable, tint: Option<StateColor>) {
        let old_size = self.icon_size(cx);
        self.icon = Some(icon);
        self.tint = tint;
        if self.icon_size(cx) != old_size {
            cx.request_layout();
        }
        cx.invalidate();
    }

    fn icon_size(&self, view: &ViewState) -> Size {
        let own = self.icon.as_ref().map(|icon| icon.intrinsic_size(&view.drawable_cx()));
        own.filter(|size| !size.is_empty()).unwrap_or(Size::splat(view.px(dp(24))))
    }
}

impl View for FieldIcon {
    fn class_name(&self) -> &'static str {
        "ImageButton"
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        let ripple = RippleDrawable::new(ColorRole::OnSurface.faded(0.12));
        cx.set_background(ripple.radius(dp(20)).bounded());
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        Measured::resolve(self.icon_size(cx).max(Size::splat(cx.px(dp(48)))), w, h)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let Some(icon) = &self.icon else { return };
        let size = self.icon_size(cx);
        let room = square_at(cx.content_bounds().center(), size.width.max(size.height));
        draw_icon(cx, canvas, icon, room, self.tint.as_ref());
    }

    fn on_focus_changed(&mut self, cx: &mut UpdateCx, _: bool) {
        cx.emit(&self.on_focus_change, ());
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }

    fn describe(&self, state: &ViewState, semantics: &mut Semantics) {
        let is_named = state.content_description().is_some_and(|name| !name.is_empty());
        if !state.is_clickable() {
            semantics.role = if is_named { Role::Image } else { Role::Container };
        }
    }

    fn pointer_icon(&self) -> Option<PointerIcon> {
        Some(PointerIcon::default())
    }
}
