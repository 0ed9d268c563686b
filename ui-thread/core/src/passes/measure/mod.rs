//! Works out how large each view wants to be.
//!
//! # Invariant
//! The cache changes how often `on_measure` runs, and nothing else: a tree that has been edited
//! lays out exactly as a new one would. A cached answer leaves the view's children as some other
//! specs left them, so the view is [measured for real](measure_before_layout) before it is laid
//! out.
//!
//! `tests/ui/measure.rs` counts the calls.

mod optical;
mod window;

use viewroot_display_list::Size;

pub(crate) use window::{WindowLayout, measure_window};

use crate::{
    protocol::{MeasureSpecs, Measured, TooSmall, ViewId},
    tree::{Flags, OverflowCache, ViewState},
    view::ViewTree,
};

/// Android keeps 24 bits of a measured size.
const MEASURED_SIZE_MASK: i32 = 0x00ff_ffff;

/// What the measure pass may ask of its window.
pub(crate) trait MeasureHost {
    fn tree_and_measure_state(&mut self) -> (&mut ViewTree, &mut MeasureState);

    /// Calls a view's `on_measure`, which measures its children in turn. `None` if the view is
    /// gone.
    fn call_on_measure(&mut self, id: ViewId, specs: MeasureSpecs) -> Option<Measured>;
}

#[derive(Default)]
pub(crate) struct MeasureState {
    overflow: OverflowCache,
}

/// Finds a view's size under `specs`, from its cache if it can.
#[inline(always)]
pub(crate) fn measure(host: &mut impl MeasureHost, id: ViewId, specs: MeasureSpecs) -> Measured {
    let (tree, state) = host.tree_and_measure_state();
    tree.prefetch_after(id);
    let view = &mut tree[id];
    if let Some(answer) = view.cache.get(id, specs, &state.overflow) {
        view.cache.last_specs = Some(specs);
        view.measured = answer;
        return answer;
    }
    if let Some(answer) = already_that_size(view, specs) {
        view.measured = answer;
        return answer;
    }
    measure_afresh(host, id, specs)
}

/// Brings a view's children into line with the specs that it was last given.
#[inline]
pub(crate) fn measure_before_layout(host: &mut impl MeasureHost, id: ViewId) {
    let (tree, _) = host.tree_and_measure_state();
    let cache = &tree[id].cache;
    let Some(specs) = cache.last_specs else { return };
    let is_up_to_date = cache.latest().is_some_and(|latest| latest.specs == specs);
    if !is_up_to_date {
        measure_afresh(host, id, specs);
    }
}

/// Calls a view's `on_measure`, and caches the answer.
#[inline(never)]
pub(crate) fn measure_afresh(
    host: &mut impl MeasureHost,
    id: ViewId,
    specs: MeasureSpecs,
) -> Measured {
    let (tree, _) = host.tree_and_measure_state();
    let excess = optical::excess(tree, id);
    let own_specs = match excess {
        Some(excess) => optical::grow(specs, excess),
        None => specs,
    };

    let answer = host.call_on_measure(id, own_specs);

    let (tree, state) = host.tree_and_measure_state();
    let view = &mut tree[id];
    let Some(mut answer) = answer else { return view.measured };
    answer.size = size_seen_by_parent(answer.size, excess.unwrap_or_default());
    view.measured = answer;
    view.cache.put(id, specs, answer, &mut state.overflow);
    view.cache.last_specs = Some(specs);
    view.flags.remove(Flags::MEASURE_REQUESTED);
    view.flags.insert(Flags::LAYOUT_REQUIRED);
    answer
}

impl MeasureState {
    pub(crate) fn end_pass(&mut self) {
        self.overflow.end_pass();
    }
}

/// A leaf that is told to be exactly the size it already is has nothing to work out. A container
/// may: its children's specs depend on whether its own were exact.
#[inline]
fn already_that_size(view: &ViewState, specs: MeasureSpecs) -> Option<Measured> {
    let latest = view.cache.latest()?;
    let is_settled = !view.is_layout_requested() && view.cache.last_specs == Some(latest.specs);
    let is_same_size = specs == MeasureSpecs::exactly(latest.answer.size);
    if !(is_settled && is_same_size && view.children.is_empty()) {
        return None;
    }
    Some(Measured { too_small: TooSmall::empty(), ..latest.answer })
}

#[inline]
fn size_seen_by_parent(size: Size, optical_excess: Size) -> Size {
    let width = size.width.wrapping_sub(optical_excess.width);
    let height = size.height.wrapping_sub(optical_excess.height);
    Size::new(width & MEASURED_SIZE_MASK, height & MEASURED_SIZE_MASK)
}
