//! The bubble that shows a slider's value.

use viewroot_core::{DrawCx, LayoutCx, View, ViewState};
use viewroot_display_list::{Canvas, IRect, Paint, Path, Point, Size};
use viewroot_style::{ColorRole, dp};
use viewroot_text::{LineAlign, TextBlock};

use crate::material::parts::{font, is_material2, one_line};

/// The slider draws one itself, or makes it a view in the window's overlay.
#[derive(Debug)]
pub(super) struct ValueLabel {
    block: TextBlock,
}

impl ValueLabel {
    pub(super) fn new(view: &ViewState, text: String) -> Self {
        let mut label = Self { block: TextBlock::new(text, one_line(font(14, 500, 0.007))) };
        label.break_lines(view);
        label
    }

    fn break_lines(&mut self, view: &ViewState) {
        self.block.break_lines(view.context(), view.layout_direction(), view.px(dp(240)));
    }

    /// Material 2's label points at the thumb.
    fn marker_height(view: &ViewState) -> i32 {
        if is_material2(view) { view.px(dp(6)) } else { 0 }
    }

    pub(super) fn size(&self, view: &ViewState) -> Size {
        let (padding, least) = if is_material2(view) { (8, 32) } else { (24, 44) };
        let text = self.block.size();
        let height = (text.height + view.px(dp(padding))).max(view.px(dp(least)));
        let width = (text.width + view.px(dp(20))).max(height);
        Size::new(width, height + Self::marker_height(view))
    }

    pub(super) fn draw(&self, view: &ViewState, canvas: &mut dyn Canvas, frame: IRect) {
        let paint = Paint::fill(view.color(ColorRole::InverseSurface));
        let marker = Self::marker_height(view);
        let mut body = frame;
        body.max.y -= marker;
        let radius = if marker > 0 { view.px(dp(4)) } else { body.height() / 2 };
        canvas.draw_round_rect(body.to_f32(), radius as f32, &paint);
        if marker > 0 {
            let tip = Point::new(frame.to_f32().center().x, frame.max.y as f32);
            let side = marker as f32;
            let corners = [(-side, -side), (0.0, 0.0), (side, -side)];
            let outline = corners.map(|(x, y)| Point::new(tip.x + x, tip.y + y));
            canvas.draw_path(&Path::polyline(outline), &paint);
        }
        let origin = body.min + (body.size() - self.block.size()).to_vector() / 2;
        let color = view.color(ColorRole::InverseOnSurface);
        self.block.draw(canvas, origin.to_f32(), LineAlign::Left, color);
    }
}

impl View for ValueLabel {
    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.break_lines(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.draw(cx, canvas, IRect::from_size(cx.size()));
    }
}
