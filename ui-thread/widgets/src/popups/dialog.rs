//! A question or a message that must be answered before the window can be used again.

use std::{cell::RefCell, fmt, rc::Rc};

use viewroot_core::{
    Build, Dismissal, Element, Id, IntoView, Key, KeyEvent, LayoutCx, MATCH_PARENT, MeasureCx,
    MeasureSpec, Measured, MotionEvent, PopupParams, PopupPlace, Role, Semantics, UpdateCx, View,
    ViewId, ViewRoot, ViewState, WRAP_CONTENT,
};
use viewroot_style::{ColorRole, Design, Edges, Gravity, dp, drawable::RippleDrawable, sp};
use viewroot_text::{Text, Typeface};

use super::{
    button_bar::ButtonBar,
    surface::Sheet,
    window::{Content, OnDismiss, SCRIM},
};
use crate::{
    Button, ButtonLook, CheckBox, LinearLayout, RadioButton, RadioGroup, ScrollView, TextAlignment,
    TextView, TextWidget,
};

/// One of the three buttons that an [`AlertDialog`] may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DialogButton {
    /// The one that puts the answer off, at the start.
    Neutral,
    /// The one that declines.
    Negative,
    /// The one that accepts, at the end.
    Positive,
}

struct ButtonSpec {
    text: Text,
    on_click: Box<dyn FnMut(&mut ViewRoot)>,
}

/// A modal dialog with a title, a message, a view or a list, and up to three buttons, each of
/// which dismisses it. All but the title and the buttons scrolls if it must.
///
/// ```
/// use viewroot::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(360, 640);
/// let dialog = AlertDialog::new("Discard draft?")
///     .message("It cannot be brought back.")
///     .negative_button("Keep", |_| {})
///     .positive_button("Discard", |_| println!("discarded"))
///     .show(&mut ui);
/// ui.settle();
/// ui.press_key(Key::Escape);
/// assert!(!dialog.is_showing(&ui));
/// ```
#[must_use = "call `show` to open the dialog"]
pub struct AlertDialog {
    title: Text,
    message: Text,
    items: Option<Content>,
    view: Option<Content>,
    /// By [`DialogButton`].
    buttons: [Option<ButtonSpec>; 3],
    default_button: Option<DialogButton>,
    params: PopupParams,
    on_dismiss: Option<OnDismiss>,
}

/// An [`AlertDialog`] that has been shown. It holds only ids, so listeners can keep copies.
#[derive(Clone, Copy, Debug)]
pub struct DialogHandle {
    view: ViewId,
    buttons: [Option<Id<Button>>; 3],
}

impl fmt::Debug for AlertDialog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AlertDialog").field("title", &self.title.as_str()).finish_non_exhaustive()
    }
}

impl AlertDialog {
    /// A dialog with a title, which may be empty.
    pub fn new(title: impl Into<Text>) -> Self {
        let mut params = PopupParams::new(None, PopupPlace::InWindow(Gravity::CENTER));
        params.modal = true;
        params.scrim = SCRIM;
        Self {
            title: title.into(),
            message: "".into(),
            items: None,
            view: None,
            buttons: [None, None, None],
            default_button: Some(DialogButton::Positive),
            params,
            on_dismiss: None,
        }
    }

    /// Sets the text under the title.
    pub fn message(self, message: impl Into<Text>) -> Self {
        Self { message: message.into(), ..self }
    }

    /// Adds a view under the message, as wide as that. Buttons' listeners can still read it, and it
    /// is removed once the dialog has gone.
    pub fn view(self, view: impl IntoView + 'static) -> Self {
        Self { view: Some(Box::new(move |ui| ui.create(view).into())), ..self }
    }

