//! Material's sliders. `tests/ui/sliders.rs` checks them by pointer, keyboard and screen reader.

mod label;
mod look;
mod scale;

pub use look::SliderStyle;

use std::{fmt, ops::RangeInclusive, rc::Rc, time::Duration};

use label::ValueLabel;
use look::{Geometry, Picture, label_frame};
use scale::Scale;
use viewroot_core::{
    AccessAction, DrawCx, Key, KeyEvent, Listener, MeasureCx, MeasureSpec, Measured, Modifiers,
    MotionEvent, Role, Semantics, TaskId, UpdateCx, View, ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, IRect, Size};
use viewroot_style::dp;

use crate::controls::track_input::{self, KeyMove};

/// How long the label stays after a key has moved the thumb.
const LABEL_LINGERS: Duration = Duration::from_millis(1500);

/// Material's `Slider`: it chooses a number from a range, in steps or smoothly.
///
/// [`Slider`](crate::Slider) is the name of a switch's mark.
///
/// ```
/// use viewroot::widgets::MaterialSlider;
///
/// let duration = MaterialSlider::new(0.0..=30.0)
///     .step_size(0.5)
///     .value(15.0)
///     .label_formatter(|seconds| format!("{seconds} s"))
///     .on_change(|_, seconds| println!("{seconds}"));
/// ```
pub type MaterialSlider = BaseSlider<1>;

/// A slider with two thumbs, which chooses a part of a range. Tab goes from one thumb to the other.
pub type RangeSlider = BaseSlider<2>;

/// When and where a slider shows its value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LabelBehavior {
    /// While the thumb moves, over whatever is above the slider.
    #[default]
    Floating,
    /// While the thumb moves, in room that the slider keeps for it.
    WithinBounds,
    /// Always, in room that the slider keeps for it.
    Visible,
    /// Never.
    Gone,
}

#[derive(Clone, Default)]
struct Formatter(Option<Rc<dyn Fn(f32) -> String>>);

impl Formatter {
    fn format(&self, value: f32) -> String {
        match &self.0 {
            Some(format) => format(value),
            None if value.fract() == 0.0 => format!("{value:.0}"),
            None => format!("{value:.2}"),
        }
    }
}

impl fmt::Debug for Formatter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_some() { "Formatter(set)" } else { "Formatter(none)" })
    }
}

/// The type behind [`MaterialSlider`] and [`RangeSlider`]. Use those names.
///
/// A value is brought within the range, and to the nearest step.
#[derive(Debug)]
pub struct BaseSlider<const THUMBS: usize> {
    scale: Scale,
    /// In order.
    values: [f32; THUMBS],
    ticks_visible: bool,
    label_behavior: LabelBehavior,
    formatter: Formatter,
    style: SliderStyle,
    on_change: Listener<[f32; THUMBS]>,

    /// The thumb that a pointer, the keys and a screen reader move.
    active_thumb: usize,
    /// The label in the window's overlay.
    floating_label: Option<ViewId>,
    /// Takes the label away, after a key has shown it.
    label_timer: Option<TaskId>,
}

impl MaterialSlider {
    /// A slider with no steps, whose thumb is at the start of `range`. A range that is empty holds
    /// just its start.
    pub fn new(range: RangeInclusive<f32>) -> Self {
        let scale = Scale::new(range, 0.0);
        Self::with_thumbs(scale, [*scale.range().start()])
    }

    /// Sets where the thumb starts.
    #[must_use]
    pub fn value(self, value: f32) -> Self {
        Self { values: self.snapped([value]), ..self }
    }

    /// Sets a listener that hears each new value, whoever set it.
    #[must_use]
    pub fn on_change(mut self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) -> Self {
        self.set_on_change(listener);
        self
    }

    /// The value that the thumb is at.
    pub fn current_value(&self) -> f32 {
        self.values[0]
    }

    /// Moves the thumb.
    pub fn set_value(&mut self, cx: &mut UpdateCx, value: f32) {
        self.move_thumbs(cx, [value]);
    }

    /// Replaces the listener that hears each new value.
    pub fn set_on_change(&mut self, mut listener: impl FnMut(&mut ViewRoot, f32) + 'static) {
        self.on_change = Listener::new(move |ui, [value]: [f32; 1]| listener(ui, value));
    }
}

impl RangeSlider {
    /// A slider with no steps, whose thumbs are at the ends of `range`. A range that is empty holds
    /// just its start.
    pub fn new(range: RangeInclusive<f32>) -> Self {
        let scale = Scale::new(range, 0.0);
        Self::with_thumbs(scale, scale.range().into_inner().into())
    }

