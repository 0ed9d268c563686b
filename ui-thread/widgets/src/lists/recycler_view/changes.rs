//! What became of each position when a list's items changed.

use std::{hash::Hash, ops::Range};

use imara_diff::{Algorithm, Diff, InternedInput};
use rustc_hash::FxHashMap;

/// The items that were at `old` have made way for those at `new`.
#[derive(Clone, Debug)]
pub(super) struct Hunk {
    pub(super) old: Range<usize>,
    pub(super) new: Range<usize>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Changes {
    /// In order.
    pub(super) hunks: Vec<Hunk>,
    /// The new position of each item that left one hunk for another, by its old position.
    pub(super) moves: FxHashMap<usize, usize>,
}

impl Changes {
    pub(super) fn replaced(start: usize, removed: usize, added: usize) -> Self {
        let old = start..start.saturating_add(removed);
        let new = start..start.saturating_add(added);
        Self { hunks: vec![Hunk { old, new }], ..Self::default() }
    }

    pub(super) fn moved(from: usize, to: usize) -> Self {
        let one = |position: usize| position..position.saturating_add(1);
        let none = |position: usize| position..position;
        let hunks = if from < to {
            let after = to.saturating_add(1);
            vec![Hunk { old: one(from), new: none(from) }, Hunk { old: none(after), new: one(to) }]
        } else if to < from {
            let after = from.saturating_add(1);
            vec![Hunk { old: none(to), new: one(to) }, Hunk { old: one(from), new: none(after) }]
        } else {
            return Self::default();
        };
        Self { hunks, moves: [(from, to)].into_iter().collect() }
    }

    /// The difference between two lists, in which items with one key are the same item.
    pub(super) fn between<T, K: Hash + Eq>(old: &[T], new: &[T], key: impl Fn(&T) -> K) -> Self {
        let interner = imara_diff::Interner::new(old.len().max(new.len()));
        let mut input = InternedInput { before: Vec::new(), after: Vec::new(), interner };
        input.update_before(old.iter().map(&key));
        input.update_after(new.iter().map(&key));
        // The crate's default, `Histogram`, takes quadratic time on a list that has been sorted anew.
        let diff = Diff::compute(Algorithm::Myers, &input);

        let mut changes = Self::default();
        let mut left = FxHashMap::default();
        for hunk in diff.hunks() {
            let old = hunk.before.start as usize..hunk.before.end as usize;
            let new = hunk.after.start as usize..hunk.after.end as usize;
            left.extend(old.clone().map(|position| (input.before[position], position)));
            changes.hunks.push(Hunk { old, new });
        }
        for to in changes.hunks.iter().flat_map(|hunk| hunk.new.clone()) {
            if let Some(from) = left.remove(&input.after[to]) {
                changes.moves.insert(from, to);
            }
        }
        changes
    }

    /// Where the item that was at `old` is now, unless it is gone.
    pub(super) fn follow(&self, old: usize) -> Option<usize> {
        match self.hunk_before(old) {
            Some(hunk) if hunk.old.contains(&old) => self.moves.get(&old).copied(),
            _ => Some(self.place_of(old)),
        }
    }

    /// Where the item that was at `old` is now, or else the item that took its place.
    pub(super) fn follow_or_place(&self, old: usize) -> usize {
        self.follow(old).unwrap_or_else(|| self.place_of(old))
    }

    /// The position that stands among the items that stayed as `old` did.
    pub(super) fn place_of(&self, old: usize) -> usize {
        match self.hunk_before(old) {
            Some(hunk) if hunk.old.contains(&old) => hunk.new.start,
            Some(hunk) => hunk.new.end.saturating_add(old - hunk.old.end),
            None => old,
        }
    }

    /// Whether a list that now has `count` items had none.
    pub(super) fn began_empty(&self, count: usize) -> bool {
        matches!(&self.hunks[..], [hunk] if hunk.old == (0..0) && hunk.new.end == count)
    }

    /// The last hunk that starts at or before `old`.
    fn hunk_before(&self, old: usize) -> Option<&Hunk> {
        let count = self.hunks.partition_point(|hunk| hunk.old.start <= old);
        self.hunks[..count].last()
    }
}
