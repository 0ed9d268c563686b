//! The builders and setters that all text widgets share.

use viewroot_core::{UpdateCx, View};
use viewroot_display_list::{Color, TextShadow, Vector};
use viewroot_style::{Dimension, Gravity, StateColor};
use viewroot_text::{BreakStrategy, Ellipsize, LineSpacing, Text, TextStyle, Typeface};

use super::{AutoSize, CompoundDrawables, Label, TextAlignment, TextBox, TextWidth};

/// A view that shows a [`Label`]. Builders take `self`; setters change a view that is in a window,
/// and ask for layout only if its size or baseline changes.
pub trait TextWidget: View + Sized {
    /// The widget's label.
    fn label(&self) -> &Label;

    /// The widget's label, for the other methods to change.
    fn label_mut(&mut self) -> &mut Label;

    /// Changes any of the settings that decide where glyphs go.
    #[must_use]
    fn text_style(mut self, edit: impl FnOnce(&mut TextStyle)) -> Self {
        self.label_mut().restyle(edit);
        self
    }

    /// Changes where the text goes, and the bounds on the widget's size.
    #[must_use]
    fn text_box(mut self, edit: impl FnOnce(&mut TextBox)) -> Self {
        edit(&mut self.label_mut().text_box);
        self
    }

    /// Changes the drawables around the text.
    #[must_use]
    fn drawables(mut self, edit: impl FnOnce(&mut CompoundDrawables)) -> Self {
        edit(&mut self.label_mut().extras_mut().drawables);
        self
    }

    /// Sets the colour of the text.
    #[must_use]
    fn text_color(mut self, color: impl Into<StateColor>) -> Self {
        self.label_mut().color = color.into();
        self
    }

    /// Sets what is shown while the text is empty.
    #[must_use]
    fn hint(mut self, hint: impl Into<Text>) -> Self {
        self.label_mut().store_hint(hint.into());
        self
    }

    /// Sets the colour of the hint.
    #[must_use]
    fn hint_color(mut self, color: impl Into<StateColor>) -> Self {
        self.label_mut().extras_mut().hint_color = Some(color.into());
        self
    }

    /// Sets the colour of [links](viewroot_text::Span::Link). The default is the theme's primary.
    #[must_use]
    fn link_color(mut self, color: impl Into<StateColor>) -> Self {
        self.label_mut().extras_mut().link_color = Some(color.into());
        self
    }

    /// Has the text take the largest of some sizes at which all of it fits the widget. Use
    /// [`max_lines`](Self::max_lines) to keep it on one line. An `EditText` keeps its size.
    #[must_use]
    fn auto_size_text(mut self, sizes: AutoSize) -> Self {
        self.label_mut().store_auto_size(Some(sizes));
        self
    }

    /// Sets how the places where a paragraph wraps are chosen.
    #[must_use]
    fn break_strategy(self, strategy: BreakStrategy) -> Self {
        self.text_style(|style| style.break_strategy = strategy)
    }

    /// Puts a shadow under the text, blurred by `radius` and moved by `dx` and `dy`, all in pixels.
    ///
    /// A radius of zero means no shadow. An opaque `color` takes the alpha of the text. The shadow
    /// adds nothing to the widget's size, so it may need padding.
    #[must_use]
    fn shadow_layer(mut self, radius: f32, dx: f32, dy: f32, color: Color) -> Self {
        self.label_mut().store_shadow(TextShadow::new(radius, Vector::new(dx, dy), color));
        self
    }

    /// Sets the size of the text.
    #[must_use]
    fn text_size(self, size: Dimension) -> Self {
        self.text_style(|style| style.size = size)
    }

    /// Sets the font.
    #[must_use]
    fn typeface(self, typeface: impl Into<Typeface>) -> Self {
        self.text_style(|style| style.typeface = typeface.into())
    }

    /// Makes the font bold.
    #[must_use]
    fn bold(self) -> Self {
        self.text_style(|style| style.typeface = style.typeface.clone().bold())
    }

    /// Sets whether the text is shown in capitals.
    #[must_use]
    fn all_caps(self, all_caps: bool) -> Self {
        self.text_style(|style| style.all_caps = all_caps)
    }

    /// Adds space to each letter.
    #[must_use]
    fn letter_spacing(self, ems: f32) -> Self {
        self.text_style(|style| style.letter_spacing = ems)
    }

    /// Sets the distance between lines.
    #[must_use]
    fn line_spacing(self, spacing: LineSpacing) -> Self {
        self.text_style(|style| style.line_spacing = spacing)
    }

