//! Clicks on items, and the selection that they and the keys make.

use viewroot_core::{
    ButtonEvent, ContextClick, Listener, Modifiers, MouseButton, PointerKind, UpdateCx, ViewId,
    ViewRoot,
};
use viewroot_display_list::Point;

use super::{RecyclerView, Selection, SelectionMode, animator::seen_bounds, changes::Changes};

#[derive(Default)]
pub(super) struct Chooser {
    pub(super) mode: SelectionMode,
    /// The item that the keyboard is on.
    pub(super) cursor: Option<usize>,
    /// The item from which Shift selects.
    pivot: Option<usize>,
    /// Whether a long press has begun a selection, to which each tap adds.
    is_collecting: bool,
    pub(super) on_change: Listener<Selection>,
    pub(super) on_click: Listener<usize>,
    pub(super) on_context_click: Listener<(usize, ContextClick)>,
}

impl Chooser {
    pub(super) fn forget_positions(&mut self) {
        self.cursor = None;
        self.pivot = None;
    }
}

/// What choosing an item does to the selection.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Choice {
    /// The item alone is selected.
    Only,
    Toggle,
    /// The items from the pivot to it are selected.
    Range,
    /// They are, as well as those that were.
    AddRange,
    /// Only the cursor moves.
    Keep,
}

impl Choice {
    pub(super) fn of(modifiers: Modifiers) -> Self {
        match (modifiers.contains(Modifiers::SHIFT), has_command(modifiers)) {
            (true, true) => Self::AddRange,
            (true, false) => Self::Range,
            (false, true) => Self::Toggle,
            (false, false) => Self::Only,
        }
    }
}

/// Whether Control is down, or Command.
pub(super) fn has_command(modifiers: Modifiers) -> bool {
    modifiers.intersects(Modifiers::CONTROL | Modifiers::META)
}

/// Selection. The listener hears of every change to which items are selected, whoever makes it, but
/// not of selected items that only get new positions.
impl RecyclerView {
    /// Sets how many items can be selected. The row of a selected item is selected and activated.
    /// If its own background does not show that, the list gives it a colour.
    #[must_use]
    pub fn selection_mode(mut self, mode: SelectionMode) -> Self {
        self.chooser.mode = mode;
        self
    }

    /// Changes how many items can be selected, and drops those that are now too many.
    pub fn set_selection_mode(&mut self, cx: &mut UpdateCx, mode: SelectionMode) {
        self.chooser.mode = mode;
        self.refit_rows(cx);
        let selected = self.rows.selected.clone();
        self.select(cx, selected);
    }

    /// Sets a listener that is given the selection each time that it changes.
    #[must_use]
    pub fn on_selection_change(
        mut self,
        listener: impl FnMut(&mut ViewRoot, Selection) + 'static,
    ) -> Self {
        self.set_on_selection_change(listener);
        self
    }

    /// Replaces the listener that is given the selection each time that it changes.
    pub fn set_on_selection_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, Selection) + 'static,
    ) {
        self.chooser.on_change = Listener::new(listener);
    }

    /// The positions of the selected items. A range that the user selects includes any headers.
    pub fn selected_items(&self) -> &Selection {
        &self.rows.selected
    }

    /// Selects these items and no others, as far as they exist and the mode allows. It does not
    /// scroll.
    pub fn set_selection(&mut self, cx: &mut UpdateCx, positions: impl Into<Selection>) {
        self.adopt_children(cx);
        self.select(cx, positions.into());
        let selected = &self.rows.selected;
        if !selected.is_empty() && !self.chooser.cursor.is_some_and(|it| selected.contains(it)) {
            self.chooser.cursor = selected.first();
            self.chooser.pivot = selected.first();
        }
    }

    /// Selects no item.
    pub fn clear_selection(&mut self, cx: &mut UpdateCx) {
        self.select(cx, Selection::default());
    }

    /// The item that was last clicked, or that the keyboard has moved to since.
    pub fn cursor(&self) -> Option<usize> {
        self.chooser.cursor.filter(|&position| position < self.rows.count())
    }
}

impl RecyclerView {
    pub(super) fn select(&mut self, cx: &mut UpdateCx, selection: Selection) {
        let selection = selection.without(self.rows.count()..usize::MAX);
        let selection = match self.chooser.mode {
            SelectionMode::None => Selection::default(),
            SelectionMode::Single => selection.first().into_iter().collect(),
            SelectionMode::Multiple => selection,
        };
        if selection != self.rows.selected {
            self.rows.selected = selection;
            self.rows.dress_all(cx);
            self.announce_selection(cx);
        }
    }

