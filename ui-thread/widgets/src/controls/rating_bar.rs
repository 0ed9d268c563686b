//! A row of stars. `tests/ui/sliders.rs` checks it by pointer, keyboard and screen reader.

use viewroot_core::{
    AccessAction, DrawCx, KeyEvent, Listener, MeasureCx, MeasureSpec, Measured, MotionEvent, Role,
    Semantics, UpdateCx, View, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, IRect, Size};
use viewroot_style::{ColorRole, Dimension, StateColor, dp, drawable::Drawable};

use super::{
    ProgressDrawable,
    progress_bar::{active_color, mirror_if_rtl},
    track_input::{self, KeyMove},
};
use crate::material::parts::Symbol;

/// More stars than this could not be told apart, and would be slow to draw.
const MAX_STARS: u16 = 100;

/// A row of stars that shows a rating, and lets the user choose one.
///
/// ```
/// use viewroot::widgets::RatingBar;
///
/// let verdict = RatingBar::new(5).step_size(1.0).on_change(|_, stars| println!("{stars}"));
/// let average = RatingBar::new(5).step_size(0.1).rating(4.3).indicator(true);
/// ```
#[derive(Clone, Debug)]
pub struct RatingBar {
    stars: u16,
    step: f32,
    /// As it was given: the step may be set after it.
    rating: f32,
    is_indicator: bool,
    star_size: Option<Dimension>,
    color: StateColor,
    track_color: StateColor,
    star: Drawable,
    drawable: Option<ProgressDrawable>,
    on_change: Listener<f32>,
}

impl RatingBar {
    /// So many stars, from 1 to 100, with none lit and steps of half a star.
    pub fn new(stars: u16) -> Self {
        Self {
            stars: stars.clamp(1, MAX_STARS),
            step: 0.5,
            rating: 0.0,
            is_indicator: false,
            star_size: None,
            color: active_color(),
            track_color: ColorRole::OnSurfaceVariant.faded(0.3),
            star: Symbol::Star.into(),
            drawable: None,
            on_change: Listener::default(),
        }
    }

    /// Sets how many stars are lit. That is brought to the nearest step.
    #[must_use]
    pub fn rating(self, rating: f32) -> Self {
        Self { rating, ..self }
    }

    /// Sets the least part of a star that the rating can change by. One that is not positive is
    /// ignored.
    #[must_use]
    pub fn step_size(self, step: f32) -> Self {
        Self { step: if step > 0.0 { step } else { self.step }, ..self }
    }

    /// Sets whether the bar only shows a rating, which the user cannot change.
    #[must_use]
    pub fn indicator(self, is_indicator: bool) -> Self {
        Self { is_indicator, ..self }
    }

    /// Sets the side of the square that each star has: 48 dp, or the size of its drawable.
    #[must_use]
    pub fn star_size(self, size: Dimension) -> Self {
        Self { star_size: Some(size), ..self }
    }

    /// Sets the colour of the stars that are lit.
    #[must_use]
    pub fn color(self, color: impl Into<StateColor>) -> Self {
        Self { color: color.into(), ..self }
    }

    /// Sets the colour of the stars that are not lit.
    #[must_use]
    pub fn track_color(self, color: impl Into<StateColor>) -> Self {
        Self { track_color: color.into(), ..self }
    }

    /// Replaces the star. The background is one that is not lit, and the progress one that is. The
    /// secondary progress goes behind one that is partly lit.
    #[must_use]
    pub fn progress_drawable(self, drawable: ProgressDrawable) -> Self {
        Self { drawable: Some(drawable), ..self }
    }

    /// Sets a listener that hears each new rating, whoever set it.
    #[must_use]
    pub fn on_change(mut self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) -> Self {
        self.set_on_change(listener);
        self
    }

    /// How many stars are lit.
    pub fn current_rating(&self) -> f32 {
        if self.rating.is_nan() {
            return 0.0;
        }
        let (stars, steps) = (f64::from(self.stars), self.steps());
        let fraction = (f64::from(self.rating) / stars).clamp(0.0, 1.0);
        ((fraction * steps).round() * stars / steps) as f32
    }

    /// How many stars there are.
    pub fn num_stars(&self) -> u16 {
        self.stars
    }

    /// The least part of a star that the rating can change by.
    pub fn current_step_size(&self) -> f32 {
        self.step
    }

    /// Whether the bar only shows a rating.
    pub fn is_indicator(&self) -> bool {
        self.is_indicator
    }

    /// Changes how many stars are lit.
    pub fn set_rating(&mut self, cx: &mut UpdateCx, rating: f32) {
        self.change(cx, |bar| bar.rating = rating);
    }

    /// Changes how many stars there are, from 1 to 100.
    pub fn set_num_stars(&mut self, cx: &mut UpdateCx, stars: u16) {
        self.change(cx, |bar| bar.stars = stars.clamp(1, MAX_STARS));
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the least part of a star that the rating can change by, if `step` is positive.
    pub fn set_step_size(&mut self, cx: &mut UpdateCx, step: f32) {
        if step > 0.0 {
            self.change(cx, |bar| bar.step = step);
        }
    }

    /// Changes whether the bar only shows a rating.
    pub fn set_indicator(&mut self, cx: &mut UpdateCx, is_indicator: bool) {
        self.is_indicator = is_indicator;
        cx.release();
        cx.set_clickable(!is_indicator);
        cx.set_focusable(!is_indicator);
    }

    /// Changes the side of the square that each star has.
    pub fn set_star_size(&mut self, cx: &mut UpdateCx, size: Dimension) {
        self.star_size = Some(size);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the colour of the stars that are lit.
    pub fn set_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.color = color.into();
        cx.invalidate();
    }

    /// Changes the colour of the stars that are not lit.
    pub fn set_track_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.track_color = color.into();
        cx.invalidate();
    }

