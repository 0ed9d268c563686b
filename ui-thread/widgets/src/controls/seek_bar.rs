//! A slider. `tests/ui/progress.rs` checks it by pointer and keyboard, in both directions.

use std::ops::RangeInclusive;

use viewroot_core::{
    AccessAction, DrawCx, KeyEvent, Listener, MeasureCx, MeasureSpec, Measured, MotionEvent, Role,
    Semantics, UpdateCx, View, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, IPoint, IRect, Paint, Point, Size, rect};
use viewroot_style::{Dimension, DrawableState, Edges, StateColor, dp, drawable::Drawable};

use super::{
    ProgressDrawable,
    progress_bar::{active_color, mirror_if_rtl, track, track_color},
    track_input::{self, KeyMove},
};
use crate::merge::{merge, merge_presence};

/// How many presses of an arrow key cross a long range.
const KEY_STEPS: i64 = 20;

/// A slider that chooses a whole number from a range, by dragging a thumb along a track.
///
/// ```
/// use viewroot::widgets::SeekBar;
///
/// let volume = SeekBar::new(0..=11).value(4).on_change(|_, level| println!("{level}"));
/// ```
#[derive(Clone, Debug)]
pub struct SeekBar {
    min: i32,
    max: i32,
    value: i32,
    secondary_value: i32,
    color: StateColor,
    drawable: Option<ProgressDrawable>,
    max_track_height: Option<Dimension>,
    thumb: Option<Drawable>,
    thumb_offset: Option<Dimension>,
    tick_mark: Option<Drawable>,
    on_change: Listener<i32>,
}

impl SeekBar {
    /// A seek bar with its thumb at the start of `range`. A range that is empty holds just its
    /// start.
    pub fn new(range: RangeInclusive<i32>) -> Self {
        let (min, max) = range.into_inner();
        Self {
            min,
            max: max.max(min),
            value: min,
            secondary_value: i32::MIN,
            color: active_color(),
            drawable: None,
            max_track_height: None,
            thumb: None,
            thumb_offset: None,
            tick_mark: None,
            on_change: Listener::default(),
        }
    }

    /// Sets where the thumb starts.
    #[must_use]
    pub fn value(self, value: i32) -> Self {
        Self { value: value.clamp(self.min, self.max), ..self }
    }

    /// Sets the colour of the thumb and of the track up to it.
    #[must_use]
    pub fn color(self, color: impl Into<StateColor>) -> Self {
        Self { color: color.into(), ..self }
    }

    /// Sets how far a fainter progress reaches, such as how much is buffered.
    #[must_use]
    pub fn secondary_value(self, secondary_value: i32) -> Self {
        Self { secondary_value, ..self }
    }

    /// Sets what is drawn in place of the track.
    #[must_use]
    pub fn progress_drawable(self, drawable: ProgressDrawable) -> Self {
        Self { drawable: Some(drawable), ..self }
    }

    /// Keeps a [drawable](Self::progress_drawable) from filling the whole height of the bar.
    #[must_use]
    pub fn max_track_height(self, height: Dimension) -> Self {
        Self { max_track_height: Some(height), ..self }
    }

    /// Sets what is drawn in place of the thumb, at its own size. One with no size is not seen.
    #[must_use]
    pub fn thumb(self, thumb: impl Into<Drawable>) -> Self {
        Self { thumb: Some(thumb.into()), ..self }
    }

    /// Sets how far a [thumb](Self::thumb) goes past each end of the track: by default, by half.
    #[must_use]
    pub fn thumb_offset(self, offset: Dimension) -> Self {
        Self { thumb_offset: Some(offset), ..self }
    }

    /// Sets what is drawn on the track at each value.
    #[must_use]
    pub fn tick_mark(self, mark: impl Into<Drawable>) -> Self {
        Self { tick_mark: Some(mark.into()), ..self }
    }

    /// Sets a listener that hears each new value, whoever set it.
    #[must_use]
    pub fn on_change(mut self, listener: impl FnMut(&mut ViewRoot, i32) + 'static) -> Self {
        self.set_on_change(listener);
        self
    }

    /// Changes the listener that hears each new value, whoever set it.
    pub fn set_on_change(&mut self, listener: impl FnMut(&mut ViewRoot, i32) + 'static) {
        self.on_change = Listener::new(listener);
    }

    /// The value that the thumb is at.
    pub fn current_value(&self) -> i32 {
        self.value
    }

    /// The values that the seek bar can have.
    pub fn range(&self) -> RangeInclusive<i32> {
        self.min..=self.max
    }

