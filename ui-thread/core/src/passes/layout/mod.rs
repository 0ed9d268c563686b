//! Gives each view its frame.
//!
//! # Invariant
//! A view that has not moved and has not been measured again is not visited, nor is anything in it.
//! `tests/ui/layout.rs` counts the visits.

mod context;
mod request;

use viewroot_display_list::{IRect, irect};

pub use context::LayoutCx;
pub(crate) use request::LayoutRequests;

use super::measure::MeasureCx;
use crate::{
    root::{Stage, ViewRoot},
    tree::{Flags, LayoutChange, ViewId},
    update::UpdateCx,
};

impl ViewRoot {
    /// Lays a view out in the frame that its parent chose.
    #[inline(always)]
    pub(crate) fn lay_out(&mut self, id: ViewId, frame: IRect) {
        self.tree.read_ahead(id);
        self.settle_measure(id);
        if self.uses_optical_bounds {
            self.lay_out_if_needed(id, self.optical_frame(id, frame));
        } else {
            self.lay_out_if_needed(id, frame);
        }
    }

    #[inline(always)]
    fn lay_out_if_needed(&mut self, id: ViewId, frame: IRect) {
        let view = &self.tree[id];
        if view.frame() != frame || view.has(Flags::LAYOUT_REQUIRED) || !view.is_laid_out() {
            self.run_on_layout(id, frame);
        }
    }

    fn run_on_layout(&mut self, id: ViewId, frame: IRect) {
        let view = &mut self.tree[id];
        if view.has(Flags::LAYOUT_SUPPRESSED | Flags::IN_TRANSITION) {
            view.flags.insert(Flags::LAYOUT_OWED);
            return self.redraw_unplaced(id);
        }
        let (old, old_size, was_placed) = (view.frame(), view.size(), view.is_laid_out());
        view.flags.remove(Flags::LAYOUT_REQUIRED | Flags::MEASURE_REQUESTED);
        view.flags.insert(Flags::LAID_OUT);
        if old != frame {
            self.set_frame(id, frame);
            if was_placed && self.uses_transitions {
                self.transition_move(id, old);
            }
        }
        let resized = self.tree[id].size() != old_size;
        self.timed(id, Stage::Layout, |ui| {
            ui.lend(id, |view, ui| {
                if resized {
                    view.on_size_changed(&mut UpdateCx::new(ui, id), old_size);
                }
                view.on_layout(&mut LayoutCx(MeasureCx::new(ui, id)));
            })
        });
        if self.tree[id].has(Flags::TRANSITION_ARMED) {
            self.transition_laid_out(id);
        }
        if !self.tree[id].extras.on_layout_change.is_empty() {
            for listener in self.tree[id].extras.on_layout_change.clone() {
                self.emit(&listener, LayoutChange { view: id, old, new: frame });
            }
        }
    }

    /// Has the views that wait for a held layout drawn again. What they draw, such as lines of text
    /// or dividers, may have changed already, and they would say so only from `on_layout`.
    #[cold]
    fn redraw_unplaced(&mut self, id: ViewId) {
        self.regroup(id, Flags::empty());
        for child in self.tree[id].children() {
            if self.tree[child].is_layout_requested() {
                self.redraw_unplaced(child);
            }
        }
    }

    /// Moving a view changes a property. Resizing one changes what it draws, too.
    #[inline]
    pub(crate) fn set_frame(&mut self, id: ViewId, frame: IRect) {
        let old_size = self.tree[id].size();
        self.change_properties(id, |properties| properties.frame = frame);
        if self.tree[id].size() != old_size {
            self.mark_stale(id, Flags::STALE_LIST);
        }
        if let Some(parent) = self.tree[id].parent.filter(|_| self.drawing.shows_layout_bounds) {
            self.invalidate(parent);
        }
    }

    /// A parent that goes by optical bounds places the visible edges of its children, relative to
    /// its own visible edges.
    #[cold]
    fn optical_frame(&self, id: ViewId, frame: IRect) -> IRect {
        let parent = self.tree[id].parent.map(|parent| &self.tree[parent]);
        let Some(parent) = parent.filter(|parent| parent.has(Flags::OPTICAL_BOUNDS)) else {
            return frame;
        };
        let (outer, own) = (parent.optical_insets(), self.tree[id].optical_insets());
        irect(
            frame.min.x.saturating_add(outer.left - own.left),
            frame.min.y.saturating_add(outer.top - own.top),
            frame.max.x.saturating_add(outer.left + own.right),
            frame.max.y.saturating_add(outer.top + own.bottom),
        )
    }

    /// Lays out again, where they are, the views whose insides alone have changed.
    pub(crate) fn lay_out_in_place(&mut self) {
        for id in std::mem::take(&mut self.layout.in_place) {
            self.settle_measure(id);
            let view = &self.tree[id];
            if view.is_attached() && view.is_laid_out() && view.has(Flags::LAYOUT_REQUIRED) {
                self.run_on_layout(id, view.frame());
            }
        }
    }
}
