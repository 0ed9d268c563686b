//! Keeps track of which row shows which item, and of the rows that show none.
//!
//! A row is bound again only if its item changed or it is reused for another. A list with no adapter
//! has its children for items, and hides those that it does not need.

use std::{collections::BTreeMap, ops::Range};

use viewroot_core::{ChildList, UpdateCx, ViewId, Visibility};

use super::{
    Selection,
    adapter::{ErasedAdapter, ViewType},
    changes::Changes,
    outfit::{Outfit, show_selected},
    run::Slot,
};

#[derive(Clone, Copy, Debug)]
pub(super) struct RowView {
    pub(super) view: ViewId,
    view_type: ViewType,
    /// Whether it has been made to look different while it is selected.
    pub(super) shows_selection: bool,
    /// Whether a gesture has translated it.
    pub(super) is_displaced: bool,
    /// Whether its item has changed.
    is_stale: bool,
    /// Where it was last put.
    pub(super) slot: Option<Slot>,
}

impl RowView {
    fn new(view: ViewId, view_type: ViewType) -> Self {
        Self {
            view,
            view_type,
            shows_selection: false,
            is_displaced: false,
            is_stale: true,
            slot: None,
        }
    }
}

#[derive(Default)]
pub(super) struct Rows {
    pub(super) adapter: Option<Box<dyn ErasedAdapter>>,
    /// The items, if there is no adapter.
    pub(super) children: ChildList,
    /// By position. With an adapter, these are the list's children.
    pub(super) bound: BTreeMap<usize, RowView>,
    /// Detached rows, waiting to be reused.
    scrap: Vec<RowView>,
    pub(super) outfit: Outfit,
    pub(super) selected: Selection,
}

/// Items.
impl Rows {
    pub(super) fn count(&self) -> usize {
        self.adapter.as_ref().map_or(self.children.len(), |adapter| adapter.count())
    }

    /// How many of `lanes` an item takes.
    pub(super) fn span(&self, position: usize, lanes: usize) -> usize {
        match &self.adapter {
            Some(adapter) if lanes > 1 => adapter.span(position).clamp(1, lanes),
            _ => 1,
        }
    }

    /// Whether there is such an item, and the user can act on it.
    pub(super) fn is_enabled(&self, position: usize) -> bool {
        position < self.count() && self.adapter.as_ref().is_none_or(|it| it.is_enabled(position))
    }
}

/// Finding rows.
impl Rows {
    pub(super) fn view(&self, position: usize) -> Option<ViewId> {
        self.bound.get(&position).map(|row| row.view)
    }

    pub(super) fn slot(&self, position: usize) -> Option<Slot> {
        self.bound.get(&position)?.slot
    }

    /// The positions and slots of the rows that have been placed, in order.
    pub(super) fn slots(&self) -> impl DoubleEndedIterator<Item = (usize, Slot)> + '_ {
        self.bound.iter().filter_map(|(&position, row)| Some((position, row.slot?)))
    }

    pub(super) fn position_of(&self, view: ViewId) -> Option<usize> {
        let (&position, _) = self.bound.iter().find(|(_, row)| row.view == view)?;
        Some(position)
    }

    /// The item whose row has focus, or holds the view that has it.
    pub(super) fn focused_position(&self, cx: &mut UpdateCx) -> Option<usize> {
        let list = cx.id();
        let ui = cx.ui();
        let mut view = ui.view(ui.focused()?)?;
        while view.parent()? != list {
            view = ui.view(view.parent()?)?;
        }
        self.position_of(view.id()).filter(|&position| position < self.count())
    }
}

/// Binding.
impl Rows {
    /// The row for an item, if it is up to date.
    pub(super) fn ready(&self, position: usize) -> Option<ViewId> {
        self.bound.get(&position).filter(|row| !row.is_stale).map(|row| row.view)
    }

    pub(super) fn bind(&mut self, cx: &mut UpdateCx, position: usize) -> Option<ViewId> {
        let view_type = self.adapter.as_ref().map(|it| it.view_type(position)).unwrap_or_default();
        if self.bound.get(&position).is_some_and(|row| row.view_type != view_type) {
            self.recycle(cx, |at, _| at == position);
        }
        if !self.bound.contains_key(&position) {
            let row = self.add_row(cx, position, view_type)?;
            self.bound.insert(position, row);
        }
        let row = self.bound.get_mut(&position)?;
        row.is_stale = false;
        let view = row.view;
        if let Some(adapter) = &mut self.adapter {
            adapter.bind(cx.ui(), view, position);
        }
        self.dress(cx, position);
        Some(view)
    }

    /// Gives a row the listeners and the looks that the list's settings call for.
    pub(super) fn dress(&mut self, cx: &mut UpdateCx, position: usize) {
        let is_enabled = self.is_enabled(position);
        let Some(row) = self.bound.get_mut(&position) else { return };
        if is_enabled {
            self.outfit.put_on(cx, row);
        }
        if row.shows_selection {
            show_selected(cx, row.view, is_enabled && self.selected.contains(position));
        }
    }

