//! Puts each item in the shortest lane.
//!
//! An item's lane depends on the length of every item before it, which cannot be known in a long
//! list. So the slots of the items that were passed are remembered, and the way back shows what the
//! way there did. After a jump, the items above are stacked upwards instead. That would leave the
//! top ragged, so near the start everything is stacked again from the first item.

use std::{collections::VecDeque, ops::Range};

use smallvec::{SmallVec, smallvec};

use super::{
    changes::Changes,
    filler::Filler,
    run::{Anchor, Run, Slot},
};

/// How many slots are remembered on each side of the first row in sight.
const MEMORY: usize = 2000;
/// Up to this position, items are where stacking from the first puts them.
const NEAR_START: usize = 48;

/// A coordinate for each lane.
type Edges = SmallVec<[i32; 8]>;

#[derive(Debug, Default)]
pub(super) struct Staggered {
    /// The position of the first of the slots.
    first: usize,
    slots: VecDeque<Slot>,
    /// Where each lane is while it has no slot.
    seeds: Edges,
    gap: i32,
    /// Whether the slots are those that stacking from the first item gives.
    is_exact: bool,
}

impl Staggered {
    /// Notes that items that have no row may have changed in size.
    pub(super) fn doubt(&mut self) {
        self.is_exact = false;
    }

    /// Whether a layout that starts from this item will stack everything again.
    pub(super) fn restacks_at(&self, position: usize) -> bool {
        position <= NEAR_START && !(self.is_exact && self.first == 0)
    }

    /// Forgets the slots that `changes` have made wrong. The item at `old`, the first in sight, is
    /// now at `new`.
    pub(super) fn follow(&mut self, changes: &Changes, old: usize, new: usize) {
        self.doubt();
        if let Some(hunk) = changes.hunks.iter().find(|hunk| hunk.old.end > old) {
            self.forget_from(hunk.old.start.max(old));
        }
        if old != new || changes.hunks.first().is_some_and(|hunk| hunk.old.start < old) {
            self.forget_before(old);
            self.first = new;
        }
    }

    /// Gets ready to stack a run from `anchor`.
    pub(super) fn start_at(&mut self, filler: &mut Filler, anchor: Anchor) {
        let position = anchor.position;
        let count = filler.rows.count();
        self.forget_from(count);
        let fits = self.seeds.len() == filler.specs.lanes.count && self.gap == filler.specs.gap;
        if position <= NEAR_START {
            if !fits || self.restacks_at(position) {
                self.restart(filler, 0);
            }
            for passed in self.end()..position {
                self.append(filler);
                filler.release(passed);
            }
        } else if !fits || !(self.first..=self.end()).contains(&position) {
            self.restart(filler, position);
        }
        self.forget_before(position.saturating_sub(MEMORY));
        self.forget_from(position.saturating_add(MEMORY));

        let edges = self.edges(position);
        let start = match self.slot(position) {
            Some(slot) => slot.start,
            None if position >= count || filler.span(position) == edges.len() => highest(&edges),
            None => lowest(&edges),
        };
        let shift = anchor.start.saturating_sub(start);
        let starts = self.slots.iter_mut().map(|slot| &mut slot.start);
        for coordinate in starts.chain(&mut self.seeds) {
            *coordinate = coordinate.saturating_add(shift);
        }
    }

    /// Adds rows at both ends of the run until it covers `wanted`.
    pub(super) fn grow(&mut self, run: &mut Run, filler: &mut Filler, wanted: Range<i32>) {
        self.describe(run);
        while !run.has_last() && (run.span.end < wanted.end || run.positions.is_empty()) {
            let position = run.positions.end;
            let slot = self.next_slot(filler, position);
            filler.place(position, slot);
            run.positions.end += 1;
            self.describe(run);
        }
        while !run.has_first() && (run.span.start > wanted.start || run.positions.is_empty()) {
            let position = run.positions.start - 1;
            let slot = self.previous_slot(filler, position);
            filler.place(position, slot);
            run.positions.start = position;
            self.describe(run);
        }
    }

    fn describe(&self, run: &mut Run) {
        let starts = self.edges(run.positions.start);
        let ends = self.edges(run.positions.end);
        run.span = highest(&starts)..lowest(&ends);
        run.extent = lowest(&starts)..highest(&ends);
    }

