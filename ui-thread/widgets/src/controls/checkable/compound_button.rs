//! A label with a mark beside it, which a click or a drag turns on and off.

use std::time::Duration;

use viewroot_core::{
    AnimatorHandle, DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, MotionAction,
    MotionEvent, Semantics, UpdateCx, ValueAnimator, View, ViewRoot, ViewState,
};
use viewroot_display_list::{BlendMode, Canvas, IRect, Insets, Interpolator, Size, Vector};
use viewroot_style::{
    ColorRole, Dimension, Gravity, StateColor, dp,
    drawable::{Draw, Drawable, DrawableCx, RippleDrawable},
    px, sp,
};
use viewroot_text::Text;

use super::{Mark, handle_center};
use crate::{Label, TextWidget};

const CHANGE_DURATION: Duration = Duration::from_millis(150);
/// In dp a second. A handle let go faster than this ends up at the side that it was going to.
const FLICK_SPEED: f64 = 50.0;

/// A label with a [`Mark`] that is checked or not: the type behind [`CheckBox`](super::CheckBox),
/// [`RadioButton`](super::RadioButton) and [`Switch`](super::Switch).
#[derive(Debug)]
pub struct CompoundButton<M> {
    label: Label,
    pub(super) mark: M,
    style: MarkStyle,
    tint: Option<StateColor>,
    at_end: bool,
    centers_lone_mark: bool,
    gap: Dimension,
    measured_mark: Size,
    checked: bool,
    progress: f32,
    animation: AnimatorHandle,
    gesture: Gesture,
    on_change: Listener<bool>,
}

#[derive(Debug)]
enum MarkStyle {
    Mark,
    Drawable(Drawable),
    Nothing,
}

#[derive(Clone, Copy, Debug)]
enum Gesture {
    Click,
    /// It began on a mark that can be dragged.
    ClickOrDrag,
    Drag,
}

impl<M: Mark> CompoundButton<M> {
    /// An unchecked button with this label.
    pub fn new(text: impl Into<Text>) -> Self {
        let button = Self {
            label: Label::new(text),
            mark: M::default(),
            style: MarkStyle::Mark,
            tint: None,
            at_end: M::AT_END,
            centers_lone_mark: false,
            gap: Dimension::default(),
            measured_mark: Size::zero(),
            checked: false,
            progress: 0.0,
            animation: AnimatorHandle::default(),
            gesture: Gesture::Click,
            on_change: Listener::default(),
        };
        button.text_size(sp(16)).gravity(Gravity::START | Gravity::CENTER_VERTICAL)
    }

    /// Sets whether the button starts checked.
    #[must_use]
    pub fn checked(self, checked: bool) -> Self {
        Self { checked, progress: checked.into(), ..self }
    }

    /// Sets a listener that hears of each change, whether the user or the program made it.
    #[must_use]
    pub fn on_checked_change(self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) -> Self {
        Self { on_change: Listener::new(listener), ..self }
    }

    /// Replaces the mark with another of its kind.
    #[must_use]
    pub fn mark(self, mark: M) -> Self {
        Self { mark, ..self }
    }

    /// Shows a drawable, or nothing, in place of the mark: Android's `button`.
    #[must_use]
    pub fn mark_drawable(self, drawable: Option<Drawable>) -> Self {
        Self { style: drawable.map_or(MarkStyle::Nothing, MarkStyle::Drawable), ..self }
    }

    /// Sets the colour of the mark.
    #[must_use]
    pub fn mark_tint(self, tint: impl Into<StateColor>) -> Self {
        Self { tint: Some(tint.into()), ..self }
    }

    /// Sets whether the mark follows the text.
    #[must_use]
    pub fn mark_at_end(self, at_end: bool) -> Self {
        Self { at_end, ..self }
    }

    /// Sets whether the mark goes in the middle of the view while there is no text.
    #[must_use]
    pub fn center_if_no_text(self, centers_lone_mark: bool) -> Self {
        Self { centers_lone_mark, ..self }
    }

    /// Sets the least space between the mark and the text.
    #[must_use]
    pub fn mark_gap(self, gap: Dimension) -> Self {
        Self { gap, ..self }
    }

    /// Whether the button is checked.
    pub fn is_checked(&self) -> bool {
        self.checked
    }

    /// Checks or unchecks the button. If it is showing, the mark takes a moment to follow.
    pub fn set_checked(&mut self, cx: &mut UpdateCx, checked: bool) {
        if self.checked != checked {
            self.checked = checked;
            cx.set_checked_state(checked);
            self.mark.on_checked_changed(cx);
            cx.emit(&self.on_change, checked);
            self.animate_mark(cx);
        }
    }