    /// Sets where the thumbs start.
    #[must_use]
    pub fn values(self, values: RangeInclusive<f32>) -> Self {
        Self { values: self.snapped(values.into_inner().into()), ..self }
    }

    /// Sets a listener that hears each new pair of values, whoever set it.
    #[must_use]
    pub fn on_change(
        mut self,
        listener: impl FnMut(&mut ViewRoot, RangeInclusive<f32>) + 'static,
    ) -> Self {
        self.set_on_change(listener);
        self
    }

    /// The values that the thumbs are at.
    pub fn current_values(&self) -> RangeInclusive<f32> {
        self.values[0]..=self.values[1]
    }

    /// Moves the thumbs.
    pub fn set_values(&mut self, cx: &mut UpdateCx, values: RangeInclusive<f32>) {
        self.move_thumbs(cx, values.into_inner().into());
    }

    /// Replaces the listener that hears each new pair of values.
    pub fn set_on_change(
        &mut self,
        mut listener: impl FnMut(&mut ViewRoot, RangeInclusive<f32>) + 'static,
    ) {
        self.on_change = Listener::new(move |ui, [low, high]: [f32; 2]| listener(ui, low..=high));
    }
}

impl<const THUMBS: usize> BaseSlider<THUMBS> {
    fn with_thumbs(scale: Scale, values: [f32; THUMBS]) -> Self {
        Self {
            scale,
            values,
            ticks_visible: true,
            label_behavior: LabelBehavior::default(),
            formatter: Formatter::default(),
            style: SliderStyle::default(),
            on_change: Listener::default(),
            active_thumb: 0,
            floating_label: None,
            label_timer: None,
        }
    }

    /// Allows only values that are a whole number of steps from the start. Zero allows any. A step
    /// that does not divide the range is stretched until it does.
    #[must_use]
    pub fn step_size(mut self, step: f32) -> Self {
        self.scale = Scale::new(self.scale.range(), step);
        Self { values: self.snapped(self.values), ..self }
    }

    /// Sets whether a tick marks each step, as it does by default.
    #[must_use]
    pub fn ticks_visible(self, ticks_visible: bool) -> Self {
        Self { ticks_visible, ..self }
    }

    /// Sets when and where the value is shown.
    #[must_use]
    pub fn label_behavior(self, label_behavior: LabelBehavior) -> Self {
        Self { label_behavior, ..self }
    }

    /// Sets how a value is written, in the label and for screen readers.
    #[must_use]
    pub fn label_formatter(self, format: impl Fn(f32) -> String + 'static) -> Self {
        Self { formatter: Formatter(Some(Rc::new(format))), ..self }
    }

    /// Changes colours and sizes.
    #[must_use]
    pub fn style(mut self, edit: impl FnOnce(&mut SliderStyle)) -> Self {
        edit(&mut self.style);
        self
    }

    /// The values that the slider can have.
    pub fn range(&self) -> RangeInclusive<f32> {
        self.scale.range()
    }

    /// The distance between values, or zero if any value will do.
    pub fn current_step_size(&self) -> f32 {
        self.scale.step()
    }

    /// Whether a tick marks each step.
    pub fn are_ticks_visible(&self) -> bool {
        self.ticks_visible
    }

    /// When and where the value is shown.
    pub fn current_label_behavior(&self) -> LabelBehavior {
        self.label_behavior
    }

    /// The colours and sizes.
    pub fn current_style(&self) -> &SliderStyle {
        &self.style
    }

    /// Changes the values that the slider can have, and brings the thumbs within them.
    pub fn set_range(&mut self, cx: &mut UpdateCx, range: RangeInclusive<f32>) {
        self.set_scale(cx, Scale::new(range, self.scale.step()));
    }

    /// Changes the [distance between values](Self::step_size), and brings the thumbs to them.
    pub fn set_step_size(&mut self, cx: &mut UpdateCx, step: f32) {
        self.set_scale(cx, Scale::new(self.scale.range(), step));
    }

    /// Changes whether a tick marks each step.
    pub fn set_ticks_visible(&mut self, cx: &mut UpdateCx, visible: bool) {
        self.ticks_visible = visible;
        cx.invalidate();
    }

    /// Changes when and where the value is shown.
    pub fn set_label_behavior(&mut self, cx: &mut UpdateCx, behavior: LabelBehavior) {
        self.label_behavior = behavior;
        cx.request_layout();
        self.redraw(cx);
    }

