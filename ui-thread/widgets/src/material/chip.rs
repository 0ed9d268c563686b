//! A small, compact button for a choice, a filter or an entry. `tests/ui/buttons.rs` checks it.

use viewroot_core::{
    DrawCx, Key, KeyEvent, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, PlainView, Role,
    Semantics, UpdateCx, View, ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{BlendMode, Canvas, IRect, Insets, Size, irect};
use viewroot_style::{
    ColorRole, Design, Edges, Gravity, StateColor, dp,
    drawable::{Drawable, RippleDrawable},
    px,
};
use viewroot_text::{Ellipsize, Text};

use super::{
    Button, ChipSpacing, MaterialContainer, MaterialWidget, button_looks::Form, marks::Mark,
};
use crate::text::{Label, TextWidget, dimmed_when_disabled};

/// The icons of a [`Chip`]. A tint of `None` leaves an icon its own colours.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ChipIcons {
    /// The icon before the text.
    pub icon: Option<Drawable>,
    /// The colour of `icon`.
    pub icon_tint: Option<StateColor>,
    /// What shows before the text while the chip is checked.
    pub checked: Option<Drawable>,
    /// The colour of `checked`.
    pub checked_tint: Option<StateColor>,
    /// Whether `checked` is drawn over `icon`, and not in its place.
    pub checked_over_icon: bool,
    /// The icon after the text, which is a button of its own.
    pub close: Option<Drawable>,
    /// The colour of `close`.
    pub close_tint: Option<StateColor>,
    /// What a screen reader calls `close`, in place of "Remove".
    pub close_description: Option<String>,
}

/// A compact [`Button`], 32 dp high in a view that is large enough for a finger.
///
/// A close icon is the chip's only child view, so it takes focus and screen readers find it.
#[derive(Debug)]
pub struct Chip {
    button: Button,
    icons: ChipIcons,
    spacing: Option<ChipSpacing>,
    close_button: Option<ViewId>,
    on_close: Listener<ViewId>,
    /// How far the container lies inside the view on each side, as last measured and as drawn.
    inset: Size,
    drawn_inset: Option<Size>,
    measured_icon: Option<Size>,
}

impl Chip {
    /// An assist chip, which starts an action.
    pub fn new(text: impl Into<Text>) -> Self {
        let button = Button::of_form(text, Form::Chip)
            .gravity(Gravity::START | Gravity::CENTER_VERTICAL)
            .text_alignment(crate::TextAlignment::ViewStart)
            .include_font_padding(false)
            .single_line()
            .ellipsize(Ellipsize::End);
        let icon_tint = Some(dimmed_when_disabled(ColorRole::Primary));
        Self {
            button,
            icons: ChipIcons { icon_tint, ..ChipIcons::default() },
            spacing: None,
            close_button: None,
            on_close: Listener::default(),
            inset: Size::zero(),
            drawn_inset: None,
            measured_icon: None,
        }
    }

    /// A chip that a click checks, and that then shows a tick.
    pub fn filter(text: impl Into<Text>) -> Self {
        let tick = Mark::Tick(Form::Chip.text_color(Design::Material3));
        Self::choice(text).icons(|icons| icons.checked = Some(tick.into()))
    }

    /// A chip that a click checks, and that shows it only by its colour.
    pub fn choice(text: impl Into<Text>) -> Self {
        Self::new(text).checkable(true)
    }

    /// A chip for something that the user has entered, with a close icon.
    pub fn input(text: impl Into<Text>) -> Self {
        let cross = Mark::Cross(Form::Chip.text_color(Design::Material3));
        Self::new(text).icons(|icons| icons.close = Some(cross.into()))
    }

    /// Puts an icon before the text, in the primary colour.
    #[must_use]
    pub fn icon(self, icon: impl Into<Drawable>) -> Self {
        self.icons(|icons| icons.icon = Some(icon.into()))
    }

    /// Changes any of the chip's icons, and their tints.
    #[must_use]
    pub fn icons(mut self, edit: impl FnOnce(&mut ChipIcons)) -> Self {
        edit(&mut self.icons);
        self
    }

    /// Sets the chip's sizes and gaps, in place of those of the theme's design.
    #[must_use]
    pub fn spacing(self, spacing: ChipSpacing) -> Self {
        Self { spacing: Some(spacing), ..self }
    }

    /// Sets whether a click checks and unchecks the chip.
    #[must_use]
    pub fn checkable(self, checkable: bool) -> Self {
        Self { button: self.button.checkable(checkable), ..self }
    }

    /// Makes the chip checkable, and sets whether it starts checked.
    #[must_use]
    pub fn checked(self, checked: bool) -> Self {
        Self { button: self.button.checked(checked), ..self }
    }

