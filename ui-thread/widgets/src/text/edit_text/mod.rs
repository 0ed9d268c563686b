//! A field to type in. `tests/ui/edit_text.rs` works it as a user would.
//!
//! `keys` turns input into the changes of `editing`, which act on the `buffer`, and `screen` shows
//! the result. Those, `auto_complete` and `context_menu` hold more of [`EditText`]'s own methods, so
//! they and this file name each other. Selecting is in the `selection` module.
//!
//! # Invariant
//! A keystroke costs what its paragraph does, however long the text: nothing here may ask for the
//! text in one piece unless the program has. `tests/ui/long_text.rs` counts that.

mod auto_complete;
mod backspace;
mod band;
mod buffer;
mod context_menu;
mod editing;
mod host;
mod keys;
mod look;
mod number;
mod screen;

pub use auto_complete::AutoCompleteTextView;
pub use buffer::TextEdit;
pub(crate) use host::FieldHost;
pub use look::FieldLook;
pub use number::NumberKind;

use auto_complete::AutoComplete;
use band::Band;
use buffer::Buffer;
use editing::with_plain_breaks;
use screen::{Blink, Preedit};
use viewroot_core::{
    AccessAction, DrawCx, ImeEvent, KeyEvent, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured,
    MotionEvent, PointerIcon, Role, Semantics, UpdateCx, View, ViewRoot, ViewState, WheelEvent,
};
use viewroot_display_list::{Canvas, IPoint, Size, Vector};
use viewroot_style::{Edges, Gravity, dp, sp};
use viewroot_text::Text;

use super::{
    Label, TextWidget,
    selection::{
        Selectable, Selection, access,
        pointer::{self, Gesture},
    },
};

/// A field of plain text that the user can edit, with a caret, a selection, the clipboard and undo.
///
/// Its builders include those of [`TextWidget`]. `max_lines` limits its height, and longer text
/// scrolls.
///
/// ```
/// use viewroot::widgets::{EditText, TextWidget};
///
/// let search = EditText::new("").hint("Search").on_submit(|_, words| println!("{words}"));
/// let notes = EditText::new("").multi_line().min_lines(3).max_lines(8);
/// ```
#[derive(Debug)]
pub struct EditText {
    label: Label,
    buffer: Buffer,
    preedit: Option<Preedit>,

    look: FieldLook,
    is_password: bool,
    has_caret: bool,
    selects_all_on_focus: bool,
    max_length: Option<usize>,
    accepts: fn(char) -> bool,
    number: Option<NumberKind>,
    on_change: Listener<String>,
    on_edit: Listener<TextEdit>,
    on_submit: Listener<String>,
    auto_complete: Option<Box<AutoComplete>>,
    host: FieldHost,

    scroll: IPoint,
    band: Band,
    blink: Blink,
    gesture: Gesture,
}

impl EditText {
    /// An outlined field of one line.
    pub fn new(text: impl AsRef<str>) -> Self {
        let field = Self {
            label: Label::editable(),
            buffer: Buffer::new(with_plain_breaks(text.as_ref())),
            preedit: None,
            look: FieldLook::default(),
            is_password: false,
            has_caret: true,
            selects_all_on_focus: false,
            max_length: None,
            accepts: |_| true,
            number: None,
            on_change: Listener::default(),
            on_edit: Listener::default(),
            on_submit: Listener::default(),
            auto_complete: None,
            host: FieldHost::default(),
            scroll: IPoint::zero(),
            band: Band::default(),
            blink: Blink::default(),
            gesture: Gesture::None,
        };
        field.text_size(sp(16)).single_line().gravity(Gravity::START | Gravity::CENTER_VERTICAL)
    }

    /// Lets the text wrap, and Enter start a new line. Control with Enter then submits.
    #[must_use]
    pub fn multi_line(self) -> Self {
        self.text_style(|style| style.single_line = false).gravity(Gravity::START | Gravity::TOP)
    }

    /// Sets the box around the field.
    #[must_use]
    pub fn look(self, look: FieldLook) -> Self {
        Self { look, ..self }
    }

    /// Sets whether the text is shown as bullets, and kept off the clipboard.
    #[must_use]
    pub fn password(self, is_password: bool) -> Self {
        Self { is_password, ..self }
    }

