//! A `TextView`'s selection. Keys only extend it, so that the arrows still scroll and move focus.

use std::ops::Range;

use viewroot_core::{Key, KeyEvent, Modifiers, UpdateCx, ViewState};
use viewroot_display_list::{Canvas, Point};

use super::TextView;
use crate::popups::edit_menu::{self, EditCommand, EditState};
use crate::text::selection::{
    Selectable, Selection, Source, keys,
    pointer::{self, Gesture},
};

#[derive(Clone, Debug, Default)]
pub(super) struct Selecting {
    is_on: bool,
    pub selection: Selection,
    gesture: Gesture,
    /// Whether a pointer has asked for focus, and the view has yet to hear that it has it.
    pub is_taking_focus: bool,
    /// The caret is there to show where keyboard focus is.
    pub shows_caret: bool,
}

impl TextView {
    /// Sets whether the user can select and copy the text: Android's `textIsSelectable`.
    #[must_use]
    pub fn selectable(mut self, is_selectable: bool) -> Self {
        self.interaction_mut().selecting.is_on = is_selectable;
        self
    }

    /// Changes whether the user can select the text, and leaves nothing selected.
    pub fn set_selectable(&mut self, cx: &mut UpdateCx, is_selectable: bool) {
        if self.is_selectable() != is_selectable {
            pointer::end_gesture(self, cx);
            self.interaction_mut().selecting =
                Selecting { is_on: is_selectable, ..Selecting::default() };
            self.update_focusable(cx);
            cx.invalidate();
        }
    }

    /// Whether the user can select the text.
    pub fn is_selectable(&self) -> bool {
        self.interaction.as_ref().is_some_and(|interaction| interaction.selecting.is_on)
    }

    /// The selected bytes of the text [as it is shown](viewroot_text::TextBlock::shown_text).
    pub fn selection(&self) -> Range<usize> {
        self.selected().bytes()
    }

    /// The text that is selected.
    pub fn selected_text(&self) -> &str {
        &self.label.block().shown_text().as_str()[self.selection()]
    }

    /// Selects some bytes, cut to the text and to whole characters, if the view is selectable. They
    /// are highlighted while it has focus.
    pub fn set_selection(&mut self, cx: &mut UpdateCx, bytes: Range<usize>) {
        self.put_selection(cx, Selection::between(bytes.start, bytes.end));
    }

    /// Selects all of the text, if the view is selectable.
    pub fn select_all(&mut self, cx: &mut UpdateCx) {
        self.set_selection(cx, 0..usize::MAX);
    }

    /// Copies the selection to the clipboard, if there is one.
    pub fn copy(&self, cx: &mut UpdateCx) {
        if !self.selection().is_empty() {
            cx.ui().clipboard().set_text(self.selected_text());
        }
    }

    /// Returns whether the key was of use.
    pub(super) fn key_on_selection(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !(event.down && self.is_selectable()) {
            return false;
        }
        let extends = event.modifiers.contains(Modifiers::SHIFT);
        let is_shortcut = keys::is_command(event) && !extends;
        match event.key {
            _ if event.asks_for_context_menu() => self.context_click(cx, cx.bounds().center()),
            Key::Character('a') if is_shortcut => self.select_all(cx),
            Key::Character('c') | Key::Insert if is_shortcut => self.copy(cx),
            _ if extends && keys::navigate(self, cx, event) => cx.reveal(self.caret_in_view(cx)),
            _ => return false,
        }
        true
    }

    pub(super) fn draw_selection_or_caret(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        let Some(interaction) = &self.interaction else { return };
        self.draw_selection(view, canvas, 0..view.size().height);
        if self.is_selectable() && interaction.selecting.shows_caret && self.selection().is_empty()
        {
            self.draw_caret(view, canvas, None);
        }
    }
}

impl Selectable for TextView {
    fn source(&self) -> &dyn Source {
        self.label.block().shown_text()
    }

    /// A change of style can change what is shown, so the selection is cut to it each time.
    fn selected(&self) -> Selection {
        let Some(interaction) = &self.interaction else { return Selection::default() };
        interaction.selecting.selection.within(self.source())
    }

    fn put_selection(&mut self, cx: &mut UpdateCx, selection: Selection) {
        if !self.is_selectable() {
            return;
        }
        let selection = selection.within(self.source());
        let interaction = self.interaction_mut();
        interaction.selecting.selection = selection;
        interaction.links.forget_focus();
        let is_dragged = matches!(interaction.selecting.gesture, Gesture::Selecting(..));
        if is_dragged && !selection.bytes().is_empty() {
            cx.reveal(self.caret_in_view(cx));
        }
        cx.invalidate();
    }

    /// Offers Copy and Select all, unless the program listens for context clicks.
    fn context_click(&mut self, cx: &mut UpdateCx, point: Point) {
        if cx.perform_context_click(point) {
            return;
        }
        let position = pointer::prepare_for_menu(self, cx, point);
        let state = EditState {
            is_editable: false,
            can_copy: !self.selection().is_empty(),
            can_select_more: self.selection().len() < self.source().end(),
        };
        let view = cx.own_id::<Self>();
        edit_menu::show(cx.ui(), view, position, state, |view, cx, command| match command {
            EditCommand::Copy => view.copy(cx),
            EditCommand::SelectAll => view.select_all(cx),
            EditCommand::Cut | EditCommand::Paste => {}
        });
    }

    fn gesture_mut(&mut self) -> &mut Gesture {
        &mut self.interaction_mut().selecting.gesture
    }

    fn focus_for_pointer(&mut self, cx: &mut UpdateCx) -> bool {
        let was_focused = cx.is_focused();
        let has_focus = cx.request_focus();
        let selecting = &mut self.interaction_mut().selecting;
        selecting.is_taking_focus = has_focus && !was_focused;
        selecting.shows_caret = false;
        has_focus
    }
}