    /// Shows a drawable, or nothing, in place of the mark.
    pub fn set_mark_drawable(&mut self, cx: &mut UpdateCx, drawable: Option<Drawable>) {
        self.style = drawable.map_or(MarkStyle::Nothing, MarkStyle::Drawable);
        cx.set_default_focus_highlight(true);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the colour of the mark, or gives it back the theme's.
    pub fn set_mark_tint(&mut self, cx: &mut UpdateCx, tint: Option<StateColor>) {
        self.tint = tint;
        cx.invalidate();
    }

    /// Changes whether the mark follows the text.
    pub fn set_mark_at_end(&mut self, cx: &mut UpdateCx, at_end: bool) {
        self.at_end = at_end;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the least space between the mark and the text.
    pub fn set_mark_gap(&mut self, cx: &mut UpdateCx, gap: Dimension) {
        self.gap = gap;
        cx.request_layout();
        cx.invalidate();
    }

    /// Replaces the mark with another of its kind.
    pub fn set_mark(&mut self, cx: &mut UpdateCx, mark: M) {
        self.mark = mark;
        let is_attached = cx.is_attached();
        self.mark.on_attachment_changed(cx, is_attached);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes whether the mark goes in the middle of the view while there is no text.
    pub fn set_center_if_no_text(&mut self, cx: &mut UpdateCx, centers: bool) {
        self.centers_lone_mark = centers;
        cx.invalidate();
    }

    /// Ends the mark's movement at once, as when a list reuses a row.
    pub fn jump_to_current_state(&mut self, cx: &mut UpdateCx) {
        self.animation.cancel();
        self.set_progress(cx, self.checked.into());
    }

    /// Replaces the listener that hears of each change.
    pub fn set_on_checked_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.on_change = Listener::new(listener);
    }

    fn set_progress(&mut self, cx: &mut UpdateCx, progress: f32) {
        if self.progress != progress {
            self.progress = progress;
            cx.invalidate();
        }
    }

    fn animate_mark(&mut self, cx: &mut UpdateCx) {
        let animates = cx.is_shown() && cx.is_laid_out() && matches!(self.style, MarkStyle::Mark);
        if !animates {
            self.jump_to_current_state(cx);
            return;
        }
        self.animation.cancel();
        let id = cx.id();
        self.animation = ValueAnimator::new(self.progress, self.checked.into())
            .duration(CHANGE_DURATION)
            .interpolator(Interpolator::FAST_OUT_SLOW_IN)
            .start(cx.ui(), move |ui, progress| {
                if let Some(id) = ui.downcast::<Self>(id) {
                    ui.update(id, |button, cx| button.set_progress(cx, progress));
                }
            });
    }

    fn mark_size(&self, view: &ViewState) -> Size {
        match &self.style {
            MarkStyle::Mark => self.mark.size(view),
            MarkStyle::Drawable(drawable) => drawable.intrinsic_size(&view.drawable_cx()),
            MarkStyle::Nothing => Size::zero(),
        }
    }

    fn is_mark_on_left(&self, view: &ViewState) -> bool {
        self.at_end == view.layout_direction().is_rtl()
    }

    /// As on Android, padding lies between a leading mark and the text, but outside a trailing one.
    fn mark_cx<'a>(&self, view: &'a ViewState) -> DrawableCx<'a> {
        let room = if self.at_end { view.content_bounds() } else { IRect::from_size(view.size()) };
        let side = if self.centers_lone_mark && self.label.block().text().is_empty() {
            Gravity::CENTER_HORIZONTAL
        } else if self.is_mark_on_left(view) {
            Gravity::LEFT
        } else {
            Gravity::RIGHT
        };
        let vertical = self.label.text_box().gravity & Gravity::FILL_VERTICAL;
        let bounds = (side | vertical).apply(self.mark_size(view), room, view.layout_direction());
        let mut cx = view.drawable_cx().with_bounds(bounds);
        cx.tint = self.tint.as_ref().map(|tint| (cx.color(tint), BlendMode::SrcIn));
        cx
    }

    /// The ripple, and the highlight that shows hover and focus.
    fn draw_ripple(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let shift = handle_center(&self.mark, cx, self.progress) - cx.bounds.to_f32().center();
        let mut cx = *cx;
        if let Some(press) = &mut cx.press {
            press.hotspot = cx.bounds.to_f32().center();
        }
        cx.bounds = cx.bounds.translate(shift.round().to_i32());
        let role = if self.checked { ColorRole::Primary } else { ColorRole::OnSurface };
        let radius = px(f64::from(cx.bounds.height()) / 2.0);
        RippleDrawable::new(role.faded(0.14)).radius(radius).draw(&cx, canvas);
    }

