//! The raised sheet that a popup's content lies on.

use viewroot_core::{
    LayoutCx, MeasureCx, MeasureSpec, Measured, MotionEvent, Role, Semantics, UpdateCx, View,
    ViewState,
};
use viewroot_style::{
    ColorRole, Design, Dimension, dp,
    drawable::{Drawable, ShapeDrawable},
};

use crate::FrameLayout;

/// One of Material's kinds of sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sheet {
    Menu,
    Dialog,
    Snackbar,
    Tooltip,
}

impl Sheet {
    /// Gives a view the sheet's background and elevation, in the design of its theme.
    pub(super) fn apply(self, cx: &mut UpdateCx) {
        let is_material2 = cx.context().theme.design() == Design::Material2;
        let (color, radius, elevation) = match self {
            Self::Menu if is_material2 => (ColorRole::Surface, 4, 8),
            Self::Menu => (ColorRole::SurfaceContainer, 4, 3),
            Self::Dialog if is_material2 => (ColorRole::Surface, 4, 24),
            Self::Dialog => (ColorRole::SurfaceContainerHigh, 28, 6),
            Self::Snackbar => (ColorRole::InverseSurface, 4, 6),
            Self::Tooltip => (ColorRole::InverseSurface, 4, 0),
        };
        let mut shape = ShapeDrawable::rectangle().corner_radius(dp(radius)).fill(color);
        // On a dark window a shadow does not show, and nothing else would mark the edge.
        if cx.context().configuration.night && matches!(self, Self::Menu) {
            shape = shape.stroke(dp(1), ColorRole::OutlineVariant);
        }
        cx.set_background(shape);
        cx.set_elevation(dp(elevation));
    }
}

/// A frame with the look of a [`Sheet`].
pub(super) struct Surface {
    pub(super) sheet: Sheet,
    /// In place of the sheet's own.
    pub(super) background: Option<Drawable>,
    pub(super) elevation: Option<Dimension>,
    pub(super) role: Role,
    pub(super) is_modal: bool,
    frame: FrameLayout,
}

impl Surface {
    pub(super) fn new(sheet: Sheet) -> Self {
        let role = if sheet == Sheet::Tooltip { Role::Tooltip } else { Role::Container };
        let frame = FrameLayout::new();
        Self { sheet, background: None, elevation: None, role, is_modal: false, frame }
    }
}

impl View for Surface {
    fn class_name(&self) -> &'static str {
        "PopupWindow"
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.on_context_changed(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.sheet.apply(cx);
        if let Some(background) = &self.background {
            cx.set_background(background.clone());
        }
        if let Some(elevation) = self.elevation {
            cx.set_elevation(elevation);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.frame.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.frame.on_layout(cx);
    }

    fn on_touch_event(&mut self, _: &mut UpdateCx, _: &MotionEvent) -> bool {
        true
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = self.role;
        semantics.is_modal = self.is_modal;
    }
}
