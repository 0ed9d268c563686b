//! A floating button with a label. `tests/ui/buttons.rs` checks it.

use std::time::Duration;

use viewroot_core::{
    AnimatorHandle, DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, Semantics, UpdateCx,
    ValueAnimator, View, ViewState,
};
use viewroot_display_list::{Canvas, Interpolator, Paint, Size};
use viewroot_style::{Dimension, dp, drawable::Drawable};
use viewroot_text::Text;

use super::{
    Button, IconGravity, MaterialContainer, MaterialWidget, button_looks::Form, presence::Presence,
};
use crate::text::{Label, TextWidget};

const RESIZE_DURATION: Duration = Duration::from_millis(200);

/// A raised [`Button`] for a screen's main action, which can shrink to just its icon.
#[derive(Debug)]
pub struct ExtendedFloatingActionButton {
    button: Button,
    collapsed_size: Dimension,
    is_extended: bool,
    /// From 0, shrunk, to 1, extended.
    extension: f32,
    animation: AnimatorHandle,
    /// As last measured.
    extended_width: i32,
    presence: Presence,
}

impl ExtendedFloatingActionButton {
    /// An extended button with no icon yet.
    pub fn new(text: impl Into<Text>) -> Self {
        Self {
            button: Button::of_form(text, Form::Extended)
                .icon_gravity(IconGravity::Start)
                .max_lines(1),
            collapsed_size: dp(56),
            is_extended: true,
            extension: 1.0,
            animation: AnimatorHandle::default(),
            extended_width: 0,
            presence: Presence::default(),
        }
    }

    /// Puts an icon before the text.
    #[must_use]
    pub fn icon(self, icon: impl Into<Drawable>) -> Self {
        self.button(|button| button.icon(icon))
    }

    /// Applies any of [`Button`]'s builder methods.
    #[must_use]
    pub fn button(self, build: impl FnOnce(Button) -> Button) -> Self {
        Self { button: build(self.button), ..self }
    }

    /// Sets whether the button starts with its text showing.
    #[must_use]
    pub fn extended(self, is_extended: bool) -> Self {
        Self { is_extended, extension: is_extended.into(), ..self }
    }

    /// Sets the button's width and height when it has shrunk. The default is 56 dp.
    #[must_use]
    pub fn collapsed_size(self, collapsed_size: Dimension) -> Self {
        Self { collapsed_size, ..self }
    }

    /// Whether the button shows its text, or is on its way to.
    pub fn is_extended(&self) -> bool {
        self.is_extended
    }

