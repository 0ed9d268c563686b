//! Keeps track of which row shows which item, and of the rows that show none.
//!
//! A row is bound again only if its item changed or it is reused for another.

use std::{collections::BTreeMap, ops::Range};

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, UpdateCx, ViewId, ViewRoot};
use viewroot_display_list::Axis;
use viewroot_style::{ColorRole, Gravity, drawable::RippleDrawable};

use super::adapter::{ErasedAdapter, ViewType};

/// A row that is bound to an item.
#[derive(Clone, Copy, Debug)]
pub(super) struct BoundRow {
    pub(super) view: ViewId,
    view_type: ViewType,
    /// Its item has changed.
    stale: bool,
    /// Where it was last put in the list's content, margins included.
    pub(super) top: i32,
    pub(super) height: i32,
}

impl BoundRow {
    pub(super) fn bottom(&self) -> i32 {
        self.top + self.height
    }
}

/// Tells a list that one of its rows was clicked.
type RowClick = fn(ui: &mut ViewRoot, list: ViewId, row: ViewId);

#[derive(Default)]
pub(super) struct Recycler {
    pub(super) adapter: Option<Box<dyn ErasedAdapter>>,
    /// By position. These are the list's children.
    pub(super) bound: BTreeMap<usize, BoundRow>,
    /// Detached rows, waiting to be reused.
    scrap: Vec<(ViewType, ViewId)>,
    /// Set if the list's items can be clicked.
    pub(super) on_row_click: Option<RowClick>,
}

impl Recycler {
    pub(super) fn count(&self) -> usize {
        self.adapter.as_ref().map_or(0, |adapter| adapter.count())
    }

    /// Binds and measures the row for an item, and returns its height with its margins. That is at
    /// least a pixel, so that a screenful is never endless.
    pub(super) fn measure(
        &mut self,
        cx: &mut MeasureCx,
        position: usize,
        width: MeasureSpec,
    ) -> i32 {
        let view = match self.bound.get(&position) {
            Some(row) if !row.stale => Some(row.view),
            _ => cx.edit_children(|cx| self.bind(cx, position)),
        };
        let Some(view) = view else { return 1 };
        let row = cx.child(view);
        if row.is_gone() {
            return 1;
        }
        let margins = row.margins();
        let width = width.for_child(margins.horizontal(), ChildSize::MatchParent);
        let height = MeasureSpec::UNSPECIFIED.for_child(0, row.asked_size(Axis::Vertical));
        let measured = cx.measure_child(view, width, height);
        (measured.size.height + margins.vertical()).max(1)
    }

    /// The item whose row has focus, or holds the view that has it.
    pub(super) fn focused_position(&self, cx: &mut UpdateCx) -> Option<usize> {
        let list = cx.id();
        let ui = cx.ui();
        let mut view = ui.view(ui.focused()?)?;
        while view.parent()? != list {
            view = ui.view(view.parent()?)?;
        }
        let (&position, _) = self.bound.iter().find(|(_, row)| row.view == view.id())?;
        (position < self.count()).then_some(position)
    }

    /// Notes where the row for an item goes in the list's content.
    pub(super) fn place(&mut self, position: usize, top: i32, height: i32) {
        if let Some(row) = self.bound.get_mut(&position) {
            row.top = top;
            row.height = height;
        }
    }

    fn bind(&mut self, cx: &mut UpdateCx, position: usize) -> Option<ViewId> {
        let view_type = self.adapter.as_ref()?.view_type(position);
        if self.bound.get(&position).is_some_and(|row| row.view_type != view_type) {
            self.recycle(cx, |at, _| at == position);
        }
        if !self.bound.contains_key(&position) {
            let view = self.take_scrap(cx, view_type)?;
            // Children are kept in the order of their items, which is the order of focus.
            let index = self.bound.len() - self.bound.range(position..).count();
            let list = cx.id();
            if let Err(error) = cx.ui().insert_view(list, index, view) {
                tracing::error!("row {position} of a ListView was left out: {error}");
                self.adapter.as_mut()?.forget(view);
                cx.ui().remove_view(view);
                return None;
            }
            self.bound
                .insert(position, BoundRow { view, view_type, stale: true, top: 0, height: 0 });
        }
        let row = self.bound.get_mut(&position)?;
        row.stale = false;
        self.adapter.as_mut()?.bind(cx.ui(), row.view, position);
        if let Some(on_click) = self.on_row_click {
            make_clickable(cx, row.view, on_click);
        }
        Some(row.view)
    }

    fn take_scrap(&mut self, cx: &mut UpdateCx, view_type: ViewType) -> Option<ViewId> {
        match self.scrap.iter().rposition(|(kind, _)| *kind == view_type) {
            Some(index) => Some(self.scrap.remove(index).1),
            None => Some(self.adapter.as_mut()?.create(cx.ui(), view_type)),
        }
    }

    /// Puts aside the rows that are `unwanted`.
    pub(super) fn recycle(
        &mut self,
        cx: &mut UpdateCx,
        unwanted: impl Fn(usize, &BoundRow) -> bool,
    ) {
        let had_focus = cx.ui().focused().is_some();
        for (_, row) in self.bound.extract_if(.., |&position, row| unwanted(position, row)) {
            cx.ui().detach_view(row.view);
            self.scrap.push((row.view_type, row.view));
        }
        if had_focus && cx.ui().focused().is_none() {
            cx.request_focus();
        }
    }

    pub(super) fn mark_stale(&mut self, positions: Range<usize>) {
        for (position, row) in &mut self.bound {
            if positions.contains(position) {
                row.stale = true;
            }
        }
    }

    /// Follows items that have moved.
    pub(super) fn renumber(&mut self, moved: impl Fn(usize) -> usize) {
        let old = std::mem::take(&mut self.bound);
        self.bound = old.into_iter().map(|(position, row)| (moved(position), row)).collect();
    }

    /// Scrap rows have no parent, so nothing else would remove them.
    pub(super) fn remove_scrap(&mut self, cx: &mut UpdateCx) {
        for (_, view) in self.scrap.drain(..) {
            if let Some(adapter) = &mut self.adapter {
                adapter.forget(view);
            }
            cx.ui().remove_view(view);
        }
    }
}

/// A row with a click of its own keeps it.
fn make_clickable(cx: &mut UpdateCx, row: ViewId, on_click: RowClick) {
    let list = cx.id();
    let mut row = cx.ui().edit(row);
    if row.is_clickable() {
        return;
    }
    row.set_on_click(move |ui, row| on_click(ui, list, row));
    // The list has the focus on its rows' behalf, since they come and go.
    row.set_focusable(false);
    let shows_presses = row.background().is_some_and(|background| background.is_stateful());
    if row.foreground().is_none() && !shows_presses {
        let ripple = RippleDrawable::new(ColorRole::OnSurface.faded(0.12)).bounded();
        row.set_foreground(Some(ripple.into()), Gravity::FILL);
    }
}