    /// Sets whether there is room above and below for the font's tallest and deepest glyphs.
    #[must_use]
    fn include_font_padding(self, include: bool) -> Self {
        self.text_style(|style| style.include_font_padding = include)
    }

    /// Keeps the text on one line, however long it is.
    #[must_use]
    fn single_line(self) -> Self {
        self.text_style(|style| style.single_line = true)
    }

    /// Shows no more than so many lines.
    #[must_use]
    fn max_lines(self, lines: usize) -> Self {
        self.text_style(|style| style.max_lines = Some(lines))
    }

    /// Makes the widget tall enough for so many lines.
    #[must_use]
    fn min_lines(self, lines: u16) -> Self {
        self.text_box(|text_box| text_box.min_lines = lines)
    }

    /// Makes the widget exactly so many lines tall.
    #[must_use]
    fn lines(self, lines: u16) -> Self {
        self.min_lines(lines).max_lines(lines.into())
    }

    /// Shows "…" where text is left out of the last line.
    #[must_use]
    fn ellipsize(self, at: Ellipsize) -> Self {
        self.text_style(|style| style.ellipsize = Some(at))
    }

    /// Sets where the text goes when there is room to spare.
    #[must_use]
    fn gravity(self, gravity: Gravity) -> Self {
        self.text_box(|text_box| text_box.gravity = gravity)
    }

    /// Overrides the horizontal part of the gravity.
    #[must_use]
    fn text_alignment(self, alignment: TextAlignment) -> Self {
        self.text_box(|text_box| text_box.alignment = alignment)
    }

    /// Sets the least width that the widget asks for.
    #[must_use]
    fn min_width(self, width: impl Into<TextWidth>) -> Self {
        self.text_box(|text_box| text_box.min_width = Some(width.into()))
    }

    /// Sets the most width that the widget asks for.
    #[must_use]
    fn max_width(self, width: impl Into<TextWidth>) -> Self {
        self.text_box(|text_box| text_box.max_width = Some(width.into()))
    }

    /// Asks for a width of so many ems.
    #[must_use]
    fn ems(self, ems: u16) -> Self {
        self.min_width(TextWidth::Ems(ems)).max_width(TextWidth::Ems(ems))
    }

    /// Replaces the text.
    #[track_caller]
    fn set_text(&mut self, cx: &mut UpdateCx, text: impl Into<Text>) {
        self.label_mut().change_text(cx, text.into());
    }

    /// Replaces the hint.
    #[track_caller]
    fn set_hint(&mut self, cx: &mut UpdateCx, hint: impl Into<Text>) {
        self.label_mut().store_hint(hint.into());
        self.label_mut().changed(cx);
    }

