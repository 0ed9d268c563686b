//! A button that stays on or off.

use viewroot_core::{
    DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Semantics, UpdateCx, View,
    ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, Paint, rect};
use viewroot_style::{ColorRole, Design, dp};
use viewroot_text::Text;

use crate::merge::merge;
use crate::{Button, ButtonLook, Label, MaterialWidget, TextWidget, text::dimmed_when_disabled};

/// A button with a text for on and one for off, and a bar that lights up when it is on.
#[derive(Debug)]
pub struct ToggleButton {
    button: Button,
    /// For off, and for on.
    texts: [Text; 2],
    checked: bool,
    on_change: Listener<bool>,
}

impl ToggleButton {
    /// A button that is off.
    pub fn new(on: impl Into<Text>, off: impl Into<Text>) -> Self {
        let texts = [off.into(), on.into()];
        let button = Button::new(texts[0].clone())
            .look(ButtonLook::Tonal)
            .container_style(|container| container.design = Some(Design::Material3));
        Self { button, texts, checked: false, on_change: Listener::default() }
    }

    /// Sets whether the button starts on.
    #[must_use]
    pub fn checked(mut self, checked: bool) -> Self {
        let text = self.texts[usize::from(checked)].clone();
        self.label_mut().put_text(text);
        Self { checked, ..self }
    }

    /// Sets a listener that hears of each change, whether the user or the program made it.
    #[must_use]
    pub fn on_checked_change(self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) -> Self {
        Self { on_change: Listener::new(listener), ..self }
    }

    /// Replaces the listener that hears of each change.
    pub fn set_on_checked_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.on_change = Listener::new(listener);
    }

    /// Takes on the settings in which `new` differs from `old`, unless they have been changed since.
    /// The inflater does this when the window's resources change.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        let shown = usize::from(self.checked);
        let shows_its_text = *self.label().block().text() == self.texts[shown];
        merge(&mut self.texts, &old.texts, &new.texts);
        if shows_its_text {
            self.set_text(cx, self.texts[shown].clone());
        }
        self.button.follow_model(cx, &old.button, &new.button);
        self.button.container_mut().merge(cx, old.button.container(), new.button.container());
        self.button.container_changed(cx);
    }

    /// The button that it is drawn as. For the inflater.
    #[doc(hidden)]
    pub fn as_button(&self) -> &Button {
        &self.button
    }

    /// Whether the button is on.
    pub fn is_checked(&self) -> bool {
        self.checked
    }

    /// Turns the button on or off.
    pub fn set_checked(&mut self, cx: &mut UpdateCx, checked: bool) {
        if self.checked != checked {
            self.checked = checked;
            cx.set_checked_state(checked);
            self.set_text(cx, self.texts[usize::from(checked)].clone());
            cx.emit(&self.on_change, checked);
        }
    }
}

impl TextWidget for ToggleButton {
    fn label(&self) -> &Label {
        self.button.label()
    }

    fn label_mut(&mut self) -> &mut Label {
        self.button.label_mut()
    }
}

impl View for ToggleButton {
    fn text(&self) -> Option<&str> {
        self.button.text()
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.checked = Some(self.checked);
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.button.on_create(cx);
        cx.set_checked_state(self.checked);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.button.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.button.on_layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.button.on_draw(cx, canvas);
        let [half, thickness, lift] = [12, 3, 9].map(|length| cx.px(dp(length)) as f32);
        let middle = cx.bounds().center().x.round();
        let bottom = cx.bounds().max.y - lift;
        let bar = rect(middle - half, bottom - thickness, middle + half, bottom);
        let light =
            if self.checked { ColorRole::Primary.into() } else { ColorRole::Outline.faded(0.4) };
        let paint = Paint::fill(cx.color(dimmed_when_disabled(light)));
        canvas.draw_round_rect(bar, thickness / 2.0, &paint);
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        self.set_checked(cx, !self.checked);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.button.on_state_changed(cx);
        cx.invalidate();
    }
}