    /// Changes how a value is written.
    pub fn set_label_formatter(
        &mut self,
        cx: &mut UpdateCx,
        format: impl Fn(f32) -> String + 'static,
    ) {
        self.formatter = Formatter(Some(Rc::new(format)));
        self.redraw(cx);
    }

    /// Changes colours and sizes.
    pub fn set_style(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut SliderStyle)) {
        edit(&mut self.style);
        cx.request_layout();
        self.redraw(cx);
    }

    fn set_scale(&mut self, cx: &mut UpdateCx, scale: Scale) {
        self.scale = scale;
        self.move_thumbs(cx, self.values);
        self.redraw(cx);
    }

    fn snapped(&self, values: [f32; THUMBS]) -> [f32; THUMBS] {
        let mut values = values.map(|value| self.scale.snap(value));
        values.sort_by(f32::total_cmp);
        values
    }

    fn move_thumbs(&mut self, cx: &mut UpdateCx, values: [f32; THUMBS]) {
        let values = self.snapped(values);
        if std::mem::replace(&mut self.values, values) != values {
            self.redraw(cx);
            cx.emit(&self.on_change, values);
        }
    }

    /// A thumb stops at its neighbour.
    fn move_active_thumb(&mut self, cx: &mut UpdateCx, value: f32) {
        let index = self.active_thumb;
        let low = index.checked_sub(1).map_or(f32::MIN, |before| self.values[before]);
        let high = self.values.get(index + 1).copied().unwrap_or(f32::MAX);
        let mut values = self.values;
        values[index] = value.clamp(low, high);
        self.move_thumbs(cx, values);
    }

    fn step_by(&mut self, cx: &mut UpdateCx, presses: i64) {
        self.move_active_thumb(cx, self.scale.stepped(self.values[self.active_thumb], presses));
    }

    /// The thumb that is nearest to a value. Of two in one place, it is the one that can go there.
    fn nearest_thumb(&self, value: f32) -> usize {
        let mut nearest = 0;
        for (index, &own) in self.values.iter().enumerate() {
            let (distance, least) = ((own - value).abs(), (self.values[nearest] - value).abs());
            if distance < least || distance == least && value > own {
                nearest = index;
            }
        }
        nearest
    }

    fn label_room(&self, view: &ViewState) -> i32 {
        match self.label_behavior {
            LabelBehavior::WithinBounds | LabelBehavior::Visible => {
                ValueLabel::new(view, "0".into()).size(view).height + view.px(dp(2))
            }
            LabelBehavior::Floating | LabelBehavior::Gone => 0,
        }
    }

    fn geometry(&self, view: &ViewState) -> Geometry {
        Geometry::new(view, &self.style, self.label_room(view))
    }

    /// The label of a thumb, and where it goes in the slider.
    fn label(&self, view: &ViewState, thumb: usize) -> (ValueLabel, IRect) {
        let value = self.values[thumb];
        let label = ValueLabel::new(view, self.formatter.format(value));
        let fraction = self.scale.fraction_of(value);
        let frame = label_frame(view, &self.geometry(view), fraction, label.size(view));
        (label, frame)
    }

    fn is_moving(&self, view: &ViewState) -> bool {
        view.is_enabled() && (view.is_pressed() || self.label_timer.is_some())
    }

    fn redraw(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
        if let Some(old) = self.floating_label.take() {
            cx.ui().remove_view(old);
        }
        if self.label_behavior == LabelBehavior::Floating && self.is_moving(cx) && cx.is_shown() {
            self.floating_label = self.float_label(cx);
        }
    }

    /// Puts the label in the overlay of the outermost view, where no parent cuts it off.
    fn float_label(&self, cx: &mut UpdateCx) -> Option<ViewId> {
        let (label, frame) = self.label(cx, self.active_thumb);
        let slider = cx.id();
        let ui = cx.ui();
        let host = std::iter::successors(Some(slider), |&id| ui.view(id)?.parent()).last()?;
        let offset = ui.bounds_in_window(slider).min - ui.bounds_in_window(host).min;
        let host_view = ui.view(host)?;
        let frame = kept_within(frame.translate(offset.round().to_i32()), host_view.size());
        let frame = frame.translate(host_view.scroll().to_vector());
        ui.add_overlay(host, label, frame).ok().map(Into::into)
    }

    fn show_label_briefly(&mut self, cx: &mut UpdateCx) {
        if let Some(timer) = self.label_timer.take() {
            cx.ui().cancel(timer);
        }
        if self.label_behavior != LabelBehavior::Gone {
            self.label_timer = Some(cx.post_delayed(LABEL_LINGERS, |slider: &mut Self, cx| {
                slider.label_timer = None;
                slider.redraw(cx);
            }));
        }
        self.redraw(cx);
    }

    /// Tab goes through the thumbs before it leaves the slider.
    fn tab_to_next_thumb(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let next = match event.modifiers {
            Modifiers::SHIFT => self.active_thumb.checked_sub(1),
            _ => Some(self.active_thumb + 1).filter(|&next| next < THUMBS),
        };
        let Some(next) = next else { return false };
        self.active_thumb = next;
        self.show_label_briefly(cx);
        true
    }
}

