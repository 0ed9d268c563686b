//! The box and the label of a `TextInputLayout`.

use viewroot_core::{DrawCx, ViewState};
use viewroot_display_list::{Canvas, Color, IRect, Paint, irect};
use viewroot_style::{
    ColorRole, Dimension, DrawableState, StateColor, dp,
    drawable::{Drawable, ShapeDrawable},
};
use viewroot_text::LineAlign;

use super::{BoxBackgroundMode, TextInputLayout, style::quiet_color};

impl TextInputLayout {
    pub(super) fn draw_box(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let Some(field) = self.children.field else { return };
        let bounds = self.geometry.field;
        if cx.child(field).background().is_some() || bounds.is_empty() {
            return;
        }
        let color = self.color(cx, self.stroke_color(cx));
        let width = if self.has_focus() {
            self.style.stroke_width_focused
        } else {
            self.style.stroke_width
        };
        let mut line = bounds;
        if self.style.box_mode == BoxBackgroundMode::None {
            line = line.inflate(-cx.px(dp(4)), 0);
            line.min.y = bounds.max.y - cx.px(dp(9));
            line.max.y = line.min.y + cx.px(width);
            return canvas.draw_rect(line.to_f32(), &Paint::fill(color));
        }

        let shape = ShapeDrawable::rectangle().corner_radii(self.style.corners(cx));
        if let Some(fill) = self.style.fill(cx) {
            let filled = Drawable::from(shape.clone().fill(self.color(cx, fill)));
            filled.draw(&cx.drawable_cx().with_bounds(bounds), canvas);
        }
        if cx.px(width) <= 0 {
            return;
        }
        if self.style.box_mode == BoxBackgroundMode::Filled {
            line.min.y = line.max.y - cx.px(width);
            canvas.draw_rect(line.to_f32(), &Paint::fill(color));
        } else {
            self.draw_outline(cx, canvas, shape.stroke(width, color).into(), width);
        }
    }

    /// Leaves a gap in the top for the floating label.
    fn draw_outline(
        &self,
        view: &ViewState,
        canvas: &mut dyn Canvas,
        outline: Drawable,
        width: Dimension,
    ) {
        let bounds = self.geometry.field;
        let cx = view.drawable_cx().with_bounds(bounds);
        if !self.status.floats || self.label().is_empty() {
            return outline.draw(&cx, canvas);
        }
        let gap = self.geometry.floating_label.inflate(view.px(dp(4)), 0);
        let below_gap = gap.max.y.max(bounds.min.y + view.px(width));
        let parts = [
            irect(bounds.min.x, bounds.min.y, gap.min.x, bounds.max.y),
            irect(gap.min.x, below_gap, gap.max.x, bounds.max.y),
            irect(gap.max.x, bounds.min.y, bounds.max.x, bounds.max.y),
        ];
        for part in parts.into_iter().filter(|part| !part.is_empty()) {
            canvas.save();
            canvas.clip_rect(part.to_f32());
            outline.draw(&cx, canvas);
            canvas.restore();
        }
    }

    pub(super) fn draw_label(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let geometry = &self.geometry;
        if geometry.field.is_empty() {
            return;
        }
        let lift = self.lift.value();
        let origin = |bounds: IRect| bounds.min.to_f32();
        if !self.status.has_text && lift > 0.0 {
            let color = self.color(cx, self.style.placeholder.color_or(quiet_color(cx)));
            let origin = origin(geometry.placeholder);
            self.placeholder.draw(canvas, origin, LineAlign::Left, color.faded(lift));
        }

        let color = self.label_color(cx);
        let (resting, floating) = (origin(geometry.resting_label), origin(geometry.floating_label));
        if lift >= 1.0 {
            self.floating_label.draw(canvas, floating, LineAlign::Left, color);
        } else if lift <= 0.0 {
            self.resting_label.draw(canvas, resting, LineAlign::Left, color);
        } else {
            let corner = resting.lerp(floating, lift);
            let scale = 1.0 + (geometry.label_scale - 1.0) * lift;
            canvas.save();
            canvas.translate(corner.x, corner.y);
            canvas.scale(scale, scale);
            self.resting_label.draw(canvas, (0.0, 0.0).into(), LineAlign::Left, color);
            canvas.restore();
        }
    }

    fn label_color(&self, view: &ViewState) -> Color {
        if self.shows_error() {
            return self.color(view, self.style.error_color());
        }
        let resting = self.color(view, self.style.hint_color.clone().unwrap_or(quiet_color(view)));
        if !self.has_focus() {
            return resting;
        }
        let focused = self.color(view, self.style.floating_hint.color_or(ColorRole::Primary));
        resting.mix(focused, self.lift.value())
    }

    fn stroke_color(&self, view: &ViewState) -> StateColor {
        if self.shows_error() && self.status.state.contains(DrawableState::ENABLED) {
            self.style.stroke_error_color.clone().unwrap_or(self.style.error_color())
        } else {
            self.style.stroke(view)
        }
    }

    fn has_focus(&self) -> bool {
        self.status.state.contains(DrawableState::FOCUSED)
    }

    /// A colour in the field's state, which the layout shows as its own.
    fn color(&self, view: &ViewState, color: StateColor) -> Color {
        color.resolve(&view.context().theme, self.status.state)
    }
}
