//! A box that is ticked or empty.

use viewroot_core::{Role, ViewState};
use viewroot_display_list::{Canvas, Paint, Path, Point, Rect, Size, Vector};
use viewroot_style::{ColorRole, Design, Dimension, dp, drawable::DrawableCx};

use super::{CompoundButton, Mark, is_enabled, mark_color, px_per_dp};

/// An option that is on or off.
///
/// ```
/// use viewroot::widgets::CheckBox;
///
/// let remember = CheckBox::new("Remember me").checked(true).on_checked_change(|_, on| println!("{on}"));
/// ```
pub type CheckBox = CompoundButton<Tick>;

/// The mark of a [`CheckBox`]: a box 18 dp across.
#[derive(Clone, Copy, Debug)]
pub struct Tick {
    room: Dimension,
}

impl Tick {
    /// A tick box centred in a square whose side is `room`. The default has 40 dp.
    pub fn in_square(room: Dimension) -> Self {
        Self { room }
    }
}

impl Default for Tick {
    fn default() -> Self {
        Self::in_square(dp(40))
    }
}

impl Mark for Tick {
    const CLASS_NAME: &'static str = "CheckBox";
    const ROLE: Role = Role::CheckBox;

    fn size(&self, view: &ViewState) -> Size {
        Size::splat(view.px(self.room))
    }

    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas, progress: f32) {
        // On whole pixels, for sharp edges.
        let side = cx.context.px(dp(18)) as f32;
        let line = cx.context.px(dp(2)) as f32;
        let corner = (cx.bounds.to_f32().center() - Vector::splat(side / 2.0)).round();
        let square = Rect::new(corner, corner + Vector::splat(side));
        let color = mark_color(cx, ColorRole::OnSurfaceVariant, progress);
        if progress < 1.0 {
            let border = square.inflate(-line / 2.0, -line / 2.0);
            canvas.draw_round_rect(border, line / 2.0, &Paint::stroke(color, line));
        }
        if progress > 0.0 {
            canvas.draw_round_rect(square, line, &Paint::fill(color.faded(progress)));
            // Before Material 3, the tick is a hole in the box.
            let is_inked = is_enabled(cx) && cx.context.theme.design() != Design::Material2;
            let role = if is_inked { ColorRole::OnPrimary } else { ColorRole::Background };
            let stroke = Paint::stroke(cx.context.theme.color(role), 2.0 * px_per_dp(cx));
            canvas.draw_path(&tick(square, cx.context.theme.design(), progress), &stroke);
        }
    }
}

/// As much of the tick as has been written.
fn tick(square: Rect, design: Design, progress: f32) -> Path {
    const SHORT_STROKE: f32 = 1.0 / 3.0;
    let at = |x: f32, y: f32| -> Point { square.min + Vector::new(x, y) * square.width() / 18.0 };
    let (start, turn, end) = match design {
        Design::Material2 => (at(2.7, 8.3), at(7.0, 12.6), at(15.3, 4.3)),
        _ => (at(3.7, 9.0), at(7.2, 12.5), at(14.3, 5.4)),
    };
    if progress <= SHORT_STROKE {
        return Path::polyline([start, start.lerp(turn, progress / SHORT_STROKE)]);
    }
    Path::polyline([start, turn, turn.lerp(end, (progress - SHORT_STROKE) / (1.0 - SHORT_STROKE))])
}
