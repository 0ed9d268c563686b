//! One choice, and a list of the others that opens under it.

use viewroot_core::{
    DrawCx, Key, KeyEvent, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Role, Semantics,
    UpdateCx, View, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, Color, IRect, Insets, Size};
use viewroot_style::{
    ColorRole, Dimension, Gravity, StateColor, dp,
    drawable::{Draw, Drawable, DrawableCx, RippleDrawable, ShapeDrawable},
    sp,
};
use viewroot_text::TextStyle;

use super::{
    drop_down::{DropDown, KeyOutcome, Opening},
    icons,
    line::Line,
};
use crate::text::dimmed_when_disabled;

/// On each side of the text, inside the view's own padding.
const TEXT_INSET: Dimension = Dimension::Dp(8.0);

/// Shows one of a list of texts, and opens the list to choose another. A list of any length costs
/// only the rows that are in sight.
///
/// ```
/// use viewroot::widgets::Spinner;
///
/// let trip = Spinner::new(["One way", "Return"])
///     .selection(1)
///     .on_item_selected(|_, position| println!("{position}"));
/// assert_eq!(trip.selected_item(), Some("Return"));
/// ```
#[derive(Debug)]
pub struct Spinner {
    drop_down: DropDown,
    /// Any number while there are no items.
    selection: usize,
    line: Line,
    color: StateColor,
    gravity: Gravity,
    on_item_selected: Listener<usize>,
}

/// Building.
impl Spinner {
    /// A spinner with its first item selected.
    pub fn new(items: impl IntoIterator<Item: Into<String>>) -> Self {
        let mut spinner = Self {
            drop_down: DropDown::default(),
            selection: 0,
            line: Line::new("", sp(16)),
            color: dimmed_when_disabled(ColorRole::OnSurface),
            gravity: Gravity::START,
            on_item_selected: Listener::default(),
        };
        spinner.drop_down.set_items(items);
        spinner.selection(0)
    }

    /// Selects the item at a position, or the last if there are fewer.
    #[must_use]
    pub fn selection(mut self, position: usize) -> Self {
        self.store_selection(position);
        self
    }

    /// Sets where the selected item goes across the spinner.
    #[must_use]
    pub fn gravity(self, gravity: Gravity) -> Self {
        Self { gravity, ..self }
    }

    /// Changes the style and colour of the selected item's text.
    #[must_use]
    pub fn text_appearance(mut self, change: impl FnOnce(&mut TextStyle, &mut StateColor)) -> Self {
        change(self.line.0.style_mut(), &mut self.color);
        self
    }

    /// Sets a listener that hears the position after each change, the program's own included.
    #[must_use]
    pub fn on_item_selected(self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) -> Self {
        Self { on_item_selected: Listener::new(listener), ..self }
    }
}

/// Reading.
impl Spinner {
    /// The texts to choose from.
    pub fn items(&self) -> &[String] {
        self.drop_down.items()
    }

    /// The position of the selected item. `None` if there are no items.
    pub fn selected_position(&self) -> Option<usize> {
        (!self.items().is_empty()).then_some(self.selection)
    }

    /// The selected item. `None` if there are no items.
    pub fn selected_item(&self) -> Option<&str> {
        self.items().get(self.selection).map(String::as_str)
    }

    /// Whether the list is open.
    pub fn is_drop_down_showing(&self) -> bool {
        self.drop_down.is_open()
    }
}

/// Changing.
impl Spinner {
    /// Replaces the items, and closes the list. The selection keeps its position if it can.
    pub fn set_items(&mut self, cx: &mut UpdateCx, items: impl IntoIterator<Item: Into<String>>) {
        let old = self.selected_position();
        self.drop_down.close(cx);
        self.drop_down.set_items(items);
        self.store_selection(self.selection);
        self.selection_changed(cx, old);
    }

    /// Selects the item at a position, or the last if there are fewer.
    pub fn set_selection(&mut self, cx: &mut UpdateCx, position: usize) {
        let old = self.selected_position();
        self.store_selection(position);
        if self.selected_position() != old {
            self.drop_down.close(cx);
            self.selection_changed(cx, old);
        }
    }

    /// Changes where the selected item goes across the spinner.
    pub fn set_gravity(&mut self, cx: &mut UpdateCx, gravity: Gravity) {
        self.gravity = gravity;
        cx.invalidate();
    }

    /// Changes the style and colour of the selected item's text.
    pub fn set_text_appearance(
        &mut self,
        cx: &mut UpdateCx,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) {
        change(self.line.0.style_mut(), &mut self.color);
        cx.request_layout();
        cx.invalidate();
    }

