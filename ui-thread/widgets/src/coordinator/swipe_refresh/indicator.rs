//! The disc that a pull draws down: an arrow that grows round it, and then a spinner.

use viewroot_core::{DrawCx, OutlineSource, Role, Semantics, UpdateCx, View, ViewState};
use viewroot_display_list::{AnimatedDrawing, Canvas, Paint, Path, Point, Rect, Spinner, Stroke};
use viewroot_style::{StateColor, dp};

/// How much of the ring a full pull draws, in degrees.
const LONGEST_ARC: f32 = 288.0;
/// The arrow's opacity while letting go would not refresh.
const FAINT: f32 = 0.3;

pub(super) struct RefreshIndicator {
    pub(super) color: StateColor,
    pub(super) disc_color: StateColor,
    /// How far the pull has gone, where 1 is far enough. `None` spins.
    pub(super) pull: Option<f32>,
}

impl View for RefreshIndicator {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_outline(OutlineSource::Circle);
        cx.set_elevation(dp(4));
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.draw_oval(cx.bounds(), &Paint::fill(cx.color(self.disc_color.clone())));
        let color = cx.color(self.color.clone());
        let center = cx.bounds().center();
        let thickness = cx.context().px_exact(dp(2.5));
        let radius = 3.5 * thickness;
        let Some(pull) = self.pull else {
            let outer = radius + thickness / 2.0;
            let bounds = Rect::new(center, center).inflate(outer, outer);
            canvas.draw_animated(&AnimatedDrawing::Spinner(Spinner { bounds, thickness, color }));
            return;
        };

        // The arrow starts to grow once the disc is well in sight, and goes on turning past the mark.
        let grown = ((pull - 0.4) / 0.6).clamp(0.0, 1.0);
        let sweep = LONGEST_ARC * grown;
        let color = if pull > 1.0 { color } else { color.faded(FAINT) };
        canvas.save();
        canvas.translate(center.x, center.y);
        canvas.rotate(90.0 * pull.min(3.0) - 135.0 + sweep);
        let ring = Rect::zero().inflate(radius, radius);
        canvas.draw_arc(ring, -sweep, sweep, false, &Paint::stroke(color, Stroke::new(thickness)));
        let head = 2.0 * thickness * grown;
        let corners = [(radius - head, 0.0), (radius + head, 0.0), (radius, head)];
        canvas.draw_path(&Path::polyline(corners.map(Point::from)), &Paint::fill(color));
        canvas.restore();
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::ProgressBar;
        semantics.label = Some("Refreshing".into());
    }
}