    /// Changes the colour of the text.
    #[track_caller]
    fn set_text_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        let label = self.label_mut();
        let color = color.into();
        if label.color != color {
            label.color = color;
            cx.invalidate();
        }
    }

    /// Changes the colour of the hint.
    #[track_caller]
    fn set_hint_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.label_mut().extras_mut().hint_color = Some(color.into());
        cx.invalidate();
    }

    /// Changes the colour of links.
    #[track_caller]
    fn set_link_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.label_mut().extras_mut().link_color = Some(color.into());
        cx.invalidate();
    }

    /// Changes the sizes that the text's is [chosen from](Self::auto_size_text). `None` gives it the
    /// size in its style again.
    #[track_caller]
    fn set_auto_size_text(&mut self, cx: &mut UpdateCx, sizes: Option<AutoSize>) {
        self.label_mut().store_auto_size(sizes);
        self.label_mut().changed(cx);
    }

    /// Changes the [shadow](Self::shadow_layer) under the text. A radius of zero takes it away.
    #[track_caller]
    fn set_shadow_layer(&mut self, cx: &mut UpdateCx, radius: f32, dx: f32, dy: f32, color: Color) {
        if self.label_mut().store_shadow(TextShadow::new(radius, Vector::new(dx, dy), color)) {
            cx.invalidate();
        }
    }

    /// Changes the size of the text.
    #[track_caller]
    fn set_text_size(&mut self, cx: &mut UpdateCx, size: Dimension) {
        self.set_text_style(cx, |style| style.size = size);
    }

    /// Changes the font, which is also how to make it bold.
    #[track_caller]
    fn set_typeface(&mut self, cx: &mut UpdateCx, typeface: impl Into<Typeface>) {
        self.set_text_style(cx, |style| style.typeface = typeface.into());
    }

    /// Changes whether the text is shown in capitals.
    #[track_caller]
    fn set_all_caps(&mut self, cx: &mut UpdateCx, all_caps: bool) {
        self.set_text_style(cx, |style| style.all_caps = all_caps);
    }

    /// Changes the space that is added to each letter.
    #[track_caller]
    fn set_letter_spacing(&mut self, cx: &mut UpdateCx, ems: f32) {
        self.set_text_style(cx, |style| style.letter_spacing = ems);
    }

    /// Changes the distance between lines.
    #[track_caller]
    fn set_line_spacing(&mut self, cx: &mut UpdateCx, spacing: LineSpacing) {
        self.set_text_style(cx, |style| style.line_spacing = spacing);
    }

    /// Changes how the text is broken into lines.
    #[track_caller]
    fn set_break_strategy(&mut self, cx: &mut UpdateCx, strategy: BreakStrategy) {
        self.set_text_style(cx, |style| style.break_strategy = strategy);
    }

    /// Changes whether there is room for the font's tallest and deepest glyphs.
    #[track_caller]
    fn set_include_font_padding(&mut self, cx: &mut UpdateCx, include: bool) {
        self.set_text_style(cx, |style| style.include_font_padding = include);
    }

    /// Changes whether the text is kept on one line.
    #[track_caller]
    fn set_single_line(&mut self, cx: &mut UpdateCx, single_line: bool) {
        self.set_text_style(cx, |style| style.single_line = single_line);
    }

    /// Changes how many lines are shown at most, or lifts that limit.
    #[track_caller]
    fn set_max_lines(&mut self, cx: &mut UpdateCx, lines: Option<usize>) {
        self.set_text_style(cx, |style| style.max_lines = lines);
    }

    /// Changes how many lines the widget is tall enough for.
    #[track_caller]
    fn set_min_lines(&mut self, cx: &mut UpdateCx, lines: u16) {
        self.set_text_box(cx, |text_box| text_box.min_lines = lines);
    }

    /// Makes the widget exactly so many lines tall.
    #[track_caller]
    fn set_lines(&mut self, cx: &mut UpdateCx, lines: u16) {
        self.set_min_lines(cx, lines);
        self.set_max_lines(cx, Some(lines.into()));
    }

    /// Changes where "…" stands for text that is left out, or cuts the text off instead.
    #[track_caller]
    fn set_ellipsize(&mut self, cx: &mut UpdateCx, at: Option<Ellipsize>) {
        self.set_text_style(cx, |style| style.ellipsize = at);
    }

    /// Changes where the text goes when there is room to spare.
    #[track_caller]
    fn set_gravity(&mut self, cx: &mut UpdateCx, gravity: Gravity) {
        self.set_text_box(cx, |text_box| text_box.gravity = gravity);
    }

    /// Changes what overrides the horizontal part of the gravity.
    #[track_caller]
    fn set_text_alignment(&mut self, cx: &mut UpdateCx, alignment: TextAlignment) {
        self.set_text_box(cx, |text_box| text_box.alignment = alignment);
    }

    /// Changes the least width that the widget asks for, or lifts that limit.
    #[track_caller]
    fn set_min_width(&mut self, cx: &mut UpdateCx, width: Option<TextWidth>) {
        self.set_text_box(cx, |text_box| text_box.min_width = width);
    }

    /// Changes the most width that the widget asks for, or lifts that limit.
    #[track_caller]
    fn set_max_width(&mut self, cx: &mut UpdateCx, width: Option<TextWidth>) {
        self.set_text_box(cx, |text_box| text_box.max_width = width);
    }

    /// Asks for a width of so many ems.
    #[track_caller]
    fn set_ems(&mut self, cx: &mut UpdateCx, ems: u16) {
        self.set_min_width(cx, Some(TextWidth::Ems(ems)));
        self.set_max_width(cx, Some(TextWidth::Ems(ems)));
    }

    /// Changes any of the settings that decide where glyphs go.
    #[track_caller]
    fn set_text_style(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut TextStyle)) {
        let label = self.label_mut();
        let before = label.declared_style();
        let mut edited = before.clone();
        edit(&mut edited);
        if edited != before {
            label.restyle(|style| *style = edited);
            label.changed(cx);
        }
    }

    /// Changes where the text goes, and the bounds on the widget's size.
    #[track_caller]
    fn set_text_box(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut TextBox)) {
        let label = self.label_mut();
        let before = label.text_box.clone();
        edit(&mut label.text_box);
        if label.text_box != before {
            label.changed(cx);
        }
    }

    /// Changes the drawables around the text.
    #[track_caller]
    fn set_drawables(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut CompoundDrawables)) {
        edit(&mut self.label_mut().extras_mut().drawables);
        self.label_mut().changed(cx);
    }
}