    /// Shows another icon, or none.
    pub fn set_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        self.button.set_icon(cx, icon);
        cx.request_layout();
    }

    /// Changes the button's width and height when it has shrunk.
    pub fn set_collapsed_size(&mut self, cx: &mut UpdateCx, size: Dimension) {
        self.collapsed_size = size;
        cx.request_layout();
    }

    /// Widens the button to show its text.
    pub fn extend(&mut self, cx: &mut UpdateCx) {
        self.resize(cx, true);
    }

    /// Narrows the button to its icon. One that has no icon keeps its text.
    pub fn shrink(&mut self, cx: &mut UpdateCx) {
        self.resize(cx, false);
    }

    /// Makes the button visible, growing from nothing on the render thread.
    pub fn show(&mut self, cx: &mut UpdateCx) {
        self.presence.show(cx);
    }

    /// Shrinks the button away on the render thread, and then makes it gone.
    pub fn hide(&mut self, cx: &mut UpdateCx) {
        self.presence.hide(cx);
    }

    fn resize(&mut self, cx: &mut UpdateCx, is_extended: bool) {
        if std::mem::replace(&mut self.is_extended, is_extended) == is_extended {
            return;
        }
        self.animation.cancel();
        if !cx.is_shown() || !cx.is_laid_out() {
            self.set_extension(cx, is_extended.into());
            return;
        }
        let id = cx.id();
        self.animation = ValueAnimator::new(self.extension, is_extended.into())
            .duration(RESIZE_DURATION)
            .interpolator(Interpolator::FAST_OUT_SLOW_IN)
            .start(cx.ui(), move |ui, extension| {
                if let Some(id) = ui.downcast::<Self>(id) {
                    ui.update(id, |button, cx| button.set_extension(cx, extension));
                }
            });
    }

    fn set_extension(&mut self, cx: &mut UpdateCx, extension: f32) {
        if self.extension != extension {
            self.extension = extension;
            cx.request_layout();
            cx.invalidate();
        }
    }

    fn is_narrowed(&self) -> bool {
        self.extension < 1.0 && self.button.icon_drawable().is_some()
    }

    /// Draws the text where it will end up, fading in, and the icon on its way from the middle.
    fn draw_narrowed(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let label = self.label();
        if self.extension > 0.0 {
            let mut origin = label.text_origin(cx);
            if cx.layout_direction().is_rtl() {
                origin.x -= self.extended_width - cx.size().width;
            }
            canvas.save_layer(cx.bounds(), &Paint::opacity(self.extension.powi(3)));
            label.draw_text(cx, canvas, origin);
            canvas.restore();
        }
        let Some(icons) = label.compound_drawables() else { return };
        let Some(icon) = self.button.icon_drawable() else { return };
        let size = icons.size_of(cx, icon);
        let is_rtl = cx.layout_direction().is_rtl();
        let centred = (cx.px(self.collapsed_size) - size.width) / 2;
        let padding = if is_rtl { cx.padding().right } else { cx.padding().left };
        let start = mix(centred, padding, self.extension);
        let left = if is_rtl { cx.size().width - start - size.width } else { start };
        icons.draw_at(cx, canvas, icon, (left, (cx.size().height - size.height) / 2).into());
    }
}

fn mix(from: i32, to: i32, share: f32) -> i32 {
    from + ((to - from) as f32 * share).round() as i32
}

impl TextWidget for ExtendedFloatingActionButton {
    fn label(&self) -> &Label {
        self.button.label()
    }

    fn label_mut(&mut self) -> &mut Label {
        self.button.label_mut()
    }
}

impl MaterialWidget for ExtendedFloatingActionButton {
    fn container(&self) -> &MaterialContainer {
        self.button.container()
    }

    fn container_mut(&mut self) -> &mut MaterialContainer {
        self.button.container_mut()
    }

    fn container_changed(&mut self, cx: &mut UpdateCx) {
        self.button.container_changed(cx);
        cx.request_layout();
    }
}

impl View for ExtendedFloatingActionButton {
    fn base_view(&self) -> Option<&dyn View> {
        Some(&self.button)
    }

    fn base_view_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.button)
    }

    fn text(&self) -> Option<&str> {
        self.button.text()
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.button.on_attached(cx);
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        self.button.on_click(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.button.on_context_changed(cx);
    }

    fn describe(&self, state: &ViewState, semantics: &mut Semantics) {
        self.button.describe(state, semantics);
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.button.on_create(cx);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.animation.cancel();
        self.set_extension(cx, self.is_extended.into());
        self.button.on_detached(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let extended = self.button.on_measure(cx, w, h);
        self.extended_width = extended.size.width;
        if !self.is_narrowed() {
            return extended;
        }
        let collapsed = cx.px(self.collapsed_size).max(0);
        let size = Size::new(
            w.resolve(mix(collapsed, extended.size.width, self.extension)),
            h.resolve(mix(collapsed, extended.size.height, self.extension)),
        );
        let shift = (size.height - extended.size.height) / 2;
        Measured::from(size).with_baseline(extended.baseline.map(|baseline| baseline + shift))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        // While the button is narrow, its text keeps the line that it was measured with.
        if !self.is_narrowed() {
            self.button.on_layout(cx);
        }
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if self.is_narrowed() {
            self.draw_narrowed(cx, canvas);
        } else {
            self.button.on_draw(cx, canvas);
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if self.is_narrowed() {
            cx.invalidate();
        } else {
            self.button.on_state_changed(cx);
        }
    }
}
