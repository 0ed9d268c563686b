//! A field with a list of suggestions under it. `tests/ui/popups.rs` works it.

use viewroot_core::{Key, KeyEvent, Listener, Role, Semantics, UpdateCx, ViewRoot};

use super::EditText;
use crate::{
    TextWidget,
    popups::drop_down::{DropDown, KeyOutcome, Opening, word_begins_with},
};

/// A field with a drop-down list. As Android's is a kind of `EditText`, this is one that has been
/// given [suggestions](EditText::suggestions).
///
/// ```
/// use viewroot::widgets::AutoCompleteTextView;
///
/// let city = AutoCompleteTextView::new("").suggestions(["Lagos", "Lima", "Lisbon"]).threshold(1);
/// let size = AutoCompleteTextView::new("Small").suggestions(["Small", "Large"]).editable(false);
/// ```
pub type AutoCompleteTextView = EditText;

#[derive(Debug)]
pub(super) struct AutoComplete {
    drop_down: DropDown,
    threshold: usize,
    filter: fn(&str, &str) -> bool,
    is_editable: bool,
    /// The change that is under way is the program's, and calls for no suggestions.
    is_muted: bool,
    on_click: Listener<usize>,
}

impl Default for AutoComplete {
    fn default() -> Self {
        Self {
            drop_down: DropDown::default(),
            threshold: 2,
            filter: word_begins_with,
            is_editable: true,
            is_muted: false,
            on_click: Listener::default(),
        }
    }
}

/// Building a field with a drop-down list.
impl EditText {
    /// Gives the field a drop-down list, which offers the items that match what is typed. A list
    /// of any length costs only the rows that are in sight.
    #[must_use]
    pub fn suggestions(mut self, items: impl IntoIterator<Item: Into<String>>) -> Self {
        self.auto_complete_mut().drop_down.set_items(items);
        self
    }

    /// Sets how many characters must be typed before the list opens: two by default.
    #[must_use]
    pub fn threshold(mut self, characters: usize) -> Self {
        self.set_threshold(characters);
        self
    }

    /// Sets the test of whether an item, its first argument, matches what is typed. By default the
    /// item or one of its words must begin with that, in either case.
    #[must_use]
    pub fn suggestion_filter(mut self, matches: fn(&str, &str) -> bool) -> Self {
        self.set_suggestion_filter(matches);
        self
    }

    /// Sets whether text can be typed. If not, the field is Material's exposed drop-down menu: a
    /// click opens the whole list, and typing finds an item in it.
    #[must_use]
    pub fn editable(mut self, is_editable: bool) -> Self {
        self.auto_complete_mut().is_editable = is_editable;
        self.has_caret = is_editable;
        self
    }

    /// Sets a listener that hears the index, among all the suggestions, of each that is chosen.
    #[must_use]
    pub fn on_suggestion_click(
        mut self,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) -> Self {
        self.set_on_suggestion_click(listener);
        self
    }
}

/// Reading and changing a field's drop-down list.
impl EditText {
    /// All the items of the drop-down list, whether or not they match.
    pub fn suggestion_items(&self) -> &[String] {
        self.auto_complete.as_ref().map_or(&[], |auto| auto.drop_down.items())
    }

    /// Whether text can be typed.
    pub fn is_editable(&self) -> bool {
        self.auto_complete.as_ref().is_none_or(|auto| auto.is_editable)
    }

    /// Whether the drop-down list is open.
    pub fn is_drop_down_showing(&self) -> bool {
        self.auto_complete.as_ref().is_some_and(|auto| auto.drop_down.is_open())
    }

    /// Replaces the items of the drop-down list. If that is open it follows, and if not,
    /// [`show_drop_down`](Self::show_drop_down) opens it.
    pub fn set_suggestions(
        &mut self,
        cx: &mut UpdateCx,
        items: impl IntoIterator<Item: Into<String>>,
    ) {
        self.auto_complete_mut().drop_down.set_items(items);
        cx.invalidate_semantics();
        if self.is_drop_down_showing() {
            self.show_drop_down(cx);
        }
    }

    /// Changes how many characters must be typed before the list opens.
    pub fn set_threshold(&mut self, characters: usize) {
        self.auto_complete_mut().threshold = characters.max(1);
    }

    /// Replaces the [test](Self::suggestion_filter) of whether an item matches what is typed.
    pub fn set_suggestion_filter(&mut self, matches: fn(&str, &str) -> bool) {
        self.auto_complete_mut().filter = matches;
    }

    /// Changes whether text can be [typed](Self::editable).
    pub fn set_editable(&mut self, cx: &mut UpdateCx, is_editable: bool) {
        self.auto_complete_mut().is_editable = is_editable;
        self.has_caret = is_editable;
        if !is_editable {
            cx.set_clickable(true);
        }
        self.dismiss_drop_down(cx);
        self.caret_moved(cx);
    }

