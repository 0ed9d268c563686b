//! A line between rows.

use viewroot_core::{DrawCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View};
use viewroot_display_list::{Canvas, Paint, irect};
use viewroot_style::{ColorRole, Design, Dimension, StateColor, dp};

/// A line that is as wide as it is allowed to be. Give it a width and a height to make it vertical.
#[derive(Clone, Debug)]
pub struct MaterialDivider {
    color: Option<StateColor>,
    thickness: Dimension,
    inset_start: Dimension,
    inset_end: Dimension,
}

impl Default for MaterialDivider {
    fn default() -> Self {
        Self::new()
    }
}

impl MaterialDivider {
    /// A line 1 dp thick, in the theme's colour for dividers.
    pub fn new() -> Self {
        Self { color: None, thickness: dp(1), inset_start: dp(0), inset_end: dp(0) }
    }

    /// Sets the line's colour.
    #[must_use]
    pub fn color(self, color: impl Into<StateColor>) -> Self {
        Self { color: Some(color.into()), ..self }
    }

    /// Sets the height that the line asks for.
    #[must_use]
    pub fn thickness(self, thickness: Dimension) -> Self {
        Self { thickness, ..self }
    }

    /// Sets how far short of the view's start and end the line stops.
    #[must_use]
    pub fn insets(self, start: Dimension, end: Dimension) -> Self {
        Self { inset_start: start, inset_end: end, ..self }
    }

    /// Changes the line's colour.
    pub fn set_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.color = Some(color.into());
        cx.invalidate();
    }

    /// Changes the height that the line asks for.
    pub fn set_thickness(&mut self, cx: &mut UpdateCx, thickness: Dimension) {
        self.thickness = thickness;
        cx.request_layout();
    }

    /// Changes how far short of the view's start and end the line stops.
    pub fn set_insets(&mut self, cx: &mut UpdateCx, start: Dimension, end: Dimension) {
        self.inset_start = start;
        self.inset_end = end;
        cx.invalidate();
    }
}

impl View for MaterialDivider {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let thickness = cx.px(self.thickness).max(0);
        Measured::new(w.default_size(cx.suggested_minimum().width), h.resolve(thickness))
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let color = match (&self.color, cx.context().theme.design()) {
            (Some(color), _) => color.clone(),
            (None, Design::Material2) => ColorRole::OnSurface.faded(0.12),
            (None, _) => ColorRole::OutlineVariant.into(),
        };
        let (left, right) = cx.layout_direction().to_left_right(self.inset_start, self.inset_end);
        let line = irect(cx.px(left), 0, cx.size().width - cx.px(right), cx.size().height);
        if !line.is_empty() {
            canvas.draw_rect(line.to_f32(), &Paint::fill(cx.color(color)));
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if self.color.as_ref().is_some_and(StateColor::is_stateful) {
            cx.invalidate();
        }
    }
}
