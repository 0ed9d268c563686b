//! A button, in Material's looks. `tests/ui/controls.rs` checks it.

use viewroot_core::{DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View};
use viewroot_display_list::{Canvas, Color};
use viewroot_style::{
    ColorRole, Edges, Gravity, StateColor, dp,
    drawable::{Drawable, InsetDrawable, RippleDrawable, ShapeDrawable},
};
use viewroot_text::{Text, Typeface};

use crate::text::{Label, TextWidget, dimmed_when_disabled};

/// How strongly a [`Button`] calls for attention, from most to least.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ButtonLook {
    /// Filled with the primary colour.
    #[default]
    Filled,
    /// Filled with a quieter colour.
    Tonal,
    /// With a border and no fill.
    Outlined,
    /// Only text, until the button is touched.
    Text,
}

impl ButtonLook {
    fn text_role(self) -> ColorRole {
        match self {
            Self::Filled => ColorRole::OnPrimary,
            Self::Tonal => ColorRole::OnPrimaryContainer,
            Self::Outlined | Self::Text => ColorRole::Primary,
        }
    }

    /// A pill 40 dp high, in a view that is tall enough for a finger.
    fn background(self) -> Drawable {
        let pill = || ShapeDrawable::rectangle().corner_radius(dp(20));
        let paint = |role| StateColor::from(role).or_disabled(ColorRole::OnSurface.faded(0.12));
        let ripple =
            RippleDrawable::new(self.text_role().faded(0.16)).mask(pill().fill(Color::WHITE));
        let ripple = match self {
            Self::Filled => ripple.content(pill().fill(paint(ColorRole::Primary))),
            Self::Tonal => ripple.content(pill().fill(paint(ColorRole::PrimaryContainer))),
            Self::Outlined => ripple.content(pill().stroke(dp(1), paint(ColorRole::Outline))),
            Self::Text => ripple,
        };
        InsetDrawable::new(ripple, Edges::symmetric(dp(0), dp(4))).into()
    }
}

/// A button: text to click, with a finger, the mouse, Enter or Space.
///
/// ```
/// use viewroot::Build;
/// use viewroot::widgets::{Button, ButtonLook};
///
/// let save = Button::new("Save").look(ButtonLook::Tonal).on_click(|_, _| println!("saved"));
/// ```
#[derive(Clone, Debug)]
pub struct Button {
    label: Label,
    look: ButtonLook,
}

impl Button {
    /// A filled button.
    pub fn new(text: impl Into<Text>) -> Self {
        Self { label: Label::new(text), look: ButtonLook::Filled }
            .look(ButtonLook::Filled)
            .typeface(Typeface::SANS_SERIF.with_weight(500))
            .gravity(Gravity::CENTER)
    }

    /// Sets the button's background, and the colour of its text to match.
    #[must_use]
    pub fn look(self, look: ButtonLook) -> Self {
        Self { look, ..self }.text_color(dimmed_when_disabled(look.text_role()))
    }

    /// Puts an icon before the text, in the colour that the look gives the text.
    #[must_use]
    pub fn icon(self, icon: impl Into<Drawable>) -> Self {
        let tint = dimmed_when_disabled(self.look.text_role());
        self.drawables(|icons| {
            icons.start = Some(icon.into());
            icons.tint = Some(tint);
            icons.size = Some(dp(18));
            icons.padding = dp(8);
            icons.beside_text = true;
        })
    }
}

impl TextWidget for Button {
    fn label(&self) -> &Label {
        &self.label
    }

    fn label_mut(&mut self) -> &mut Label {
        &mut self.label
    }
}

impl View for Button {
    fn text(&self) -> Option<&str> {
        Some(self.label.block().text().as_str())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        let is_text = self.look == ButtonLook::Text;
        let side_padding = if is_text { 12 } else { 24 };
        let min_width = if is_text { 48 } else { 88 };
        cx.set_background(self.look.background());
        cx.set_padding(Edges::symmetric(dp(side_padding), dp(10)));
        cx.set_min_width(dp(min_width));
        cx.set_min_height(dp(48));
        cx.set_clickable(true);
        cx.set_focusable(true);
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.label.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label.layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.label.draw(cx, canvas);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.label.state_changed(cx);
    }
}