    pub(super) fn dress_all(&mut self, cx: &mut UpdateCx) {
        for position in self.bound.keys().copied().collect::<Vec<_>>() {
            self.dress(cx, position);
        }
    }

    fn add_row(&mut self, cx: &mut UpdateCx, position: usize, kind: ViewType) -> Option<RowView> {
        let Some(adapter) = &mut self.adapter else {
            let child = *self.children.get(position)?;
            cx.ui().edit(child).set_visibility(Visibility::Visible);
            return Some(RowView::new(child, kind));
        };
        let row = match self.scrap.iter().rposition(|row| row.view_type == kind) {
            Some(index) => self.scrap.remove(index),
            None => RowView::new(adapter.create(cx.ui(), kind), kind),
        };
        // Children are kept in the order of their items, which is the order of focus.
        let index = self.bound.len() - self.bound.range(position..).count();
        let list = cx.id();
        if let Err(error) = cx.ui().insert_view(list, index, row.view) {
            tracing::error!("row {position} of a {} was left out: {error}", cx.class_name());
            adapter.forget(row.view);
            cx.ui().remove_view(row.view);
            return None;
        }
        Some(row)
    }

    pub(super) fn mark_stale(&mut self, positions: Range<usize>) {
        for (position, row) in &mut self.bound {
            if positions.contains(position) {
                row.is_stale = true;
            }
        }
    }

    /// Follows items that have moved. The rows of those that are gone must have been taken out.
    pub(super) fn renumber(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        for (position, row) in std::mem::take(&mut self.bound) {
            match changes.follow(position) {
                Some(new) if !self.bound.contains_key(&new) => _ = self.bound.insert(new, row),
                _ => self.put_aside(cx, row),
            }
        }
        if self.adapter.is_none() || changes.moves.is_empty() {
            return;
        }
        for (index, row) in self.bound.values().enumerate() {
            if cx.children().get(index) != Some(&row.view) {
                cx.ui().move_view(row.view, index);
            }
        }
    }
}

/// Recycling.
impl Rows {
    /// Puts aside the rows that are `unwanted`.
    pub(super) fn recycle(
        &mut self,
        cx: &mut UpdateCx,
        unwanted: impl Fn(usize, &RowView) -> bool,
    ) {
        let rows = self.bound.extract_if(.., |&position, row| unwanted(position, row));
        for (_, row) in rows.collect::<Vec<_>>() {
            self.put_aside(cx, row);
        }
    }

    /// Lets go of the rows that the program has removed or taken, so that their items get new ones.
    pub(super) fn forget_taken(&mut self, cx: &UpdateCx) {
        let Some(adapter) = &mut self.adapter else { return };
        self.bound.retain(|_, row| {
            let is_child = cx.child(row.view).parent() == Some(cx.id());
            if !is_child {
                adapter.forget(row.view);
            }
            is_child
        });
    }

    /// Keeps a row that is not bound, to be used again.
    pub(super) fn put_aside(&mut self, cx: &mut UpdateCx, row: RowView) {
        self.take_out(cx, row.view);
        let Some(state) = cx.ui().view(row.view) else { return };
        let is_taken = state.parent().is_some();
        if let Some(adapter) = &mut self.adapter
            && (is_taken || !cx.is_attached())
        {
            // The program has put it elsewhere, or the list may go with no call to free its scrap.
            adapter.forget(row.view);
            if !is_taken {
                cx.ui().remove_view(row.view);
            }
            return;
        }
        if row.is_displaced {
            let mut view = cx.ui().edit(row.view);
            view.set_translation(0.0, 0.0);
            view.set_translation_z(0.0);
        }
        if self.adapter.is_some() {
            self.scrap.push(RowView { slot: None, is_displaced: false, is_stale: true, ..row });
        }
    }

    /// Takes a row out of sight. If it had focus, the list gets that.
    pub(super) fn take_out(&self, cx: &mut UpdateCx, view: ViewId) {
        if cx.ui().view(view).and_then(|row| row.parent()) != Some(cx.id()) {
            return;
        }
        let had_focus = cx.ui().focused().is_some();
        if self.adapter.is_some() {
            cx.ui().detach_view(view);
        } else {
            cx.ui().edit(view).set_visibility(Visibility::Gone);
        }
        if had_focus && cx.ui().focused().is_none() {
            cx.request_focus();
        }
    }

    /// Scrap rows have no parent, so nothing else would remove them.
    pub(super) fn remove_scrap(&mut self, cx: &mut UpdateCx) {
        for row in self.scrap.drain(..) {
            if let Some(adapter) = &mut self.adapter {
                adapter.forget(row.view);
            }
            cx.ui().remove_view(row.view);
        }
    }
}