    /// Stops the user from making the text longer than so many graphemes.
    #[must_use]
    pub fn max_length(self, graphemes: usize) -> Self {
        Self { max_length: Some(graphemes), ..self }
    }

    /// Leaves out the characters that fail a test, from whatever is typed or pasted.
    #[must_use]
    pub fn accepts(self, accepts: fn(char) -> bool) -> Self {
        Self { accepts, ..self }
    }

    /// Leaves out, from whatever is typed or pasted, all that has no place in a number of this kind.
    #[must_use]
    pub fn number(self, kind: NumberKind) -> Self {
        Self { number: Some(kind), ..self }
    }

    /// Sets whether all of the text is selected when the field gains focus.
    #[must_use]
    pub fn select_all_on_focus(self, selects_all_on_focus: bool) -> Self {
        Self { selects_all_on_focus, ..self }
    }

    /// Sets whether the caret is drawn.
    #[must_use]
    pub fn cursor_visible(self, has_caret: bool) -> Self {
        Self { has_caret, ..self }
    }

    /// Sets a listener that hears the text after each change, the program's own included. That is a
    /// copy of all the text: for a long one, prefer [`on_text_edit`](Self::on_text_edit).
    #[must_use]
    pub fn on_text_change(self, listener: impl FnMut(&mut ViewRoot, String) + 'static) -> Self {
        Self { on_change: Listener::new(listener), ..self }
    }

    /// Sets a listener that hears what each change replaced, the program's own included.
    #[must_use]
    pub fn on_text_edit(self, listener: impl FnMut(&mut ViewRoot, TextEdit) + 'static) -> Self {
        Self { on_edit: Listener::new(listener), ..self }
    }

    /// Sets a listener that hears the text when Enter is pressed. With none, Enter moves focus on.
    #[must_use]
    pub fn on_submit(self, listener: impl FnMut(&mut ViewRoot, String) + 'static) -> Self {
        Self { on_submit: Listener::new(listener), ..self }
    }

    /// Replaces the listener that hears of changes.
    pub fn set_on_text_change(&mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) {
        self.on_change = Listener::new(listener);
    }

    /// Replaces the listener that hears what each change replaced.
    pub fn set_on_text_edit(&mut self, listener: impl FnMut(&mut ViewRoot, TextEdit) + 'static) {
        self.on_edit = Listener::new(listener);
    }

    /// Replaces the listener that hears of Enter.
    pub fn set_on_submit(&mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) {
        self.on_submit = Listener::new(listener);
    }

    /// Changes the box around the field, and sets its padding and minimum size to suit.
    pub fn set_look(&mut self, cx: &mut UpdateCx, look: FieldLook) {
        self.look = look;
        cx.set_background(look.background());
        cx.set_padding(Edges::all(dp(16)));
        cx.set_min_width(dp(120));
        cx.set_min_height(dp(56));
    }

    /// Hides the text behind bullets, or shows it.
    pub fn set_password(&mut self, cx: &mut UpdateCx, is_password: bool) {
        self.is_password = is_password;
        self.show_all();
        self.label_changed(cx);
    }

    /// Changes whether the field takes more than one line.
    pub fn set_multi_line(&mut self, cx: &mut UpdateCx, is_multi_line: bool) {
        let vertical = if is_multi_line { Gravity::TOP } else { Gravity::CENTER_VERTICAL };
        self.set_single_line(cx, !is_multi_line);
        self.set_gravity(cx, Gravity::START | vertical);
    }

    /// Changes how many graphemes the user can enter, or lifts that limit. The text stays.
    pub fn set_max_length(&mut self, graphemes: Option<usize>) {
        self.max_length = graphemes;
    }

    /// Changes which characters the user can enter. The text stays.
    pub fn set_accepts(&mut self, accepts: fn(char) -> bool) {
        self.accepts = accepts;
    }

    /// Changes the kind of number that the user can enter, or allows any text. The text stays.
    pub fn set_number(&mut self, kind: Option<NumberKind>) {
        self.number = kind;
    }

    /// Changes whether gaining focus selects all the text.
    pub fn set_select_all_on_focus(&mut self, selects_all_on_focus: bool) {
        self.selects_all_on_focus = selects_all_on_focus;
    }

    /// Changes whether the caret shows.
    pub fn set_cursor_visible(&mut self, cx: &mut UpdateCx, has_caret: bool) {
        self.has_caret = has_caret;
        self.restart_blink(cx);
        cx.invalidate();
    }