    fn drag(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let travel = self.mark.travel(&self.mark_cx(cx));
        let progress = (f32::from(self.checked) + event.travel.x / travel).clamp(0.0, 1.0);
        match event.action {
            MotionAction::Move if cx.is_enabled() => {
                self.set_progress(cx, progress);
                return;
            }
            MotionAction::PointerDown | MotionAction::PointerUp => return,
            MotionAction::Up if cx.is_enabled() => {
                let flicked = event.velocity.x.abs() > cx.context().px_exact(dp(FLICK_SPEED));
                let checked =
                    if flicked { event.velocity.x * travel > 0.0 } else { progress > 0.5 };
                self.set_checked(cx, checked);
            }
            _ => {}
        }
        self.gesture = Gesture::Click;
        cx.release();
        self.animate_mark(cx);
    }
}

impl<M: Mark + Clone> CompoundButton<M> {
    /// Takes on the mark that the button has in another configuration. For the inflater.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        self.mark = new.mark.clone();
        if cx.is_attached() {
            self.mark.on_attachment_changed(cx, true);
        }
        if self.tint == old.tint {
            self.tint.clone_from(&new.tint);
        }
        if self.gap == old.gap {
            self.gap = new.gap;
        }
        self.centers_lone_mark = new.centers_lone_mark;
        cx.request_layout();
        cx.invalidate();
    }
}

impl<M: Mark> TextWidget for CompoundButton<M> {
    fn label(&self) -> &Label {
        &self.label
    }

    fn label_mut(&mut self) -> &mut Label {
        &mut self.label
    }
}

impl<M: Mark> View for CompoundButton<M> {
    fn class_name(&self) -> &'static str {
        M::CLASS_NAME
    }

    fn text(&self) -> Option<&str> {
        Some(self.label.block().text().as_str())
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = M::ROLE;
        semantics.checked = Some(self.checked);
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_checked_state(self.checked);
        cx.set_min_height(dp(48));
        cx.set_clickable(true);
        cx.set_focusable(true);
        cx.set_default_focus_highlight(!matches!(self.style, MarkStyle::Mark));
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.mark.on_attachment_changed(cx, true);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.jump_to_current_state(cx);
        self.mark.on_attachment_changed(cx, false);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measured_mark = self.mark_size(cx);
        let Size { width, height, .. } = self.measured_mark;
        let gap = if self.label.block().text().is_empty() { 0 } else { cx.px(self.gap) };
        let width = width + gap;
        let (left, right) = if self.is_mark_on_left(cx) { (width, 0) } else { (0, width) };
        let is_rigid = matches!(self.style, MarkStyle::Mark) && self.mark.overrides_height();
        let padding = if self.at_end && !is_rigid { 0 } else { cx.padding().vertical() };
        self.label.reserve(Insets::new(0, right, 0, left), height - padding);
        let mut measured = self.label.measure(cx, w, h);
        if is_rigid {
            measured.size.height = measured.size.height.max(height);
        }
        measured
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label.layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.label.draw(cx, canvas);
        let mark = self.mark_cx(cx);
        match &self.style {
            MarkStyle::Mark => {
                self.mark.draw(&mark, canvas, self.progress);
                self.draw_ripple(&mark, canvas);
            }
            MarkStyle::Drawable(drawable) => drawable.draw(&mark, canvas),
            MarkStyle::Nothing => {}
        }
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        match (event.action, self.gesture) {
            (MotionAction::Down, _) => {
                let mark = self.mark_cx(cx);
                let across = mark.bounds.to_f32().x_range().contains(&event.position.x);
                let slides =
                    matches!(self.style, MarkStyle::Mark) && self.mark.travel(&mark) != 0.0;
                let may_drag = across && slides && cx.is_enabled() && cx.is_clickable();
                self.gesture = if may_drag { Gesture::ClickOrDrag } else { Gesture::Click };
            }
            (MotionAction::Move, Gesture::ClickOrDrag) if is_sideways(event.travel, cx) => {
                let mut cancel = event.clone();
                cancel.action = MotionAction::Cancel;
                cx.click_on_touch(&cancel);
                cx.request_disallow_intercept();
                cx.press(event.position);
                self.animation.cancel();
                self.gesture = Gesture::Drag;
            }
            _ => {}
        }
        if !matches!(self.gesture, Gesture::Drag) {
            return cx.click_on_touch(event);
        }
        self.drag(cx, event);
        true
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        let unchecks = self.checked && M::CLICK_UNCHECKS;
        self.set_checked(cx, !unchecks);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if self.mark_size(cx) != self.measured_mark {
            cx.request_layout();
        }
        self.label.state_changed(cx);
        cx.invalidate();
    }
}

fn is_sideways(travel: Vector, cx: &UpdateCx) -> bool {
    travel.x.abs() > cx.touch_slop().max(travel.y.abs())
}