    /// Moves the thumb, as near to `value` as the range allows.
    pub fn set_value(&mut self, cx: &mut UpdateCx, value: i32) {
        let value = value.clamp(self.min, self.max);
        if std::mem::replace(&mut self.value, value) != value {
            cx.invalidate();
            cx.emit(&self.on_change, value);
        }
    }

    /// Sets the values that the seek bar can have, and brings the thumb within them.
    pub fn set_range(&mut self, cx: &mut UpdateCx, range: RangeInclusive<i32>) {
        self.min = *range.start();
        self.max = self.min.max(*range.end());
        self.set_value(cx, self.value);
        cx.invalidate();
    }

    /// How far the fainter progress reaches.
    pub fn current_secondary_value(&self) -> i32 {
        self.secondary_value.clamp(self.min, self.max)
    }

    /// Changes how far the fainter progress reaches.
    pub fn set_secondary_value(&mut self, cx: &mut UpdateCx, value: i32) {
        if std::mem::replace(&mut self.secondary_value, value) != value {
            cx.invalidate();
        }
    }

    /// Changes the colour of the thumb and of the track up to it.
    pub fn set_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.color = color.into();
        cx.invalidate();
    }

    /// Changes what is drawn in place of the track, or goes back to that.
    pub fn set_progress_drawable(&mut self, cx: &mut UpdateCx, drawable: Option<ProgressDrawable>) {
        self.drawable = drawable;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the most height that a drawable for the track has.
    pub fn set_max_track_height(&mut self, cx: &mut UpdateCx, height: Option<Dimension>) {
        self.max_track_height = height;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes what is drawn in place of the thumb, or goes back to that.
    pub fn set_thumb(&mut self, cx: &mut UpdateCx, thumb: Option<Drawable>) {
        self.thumb = thumb;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes how far a drawable for the thumb goes past each end of the track.
    pub fn set_thumb_offset(&mut self, cx: &mut UpdateCx, offset: Option<Dimension>) {
        self.thumb_offset = offset;
        cx.invalidate();
    }

    /// Changes what is drawn on the track at each value, or takes it away.
    pub fn set_tick_mark(&mut self, cx: &mut UpdateCx, mark: Option<Drawable>) {
        self.tick_mark = mark;
        cx.invalidate();
    }

    /// Takes on the settings in which `new` differs from `old`, unless they have been changed since.
    /// The inflater does this when the window's resources change.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        merge_presence(&mut self.drawable, &old.drawable, &new.drawable);
        merge_presence(&mut self.thumb, &old.thumb, &new.thumb);
        merge_presence(&mut self.tick_mark, &old.tick_mark, &new.tick_mark);
        merge(&mut self.color, &old.color, &new.color);
        merge(&mut self.max_track_height, &old.max_track_height, &new.max_track_height);
        merge(&mut self.thumb_offset, &old.thumb_offset, &new.thumb_offset);
        cx.request_layout();
    }

    fn span(&self) -> i64 {
        i64::from(self.max) - i64::from(self.min)
    }

    /// How far one press of an arrow key goes.
    fn step(&self) -> i64 {
        ((self.span() + KEY_STEPS / 2) / KEY_STEPS).max(1)
    }

    fn move_by(&mut self, cx: &mut UpdateCx, change: i64) {
        self.seek(cx, i64::from(self.value) - i64::from(self.min) + change);
    }

    /// Moves the thumb to `steps` past the minimum.
    fn seek(&mut self, cx: &mut UpdateCx, steps: i64) {
        self.set_value(cx, (i64::from(self.min) + steps.clamp(0, self.span())) as i32);
    }

    /// How far along the track a value is, from 0 to 1.
    fn fraction_of(&self, value: i32) -> f32 {
        let part = (f64::from(value) - f64::from(self.min)) / self.span().max(1) as f64;
        part.clamp(0.0, 1.0) as f32
    }

    fn thumb_size(&self, view: &ViewState) -> Option<Size> {
        Some(self.thumb.as_ref()?.intrinsic_size(&view.drawable_cx()))
    }

    /// Draws from left to right, as the other parts do.
    fn draw_track(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        let (progress, secondary) =
            (self.fraction_of(self.value), self.fraction_of(self.secondary_value));
        if let Some(drawable) = &self.drawable {
            let mut area = view.content_bounds();
            let most = self.max_track_height.map_or(i32::MAX, |most| view.px(most));
            let height = area.height().min(most);
            area.min.y += (area.height() - height) / 2;
            area.max.y = area.min.y + height;
            return drawable.draw(
                &view.drawable_cx().with_bounds(area),
                canvas,
                progress,
                secondary,
            );
        }
        let track = track(view, dp(4));
        let parts = [
            (1.0, track_color()),
            (secondary, self.color.faded(0.3)),
            (progress, self.color.clone()),
        ];
        for (part, color) in parts {
            let end = (track.min.x + track.width() * part).round();
            if end > track.min.x {
                let bar = rect(track.min.x, track.min.y, end, track.max.y);
                canvas.draw_round_rect(bar, track.height() / 2.0, &Paint::fill(view.color(color)));
            }
        }
    }

    fn draw_tick_marks(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        let Some(mark) = &self.tick_mark else { return };
        let content = view.content_bounds();
        // Marks that are closer than a pixel would only make a line.
        if !(2..=i64::from(content.width())).contains(&self.span()) {
            return;
        }
        let cx = view.drawable_cx();
        let size = mark.intrinsic_size(&cx).max(Size::splat(2));
        for step in 0..=self.span() {
            let x = content.min.x + (i64::from(content.width()) * step / self.span()) as i32;
            let corner = IPoint::new(x - size.width / 2, content.center().y - size.height / 2);
            mark.draw(&cx.with_bounds(IRect::from_origin_and_size(corner, size)), canvas);
        }
    }

    fn draw_thumb(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        let content = view.content_bounds();
        let size = self.thumb_size(view).unwrap_or_default();
        let overhang = match (&self.thumb, self.thumb_offset) {
            (Some(_), Some(offset)) => view.px(offset),
            _ => size.width / 2,
        };
        let travel = (content.width() - size.width + 2 * overhang) as f32;
        let left =
            content.min.x - overhang + (travel * self.fraction_of(self.value)).round() as i32;
        let top = content.min.y + (content.height() - size.height) / 2;
        let center =
            Point::new(left as f32 + size.width as f32 / 2.0, track(view, dp(4)).center().y);

        let color = view.color(self.color.clone());
        let state = view.drawable_state();
        let px = |length| view.context().px_exact(dp(length));
        let held = state.intersects(DrawableState::PRESSED | DrawableState::FOCUSED);
        if view.is_enabled() && (held || state.contains(DrawableState::HOVERED)) {
            let highlight = color.faded(if held { 0.2 } else { 0.1 });
            let radius = px(16).min(view.size().height as f32 / 2.0);
            canvas.draw_circle(center, radius, &Paint::fill(highlight));
        }
        match &self.thumb {
            Some(thumb) => {
                let bounds = IRect::from_origin_and_size(IPoint::new(left, top), size);
                thumb.draw(&view.drawable_cx().with_bounds(bounds), canvas);
            }
            None => canvas.draw_circle(center, px(10), &Paint::fill(color)),
        }
    }
}

impl View for SeekBar {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_padding(Edges::symmetric(dp(16), dp(0)));
        cx.set_clickable(true);
        cx.set_default_focus_highlight(false);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let padding = Size::new(cx.padding().horizontal(), cx.padding().vertical());
        let mut natural = Size::new(cx.px(dp(48)), cx.px(dp(32)));
        let thumb = self.thumb_size(cx).map_or(natural.height, |thumb| thumb.height);
        let track = self.drawable.as_ref().map(|track| track.intrinsic_size(&cx.drawable_cx()));
        let most = self.max_track_height.map_or(i32::MAX, |most| cx.px(most));
        natural.height = track.map_or(cx.px(dp(4)), |track| track.height.min(most)).max(thumb);
        Measured::resolve((natural + padding).max(cx.suggested_minimum()), w, h)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.save();
        mirror_if_rtl(cx, canvas);
        self.draw_track(cx, canvas);
        self.draw_tick_marks(cx, canvas);
        self.draw_thumb(cx, canvas);
        canvas.restore();
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if track_input::begin_or_continue_drag(cx, event) {
            let (start, end) = ends(cx);
            let part = f64::from((event.position.x - start) / (end - start));
            self.seek(cx, (part * self.span() as f64).round() as i64);
        }
        track_input::end_drag(cx, event);
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let change = match KeyMove::of(cx, event) {
            Some(KeyMove::Steps(steps)) => steps * self.step(),
            Some(KeyMove::ToMinimum) => -self.span(),
            Some(KeyMove::ToMaximum) => self.span(),
            None => return false,
        };
        self.move_by(cx, change);
        true
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Slider;
        semantics.number = Some((self.value.into(), self.min.into()..=self.max.into()));
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            AccessAction::Increment => self.move_by(cx, self.step()),
            AccessAction::Decrement => self.move_by(cx, -self.step()),
            AccessAction::SetNumber(to) if !to.is_nan() => self.set_value(cx, to.round() as i32),
            _ => return false,
        }
        true
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }
}

/// The x of the minimum and of the maximum.
fn ends(view: &ViewState) -> (f32, f32) {
    let content = view.content_bounds().to_f32();
    view.layout_direction().to_left_right(content.min.x, content.max.x)
}
