//! A custom view. The prize is its background, and the pointer erases a bitmap that covers it.

use viewroot::{
    AppError, Bitmap,
    drawable::{ShapeDrawable, ShapeGradient},
    graphics::{BlendMode, Cap, Stroke},
    prelude::*,
};

#[derive(Default)]
struct ScratchCard {
    cover: Option<Bitmap>,
    last: Point,
}

impl View for ScratchCard {
    fn on_size_changed(&mut self, cx: &mut UpdateCx, _old: Size) {
        self.cover = Bitmap::new(cx.size()).ok();
        self.cover.iter_mut().for_each(|cover| cover.draw_color(Color::GRAY));
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if let Some(cover) = &self.cover {
            canvas.draw_image(&cover.image(), cx.bounds(), &Paint::default());
        }
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let from = if event.action == MotionAction::Down { event.position } else { self.last };
        let pen = Stroke::new(cx.px(dp(36)) as f32).with_cap(Cap::Round);
        let eraser = Paint::stroke(Color::BLACK, pen).with_blend_mode(BlendMode::Clear);
        self.cover.iter_mut().for_each(|cover| cover.draw_line(from, event.position, &eraser));
        self.last = event.position;
        cx.invalidate();
        true
    }
}

fn main() -> Result<(), AppError> {
    App::new().title("Scratch card").size(dp(400), dp(250)).run(|ui| {
        let sunset = ShapeGradient::linear(45.0, Color::YELLOW, Color::RED);
        ui.set_view(ScratchCard::default().background(ShapeDrawable::rectangle().gradient(sunset)));
    })
}