    /// Replaces the listener that hears of each suggestion that is chosen.
    pub fn set_on_suggestion_click(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) {
        self.auto_complete_mut().on_click = Listener::new(listener);
    }

    /// Takes focus and opens the list: with every item if the text is too short to match by, or is
    /// an item already, and otherwise with those that match.
    pub fn show_drop_down(&mut self, cx: &mut UpdateCx) {
        if self.auto_complete.is_some() {
            cx.request_focus();
            let filters = self.is_editable() && self.is_long_enough() && self.chosen().is_none();
            self.open_drop_down(cx, filters);
        }
    }

    /// Closes the list.
    pub fn dismiss_drop_down(&mut self, cx: &mut UpdateCx) {
        if let Some(auto) = &mut self.auto_complete {
            auto.drop_down.close(cx);
            self.notify_host(cx);
        }
    }

    /// Closes the list if it is open, and otherwise opens it.
    pub fn toggle_drop_down(&mut self, cx: &mut UpdateCx) {
        if self.is_drop_down_showing() {
            self.dismiss_drop_down(cx);
        } else {
            self.show_drop_down(cx);
        }
    }
}

/// What the rest of the field calls.
impl EditText {
    /// Says that the next change of text is the program's.
    pub(super) fn mute_suggestions(&mut self) {
        if let Some(auto) = &mut self.auto_complete {
            auto.is_muted = true;
        }
    }

    /// Follows a change of text.
    pub(super) fn suggest(&mut self, cx: &mut UpdateCx) {
        let Some(auto) = &mut self.auto_complete else { return };
        let is_typed = !std::mem::take(&mut auto.is_muted) && auto.is_editable && cx.is_focused();
        if is_typed && self.is_long_enough() {
            self.open_drop_down(cx, true);
        } else {
            self.dismiss_drop_down(cx);
        }
    }

    /// `None` if the key is for the text.
    pub(super) fn drop_down_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> Option<bool> {
        if self.auto_complete.is_none() || self.preedit.is_some() || !cx.is_focused() {
            return None;
        }
        let chosen = if self.is_editable() { None } else { self.chosen() };
        let auto = self.auto_complete.as_mut()?;
        let outcome = if auto.is_editable {
            auto.drop_down.on_field_key(cx, event)
        } else if event.key == Key::Down && event.down && !auto.drop_down.is_open() {
            KeyOutcome::Open
        } else {
            auto.drop_down.on_choice_key(cx, event, chosen)
        };
        match outcome {
            KeyOutcome::Unused => return (!auto.is_editable).then_some(false),
            KeyOutcome::Used => {}
            KeyOutcome::Open => self.show_drop_down(cx),
            KeyOutcome::Picked(index) => self.pick_suggestion(cx, index),
        }
        Some(true)
    }

    pub(super) fn describe_drop_down(&self, semantics: &mut Semantics) {
        let Some(auto) = &self.auto_complete else { return };
        semantics.expanded = Some(auto.drop_down.is_open());
        if !auto.is_editable {
            semantics.role = Role::ComboBox;
            semantics.editable = None;
        }
    }

    fn auto_complete_mut(&mut self) -> &mut AutoComplete {
        self.auto_complete.get_or_insert_default()
    }

    fn is_long_enough(&self) -> bool {
        let threshold = self.auto_complete.as_ref().map_or(usize::MAX, |auto| auto.threshold);
        self.value().chars().take(threshold).count() == threshold
    }

    /// The index of the item that the text is.
    fn chosen(&self) -> Option<usize> {
        self.suggestion_items().iter().position(|item| item == self.value())
    }

    fn open_drop_down(&mut self, cx: &mut UpdateCx, filters: bool) {
        let Some(auto) = &self.auto_complete else { return };
        let items = auto.drop_down.items();
        let matches = (0..items.len()).filter(|&index| (auto.filter)(&items[index], self.value()));
        let opening = Opening::<Self> {
            matches: filters.then(|| matches.collect()),
            chosen: if filters { None } else { self.chosen() },
            is_for_field: true,
            pick: Self::pick_suggestion,
            closed: |field, cx| {
                field.auto_complete_mut().drop_down.forget_if_closed(cx);
                field.notify_host(cx);
            },
        };
        self.auto_complete_mut().drop_down.open(cx, opening);
        self.notify_host(cx);
    }

    fn pick_suggestion(&mut self, cx: &mut UpdateCx, index: usize) {
        self.dismiss_drop_down(cx);
        if let Some(item) = self.suggestion_items().get(index).cloned() {
            self.set_text(cx, item);
            cx.emit(&self.auto_complete_mut().on_click, index);
        }
    }
}