    /// Adds a list. A click on an item dismisses the dialog, and gives the listener its position.
    pub fn items(
        self,
        items: impl IntoIterator<Item: Into<String>>,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) -> Self {
        let listener = Rc::new(RefCell::new(listener));
        let mut list = LinearLayout::vertical().width(MATCH_PARENT);
        for (position, item) in items.into_iter().enumerate() {
            let listener = listener.clone();
            let row =
                TextView::new(item.into()).text_size(sp(16)).gravity(Gravity::CENTER_VERTICAL);
            let row = row
                .text_alignment(TextAlignment::ViewStart)
                .width(MATCH_PARENT)
                .padding(Edges::symmetric(dp(24), dp(4)))
                .background(RippleDrawable::new(ColorRole::OnSurface.faded(0.12)).bounded())
                .with(|cx| cx.set_min_height(dp(48)))
                .on_click(move |ui, row| {
                    if ui.dismiss_popup(row) {
                        listener.borrow_mut()(ui, position);
                    }
                });
            list = list.child(row);
        }
        self.with_items(list)
    }

    /// Adds a list of radio buttons. The listener hears the position of each that is checked.
    pub fn single_choice_items(
        self,
        items: impl IntoIterator<Item: Into<String>>,
        checked: Option<usize>,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) -> Self {
        let listener = Rc::new(RefCell::new(listener));
        let mut group = RadioGroup::vertical().width(MATCH_PARENT).padding(choice_padding());
        for (position, item) in items.into_iter().enumerate() {
            let listener = listener.clone();
            let button = RadioButton::new(item.into()).checked(checked == Some(position));
            let button = button.on_checked_change(move |ui, checked| {
                if checked {
                    listener.borrow_mut()(ui, position);
                }
            });
            group = group.child(button.text_size(sp(16)).width(MATCH_PARENT));
        }
        self.with_items(group)
    }

    /// Adds a list of check boxes, each a text and whether it is checked. The listener hears the
    /// position and the state of each that changes.
    pub fn multi_choice_items<T: Into<String>>(
        self,
        items: impl IntoIterator<Item = (T, bool)>,
        listener: impl FnMut(&mut ViewRoot, usize, bool) + 'static,
    ) -> Self {
        let listener = Rc::new(RefCell::new(listener));
        let mut list = LinearLayout::vertical().width(MATCH_PARENT).padding(choice_padding());
        for (position, (item, checked)) in items.into_iter().enumerate() {
            let listener = listener.clone();
            let check_box = CheckBox::new(item.into())
                .checked(checked)
                .on_checked_change(move |ui, checked| listener.borrow_mut()(ui, position, checked));
            list = list.child(check_box.text_size(sp(16)).width(MATCH_PARENT));
        }
        self.with_items(list)
    }

    /// Adds the button that accepts.
    pub fn positive_button(
        self,
        text: impl Into<Text>,
        on_click: impl FnMut(&mut ViewRoot) + 'static,
    ) -> Self {
        self.with_button(DialogButton::Positive, text.into(), Box::new(on_click))
    }

    /// Adds the button that declines.
    pub fn negative_button(
        self,
        text: impl Into<Text>,
        on_click: impl FnMut(&mut ViewRoot) + 'static,
    ) -> Self {
        self.with_button(DialogButton::Negative, text.into(), Box::new(on_click))
    }

    /// Adds the button that does neither.
    pub fn neutral_button(
        self,
        text: impl Into<Text>,
        on_click: impl FnMut(&mut ViewRoot) + 'static,
    ) -> Self {
        self.with_button(DialogButton::Neutral, text.into(), Box::new(on_click))
    }

    /// Sets the button that Enter clicks, unless the view with focus has a use for that key. By
    /// default it is the positive one.
    pub fn default_button(self, default_button: impl Into<Option<DialogButton>>) -> Self {
        Self { default_button: default_button.into(), ..self }
    }

    /// Sets whether Escape, and a press outside, dismiss the dialog. By default they do.
    pub fn cancelable(mut self, cancelable: bool) -> Self {
        self.params.cancel_on_escape = cancelable;
        self.params.cancel_on_outside_press = cancelable;
        self
    }