    /// Moves the cursor to an item.
    pub(super) fn choose(&mut self, cx: &mut UpdateCx, position: usize, mut choice: Choice) {
        if self.chooser.mode == SelectionMode::Single && choice != Choice::Toggle {
            choice = Choice::Only;
        }
        let pivot = self.chooser.pivot.or(self.chooser.cursor).unwrap_or(position);
        let range = pivot.min(position)..pivot.max(position).saturating_add(1);
        let selected = &self.rows.selected;
        let is_single = self.chooser.mode == SelectionMode::Single;
        let selection = match choice {
            Choice::Toggle if !is_single || selected.contains(position) => {
                selected.toggled(position)
            }
            Choice::Only | Choice::Toggle => position.into(),
            Choice::Range => range.into(),
            Choice::AddRange => selected.with(range),
            Choice::Keep => selected.clone(),
        };
        let moves_pivot = matches!(choice, Choice::Only | Choice::Toggle);
        self.chooser.pivot = Some(if moves_pivot { position } else { pivot });
        self.chooser.cursor = Some(position);
        self.select(cx, selection);
        cx.invalidate_semantics();
        if cx.is_focused() {
            cx.invalidate();
        }
    }

    pub(super) fn follow_selected_items(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        let chooser = &mut self.chooser;
        chooser.cursor = chooser.cursor.map(|position| changes.follow_or_place(position));
        chooser.pivot = chooser.pivot.and_then(|position| changes.follow(position));
        let count = self.rows.selected.len();
        self.rows.selected = self.rows.selected.followed(changes);
        if self.rows.selected.len() != count {
            self.announce_selection(cx);
        }
    }

    fn announce_selection(&mut self, cx: &mut UpdateCx) {
        self.chooser.is_collecting &= !self.rows.selected.is_empty();
        cx.invalidate_semantics();
        cx.emit(&self.chooser.on_change, self.rows.selected.clone());
    }

    /// The item that a row shows, if the user can act on it.
    pub(super) fn enabled_position_of(&self, cx: &UpdateCx, row: ViewId) -> Option<usize> {
        self.position_of(row).filter(|&position| cx.is_enabled() && self.rows.is_enabled(position))
    }

    pub(super) fn click_row(&mut self, cx: &mut UpdateCx, row: ViewId) {
        let Some(position) = self.enabled_position_of(cx, row) else { return };
        let click = self.pointer.take_click();
        let is_multiple = self.chooser.mode == SelectionMode::Multiple;
        let choice = match click {
            _ if self.chooser.mode == SelectionMode::None => Choice::Only,
            Some((PointerKind::Touch, _)) if self.chooser.is_collecting => Choice::Toggle,
            Some((_, modifiers)) => Choice::of(modifiers),
            // A screen reader has no modifier keys.
            None if is_multiple => Choice::Toggle,
            None => Choice::Only,
        };
        self.take_keys(cx);
        self.choose(cx, position, choice);
        if choice == Choice::Only || click.is_none() {
            cx.emit(&self.chooser.on_click, position);
        }
    }

    pub(super) fn long_click_row(&mut self, cx: &mut UpdateCx, row: ViewId) {
        let Some(position) = self.enabled_position_of(cx, row) else { return };
        let Some(press) = &mut self.pointer.press else { return };
        if press.kind != PointerKind::Touch {
            press.has_rested = true;
            return;
        }
        let point = press.point;
        let is_collected = self.chooser.is_collecting && self.rows.selected.contains(position);
        if self.dragger.on_move.is_set() {
            self.lift(cx, position, point);
        } else if self.chooser.mode == SelectionMode::Multiple && !is_collected {
            let choice = if self.chooser.is_collecting { Choice::Toggle } else { Choice::Only };
            self.choose(cx, position, choice);
            self.chooser.is_collecting = true;
        } else {
            let corner = seen_bounds(cx, row).min;
            context_click(cx, row, point - corner.to_vector());
        }
    }

    /// A menu is about the selection, so an item outside that becomes it.
    pub(super) fn context_click_row(&mut self, cx: &mut UpdateCx, click: ContextClick) {
        let Some(position) = self.enabled_position_of(cx, click.view) else { return };
        let choice =
            if self.rows.selected.contains(position) { Choice::Keep } else { Choice::Only };
        self.take_keys(cx);
        self.choose(cx, position, choice);
        cx.emit(&self.chooser.on_context_click, (position, click));
    }

    /// After a click, Ctrl+A and Delete are for the list, unless something in a row has focus.
    fn take_keys(&self, cx: &mut UpdateCx) {
        let has_commands = self.chooser.mode != SelectionMode::None || self.can_edit_items();
        if has_commands && self.rows.focused_position(cx).is_none() {
            cx.request_focus();
        }
    }
}

/// Does what the secondary button does at a point of a row.
pub(super) fn context_click(cx: &mut UpdateCx, row: ViewId, at: Point) {
    cx.ui().edit(row).context_click_on_button(&ButtonEvent::new(MouseButton::Secondary, true, at));
}
