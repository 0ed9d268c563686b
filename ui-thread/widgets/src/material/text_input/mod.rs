//! A field with a label that floats. `tests/ui/text_input.rs` works it as a user would.
//!
//! `sync` keeps the layout's own children up with its settings and with the field, `layout` places
//! them, and `draw` draws the box and the label. Each holds more of [`TextInputLayout`]'s methods.

mod draw;
mod field;
mod layout;
mod style;
mod sync;

pub use style::{BoxBackgroundMode, TextInputStyle};

use layout::Geometry;
use sync::{Children, Status};
use viewroot_core::{
    DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewRoot,
};
use viewroot_display_list::Canvas;
use viewroot_style::{dp, drawable::Drawable};
use viewroot_text::TextBlock;

use super::parts::Tween;

/// What the icon at the end of a [`TextInputLayout`] is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EndIconMode {
    /// There is no icon.
    #[default]
    None,
    /// The program gives the icon, and what a click on it does.
    Custom,
    /// An eye, which shows a password or hides it.
    PasswordToggle,
    /// A cross, which empties the field. It shows while the field has focus and text.
    ClearText,
    /// An arrow, which opens and closes the field's list of
    /// [suggestions](crate::EditText::suggestions).
    DropdownMenu,
}

/// A box around a field, with a label that floats above the text, and room for help, an error, a
/// counter and icons.
///
/// Its child is an [`EditText`](crate::EditText), which keeps its own
/// listeners. Screen readers know that field by the label. Any other child goes underneath.
///
/// ```
/// use viewroot::Build;
/// use viewroot::widgets::{EditText, EndIconMode, TextInputLayout};
///
/// let password = TextInputLayout::new("Password")
///     .helper_text("Eight or more")
///     .end_icon_mode(EndIconMode::PasswordToggle)
///     .child(EditText::new("").password(true));
/// ```
#[derive(Debug, Default)]
pub struct TextInputLayout {
    style: TextInputStyle,
    hint: String,
    helper_text: String,
    error: String,
    error_enabled: bool,
    placeholder_text: String,
    prefix_text: String,
    suffix_text: String,
    counter_enabled: bool,
    counter_max_length: Option<usize>,
    end_icon_mode: EndIconMode,
    start_icon: Icon,
    end_icon: Icon,

    children: Children,
    status: Status,
    /// From 0, with the label in the field, to 1, with the label above it.
    lift: Tween,
    resting_label: TextBlock,
    floating_label: TextBlock,
    placeholder: TextBlock,
    /// No text, in the floating label's font: it gives that font's ascent at any width.
    ruler: TextBlock,
    geometry: Geometry,
    /// The field's own background, while an error's tint replaces it.
    untinted_background: Option<Drawable>,
}

#[derive(Debug, Default)]
struct Icon {
    drawable: Option<Drawable>,
    description: String,
    on_click: Listener<ViewId>,
}

impl TextInputLayout {
    /// An outlined box with this label. If that is empty, the field's hint becomes the label.
    pub fn new(hint: impl Into<String>) -> Self {
        Self { hint: hint.into(), ..Self::default() }
    }

    /// Sets the kind of box.
    #[must_use]
    pub fn box_mode(self, mode: BoxBackgroundMode) -> Self {
        self.style(|style| style.box_mode = mode)
    }

    /// Changes colours, fonts and sizes.
    #[must_use]
    pub fn style(mut self, edit: impl FnOnce(&mut TextInputStyle)) -> Self {
        edit(&mut self.style);
        self
    }

    /// Sets the text under the box.
    #[must_use]
    pub fn helper_text(self, text: impl Into<String>) -> Self {
        Self { helper_text: text.into(), ..self }
    }

    /// Shows an error in place of the helper text, unless it is empty.
    #[must_use]
    pub fn error(self, error: impl Into<String>) -> Self {
        Self { error: error.into(), ..self }
    }

    /// Sets whether a line is kept free under the box, so that an error moves nothing.
    #[must_use]
    pub fn error_enabled(self, error_enabled: bool) -> Self {
        Self { error_enabled, ..self }
    }

    /// Sets what an empty field shows once the label has floated.
    #[must_use]
    pub fn placeholder_text(self, text: impl Into<String>) -> Self {
        Self { placeholder_text: text.into(), ..self }
    }