    /// Sets whether a press outside dismisses the dialog.
    pub fn canceled_on_touch_outside(mut self, cancels: bool) -> Self {
        self.params.cancel_on_outside_press = cancels;
        self
    }

    /// Gives the dialog the theme and direction of a view, in place of the top view's.
    pub fn themed_like(mut self, view: impl Into<ViewId>) -> Self {
        self.params.anchor = Some(view.into());
        self
    }

    /// Sets a listener that hears when the dialog goes, and why. It runs after a button's.
    pub fn on_dismiss(self, listener: impl FnMut(&mut ViewRoot, Dismissal) + 'static) -> Self {
        Self { on_dismiss: Some(Box::new(listener)), ..self }
    }

    /// Opens the dialog. If the tree cannot take its [view](Self::view), the reason is logged as an
    /// error.
    pub fn show(self, ui: &mut ViewRoot) -> DialogHandle {
        let buttons = self.buttons.map(|spec| spec.map(|spec| create_button(ui, spec)));
        let default = self.default_button.and_then(|which| buttons[which as usize]);
        let has_buttons = buttons.iter().any(Option::is_some);
        let label = if self.title.is_empty() { &self.message } else { &self.title };
        let label = label.as_str().to_owned();

        let mut parts = Vec::new();
        let mut title = None;
        if !self.title.is_empty() {
            let padding = Edges::symmetric(dp(24), dp(0)).bottom(dp(16));
            let view =
                ui.create(across(TextView::new(self.title)).name("alertTitle").padding(padding));
            title = Some(view);
            parts.push(view.id());
        }
        let body = create_body(ui, self.message, self.items, self.view);
        let scroller = ScrollView::new().size(MATCH_PARENT, WRAP_CONTENT).weight(1.0);
        parts.push(ui.create(scroller.child(body)).id());
        if has_buttons {
            let neutral = buttons[DialogButton::Neutral as usize].map(Id::id);
            let bar = ButtonBar::new(neutral).width(MATCH_PARENT);
            let bar = bar.padding(Edges::symmetric(dp(16), dp(0)).top(dp(16)));
            parts.push(ui.create(bar.children(buttons.into_iter().flatten())).id());
        }

        let panel = DialogPanel { column: LinearLayout::vertical(), label, title, default };
        let view = ui.create(panel.margin(dp(24)).children(parts)).id();
        if let Some(listener) = self.on_dismiss {
            ui.edit(view).set_on_popup_dismiss(listener);
        }
        if let Err(error) = ui.show_popup(view, self.params) {
            tracing::error!("a dialog was not shown: {error}");
            ui.remove_view(view);
        }
        let takes_focus = |&id: &ViewId| ui.view(id).is_some_and(takes_first_focus);
        let first = ui.descendants(body).find(takes_focus);
        if let Some(first) = first.or(default.map(Id::id)) {
            ui.edit(first).request_focus();
        }
        DialogHandle { view, buttons }
    }

    fn with_items(self, list: impl IntoView + 'static) -> Self {
        Self { items: Some(Box::new(move |ui| ui.create(list).into())), ..self }
    }

    fn with_button(
        mut self,
        which: DialogButton,
        text: Text,
        on_click: Box<dyn FnMut(&mut ViewRoot)>,
    ) -> Self {
        self.buttons[which as usize] = Some(ButtonSpec { text, on_click });
        self
    }
}

impl DialogHandle {
    /// The dialog's outermost view.
    pub fn view(&self) -> ViewId {
        self.view
    }

    /// One of the dialog's buttons, to enable or to relabel.
    pub fn button(&self, which: DialogButton) -> Option<Id<Button>> {
        self.buttons[which as usize]
    }

    /// Whether the dialog has yet to be dismissed.
    pub fn is_showing(&self, ui: &ViewRoot) -> bool {
        ui.is_in_popup(self.view)
    }

    /// Closes the dialog.
    pub fn dismiss(&self, ui: &mut ViewRoot) {
        ui.dismiss_popup(self.view);
    }
}