    /// Sets a listener that hears of each change, whether the user or the program made it.
    #[must_use]
    pub fn on_checked_change(self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) -> Self {
        Self { button: self.button.on_checked_change(listener), ..self }
    }

    /// Sets what a click on the close icon does, and Delete or Backspace. It is given the chip,
    /// which stays unless the listener removes it.
    #[must_use]
    pub fn on_close(self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) -> Self {
        Self { on_close: Listener::new(listener), ..self }
    }

    /// Whether a click checks and unchecks the chip.
    pub fn is_checkable(&self) -> bool {
        self.button.is_checkable()
    }

    /// Whether the chip is checked.
    pub fn is_checked(&self) -> bool {
        self.button.is_checked()
    }

    /// The chip's icons.
    pub fn chip_icons(&self) -> &ChipIcons {
        &self.icons
    }

    /// The sizes and gaps that the chip has now.
    pub fn chip_spacing(&self) -> ChipSpacing {
        self.spacing.unwrap_or_else(|| ChipSpacing::of(self.button.design()))
    }

    /// Shows another icon before the text, or none.
    pub fn set_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        self.set_icons(cx, |icons| icons.icon = icon);
    }

    /// Changes any of the chip's icons, and their tints.
    pub fn set_icons(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut ChipIcons)) {
        edit(&mut self.icons);
        self.update_close_button(cx);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the chip's sizes and gaps.
    pub fn set_spacing(&mut self, cx: &mut UpdateCx, spacing: ChipSpacing) {
        self.spacing = Some(spacing);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes whether a click checks and unchecks the chip.
    pub fn set_checkable(&mut self, cx: &mut UpdateCx, checkable: bool) {
        self.button.set_checkable(cx, checkable);
    }

    /// Checks or unchecks the chip.
    pub fn set_checked(&mut self, cx: &mut UpdateCx, checked: bool) {
        self.button.set_checked(cx, checked);
    }

    /// Replaces the listener that hears of each change.
    pub fn set_on_checked_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.button.set_on_checked_change(listener);
    }

    /// Replaces the listener that hears of a click on the close icon.
    pub fn set_on_close(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.on_close = Listener::new(listener);
    }

    fn update_close_button(&mut self, cx: &mut UpdateCx) {
        if self.icons.close.is_none() {
            if let Some(button) = self.close_button.take() {
                cx.ui().remove_view(button);
            }
            return;
        }
        if self.close_button.is_none() {
            self.close_button = cx.add_child(PlainView).ok().map(Into::into);
        }
        let Some(button) = self.close_button else { return };
        let chip = cx.id();
        let is_enabled = cx.is_enabled();
        let mut button = cx.ui().edit(button);
        button.set_class_name("ChipCloseIcon");
        button.set_content_description(self.icons.close_description.as_deref().unwrap_or("Remove"));
        button.set_background(RippleDrawable::default().radius(dp(12)).bounded());
        button.set_enabled(is_enabled);
        button.set_on_click(move |ui, _| {
            if let Some(chip) = ui.downcast::<Self>(chip) {
                ui.update(chip, |chip, cx| cx.emit(&chip.on_close, cx.id()));
            }
        });
    }

    fn shown_checked_icon(&self) -> Option<&Drawable> {
        self.icons.checked.as_ref().filter(|_| self.is_checked())
    }

    fn icon_size(&self, view: &ViewState) -> Option<Size> {
        let icon = self.shown_checked_icon().or(self.icons.icon.as_ref())?;
        let side = view.px(self.chip_spacing().icon_size);
        if side > 0 {
            return Some(Size::splat(side));
        }
        let own = icon.intrinsic_size(&view.drawable_cx());
        Some(Size::new(own.width, own.height.min(view.px(dp(24)))))
    }

    /// The room in the container before the text, and after it.
    fn room_beside_text(&self, view: &ViewState) -> (i32, i32) {
        let spacing = self.chip_spacing();
        let mut before = view.px(spacing.chip_start) + view.px(spacing.text_start);
        if let Some(icon) = self.icon_size(view) {
            before += view.px(spacing.icon_start) + icon.width + view.px(spacing.icon_end);
        }
        let mut after = view.px(spacing.text_end) + view.px(spacing.chip_end);
        if self.icons.close.is_some() {
            after += view.px(spacing.close_icon_start)
                + view.px(spacing.close_icon_size)
                + view.px(spacing.close_icon_end);
        }
        (before, after)
    }

    /// A rectangle that is centred in the chip's height, `offset` from its left or its right.
    fn slot(&self, view: &ViewState, is_on_left: bool, offset: i32, size: Size) -> IRect {
        let room = view.content_bounds();
        let offset = offset + self.inset.width;
        let left = if is_on_left { room.min.x + offset } else { room.max.x - offset - size.width };
        let top = (view.size().height - size.height) / 2;
        irect(left, top, left + size.width, top + size.height)
    }

    fn close_icon_bounds(&self, view: &ViewState) -> IRect {
        let spacing = self.chip_spacing();
        let offset = view.px(spacing.chip_end) + view.px(spacing.close_icon_end);
        let size = Size::splat(view.px(spacing.close_icon_size).max(0));
        self.slot(view, view.layout_direction().is_rtl(), offset, size)
    }

    /// The icon and the gap on each side of it, at the chip's full height.
    fn close_button_frame(&self, view: &ViewState) -> IRect {
        let spacing = self.chip_spacing();
        let gap = (view.px(spacing.chip_end) + view.px(spacing.close_icon_end)).max(0);
        let icon = self.close_icon_bounds(view);
        irect(icon.min.x - gap, 0, icon.max.x + gap, view.size().height)
    }
}

