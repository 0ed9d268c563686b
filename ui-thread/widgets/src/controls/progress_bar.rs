//! Progress, as a line or a ring.
//!
//! Progress of unknown length is recorded once and moved by the render thread, so it goes on while
//! the UI thread does the work that it stands for. `tests/ui/progress.rs` checks that.

use std::panic::{RefUnwindSafe, UnwindSafe};

use viewroot_core::{
    DrawCx, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View, ViewState,
};
use viewroot_display_list::{
    AnimatedDrawing, Canvas, Cap, Paint, Rect, Size, Spinner, Stroke, SweepingBar, rect,
};
use viewroot_style::{ColorRole, Dimension, StateColor, dp};

use super::ProgressDrawable;
use crate::merge::{merge, merge_presence};

/// A view that shows how far some work has got, or only that it is going on.
///
/// ```
/// use viewroot::widgets::ProgressBar;
///
/// let waiting = ProgressBar::circular();
/// let download = ProgressBar::linear().progress(0.4);
/// ```
#[derive(Clone, Debug)]
pub struct ProgressBar {
    circular: bool,
    progress: Option<f32>,
    secondary_progress: f32,
    color: StateColor,
    track_color: StateColor,
    thickness: Option<Dimension>,
    drawable: Option<ProgressDrawable>,
    max_size: [Option<Dimension>; 2],
}

// Programs may rely on this. A bar only reads its drawable.
impl UnwindSafe for ProgressBar {}
impl RefUnwindSafe for ProgressBar {}

impl ProgressBar {
    /// A line, 4 dp thick. It is indeterminate until it is given a progress.
    pub fn linear() -> Self {
        Self {
            circular: false,
            progress: None,
            secondary_progress: 0.0,
            color: active_color(),
            track_color: track_color(),
            thickness: None,
            drawable: None,
            max_size: [None; 2],
        }
    }

    /// A ring, 48 dp across unless it is given a size or a minimum. It is indeterminate until it is
    /// given a progress.
    pub fn circular() -> Self {
        Self { circular: true, ..Self::linear() }
    }

    /// Sets how much is done, from 0 to 1.
    #[must_use]
    pub fn progress(self, progress: f32) -> Self {
        Self { progress: Some(fraction(progress)), ..self }
    }

    /// Sets a fainter progress behind the main one, such as how much is buffered.
    #[must_use]
    pub fn secondary_progress(self, progress: f32) -> Self {
        Self { secondary_progress: fraction(progress), ..self }
    }

    /// Sets the colour of the part that is done.
    #[must_use]
    pub fn color(self, color: impl Into<StateColor>) -> Self {
        Self { color: color.into(), ..self }
    }

    /// Sets the colour of the track: the part that is not done.
    #[must_use]
    pub fn track_color(self, color: impl Into<StateColor>) -> Self {
        Self { track_color: color.into(), ..self }
    }

    /// Sets how thick the line or the ring is.
    #[must_use]
    pub fn thickness(self, thickness: Dimension) -> Self {
        Self { thickness: Some(thickness), ..self }
    }

    /// Sets what is drawn in place of the line or the ring, whenever there is a progress. It fills
    /// the bar, and gives it its size.
    #[must_use]
    pub fn progress_drawable(self, drawable: ProgressDrawable) -> Self {
        Self { drawable: Some(drawable), ..self }
    }

    /// Sets the most width and height that a [drawable](Self::progress_drawable) can give the bar.
    #[must_use]
    pub fn max_size(self, width: Option<Dimension>, height: Option<Dimension>) -> Self {
        Self { max_size: [width, height], ..self }
    }

    /// How much is done, or `None` if the bar is indeterminate.
    pub fn current_progress(&self) -> Option<f32> {
        self.progress
    }

    /// Sets how much is done, from 0 to 1, or with `None` makes the bar indeterminate.
    pub fn set_progress(&mut self, cx: &mut UpdateCx, progress: impl Into<Option<f32>>) {
        let progress = progress.into().map(fraction);
        if std::mem::replace(&mut self.progress, progress) != progress {
            cx.invalidate();
        }
    }

    /// Changes the fainter progress behind the main one, such as how much is buffered.
    pub fn set_secondary_progress(&mut self, cx: &mut UpdateCx, progress: f32) {
        let progress = fraction(progress);
        if std::mem::replace(&mut self.secondary_progress, progress) != progress {
            cx.invalidate();
        }
    }

    /// The fainter progress behind the main one.
    pub fn current_secondary_progress(&self) -> f32 {
        self.secondary_progress
    }

