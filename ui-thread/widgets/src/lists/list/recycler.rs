//! Keeps track of which row shows which item, and of the rows that show none.
//!
//! A row is bound again only if its item changed or it is reused for another.

use std::{collections::BTreeMap, ops::Range};

use viewroot_core::{MeasureCx, MeasureSpec, UpdateCx, ViewId};
use viewroot_display_list::Axis;
use viewroot_style::{ColorRole, Gravity, drawable::RippleDrawable};

use super::{
    ListView,
    adapter::{Source, ViewType},
};

/// A row that is bound to an item.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub(super) view: ViewId,
    view_type: ViewType,
    /// Its item has changed.
    stale: bool,
    /// Where it was last put in the list's content, margins included.
    pub(super) top: i32,
    pub(super) height: i32,
}

impl Slot {
    pub(super) fn bottom(&self) -> i32 {
        self.top + self.height
    }
}

#[derive(Default)]
pub(super) struct Recycler {
    pub(super) source: Option<Box<dyn Source>>,
    /// By position. These are the list's children.
    pub(super) bound: BTreeMap<usize, Slot>,
    /// Detached rows, waiting to be reused.
    spare: Vec<(ViewType, ViewId)>,
    pub(super) rows_click: bool,
}

impl Recycler {
    pub(super) fn count(&self) -> usize {
        self.source.as_ref().map_or(0, |source| source.count())
    }

    /// Binds and measures the row for an item, and returns its height with its margins. That is at
    /// least a pixel, so that a screenful is never endless.
    pub(super) fn measure(
        &mut self,
        cx: &mut MeasureCx,
        position: usize,
        width: MeasureSpec,
    ) -> i32 {
        let ready = self.bound.get(&position).filter(|slot| !slot.stale).map(|slot| slot.view);
        let Some(view) = ready.or_else(|| cx.edit_children(|cx| self.bind(cx, position))) else {
            return 1;
        };
        let (row, margins) = (cx.child(view), cx.child(view).margins());
        let width = width.for_child(margins.horizontal(), viewroot_core::ChildSize::MatchParent);
        let height = MeasureSpec::UNSPECIFIED.for_child(0, row.asked_size(Axis::Vertical));
        match row.is_gone() {
            true => 1,
            false => {
                (cx.measure_child(view, width, height).size.height + margins.vertical()).max(1)
            }
        }
    }

    fn bind(&mut self, cx: &mut UpdateCx, position: usize) -> Option<ViewId> {
        let view_type = self.source.as_ref()?.view_type(position);
        if self.bound.get(&position).is_some_and(|slot| slot.view_type != view_type) {
            self.recycle(cx, |at, _| at == position);
        }
        if !self.bound.contains_key(&position) {
            let view = self.take_spare(cx, view_type)?;
            // Children are kept in the order of their items, which is the order of focus.
            let (list, index) = (cx.id(), self.bound.len() - self.bound.range(position..).count());
            if let Err(error) = cx.ui().insert_view(list, index, view) {
                tracing::error!("row {position} of a ListView was left out: {error}");
                self.source.as_mut()?.forget(view);
                cx.ui().remove_view(view);
                return None;
            }
            self.bound.insert(position, Slot { view, view_type, stale: true, top: 0, height: 0 });
        }
        let slot = self.bound.get_mut(&position)?;
        slot.stale = false;
        self.source.as_mut()?.bind(cx.ui(), slot.view, position);
        if self.rows_click {
            make_clickable(cx, slot.view);
        }
        Some(slot.view)
    }

    fn take_spare(&mut self, cx: &mut UpdateCx, view_type: ViewType) -> Option<ViewId> {
        match self.spare.iter().rposition(|(kind, _)| *kind == view_type) {
            Some(index) => Some(self.spare.remove(index).1),
            None => Some(self.source.as_mut()?.create(cx.ui(), view_type)),
        }
    }

    /// Puts aside the rows that are `unwanted`.
    pub(super) fn recycle(&mut self, cx: &mut UpdateCx, unwanted: impl Fn(usize, &Slot) -> bool) {
        let had_focus = cx.ui().focused().is_some();
        for (_, slot) in self.bound.extract_if(.., |&position, slot| unwanted(position, slot)) {
            cx.ui().detach_view(slot.view);
            self.spare.push((slot.view_type, slot.view));
        }
        if had_focus && cx.ui().focused().is_none() {
            cx.request_focus();
        }
    }

    pub(super) fn mark_stale(&mut self, positions: Range<usize>) {
        let changed = self.bound.iter_mut().filter(|(position, _)| positions.contains(position));
        changed.for_each(|(_, slot)| slot.stale = true);
    }

    /// Follows items that have moved.
    pub(super) fn renumber(&mut self, moved: impl Fn(usize) -> usize) {
        let old = std::mem::take(&mut self.bound);
        self.bound = old.into_iter().map(|(position, slot)| (moved(position), slot)).collect();
    }

    /// Spare rows hang from nothing, so nothing else would remove them.
    pub(super) fn remove_spares(&mut self, cx: &mut UpdateCx) {
        for (_, view) in self.spare.drain(..) {
            self.source.iter_mut().for_each(|source| source.forget(view));
            cx.ui().remove_view(view);
        }
    }
}

/// A row with a click of its own keeps it.
fn make_clickable(cx: &mut UpdateCx, row: ViewId) {
    let (id, ui) = (cx.id(), cx.ui());
    let mut row = ui.edit(row);
    if row.is_clickable() {
        return;
    }
    row.set_on_click(move |ui, row| {
        if let Some(list) = ui.downcast::<ListView>(id) {
            ui.update(list, |list, cx| list.click_row(cx, row));
        }
    });
    // The list has the focus on its rows' behalf, since they come and go.
    row.set_focusable(false);
    if row.foreground().is_none() && !row.background().is_some_and(|it| it.is_stateful()) {
        let ripple = RippleDrawable::new(ColorRole::OnSurface.faded(0.12)).bounded();
        row.set_foreground(Some(ripple.into()), Gravity::FILL);
    }
}