fn draw_icon(
    view: &ViewState,
    canvas: &mut dyn Canvas,
    icon: Option<&Drawable>,
    tint: Option<&StateColor>,
    bounds: IRect,
) {
    let Some(icon) = icon else { return };
    let mut cx = view.drawable_cx().with_bounds(bounds);
    cx.tint = tint.map(|tint| (cx.color(tint), BlendMode::SrcIn));
    icon.draw(&cx, canvas);
}

impl TextWidget for Chip {
    fn label(&self) -> &Label {
        self.button.label()
    }

    fn label_mut(&mut self) -> &mut Label {
        self.button.label_mut()
    }
}

impl MaterialWidget for Chip {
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

impl View for Chip {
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
        if self.is_checkable() {
            semantics.role = Role::CheckBox;
        }
        self.button.describe(state, semantics);
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.button.on_create(cx);
        self.update_close_button(cx);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.button.on_detached(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let spacing = self.chip_spacing();
        let target = cx.px(spacing.min_touch_target);
        let height = cx.px(spacing.min_height);
        let (before, after) = self.room_beside_text(cx);
        let text = self.label_mut().natural_text_width(cx);
        let spare = (target - before - text - after).max(0);
        self.inset = Size::new(spare / 2, (target - height).max(0) / 2);
        self.measured_icon = self.icon_size(cx);

        let (left, right) =
            cx.layout_direction().to_left_right(before + spare / 2, after + spare - spare / 2);
        let least_height = height.max(target) - cx.padding().vertical();
        self.label_mut().reserve(Insets::new(0, right, 0, left), least_height);
        let measured = self.label_mut().measure(cx, w, h);
        if let Some(button) = self.close_button {
            let width = MeasureSpec::exactly(self.close_button_frame(cx).width());
            cx.measure_child(button, width, MeasureSpec::exactly(measured.size.height));
        }
        measured
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label_mut().layout(cx);
        if let Some(button) = self.close_button {
            let frame = self.close_button_frame(cx);
            cx.layout_child(button, frame);
        }
        if self.drawn_inset.replace(self.inset) != Some(self.inset) {
            let insets = Edges::symmetric(px(self.inset.width), px(self.inset.height));
            cx.edit_children(|cx| self.button.move_container(cx, insets));
        }
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.label().draw(cx, canvas);
        let icons = &self.icons;
        if let Some(size) = self.icon_size(cx) {
            let spacing = self.chip_spacing();
            let offset = cx.px(spacing.chip_start) + cx.px(spacing.icon_start);
            let bounds = self.slot(cx, !cx.layout_direction().is_rtl(), offset, size);
            let checked = self.shown_checked_icon();
            if checked.is_none() || icons.checked_over_icon {
                draw_icon(cx, canvas, icons.icon.as_ref(), icons.icon_tint.as_ref(), bounds);
            }
            draw_icon(cx, canvas, checked, icons.checked_tint.as_ref(), bounds);
        }
        let bounds = self.close_icon_bounds(cx);
        draw_icon(cx, canvas, icons.close.as_ref(), icons.close_tint.as_ref(), bounds);
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let closes =
            self.icons.close.is_some() && matches!(event.key, Key::Delete | Key::Backspace);
        if closes && event.down && !event.repeat {
            cx.emit(&self.on_close, cx.id());
        }
        closes || cx.click_on_key(event)
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if let Some(button) = self.close_button {
            let is_enabled = cx.is_enabled();
            cx.ui().edit(button).set_enabled(is_enabled);
        }
        if self.icon_size(cx) != self.measured_icon {
            cx.request_layout();
        }
        self.button.on_state_changed(cx);
        cx.invalidate();
    }
}