    /// Replaces the listener that hears of changes.
    pub fn set_on_item_selected(&mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) {
        self.on_item_selected = Listener::new(listener);
    }

    /// Opens the list, and takes focus.
    pub fn show_drop_down(&mut self, cx: &mut UpdateCx) {
        self.drop_down.forget_if_closed(cx);
        if self.drop_down.is_open() {
            return;
        }
        cx.request_focus();
        let opening = Opening::<Self> {
            matches: None,
            chosen: self.selected_position(),
            is_for_field: false,
            pick: Self::pick,
            closed: |spinner, cx| spinner.drop_down.forget_if_closed(cx),
        };
        self.drop_down.open(cx, opening);
    }

    /// Closes the list.
    pub fn dismiss_drop_down(&mut self, cx: &mut UpdateCx) {
        self.drop_down.close(cx);
    }

    fn pick(&mut self, cx: &mut UpdateCx, position: usize) {
        self.drop_down.close(cx);
        self.set_selection(cx, position);
    }

    fn store_selection(&mut self, position: usize) {
        self.selection = position.min(self.items().len().saturating_sub(1));
        let text = self.selected_item().unwrap_or_default().to_owned();
        self.line.0.set_text(text);
    }

    fn selection_changed(&self, cx: &mut UpdateCx, old: Option<usize>) {
        cx.request_layout();
        cx.invalidate();
        if let Some(position) = self.selected_position().filter(|&new| Some(new) != old) {
            cx.emit(&self.on_item_selected, position);
        }
    }
}

fn text_area(view: &ViewState) -> IRect {
    view.content_bounds().inflate(-view.px(TEXT_INSET), 0)
}

impl View for Spinner {
    fn text(&self) -> Option<&str> {
        self.selected_item()
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        let arrow = Arrow(icons::drop_down(dimmed_when_disabled(ColorRole::OnSurfaceVariant)));
        let mask = ShapeDrawable::rectangle().corner_radius(dp(4)).fill(Color::WHITE);
        let ripple = RippleDrawable::new(ColorRole::OnSurface.faded(0.12));
        cx.set_background(ripple.content(arrow).mask(mask));
        cx.set_min_height(dp(48));
        cx.set_clickable(true);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let padding = cx.padding();
        let minimum = cx.suggested_minimum();
        let around = padding.horizontal() + 2 * cx.px(TEXT_INSET);
        let mut wanted = around;
        if !w.is_exact() {
            let options = self.drop_down.all_options();
            wanted = around.saturating_add(self.line.widest(cx, options.sample(self.selection)));
        }
        let width = w.resolve(wanted.max(minimum.width));
        let text_height = self.line.fit(cx, width - around);
        let height = h.resolve((text_height + padding.vertical()).max(minimum.height));
        let top = padding.top + (height - padding.vertical() - text_height) / 2;
        Measured::new(width, height).with_baseline(top + self.line.0.baseline())
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.line.fit(cx, text_area(cx).width());
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.line.draw(cx, canvas, text_area(cx), self.gravity, cx.color(self.color.clone()));
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        if self.drop_down.is_open() {
            self.drop_down.close(cx);
        } else {
            self.show_drop_down(cx);
        }
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        // Until focus shows, Enter is for a dialog's default button.
        if !self.drop_down.is_open() && cx.ui().is_in_touch_mode() && event.key == Key::Enter {
            return false;
        }
        match self.drop_down.on_choice_key(cx, event, self.selected_position()) {
            KeyOutcome::Unused => return false,
            KeyOutcome::Used => {}
            KeyOutcome::Open => self.show_drop_down(cx),
            KeyOutcome::Picked(position) => self.pick(cx, position),
        }
        true
    }

    fn on_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {
        if !focused {
            self.drop_down.close(cx);
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if !cx.is_enabled() {
            self.drop_down.close(cx);
        }
        cx.invalidate();
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::ComboBox;
        semantics.value = semantics.label.take();
        semantics.expanded = Some(self.drop_down.is_open());
    }
}

/// The arrow at a spinner's end. As in Android it is part of the background, and goes with that.
#[derive(Debug)]
struct Arrow(Drawable);

impl Draw for Arrow {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let area = cx.bounds.inflate(-cx.context.px(dp(12)), 0);
        let size = Size::splat(cx.context.px(dp(24)));
        let bounds = (Gravity::END | Gravity::CENTER_VERTICAL).apply(size, area, cx.direction);
        self.0.draw(&cx.with_bounds(bounds), canvas);
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        let (left, right) = cx.direction.to_left_right(0, cx.context.px(dp(40)));
        Insets::new(0, right, 0, left)
    }

    fn is_stateful(&self) -> bool {
        true
    }
}