    fn next_slot(&mut self, filler: &mut Filler, position: usize) -> Slot {
        if let Some(slot) = self.confirm(filler, position) {
            return slot;
        }
        self.forget_from(position);
        self.append(filler)
    }

    fn previous_slot(&mut self, filler: &mut Filler, position: usize) -> Slot {
        if let Some(slot) = self.confirm(filler, position) {
            return slot;
        }
        self.forget_before(position + 1);
        let edges = self.edges(self.first);
        let mut slot = if filler.span(position) == edges.len() {
            Slot { start: lowest(&edges), length: 0, lane: 0, span: edges.len() }
        } else {
            let start = highest(&edges);
            let lane = edges.iter().rposition(|&edge| edge == start).unwrap_or(0);
            Slot { start, length: 0, lane, span: 1 }
        };
        slot.length = filler.measure(position, slot.lanes());
        slot.start = slot.start.saturating_sub(slot.length).saturating_sub(self.gap);
        self.slots.push_front(slot);
        self.first = position;
        self.doubt();
        slot
    }

    /// The slot that is remembered for an item, if its row still fits it.
    fn confirm(&self, filler: &mut Filler, position: usize) -> Option<Slot> {
        let slot = self.slot(position)?;
        let lanes = self.seeds.len();
        let has_same_span = (filler.span(position) == lanes) == (slot.span == lanes);
        (has_same_span && filler.measure(position, slot.lanes()) == slot.length).then_some(slot)
    }

    fn append(&mut self, filler: &mut Filler) -> Slot {
        let position = self.end();
        let edges = self.edges(position);
        let mut slot = if filler.span(position) == edges.len() {
            Slot { start: highest(&edges), length: 0, lane: 0, span: edges.len() }
        } else {
            let start = lowest(&edges);
            let lane = edges.iter().position(|&edge| edge == start).unwrap_or(0);
            Slot { start, length: 0, lane, span: 1 }
        };
        slot.length = filler.measure(position, slot.lanes());
        self.slots.push_back(slot);
        slot
    }

    /// Where each lane is between an item and the one before.
    fn edges(&self, position: usize) -> Edges {
        let index = position.saturating_sub(self.first).min(self.slots.len());
        let before = self.slots.range(..index).rev();
        let ends = before.map(|slot| (slot.lanes(), slot.end().saturating_add(self.gap)));
        let starts = self.slots.range(index..).map(|slot| (slot.lanes(), slot.start));

        let mut edges = self.seeds.clone();
        let mut is_found: SmallVec<[bool; 8]> = smallvec![false; edges.len()];
        let mut missing = edges.len();
        for (lanes, edge) in ends.chain(starts) {
            for lane in lanes {
                if !std::mem::replace(&mut is_found[lane], true) {
                    edges[lane] = edge;
                    missing -= 1;
                }
            }
            if missing == 0 {
                break;
            }
        }
        edges
    }

    fn restart(&mut self, filler: &Filler, position: usize) {
        self.first = position;
        self.slots.clear();
        self.seeds = smallvec![0; filler.specs.lanes.count];
        self.gap = filler.specs.gap;
        self.is_exact = position == 0;
    }

    fn forget_from(&mut self, position: usize) {
        while self.end() > position
            && let Some(slot) = self.slots.pop_back()
        {
            self.seeds[slot.lanes()].fill(slot.start);
        }
    }

    fn forget_before(&mut self, position: usize) {
        while self.first < position
            && let Some(slot) = self.slots.pop_front()
        {
            self.seeds[slot.lanes()].fill(slot.end().saturating_add(self.gap));
            self.first += 1;
        }
    }

    fn slot(&self, position: usize) -> Option<Slot> {
        self.slots.get(position.checked_sub(self.first)?).copied()
    }

    fn end(&self) -> usize {
        self.first.saturating_add(self.slots.len())
    }
}

fn lowest(edges: &[i32]) -> i32 {
    edges.iter().copied().min().unwrap_or(0)
}

fn highest(edges: &[i32]) -> i32 {
    edges.iter().copied().max().unwrap_or(0)
}
