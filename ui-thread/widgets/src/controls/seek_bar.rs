//! A slider. `tests/ui/progress.rs` checks it by pointer and keyboard, in both directions.

use std::ops::RangeInclusive;

use viewroot_core::{
    AccessAction, DrawCx, Key, KeyEvent, Listener, MeasureCx, MeasureSpec, Measured, MotionAction,
    MotionEvent, PointerKind, Role, Semantics, UpdateCx, View, ViewRoot, ViewState,
};
use viewroot_display_list::{Axis, Canvas, Paint, Point, Size, rect};
use viewroot_style::{DrawableState, Edges, StateColor, dp};

use super::progress_bar::{active_color, track, track_color};

/// How many presses of an arrow key cross a long range.
const KEY_STEPS: i64 = 20;
/// How many of those a page key is worth.
const PAGE_STEPS: i64 = 4;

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
    color: StateColor,
    on_change: Listener<i32>,
}

impl SeekBar {
    /// A seek bar with its thumb at the start of `range`. A range that is empty holds just its
    /// start.
    pub fn new(range: RangeInclusive<i32>) -> Self {
        let (min, max) = range.into_inner();
        let on_change = Listener::default();
        Self { min, max: max.max(min), value: min, color: active_color(), on_change }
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

    fn drag_to(&mut self, cx: &mut UpdateCx, pointer: Point) {
        if !cx.is_pressed() {
            cx.press(pointer);
            cx.request_disallow_intercept();
        }
        let (start, end) = ends(cx);
        let part = f64::from((pointer.x - start) / (end - start));
        self.seek(cx, (part * self.span() as f64).round() as i64);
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
        let natural = Size::new(cx.px(dp(48)), cx.px(dp(32)));
        Measured::resolve((natural + padding).max(cx.suggested_minimum()), w, h)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let (start, end) = ends(cx);
        let track = track(cx, dp(4));
        let part = (f64::from(self.value) - f64::from(self.min)) / self.span().max(1) as f64;
        let thumb = Point::new((start + (end - start) * part as f32).round(), track.center().y);
        let color = cx.color(self.color.clone());
        let radius = track.height() / 2.0;
        canvas.draw_round_rect(track, radius, &Paint::fill(cx.color(track_color())));
        let done = rect(start.min(thumb.x), track.min.y, start.max(thumb.x), track.max.y);
        canvas.draw_round_rect(done, radius, &Paint::fill(color));

        let state = cx.drawable_state();
        let px = |length| cx.context().px_exact(dp(length));
        let held = state.intersects(DrawableState::PRESSED | DrawableState::FOCUSED);
        if cx.is_enabled() && (held || state.contains(DrawableState::HOVERED)) {
            let highlight = color.faded(if held { 0.2 } else { 0.1 });
            canvas.draw_circle(thumb, px(16), &Paint::fill(highlight));
        }
        canvas.draw_circle(thumb, px(10), &Paint::fill(color));
    }

    /// A finger that lands on it in something that scrolls may have come to scroll, so the thumb
    /// waits until the finger moves along the track or lifts.
    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let owns_gesture = cx.is_pressed()
            || event.kind == PointerKind::Mouse
            || event.action == MotionAction::Up
            || event.travel.x.abs() > cx.touch_slop()
            || !is_in_vertical_scroller(cx);
        if owns_gesture && cx.is_enabled() && event.action != MotionAction::Cancel {
            self.drag_to(cx, event.position);
        }
        if matches!(event.action, MotionAction::Up | MotionAction::Cancel) {
            cx.release();
        }
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !event.down || !event.modifiers.is_empty() {
            return false;
        }
        let step = self.step();
        let (left, right) = cx.layout_direction().to_left_right(-step, step);
        let change = match event.key {
            Key::Left => left,
            Key::Right => right,
            Key::PageUp => PAGE_STEPS * step,
            Key::PageDown => -PAGE_STEPS * step,
            Key::Home => -self.span(),
            Key::End => self.span(),
            _ => return false,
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

fn is_in_vertical_scroller(cx: &mut UpdateCx) -> bool {
    let id = cx.id();
    let ui = &*cx.ui();
    let mut ancestors = std::iter::successors(ui.view(id), |view| ui.view(view.parent()?));
    ancestors.any(|view| view.can_scroll(Axis::Vertical, -1) || view.can_scroll(Axis::Vertical, 1))
}
