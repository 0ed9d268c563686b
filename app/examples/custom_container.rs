//! A container of one's own: it measures its children, and places them round a circle.

use std::f32::consts::TAU;

use viewroot::{AppError, prelude::*};

struct Ring;

impl View for Ring {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        for child in cx.children() {
            cx.measure_child_with_margins(child, w, h, Size::zero());
        }
        let side = cx.px(dp(300));
        Measured::new(w.resolve(side), h.resolve(side))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let (area, children) = (cx.content_bounds().to_f32(), cx.children());
        let radius = 0.38 * area.width().min(area.height());
        for (index, &child) in children.iter().enumerate() {
            let (sin, cos) = (TAU * index as f32 / children.len() as f32).sin_cos();
            let center = (area.center() + Vector::new(sin, -cos) * radius).to_i32();
            let size = cx.child(child).measured().size;
            cx.place_child(child, center.x - size.width / 2, center.y - size.height / 2);
        }
    }
}

fn main() -> Result<(), AppError> {
    App::new().title("Click to remove").size(dp(480), dp(480)).run(|ui| {
        let button = |n| Button::new(format!("{n}")).on_click(|ui, me| ui.remove_view(me));
        ui.set_view(Ring.children((1..=8).map(button)));
    })
}
