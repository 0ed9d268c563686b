//! A handle that slides along a track.

use viewroot_core::{Role, ViewState};
use viewroot_display_list::{BlendMode, Canvas, Color, Paint, Rect, Size, Vector};
use viewroot_style::{
    ColorRole, Context, Design, Dimension, DrawableState, StateColor, dp,
    drawable::{Drawable, DrawableCx},
};

use super::{CompoundButton, Mark, handle_center, is_enabled, px_per_dp};

/// A setting that takes effect at once. A click flips it, and so does dragging its handle.
pub type Switch = CompoundButton<Slider>;

/// The mark of a [`Switch`]. The default has its handle inside the track, or is
/// [slim](Self::slim) if the theme's design is Material 2.
#[derive(Clone, Debug, Default)]
pub struct Slider {
    form: Form,
    track_width: Option<Dimension>,
    handle_tint: Option<StateColor>,
    track_tint: Option<StateColor>,
    drawables: Option<Drawables>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Form {
    #[default]
    Themed,
    Slim,
    Tight,
}

/// A switch made of the app's own drawables.
#[derive(Clone, Debug)]
struct Drawables {
    handle: Drawable,
    track: Option<Drawable>,
    min_width: Dimension,
}

impl Drawables {
    fn size(&self, cx: &DrawableCx) -> Size {
        let handle = self.handle.intrinsic_size(cx);
        let track = self.track.as_ref().map_or(0, |track| track.intrinsic_size(cx).height);
        Size::new(cx.context.px(self.min_width).max(2 * handle.width), handle.height.max(track))
    }
}

impl Slider {
    /// A slider with drawables for the handle and the track. It is two handles wide, or
    /// `min_width`.
    pub fn drawn(handle: Drawable, track: Option<Drawable>, min_width: Dimension) -> Self {
        Self { drawables: Some(Drawables { handle, track, min_width }), ..Self::default() }
    }

    /// A slider with the older and smaller look: the handle is over a thin track.
    pub fn slim() -> Self {
        Self { form: Form::Slim, ..Self::default() }
    }

    /// A slider in Material 3's look, which takes no more room than its track: Material's
    /// `MaterialSwitch`.
    pub fn tight() -> Self {
        Self { form: Form::Tight, ..Self::default() }
    }

    /// Sets the length of the track. The handle travels as far as before.
    #[must_use]
    pub fn track_width(self, width: Dimension) -> Self {
        Self { track_width: Some(width), ..self }
    }

    /// Sets the colour of the handle.
    #[must_use]
    pub fn handle_tint(self, tint: impl Into<Option<StateColor>>) -> Self {
        Self { handle_tint: tint.into(), ..self }
    }

    /// Sets the colour of the track.
    #[must_use]
    pub fn track_tint(self, tint: impl Into<Option<StateColor>>) -> Self {
        Self { track_tint: tint.into(), ..self }
    }

    fn is_slim(&self, context: &Context) -> bool {
        match self.form {
            Form::Themed => context.theme.design() == Design::Material2,
            form => form == Form::Slim,
        }
    }

    fn draw_drawables(
        &self,
        drawables: &Drawables,
        cx: &DrawableCx,
        canvas: &mut dyn Canvas,
        progress: f32,
    ) {
        let tinted = |tint: &Option<StateColor>| {
            let mut tinted = *cx;
            tinted.tint = tint.as_ref().map(|tint| (cx.color(tint), BlendMode::SrcIn)).or(cx.tint);
            tinted
        };
        if let Some(track) = &drawables.track {
            track.draw(&tinted(&self.track_tint), canvas);
        }
        let width = drawables.handle.intrinsic_size(cx).width;
        let mut bounds = cx.bounds;
        bounds.min.x = (handle_center(self, cx, progress).x - width as f32 / 2.0).round() as i32;
        bounds.max.x = bounds.min.x + width;
        drawables.handle.draw(&tinted(&self.handle_tint).with_bounds(bounds), canvas);
    }