    /// Sets the text before the field's own, which shows once the label has floated.
    #[must_use]
    pub fn prefix_text(self, text: impl Into<String>) -> Self {
        Self { prefix_text: text.into(), ..self }
    }

    /// Sets the text after the field's own, which shows once the label has floated.
    #[must_use]
    pub fn suffix_text(self, text: impl Into<String>) -> Self {
        Self { suffix_text: text.into(), ..self }
    }

    /// Shows how many graphemes the field has. More than `max_length` look like an error, but can
    /// still be typed.
    #[must_use]
    pub fn counter(self, max_length: impl Into<Option<usize>>) -> Self {
        Self { counter_enabled: true, counter_max_length: max_length.into(), ..self }
    }

    /// Puts an icon before the text. `description` names it for screen readers, unless it is empty.
    #[must_use]
    pub fn start_icon(mut self, icon: impl Into<Drawable>, description: &str) -> Self {
        self.start_icon.drawable = Some(icon.into());
        description.clone_into(&mut self.start_icon.description);
        self
    }

    /// Puts an icon after the text, in place of any that the [mode](Self::end_icon_mode) has.
    /// `description` names it for screen readers, unless it is empty.
    #[must_use]
    pub fn end_icon(mut self, icon: impl Into<Drawable>, description: &str) -> Self {
        self.store_end_icon(Some(icon.into()), description);
        self
    }

    /// Sets what the end icon is for.
    #[must_use]
    pub fn end_icon_mode(self, end_icon_mode: EndIconMode) -> Self {
        Self { end_icon_mode, ..self }
    }

    /// Makes the start icon a button. The listener gets the layout's id.
    #[must_use]
    pub fn on_start_icon_click(
        mut self,
        listener: impl FnMut(&mut ViewRoot, ViewId) + 'static,
    ) -> Self {
        self.start_icon.on_click = Listener::new(listener);
        self
    }

    /// Sets what a click on the end icon does, after what its mode does. The listener gets the
    /// layout's id.
    #[must_use]
    pub fn on_end_icon_click(
        mut self,
        listener: impl FnMut(&mut ViewRoot, ViewId) + 'static,
    ) -> Self {
        self.end_icon.on_click = Listener::new(listener);
        self
    }

    /// The field, once the layout has been in a window or has been [told](Self::refresh) of it.
    pub fn edit_text(&self) -> Option<ViewId> {
        self.children.field
    }

    /// The label.
    pub fn current_hint(&self) -> &str {
        &self.hint
    }

    /// Whether the label is above the text, or on its way there.
    pub fn is_hint_floating(&self) -> bool {
        self.status.floats
    }

    /// The text under the box, when there is no error.
    pub fn current_helper_text(&self) -> &str {
        &self.helper_text
    }

    /// The error, if one is shown.
    pub fn current_error(&self) -> Option<&str> {
        Some(self.error.as_str()).filter(|error| !error.is_empty())
    }

    /// What an empty field shows once the label has floated.
    pub fn current_placeholder_text(&self) -> &str {
        &self.placeholder_text
    }

    /// The text before the field's own.
    pub fn current_prefix_text(&self) -> &str {
        &self.prefix_text
    }

    /// The text after the field's own.
    pub fn current_suffix_text(&self) -> &str {
        &self.suffix_text
    }

    /// What the end icon is for.
    pub fn current_end_icon_mode(&self) -> EndIconMode {
        self.end_icon_mode
    }

    /// The layout's colours, fonts and sizes.
    pub fn current_style(&self) -> &TextInputStyle {
        &self.style
    }

    /// Changes the kind of box.
    pub fn set_box_mode(&mut self, cx: &mut UpdateCx, mode: BoxBackgroundMode) {
        self.set_style(cx, |style| style.box_mode = mode);
    }