    /// Changes the colour of the part that is done.
    pub fn set_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.color = color.into();
        cx.invalidate();
    }

    /// Changes the colour of the track.
    pub fn set_track_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.track_color = color.into();
        cx.invalidate();
    }

    /// Changes how thick the line or the ring is.
    pub fn set_thickness(&mut self, cx: &mut UpdateCx, thickness: Dimension) {
        self.thickness = Some(thickness);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes what is drawn in place of the line or the ring, or goes back to that.
    pub fn set_progress_drawable(&mut self, cx: &mut UpdateCx, drawable: Option<ProgressDrawable>) {
        self.drawable = drawable;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the most width and height that a drawable can give the bar.
    pub fn set_max_size(
        &mut self,
        cx: &mut UpdateCx,
        width: Option<Dimension>,
        height: Option<Dimension>,
    ) {
        self.max_size = [width, height];
        cx.request_layout();
    }

    /// Takes on the settings in which `new` differs from `old`, unless they have been changed since.
    /// The inflater does this when the window's resources change.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        merge_presence(&mut self.drawable, &old.drawable, &new.drawable);
        merge(&mut self.color, &old.color, &new.color);
        merge(&mut self.track_color, &old.track_color, &new.track_color);
        merge(&mut self.thickness, &old.thickness, &new.thickness);
        merge(&mut self.max_size, &old.max_size, &new.max_size);
        cx.request_layout();
    }

    /// The size of the drawable within the maximum. A side that it has none for is zero.
    fn drawable_size(&self, view: &ViewState) -> Size {
        let Some(drawable) = &self.drawable else { return Size::zero() };
        let most = self.max_size.map(|most| most.map_or(i32::MAX, |most| view.px(most)));
        drawable.intrinsic_size(&view.drawable_cx()).min(most.into())
    }

    /// The track and what lies on it, each with how much of the whole it covers.
    fn parts(&self, cx: &DrawCx) -> impl Iterator<Item = (f32, Paint)> {
        let secondary = if self.progress.is_some() { self.secondary_progress } else { 0.0 };
        let parts = [
            (1.0, cx.color(self.track_color.clone())),
            (secondary, cx.color(self.color.faded(0.3))),
            (self.progress.unwrap_or(0.0), cx.color(self.color.clone())),
        ];
        parts
            .into_iter()
            .filter(|&(part, _)| part > 0.0)
            .map(|(part, color)| (part, Paint::fill(color)))
    }

    fn draw_line(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let track = track(cx, self.thickness.unwrap_or(dp(4)));
        canvas.save();
        mirror_if_rtl(cx, canvas);
        for (part, paint) in self.parts(cx) {
            let end = track.min.x + (track.width() * part).round();
            let bar = rect(track.min.x, track.min.y, end, track.max.y);
            canvas.draw_round_rect(bar, track.height() / 2.0, &paint);
        }
        if self.progress.is_none() {
            let bar = SweepingBar { bounds: track, color: cx.color(self.color.clone()) };
            canvas.draw_animated(&AnimatedDrawing::SweepingBar(bar));
        }
        canvas.restore();
    }

    fn draw_ring(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let content = cx.content_bounds().to_f32();
        // Material's ring is 40 dp across and 4 dp thick, in a view of 48 dp.
        let unit = content.width().min(content.height()) / 12.0;
        let thickness = match self.thickness {
            Some(thickness) => cx.context().px_exact(thickness).min(5.0 * unit),
            None => unit,
        };
        let bounds = Rect::new(content.center(), content.center()).inflate(5.0 * unit, 5.0 * unit);
        if self.progress.is_none() {
            let spinner = Spinner { bounds, thickness, color: cx.color(self.color.clone()) };
            return canvas.draw_animated(&AnimatedDrawing::Spinner(spinner));
        }
        let oval = bounds.inflate(-thickness / 2.0, -thickness / 2.0);
        for (part, paint) in self.parts(cx) {
            let stroke = Paint::stroke(paint.color, Stroke::new(thickness).with_cap(Cap::Round));
            canvas.draw_arc(oval, -90.0, 360.0 * part, false, &stroke);
        }
    }
}

impl View for ProgressBar {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let thickness = self.thickness.unwrap_or(dp(4));
        let natural =
            Size::new(cx.px(dp(48)), cx.px(if self.circular { dp(48) } else { thickness }));
        let least = cx.minimum_size().max(self.drawable_size(cx));
        let padding = cx.padding();
        let side = |least: i32, natural| if least > 0 { least } else { natural };
        let wanted = Size::new(
            side(least.width, natural.width) + padding.horizontal(),
            side(least.height, natural.height) + padding.vertical(),
        );
        Measured::resolve(wanted, w, h)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if cx.content_bounds().is_empty() {
            return;
        }
        if let (Some(drawable), Some(progress)) = (&self.drawable, self.progress) {
            canvas.save();
            if !self.circular {
                mirror_if_rtl(cx, canvas);
            }
            let area = cx.drawable_cx().with_bounds(cx.content_bounds());
            drawable.draw(&area, canvas, progress, self.secondary_progress);
            canvas.restore();
        } else if self.circular {
            self.draw_ring(cx, canvas);
        } else {
            self.draw_line(cx, canvas);
        }
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::ProgressBar;
        semantics.number = self.progress.map(|progress| (progress.into(), 0.0..=1.0));
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }
}

/// In a right-to-left layout, swaps the two sides of the view's content.
pub(super) fn mirror_if_rtl(view: &ViewState, canvas: &mut dyn Canvas) {
    if view.layout_direction().is_rtl() {
        let content = view.content_bounds();
        canvas.translate((content.min.x + content.max.x) as f32, 0.0);
        canvas.scale(-1.0, 1.0);
    }
}

/// A strip along the middle of a view's content, on whole pixels.
pub(super) fn track(view: &ViewState, thickness: Dimension) -> Rect {
    let content = view.content_bounds().to_f32();
    let thickness = view.px(thickness) as f32;
    let top = (content.center().y - thickness / 2.0).floor();
    rect(content.min.x, top, content.max.x, top + thickness)
}

pub(super) fn active_color() -> StateColor {
    StateColor::from(ColorRole::Primary).or_disabled(ColorRole::Outline)
}

pub(super) fn track_color() -> StateColor {
    StateColor::from(ColorRole::PrimaryContainer).or_disabled(ColorRole::OnSurface.faded(0.12))
}

fn fraction(progress: f32) -> f32 {
    if progress.is_nan() { 0.0 } else { progress.clamp(0.0, 1.0) }
}
