//! The list under a spinner or a field, as its owner sees it. The owner keeps focus, and passes keys
//! on to here.

use std::rc::Rc;

use viewroot_core::{
    Id, Key, KeyEvent, MATCH_PARENT, Modifiers, UpdateCx, View, ViewRoot, WRAP_CONTENT,
};
use viewroot_style::{Edges, dp};

use super::{
    PopupWindow,
    option_list::{OptionList, Options},
    type_ahead::{TypeAhead, begins_with},
};

/// What a key has done in a [`DropDown`].
pub(crate) enum KeyOutcome {
    /// Nothing: the key is the owner's.
    Unused,
    Used,
    /// It asks for the list to be opened.
    Open,
    /// It has picked the item with this index.
    Picked(usize),
}

/// How a [`DropDown`] is shown.
pub(crate) struct Opening<V> {
    /// The indices of the items to show. `None` for all.
    pub(crate) matches: Option<Rc<[usize]>>,
    /// The index of the item that the owner has now.
    pub(crate) chosen: Option<usize>,
    /// Whether the list is exactly as wide as its owner, and lets presses elsewhere through.
    pub(crate) is_for_field: bool,
    /// Called with the index of an item that is clicked.
    pub(crate) pick: fn(&mut V, &mut UpdateCx, usize),
    /// Called when the list has gone.
    pub(crate) closed: fn(&mut V, &mut UpdateCx),
}

#[derive(Debug, Default)]
pub(crate) struct DropDown {
    items: Rc<[String]>,
    list: Option<Id<OptionList>>,
    type_ahead: TypeAhead,
}

impl DropDown {
    pub(crate) fn items(&self) -> &[String] {
        &self.items
    }

    /// A list that is open goes on showing the old items.
    pub(crate) fn set_items(&mut self, items: impl IntoIterator<Item: Into<String>>) {
        self.items = items.into_iter().map(Into::into).collect();
    }

    pub(super) fn all_options(&self) -> Options {
        Options { items: self.items.clone(), matches: None }
    }

    pub(crate) fn is_open(&self) -> bool {
        self.list.is_some()
    }

    /// Shows the list under the view, a `V`, or changes its items. With no items it closes.
    pub(crate) fn open<V: View>(&mut self, cx: &mut UpdateCx, opening: Opening<V>) {
        let Opening { matches, chosen, is_for_field, pick, closed } = opening;
        let options = Options { items: self.items.clone(), matches };
        self.forget_if_closed(cx);
        if options.len() == 0 || !cx.is_enabled() {
            self.close(cx);
            return;
        }
        if let Some(list) = self.list {
            cx.ui().update(list, |list, cx| list.set_options(cx, options));
            return;
        }

        let owner = cx.own_id::<V>();
        let on_pick = move |ui: &mut ViewRoot, index| {
            ui.update(owner, |owner, cx| pick(owner, cx, index));
        };
        let list = OptionList::create(cx.ui(), options, chosen, Rc::new(on_pick));
        let window = PopupWindow::new(list)
            .scrolls(false)
            .focusable(false)
            .margin(Edges::symmetric(dp(0), dp(4)))
            .size(if is_for_field { MATCH_PARENT } else { WRAP_CONTENT }, WRAP_CONTENT)
            .params(|params| {
                params.spans_anchor = true;
                params.touch_modal = !is_for_field;
            })
            .on_dismiss(move |ui, _| _ = ui.update(owner, closed));
        if window.show(cx.ui(), Some(owner.id())).is_ok() {
            self.list = Some(list);
            self.type_ahead.reset();
            cx.invalidate_semantics();
        }
    }

    pub(crate) fn close(&mut self, cx: &mut UpdateCx) {
        if let Some(list) = self.list.take() {
            cx.ui().dismiss_popup(list);
            self.type_ahead.reset();
            cx.invalidate_semantics();
        }
    }

    /// Follows a list that the window has dismissed.
    pub(crate) fn forget_if_closed(&mut self, cx: &mut UpdateCx) {
        if self.list.is_some_and(|list| !cx.ui().is_in_popup(list)) {
            self.close(cx);
        }
    }