    /// Changes colours, fonts and sizes.
    pub fn set_style(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut TextInputStyle)) {
        let old_padding = self.style.field_padding(cx);
        edit(&mut self.style);
        self.restyle_field(cx, &old_padding);
        self.refresh(cx);
    }

    /// Changes the label.
    pub fn set_hint(&mut self, cx: &mut UpdateCx, hint: impl Into<String>) {
        self.set_string(cx, |layout| &mut layout.hint, hint.into());
    }

    /// Changes the text under the box.
    pub fn set_helper_text(&mut self, cx: &mut UpdateCx, text: impl Into<String>) {
        self.set_string(cx, |layout| &mut layout.helper_text, text.into());
    }

    /// Shows an error in place of the helper text. An empty one takes the error away.
    pub fn set_error(&mut self, cx: &mut UpdateCx, error: impl Into<String>) {
        self.set_string(cx, |layout| &mut layout.error, error.into());
    }

    /// Changes whether a line is kept free under the box.
    pub fn set_error_enabled(&mut self, cx: &mut UpdateCx, enabled: bool) {
        self.error_enabled = enabled;
        self.refresh(cx);
    }

    /// Changes what an empty field shows once the label has floated.
    pub fn set_placeholder_text(&mut self, cx: &mut UpdateCx, text: impl Into<String>) {
        self.set_string(cx, |layout| &mut layout.placeholder_text, text.into());
    }

    /// Changes the text before the field's own.
    pub fn set_prefix_text(&mut self, cx: &mut UpdateCx, text: impl Into<String>) {
        self.set_string(cx, |layout| &mut layout.prefix_text, text.into());
    }

    /// Changes the text after the field's own.
    pub fn set_suffix_text(&mut self, cx: &mut UpdateCx, text: impl Into<String>) {
        self.set_string(cx, |layout| &mut layout.suffix_text, text.into());
    }

    /// Shows the [counter](Self::counter) or hides it.
    pub fn set_counter(&mut self, cx: &mut UpdateCx, enabled: bool, max_length: Option<usize>) {
        self.counter_enabled = enabled;
        self.counter_max_length = max_length;
        self.refresh(cx);
    }

    /// Changes the icon before the text, or takes it away.
    pub fn set_start_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>, description: &str) {
        self.start_icon.drawable = icon;
        description.clone_into(&mut self.start_icon.description);
        self.refresh(cx);
    }

    /// Changes the icon after the text, or goes back to that of the mode.
    pub fn set_end_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>, description: &str) {
        self.store_end_icon(icon, description);
        self.refresh(cx);
    }

    /// Changes what the end icon is for.
    pub fn set_end_icon_mode(&mut self, cx: &mut UpdateCx, mode: EndIconMode) {
        self.end_icon_mode = mode;
        self.refresh(cx);
    }

    /// Changes what a click on the start icon does.
    pub fn set_on_start_icon_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, ViewId) + 'static,
    ) {
        self.start_icon.on_click = Listener::new(listener);
        self.refresh(cx);
    }

    /// Changes what a click on the end icon does, after what its mode does.
    pub fn set_on_end_icon_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, ViewId) + 'static,
    ) {
        self.end_icon.on_click = Listener::new(listener);
        self.refresh(cx);
    }

    /// Takes in a field that has just been added. The next frame would do that too.
    pub fn refresh(&mut self, cx: &mut UpdateCx) {
        self.adopt_field(cx);
        self.sync_all(cx);
        cx.request_layout();
        cx.invalidate();
    }

    fn set_string(&mut self, cx: &mut UpdateCx, slot: fn(&mut Self) -> &mut String, text: String) {
        if *slot(self) != text {
            *slot(self) = text;
            self.refresh(cx);
        }
    }

    fn store_end_icon(&mut self, icon: Option<Drawable>, description: &str) {
        if icon.is_some() && self.end_icon_mode == EndIconMode::None {
            self.end_icon_mode = EndIconMode::Custom;
        }
        self.end_icon.drawable = icon;
        description.clone_into(&mut self.end_icon.description);
    }

    /// The label, if there is one to show.
    fn label(&self) -> &str {
        if self.style.hint_enabled { &self.hint } else { "" }
    }
}

impl View for TextInputLayout {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_min_width(dp(245));
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.refresh(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        if let Some(old_padding) = self.children.given_padding.clone() {
            self.restyle_field(cx, &old_padding);
        }
        self.sync_all(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.layout(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.draw_box(cx, canvas);
    }

    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.draw_label(cx, canvas);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.pass_on_enabled(cx);
    }
}