/// `frame`, moved as little as brings it inside something of this size.
fn kept_within(frame: IRect, size: Size) -> IRect {
    let left = frame.min.x.min(size.width - frame.width()).max(0);
    IRect::from_origin_and_size((left, frame.min.y.max(0)).into(), frame.size())
}

impl<const THUMBS: usize> View for BaseSlider<THUMBS> {
    fn class_name(&self) -> &'static str {
        if THUMBS == 1 { "Slider" } else { "RangeSlider" }
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_clickable(true);
        cx.set_default_focus_highlight(false);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        // The label's host may itself be on its way out.
        if let Some(label) = self.floating_label.take() {
            cx.ui().post(move |ui| ui.remove_view(label));
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let geometry = self.geometry(cx);
        let padding = cx.padding();
        let least = cx.suggested_minimum();
        let width = cx.px(dp(160)) + 2 * geometry.inset + padding.horizontal();
        let height = geometry.height(cx) + self.label_room(cx) + padding.vertical();
        Measured::new(w.default_size(width.max(least.width)), h.resolve(height.max(least.height)))
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let picture = Picture {
            view: cx,
            style: &self.style,
            geometry: self.geometry(cx),
            thumbs: &self.values.map(|value| self.scale.fraction_of(value)),
            active_thumb: self.active_thumb,
            intervals: self.scale.intervals().filter(|_| self.ticks_visible),
        };
        picture.draw(canvas);

        let labelled = match self.label_behavior {
            LabelBehavior::Visible => 0..THUMBS,
            LabelBehavior::WithinBounds if self.is_moving(cx) => {
                self.active_thumb..self.active_thumb + 1
            }
            _ => 0..0,
        };
        for thumb in labelled {
            let (label, frame) = self.label(cx, thumb);
            label.draw(cx, canvas, kept_within(frame, cx.size()));
        }
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let was_dragging = cx.is_pressed();
        if track_input::begin_or_continue_drag(cx, event) {
            let value = self.scale.value_at(self.geometry(cx).fraction_at(event.position.x));
            let are_together = self.values.first() == self.values.last();
            if !was_dragging || are_together {
                self.active_thumb = self.nearest_thumb(value);
            }
            self.move_active_thumb(cx, value);
        }
        track_input::end_drag(cx, event);
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if event.down && event.key == Key::Tab {
            return self.tab_to_next_thumb(cx, event);
        }
        match KeyMove::of(cx, event) {
            Some(KeyMove::Steps(presses)) => self.step_by(cx, presses),
            Some(KeyMove::ToMinimum) => self.move_active_thumb(cx, f32::MIN),
            Some(KeyMove::ToMaximum) => self.move_active_thumb(cx, f32::MAX),
            None => return false,
        }
        self.show_label_briefly(cx);
        true
    }

    fn on_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {
        if focused && !cx.is_pressed() {
            let came_backwards = cx.ui().modifiers().contains(Modifiers::SHIFT);
            self.active_thumb = if came_backwards { THUMBS - 1 } else { 0 };
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.redraw(cx);
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        let (from, to) = self.scale.range().into_inner();
        let written = self.values.map(|value| self.formatter.format(value));
        semantics.role = Role::Slider;
        semantics.number = Some((self.values[self.active_thumb].into(), from.into()..=to.into()));
        semantics.value = Some(written.join(" – "));
    }

    /// A click goes to the other thumb.
    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            AccessAction::Increment => self.step_by(cx, 1),
            AccessAction::Decrement => self.step_by(cx, -1),
            AccessAction::SetNumber(to) if !to.is_nan() => self.move_active_thumb(cx, to as f32),
            AccessAction::Click if THUMBS > 1 => {
                self.active_thumb = (self.active_thumb + 1) % THUMBS;
                self.redraw(cx);
            }
            _ => return false,
        }
        true
    }
}