    /// The keys of a list under text that can be edited. A list that is open takes the arrows.
    pub(crate) fn on_field_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> KeyOutcome {
        let is_alt = event.modifiers == Modifiers::ALT;
        let toggles = event.key == Key::Function(4) && event.modifiers.is_empty()
            || is_alt && matches!(event.key, Key::Down | Key::Up);
        if !event.down {
            return KeyOutcome::Unused;
        }
        let Some(list) = self.list else {
            return if toggles { KeyOutcome::Open } else { KeyOutcome::Unused };
        };
        if toggles {
            self.close(cx);
            return KeyOutcome::Used;
        }
        match event.key {
            Key::Tab => {
                self.close(cx);
                KeyOutcome::Unused
            }
            Key::Enter if event.repeat => KeyOutcome::Used,
            Key::Enter => self.pick_highlighted(cx, list),
            Key::Up | Key::Down | Key::PageUp | Key::PageDown => {
                move_highlight(cx, list, event.key)
            }
            _ => KeyOutcome::Unused,
        }
    }

    /// The keys of a list that is all there is to choose from. Typing finds an item, and while the
    /// list is closed picks it. `chosen` is the index of the item that the owner has now.
    pub(crate) fn on_choice_key(
        &mut self,
        cx: &mut UpdateCx,
        event: &KeyEvent,
        chosen: Option<usize>,
    ) -> KeyOutcome {
        if self.type_ahead.push(event, cx.now()) {
            return self.find_typed(cx, chosen);
        }
        match (event.key, self.list) {
            (Key::Enter | Key::Space, _) if !event.down || event.repeat => KeyOutcome::Used,
            (Key::Enter | Key::Space, None) => KeyOutcome::Open,
            (Key::Space, Some(list)) => self.pick_highlighted(cx, list),
            (Key::Home | Key::End, Some(list)) if event.down => move_highlight(cx, list, event.key),
            (Key::Left | Key::Right, Some(_)) => KeyOutcome::Used,
            _ => self.on_field_key(cx, event),
        }
    }

    fn find_typed(&self, cx: &mut UpdateCx, chosen: Option<usize>) -> KeyOutcome {
        let title_at = |index: usize| Some(self.items[index].as_str());
        let Some(list) = self.list else {
            let found = self.type_ahead.find(chosen, self.items.len(), title_at);
            return found.map_or(KeyOutcome::Used, KeyOutcome::Picked);
        };
        cx.ui().update(list, |list, cx| {
            if let Some(found) = self.type_ahead.find(list.highlight(), self.items.len(), title_at)
            {
                list.set_highlight(cx, found);
            }
        });
        KeyOutcome::Used
    }

    /// With nothing highlighted, the list closes and the key is the owner's.
    fn pick_highlighted(&mut self, cx: &mut UpdateCx, list: Id<OptionList>) -> KeyOutcome {
        let picked = cx.ui().get(list).and_then(|list| list.options().index_at(list.highlight()?));
        self.close(cx);
        picked.map_or(KeyOutcome::Unused, KeyOutcome::Picked)
    }
}

fn move_highlight(cx: &mut UpdateCx, list: Id<OptionList>, key: Key) -> KeyOutcome {
    cx.ui().update(list, |list, cx| {
        let last = list.options().len().saturating_sub(1);
        let page = OptionList::page(cx);
        let position = match (key, list.highlight()) {
            (Key::End, _) | (Key::Up, None) => last,
            (Key::Up, Some(now)) => now.saturating_sub(1),
            (Key::Down, Some(now)) => now + 1,
            (Key::PageUp, Some(now)) => now.saturating_sub(page),
            (Key::PageDown, Some(now)) => now + page,
            _ => 0,
        };
        list.set_highlight(cx, position.min(last));
    });
    KeyOutcome::Used
}

/// The rule of Android's `ArrayAdapter`: the item or one of its words begins with what was typed, in
/// either case.
pub(crate) fn word_begins_with(item: &str, typed: &str) -> bool {
    let typed: String = typed.chars().flat_map(char::to_lowercase).collect();
    let mut starts = std::iter::once(0).chain(item.match_indices(' ').map(|(at, _)| at + 1));
    starts.any(|start| begins_with(&item[start..], &typed))
}