    /// The text, even of a password, without any that an input method is still composing.
    ///
    /// Text of more than a few kilobytes is kept in pieces, so the first call after an edit copies it.
    pub fn value(&self) -> &str {
        self.buffer.text().text().as_str()
    }

    fn is_single_line(&self) -> bool {
        self.label.block().style().single_line
    }
}

impl TextWidget for EditText {
    fn label(&self) -> &Label {
        &self.label
    }

    fn label_mut(&mut self) -> &mut Label {
        &mut self.label
    }

    /// Replaces the text, without its spans, puts the caret at its end and forgets the history.
    fn set_text(&mut self, cx: &mut UpdateCx, text: impl Into<Text>) {
        let text = with_plain_breaks(text.into().as_str());
        if text != self.value() {
            let edit = TextEdit { replaced: 0..self.buffer.text().len(), inserted: text.clone() };
            self.buffer = Buffer::new(text);
            self.scroll = IPoint::zero();
            self.mute_suggestions();
            self.value_changed(cx, edit);
        }
    }
}

impl View for EditText {
    fn text(&self) -> Option<&str> {
        Some(self.label.block().text().as_str())
    }

    fn describe(&self, state: &ViewState, semantics: &mut Semantics) {
        semantics.role = match (self.is_password, self.is_single_line()) {
            (true, _) => Role::PasswordField,
            (false, true) => Role::TextField,
            (false, false) => Role::TextArea,
        };
        semantics.label = self.label.hint().map(Text::to_string);
        if !self.host.name.is_empty() {
            semantics.label = Some(self.host.name.clone());
        }
        semantics.value = self.text().map(Into::into);
        semantics.editable = Some(access::editable_text(self, state));
        self.describe_drop_down(semantics);
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            _ if !self.is_editable() => return false,
            AccessAction::SetText(ref text) => {
                self.select_all(cx);
                self.replace_selection(cx, text);
            }
            AccessAction::SetSelection { anchor, caret } if self.preedit.is_none() => {
                access::select(self, cx, anchor, caret);
            }
            _ => return false,
        }
        true
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.show_all();
        self.set_look(cx, self.look);
        cx.set_focusable(true);
        cx.set_focusable_in_touch_mode(true);
        cx.set_default_focus_highlight(false);
        cx.set_on_context_click(context_menu::on_context_click);
        if !self.is_editable() {
            cx.set_clickable(true);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.label.measure(cx, w, h)
    }

    fn on_size_changed(&mut self, cx: &mut UpdateCx, _: Size) {
        self.band.size_changed(cx);
        if cx.is_focused() {
            self.label.layout(cx);
            self.scroll_to_caret(cx);
            cx.set_ime_area(self.caret_in_view(cx));
        }
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label.layout(cx);
        self.scroll_text(cx, Vector::zero());
        cx.edit_children(|cx| cx.invalidate_semantics());
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.draw(cx, canvas);
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if !(cx.is_enabled() && cx.is_focusable() && self.is_editable()) {
            pointer::end_gesture(self, cx);
            return cx.click_on_touch(event);
        }
        if pointer::on_touch(self, cx, event) {
            cx.perform_click();
        }
        true
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        if !self.is_editable() {
            self.toggle_drop_down(cx);
        }
    }

    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        let moved = self.scroll_text(cx, event.delta);
        if moved {
            cx.invalidate();
        }
        moved
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if let Some(used) = self.drop_down_key(cx, event) {
            return used;
        }
        event.down && cx.is_focused() && self.key_down(cx, event)
    }

    fn on_ime(&mut self, cx: &mut UpdateCx, event: &ImeEvent) {
        if self.is_editable() {
            self.compose(cx, event);
        }
    }

    fn on_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {
        self.commit_preedit(cx);
        if !focused {
            self.dismiss_drop_down(cx);
        }
        if focused && self.selects_all_on_focus {
            self.buffer.select(Selection::between(0, usize::MAX));
        }
        self.caret_moved(cx);
    }

    fn on_window_focus_changed(&mut self, cx: &mut UpdateCx, _: bool) {
        self.restart_blink(cx);
        cx.invalidate();
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.label.state_changed(cx);
        self.notify_host(cx);
    }

    fn pointer_icon(&self) -> Option<PointerIcon> {
        self.is_editable().then_some(PointerIcon::Text)
    }
}