    /// Replaces the [star](Self::progress_drawable), or goes back to the bar's own.
    pub fn set_progress_drawable(&mut self, cx: &mut UpdateCx, drawable: Option<ProgressDrawable>) {
        self.drawable = drawable;
        cx.request_layout();
        cx.invalidate();
    }

    /// Replaces the listener that hears each new rating.
    pub fn set_on_change(&mut self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) {
        self.on_change = Listener::new(listener);
    }

    fn change(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut Self)) {
        let old = self.current_rating();
        edit(self);
        self.rating = self.current_rating();
        if self.rating != old {
            cx.invalidate();
            cx.emit(&self.on_change, self.rating);
        }
    }

    /// How many steps cross the bar.
    fn steps(&self) -> f64 {
        (f64::from(self.stars) / f64::from(self.step)).round().max(1.0)
    }

    fn step_by(&mut self, cx: &mut UpdateCx, steps: i64) {
        let change = steps as f64 * f64::from(self.stars) / self.steps();
        self.set_rating(cx, self.current_rating() + change as f32);
    }

    /// The room that one star has.
    fn cell(&self, view: &ViewState) -> Size {
        let own = self.drawable.as_ref().map(|star| star.intrinsic_size(&view.drawable_cx()));
        match (self.star_size, own.filter(|size| !size.is_empty())) {
            (None, Some(own)) => own,
            (size, _) => Size::splat(view.px(size.unwrap_or(dp(48))).clamp(1, 4096)),
        }
    }

    /// Draws `star` in each cell, as far as `extent` stars from the start.
    fn draw_stars(&self, view: &ViewState, canvas: &mut dyn Canvas, star: &Drawable, extent: f32) {
        let cell = self.cell(view);
        let corner = view.content_bounds().min;
        for index in 0..extent.ceil() as i32 {
            let bounds =
                IRect::from_origin_and_size(corner + Size::new(index * cell.width, 0), cell);
            let mut shown = bounds.to_f32();
            shown.max.x = shown.min.x + (shown.width() * (extent - index as f32).min(1.0)).round();
            let mut cx = view.drawable_cx().with_bounds(bounds);
            cx.level = Drawable::MAX_LEVEL;
            canvas.save();
            canvas.clip_rect(shown);
            star.draw(&cx, canvas);
            canvas.restore();
        }
    }
}

impl View for RatingBar {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.set_indicator(cx, self.is_indicator);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let (cell, padding) = (self.cell(cx), cx.padding());
        let width = cell.width * i32::from(self.stars) + padding.horizontal();
        Measured::resolve(Size::new(width, cell.height + padding.vertical()), w, h)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let own = ProgressDrawable::new(self.star.with_tint(self.color.clone()))
            .background(self.star.with_tint(self.track_color.clone()));
        let drawable = self.drawable.as_ref().unwrap_or(&own);
        let rating = self.current_rating();
        let layers = [
            (&drawable.background, f32::from(self.stars)),
            (&drawable.secondary_progress, rating.ceil()),
            (&drawable.progress, rating),
        ];
        canvas.save();
        mirror_if_rtl(cx, canvas);
        for (star, extent) in layers {
            if let Some(star) = star {
                self.draw_stars(cx, canvas, star, extent);
            }
        }
        canvas.restore();
    }

    /// A touch anywhere in a step lights that step.
    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if self.is_indicator {
            return cx.click_on_touch(event);
        }
        if track_input::begin_or_continue_drag(cx, event) {
            let content = cx.content_bounds().to_f32();
            let x = event.position.x;
            let along =
                if cx.layout_direction().is_rtl() { content.max.x - x } else { x - content.min.x };
            let stars = f64::from(self.stars);
            let fraction = f64::from(along) / (f64::from(self.cell(cx).width) * stars);
            self.set_rating(cx, ((fraction * self.steps()).ceil() * stars / self.steps()) as f32);
        }
        track_input::end_drag(cx, event);
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        match KeyMove::of(cx, event).filter(|_| !self.is_indicator) {
            Some(KeyMove::Steps(steps)) => self.step_by(cx, steps),
            Some(KeyMove::ToMinimum) => self.set_rating(cx, 0.0),
            Some(KeyMove::ToMaximum) => self.set_rating(cx, self.stars.into()),
            None => return false,
        }
        true
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = if self.is_indicator { Role::ProgressBar } else { Role::Slider };
        semantics.number = Some((self.current_rating().into(), 0.0..=self.stars.into()));
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            _ if self.is_indicator => return false,
            AccessAction::Increment => self.step_by(cx, 1),
            AccessAction::Decrement => self.step_by(cx, -1),
            AccessAction::SetNumber(to) if !to.is_nan() => self.set_rating(cx, to as f32),
            _ => return false,
        }
        true
    }
}
