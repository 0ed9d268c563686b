//! A launcher icon, as a launcher with round icons shows it.

use viewroot_display_list::{Canvas, Insets, Shape, Size};

use super::{Draw, Drawable, DrawableCx, geometry::shrink};

/// Layers of which only the middle two thirds show, through a circle.
#[derive(Debug)]
pub struct AdaptiveIcon(pub Drawable);

impl Draw for AdaptiveIcon {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let (x, y) = (-cx.bounds.width() / 4, -cx.bounds.height() / 4);
        canvas.save();
        canvas.clip(&Shape::Oval(cx.bounds.to_f32()));
        self.0.draw(&cx.with_bounds(shrink(cx.bounds, Insets::new(y, x, y, x))), canvas);
        canvas.restore();
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.0.intrinsic_size(cx) * 2 / 3
    }

    fn is_stateful(&self) -> bool {
        self.0.is_stateful()
    }

    fn has_large_image(&self) -> bool {
        self.0.has_large_image()
    }
}
