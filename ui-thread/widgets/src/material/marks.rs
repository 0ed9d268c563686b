//! The ticks and crosses of chips and cards.

use viewroot_display_list::{Canvas, Path, Size, Stroke, Vector};
use viewroot_style::{
    ColorRole, StateColor, dp,
    drawable::{Draw, DrawableCx},
};

/// The side of the square that the marks are designed in.
const GRID: f32 = 24.0;

#[derive(Clone, Debug)]
pub(super) enum Mark {
    Tick(StateColor),
    Cross(StateColor),
    /// A tick on a disc of this colour.
    Badge(StateColor),
}

impl Draw for Mark {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        match self {
            Self::Tick(color) => line(cx, canvas, color, &[(4.1, 12.7), (9.0, 17.6), (20.3, 6.3)]),
            Self::Cross(color) => {
                line(cx, canvas, color, &[(5.7, 5.7), (18.3, 18.3)]);
                line(cx, canvas, color, &[(18.3, 5.7), (5.7, 18.3)]);
            }
            Self::Badge(color) => {
                let bounds = cx.bounds.to_f32();
                canvas.draw_circle(bounds.center(), bounds.width() * 10.0 / GRID, &cx.fill(color));
                let mut untinted = *cx;
                untinted.tint = None;
                let tick = [(6.7, 12.0), (10.0, 15.4), (17.3, 8.1)];
                line(&untinted, canvas, &ColorRole::Surface.into(), &tick);
            }
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        Size::splat(cx.context.px(dp(GRID)))
    }

    fn is_stateful(&self) -> bool {
        let (Self::Tick(color) | Self::Cross(color) | Self::Badge(color)) = self;
        color.is_stateful()
    }
}

fn line(cx: &DrawableCx, canvas: &mut dyn Canvas, color: &StateColor, points: &[(f32, f32)]) {
    let bounds = cx.bounds.to_f32();
    let unit = bounds.width() / GRID;
    let path = Path::polyline(points.iter().map(|&(x, y)| bounds.min + Vector::new(x, y) * unit));
    let mut paint = cx.fill(color);
    paint.stroke = Some(Stroke::new(2.0 * unit));
    canvas.draw_path(&path, &paint);
}
