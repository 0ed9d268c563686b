//! Finds the children that touch a rectangle without looking at the rest.
//!
//! It is a packed R-tree: the children are sorted so that neighbours on screen are neighbours in a
//! vector, and each level above holds the bounds of runs of the level below. Finding a child and
//! moving one both cost the logarithm of their number, in whatever order they were added.

use viewroot_display_list::{IRect, NodeId};

use crate::rects::RectExt;

const FAN_OUT: usize = 8;
/// The tree is packed again once one child in this many has left its neighbours.
const DRIFT_SHARE: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct Leaf {
    /// Holds the child and its shadow, in its parent's content.
    pub(crate) bounds: IRect,
    pub(crate) id: NodeId,
    /// Its place in its parent's list.
    pub(crate) order: u32,
}

#[derive(Default)]
pub(crate) struct ChildIndex {
    leaves: Vec<Leaf>,
    /// From the level just above the leaves to one of at most `FAN_OUT` boxes.
    levels: Vec<Vec<IRect>>,
    /// How many moves have taken a child out of its run's bounds since the tree was packed.
    drifted: usize,
}

impl ChildIndex {
    pub(crate) fn new(mut leaves: Vec<Leaf>) -> Self {
        sort_spatially(&mut leaves);
        let mut index = Self { leaves, levels: Vec::new(), drifted: 0 };
        while index.len_of(index.levels.len()) > FAN_OUT {
            let below = index.levels.len();
            let runs = index.len_of(below).div_ceil(FAN_OUT);
            let level = (0..runs).map(|run| index.bounds_of_run(below, run)).collect();
            index.levels.push(level);
        }
        index
    }

    /// The children, by slot.
    pub(crate) fn leaves(&self) -> &[Leaf] {
        &self.leaves
    }

    /// The leaf in `slot`, if it is that of `id`.
    pub(crate) fn leaf(&self, slot: u32, id: NodeId) -> Option<&Leaf> {
        self.leaves.get(slot as usize).filter(|leaf| leaf.id == id)
    }

    /// Holds every child.
    pub(crate) fn bounds(&self) -> IRect {
        self.bounds_of_run(self.levels.len(), 0)
    }

    pub(crate) fn set_bounds(&mut self, slot: u32, bounds: IRect) {
        let mut at = slot as usize;
        if self.leaves[at].bounds == bounds {
            return;
        }
        self.leaves[at].bounds = bounds;
        for below in 0..self.levels.len() {
            at /= FAN_OUT;
            let run = self.bounds_of_run(below, at);
            let before = std::mem::replace(&mut self.levels[below][at], run);
            if before == run {
                break;
            }
            if below == 0 && !before.contains_box(&bounds) {
                self.drifted += 1;
            }
        }
    }

    /// Packs the tree again if many children have moved away, and returns whether slots have changed.
    pub(crate) fn repack(&mut self) -> bool {
        let has_drifted = self.drifted > (self.leaves.len() / DRIFT_SHARE).max(FAN_OUT * FAN_OUT);
        if has_drifted {
            *self = Self::new(std::mem::take(&mut self.leaves));
        }
        has_drifted
    }

    /// Calls `found` for each child that touches `area`, in no useful order. Returns how many
    /// children were looked at.
    pub(crate) fn search(&self, area: IRect, found: &mut impl FnMut(&Leaf)) -> usize {
        self.search_run(self.levels.len(), 0, area, found)
    }

    fn search_run(
        &self,
        level: usize,
        run: usize,
        area: IRect,
        found: &mut impl FnMut(&Leaf),
    ) -> usize {
        let entries = self.run(level, run);
        if level == 0 {
            let leaves = &self.leaves[entries];
            for leaf in leaves {
                if leaf.bounds.overlaps(area) {
                    found(leaf);
                }
            }
            return leaves.len();
        }
        let mut looked_at = 0;
        for entry in entries {
            if self.levels[level - 1][entry].overlaps(area) {
                looked_at += self.search_run(level - 1, entry, area, found);
            }
        }
        looked_at
    }

    /// Level 0 is the leaves.
    fn len_of(&self, level: usize) -> usize {
        match level {
            0 => self.leaves.len(),
            _ => self.levels[level - 1].len(),
        }
    }

    fn run(&self, level: usize, run: usize) -> std::ops::Range<usize> {
        run * FAN_OUT..((run + 1) * FAN_OUT).min(self.len_of(level))
    }

    fn bounds_of_run(&self, level: usize, run: usize) -> IRect {
        let bounds = |entry: usize| match level {
            0 => self.leaves[entry].bounds,
            _ => self.levels[level - 1][entry],
        };
        self.run(level, run).fold(IRect::zero(), |all, entry| all.union(&bounds(entry)))
    }
}

/// Halves the leaves along their longer extent, again and again. Each cut is at a power of two, so
/// the runs of every level fall between cuts.
fn sort_spatially(leaves: &mut [Leaf]) {
    if leaves.len() <= FAN_OUT {
        return;
    }
    let center = |leaf: &Leaf| leaf.bounds.to_i64().center();
    let spread = euclid::Box2D::from_points(leaves.iter().map(center));
    let cut = leaves.len().next_power_of_two() / 2;
    if spread.width() > spread.height() {
        leaves.select_nth_unstable_by_key(cut, |leaf| center(leaf).x);
    } else {
        leaves.select_nth_unstable_by_key(cut, |leaf| center(leaf).y);
    }
    let (near, far) = leaves.split_at_mut(cut);
    sort_spatially(near);
    sort_spatially(far);
}