    /// The colours of the track, its border and the handle.
    fn colors(&self, cx: &DrawableCx, progress: f32) -> [Color; 3] {
        let role = |role| cx.context.theme.color(role);
        let on_surface = role(ColorRole::OnSurface);
        let primary = role(ColorRole::Primary);
        let background = role(ColorRole::Background);
        let outline = role(ColorRole::Outline);
        let none = Color::TRANSPARENT;
        let (off, on) = match (self.is_slim(cx.context), is_enabled(cx)) {
            (false, true) => (
                [role(ColorRole::SurfaceContainerHighest), outline, outline],
                [primary, primary, role(ColorRole::OnPrimary)],
            ),
            (false, false) => (
                [on_surface.faded(0.04), on_surface.faded(0.12), on_surface.faded(0.38)],
                [on_surface.faded(0.12), none, background],
            ),
            (true, true) => {
                ([on_surface.faded(0.26), none, outline], [primary.faded(0.38), none, primary])
            }
            (true, false) => {
                let dimmed = [on_surface.faded(0.1), none, background.mix(on_surface, 0.26)];
                (dimmed, dimmed)
            }
        };
        let [track, border, handle] = [0, 1, 2].map(|part| off[part].mix(on[part], progress));
        let tinted = |tint: &Option<StateColor>| tint.as_ref().map(|tint| cx.color(tint));
        let whole = cx.tint.map(|(tint, _)| tint);
        let track = tinted(&self.track_tint).or(whole).unwrap_or(track);
        [track, border, tinted(&self.handle_tint).unwrap_or(handle)]
    }
}

impl Mark for Slider {
    const CLASS_NAME: &'static str = "Switch";
    const ROLE: Role = Role::Switch;
    const AT_END: bool = true;

    fn size(&self, view: &ViewState) -> Size {
        if let Some(drawables) = &self.drawables {
            return drawables.size(&view.drawable_cx());
        }
        let (width, height) = match (self.is_slim(view.context()), self.form == Form::Tight) {
            (true, _) => (47, 27),
            (false, true) => (52, 32),
            (false, false) => (60, 40),
        };
        Size::new(view.px(dp(width)), view.px(dp(height)))
    }

    fn overrides_height(&self) -> bool {
        self.form != Form::Themed || self.drawables.is_some()
    }

    fn travel(&self, cx: &DrawableCx) -> f32 {
        let distance = match &self.drawables {
            Some(drawables) => {
                (cx.bounds.width() - drawables.handle.intrinsic_size(cx).width) as f32
            }
            None => 20.0 * px_per_dp(cx),
        };
        if cx.direction.is_rtl() { -distance } else { distance }
    }

    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas, progress: f32) {
        if let Some(drawables) = &self.drawables {
            return self.draw_drawables(drawables, cx, canvas, progress);
        }
        let (width, height) = if self.is_slim(cx.context) { (34, 14) } else { (52, 32) };
        let width = self.track_width.unwrap_or(dp(width));
        let size =
            Vector::new(cx.context.px(width).max(0) as f32, cx.context.px(dp(height)) as f32);
        let corner = (cx.bounds.to_f32().center() - size / 2.0).round();
        let track = Rect::new(corner, corner + size);
        let [fill, border, handle] = self.colors(cx, progress);
        canvas.draw_round_rect(track, size.y / 2.0, &Paint::fill(fill));
        if !self.is_slim(cx.context) && progress < 1.0 {
            let line = cx.context.px(dp(2)) as f32;
            let inner = track.inflate(-line / 2.0, -line / 2.0);
            canvas.draw_round_rect(inner, inner.height() / 2.0, &Paint::stroke(border, line));
        }

        let radius = match (self.is_slim(cx.context), cx.state.contains(DrawableState::PRESSED)) {
            (true, _) => 10.0,
            (false, true) => 14.0,
            (false, false) => 8.0 + 4.0 * progress,
        };
        let snap = track.center() - cx.bounds.to_f32().center();
        let center = handle_center(self, cx, progress) + snap;
        if self.is_slim(cx.context) {
            // A handle in the surface's colour shows only by its shadow.
            let below = center + Vector::new(0.0, 0.75 * px_per_dp(cx));
            for (spread, opacity) in [(1.5, 0.05), (0.75, 0.14)] {
                let shade = Paint::fill(Color::BLACK.faded(opacity));
                canvas.draw_circle(below, (radius + spread) * px_per_dp(cx), &shade);
            }
        }
        canvas.draw_circle(center, radius * px_per_dp(cx), &Paint::fill(handle));
    }
}