/// Whether `view` is in a dialog in which Enter clicks a button.
pub(crate) fn has_default_button_for(ui: &ViewRoot, view: ViewId) -> bool {
    let mut ancestry = std::iter::successors(Some(view), |&id| ui.view(id)?.parent());
    let panel = ancestry.find_map(|id| ui.get(ui.downcast::<DialogPanel>(id)?));
    panel.is_some_and(|panel| panel.default.is_some())
}

fn takes_first_focus(view: &ViewState) -> bool {
    view.is_focusable() && view.is_enabled() && view.is_shown()
}

/// The marks of check boxes and radio buttons have room of their own around them.
fn choice_padding() -> Edges {
    Edges::new().start(dp(12)).end(dp(24))
}

fn create_button(ui: &mut ViewRoot, spec: ButtonSpec) -> Id<Button> {
    let ButtonSpec { text, mut on_click } = spec;
    ui.create(Button::new(text).look(ButtonLook::Text).on_click(move |ui, button| {
        if ui.dismiss_popup(button) {
            on_click(ui);
        }
    }))
}

/// A column whose children all match its width is as wide as the widest. One that wrapped its text
/// would set the width alone.
fn across(text: TextView) -> Element<TextView> {
    text.text_alignment(TextAlignment::ViewStart).width(MATCH_PARENT)
}

fn create_body(
    ui: &mut ViewRoot,
    message: Text,
    items: Option<Content>,
    view: Option<Content>,
) -> ViewId {
    let sides = || Edges::symmetric(dp(24), dp(0));
    let mut body = LinearLayout::vertical().width(MATCH_PARENT);
    if !message.is_empty() {
        let gap = if items.is_some() || view.is_some() { 16 } else { 0 };
        let message = TextView::new(message).text_color(ColorRole::OnSurfaceVariant);
        body = body.child(across(message).name("message").padding(sides().bottom(dp(gap))));
    }
    if let Some(items) = items {
        body = body.child(items(ui));
    }
    if let Some(view) = view {
        let view = view(ui);
        ui.edit(view).edit_layout_params(|params| {
            if params.width == WRAP_CONTENT {
                params.width = MATCH_PARENT;
            }
        });
        body =
            body.child(LinearLayout::vertical().width(MATCH_PARENT).padding(sides()).child(view));
    }
    ui.create(body).id()
}

struct DialogPanel {
    column: LinearLayout,
    label: String,
    title: Option<Id<TextView>>,
    default: Option<Id<Button>>,
}

impl View for DialogPanel {
    fn class_name(&self) -> &'static str {
        "AlertDialog"
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_min_width(dp(280));
        self.on_context_changed(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        Sheet::Dialog.apply(cx);
        let is_material2 = cx.context().theme.design() == Design::Material2;
        let (size, weight, bottom) = if is_material2 { (20, 500, 8) } else { (24, 400, 16) };
        cx.set_padding(Edges::new().top(dp(24)).bottom(dp(bottom)));
        if let Some(title) = self.title {
            cx.ui().update(title, |title, cx| {
                title.set_text_style(cx, |style| {
                    style.size = sp(size);
                    style.typeface = Typeface::SANS_SERIF.with_weight(weight);
                });
            });
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let capped = MeasureSpec::at_most(w.size().min(cx.px(dp(560))));
        self.column.on_measure(cx, if w.is_exact() { w } else { capped }, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.column.on_layout(cx);
    }

    fn on_touch_event(&mut self, _: &mut UpdateCx, _: &MotionEvent) -> bool {
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let Some(default) = self.default else { return false };
        if event.key != Key::Enter || !event.down {
            return false;
        }
        let mut button = cx.ui().edit(default);
        if button.is_enabled() && button.is_shown() && !event.repeat {
            button.perform_click();
        }
        true
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Dialog;
        semantics.is_modal = true;
        semantics.label = Some(self.label.clone());
    }
}
